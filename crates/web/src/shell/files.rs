//! Files coming in and going out.

use oit_formats::stored::document::Page;
use oit_stories::practice::{HOMEWORK, SECTIONS};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::File;
use yew::prelude::*;

use crate::browser;
use crate::store::lesson::for_reader;
use crate::store::{Action, Store};
use crate::widgets::{on, use_listener};

pub fn open_file(store: &Store) -> Callback<File> {
    let opened = store.on(Action::OpenText);
    Callback::from(move |file| browser::read_file(file, opened.clone()))
}

pub fn save_file(store: &Store) -> Callback<MouseEvent> {
    let document = store.document.clone();
    on(move || browser::save_document(&document))
}

/// A file dropped anywhere on the page is opened. Homework takes its own, as they may be hand-ins.
#[hook]
pub fn use_dropped_files(store: &Store) {
    use_listener("dragover", Event::prevent_default);
    let open = open_file(store);
    let is_homework = store.document.page == Page::Practice
        && SECTIONS.get(&store.document).slug == HOMEWORK.slug;
    use_listener("drop", move |event| {
        let transfer = event.unchecked_ref::<DragEvent>().data_transfer();
        if let Some(file) =
            transfer.filter(|_| !is_homework).and_then(|transfer| transfer.files()?.get(0))
        {
            event.prevent_default();
            open.emit(file);
        }
    });
}

pub fn save_offline_copy(store: &Store) -> Callback<MouseEvent> {
    const FAILED: &str = "The offline copy could not be fetched. Try again when you are online.";
    let store = store.clone();
    on(move || {
        let alert = store.on(|()| Action::Alert(Some(FAILED.into())));
        let failed = Closure::once_into_js(move || alert.emit(()));
        browser::save_offline_copy(&for_reader(&store.document).to_json(), failed.unchecked_ref());
    })
}
