//! What each action does to the state. Nothing here knows the browser, not even its clock.

use std::rc::Rc;

use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_stories::pages::{self, Topics};

use super::action::{Action, Direction, Revise, THE_END, rewind};
use super::keys::{LESSON_OPEN, SLIDE};
use super::state::State;
use super::work::{Origin, Time};
use super::{homework, instance, lesson};

/// Applies an action that happened at `time`. One that fails leaves its reason in the alert.
pub fn reduce(state: &mut State, action: Action, time: Time) {
    let before = state.document.clone();
    state.now = time;
    let is_news = matches!(action, Action::Merge(_));
    if !is_news && !matches!(action, Action::Browse(_)) {
        (state.alert, state.notice) = (None, None);
    }
    if let Err(reason) = apply(state, action) {
        state.alert = Some(reason.into());
    }
    if state.document != before && !is_news {
        state.changed = time;
    }
}

fn apply(state: &mut State, action: Action) -> Result<(), String> {
    let explain = |error: oit_formats::Diagnostic| error.to_string();
    match action {
        Action::Type(text) => instance::type_text(state, &text),
        Action::Edit(edit) => instance::edit(state, &edit)?,
        Action::Rewrite(text, positions) => instance::rewrite(state, &text, positions)?,
        Action::Change(gesture, revise) => state.commit(gesture, revised(state, revise)),
        Action::Browse(revise) => state.show(Rc::new(revised(state, revise))),
        Action::Cue(revise) => {
            state.commit("", revised(state, revise));
            state.cue += 1;
        }
        Action::Open(document) => state.open(document.map_err(explain)?, Origin::Own),
        Action::OpenLink(document) => {
            state.open(homework::as_linked(document.map_err(explain)?), Origin::Link)
        }
        Action::OpenText(text) => {
            instance::open_text(state, &text.map_err(explain)?).map_err(explain)?;
        }
        Action::StepAcross(direction) => step_across(state, direction),
        Action::ShowSlide(index) => show_slide(state, index),
        Action::EditLesson => edit_lesson(state),
        Action::Alert(Some(reason)) => return Err(reason),
        Action::Alert(None) => {}
        Action::Tell(notice) => state.notice = Some(notice.into()),
        Action::Merge(answers) => state.merge(answers),
        Action::KeepAnswers => state.keep_answers(),
        Action::Undo => state.undo(),
        Action::Redo => state.redo(),
    }
    Ok(())
}

fn revised(state: &State, revise: Revise) -> Document {
    let mut document = (*state.document).clone();
    revise(&mut document);
    document
}

/// Forward arrives at the start of the next slide or topic, and back at the end of the one before.
fn step_across(state: &mut State, direction: Direction) {
    if let Some((slide, _)) = lesson::current_slide(&state.document) {
        let Some(next) = direction.beside(slide).filter(|&next| next < state.document.lesson.len())
        else {
            return;
        };
        show_slide(state, next);
        let document = Rc::make_mut(&mut state.document);
        document.step = document.lesson[next].state.step;
    } else if let Some(Topics { key, options, .. }) = pages::topics(&state.document)
        && let Some(slug) =
            direction.beside(options.chosen).and_then(|next| options.slugs.get(next))
    {
        let document = Rc::make_mut(&mut state.document);
        document.set(key, slug);
        rewind(document);
    } else {
        return;
    }
    // A level's step is a line of its table, and not a place on a timeline.
    if direction == Direction::Back && state.document.page != Page::Learn {
        Rc::make_mut(&mut state.document).step = Some(THE_END);
    }
}

fn show_slide(state: &mut State, index: usize) {
    let slides = lesson::with_edit_kept(&state.document);
    let Some(document) = lesson::showing(slides, index) else { return };
    if lesson::current_slide(&state.document).is_some() {
        state.show(Rc::new(document));
    } else {
        // The slide takes the screen, so the work that was there is set aside.
        state.open(document, Origin::Own);
    }
}

fn edit_lesson(state: &mut State) {
    let slides = lesson::with_edit_kept(&state.document);
    let mut document = Document { lesson: slides, ..(*state.document).clone() };
    SLIDE.clear(&mut document);
    LESSON_OPEN.set(&mut document, 1);
    state.show(Rc::new(document));
}
