//! How much the open clauses want each fact to hold, by the recursive weights of Mijnders, de Wilde
//! and Heule: a clause wants a fact as much as the denials of its other facts are wanted.

use oit_core::refutation::Fact;

use super::branch::{Branch, Rest};

/// How much more a clause of two counts than one of three.
const PAIR: f32 = 3.3;
/// No fact weighs nothing, so that products still tell facts apart.
const LEAST: f32 = 0.1;

pub struct Weights {
    /// For each fact. Their mean is about 1.
    weights: Vec<f32>,
    /// For each fact, what it gives to the product for a clause in which it stands.
    factors: Vec<f32>,
}

impl Weights {
    pub fn new(subjects: u32) -> Self {
        let facts = 2 * subjects as usize + 2;
        Self { weights: vec![1.0; facts], factors: vec![0.0; facts] }
    }

    /// Large if both values of the subject are wanted.
    pub fn tension(&self, fact: Fact) -> f32 {
        self.weights[fact.index()] * self.weights[(!fact).index()]
    }

    /// How hard a clause that has these two facts left is to satisfy.
    #[inline]
    pub fn strain(&self, rest: Rest) -> f32 {
        self.weights[(!rest.first).index()] * self.weights[(!rest.second).index()]
    }

    /// One round of the recursion, from the weights of the last node. `open` has a fact of each open subject.
    pub fn refine(&mut self, branch: &Branch, open: &[Fact]) {
        for (fact, factor) in (0..).map(Fact).zip(&mut self.factors) {
            *factor = match branch.value(fact) {
                0 => self.weights[(!fact).index()],
                1 => 0.0,
                _ => PAIR,
            };
        }
        let facts = || open.iter().flat_map(|&fact| [fact, !fact]);
        let mut total = 0.0;
        for fact in facts() {
            let wish =
                |rest: &Rest| self.factors[rest.first.index()] * self.factors[rest.second.index()];
            let weight = LEAST + branch.shortened_by(!fact).iter().map(wish).sum::<f32>();
            self.weights[fact.index()] = weight;
            total += weight;
        }
        let scale = 2.0 * open.len() as f32 / total;
        for fact in facts() {
            self.weights[fact.index()] *= scale;
        }
    }
}
