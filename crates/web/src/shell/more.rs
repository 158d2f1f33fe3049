//! The More menu.

use yew::prelude::*;

use super::files;
use crate::lesson::show_lessons;
use crate::store::Store;
use crate::widgets::{button, file_button, on};
use crate::{browser, session};

pub fn items(store: &Store, show_shortcuts: Callback<MouseEvent>) -> Html {
    let reader = store.clone();
    html! {
        <>
            { file_button("Open a file…", files::open_file(store)) }
            { button("Save as a file", "", files::save_file(store)) }
            { button("Save all my work", "", files::save_all(store)) }
            { button("Download offline copy", "", files::save_offline_copy(store)) }
            if browser::works_offline() { <p class="note">{ "The site is ready to work offline." }</p> }
            <hr />
            { button("Lessons", "", on(move || reader.dispatch(show_lessons(&reader)))) }
            { button("Shortcuts", "", show_shortcuts) }
            <hr />
            { button("Light theme", "", choose_theme("light")) }
            { button("Dark theme", "", choose_theme("dark")) }
            { button("System theme", "", choose_theme("system")) }
        </>
    }
}

fn choose_theme(name: &'static str) -> Callback<MouseEvent> {
    on(move || {
        // Where it cannot be stored, the choice lasts as long as the page.
        _ = session::local().set("theme", name);
        browser::choose_theme(name);
    })
}
