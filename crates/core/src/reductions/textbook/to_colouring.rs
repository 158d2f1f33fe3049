//! A formula to 3-Colouring. A triangle T, F, B names the colours. Each variable is a triangle with
//! its negation and B, and each clause gets a copy of one gadget.
//!
//! The vertices are T, F and B, then each variable before its negation, then each clause's own.

use std::ops::Range;

use super::FormulaToPlain;
use crate::colouring::{Colouring, Graph};
use crate::design::colouring::{B, ColouringGadget, F, FIRST_LITERAL, FIRST_NEW, T, colour_of};
use crate::{Formula, Literal, Reduction, TooLarge};

#[derive(Debug)]
pub struct FormulaToColouring {
    pub plain: FormulaToPlain,
    pub gadget: ColouringGadget,
    target: Colouring,
}

impl Reduction for FormulaToColouring {
    type From = Formula;
    type To = Colouring;

    fn new(source: &Formula) -> Result<Self, TooLarge> {
        Self::with_gadget(source, ColouringGadget::textbook())
    }

    fn target(&self) -> &Colouring {
        &self.target
    }

    fn forward(&self, assignment: &Vec<bool>) -> Vec<u32> {
        self.attempt(assignment).into_iter().map(|colour| colour.unwrap_or(B)).collect()
    }

    /// True is whichever colour the vertex T has.
    fn back(&self, colours: &Vec<u32>) -> Vec<bool> {
        let is_true = |literal| colours[Self::vertex_of(literal) as usize] == colours[T as usize];
        self.plain.back(&self.plain.target().vars().map(|var| is_true(var.positive())).collect())
    }
}

impl FormulaToColouring {
    /// It is a reduction only if the gadget is right.
    pub fn with_gadget(source: &Formula, gadget: ColouringGadget) -> Result<Self, TooLarge> {
        let plain = FormulaToPlain::with_longest(source, 3)?;
        let mut reduction =
            Self { plain, gadget, target: Colouring { graph: Graph::default(), colours: 3 } };
        let formula = reduction.plain.target();
        let mut edges = vec![[T, F], [T, B], [F, B]];
        for plain in formula.vars().map(|var| Self::vertex_of(var.positive())) {
            edges.extend([[B, plain], [B, plain + 1], [plain, plain + 1]]);
        }
        for clause in 0..formula.clauses.len() {
            let first = edges.len();
            for ends in &reduction.gadget.edges {
                let ends = ends.map(|end| reduction.placed(clause, end));
                // A repeated literal can make two of the gadget's edges one.
                if !edges[first..].contains(&ends) {
                    edges.push(ends);
                }
            }
        }
        let vertices = reduction.vertices_of(formula.clauses.len()).start;
        reduction.target.graph = Graph { vertices, edges, names: Vec::new() };
        Ok(reduction)
    }

    pub fn vertex_of(literal: Literal) -> u32 {
        FIRST_LITERAL + 2 * literal.var.0 + u32::from(literal.negated)
    }

    /// The new vertices of a clause of the plain formula.
    pub fn vertices_of(&self, clause: usize) -> Range<u32> {
        let literals = 2 * self.plain.target().names.len() as u32;
        let first = FIRST_LITERAL + literals + clause as u32 * self.gadget.extra;
        first..first + self.gadget.extra
    }

    /// The colours that an assignment gives. A gadget that gets stuck keeps some vertices blank.
    pub fn attempt(&self, assignment: &Vec<bool>) -> Vec<Option<u32>> {
        let values = self.plain.forward(assignment);
        let mut colours = vec![Some(T), Some(F), Some(B)];
        colours.extend(
            values.iter().flat_map(|&value| [value, !value]).map(|value| Some(colour_of(value))),
        );
        for clause in 0..self.plain.target().clauses.len() {
            let inputs =
                [0, 1, 2].map(|place| colour_of(self.literal(clause, place).value(&values)));
            colours.extend(&self.gadget.colour(&inputs).colours[FIRST_NEW as usize..]);
        }
        colours
    }

    /// A short clause repeats its last literal.
    fn literal(&self, clause: usize, place: usize) -> Literal {
        let literals = &self.plain.target().clauses[clause].literals;
        literals[place.min(literals.len() - 1)]
    }

    /// Where a vertex of the gadget is, in a clause's copy of it.
    pub fn placed(&self, clause: usize, vertex: u32) -> u32 {
        match vertex {
            ..FIRST_LITERAL => vertex,
            FIRST_LITERAL..FIRST_NEW => {
                Self::vertex_of(self.literal(clause, (vertex - FIRST_LITERAL) as usize))
            }
            _ => self.vertices_of(clause).start + vertex - FIRST_NEW,
        }
    }
}
