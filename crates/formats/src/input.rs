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

/// Whether [`read`] would take the text for weights.
pub fn is_table(text: &str) -> bool {
    let others = [graph::recognise, dimacs::recognise, typed_matrix::recognise];
    !json::recognise(text) && grid::recognise(text) && !others.iter().any(|it| it(text))
}

/// Reads an instance from text whose lines end with LF.
pub fn read(text: &str) -> Result<Input, Diagnostic> {
    decode::refuse_oversize(text.len())?;
    let mut warnings = Vec::new();
    let instance = if json::recognise(text) {
        json::read(text, &mut warnings)?
    } else if graph::recognise(text) {
        Instance::Graph(graph::read(text, &mut warnings)?)
    } else if dimacs::recognise(text) {
        let (formula, source) = dimacs::read(text, &mut warnings)?;
        Instance::Formula(formula, source)
    } else if typed_matrix::recognise(text) {
        Instance::Matrix(typed_matrix::read(text, &mut warnings)?)
    } else if grid::recognise(text) {
        Instance::Weights(weights::read(text, &mut warnings)?)
    } else {
        let (formula, source) = formula::read(text, &mut warnings)?;
        Instance::Formula(formula, source)
    };
    Ok(Input { instance, warnings })
}
