//! Collects a graph's vertices and edges, within the limits.

use std::borrow::Cow;
use std::collections::HashSet;

use oit_core::colouring::Graph;
use oit_core::limits;

use crate::readers::names::Names;
use crate::text::diagnostic::{Diagnostic, over_limit};
use crate::text::records::unescaped;

/// Vertices are given either all by number or all by name.
pub struct Builder<'a> {
    text: &'a str,
    graph: Graph,
    seen: HashSet<[u32; 2]>,
    names: Names<'a>,
}

impl<'a> Builder<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, graph: Graph::default(), seen: HashSet::new(), names: Names::default() }
    }

    /// Makes sure of this many vertices. `cause` is the part of the text to blame for too many.
    pub fn reserve(&mut self, vertices: u32, cause: &str) -> Result<(), Diagnostic> {
        self.graph.vertices = self.graph.vertices.max(vertices);
        if vertices as usize > limits::VARIABLES || 2 * self.seen.len() > limits::LITERALS {
            let limit = over_limit("variables or literal occurrences", limits::LITERALS);
            return Err(Diagnostic::on(self.text, cause, limit));
        }
        Ok(())
    }

    /// Adds an edge between vertices numbered from 0, unless it is there already.
    pub fn join(&mut self, mut ends: [u32; 2], cause: &str) -> Result<(), Diagnostic> {
        ends.sort_unstable();
        self.reserve(ends[1].saturating_add(1), cause)?;
        if self.seen.insert(ends) {
            self.graph.edges.push(ends);
        }
        Ok(())
    }

    /// The number of the vertex with this name, which is added if it is new.
    pub fn vertex(&mut self, name: Cow<'a, str>, cause: &str) -> Result<u32, Diagnostic> {
        let vertex = self.names.number(name);
        self.reserve(vertex + 1, cause).map(|()| vertex)
    }

    /// As [`Self::vertex`], for a cell of the text.
    pub fn cell(&mut self, cell: &'a str) -> Result<u32, Diagnostic> {
        self.vertex(unescaped(cell), cell)
    }

    pub fn edge(&mut self, from: &'a str, to: &'a str) -> Result<(), Diagnostic> {
        let ends = [self.cell(from)?, self.cell(to)?];
        self.join(ends, from)
    }

    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// Names keep the order in which they came. If all are whole numbers, they are sorted instead.
    pub fn finish(self) -> Graph {
        let mut graph = self.graph;
        let names = self.names.in_order();
        let number =
            |name: &Cow<str>| name.parse::<u64>().ok().filter(|number| number.to_string() == *name);
        let Some(numbers) = names.iter().map(number).collect::<Option<Vec<u64>>>() else {
            graph.names = names.iter().map(|name| name.to_string()).collect();
            return graph;
        };
        if numbers.is_empty() {
            return graph;
        }
        let mut sorted = numbers.clone();
        sorted.sort_unstable();
        for ends in &mut graph.edges {
            *ends = ends
                .map(|end| sorted.partition_point(|&other| other < numbers[end as usize]) as u32);
            ends.sort_unstable();
        }
        if !sorted.iter().copied().eq(1..=sorted.len() as u64) {
            graph.names = sorted.iter().map(u64::to_string).collect();
        }
        graph
    }
}
