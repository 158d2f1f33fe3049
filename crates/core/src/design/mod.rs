//! A design is the reduction with its parts left open. Two lemmas can prove one right for every
//! formula, and a search of all small formulas can refute it. A colouring gadget is judged alike.

pub mod colouring;
mod halves;
mod judge;
mod parts;
mod small_formulas;

pub use judge::{Counterexample, Direction, GadgetCase, SEARCHED, Verdict};
pub use parts::{Design, Edit, LONGEST_CLAUSE, Table};
