//! The way in for every input: normalise the text, recognise its syntax, and call that reader.

use crate::diagnostic::Diagnostic;
use crate::document::Document;
use crate::instance::Instance;
use crate::normalise::normalise;
use crate::{decode, dimacs, foreign, formula, graph, grid, json, link, typed_matrix, weights};

/// Reads an instance of any kind from text whose lines end with LF.
pub fn read(text: &str) -> Result<Input, Diagnostic> {
    read_as(text, Hint::Anything)
}

/// As [`read`], when the user has said what they expect.
pub fn read_as(text: &str, hint: Hint) -> Result<Input, Diagnostic> {
    decode::refuse_oversize(text.len())?;
    let mut warnings = Vec::new();
    let text = normalise(text, &mut warnings);
    foreign::refuse(&text)?;
    let instance = Syntax::recognise(&text, hint).read(&text, &mut warnings)?;
    Ok(Input { instance, warnings })
}

/// The document that a link or a saved file holds, or else a new one with `text` as its input.
pub fn open(text: &str) -> Result<Document, Diagnostic> {
    let plain = normalise(text, &mut Vec::new());
    if let Some(document) = link::recognise(&plain) {
        document
    } else if json::recognise(&plain) && plain.contains("\"one-in-two\"") {
        Document::from_json(&plain)
    } else {
        Ok(Document::of(text))
    }
}

#[derive(Debug, PartialEq)]
pub struct Input {
    pub instance: Instance,
    /// What was odd, assumed or skipped.
    pub warnings: Vec<Diagnostic>,
}

/// What the user expects, which settles a text that could be several things.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hint {
    Anything,
    /// From `--problem`, or the Assignment page.
    Weights,
    /// From a number of colours.
    Graph,
}

/// Which reader a text is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Json,
    Graph,
    Dimacs,
    /// Clauses as lists of integers.
    Lists,
    Matrix,
    Table,
    Formula,
}

impl Syntax {
    /// The syntax that [`read`] takes `text` to have.
    pub fn of(text: &str) -> Self {
        Self::recognise(&normalise(text, &mut Vec::new()), Hint::Anything)
    }

    /// The first that fits wins, so the more particular come first.
    fn recognise(text: &str, hint: Hint) -> Self {
        match hint {
            Hint::Weights => Self::Table,
            _ if json::recognise(text) => Self::Json,
            _ if graph::recognise(text) => Self::Graph,
            _ if dimacs::recognise(text) => Self::Dimacs,
            _ if formula::recognise_lists(text) => Self::Lists,
            _ if typed_matrix::recognise(text) => Self::Matrix,
            _ if grid::recognise(text) => Self::Table,
            _ => Self::Formula,
        }
    }

    fn read(self, text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Instance, Diagnostic> {
        let clauses = |(formula, source)| Instance::Formula(formula, source);
        match self {
            Self::Json => json::read(text, warnings),
            Self::Graph => graph::read(text, warnings).map(Instance::Graph),
            Self::Dimacs => dimacs::read(text, warnings).map(clauses),
            Self::Lists => formula::read_lists(text, warnings).map(clauses),
            Self::Matrix => typed_matrix::read(text, warnings).map(Instance::Matrix),
            Self::Table => weights::read(text, warnings).map(Instance::Weights),
            Self::Formula => formula::read(text, warnings).map(clauses),
        }
    }
}
