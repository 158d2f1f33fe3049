//! The textbook's reductions from a formula to problems on graphs, which are not in the paper. They
//! have its plan: a part that holds values, a gadget for each clause, and nothing else shared.

mod occurrences;
mod plain_clauses;
mod problems;
mod to_colouring;
mod to_vertex_sets;

pub use occurrences::Occurrences;
pub use plain_clauses::FormulaToPlain;
pub use problems::{Clique, IndependentSet, VertexCover};
pub use to_colouring::FormulaToColouring;
pub use to_vertex_sets::{FormulaToClique, FormulaToIndependentSet, FormulaToVertexCover};
