//! Seeded exercises that check themselves.
//!
//! Links name an exercise by its kind, level and set, so what those draw must never change.

mod break_design;
mod build_gadget;
mod carry_to_triples;
mod clicking;
mod draw;
mod edit_design;
mod exercise;
mod find_error;
mod find_matching;
mod next_implication;
mod read_assignment;
mod section;
mod which_way;

use std::rc::Rc;

pub use exercise::{Exercise, Kind, Level, on_paper};
use oit_formats::Document;
pub use section::Section;

use crate::control::{Choice, Count, Labelled, option};
use crate::{Registry, Topic, prose};

pub const SECTIONS: Registry<Section> = Registry::new(
    "practice.kind",
    "Exercise",
    &[
        find_matching::KIND,
        next_implication::KIND,
        build_gadget::MISSING,
        read_assignment::KIND,
        carry_to_triples::KIND,
        find_error::KIND,
        build_gadget::DESIGN,
        break_design::KIND,
        edit_design::MEND,
        edit_design::BUILD,
        which_way::KIND,
        STUDIO,
        HOMEWORK,
    ],
);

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
pub const LEVEL: Choice<Labelled<Level>> = Choice::new(
    "practice.level",
    "Level",
    &[
        option("easy", "Easy", Level::Easy),
        option("medium", "Medium", Level::Medium),
        option("hard", "Hard", Level::Hard),
    ],
);
pub const SET: Count = Count::new("practice.seed", "Set", 0..=999_999, 1);

/// The exercise that a document names, if it names one.
pub fn exercise(document: &Document) -> Option<Rc<dyn Exercise>> {
    Some(SECTIONS.get(document).body.kind()?.exercise(LEVEL.get(document).value, SET.get(document)))
}

/// [`Exercise::drawn`] for that exercise.
pub fn drawn(document: &Document) -> String {
    exercise(document).map(|exercise| exercise.drawn()).unwrap_or_default()
}
