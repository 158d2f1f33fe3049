//! Formula text: read into clauses in any notation, and printed back.

mod call;
mod combine;
mod doubts;
mod expr;
mod integer_lists;
mod latex;
mod lexer;
mod lower;
mod name;
mod notation;
mod parser;
mod print;
mod reader;
mod signs;
mod token;
mod typeset;
mod variables;

pub(crate) use integer_lists::{read_lists, recognise_lists};
pub(crate) use print::{declaration, spelt_clause};
pub use print::{print, print_clause};
pub use reader::read;

pub use crate::readers::source::{Piece, Source};
