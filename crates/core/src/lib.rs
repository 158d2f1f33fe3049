//! The mathematics: problems, the reductions between them, and the families of clauses.
//!
//! Indices count from 0 here. Everything a user sees counts from 1.

pub mod bipartite;
pub mod bits;
pub mod brute;
pub mod chain;
pub mod circuit;
pub mod colouring;
pub mod design;
pub mod dictionary;
pub mod families;
mod formula;
mod gadget;
pub mod garey_johnson;
pub mod limits;
mod lists;
mod literal;
pub mod matrix;
mod problem;
pub mod random;
pub mod reductions;
pub mod refutation;
pub mod rules;
mod triples;
pub mod truth_table;
pub mod unicode;
pub mod weights;
pub mod words;

pub use families::{ClauseKind, Family};
pub use formula::{Clause, Formula};
pub use gadget::Gadget;
pub use lists::Lists;
pub use literal::{Literal, Var};
pub use matrix::{Cell, Matching, Matrix};
pub use problem::{Certificate, Problem, Reduction, TooLarge};
pub use reductions::{Edge, FormulaToMatrix, Origin};
pub use triples::{Puzzle, Triple, Triples};
pub use weights::{Variant, Weights};
