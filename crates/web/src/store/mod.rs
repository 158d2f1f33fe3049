//! The one state, and the one reducer that changes it.

mod instance;
pub mod persist;

use std::ops::Deref;
use std::rc::Rc;

pub use instance::{SOLUTION, node_of};
use oit_figures::layout::Position;
use oit_figures::matrix::Morph;
use oit_formats::document::Page;
use oit_formats::formula::Edit;
use oit_formats::{Diagnostic, Document};
use oit_stories::Model;
use yew::prelude::*;

use crate::browser;

const MOST_UNDO: usize = 200;
/// Changes of one kind that come this close together are undone as one.
const SAME_GESTURE_MS: f64 = 1_000.0;
/// The settings that say which slide of the lesson is showing, and at which step it ends.
pub const SLIDE: &str = "lesson.slide";
pub const LAST_STEP: &str = "lesson.last";
const CHAPTER: oit_stories::Control = oit_stories::proof::CHAPTER;

#[derive(Clone)]
pub struct State {
    pub document: Rc<Document>,
    pub model: Rc<Model>,
    /// The model before the last edit, for the matrix to move from.
    pub morph: Option<Rc<Morph>>,
    /// Why the draft cannot be read.
    pub typo: Option<Diagnostic>,
    /// Why the last action failed.
    pub alert: Option<Rc<str>>,
    pub past: Vec<Rc<Document>>,
    pub future: Vec<Rc<Document>>,
    /// Rises when the timeline should start to play.
    pub cue: u32,
    gesture: Option<(&'static str, f64)>,
}

pub type Revise = Box<dyn FnOnce(&mut Document)>;

pub enum Action {
    /// The Formula box now holds this.
    Type(String),
    Edit(Edit),
    /// Puts another text in the instance's place, with these positions.
    Rewrite(String, Vec<Position>),
    /// A change that can be undone. Those with the same name run together, unless it is empty.
    Change(&'static str, Revise),
    /// A change of what is being looked at, which Undo passes over.
    Browse(Revise),
    /// A change that sets the timeline playing.
    Cue(Revise),
    Open(Result<Document, Diagnostic>),
    /// The text of a file.
    OpenText(Result<String, Diagnostic>),
    /// A step forward or back past the end of the timeline.
    Spill(i32),
    ShowSlide(usize),
    Alert(Option<String>),
    Undo,
    Redo,
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        if !matches!(action, Action::Browse(_)) {
            state.alert = None;
        }
        if let Err(reason) = state.apply(action) {
            state.alert = Some(reason.into());
        }
        Rc::new(state)
    }
}

impl State {
    pub fn new(document: Document, past: Vec<Document>) -> Self {
        let (morph, typo, alert, future, cue, gesture) = Default::default();
        let past = past.into_iter().map(Rc::new).collect();
        let mut state = Self {
            document: Rc::default(),
            model: Rc::new(Model::blank()),
            morph,
            typo,
            alert,
            past,
            future,
            cue,
            gesture,
        };
        state.show(Rc::new(document));
        state
    }

    fn apply(&mut self, action: Action) -> Result<(), String> {
        let revised = |state: &Self, revise: Revise| {
            let mut document = (*state.document).clone();
            revise(&mut document);
            document
        };
        match action {
            Action::Type(text) => self.type_text(&text),
            Action::Edit(edit) => self.edit(&edit)?,
            Action::Rewrite(text, positions) => self.rewrite(&text, Some(positions))?,
            Action::Change(gesture, revise) => self.commit(gesture, revised(self, revise)),
            Action::Browse(revise) => self.show(Rc::new(revised(self, revise))),
            Action::Cue(revise) => {
                self.commit("", revised(self, revise));
                self.cue += 1;
            }
            Action::Open(document) => self.open(document.map_err(|it| it.to_string())?),
            Action::OpenText(text) => self.open_text(text).map_err(|it| it.to_string())?,
            Action::Spill(by) => self.spill(by),
            Action::ShowSlide(slide) => self.show_slide(slide),
            Action::Alert(reason) => reason.map_or(Ok(()), Err)?,
            Action::Undo | Action::Redo => {
                let (from, to) = match action {
                    Action::Undo => (&mut self.past, &mut self.future),
                    _ => (&mut self.future, &mut self.past),
                };
                if let Some(document) = from.pop() {
                    to.push(self.document.clone());
                    self.gesture = None;
                    self.show(document);
                }
            }
        }
        Ok(())
    }

    fn commit(&mut self, gesture: &'static str, document: Document) {
        let now = browser::now();
        let continues = self.gesture.is_some_and(|(last, at)| {
            last == gesture && !gesture.is_empty() && now - at < SAME_GESTURE_MS
        });
        if document != *self.document {
            self.past.extend((!continues).then(|| self.document.clone()));
            self.past.drain(..self.past.len().saturating_sub(MOST_UNDO));
            self.future.clear();
            self.gesture = Some((gesture, now));
            self.show(Rc::new(document));
        }
    }

    /// What was there can be undone, and is also shelved, so that it outlives the tab.
    fn open(&mut self, document: Document) {
        if document != *self.document {
            persist::shelve(&self.document);
        }
        self.commit("", document);
        self.morph = None;
    }

    fn spill(&mut self, by: i32) {
        if let Some(slide) = self.document.setting::<usize>(SLIDE) {
            return slide
                .checked_add_signed(by as isize)
                .into_iter()
                .for_each(|it| self.show_slide(it));
        }
        let chapter = CHAPTER
            .whole(&self.document)
            .checked_add_signed(by)
            .filter(|&it| (it as usize) < oit_stories::proof::TITLES.len());
        if let Some(chapter) = chapter.filter(|_| self.document.page == Page::Proof) {
            let document = Rc::make_mut(&mut self.document);
            document.set(CHAPTER.key, chapter);
            document.step = (by < 0).then_some(u32::MAX);
        }
    }

    fn show_slide(&mut self, slide: usize) {
        let Some(state) = self.document.lesson.get(slide).map(|it| it.state.clone()) else {
            return;
        };
        let mut document = Document { lesson: self.document.lesson.clone(), ..state };
        document.set(SLIDE, slide);
        match self.document.settings.contains_key(SLIDE) {
            true => self.show(Rc::new(document)),
            false => self.open(document),
        }
    }
}

/// The state as it was at one render, and the way to change it.
#[derive(Clone)]
pub struct Store(Rc<State>, UseReducerDispatcher<State>);

#[hook]
pub fn use_store() -> Store {
    use_context().expect("the app provides the store")
}

impl Store {
    pub fn new(reducer: &UseReducerHandle<State>) -> Self {
        Self(Rc::new((**reducer).clone()), reducer.dispatcher())
    }

    pub fn on<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let dispatcher = self.1.clone();
        Callback::from(move |event| dispatcher.dispatch(action(event)))
    }

    pub fn dispatch(&self, action: Action) {
        self.1.dispatch(action);
    }
}

pub fn change(gesture: &'static str, revise: impl FnOnce(&mut Document) + 'static) -> Action {
    Action::Change(gesture, Box::new(revise))
}

pub fn browse(revise: impl FnOnce(&mut Document) + 'static) -> Action {
    Action::Browse(Box::new(revise))
}

pub fn go_to(page: Page) -> Action {
    browse(move |document| {
        if std::mem::replace(&mut document.page, page) != page {
            rewind(document);
        }
    })
}

/// For when another story comes on the timeline.
pub fn rewind(document: &mut Document) {
    document.step = None;
    document.settings.remove(LAST_STEP);
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.0
    }
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.document, &other.document)
            && self.alert == other.alert
            && self.cue == other.cue
    }
}
