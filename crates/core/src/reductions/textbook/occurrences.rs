//! A vertex for each literal as it occurs. Two *conflict* if they are in one clause, or are opposite.

use std::ops::Range;

use super::FormulaToPlain;
use crate::colouring::Graph;
use crate::words::grouped;
use crate::{Formula, Lists, Literal, Reduction, TooLarge, limits};

#[derive(Debug)]
pub struct Occurrences {
    plain: FormulaToPlain,
    /// Each vertex's literal.
    pub literals: Vec<Literal>,
    /// Each clause's vertices.
    pub clauses: Vec<Range<u32>>,
    /// Each literal's vertices, in rising order.
    by_literal: Lists,
}

impl Occurrences {
    pub fn new(source: &Formula) -> Result<Self, TooLarge> {
        let plain = FormulaToPlain::new(source)?;
        let (mut literals, mut clauses) = (Vec::new(), Vec::new());
        for clause in &plain.target().clauses {
            let start = literals.len() as u32;
            literals.extend(&clause.literals);
            clauses.push(start..literals.len() as u32);
        }
        let numbered = (0..).zip(&literals).map(|(vertex, &literal)| (code(literal), vertex));
        let by_literal = Lists::grouping(2 * plain.target().names.len(), numbered);
        Ok(Self { plain, literals, clauses, by_literal })
    }

    /// The formula whose literals they are.
    pub fn plain_formula(&self) -> &Formula {
        self.plain.target()
    }

    /// The graph that joins the vertices that conflict.
    pub fn conflicts(&self) -> Result<Graph, TooLarge> {
        let mut graph = self.graph_with_room(self.count_conflicts())?;
        for (vertex, clause_end) in self.vertices() {
            let opposites = self.opposites(vertex, clause_end).iter().copied();
            graph
                .edges
                .extend((vertex + 1..clause_end).chain(opposites).map(|other| [vertex, other]));
        }
        Ok(graph)
    }

    /// The graph that joins those that do not.
    pub fn agreements(&self) -> Result<Graph, TooLarge> {
        let count = self.literals.len() as u32;
        let pairs = u64::from(count) * u64::from(count.saturating_sub(1)) / 2;
        let mut graph = self.graph_with_room(pairs - self.count_conflicts())?;
        for (vertex, mut other) in self.vertices() {
            let mut opposites = self.opposites(vertex, other);
            while other < count {
                // Leaping over a run of opposites keeps the time in step with the edges.
                let run = run_from(opposites, other);
                if run == 0 {
                    graph.edges.push([vertex, other]);
                }
                opposites = &opposites[run..];
                other += run.max(1) as u32;
            }
        }
        Ok(graph)
    }

    /// The first true literal of each clause that has one.
    pub fn picks(&self, assignment: &Vec<bool>) -> Vec<u32> {
        let values = self.plain.forward(assignment);
        let is_true = |vertex: &u32| self.literals[*vertex as usize].value(&values);
        self.clauses.iter().filter_map(|clause| clause.clone().find(is_true)).collect()
    }

    /// Makes the picked literals true. A variable with no pick is false.
    pub fn assignment(&self, picks: &[u32]) -> Vec<bool> {
        let mut values = vec![false; self.plain.target().names.len()];
        for &pick in picks {
            let literal = self.literals[pick as usize];
            values[literal.var.index()] = !literal.negated;
        }
        self.plain.back(&values)
    }

    /// Each vertex, with the first vertex after its clause.
    fn vertices(&self) -> impl Iterator<Item = (u32, u32)> {
        self.clauses.iter().flat_map(|clause| clause.clone().map(|vertex| (vertex, clause.end)))
    }

    /// The vertices opposite to `vertex`, from `start` on.
    fn opposites(&self, vertex: u32, start: u32) -> &[u32] {
        let all = self.by_literal.get(code(!self.literals[vertex as usize]));
        &all[all.partition_point(|&other| other < start)..]
    }

    fn count_conflicts(&self) -> u64 {
        let later = |(vertex, end): (u32, u32)| {
            u64::from(end - vertex - 1) + self.opposites(vertex, end).len() as u64
        };
        self.vertices().map(later).sum()
    }

    fn graph_with_room(&self, edges: u64) -> Result<Graph, TooLarge> {
        if edges > limits::EDGES {
            return Err(TooLarge::new(format!(
                "This graph would have {} edges, and the limit is {}.",
                grouped(edges),
                grouped(limits::EDGES)
            )));
        }
        let edges = Vec::with_capacity(edges as usize);
        Ok(Graph { vertices: self.literals.len() as u32, edges, names: Vec::new() })
    }
}

fn code(literal: Literal) -> u32 {
    2 * literal.var.0 + u32::from(literal.negated)
}

/// How many of these rising numbers count up from `first` with no gap. None is less than `first`.
fn run_from(numbers: &[u32], first: u32) -> usize {
    let (mut known, mut most) = (0, numbers.len());
    while known < most {
        let middle = (known + most) / 2;
        if numbers[middle] == first + middle as u32 {
            known = middle + 1;
        } else {
            most = middle;
        }
    }
    known
}
