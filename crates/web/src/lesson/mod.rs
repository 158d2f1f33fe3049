//! Lessons: a sequence of states of any page, each with a note.

mod answers;
mod editor;
mod export;
mod lists;
mod note;
mod player;

pub use lists::{Lessons, ReadyLessons, begin_lesson, show_lessons};
use yew::prelude::*;

use crate::clicker::use_clicker;
use crate::store::keys::{ALONE, LESSON_OPEN};
use crate::store::lesson::current_slide;
use crate::store::{Store, use_store};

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

/// What stands under the lesson: the page, unless the slide is its note alone.
pub fn page(store: &Store, page: Html) -> Html {
    match current_slide(&store.document) {
        Some((_, slide)) if ALONE.is_set(&slide.state) => html! { <NoPage /> },
        _ => page,
    }
}

/// With no page there is no timeline to take the clicker.
#[function_component]
fn NoPage() -> Html {
    let store = use_store();
    use_clicker(&store);
    Html::default()
}
