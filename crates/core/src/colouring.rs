//! Graph colouring.

use crate::problem::Problem;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Graph {
    pub vertices: u32,
    /// Each with its lower end first, and none twice.
    pub edges: Vec<[u32; 2]>,
}

/// Can the graph's vertices take this many colours, with no edge between two of one colour?
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Colouring {
    pub graph: Graph,
    /// At least 1.
    pub colours: u32,
}

impl Problem for Colouring {
    /// Each vertex's colour, from 0.
    type Certificate = Vec<u32>;
}

impl Graph {
    /// A vertex that has an edge to itself.
    pub fn first_loop(&self) -> Option<u32> {
        self.edges.iter().find(|[from, to]| from == to).map(|ends| ends[0])
    }
}
