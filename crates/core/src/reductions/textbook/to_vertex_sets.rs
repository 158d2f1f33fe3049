//! A solution picks a true literal from each clause, and no two picks conflict. That is an
//! independent set, what a vertex cover leaves out, and a clique of the complement.

use super::{Clique, IndependentSet, Occurrences, VertexCover};
use crate::{Formula, Reduction, TooLarge};

/// Joins the literals that conflict, and asks for one from each clause.
#[derive(Debug)]
pub struct FormulaToIndependentSet {
    pub occurrences: Occurrences,
    target: IndependentSet,
}

impl Reduction for FormulaToIndependentSet {
    type From = Formula;
    type To = IndependentSet;

    fn new(source: &Formula) -> Result<Self, TooLarge> {
        let occurrences = Occurrences::new(source)?;
        let graph = occurrences.conflicts()?;
        let k = occurrences.clauses.len() as u32;
        Ok(Self { occurrences, target: IndependentSet { graph, k } })
    }

    fn target(&self) -> &IndependentSet {
        &self.target
    }

    fn forward(&self, assignment: &Vec<bool>) -> Vec<u32> {
        self.occurrences.picks(assignment)
    }

    fn back(&self, vertices: &Vec<u32>) -> Vec<bool> {
        self.occurrences.assignment(vertices)
    }
}

/// The same graph. The cover is all but one literal of each clause.
#[derive(Debug)]
pub struct FormulaToVertexCover {
    pub occurrences: Occurrences,
    target: VertexCover,
}

impl Reduction for FormulaToVertexCover {
    type From = Formula;
    type To = VertexCover;

    fn new(source: &Formula) -> Result<Self, TooLarge> {
        let occurrences = Occurrences::new(source)?;
        let graph = occurrences.conflicts()?;
        let k = graph.vertices - occurrences.clauses.len() as u32;
        Ok(Self { occurrences, target: VertexCover { graph, k } })
    }

    fn target(&self) -> &VertexCover {
        &self.target
    }

    fn forward(&self, assignment: &Vec<bool>) -> Vec<u32> {
        self.target.graph.others(&self.occurrences.picks(assignment))
    }

    fn back(&self, vertices: &Vec<u32>) -> Vec<bool> {
        self.occurrences.assignment(&self.target.graph.others(vertices))
    }
}

/// Joins the literals that do not conflict.
#[derive(Debug)]
pub struct FormulaToClique {
    pub occurrences: Occurrences,
    target: Clique,
}

impl Reduction for FormulaToClique {
    type From = Formula;
    type To = Clique;

    fn new(source: &Formula) -> Result<Self, TooLarge> {
        let occurrences = Occurrences::new(source)?;
        let graph = occurrences.agreements()?;
        let k = occurrences.clauses.len() as u32;
        Ok(Self { occurrences, target: Clique { graph, k } })
    }

    fn target(&self) -> &Clique {
        &self.target
    }

    fn forward(&self, assignment: &Vec<bool>) -> Vec<u32> {
        self.occurrences.picks(assignment)
    }

    fn back(&self, vertices: &Vec<u32>) -> Vec<bool> {
        self.occurrences.assignment(vertices)
    }
}
