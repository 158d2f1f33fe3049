//! The drawer in which a lesson is put together.

use std::rc::Rc;

use oit_formats::Document;
use oit_formats::stored::document::Slide;
use yew::prelude::*;

use super::export;
use super::lists::{Lessons, ReadyLessons, begin_lesson};
use super::note::Typeset;
use crate::browser::value_of;
use crate::store::keys::{ALONE, LAST_STEP, LESSON_OPEN};
use crate::store::lesson::view_of;
use crate::store::sharing::in_view;
use crate::store::{Action, Store, browse, change};
use crate::widgets::{button, icon_button, on, switch};

pub fn view(store: &Store, typeset: &Rc<Typeset>, present: Callback<bool>) -> Html {
    let slides = &store.document.lesson;
    let close = store.on(|_| browse(|document| LESSON_OPEN.clear(document)));
    let add = store.on(|_| {
        change("", |document| {
            let slide = Slide { note: String::new(), state: slide_of(document), edited: None };
            Rc::make_mut(&mut document.lesson).push(slide);
        })
    });
    let start = store.on(move |_| {
        present.emit(true);
        Action::ShowSlide(0)
    });
    let writer = store.clone();
    let begin = on(move || writer.dispatch(begin_lesson(&writer)));
    html! {
        <section class="drawer" aria-label="Lesson">
            <div class="bar">
                <h2 class="grow">{ "Lesson" }</h2>
                { icon_button("Close the lesson", "close", true, close) }
            </div>
            <div class="row">
                { button("Add this view", "outlined", add) }
                if !slides.is_empty() { { button("Start", "primary", start) } }
            </div>
            <p class="note">
                { "Set up any page as you want it, and add it. Its timeline runs to the end, unless you step on and end it sooner. Share gives the whole lesson as one link." }
            </p>
            <ol>
                { for slides.iter().enumerate().map(|(index, slide)| entry(store, index, slide)) }
            </ol>
            if !slides.is_empty() { <div class="row">{ export::buttons(store, typeset) }</div> }
            <hr />
            <div class="row">
                <ReadyLessons />
                if !slides.is_empty() { { button("New lesson", "small outlined", begin) } }
            </div>
            <Lessons />
        </section>
    }
}

fn entry(store: &Store, index: usize, slide: &Slide) -> Html {
    let show = store.on(move |_| Action::ShowSlide(index));
    let swap_with_next = |upper: usize| {
        store.on(move |_| revise_slides("", upper + 1, move |slides| slides.swap(upper, upper + 1)))
    };
    let remove =
        store.on(move |_| revise_slides("", index, move |slides| _ = slides.remove(index)));
    let reset =
        store.on(move |_| revise_slides("", index, move |slides| slides[index].edited = None));
    let view = slide_of(&store.document);
    let update = store.on(move |_| {
        let state = view.clone();
        revise_slides("", index, move |slides| {
            slides[index] = Slide { state, edited: None, ..slides[index].clone() }
        })
    });
    let set_alone = store.on(move |is_on| {
        revise_slides("", index, move |slides| match is_on {
            true => ALONE.set(&mut slides[index].state, 1),
            false => ALONE.clear(&mut slides[index].state),
        })
    });
    let oninput = store.on(move |event: InputEvent| {
        let note = value_of(&event);
        revise_slides("note", index, move |slides| slides[index].note = note)
    });
    html! {
        <li>
            <div class="bar">
                { button(format!("{}. {:?}", index + 1, slide.state.page), "link grow", show) }
                <button type="button" class="small" title="Put the view on screen in its place" onclick={update}>{ "Update" }</button>
                { icon_button("Move up", "up", index > 0, swap_with_next(index.saturating_sub(1))) }
                { icon_button("Move down", "down", index + 1 < store.document.lesson.len(), swap_with_next(index)) }
                { icon_button("Remove the slide", "delete", true, remove) }
            </div>
            <textarea
                aria-label={format!("Note {}", index + 1)}
                placeholder="A note in Markdown, with $maths$ and tables"
                rows="3"
                value={slide.note.clone()}
                {oninput}
            />
            if slide.edited.is_some() {
                <div class="row">
                    <span class="note">{ "Changed while it was showing" }</span>
                    { button("Reset the slide", "small", reset) }
                </div>
            }
            { switch("Text alone", ALONE.is_set(&slide.state), set_alone) }
            { ending(store, index, &slide.state) }
        </li>
    }
}

/// The step at which a slide ends, and an offer to end it at the step on screen.
fn ending(store: &Store, index: usize, state: &Document) -> Html {
    let end_at = |last: Option<u32>| {
        store.on(move |_| {
            revise_slides("", index, move |slides| match last {
                Some(last) => LAST_STEP.set(&mut slides[index].state, last),
                None => LAST_STEP.clear(&mut slides[index].state),
            })
        })
    };
    let story = |document: &Document| Document { step: None, ..slide_of(document) };
    let last = LAST_STEP.get(state);
    let here = store.document.step;
    let can_end_here = here.is_some()
        && here >= state.step
        && here != last
        && story(state) == story(&store.document);
    html! {
        <div class="row">
            if let Some(last) = last {
                <span class="note">{ format!("Ends at step {}", last.saturating_add(1)) }</span>
                { button("Run to the end", "small", end_at(None)) }
            }
            if can_end_here { { button("End it at this step", "small outlined", end_at(here)) } }
        </div>
    }
}

/// What is on screen, without the answers that are not.
fn slide_of(document: &Document) -> Document {
    view_of(&in_view(document))
}

/// Changes the slides if the one at `index` is still there, which after a double click it may not be.
fn revise_slides(
    gesture: &'static str,
    index: usize,
    revise: impl FnOnce(&mut Vec<Slide>) + 'static,
) -> Action {
    change(gesture, move |document| {
        if index < document.lesson.len() {
            revise(Rc::make_mut(&mut document.lesson));
        }
    })
}
