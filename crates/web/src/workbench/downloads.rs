//! Menu items that save the instance, for people and for other solvers.

use oit_formats::Diagnostic;
use oit_formats::export::Format;
use yew::prelude::*;

use crate::browser;
use crate::store::{Action, Store};
use crate::widgets::{button, on};

/// `name` is the file's, without its ending. If `write` refuses, its reason is shown.
pub fn items(
    store: &Store,
    name: &'static str,
    write: Callback<Format, Result<String, Diagnostic>>,
) -> Html {
    let item = |format: Format, label: &str, ending: &'static str| {
        let (store, write) = (store.clone(), write.clone());
        let save = on(move || match write.emit(format) {
            Ok(text) => browser::download(&format!("{name}.{ending}"), &text),
            Err(reason) => store.dispatch(Action::Alert(Some(reason.to_string()))),
        });
        button(format!("Save as {label}"), "", save)
    };
    html! {
        <>
            { item(Format::Json, "JSON", "json") }
            { item(Format::Latex, "LaTeX", "tex") }
            { item(Format::Dimacs, "DIMACS", "cnf") }
        </>
    }
}
