//! What is on the shelf, kept up to date with this tab and the others.

use web_sys::Event;
use yew::prelude::*;

use super::areas;
use crate::browser;
use crate::storage::{Kind, Record, Shelf};
use crate::widgets::use_listener;

/// The browser tells only the other tabs that the storage has changed, so the site has an event of its own.
/// The keeper sends it after a change in any tab.
pub(super) const CHANGED: &str = "shelved";

pub fn shelf() -> Shelf {
    Shelf::new(&areas::local())
}

/// The latest first.
#[hook]
pub fn use_records(kind: Kind) -> UseStateHandle<Vec<Record>> {
    let records = use_state_eq(|| shelf().records(kind));
    let setter = records.setter();
    use_listener(CHANGED, move |_| setter.set(shelf().records(kind)));

    records
}

pub fn forget(record: &Record) {
    shelf().forget(record, browser::date());
    refresh();
}

/// Notes that a homework's link or file has gone out. With no room for the note, there is no record either.
pub fn mark_taken(file: &str) {
    _ = shelf().mark_taken(file);
    refresh();
}

pub(super) fn refresh() {
    if let Ok(event) = Event::new(CHANGED) {
        _ = browser::window().dispatch_event(&event);
    }
}
