//! The way in for every input: normalise the text, recognise its syntax, and call that reader.

use oit_core::Weights;

use crate::readers::instance::Instance;
use crate::readers::{
    dimacs, foreign, formula, graph, json, matrix_market, table, typed_matrix, typed_triples,
    weights,
};
use crate::text::decode;
use crate::text::diagnostic::Diagnostic;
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
    let instance = Syntax::recognise(&text, hint).read(&text, hint, &mut warnings)?;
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
    MatrixMarket,
    Json,
    Graph,
    Dimacs,
    /// Clauses as lists of integers.
    Lists,
    Matrix,
    Triples,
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
            _ if matrix_market::recognise(text) => Self::MatrixMarket,
            _ if graph::is_declared(text) => Self::Graph,
            Hint::Weights if !declares_another_kind(text) => Self::Table,
            Hint::Graph if graph::is_possible(text) => Self::Graph,
            _ if json::recognise(text) => Self::Json,
            _ if dimacs::recognise(text) => Self::Dimacs,
            _ if formula::recognise_lists(text) => Self::Lists,
            _ if typed_matrix::recognise(text) => Self::Matrix,
            _ if graph::is_evident(text) => Self::Graph,
            _ if typed_triples::recognise(text) => Self::Triples,
            _ if table::recognise(text) => Self::Table,
            _ => Self::Formula,
        }
    }

    fn read(
        self,
        text: &str,
        hint: Hint,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Instance, Diagnostic> {
        let clauses = |(formula, source)| Instance::Formula(formula, source);
        match self {
            Self::MatrixMarket => match hint {
                Hint::Anything => matrix_market::read(text, warnings),
                Hint::Weights => matrix_market::read_weights(text, warnings).map(Instance::Weights),
                Hint::Graph => matrix_market::read_graph(text).map(Instance::Graph),
            },
            Self::Json => json::read(text, warnings),
            Self::Graph => graph::read(text, warnings).map(Instance::Graph),
            Self::Dimacs => dimacs::read(text, warnings).map(clauses),
            Self::Lists => formula::read_lists(text, warnings).map(clauses),
            Self::Triples => typed_triples::read(text, warnings).map(Instance::Triples),
            Self::Matrix => typed_matrix::read(text, warnings).map(Instance::Matrix),
            Self::Table => {
                let weights = weights::read(text, warnings)?;
                if hint != Hint::Weights {
                    warnings.extend(graph::doubt_table(text));
                }
                Ok(Instance::Weights(weights))
            }
            Self::Formula => formula::read(text, warnings).map(clauses),
        }
    }
}

/// Whether a header or a field says that the text is no table, though it has rows of numbers.
fn declares_another_kind(text: &str) -> bool {
    dimacs::header_line(text, &["cnf"]).is_some()
        || json::recognise(text) && (text.contains("\"ones\"") || text.contains("\"triples\""))
}
