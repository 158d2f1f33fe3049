//! What the pages beyond the workbench share: tabs, a column of prose and controls, and a stage.

use oit_frame::prose::Section;
use oit_frame::setting::Text;
use yew::prelude::*;

use crate::browser::value_of;
use crate::store::{Store, change};
use crate::widgets::tabs;

pub fn layout(tabs: Html, notes: Html, stage: Html) -> Html {
    html! { <div class="page">{ tabs }{ side(notes) }{ stage }</div> }
}

pub fn side(notes: Html) -> Html {
    html! { <div class="side" tabindex="0" role="group" aria-label="Text and controls">{ notes }</div> }
}

/// The tabs of a page that the proof does not need, under a sentence that says why it is there.
pub fn further_tabs(store: &Store, purpose: &Section) -> Html {
    html! { <div><div class="purpose off-stage">{ prose_body(purpose) }</div>{ tabs(store, &|_| false) }</div> }
}

/// A section under its heading.
pub fn prose(section: &Section) -> Html {
    html! { <div class="prose"><h2>{ section.title }</h2>{ prose_body(section) }</div> }
}

pub fn prose_body(section: &Section) -> Html {
    Html::from_html_unchecked(section.html.into())
}

/// A text area whose every keystroke goes to a setting.
pub fn table_box(store: &Store, setting: &Text) -> Html {
    const LONGEST_SHOWN: usize = 200_000;
    let (key, text) = (setting.key, setting.get(&store.document));
    let oninput = store.on(move |event: InputEvent| {
        let text = oit_formats::tidy(&value_of(&event));
        change(key, move |document| document.set(key, text))
    });
    let is_cut = text.len() > LONGEST_SHOWN;
    let value = if is_cut { "This table is too large to edit here." } else { text };
    html! {
        <textarea
            class="table"
            aria-label="Weights"
            spellcheck="false"
            wrap="off"
            rows={text.lines().take(7).count().max(4).to_string()}
            readonly={is_cut}
            value={value.to_owned()}
            {oninput}
        />
    }
}
