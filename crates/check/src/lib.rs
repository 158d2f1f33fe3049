//! Checks answers against the instance itself. Nothing here is shared with the solvers.

mod clauses;
mod known;
mod rejection;
mod replay;
mod solutions;
mod weighted;

pub use rejection::Rejection;
pub use replay::{matrix_refutation, triples_refutation};
pub use solutions::{cover, matching};
pub use weighted::{prices, weighted};
