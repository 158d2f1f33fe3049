//! The Practice page: a tab for each kind of exercise, and then the studio and homework.

mod section;

use std::rc::Rc;

use oit_exercises::kinds::{Exercise, KINDS, Kind, LEVEL};
use oit_formats::Document;
use oit_frame::control::Count;
use oit_frame::{Registry, Topic, prose};
pub use section::Section;

pub const SECTIONS: Registry<Section> = Registry::new("practice.kind", "Exercise", &tabs());

const fn tabs() -> [Topic<Section>; KINDS.len() + 2] {
    let mut tabs = [HOMEWORK; KINDS.len() + 2];
    let mut index = 0;
    while index < KINDS.len() {
        let kind = &KINDS[index];
        let (slug, title, body) = (kind.slug, kind.title, Section::Exercise(kind));
        tabs[index] = Topic { slug, title, prose: &[], controls: &[], body };
        index += 1;
    }
    tabs[index] = STUDIO;
    tabs
}

pub const STUDIO: Topic<Section> = Topic {
    slug: "studio",
    title: "Studio",
    prose: &[prose::practice::STUDIO],
    controls: &[],
    body: Section::Studio,
};

pub const HOMEWORK: Topic<Section> = Topic {
    slug: "homework",
    title: "Homework",
    prose: &[prose::practice::HOMEWORK],
    controls: &[],
    body: Section::Homework,
};

/// The sections that are kinds of exercise.
pub fn kinds() -> impl Iterator<Item = (&'static Topic<Section>, &'static Kind)> {
    SECTIONS.options.iter().filter_map(|topic| Some((topic, topic.body.kind()?)))
}
pub const SET: Count = Count::new("practice.seed", "Set", 0..=999_999, 1);

/// The exercise that a document names, if it names one.
pub fn exercise(document: &Document) -> Option<Rc<dyn Exercise>> {
    Some(SECTIONS.get(document).body.kind()?.exercise(LEVEL.get(document).value, SET.get(document)))
}

/// [`Exercise::drawn`] for that exercise.
pub fn drawn(document: &Document) -> String {
    exercise(document).map(|exercise| exercise.drawn()).unwrap_or_default()
}
