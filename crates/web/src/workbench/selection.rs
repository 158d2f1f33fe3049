//! The one selection that all the workbench's panels share.

use oit_figures::Target;
use yew::prelude::*;

use crate::store::Store;

/// What the reader is pointing at, and what they last tapped.
#[derive(Clone, PartialEq)]
pub struct Selection {
    pub focus: Option<Target>,
    pub selected: Option<Target>,
    pub hover: Callback<Option<Target>>,
    pub select: Callback<Option<Target>>,
}

/// Whatever an edit has removed drops out of the selection.
#[hook]
pub fn use_selection(store: &Store) -> Selection {
    let hovered = use_state_eq(|| None);
    let selected = use_state_eq(|| None);
    let (hover, select) = (hovered.setter(), selected.setter());
    let existing = |target: Option<Target>| {
        target.filter(|&target| {
            store
                .model
                .board()
                .map_or(matches!(target, Target::Triple(_)), |board| board.has(target))
        })
    };
    Selection {
        focus: existing(*hovered).or(existing(*selected)),
        selected: existing(*selected),
        hover: use_callback((), move |target, ()| hover.set(target)),
        select: use_callback((), move |target, ()| select.set(target)),
    }
}
