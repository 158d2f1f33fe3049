//! The Assignment page: one table of weights, and the problems that can be asked of it.

mod by_hand;
mod hungarian;
mod matching;
mod one_in_four;
mod one_in_two;
mod one_or_two;
mod salesman;
mod sections;
mod settings;
mod table;
mod triples;
mod wording;

pub use by_hand::{BOUND, PICKS, hand_picks, toggle_pick};
pub use sections::{Dials, SECTIONS, Section, story};
pub use settings::{
    Answers, CHEAP, DELTA, FREE_STARS, MAXIMIZE, RULES, SEED, SIZE, TABLE, cheap, delta, goal,
    posed, rules,
};
