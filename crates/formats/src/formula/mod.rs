//! Formula text: read into clauses, printed back, and edited in place.

mod call;
mod combine;
mod doubts;
mod edit;
mod expr;
mod integer_lists;
mod latex;
mod lexer;
mod lower;
mod name;
mod notation;
mod parser;
mod patch;
mod print;
mod reader;
mod signs;
mod token;
mod typeset;
mod variables;

pub use edit::Edit;
pub(crate) use integer_lists::{read_lists, recognise_lists};
pub use print::{print, print_clause};
pub use reader::read;

pub use crate::source::{Piece, Source};
