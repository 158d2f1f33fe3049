//! All that can be asked of the store.

use oit_figures::layout::Position;
use oit_formats::stored::document::Page;
use oit_formats::stored::released;
use oit_formats::{Diagnostic, Document, Edit};
use oit_stories::practice::SECTIONS;

use super::answers::Answers;
use super::homework;
use super::keys::{LAST_STEP, LESSON_OPEN, VIEW};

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
    /// Starts another piece of work. What was there is kept.
    Open(Result<Document, Diagnostic>),
    /// The same for a document that can be had again, so it is not the user's until they change it.
    OpenLink(Result<Document, Diagnostic>),
    /// The text of a file.
    OpenText(Result<String, Diagnostic>),
    /// A step past either end of the timeline, into the next slide or topic.
    StepAcross(Direction),
    ShowSlide(usize),
    /// Leaves the slide that is showing for the lesson editor.
    EditLesson,
    /// Answers that another tab or a course system has. Of two to one exercise, the later holds.
    Merge(Answers),
    /// Makes the foreign answers in view the user's own.
    KeepAnswers,
    Alert(Option<String>),
    /// Says that something has been done.
    Tell(String),
    Undo,
    Redo,
}

/// A step past the end of any story, which therefore shows its last.
pub const THE_END: u32 = u32::MAX;

pub type Revise = Box<dyn FnOnce(&mut Document)>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Back,
    Forward,
}

impl Direction {
    /// The position next to `index`, unless that is before the first.
    pub fn beside(self, index: usize) -> Option<usize> {
        match self {
            Self::Back => index.checked_sub(1),
            Self::Forward => index.checked_add(1),
        }
    }
}

/// An [`Action::Change`].
pub fn change(gesture: &'static str, revise: impl FnOnce(&mut Document) + 'static) -> Action {
    Action::Change(gesture, Box::new(revise))
}

/// An [`Action::Browse`].
pub fn browse(revise: impl FnOnce(&mut Document) + 'static) -> Action {
    Action::Browse(Box::new(revise))
}

/// Shows a page, and changes nothing if it is showing already.
pub fn go_to(page: Page) -> Action {
    browse(move |document| turn_to(document, page))
}

/// What [`go_to`] does to the document.
pub fn turn_to(document: &mut Document, page: Page) {
    if document.page != page {
        document.page = page;
        rewind(document);
    }
}

/// As [`turn_to`], for a reader who asks for the page by its name and so expects its front.
pub fn visit(document: &mut Document, page: Page) {
    turn_to(document, page);
    if page == Page::Teach {
        homework::ON_TEACH.clear(document);
        LESSON_OPEN.clear(document);
    } else if homework::is_alone(document) {
        homework::close(document);
        document.settings.remove(SECTIONS.key);
    }
}

/// For when another story comes on the timeline.
pub fn rewind(document: &mut Document) {
    document.step = None;
    document.settings.retain(|key, _| !key.starts_with(VIEW));
    for key in [LAST_STEP.key, released::PROOF_STEP, released::PROOF_LAST_STEP] {
        document.settings.remove(key);
    }
}
