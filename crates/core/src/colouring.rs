//! Graph colouring as clauses (paper, §4): a vertex's colour is a binary number.

use crate::formula::bits_of;
use crate::{Clause, ClauseKind, Formula, Literal, Var};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Graph {
    pub vertices: u32,
    /// Each with its lower end first, and none twice.
    pub edges: Vec<[u32; 2]>,
}

/// How many bits a colour takes. One colour still takes a bit, which a threshold pins to 0.
pub fn width(colours: u32) -> u32 {
    (colours.max(2) - 1).ilog2() + 1
}

impl Graph {
    /// One distinct clause per edge, then a threshold per vertex if some numbers are no colour.
    pub fn to_formula(&self, colours: u32) -> Formula {
        let width = width(colours);
        let bits = |vertex: u32| -> Vec<Literal> {
            (0..width).map(|bit| Var(vertex * width + bit).positive()).collect()
        };
        let differ = |ends: &[u32; 2]| Clause {
            kind: ClauseKind::Distinct,
            literals: ends.map(bits).concat(),
        };
        let mut clauses: Vec<Clause> = self.edges.iter().map(differ).collect();
        if u64::from(colours) != 1 << width {
            let kind = ClauseKind::Threshold(bits_of((colours - 1).into(), width as usize));
            let bound = |vertex| Clause { kind: kind.clone(), literals: bits(vertex) };
            clauses.extend((0..self.vertices).map(bound));
        }
        let names =
            (1..=self.vertices).flat_map(|it| (1..=width).map(move |bit| format!("v{it}b{bit}")));
        Formula { names: names.collect(), clauses }
    }

    /// How many literals [`Self::to_formula`] makes, at most.
    pub fn count_literals(&self, colours: u32) -> u64 {
        u64::from(width(colours)) * (2 * self.edges.len() as u64 + u64::from(self.vertices))
    }

    pub fn first_loop(&self) -> Option<u32> {
        self.edges.iter().find(|[from, to]| from == to).map(|ends| ends[0])
    }
}

/// Each vertex's colour, from 0, under an assignment to [`Graph::to_formula`].
pub fn colours_of(assignment: &[bool], colours: u32) -> Vec<u32> {
    let numbers = assignment.chunks(width(colours) as usize).map(crate::formula::number_of);
    numbers.map(|number| number as u32).collect()
}
