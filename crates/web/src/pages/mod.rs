//! The pages beyond the workbench. Each is a column of prose and controls beside a stage.

mod assignment;
mod experiments;
mod gadgets;
mod homework;
mod layout;
mod learn;
mod optima;
mod practice;
mod proof;
mod stage;
mod teach;

use oit_formats::stored::document::Page;
use yew::prelude::*;

use crate::workbench::Workbench;

pub fn view(page: Page) -> Html {
    match page {
        Page::Workbench => html! { <Workbench /> },
        Page::Learn => html! { <learn::Learn /> },
        Page::Proof => html! { <proof::Proof /> },
        Page::Gadgets => html! { <gadgets::Gadgets /> },
        Page::Assignment => html! { <assignment::Assignment /> },
        Page::Experiments => html! { <experiments::Experiments /> },
        Page::Teach => html! { <teach::Teach /> },
        Page::Practice => html! { <practice::Practice /> },
    }
}
