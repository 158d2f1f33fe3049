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
mod which_way;

pub use exercise::{Exercise, Kind, Level, on_paper};
use oit_frame::control::{Choice, Labelled, option};

pub const KINDS: &[Kind] = &[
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
];

pub const LEVEL: Choice<Labelled<Level>> = Choice::new(
    "practice.level",
    "Level",
    &[
        option("easy", "Easy", Level::Easy),
        option("medium", "Medium", Level::Medium),
        option("hard", "Hard", Level::Hard),
    ],
);
