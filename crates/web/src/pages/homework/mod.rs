//! Homework in the page: setting it, answering it, and grading it.

mod answering;
mod class_list;
mod course;
mod giving;
mod grades;
mod grading;
mod identity;
mod lines;
mod lists;
mod setting;

use std::rc::Rc;

pub use lists::{Homeworks, open_for_grading};
use oit_exercises::homework::{Assigned, FILE};
use oit_formats::stored::document::Page;
use oit_frame::control::Labelled;
use yew::prelude::*;

use crate::store::homework::{ON_TEACH, ROLE, Role, is_alone};
use crate::store::{Store, browse, use_store};
use crate::widgets::{Same, button, error, tabs};

#[function_component]
pub fn HomeworkPage() -> Html {
    let store = use_store();
    let file = FILE.get(&store.document);
    let assigned = use_memo(file.to_owned(), |file| Assigned::read(file).map(Rc::new));
    let grading = grading::use_grading(&store);
    let role = if assigned.is_ok() { ROLE.get(&store.document).value } else { Role::Set };
    let is_alone = is_alone(&store.document);
    let top = html! { if !is_alone { { lecturers_bar(&store, role, assigned.is_ok()) } } };
    match (role, &*assigned) {
        (Role::Answer, Ok(assigned)) => {
            html! { <answering::Answering assigned={Same(assigned.clone())} {top} /> }
        }
        (Role::Grade, Ok(assigned)) => {
            html! { <grades::Grades assigned={Same(assigned.clone())} {grading} {top} /> }
        }
        (_, Err(reason)) if is_alone => html! { <div class="empty">{ error(Some(reason)) }</div> },
        (_, assigned) => {
            html! { <setting::Setting refusal={assigned.as_ref().err().filter(|_| !file.is_empty()).cloned()} {top} /> }
        }
    }
}

/// The way back to where the lecturer came from, and their three roles.
fn lecturers_bar(store: &Store, current: Role, has_homework: bool) -> Html {
    let choice = |role: &'static Labelled<Role>| {
        html! {
            <button
                type="button"
                class="small outlined"
                aria-pressed={(role.value == current).to_string()}
                disabled={!has_homework && role.value != Role::Set}
                onclick={store.on(move |_| browse(move |document| ROLE.set(document, role)))}
            >
                { role.title }
            </button>
        }
    };
    let is_on_teach = store.document.page == Page::Teach;
    html! {
        <>
            if !is_on_teach { { tabs(store, &|_| false) } }
            <div class="row">
                if is_on_teach { { button("Back to Teach", "small", store.on(|_| browse(|document| ON_TEACH.clear(document)))) } }
                <div class="row" role="group" aria-label="Role">{ for ROLE.options.iter().map(choice) }</div>
            </div>
        </>
    }
}
