//! The pages beyond the workbench. Each is a column of prose and controls beside a stage.

mod assignment;
mod dictionary;
mod experiments;
mod gadgets;
mod handout;
mod lesson;
mod note;
mod optima;
mod practice;
mod proof;
mod search;
mod stage;

pub use lesson::Lesson;
use oit_formats::document::Page;
use yew::prelude::*;

use crate::workbench::Workbench;

pub fn view(page: Page) -> Html {
    match page {
        Page::Workbench => html! { <Workbench /> },
        Page::Proof => html! { <proof::Proof /> },
        Page::Gadgets => html! { <gadgets::Gadgets /> },
        Page::Assignment => html! { <assignment::Assignment /> },
        Page::Experiments => html! { <experiments::Experiments /> },
        Page::Practice => html! { <practice::Practice /> },
    }
}

fn layout(tabs: Html, side: Html, stage: Html) -> Html {
    html! {
        <div class="page">
            { tabs }
            <div class="side" tabindex="0" role="group" aria-label="Text and controls">
                { side }
            </div>
            { stage }
        </div>
    }
}

/// A text area whose every keystroke goes to a setting.
fn table_box(store: &crate::store::Store, key: &'static str, text: &str) -> Html {
    const LONGEST_SHOWN: usize = 200_000;
    let oninput = store.on(move |event: InputEvent| {
        let text = oit_formats::tidy(&crate::browser::value_of(&event));
        crate::store::change(key, move |document| document.set(key, text))
    });
    let is_cut = text.len() > LONGEST_SHOWN;
    let value =
        if is_cut { "This table is too large to edit here.".into() } else { text.to_owned() };
    html! {
        <textarea
            class="table"
            aria-label="Weights"
            spellcheck="false"
            wrap="off"
            rows={text.lines().count().clamp(4, 7).to_string()}
            readonly={is_cut}
            {value}
            {oninput}
        />
    }
}
