//! The one state: the document, what is read from it, and its undo history.

use std::rc::Rc;

use oit_figures::Correspondence;
use oit_figures::matrix::Morph;
use oit_formats::{Diagnostic, Document};
use oit_instance::Model;

use super::answers::{self, Answers, Texts};
use super::work::{Origin, Time, Version, Work, WorkId};
use super::{homework, sharing};

const MOST_UNDO: usize = 200;
const MOST_SET_ASIDE: usize = 20;
/// Changes of one kind that come this close together are undone as one.
const SAME_GESTURE_MS: Time = 1_000;
/// Past this many edges, single cells are too small to be seen moving.
const MOST_MORPHED: u32 = 400;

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
    /// What the last action did, where that cannot be seen.
    pub notice: Option<Rc<str>>,
    pub answers: Rc<Answers>,
    /// Rises when the timeline should start to play.
    pub cue: u32,
    /// The other pieces of work that this tab has had open, each as it was left.
    pub set_aside: Vec<Version>,
    /// The time of the action that is being applied.
    pub(super) now: Time,
    /// When the document last changed.
    pub(super) changed: Time,
    id: WorkId,
    newest_id: WorkId,
    origin: Origin,
    past: Vec<Step>,
    future: Vec<Step>,
    gesture: Option<Gesture>,
}

/// Where Undo or Redo leads. It changes only the answers that this tab changed.
#[derive(Clone)]
struct Step {
    version: Version,
    answers: Texts,
}

#[derive(Clone, Copy)]
struct Gesture {
    name: &'static str,
    time: Time,
}

impl State {
    /// Opens on `work`. Undo leads to `previous`.
    pub fn new(work: Work, previous: Option<Work>, answers: Answers) -> Self {
        let set_aside = Vec::from_iter(previous.map(|work| Version { id: WorkId(0), work }));
        let mut state = Self {
            document: Rc::default(),
            model: Rc::new(Model::blank()),
            morph: None,
            typo: None,
            alert: None,
            cue: 0,
            past: set_aside
                .iter()
                .map(|version| Step { version: version.clone(), answers: Texts::new() })
                .collect(),
            set_aside,
            notice: None,
            answers: Rc::new(answers),
            now: work.time,
            changed: work.time,
            id: WorkId(1),
            newest_id: WorkId(1),
            origin: work.origin,
            future: Vec::new(),
            gesture: None,
        };
        state.fill_blanks(&work.document);
        state.show(work.document);
        state
    }

