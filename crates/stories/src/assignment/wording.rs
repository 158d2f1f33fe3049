//! The words that differ between minimising a cost and maximising a profit.

use oit_core::Weights;
use oit_core::weights::Goal;

#[derive(Clone, Copy)]
pub struct Wording {
    /// The noun, and then the verb.
    pub cost: &'static str,
    pub costs: &'static str,
    pub cheaper: &'static str,
    pub cheapest: &'static str,
    /// The side of a bound on which a total is good enough, and the side that beats it.
    pub at_most: &'static str,
    pub less: &'static str,
    pub minimum: &'static str,
    pub minima: &'static str,
    /// The way that the prices of searched rows move, and then those of their columns.
    pub up: &'static str,
    pub down: &'static str,
}

impl Wording {
    pub fn of(weights: &Weights) -> Self {
        match weights.goal {
            Goal::Minimize => Self {
                cost: "cost",
                costs: "costs",
                cheaper: "cheaper",
                cheapest: "cheapest",
                at_most: "at most",
                less: "less",
                minimum: "minimum",
                minima: "minima",
                up: "up",
                down: "down",
            },
            Goal::Maximize => Self {
                cost: "profit",
                costs: "earns",
                cheaper: "better",
                cheapest: "best",
                at_most: "at least",
                less: "more",
                minimum: "maximum",
                minima: "maxima",
                up: "down",
                down: "up",
            },
        }
    }
}
