//! The homework that is kept here: a lecturer's own, and what students have begun.

use oit_core::words::counted;
use oit_exercises::homework::{FILE, STUDENT, one_of_each};
use oit_formats::stored::document::Page;
use oit_formats::stored::homework::{GENERATORS, Homework};
use oit_formats::{Diagnostic, Document};
use yew::prelude::*;

use crate::browser;
use crate::session::{self, label, use_records};
use crate::storage::{Kind, Record};
use crate::store::homework::{self, ON_TEACH, Role};
use crate::store::{Action, Store, use_store};
use crate::widgets::{Kept, button, on};

/// A button to set a new one, and each version of those that were set.
#[function_component]
pub fn Homeworks() -> Html {
    let store = use_store();
    let records = use_records(Kind::Homework);
    let entry = |record: &Record| {
        let homework = Homework::read(&record.body).ok()?;
        let family = records.iter().filter(|other| other.header.family == record.header.family);
        let version =
            family.clone().filter(|other| other.header.time <= record.header.time).count();
        let count: usize = homework.exercises.iter().map(|item| item.count as usize).sum();
        let mut note = counted(count, "exercise");
        if family.count() > 1 {
            note += &format!(", version {version}");
        }
        note += &format!(
            ", {} · {}",
            if record.header.taken { "given out" } else { "a draft" },
            label::age(browser::date().saturating_sub(record.header.time))
        );
        let (opener, file, record) = (store.clone(), record.body.clone(), record.clone());
        let key = record.key.clone();
        let onopen = on(move || opener.dispatch(open(&opener, &file, Role::Set)));
        Some(
            html! { <Kept {key} title={title(&homework)} {note} {onopen} onforget={on(move || session::forget(&record))} /> },
        )
    };
    let setter = store.clone();
    let begin = on(move || {
        let seed = (browser::date() % 1_000_000).to_string();
        let homework = Homework {
            title: "Homework".into(),
            seed,
            generators: GENERATORS,
            hints: true,
            checking: true,
            ask_for: String::new(),
            exercises: one_of_each("easy"),
        };
        setter.dispatch(open(&setter, &homework.write(), Role::Set));
    });
    html! {
        <>
            <div class="row">{ button("Set homework", "primary", begin) }</div>
            <div class="kept" role="group" aria-label="Your homework">{ for records.iter().filter_map(entry) }</div>
        </>
    }
}

/// Each student's answers to each homework, to be carried on.
#[function_component]
pub fn Sittings() -> Html {
    let store = use_store();
    let records = use_records(Kind::Student);
    let entry = |record: &Record| {
        let answered = session::shelf()
            .answers_of(record)
            .0
            .values()
            .filter(|answer| !answer.text.is_empty())
            .count();
        let homework = Homework::read(&record.body).ok().filter(|_| answered > 0)?;
        let mut document = homework.class_view();
        STUDENT.set(&mut document, &record.header.student);
        let note = format!("{} by “{}”", counted(answered, "answer"), record.header.student);
        let onopen = store.on(move |_| Action::OpenLink(Ok(document.clone())));
        let (store, record) = (store.clone(), record.clone());
        let key = record.key.clone();
        let onforget = on(move || {
            session::forget(&record);
            session::take_answers(&store);
        });
        Some(html! { <Kept {key} title={title(&homework)} {note} {onopen} {onforget} /> })
    };
    let entries: Vec<Html> = records.iter().filter_map(entry).collect();
    html! {
        if !entries.is_empty() {
            <h3>{ "Carry on with your answers" }</h3>
            <div class="kept" role="group" aria-label="Your answers">{ for entries }</div>
        }
    }
}

/// Takes a class link or a homework file.
pub fn open_for_grading(store: &Store, text: &str) -> Action {
    let file = oit_formats::open(text).and_then(|document| match FILE.get(&document) {
        "" => Err(Diagnostic::overall("This is neither a class link nor a homework file.")),
        file => Ok(Homework::read(file)?.write()),
    });
    match file {
        Ok(file) => {
            session::mark_taken(&file);
            open(store, &file, Role::Grade)
        }
        Err(reason) => Action::Alert(Some(reason.to_string())),
    }
}

/// Shows a homework to its lecturer, on the page that they are on.
fn open(store: &Store, file: &str, role: Role) -> Action {
    let mut document: Document = (*store.document).clone();
    homework::close(&mut document);
    FILE.set(&mut document, file);
    homework::take_role(&mut document, role);
    if document.page == Page::Teach {
        ON_TEACH.set(&mut document, 1);
    }
    Action::Open(Ok(document))
}

fn title(homework: &Homework) -> String {
    if homework.title.trim().is_empty() {
        "Untitled homework".into()
    } else {
        homework.title.clone()
    }
}
