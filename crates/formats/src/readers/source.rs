//! The way back from a formula to its text, for highlights and for edits.

use oit_core::Var;

use crate::text::diagnostic::Span;

/// Where a formula's parts stand in its text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Source {
    /// For each clause, the constraint that it came from.
    pub clauses: Vec<Span>,
    /// For each edge, its literal.
    pub edges: Vec<Span>,
    /// The plain clauses that the reader made, which the text does not write as such. In rising order.
    pub derived: Vec<usize>,
    /// The start of the formula as it was understood. Empty for DIMACS.
    pub typeset: Vec<Piece>,
    /// Absent for DIMACS, which is rewritten as formula text when it is edited.
    pub(crate) spelling: Option<Box<Spelling>>,
}

impl Source {
    pub fn is_formula_text(&self) -> bool {
        self.spelling.is_some()
    }
}

/// A part of a typeset formula.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Var(Var),
    Signs(String),
}

/// What an edit needs in order to write as the user does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Spelling {
    pub names: Vec<Occurrence>,
    /// Each `vars(…)`.
    pub declarations: Vec<Span>,
    /// Each "and" between two constraints.
    pub joints: Vec<Span>,
    pub comments: Vec<Span>,
    pub not: Option<Span>,
    pub or: Option<Span>,
    /// The brackets of the first clause that is written as a set.
    pub set: Option<[Span; 2]>,
}

/// A variable's name at one place in the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Occurrence {
    pub var: Var,
    pub span: Span,
    pub is_barred: bool,
}
