//! The Practice page: exercises, the studio and homework.

mod exercises;
mod form;
mod gadget_studio;
pub mod sheet;
mod studio;

use oit_exercises::studio::{SUBJECT, Subject};
use oit_stories::practice::{SECTIONS, Section};
use yew::prelude::*;

use crate::store::use_store;

#[function_component]
pub fn Practice() -> Html {
    let store = use_store();
    let is_colouring = SUBJECT.get(&store.document).value == Subject::Colouring;
    match SECTIONS.get(&store.document).body {
        Section::Exercise(_) => html! { <exercises::Exercises /> },
        Section::Studio if is_colouring => html! { <gadget_studio::GadgetStudio /> },
        Section::Studio => html! { <studio::Studio /> },
        Section::Homework => html! { <super::homework::HomeworkPage /> },
    }
}
