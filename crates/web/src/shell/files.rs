//! Files coming in and going out.

use oit_core::words::counted;
use oit_exercises::homework::FILE;
use oit_formats::stored::backup;
use oit_formats::stored::homework::{HandIn, Homework};
use oit_formats::{Diagnostic, Document};
use wasm_bindgen::JsCast;
use web_sys::File;
use yew::prelude::*;

use crate::storage::{self, Kind};
use crate::store::lesson::current_slide;
use crate::store::sharing::{for_file, for_reader};
use crate::store::{Action, Store, Work, browse, homework};
use crate::widgets::{on, use_listener};
use crate::{browser, session};

pub fn open_file(store: &Store) -> Callback<File> {
    let store = store.clone();
    let opened = Callback::from(move |text| open_text(&store, text));
    Callback::from(move |file| browser::read_file(file, opened.clone()))
}

/// Saved work and older hand-ins need the storage. The reducer opens the rest.
pub fn open_text(store: &Store, text: Result<String, Diagnostic>) {
    let read = text.as_deref().unwrap_or_default();
    if backup::recognise(read) {
        merge(store, read);
    } else if let Some(document) = with_its_homework(store, read) {
        store.dispatch(Action::Open(Ok(document)));
    } else {
        store.dispatch(Action::OpenText(text));
    }
}

pub fn save_file(store: &Store) -> Callback<MouseEvent> {
    let store = store.clone();
    on(move || {
        give_out(&store);
        browser::save_document(&for_file(&store.document));
    })
}

pub fn save_all(store: &Store) -> Callback<MouseEvent> {
    let store = store.clone();
    on(move || {
        let unsaved: Vec<Work> =
            session::save_now(&store).into_iter().map(|unsaved| unsaved.version.work).collect();
        browser::download(
            "one-in-two-work.json",
            &storage::backup::write(&session::local(), &unsaved),
        );
    })
}

pub fn save_offline_copy(store: &Store) -> Callback<MouseEvent> {
    let alert = store.on(|reason| Action::Alert(Some(reason)));
    let ready = Callback::from(move |page: Result<String, String>| match page {
        Ok(page) => browser::download("one-in-two.html", &page),
        Err(reason) => alert.emit(reason),
    });
    let store = store.clone();
    on(move || {
        give_out(&store);
        browser::offline_copy(&for_reader(&store.document), ready.clone());
    })
}

/// A homework that leaves in a link or a file may reach a class.
pub fn give_out(store: &Store) {
    if homework::is_showing(&store.document) {
        session::save_now(store);
        session::mark_taken(FILE.get(&store.document));
    }
}

/// A file dropped anywhere on the page is opened. A lecturer's homework takes its own, as they may be hand-ins.
#[hook]
pub fn use_dropped_files(store: &Store) {
    use_listener("dragover", Event::prevent_default);
    let open = open_file(store);
    let is_grading = homework::is_showing(&store.document) && !homework::is_alone(&store.document);
    use_listener("drop", move |event| {
        let transfer = event.unchecked_ref::<DragEvent>().data_transfer();
        if let Some(file) =
            transfer.filter(|_| !is_grading).and_then(|transfer| transfer.files()?.get(0))
        {
            event.prevent_default();
            open.emit(file);
        }
    });
}

fn merge(store: &Store, text: &str) {
    session::save_now(store);
    let merged = match storage::backup::merge(&session::local(), text) {
        Ok(merged) => merged,
        Err(reason) => return store.dispatch(Action::Alert(Some(reason.to_string()))),
    };
    session::take_answers(store);
    let mut notice = match merged.added {
        0 => "Nothing was added: all of that work is here already.".to_owned(),
        added => format!(
            "Added {}. Formulas are under Examples, lessons and homework on Teach, and answers with their exercises.",
            counted(added, "item")
        ),
    };
    if !merged.later.is_empty() && current_slide(&store.document).is_none() {
        notice += &format!(
            " The file also has {} later than yours, which you can keep or not when you come to them.",
            counted(merged.later.len(), "answer")
        );
        store.dispatch(browse(move |document| document.settings.extend(merged.later)));
    }
    store.dispatch(Action::Tell(notice));
}

/// A hand-in that does not hold its homework reopens if that is on screen or on the shelf.
fn with_its_homework(store: &Store, text: &str) -> Option<Document> {
    let hand_in = HandIn::read(text.as_bytes()).ok()?;
    let kept =
        [Kind::Student, Kind::Homework].into_iter().flat_map(|kind| session::shelf().records(kind));
    let files =
        [FILE.get(&store.document).to_owned()].into_iter().chain(kept.map(|record| record.body));
    let mut homeworks = files.filter_map(|file| Homework::read(&file).ok());
    Some(hand_in.reopened(&homeworks.find(|homework| homework.fingerprint() == hand_in.homework)?))
}
