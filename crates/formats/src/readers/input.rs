//! The way in for every input: normalise the text, recognise its syntax, and call that reader.

use oit_core::Weights;

use crate::readers::instance::Instance;
use crate::readers::recognise::{Hint, Syntax, recognise};
use crate::readers::{dimacs, foreign, formula, graph, json, matrix_market, typed_matrix, weights};
use crate::text::decode;
use crate::text::diagnostic::{Diagnostic, TextEdit};
use crate::text::normalise::normalise;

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
    let instance = read_in(recognise(&text, hint), &text, hint, &mut warnings)?;
    Ok(Input { instance, warnings })
}

/// Reads a table of weights to minimise. Refuses a text that declares itself something else.
pub fn read_weights(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Weights, Diagnostic> {
    let mut input = read_as(text, Hint::Weights)?;
    let kind = match input.instance {
        Instance::Weights(weights) => {
            warnings.append(&mut input.warnings);
            return Ok(weights);
        }
        Instance::Formula(..) => "a formula",
        Instance::Graph(_) => "a graph",
        Instance::Matrix(_) => "a One-in-Two matrix",
        Instance::Triples(_) => "a set of triples",
    };
    Err(Diagnostic::overall(format!("This is {kind}, not a table of weights.")))
}

#[derive(Debug, PartialEq)]
pub struct Input {
    pub instance: Instance,
    /// What was odd, assumed or skipped.
    pub warnings: Vec<Diagnostic>,
}

fn read_in<'a>(
    syntax: Syntax<'a>,
    text: &'a str,
    hint: Hint,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Instance, Diagnostic> {
    let clauses = |(formula, source)| Instance::Formula(formula, source);
    match syntax {
        Syntax::MatrixMarket => match hint {
            Hint::Anything => matrix_market::read(text, warnings),
            Hint::Weights => matrix_market::read_weights(text, warnings).map(Instance::Weights),
            Hint::Graph => matrix_market::read_graph(text).map(Instance::Graph),
        },
        Syntax::DimacsGraph => graph::dimacs::read(text, warnings).map(Instance::Graph),
        Syntax::Dot => graph::dot::read(text, warnings).map(Instance::Graph),
        Syntax::Adjacency(matrix) => matrix.read(text, warnings).map(Instance::Graph),
        Syntax::Edges(list) => list.read(text, warnings).map(Instance::Graph),
        Syntax::Json => json::read(text, warnings),
        Syntax::Dimacs => dimacs::read(text, warnings).map(clauses),
        Syntax::Lists => formula::read_lists(text, warnings).map(clauses),
        Syntax::Triples(listing) => listing.read(text, warnings).map(Instance::Triples),
        Syntax::Matrix => typed_matrix::read(text, warnings).map(Instance::Matrix),
        Syntax::Table => {
            let weights = weights::read(text, warnings)?;
            if hint != Hint::Weights {
                warnings.extend(doubt_table(text));
            }
            Ok(Instance::Weights(weights))
        }
        Syntax::Spreadsheet => {
            let message = "This is a table of names, and no header says which columns count. Head two \
                of them “source” and “target” for edges, or three “row”, “column” and “layer” for triples.";
            Err(Diagnostic::at(text, 0..0, message))
        }
        Syntax::Formula => formula::read(text, warnings).map(clauses),
    }
}

/// A warning that a table of weights could be an adjacency matrix, or a list of edges.
fn doubt_table(text: &str) -> Option<Diagnostic> {
    /// Past this length, a table is not tried as a graph unless one is asked for.
    const LONGEST: usize = 100_000;
    let graph = match (text.len() <= LONGEST).then(|| recognise(text, Hint::Graph))? {
        Syntax::Adjacency(matrix) => matrix.read(text, &mut Vec::new()).ok()?,
        Syntax::Edges(list) if list.is_pairs() => list.read(text, &mut Vec::new()).ok()?,
        _ => return None,
    };
    let message = "This is read as a table of weights. With --colors, it is read as a graph.";
    let rewritten = TextEdit::new(0..text.len(), graph::write(&graph, ""));
    let doubt = Diagnostic::at(text, 0..0, message).or_read("Read it as a graph", vec![rewritten]);
    (graph.first_loop().is_none() && !graph.edges.is_empty()).then_some(doubt)
}
