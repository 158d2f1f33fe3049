//! The More menu.

use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::files;
use crate::store::keys::LESSON_OPEN;
use crate::store::{Action, Store, browse};
use crate::widgets::{button, file_button, on};
use crate::{browser, session};

pub fn items(store: &Store, show_shortcuts: Callback<MouseEvent>) -> Html {
    html! {
        <>
            { file_button("Open a file…", files::open_file(store)) }
            { button("Save as a file", "", files::save_file(store)) }
            { button("Download offline copy", "", save_offline_copy(store)) }
            <hr />
            { button("Lessons", "", store.on(|_| browse(|document| LESSON_OPEN.set(document, 1)))) }
            { button("Shortcuts", "", show_shortcuts) }
            <hr />
            { button("Light theme", "", choose_theme("light")) }
            { button("Dark theme", "", choose_theme("dark")) }
            { button("System theme", "", choose_theme("system")) }
        </>
    }
}

fn save_offline_copy(store: &Store) -> Callback<MouseEvent> {
    const FAILED: &str = "The offline copy could not be fetched. Try again when you are online.";
    let store = store.clone();
    on(move || {
        let alert = store.on(|()| Action::Alert(Some(FAILED.into())));
        let failed = Closure::once_into_js(move || alert.emit(()));
        browser::save_offline_copy(&store.document.to_json(), failed.unchecked_ref());
    })
}

fn choose_theme(name: &'static str) -> Callback<MouseEvent> {
    on(move || {
        // Where it cannot be stored, the choice lasts as long as the page.
        _ = session::local().set("theme", name);
        browser::choose_theme(name);
    })
}
