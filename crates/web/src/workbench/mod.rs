//! The workbench: one instance as text, graph, matrix and triples, with one selection across them.

mod answer;
mod downloads;
mod editing;
mod graph;
mod inspector;
mod matrix;
mod page;
mod picks;
mod result;
mod selection;
mod text;
mod triples;

pub use page::Workbench;
