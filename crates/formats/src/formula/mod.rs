//! Formula text: read into clauses, printed back, and edited in place.

mod call;
mod edit;
mod lexer;
mod lower;
mod name;
mod parser;
mod patch;
mod print;

pub use edit::Edit;
pub use name::canonical_name;
use oit_core::Formula;
pub use print::{print, print_clause};

use crate::Diagnostic;
pub use crate::source::Source;
use crate::source::Spelling;

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<(Formula, Source), Diagnostic> {
    let mut parser = parser::Parser::new(text)?;
    let mut lowering = lower::Lowering::default();
    while let Some(line) = parser.line()? {
        lowering.constraints(line, &mut parser)?;
    }
    Ok(lowering.finish(parser, warnings))
}
