//! What a document holds that somebody made, leaving out what is bundled and how it is viewed.
//!
//! Documents with equal contents are the same work. Comparing contents also tells whether one
//! document can take another's place with nothing lost.

use std::rc::Rc;

use oit_core::chain::Pick;
use oit_exercises::answering::answer;
use oit_formats::Document;
use oit_formats::stored::document::Slide;
use oit_formats::stored::{examples, lessons};

use super::{keys, lesson};

/// The text that "Blank graph" opens.
pub const BLANK_GRAPH: &str = "p edge 0 0";

#[derive(Debug, PartialEq)]
pub struct Contents(Vec<Item>);

#[derive(Debug, PartialEq)]
struct Item {
    /// The slide that this is, or is an edit of.
    slide: Option<usize>,
    part: Part,
}

#[derive(Debug, PartialEq)]
enum Part {
    /// The Formula box, or a setting that is typed.
    Written {
        key: &'static str,
        text: Rc<str>,
    },
    /// The last readable text, behind a draft.
    Readable(Rc<str>),
    /// A setting that is clicked together, such as an answer.
    Marked {
        key: String,
        value: Rc<str>,
    },
    /// What is drawn on an instance, which means nothing without its text.
    Drawn {
        text: Rc<str>,
        colors: Option<u32>,
        positions: Rc<Vec<[i32; 2]>>,
        picks: Vec<Pick>,
    },
    Slide {
        note: String,
        state: Document,
    },
}

impl Contents {
    pub fn of(document: &Document) -> Self {
        let mut items = Vec::new();
        if lesson::current_slide(document).is_none() {
            items.extend(parts(document).into_iter().map(|part| Item { slide: None, part }));
        }
        let slides = lesson::with_edit_kept(document);
        let is_own = !slides.is_empty() && !is_bundled_lesson(&slides);
        for (index, Slide { note, state, edited }) in slides.iter().enumerate() {
            let mut own = edited.as_ref().map(parts).unwrap_or_default();
            let given = parts(state);
            own.retain(|part| !given.contains(part));
            if is_own {
                own.push(Part::Slide { note: note.clone(), state: state.clone() });
            }
            items.extend(own.into_iter().map(|part| Item { slide: Some(index), part }));
        }
        Self(items)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether `other` has all of this.
    pub fn is_within(&self, other: &Self) -> bool {
        self.0.iter().all(|item| other.0.contains(item))
    }

    /// Whether `later` still has all the writing and the slides, perhaps with more typed after.
    /// Picks, positions and answers may have changed.
    pub fn is_continued_by(&self, later: &Self) -> bool {
        self.0.iter().all(|item| match &item.part {
            Part::Written { key, text } => later.0.iter().any(|other| {
                matches!(&other.part, Part::Written { key: other_key, text: longer }
                    if other.slide == item.slide && other_key == key && longer.starts_with(&**text))
            }),
            Part::Slide { .. } => later.0.contains(item),
            Part::Readable(_) | Part::Marked { .. } | Part::Drawn { .. } => true,
        })
    }
}

/// What the Formula box shows.
pub fn shown_text(document: &Document) -> &Rc<str> {
    document.draft.as_ref().unwrap_or(&document.text)
}

/// Whether `text` is blank, or one that the Examples menu offers.
pub fn is_bundled(text: &str) -> bool {
    let text = text.trim_end();
    text.is_empty()
        || text == BLANK_GRAPH
        || examples::EXAMPLES.iter().any(|example| example.text.trim_end() == text)
}

fn is_bundled_lesson(slides: &[Slide]) -> bool {
    let as_made = |slide: &Slide| Slide { edited: None, ..slide.clone() };
    lessons::BUNDLED.iter().any(|(_, bundled)| slides.iter().map(as_made).eq(bundled()))
}

/// The parts of one view, without any lesson.
fn parts(view: &Document) -> Vec<Part> {
    let mut parts = Vec::new();
    if !is_bundled(shown_text(view)) {
        parts.push(Part::Written { key: "", text: shown_text(view).clone() });
    }
    if view.draft.is_some() && !is_bundled(&view.text) {
        parts.push(Part::Readable(view.text.clone()));
    }
    if view.colors.is_some() || !view.positions.is_empty() || !view.picks.is_empty() {
        let Document { text, colors, positions, picks, .. } = view.clone();
        parts.push(Part::Drawn { text, colors, positions, picks });
    }
    for (key, value) in view.settings.iter().filter(|(_, value)| !value.is_empty()) {
        if let Some(key) = keys::WRITTEN.iter().copied().find(|written| written == key) {
            parts.push(Part::Written { key, text: value.clone() });
        } else if keys::MARKED.contains(&key.as_str()) || key.starts_with(answer::PREFIX) {
            parts.push(Part::Marked { key: key.clone(), value: value.clone() });
        }
    }
    parts
}
