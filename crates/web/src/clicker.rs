//! A presenter's clicker, which sends Page Up and Page Down.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::comes_from;
use crate::look::Look;
use crate::store::{Action, Direction, Store};
use crate::widgets::use_listener;

/// For a page with no timeline: each click goes straight to the next topic or slide.
#[hook]
pub fn use_clicker(store: &Store) {
    use_clicks(store.on(Action::StepAcross));
}

#[hook]
pub fn use_clicks(onclick: Callback<Direction>) {
    let is_presenting = use_context::<Look>().unwrap_or_default().presenting;
    use_listener("keydown", move |event| {
        if let Some(direction) = direction(event.unchecked_ref(), is_presenting) {
            event.prevent_default();
            onclick.emit(direction);
        }
    });
}

/// At a desk, a text box that has something to scroll keeps these keys.
pub fn direction(event: &KeyboardEvent, is_presenting: bool) -> Option<Direction> {
    let scrolls = |field: Element| {
        field.tag_name() == "TEXTAREA" && field.scroll_height() > field.client_height() + 40
    };
    if !is_page_key(event)
        || is_taken(event)
        || !is_presenting && event.target_dyn_into().is_some_and(scrolls)
    {
        return None;
    }
    Some(if event.key() == "PageUp" { Direction::Back } else { Direction::Forward })
}

pub fn is_page_key(event: &KeyboardEvent) -> bool {
    matches!(event.key().as_str(), "PageUp" | "PageDown")
}

/// Whether the key is meant for something else.
pub fn is_taken(event: &KeyboardEvent) -> bool {
    event.default_prevented()
        || event.ctrl_key()
        || event.alt_key()
        || event.meta_key()
        || comes_from(event, "dialog, .items")
}
