//! The workbench: one instance as text, graph, matrix and triples, with one selection across them.

mod answer;
mod answer_marks;
mod answer_menu;
mod backdrop;
mod downloads;
mod editing;
mod focus;
mod graph;
mod inspector;
mod matrix;
mod page;
mod picks;
mod plot;
mod reading;
mod result;
mod selection;
mod text;
mod triples;
mod verdict;

pub use answer::job;
pub use page::Workbench;
