//! Whether the reader is setting, answering or grading.

use oit_formats::Document;
use oit_frame::control::{Choice, Labelled, option};
use yew::prelude::*;

use crate::store::{Store, browse};

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Set,
    Answer,
    Grade,
}

/// A homework that has just been opened is to be answered.
pub const ROLE: Choice<Labelled<Role>> = Choice {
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

pub fn roles(store: &Store, current: Role, has_homework: bool) -> Html {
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

pub fn turn_to(document: &mut Document, role: Role) {
    ROLE.set(document, &ROLE.options[role as usize]);
}
