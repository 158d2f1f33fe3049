//! Graphs to colour: DIMACS, DOT, lists of edges or of neighbours, and adjacency matrices.

mod adjacency;
mod builder;
pub(crate) mod dimacs;
pub(crate) mod dot;
mod edge_list;

pub(crate) use adjacency::Adjacency;
pub(crate) use builder::Builder;
pub(crate) use edge_list::EdgeList;
use oit_core::colouring::Graph;

/// The graph as text that needs no hint: DOT if its vertices have names, and otherwise DIMACS.
pub fn write(graph: &Graph, replaced: &str) -> String {
    if graph.names.is_empty() { dimacs::write(graph, replaced) } else { dot::write(graph) }
}
