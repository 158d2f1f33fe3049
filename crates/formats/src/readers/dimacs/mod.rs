//! DIMACS CNF as it is found in the wild, and the lines that DIMACS graphs share with it.

mod cnf;
mod header;
mod lines;

pub use cnf::{read, recognise};
pub use header::{Header, header, header_line};
pub use lines::{body, integer, is_comment, words};
