//! Least-cost solutions of the four problems on a table of weights.

mod branch;
pub mod flow;
mod hungarian;
mod relaxation;

pub use hungarian::{Event, Hungarian};
use oit_core::{Cell, Matching, Problem, Weights};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Standing {
    /// The best solution so far, and its cost.
    pub best: Option<(Matching, i64)>,
    /// No solution costs less.
    pub bound: Option<i64>,
    /// If so, `best` is optimal, or there is no solution.
    pub finished: bool,
    pub augmentations: u64,
    /// Nodes of the search tree. The easy problems have none.
    pub nodes: u64,
    /// For the easy problems, the row and column prices that prove `best` optimal.
    pub prices: Option<[Vec<i64>; 2]>,
}

/// `watch` is shown the standing as a search goes on, and returns false to stop it.
/// A problem with blocks needs a table of even size.
pub fn solve(
    weights: &Weights,
    problem: Problem,
    watch: &mut dyn FnMut(&Standing) -> bool,
) -> Standing {
    match problem {
        Problem::Assignment => assignment(weights),
        Problem::OneInFour => one_in_four(weights),
        Problem::OneInTwo | Problem::OneOrTwo => {
            branch::search(weights, problem == Problem::OneOrTwo, watch)
        }
    }
}

pub fn assignment(weights: &Weights) -> Standing {
    let mut method = Hungarian::new(weights);
    let solved = (0..weights.size).all(|row| method.augment(row, &mut |_, _| {}));
    let matching = Matching(method.picks().map(|cell| cell.column).collect());
    let augmentations = matching.0.len() as u64;
    let best = weights.cost(&matching).filter(|_| solved).map(|cost| (matching, cost));
    let (bound, prices) = (best.as_ref().map(|it| it.1), solved.then(|| method.prices()));
    Standing { best, bound, finished: true, augmentations, nodes: 0, prices }
}

/// Each block sends one row out and takes one column in, and its free cell takes what is left.
fn one_in_four(weights: &Weights) -> Standing {
    let mut standing = assignment(&weights.block_minima());
    if let Some((matching, _)) = &mut standing.best {
        let picks: Vec<Cell> =
            matching.cells().filter_map(|block| weights.cheapest_in(block)).collect();
        let mut columns = vec![0; weights.size as usize];
        for pick in &picks {
            columns[pick.row as usize] = pick.column;
            columns[picks[pick.column as usize / 2].row as usize ^ 1] = pick.column ^ 1;
        }
        *matching = Matching(columns);
    }
    standing
}
