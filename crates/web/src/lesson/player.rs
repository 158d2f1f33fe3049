//! The strip above a slide: its note, and the way to the others.

use std::rc::Rc;

use oit_formats::stored::document::Slide;
use yew::prelude::*;

use super::export;
use super::note::{self, Typeset};
use crate::store::keys::ALONE;
use crate::store::lesson::{is_edited, reset_slide};
use crate::store::{Action, Store, change};
use crate::widgets::{button, icon_button};

pub fn view(
    store: &Store,
    index: usize,
    slide: &Slide,
    typeset: &Rc<Typeset>,
    present: Callback<bool>,
) -> Html {
    let count = store.document.lesson.len();
    let start = store.on(move |_| {
        present.emit(true);
        Action::ShowSlide(0)
    });
    html! {
        <section class={classes!("slide", ALONE.is_set(&slide.state).then_some("alone"))} aria-label="Lesson">
            <div class="prose grow" aria-live="polite">{ note::view(&slide.note, typeset) }</div>
            <div class="controls">
                <div class="row">
                    { icon_button("Previous slide", "previous", index > 0, store.on(move |_| Action::ShowSlide(index - 1))) }
                    <span>{ format!("{} / {count}", index + 1) }</span>
                    { icon_button("Next slide", "next", index + 1 < count, store.on(move |_| Action::ShowSlide(index + 1))) }
                </div>
                if is_edited(&store.document) { { button("Reset the slide", "small", store.on(|_| change("", reset_slide))) } }
                <div class="row off-stage">
                    { button("Start", "small outlined", start) }
                    { button("Edit", "small outlined", store.on(|_| Action::EditLesson)) }
                    { export::buttons(store, typeset) }
                </div>
            </div>
        </section>
    }
}
