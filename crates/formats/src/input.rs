//! Tells the kind of an input from its content, and hands it to the right reader.

use oit_core::colouring::Graph;
use oit_core::{Formula, Matrix, Triples, Weights};

use crate::formula::Source;
use crate::{
    Diagnostic, Document, decode, dimacs, formula, graph, grid, json, link, typed_matrix, weights,
};

#[derive(Debug, PartialEq)]
pub struct Input {
    pub instance: Instance,
    /// What was odd, assumed or skipped.
    pub warnings: Vec<Diagnostic>,
}

#[derive(Debug, PartialEq)]
pub enum Instance {
    Formula(Formula, Source),
    Graph(Graph),
    Matrix(Matrix),
    Triples(Triples),
    Weights(Weights),
}

/// The document that a link or a saved file holds, or else a new one with `text` as its input.
pub fn open(text: &str) -> Result<Document, Diagnostic> {
    if let Some(document) = link::recognise(text) {
        document
    } else if json::recognise(text) && text.contains("\"one-in-two\"") {
        Document::from_json(text)
    } else {
        Ok(Document::of(text))
    }
}

/// Which reader a text is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Json,
    Graph,
    Dimacs,
    Matrix,
    Table,
    Formula,
}

impl Syntax {
    pub fn of(text: &str) -> Self {
        match text {
            _ if json::recognise(text) => Self::Json,
            _ if graph::recognise(text) => Self::Graph,
            _ if dimacs::recognise(text) => Self::Dimacs,
            _ if typed_matrix::recognise(text) => Self::Matrix,
            _ if grid::recognise(text) => Self::Table,
            _ => Self::Formula,
        }
    }
}

/// Reads an instance from text whose lines end with LF.
pub fn read(text: &str) -> Result<Input, Diagnostic> {
    decode::refuse_oversize(text.len())?;
    let mut warnings = Vec::new();
    let clauses = |(formula, source)| Instance::Formula(formula, source);
    let instance = match Syntax::of(text) {
        Syntax::Json => json::read(text, &mut warnings)?,
        Syntax::Graph => Instance::Graph(graph::read(text, &mut warnings)?),
        Syntax::Dimacs => clauses(dimacs::read(text, &mut warnings)?),
        Syntax::Matrix => Instance::Matrix(typed_matrix::read(text, &mut warnings)?),
        Syntax::Table => Instance::Weights(weights::read(text, &mut warnings)?),
        Syntax::Formula => clauses(formula::read(text, &mut warnings)?),
    };
    Ok(Input { instance, warnings })
}
