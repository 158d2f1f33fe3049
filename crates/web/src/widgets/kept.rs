//! One thing in a list of what is kept, with a bin beside it.

use yew::prelude::*;

use super::buttons::icon;
use super::events::sets;
use super::text::sentence;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: String,
    pub note: String,
    pub onopen: Callback<MouseEvent>,
    pub onforget: Callback<()>,
}

/// Forgetting cannot be undone, so it takes a second press.
#[function_component]
pub fn Kept(Props { title, note, onopen, onforget }: &Props) -> Html {
    let is_asking = use_state_eq(|| false);
    let forget = if *is_asking { onforget.reform(|_| ()) } else { sets(&is_asking, true) };
    html! {
        <div class="earlier">
            <button type="button" class="entry" onclick={onopen}>
                <span translate="no">{ title }</span>
                <small>{ sentence(note) }</small>
            </button>
            <button
                type="button"
                class={classes!("stays-open", if *is_asking { "small outlined" } else { "icon" })}
                aria-label={(!*is_asking).then_some("Forget")}
                aria-description={title.clone()}
                title="Forget"
                onclick={forget}
                onblur={sets(&is_asking, false)}
            >
                if *is_asking { { "Forget for good" } } else { { icon("delete") } }
            </button>
        </div>
    }
}
