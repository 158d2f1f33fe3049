//! Seeded exercises that check themselves. An answer is a set of things clicked on the figure.
//!
//! Links name an exercise by its kind, level and set, so what those draw must never change.

mod build_gadget;
mod carry_to_triples;
mod draw;
mod exercise;
mod find_error;
mod find_matching;
mod next_implication;
mod read_assignment;

use std::rc::Rc;

pub use exercise::{Exercise, Kind, Level, ModelStep, model_story, on_paper};
use oit_formats::Document;

use crate::control::{Choice, Count, Labelled, option};
use crate::topic::Registry;

pub const KINDS: Registry<Kind> = Registry::new(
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
    ],
);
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

/// The exercise that a document names.
pub fn exercise(document: &Document) -> Rc<dyn Exercise> {
    KINDS.get(document).body.exercise(LEVEL.get(document).value, SET.get(document))
}

/// [`Exercise::drawn`] for the exercise that a document names.
pub fn drawn(document: &Document) -> String {
    exercise(document).drawn()
}
