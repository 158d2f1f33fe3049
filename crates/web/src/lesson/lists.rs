//! The lessons that there are to open: the ready ones, and the user's own.

use std::rc::Rc;

use oit_core::words::counted;
use oit_formats::Document;
use oit_formats::stored::document::{Page, Slide};
use oit_formats::stored::lessons;
use yew::prelude::*;

use crate::browser;
use crate::session::{self, label, use_records};
use crate::storage::{Kind, Record};
use crate::store::keys::LESSON_OPEN;
use crate::store::lesson::{showing, view_of};
use crate::store::{Action, Store, browse, use_store};
use crate::widgets::{Kept, button, on};

#[function_component]
pub fn ReadyLessons() -> Html {
    let store = use_store();
    let ready = |(title, slides): (&'static str, fn() -> Vec<Slide>)| {
        let store = store.clone();
        button(title, "small outlined", on(move || store.dispatch(open(&store, Rc::new(slides())))))
    };
    lessons::BUNDLED.into_iter().map(ready).collect()
}

#[function_component]
pub fn Lessons() -> Html {
    let store = use_store();
    let records = use_records(Kind::Lesson);
    let entry = |record: &Record| {
        let slides = record.slides()?;
        let title = label::lesson_title(&slides);
        let note = format!(
            "{} · {}",
            counted(slides.len(), "slide"),
            label::age(browser::date().saturating_sub(record.header.time))
        );
        let (store, record) = (store.clone(), record.clone());
        let (key, onopen) =
            (record.key.clone(), on(move || store.dispatch(open(&store, slides.clone()))));
        Some(
            html! { <Kept {key} {title} {note} {onopen} onforget={on(move || session::forget(&record))} /> },
        )
    };
    html! { <div class="kept" role="group" aria-label="Your lessons">{ for records.iter().filter_map(entry) }</div> }
}

/// Opens the editor with no slides.
pub fn begin_lesson(store: &Store) -> Action {
    open(store, Rc::default())
}

/// Opens the editor on the lesson that is here, or else on the latest of the user's own.
pub fn show_lessons(store: &Store) -> Action {
    session::save_now(store);
    let latest = || session::shelf().records(Kind::Lesson).first()?.slides();
    match store.document.lesson.is_empty().then(latest).flatten() {
        Some(slides) => editing(store, slides),
        None => browse(|document| LESSON_OPEN.set(document, 1)),
    }
}

/// From Teach, a lesson opens at its first slide.
fn open(store: &Store, slides: Rc<Vec<Slide>>) -> Action {
    match showing(slides.clone(), 0).filter(|_| store.document.page == Page::Teach) {
        Some(first) => Action::Open(Ok(first)),
        None => editing(store, slides),
    }
}

fn editing(store: &Store, lesson: Rc<Vec<Slide>>) -> Action {
    let mut document = Document { lesson, ..view_of(&store.document) };
    if document.page == Page::Teach {
        document.page = Page::Workbench;
    }
    LESSON_OPEN.set(&mut document, 1);
    Action::Open(Ok(document))
}
