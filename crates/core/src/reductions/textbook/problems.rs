//! Three problems that ask for exactly `k` vertices of a graph. A certificate lists them in rising order.

use crate::Problem;
use crate::brute::Exhaustive;
use crate::colouring::Graph;

/// No two may be joined.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IndependentSet {
    pub graph: Graph,
    pub k: u32,
}

/// Every edge must have an end among them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VertexCover {
    pub graph: Graph,
    pub k: u32,
}

/// Every two must be joined.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clique {
    pub graph: Graph,
    pub k: u32,
}

impl Problem for IndependentSet {
    type Certificate = Vec<u32>;
}

impl Problem for VertexCover {
    type Certificate = Vec<u32>;
}

impl Problem for Clique {
    type Certificate = Vec<u32>;
}

impl Exhaustive for IndependentSet {
    fn certificates(&self) -> Vec<Vec<u32>> {
        sets(&self.graph, self.k, &|one, other| !self.graph.joins(one, other))
    }
}

impl Exhaustive for VertexCover {
    fn certificates(&self) -> Vec<Vec<u32>> {
        let Self { graph, k } = self;
        let Some(spare) = graph.vertices.checked_sub(*k) else { return Vec::new() };
        let left_out = sets(graph, spare, &|one, other| !graph.joins(one, other));
        left_out.iter().map(|set| graph.others(set)).collect()
    }
}

impl Exhaustive for Clique {
    fn certificates(&self) -> Vec<Vec<u32>> {
        sets(&self.graph, self.k, &|one, other| self.graph.joins(one, other))
    }
}

/// Every `size` vertices of which each two get on.
fn sets(graph: &Graph, size: u32, get_on: &dyn Fn(u32, u32) -> bool) -> Vec<Vec<u32>> {
    let mut sets = vec![Vec::new()];
    for _ in 0..size {
        let mut longer = Vec::new();
        for set in sets {
            for next in set.last().map_or(0, |last| last + 1)..graph.vertices {
                if set.iter().all(|&member| get_on(member, next)) {
                    longer.push([&set[..], &[next]].concat());
                }
            }
        }
        sets = longer;
    }
    sets
}
