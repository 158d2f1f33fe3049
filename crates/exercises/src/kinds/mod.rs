//! Seeded exercises that check themselves.
//!
//! Links name an exercise by its kind, level and set, so what those draw must never change.

mod break_design;
mod build_gadget;
mod carry_to_triples;
mod clicking;
mod colouring;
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

/// Kinds that homework can ask for by name. They are in no Practice set, and in no default.
pub const HOMEWORK_ONLY: &[Kind] = &[colouring::DESIGN, colouring::BREAK];

/// Every kind that differs by student, and so can be homework.
pub fn for_homework() -> impl Iterator<Item = &'static Kind> {
    KINDS.iter().chain(HOMEWORK_ONLY).filter(|kind| kind.draw_varied.is_some())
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
