//! What a chapter is: parts, each a section of prose with the steps that go with it.

use oit_figures::Target;
use oit_formats::Document;
use oit_frame::control::Control;
use oit_frame::prose::Section;
use oit_frame::{Frame, Story};

use super::stage::Stage;
pub use super::stage::Unsuitable;

pub struct Chapter {
    pub parts: fn(&Stage) -> Result<Vec<Part>, Unsuitable>,
    /// What a click on a figure or a dial does. Returns the section to go back to, if any.
    pub respond: fn(&Stage, &mut Document, Target) -> Option<Section>,
    /// The closing suggestion, which has no steps.
    pub try_it: Section,
    /// Whether it lies beyond the main path.
    pub is_optional: bool,
}

pub struct Part {
    prose: Section,
    story: Story,
    dials: Vec<Dial>,
}

/// A control under the figure.
#[derive(Clone)]
pub enum Dial {
    Control(&'static dyn Control),
    /// Does what a click on `target` does.
    Button {
        label: String,
        target: Target,
        is_pressed: Option<bool>,
    },
    Select {
        label: &'static str,
        titles: Vec<String>,
        chosen: usize,
        target: fn(u32) -> Target,
    },
}

/// A chapter told on one instance. The story has a bookmark for each section.
pub struct Telling {
    pub story: std::rc::Rc<Story>,
    pub sections: Vec<Section>,
    dials: Vec<Vec<Dial>>,
}

impl Chapter {
    /// A chapter on the main path whose figures take no clicks.
    pub const fn new(parts: fn(&Stage) -> Result<Vec<Part>, Unsuitable>, try_it: Section) -> Self {
        Self { parts, respond: |_, _, _| None, try_it, is_optional: false }
    }

    pub fn tell(&self, stage: &Stage) -> Result<Telling, Unsuitable> {
        let (mut stories, mut sections, mut dials) = (Vec::new(), Vec::new(), Vec::new());
        for part in (self.parts)(stage)? {
            stories.push((part.prose.title, part.story));
            sections.push(part.prose);
            dials.push(part.dials);
        }
        Ok(Telling { story: Story::joined(stories).into(), sections, dials })
    }
}

impl Part {
    pub fn new(prose: Section, frames: impl Into<Vec<Frame>>) -> Self {
        Self::of_story(prose, Story::of(frames.into()))
    }

    pub fn of_story(prose: Section, story: Story) -> Self {
        Self { prose, story, dials: Vec::new() }
    }

    pub fn with_dials(self, dials: Vec<Dial>) -> Self {
        Self { dials, ..self }
    }
}

impl Telling {
    /// The steps that go with a section, unless it is left out as a repeat.
    pub fn steps_of(&self, section: Section) -> Option<std::ops::Range<usize>> {
        let part = self.sections.iter().position(|own| own.name == section.name)?;
        let end = self.story.bookmarks.get(part + 1).map_or(self.story.length, |next| next.start);
        Some(self.story.bookmarks[part].start..end)
    }

    pub fn dials_at(&self, step: usize) -> &[Dial] {
        &self.dials[self.story.bookmark_at(step)]
    }
}
