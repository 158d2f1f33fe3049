//! What each page shows. A [`Story`] replays the steps that a real algorithm took, as captions
//! and figures. Any frame can be asked for at any time, so going back is exact.

pub mod answer;
pub mod assignment;
pub mod build;
pub mod chain;
mod control;
pub mod experiments;
pub mod explain;
pub mod gadgets;
pub mod minor;
mod model;
mod naive;
pub mod paths;
pub mod practice;
pub mod proof;
pub mod search;

use std::rc::Rc;

pub use control::{Control, Dial};
pub use model::Model;
use oit_figures::{Drawing, Marks};

pub struct Story<F = Shot> {
    /// At least 1.
    pub length: usize,
    /// Each chapter's first frame and its name.
    pub chapters: Vec<(usize, String)>,
    frame: Box<dyn Fn(usize) -> F>,
}

/// A moment on the workbench, whose panels are fixed.
#[derive(Default)]
pub struct Moment {
    pub caption: String,
    pub marks: Rc<Marks>,
    /// A small table lifted out beside the matrix, and a line about it.
    pub inset: Option<(Panel, String)>,
    /// Another method at work beside this one, and a line about it.
    pub rival: Option<(Panel, String)>,
    /// The positions of the picks that led to a contradiction.
    pub culprits: Vec<usize>,
    /// Named amounts.
    pub facts: Vec<(String, String)>,
}

/// A moment on any other page.
#[derive(Clone, Default)]
pub struct Shot {
    pub caption: String,
    pub panels: Vec<Panel>,
    pub facts: Vec<(String, String)>,
    /// Whether its panels are peers, and so get the same room.
    pub is_even: bool,
}

#[derive(Clone)]
pub struct Panel {
    pub title: String,
    pub drawing: Rc<dyn Drawing>,
}

impl<F: 'static> Story<F> {
    pub fn new(length: usize, frame: impl Fn(usize) -> F + 'static) -> Self {
        Self { length: length.max(1), chapters: Vec::new(), frame: Box::new(frame) }
    }

    pub fn with_chapters<S: Into<String>>(
        self,
        chapters: impl IntoIterator<Item = (usize, S)>,
    ) -> Self {
        Self {
            chapters: chapters.into_iter().map(|(start, name)| (start, name.into())).collect(),
            ..self
        }
    }

    /// Past the end, the last frame.
    pub fn frame(&self, step: usize) -> F {
        (self.frame)(step.min(self.length - 1))
    }

    pub fn chapter_at(&self, step: usize) -> usize {
        self.chapters.iter().rposition(|chapter| chapter.0 <= step).unwrap_or(0)
    }
}

impl Story {
    /// A short story whose frames are all made in advance.
    pub fn of(shots: Vec<Shot>) -> Self {
        Self::new(shots.len(), move |step| shots.get(step).cloned().unwrap_or_default())
    }

    /// Joins stories end to end, each as a chapter.
    pub fn joined(parts: Vec<(&str, Self)>) -> Self {
        let (mut length, mut chapters, mut stories) = (0, Vec::new(), Vec::new());
        for (name, story) in parts {
            chapters.push((length, name));
            length += story.length;
            stories.push((length - story.length, story));
        }
        let frame = move |step| {
            stories.iter().rfind(|it| it.0 <= step).map(|(start, it)| it.frame(step - start))
        };
        Self::new(length, move |step| frame(step).unwrap_or_default()).with_chapters(chapters)
    }
}

impl Shot {
    pub fn new(caption: impl Into<String>, panels: impl Into<Vec<Panel>>) -> Self {
        Self { caption: caption.into(), panels: panels.into(), ..Self::default() }
    }

    pub fn evenly(self) -> Self {
        Self { is_even: true, ..self }
    }

    pub fn fact(mut self, name: impl Into<String>, value: impl ToString) -> Self {
        self.facts.push((name.into(), value.to_string()));
        self
    }
}

pub fn panel(title: impl Into<String>, drawing: impl Drawing + 'static) -> Panel {
    Panel { title: title.into(), drawing: Rc::new(drawing) }
}
