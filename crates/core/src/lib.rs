//! The mathematics: formulas, gadgets, matrices, both reductions and the implication chain.
//!
//! Indices count from 0 here. Everything a user sees counts from 1.

pub mod bipartite;
pub mod brute;
pub mod chain;
pub mod colouring;
pub mod formula;
pub mod gadget;
pub mod garey_johnson;
pub mod limits;
pub mod lists;
pub mod matrix;
pub mod random;
pub mod reduction;
pub mod refutation;
pub mod triples;
pub mod weights;

pub use formula::{Clause, Formula, Literal, Var};
pub use gadget::{ClauseKind, Gadget};
pub use lists::Lists;
pub use matrix::{Cell, Matching, Matrix};
pub use reduction::{Edge, Origin, Reduction};
pub use triples::{Puzzle, Triple, Triples};
pub use weights::{Problem, Weights};
