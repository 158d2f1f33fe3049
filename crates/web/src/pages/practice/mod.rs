//! The Practice page: exercises, the studio and homework.

mod exercises;
mod form;
pub mod sheet;
mod studio;

use oit_stories::practice::{SECTIONS, Section};
use yew::prelude::*;

use crate::store::use_store;

#[function_component]
pub fn Practice() -> Html {
    match SECTIONS.get(&use_store().document).body {
        Section::Exercise(_) => html! { <exercises::Exercises /> },
        Section::Studio => html! { <studio::Studio /> },
        Section::Homework => html! { <super::homework::HomeworkPage /> },
    }
}
