//! Tells what a text is. Each reader says only whether the text looks like its own, and the order in
//! which they are asked is all here.

use crate::readers::columns::{Columns, ELEMENTS, ENDS};
use crate::readers::graph::{self, Adjacency, EdgeList};
use crate::readers::typed_triples::Listing;
use crate::readers::{dimacs, formula, json, matrix_market, table, typed_matrix};
use crate::text::normalise::normalise;

/// What the user expects, which settles a text that could be several things.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hint {
    Anything,
    /// From `--problem`, or the Assignment page.
    Weights,
    /// From a number of colours.
    Graph,
}

/// Which reader a text is for, with whatever had to be parsed to find that out.
pub(crate) enum Syntax<'a> {
    MatrixMarket,
    DimacsGraph,
    Dot,
    Adjacency(Adjacency<'a>),
    Edges(EdgeList<'a>),
    Json,
    Dimacs,
    /// Clauses as lists of integers.
    Lists,
    Matrix,
    Triples(Listing<'a>),
    Table,
    /// More columns of names than edges or triples have, and no header to say which count.
    Spreadsheet,
    Formula,
}

/// Whether the text is read as weights when nothing else is asked for.
pub fn is_table(text: &str) -> bool {
    matches!(recognise(&normalise(text, &mut Vec::new()), Hint::Anything), Syntax::Table)
}

/// Whether the text is read as DIMACS clauses when nothing else is asked for.
pub fn is_dimacs(text: &str) -> bool {
    matches!(recognise(&normalise(text, &mut Vec::new()), Hint::Anything), Syntax::Dimacs)
}

/// The first step that knows the text wins.
pub(crate) fn recognise(text: &str, hint: Hint) -> Syntax<'_> {
    by_first_line(text)
        .or_else(|| (hint == Hint::Weights && !declares_no_table(text)).then_some(Syntax::Table))
        .or_else(|| by_header(text, hint))
        .or_else(|| if hint == Hint::Graph { as_graph(text) } else { None })
        .or_else(|| by_look(text))
        .or_else(|| by_rows(text))
        .or_else(|| as_spreadsheet(text))
        .unwrap_or(Syntax::Formula)
}

/// Formats that say what they are.
fn by_first_line(text: &str) -> Option<Syntax<'_>> {
    Some(match text {
        _ if matrix_market::recognise(text) => Syntax::MatrixMarket,
        _ if graph::dimacs::recognise(text) => Syntax::DimacsGraph,
        _ if graph::dot::recognise(text) => Syntax::Dot,
        _ => return None,
    })
}

/// Whether a header or a field says that the text is no table, though it has rows of numbers.
fn declares_no_table(text: &str) -> bool {
    dimacs::header_line(text, &["cnf"]).is_some()
        || json::recognise(text) && (text.contains("\"ones\"") || text.contains("\"triples\""))
}

/// A header that names its columns decides which they are, whatever is in them.
fn by_header(text: &str, hint: Hint) -> Option<Syntax<'_>> {
    if dimacs::header_line(text, &["cnf"]).is_some() {
        None
    } else if let Some(columns) = Columns::named(text, &ELEMENTS) {
        Some(Syntax::Triples(Listing::in_columns(columns)))
    } else {
        let columns = Columns::named(text, &ENDS)?;
        let is_weights = columns.has_weights && hint != Hint::Graph;
        Some(if is_weights { Syntax::Table } else { Syntax::Edges(EdgeList::in_columns(columns)) })
    }
}

/// Whatever can be a graph, given that one is wanted.
fn as_graph(text: &str) -> Option<Syntax<'_>> {
    if let Some(matrix) = Adjacency::find(text) {
        return Some(Syntax::Adjacency(matrix));
    }
    // With a third number, an edge looks like a clause or like a triple.
    let is_other =
        || dimacs::recognise(text) || !text.contains('[') && Listing::find(text).is_some();
    let list = edge_columns(text).map(EdgeList::in_columns).or_else(|| EdgeList::find(text))?;
    (list.is_pairs() || !is_other()).then_some(Syntax::Edges(list))
}

/// Columns of ends that the notations for typed edges would misread or refuse.
fn edge_columns(text: &str) -> Option<Columns<'_>> {
    let columns =
        Columns::even(text).filter(|columns| columns.is_labelled || !columns.is_spaced)?;
    let is_edges = columns.width() == 2 || columns.width() == 3 && columns.is_numeric(2);
    (is_edges && EdgeList::needs_columns(&columns)).then_some(columns)
}

/// The more particular come first.
fn by_look(text: &str) -> Option<Syntax<'_>> {
    Some(match text {
        _ if json::recognise(text) => Syntax::Json,
        _ if dimacs::recognise(text) => Syntax::Dimacs,
        _ if formula::recognise_lists(text) => Syntax::Lists,
        _ if typed_matrix::recognise(text) => Syntax::Matrix,
        _ => return None,
    })
}

/// Rows of names or of numbers that no formula would be written as.
fn by_rows(text: &str) -> Option<Syntax<'_>> {
    let is_table = table::recognise(text);
    let columns = if is_table { None } else { Columns::even(text) };
    // A formula would take what follows # or % for a comment.
    let has_comment_sign =
        |columns: &Columns| columns.cells().any(|cell| cell.contains(['#', '%']));
    let is_saved = |columns: &Columns| {
        columns.is_labelled
            || !columns.is_spaced && (has_comment_sign(columns) || columns.has_numbers())
    };
    (columns.filter(is_saved).map(by_width))
        .or_else(|| EdgeList::evident(text).map(Syntax::Edges))
        .or_else(|| Listing::find(text).map(Syntax::Triples))
        .or(is_table.then_some(Syntax::Table))
}

/// Even columns that are no formula are a spreadsheet's, with names such as C++.
fn as_spreadsheet(text: &str) -> Option<Syntax<'_>> {
    let columns = Columns::even(text)?;
    formula::read(text, &mut Vec::new()).is_err().then(|| by_width(columns))
}

fn by_width(columns: Columns<'_>) -> Syntax<'_> {
    match columns.width() {
        2 => Syntax::Edges(EdgeList::in_columns(columns)),
        width if (1..width).any(|index| columns.is_numeric(index)) => Syntax::Table,
        3 => Syntax::Triples(Listing::in_columns(columns)),
        _ if columns.is_spaced => Syntax::Formula,
        _ => Syntax::Spreadsheet,
    }
}
