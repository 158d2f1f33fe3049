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
use oit_core::{Formula, Var};
pub use print::{call_parts, print, print_clause};

use crate::{Diagnostic, Span};

/// Where a formula's parts stand in its text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Source {
    /// For each clause, the constraint that it came from.
    pub clauses: Vec<Span>,
    /// For each edge, its literal.
    pub edges: Vec<Span>,
    /// The plain clauses that splitting made, which the text does not write as such. In rising order.
    pub derived: Vec<usize>,
    /// Absent for DIMACS, which is rewritten as formula text when it is edited.
    spelling: Option<Spelling>,
}

impl Source {
    pub fn is_formula_text(&self) -> bool {
        self.spelling.is_some()
    }
}

/// What an edit needs in order to write as the user does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Spelling {
    /// Every occurrence of a name.
    names: Vec<(Var, Span)>,
    /// Each `vars(…)`.
    declarations: Vec<Span>,
    /// Each "and" between two constraints.
    joints: Vec<Span>,
    not: Option<Span>,
    or: Option<Span>,
}

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<(Formula, Source), Diagnostic> {
    let mut parser = parser::Parser::new(text)?;
    let mut lowering = lower::Lowering::default();
    while let Some(line) = parser.line()? {
        lowering.constraints(line, &mut parser)?;
    }
    Ok(lowering.finish(parser, warnings))
}
