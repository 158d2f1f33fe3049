//! A story replays the steps that a real algorithm took, as captions and figures. Any frame can be
//! asked for at any time, so going back is exact.

use std::rc::Rc;

use oit_figures::Drawing;

pub struct Story<F = Frame> {
    /// At least 1.
    pub length: usize,
    /// In rising order.
    pub bookmarks: Vec<Bookmark>,
    frame: Box<dyn Fn(usize) -> F>,
}

/// Where a named part of a story begins.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bookmark {
    pub start: usize,
    pub name: String,
}

/// One step of a story.
#[derive(Clone, Default)]
pub struct Frame {
    pub caption: String,
    pub panels: Vec<Panel>,
    pub facts: Vec<Fact>,
    /// Whether its panels are peers, and so get the same room.
    pub is_even: bool,
}

#[derive(Clone)]
pub struct Panel {
    pub title: String,
    pub drawing: Rc<dyn Drawing>,
    /// Just the part that the step is about, for where the whole would be too small to read.
    pub close_up: Option<Rc<dyn Drawing>>,
}

/// A named amount.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    pub name: String,
    pub value: String,
}

impl<F: 'static> Story<F> {
    pub fn new(length: usize, frame: impl Fn(usize) -> F + 'static) -> Self {
        Self { length: length.max(1), bookmarks: Vec::new(), frame: Box::new(frame) }
    }

    pub fn with_bookmarks<S: Into<String>>(
        self,
        bookmarks: impl IntoIterator<Item = (usize, S)>,
    ) -> Self {
        let bookmarks =
            bookmarks.into_iter().map(|(start, name)| Bookmark { start, name: name.into() });
        Self { bookmarks: bookmarks.collect(), ..self }
    }

    /// Past the end, the last frame.
    pub fn frame(&self, step: usize) -> F {
        (self.frame)(step.min(self.length - 1))
    }

    /// The same story with one more frame, under a bookmark of its own.
    pub fn ending_with(self, name: &str, last: F) -> Self
    where
        F: Clone,
    {
        let Self { length, mut bookmarks, frame } = self;
        bookmarks.push(Bookmark { start: length, name: name.into() });
        let frame = move |step| if step < length { frame(step) } else { last.clone() };
        Self { bookmarks, ..Self::new(length + 1, frame) }
    }

    /// The position of the bookmark that a step comes under.
    pub fn bookmark_at(&self, step: usize) -> usize {
        self.bookmarks.iter().rposition(|bookmark| bookmark.start <= step).unwrap_or(0)
    }
}

impl Story {
    /// A short story whose frames are all made in advance.
    pub fn of(frames: Vec<Frame>) -> Self {
        Self::new(frames.len(), move |step| frames.get(step).cloned().unwrap_or_default())
    }

    /// Joins stories end to end, each under a bookmark.
    pub fn joined(parts: Vec<(&str, Self)>) -> Self {
        let (mut length, mut bookmarks, mut stories) = (0, Vec::new(), Vec::new());
        for (name, story) in parts {
            bookmarks.push((length, name));
            length += story.length;
            stories.push(story);
        }
        let frame = move |mut step| {
            for story in &stories {
                if step < story.length {
                    return story.frame(step);
                }
                step -= story.length;
            }
            Frame::default()
        };
        Self::new(length, frame).with_bookmarks(bookmarks)
    }
}

impl Frame {
    pub fn new(caption: impl Into<String>, panels: impl Into<Vec<Panel>>) -> Self {
        Self { caption: caption.into(), panels: panels.into(), ..Self::default() }
    }

    pub fn evenly(self) -> Self {
        Self { is_even: true, ..self }
    }

    pub fn fact(mut self, name: impl Into<String>, value: impl ToString) -> Self {
        self.facts.push(Fact::new(name, value));
        self
    }
}

impl Panel {
    /// What to show in a hall, on a phone or on paper.
    pub fn readable(&self) -> &Rc<dyn Drawing> {
        self.close_up.as_ref().unwrap_or(&self.drawing)
    }
}

impl Fact {
    pub fn new(name: impl Into<String>, value: impl ToString) -> Self {
        Self { name: name.into(), value: value.to_string() }
    }
}

pub fn panel(title: impl Into<String>, drawing: impl Drawing + 'static) -> Panel {
    Panel { title: title.into(), drawing: Rc::new(drawing), close_up: None }
}
