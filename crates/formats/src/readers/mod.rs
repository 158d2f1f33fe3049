//! The readers of instances: a file or a folder for each notation. `input` is the way in.

mod brackets;
mod columns;
pub(crate) mod dimacs;
mod foreign;
pub mod formula;
pub mod graph;
pub(crate) mod input;
pub(crate) mod instance;
pub(crate) mod json;
mod matrix_market;
mod names;
pub(crate) mod recognise;
pub(crate) mod source;
pub(crate) mod table;
mod typed_matrix;
mod typed_triples;
pub mod weights;
mod words;
