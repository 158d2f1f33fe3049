//! Lessons: a sequence of states of any page, each with a note.

mod editor;
mod export;
mod note;
mod player;

use yew::prelude::*;

use crate::store::keys::LESSON_OPEN;
use crate::store::lesson::current_slide;
use crate::store::use_store;

/// The player while a slide is showing, and otherwise the editor if it is open.
#[function_component]
pub fn Lesson() -> Html {
    let store = use_store();
    let present = use_context::<Callback<bool>>().unwrap_or_default();
    let typeset = note::use_typeset(&store.document.lesson);
    if let Some((index, slide)) = current_slide(&store.document) {
        player::view(&store, index, slide, &typeset, present)
    } else if LESSON_OPEN.is_set(&store.document) {
        editor::view(&store, &typeset, present)
    } else {
        Html::default()
    }
}