    /// The work that is open, without the user's own answers.
    pub fn version(&self) -> Version {
        let work = Work {
            document: self.answers.taken_from(self.document.clone()),
            origin: self.origin,
            time: self.changed,
        };
        Version { id: self.id, work }
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(super) fn undo(&mut self) {
        if let Some(step) = self.past.pop() {
            let back = self.take(step);
            self.future.push(back);
        }
    }

    pub(super) fn redo(&mut self) {
        if let Some(step) = self.future.pop() {
            let back = self.take(step);
            self.past.push(back);
        }
    }

    /// Returns the step that leads back.
    fn take(&mut self, Step { version: Version { id, work }, answers }: Step) -> Step {
        let version = self.version();
        self.switch_to(id);
        let answers = Rc::make_mut(&mut self.answers).set(answers, self.now);
        self.origin = work.origin;
        self.gesture = None;
        self.show(work.document);
        Step { version, answers }
    }

    /// Changes the open work, as a step that can be undone.
    pub(super) fn commit(&mut self, gesture: &'static str, document: Document) {
        if document == *self.document {
            return;
        }
        let before = self.version().work;
        self.record_step(gesture);
        let mut edited = answers::edited(&self.document, &document);
        if !edited.is_empty() && homework::is_showing(&document) {
            // To carry on from a hand-in or a link is to take all of its answers.
            edited.extend(self.answers.foreign(&sharing::in_view(&document)));
        }
        self.answer(edited);
        self.show(Rc::new(document));
        if self.origin != Origin::Own && self.version().work.contents() != before.contents() {
            self.origin = Origin::Own;
        }
    }

    pub(super) fn keep_answers(&mut self) {
        self.record_step("");
        self.answer(self.answers.foreign(&sharing::in_view(&self.document)));
        self.show(Rc::new((*self.document).clone()));
    }

    pub(super) fn merge(&mut self, answers: Answers) {
        let document = self.answers.taken_from(self.document.clone());
        Rc::make_mut(&mut self.answers).merge(answers);
        let document = self.answers.laid_under(document);
        if document != self.document {
            self.show(document);
        }
    }

    /// Changes the user's own answers, as part of the last step.
    fn answer(&mut self, texts: Texts) {
        if let Some(step) = self.past.last_mut().filter(|_| !texts.is_empty()) {
            for (key, old) in Rc::make_mut(&mut self.answers).set(texts, self.now) {
                step.answers.entry(key).or_insert(old);
            }
        }
    }

    /// An answer that arrives where the user has none becomes theirs.
    fn fill_blanks(&mut self, document: &Document) {
        let mut texts = self.answers.foreign(document);
        texts.retain(|key, _| self.answers.text(key).is_empty());
        Rc::make_mut(&mut self.answers).set(texts, self.now);
    }

    /// Sets the open work aside and starts another, as a step that can be undone.
    pub(super) fn begin(&mut self, gesture: &'static str, document: Document, origin: Origin) {
        let document = self.answers.laid_under(Rc::new(document));
        if document == self.document {
            return;
        }
        let before = self.version().work;
        self.gesture = None;
        self.record_step(gesture);
        self.newest_id.0 += 1;
        self.switch_to(self.newest_id);
        self.fill_blanks(&document);
        self.show(document);
        // An example opens with the user's table and lesson still in it, but adds nothing to them.
        let adds_nothing = self.version().work.contents().is_within(&before.contents());
        self.origin = if adds_nothing { Origin::Example } else { origin };
    }

    /// As [`Self::begin`], with no motion from the old matrix to the new.
    pub(super) fn open(&mut self, document: Document, origin: Origin) {
        self.begin("", homework::beside(&self.document, document), origin);
        self.morph = None;
    }

    fn record_step(&mut self, name: &'static str) {
        let continues = self.gesture.is_some_and(|last| {
            last.name == name && !name.is_empty() && self.now.abs_diff(last.time) < SAME_GESTURE_MS
        });
        if !continues {
            self.past.push(Step { version: self.version(), answers: Texts::new() });
            keep_last(&mut self.past, MOST_UNDO);
        }
        self.future.clear();
        self.gesture = Some(Gesture { name, time: self.now });
    }

    fn switch_to(&mut self, id: WorkId) {
        if id != self.id {
            self.set_aside.retain(|version| version.id != id);
            self.set_aside.push(self.version());
            keep_last(&mut self.set_aside, MOST_SET_ASIDE);
            self.id = id;
        }
    }

    /// Makes `document` the current one, and reads its text unless the model has it already.
    pub(super) fn show(&mut self, document: Rc<Document>) {
        let mut document = self.answers.laid_under(document);
        let colours = document.colors;
        let has_text =
            Rc::ptr_eq(&self.model.text, &document.text) || self.model.text == document.text;
        // A number of colours can make a graph of what is otherwise a table.
        if !has_text || colours != self.document.colors {
            let model = Model::read(document.text.clone(), colours);
            if model.is_err() && document.draft.is_none() {
                // A link or a file may hold a mistake. It is kept as a draft, to be mended.
                let document = Rc::make_mut(&mut document);
                document.draft = Some(std::mem::take(&mut document.text));
            }
            self.adopt(model.unwrap_or_else(|_| Model::blank()));
        }
        if document.draft != self.document.draft || self.typo.is_none() {
            self.typo = document.draft.as_ref().and_then(|draft| {
                oit_formats::open(draft).and_then(|opened| Model::read(opened.text, colours)).err()
            });
        }
        self.document = document;
    }

    /// Takes a model that has been read already, for the document that is about to be shown.
    pub(super) fn adopt(&mut self, model: Model) {
        self.morph = match (self.model.board(), self.model.reduction(), model.reduction()) {
            (Some(board), Some(old), Some(new))
                if old.count_edges().max(new.count_edges()) <= MOST_MORPHED =>
            {
                let correspondence = Correspondence::between(old, new);
                Some(Rc::new(Morph { before: board.clone(), correspondence }))
            }
            _ => None,
        };
        self.model = Rc::new(model);
    }
}

fn keep_last<T>(items: &mut Vec<T>, count: usize) {
    items.drain(..items.len().saturating_sub(count));
}
