//! The way back from a formula to its text, for highlights and for edits.

use oit_core::Var;

use crate::Span;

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
    pub(crate) spelling: Option<Spelling>,
}

impl Source {
    pub fn is_formula_text(&self) -> bool {
        self.spelling.is_some()
    }
}

/// What an edit needs in order to write as the user does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Spelling {
    /// Every occurrence of a name.
    pub names: Vec<(Var, Span)>,
    /// Each `vars(…)`.
    pub declarations: Vec<Span>,
    /// Each "and" between two constraints.
    pub joints: Vec<Span>,
    pub not: Option<Span>,
    pub or: Option<Span>,
}
