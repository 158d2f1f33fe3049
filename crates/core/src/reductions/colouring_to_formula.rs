//! Graph colouring to clauses (paper, §4): a vertex's colour is a binary number.

use crate::bits::{bits_of, number_of};
use crate::colouring::Colouring;
use crate::families::{Distinct, Threshold};
use crate::formula::{Clause, Formula};
use crate::limits;
use crate::literal::{Literal, Var};
use crate::problem::{Reduction, TooLarge};
use crate::words::grouped;

#[derive(Debug)]
pub struct ColouringToFormula {
    formula: Formula,
    /// How many bits a colour takes.
    width: usize,
}

impl Reduction for ColouringToFormula {
    type From = Colouring;
    type To = Formula;

    /// One distinct clause per edge, then a threshold per vertex if some numbers are no colour.
    fn new(Colouring { graph, colours }: &Colouring) -> Result<Self, TooLarge> {
        // One colour still takes a bit, which a threshold pins to 0.
        let width = (*colours.max(&2) - 1).ilog2() + 1;
        let literals =
            u64::from(width) * (2 * graph.edges.len() as u64 + u64::from(graph.vertices));
        if literals > limits::LITERALS as u64 {
            return Err(TooLarge::new(format!(
                "With {colours} colours, this graph passes the limit of {} literal occurrences.",
                grouped(limits::LITERALS)
            )));
        }
        let bits = |vertex: u32| -> Vec<Literal> {
            (0..width).map(|bit| Var(vertex * width + bit).positive()).collect()
        };
        let mut formula = Formula::default();
        for ends in &graph.edges {
            formula
                .clauses
                .push(Clause { kind: Distinct.into(), literals: ends.map(bits).concat() });
        }
        let highest = Threshold(bits_of((colours - 1).into(), width as usize));
        for vertex in 0..graph.vertices {
            formula.names.extend((1..=width).map(|bit| format!("v{}b{bit}", vertex + 1)));
            if u64::from(*colours) != 1 << width {
                formula
                    .clauses
                    .push(Clause { kind: highest.clone().into(), literals: bits(vertex) });
            }
        }
        Ok(Self { formula, width: width as usize })
    }

    fn target(&self) -> &Formula {
        &self.formula
    }

    fn forward(&self, colours: &Vec<u32>) -> Vec<bool> {
        colours.iter().flat_map(|&colour| bits_of(colour.into(), self.width)).collect()
    }

    fn back(&self, assignment: &Vec<bool>) -> Vec<u32> {
        assignment.chunks(self.width).map(|bits| number_of(bits) as u32).collect()
    }
}
