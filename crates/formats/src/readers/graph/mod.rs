//! Graphs to colour: DIMACS, DOT, lists of edges or of neighbours, and adjacency matrices.

mod adjacency;
mod builder;
mod dimacs;
mod dot;
mod edge_list;

use adjacency::Adjacency;
pub(crate) use builder::Builder;
use edge_list::EdgeList;
use oit_core::colouring::Graph;

use crate::readers::typed_triples;
use crate::text::diagnostic::{Diagnostic, TextEdit};

/// What gives away a format that is not read, and its name.
const FOREIGN: [[&str; 2]; 5] = [
    ["<graphml", "GraphML"],
    ["<gexf", "GEXF"],
    ["graph [", "GML"],
    ["*vertices", "Pajek’s format"],
    [">>graph6<<", "graph6"],
];
/// Past this length, a table is not tried as a graph unless one is asked for.
const LONGEST_DOUBTED: usize = 100_000;

/// Whether the text names its format, as DIMACS and DOT do.
pub(crate) fn is_declared(text: &str) -> bool {
    dimacs::recognise(text) || dot::recognise(text) || foreign(text).is_some()
}

/// Whether the text is a list that can only be edges.
pub(crate) fn is_evident(text: &str) -> bool {
    // The first lines settle it, so that a long formula or table is not parsed for nothing.
    let lines = text.lines().filter(|line| !line.trim_start().starts_with('#'));
    let start: String = lines.flat_map(str::chars).take(2_000).collect();
    let is_promising = !start.contains(['|', '&', '∨', '∧', '¬', '!', '~'])
        && (start.contains("--")
            || start.contains(|glyph: char| glyph == '(' || glyph.is_alphabetic()));
    is_promising && EdgeList::find(text).is_some_and(|list| list.is_evident)
}

/// Whether the text can be a graph, given that one is wanted.
pub(crate) fn is_possible(text: &str) -> bool {
    // With a third number, an edge looks like a clause or like a triple.
    let is_other = || {
        crate::readers::dimacs::recognise(text)
            || !text.contains('[') && typed_triples::recognise(text)
    };
    let is_list = |list: EdgeList| list.is_pairs() || !is_other();
    Adjacency::find(text).is_some() || EdgeList::find(text).is_some_and(is_list)
}

pub(crate) fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Graph, Diagnostic> {
    if dimacs::recognise(text) {
        dimacs::read(text, warnings)
    } else if dot::recognise(text) {
        dot::read(text, warnings)
    } else if let Some(name) = foreign(text) {
        Err(Diagnostic::at(
            text,
            0..0,
            format!(
                "This is {name}, which is not read. Save the graph as DOT or as a list of edges."
            ),
        ))
    } else if let Some(matrix) = Adjacency::find(text) {
        matrix.read(text, warnings)
    } else if let Some(list) = EdgeList::find(text) {
        list.read(text, warnings)
    } else {
        Err(Diagnostic::at(
            text,
            0..0,
            "This is no graph. Write an edge on each line, as in “a b”.",
        ))
    }
}

/// A warning that a table of weights could be an adjacency matrix, or a list of edges.
pub(crate) fn doubt_table(text: &str) -> Option<Diagnostic> {
    if text.len() > LONGEST_DOUBTED || Adjacency::find(text).is_none() && !is_pairs(text) {
        return None;
    }
    let graph = read(text, &mut Vec::new())
        .ok()
        .filter(|graph| graph.first_loop().is_none() && !graph.edges.is_empty())?;
    let message = "This is read as a table of weights. With --colors, it is read as a graph.";
    let rewritten = TextEdit::new(0..text.len(), write(&graph, ""));
    Some(Diagnostic::at(text, 0..0, message).or_read("Read it as a graph", vec![rewritten]))
}

/// The graph as text that needs no hint: DOT if its vertices have names, and otherwise DIMACS.
pub fn write(graph: &Graph, replaced: &str) -> String {
    if graph.names.is_empty() { dimacs::write(graph, replaced) } else { dot::write(graph) }
}

fn is_pairs(text: &str) -> bool {
    EdgeList::find(text).is_some_and(|list| list.is_pairs())
}

fn foreign(text: &str) -> Option<&'static str> {
    let start: String = text.trim_start().chars().take(400).collect();
    let start = start.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    let is_marked = |mark: &str| {
        start.starts_with(mark)
            || start.starts_with("<?xml") && start.contains(mark)
            || start.starts_with("creator ") && start.contains(mark)
    };
    FOREIGN.into_iter().find(|[mark, _]| is_marked(mark)).map(|[_, name]| name)
}
