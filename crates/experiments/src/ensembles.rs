//! One draw from each random ensemble (paper, §5).

use oit_core::weights::Amount;
use oit_core::{Cell, ClauseKind, FormulaToMatrix, Reduction, Weights, random};
use oit_solve::weighted::{Solution, assignment};
use oit_solve::{NO_LIMIT, Outcome, Solver};
use serde::{Deserialize, Serialize};

use crate::reading::{Reading, reading};

/// Where the random instances of the Thresholds experiment come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ensemble {
    Sat,
    Nae,
    Matrix,
}

pub const DECIMALS: u32 = 9;

/// A cost as a number. No solution at all is infinitely dear.
pub fn real(amount: Option<Amount>) -> f64 {
    amount.map_or(f64::INFINITY, |amount| amount as f64 / 10f64.powi(DECIMALS as i32))
}

/// What fixed stars leave: a square table whose diagonal lies in the blocks, and so is forbidden.
fn minor(size: u32, weight: impl Fn(Cell) -> Option<Amount>) -> Weights {
    Weights::from_fn(size, DECIMALS, |cell| weight(cell).filter(|_| !cell.is_star()))
}

/// The best cost with the diagonal forbidden, and with it allowed.
pub fn fixed_stars(blocks: u32, seed: u64) -> [Reading; 2] {
    let plain = random::weights(blocks, DECIMALS, seed);
    let best = |weights: &Weights| real(assignment(weights).bound);
    [
        reading(0, 0, blocks, best(&minor(blocks, |cell| plain.get(cell)))),
        reading(0, 1, blocks, best(&plain)),
    ]
}

/// Flipping the first block swaps the minor's first row and column for ones not yet seen.
pub fn flip(blocks: u32, seed: u64) -> Vec<Reading> {
    let all = random::weights(blocks + 1, DECIMALS, seed);
    let flipped = |index: u32| if index == 0 { blocks } else { index };
    let before = minor(blocks, |cell| all.get(cell));
    let after = minor(blocks, |cell| all.get(Cell::new(flipped(cell.row), flipped(cell.column))));
    let Some(Solution { matching, cost }) = assignment(&before).best else { return Vec::new() };
    let costs = [Some(cost), after.cost(&matching), assignment(&after).bound].map(real);
    let moves = (1..3).map(|series| reading(1, series, blocks, (costs[series] - costs[0]).abs()));
    (0..3).map(|series| reading(0, series, blocks, costs[series])).chain(moves).collect()
}

/// `size` is the variables or the blocks, and `density` the clauses per variable or 1s per row.
pub fn threshold(ensemble: Ensemble, size: u32, density: f64, seed: u64) -> Vec<Reading> {
    let clauses = (density * f64::from(size)).round() as u32;
    let reduced = |kind| {
        FormulaToMatrix::new(&random::formula(&kind, 3, size, clauses, seed))
            .ok()
            .map(|reduction| reduction.matrix)
    };
    let matrix = match ensemble {
        Ensemble::Sat => reduced(ClauseKind::SAT),
        Ensemble::Nae => reduced(ClauseKind::NAE),
        Ensemble::Matrix => Some(random::matrix(size, density, seed)),
    };
    let Some(matrix) = matrix else { return Vec::new() };
    let mut solver = Solver::new(&matrix, NO_LIMIT).learning_alone();
    let solvable = u8::from(matches!(solver.solve(), Outcome::Yes(_)));
    let series = ensemble as usize;
    vec![
        reading(0, series, density, solvable.into()),
        reading(1, series, density, solver.conflicts() as f64),
    ]
}
