//! Counts the solutions of a small matrix.

use std::collections::BTreeMap;

use oit_core::{Lists, Matrix};
use serde::{Deserialize, Serialize};

use crate::solver::Solver;
use crate::watch::Watch;

const MOST_STAR_CHOICES: u64 = 5_000;
const MOST_STATES: usize = 100_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts {
    /// Ways to choose the stars that leave a matching. For a formula, each is one model.
    pub star_choices: u64,
    pub matchings: u64,
    /// If false, counting gave up, and both numbers are lower bounds.
    pub complete: bool,
}

/// Counts until `watch` says stop, or the solutions are too many.
pub fn count(matrix: &Matrix, watch: Watch) -> Counts {
    let mut solver = Solver::new(matrix, watch);
    let mut counts = Counts::default();
    while counts.star_choices < MOST_STAR_CHOICES
        && watch(solver.conflicts())
        && let Ok(found) = solver.search()
    {
        let Some(values) = found else { return Counts { complete: true, ..counts } };
        counts.star_choices += 1;
        match permanent(&matrix.minor(&values)).and_then(|ways| ways.checked_add(counts.matchings))
        {
            Some(total) => counts.matchings = total,
            None => return Counts { matchings: counts.matchings.saturating_add(1), ..counts },
        }
        solver.exclude(&values);
    }
    counts
}

/// The number of perfect matchings, row by row, remembering only the columns still in dispute.
fn permanent(rows: &Lists) -> Option<u64> {
    let mut last_row = vec![0; rows.count() as usize];
    for (row, column) in rows.pairs() {
        last_row[column as usize] = row;
    }
    let mut ways = BTreeMap::from([(Vec::new(), 1u64)]);
    for row in 0..rows.count() {
        let mut next: BTreeMap<Vec<u32>, u64> = BTreeMap::new();
        for (taken, count) in ways {
            for column in rows.get(row).iter().filter(|column| !taken.contains(*column)) {
                let mut taken: Vec<u32> = taken.iter().chain([column]).copied().collect();
                taken.retain(|&column| last_row[column as usize] > row);
                taken.sort_unstable();
                let total = next.entry(taken).or_default();
                *total = total.checked_add(count)?;
            }
        }
        if next.len() > MOST_STATES {
            return None;
        }
        ways = next;
    }
    Some(ways.into_values().sum())
}
