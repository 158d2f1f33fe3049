//! Graph colouring.

use crate::problem::Problem;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Graph {
    pub vertices: u32,
    /// Each with its lower end first, and none twice.
    pub edges: Vec<[u32; 2]>,
    /// One for each vertex, or none if they are just numbered from 1.
    pub names: Vec<String>,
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
    /// What the user calls a vertex.
    pub fn name(&self, vertex: u32) -> String {
        self.names.get(vertex as usize).cloned().unwrap_or_else(|| (vertex + 1).to_string())
    }

    /// Adds a vertex with no edges. Among named ones, it gets the next free number as its name.
    pub fn add_vertex(&mut self) {
        if !self.names.is_empty() {
            let highest = self.names.iter().filter_map(|name| name.parse::<u64>().ok()).max();
            let next = highest.map_or(1, |highest| u128::from(highest) + 1);
            let free =
                (next..).map(|number| number.to_string()).find(|name| !self.names.contains(name));
            self.names.extend(free);
        }
        self.vertices += 1;
    }

    /// Removes a vertex and its edges. Those after it move up by one, and keep any names.
    pub fn remove_vertex(&mut self, gone: u32) {
        self.edges.retain(|ends| !ends.contains(&gone));
        for end in self.edges.iter_mut().flatten() {
            *end -= u32::from(*end > gone);
        }
        if !self.names.is_empty() {
            self.names.remove(gone as usize);
        }
        self.vertices -= 1;
    }

    pub fn joins(&self, one: u32, other: u32) -> bool {
        self.edges.contains(&[one.min(other), one.max(other)])
    }

    /// The vertices that are not in `set`. Both lists are in rising order.
    pub fn others(&self, set: &[u32]) -> Vec<u32> {
        (0..self.vertices).filter(|vertex| set.binary_search(vertex).is_err()).collect()
    }

    /// A vertex that has an edge to itself.
    pub fn first_loop(&self) -> Option<u32> {
        self.edges.iter().find(|[from, to]| from == to).map(|ends| ends[0])
    }
}
