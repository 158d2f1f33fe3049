//! Menu items that save the instance, for people and for other solvers.

use std::rc::Rc;

use oit_figures::Drawing;
use oit_formats::Diagnostic;
use oit_formats::writers::Format;
use yew::prelude::*;

use crate::browser;
use crate::figure::latex_array;
use crate::store::{Action, Store};
use crate::widgets::{button, on};

/// `name` is the file's, without its ending. If `write` refuses, its reason is shown. With a `table`,
/// that is what LaTeX gets.
pub fn items(
    store: &Store,
    name: &'static str,
    table: Option<Rc<dyn Drawing>>,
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
            if let Some(table) = table {
                { button("Save as LaTeX", "", on(move || latex_array(&*table))) }
            } else {
                { item(Format::Latex, "LaTeX", "tex") }
            }
            { item(Format::Dimacs, "DIMACS", "cnf") }
            { item(Format::Opb, "OPB", "opb") }
        </>
    }
}
