//! Homework in the page: setting it, answering it, and grading it.

mod answering;
mod grading;
mod setting;

use std::rc::Rc;

use oit_formats::Document;
use oit_stories::control::{Choice, Labelled, option};
use oit_stories::homework::{Assigned, FILE};
use yew::prelude::*;

use crate::store::{Store, browse, use_store};
use crate::widgets::{Same, tabs};

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Set,
    Answer,
    Grade,
}

/// A homework that has just been opened is to be answered.
const ROLE: Choice<Labelled<Role>> = Choice {
    default: Some("answer"),
    ..Choice::new(
        "homework.role",
        "Homework",
        &[
            option("set", "Set", Role::Set),
            option("answer", "Answer", Role::Answer),
            option("grade", "Grade", Role::Grade),
        ],
    )
};

#[function_component]
pub fn HomeworkPage() -> Html {
    let store = use_store();
    let file = FILE.get(&store.document);
    let assigned = use_memo(file.to_owned(), |file| Assigned::read(file).map(Rc::new));
    let grading = grading::use_grading(&store, assigned.as_ref().as_ref().ok());
    let role = if assigned.is_ok() { ROLE.get(&store.document).value } else { Role::Set };
    let roles = roles(&store, role, assigned.is_ok());
    html! {
        <div class="page">
            { tabs(&store, &|_| false) }
            { match (role, &*assigned) {
                (Role::Answer, Ok(assigned)) => html! { <answering::Answering assigned={Same(assigned.clone())} {roles} /> },
                (Role::Grade, Ok(assigned)) => html! { <grading::Grades assigned={Same(assigned.clone())} {grading} {roles} /> },
                _ => html! { <setting::Setting refusal={assigned.as_ref().as_ref().err().filter(|_| !file.is_empty()).cloned()} {roles} /> },
            } }
        </div>
    }
}

fn roles(store: &Store, current: Role, has_homework: bool) -> Html {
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
    html! { <div class="row" role="group" aria-label="Role">{ for ROLE.options.iter().map(choice) }</div> }
}

fn turn_to(document: &mut Document, role: Role) {
    ROLE.set(document, &ROLE.options[role as usize]);
}
