//! The reductions, a file for each: colouring → formula → matrix → triples → subset sum → partition.
//! The textbook's branch off from the formula.

mod colouring_to_formula;
mod formula_to_matrix;
mod matrix_to_triples;
pub mod subset_sum;
pub mod textbook;

pub use colouring_to_formula::ColouringToFormula;
pub use formula_to_matrix::{Edge, FormulaToMatrix, Origin};
pub use matrix_to_triples::MatrixToTriples;
