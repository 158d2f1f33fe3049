//! What a weighted search knows so far.

use oit_core::Matching;
use oit_core::weights::Amount;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Standing {
    pub best: Option<Solution>,
    /// No solution costs less.
    pub bound: Option<Amount>,
    /// If so, `best` is optimal, or there is no solution.
    pub finished: bool,
    pub augmentations: u64,
    /// Nodes of the search tree. The polynomial problems have none.
    pub nodes: u64,
    /// For the polynomial problems, the row and column prices that prove `best` optimal.
    pub prices: Option<[Vec<Amount>; 2]>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Solution {
    pub matching: Matching,
    pub cost: Amount,
}

impl Standing {
    /// Keeps `solution` if it is the best yet.
    pub(super) fn offer(&mut self, solution: Solution) {
        if self.best.as_ref().is_none_or(|best| solution.cost < best.cost) {
            self.best = Some(solution);
        }
    }

    /// Keeps `bound` if it is the highest yet.
    pub(super) fn raise_bound(&mut self, bound: Amount) {
        self.bound = self.bound.max(Some(bound));
    }

    /// Records that no solution is better than `best`.
    pub(super) fn finish(&mut self) {
        self.finished = true;
        self.bound = self.best.as_ref().map(|best| best.cost);
    }
}
