//! The Gadgets page.

mod bench;
mod dictionary;
mod search;
mod shared;

use oit_stories::gadgets::{self, SECTIONS, Section};
use yew::prelude::*;

use super::stage::Stage;
use crate::store::use_store;
use crate::widgets::Same;

#[function_component]
pub fn Gadgets() -> Html {
    match SECTIONS.get(&use_store().document).body {
        Section::Bench => html! { <bench::GadgetBench /> },
        Section::Dictionary => html! { <dictionary::Dictionary /> },
        Section::Search => html! { <search::GadgetSearch /> },
        Section::Limits => html! { <Limits /> },
    }
}

#[function_component]
fn Limits() -> Html {
    let story = use_memo((), |()| gadgets::limits());
    shared::section(&use_store(), Html::default(), html! { <Stage story={Same(story)} /> })
}
