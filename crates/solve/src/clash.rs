//! Narrows a refutation down to a few parts of the matrix that cannot all be matched.
//!
//! A part is a component of 1s in which a block's two rows, and its two columns, stay together.
//! In a formula's matrix the parts are the gadgets and the rings.

use std::collections::{BTreeMap, BTreeSet};

use oit_core::Matrix;
use oit_core::refutation::{Fact, Refutation, Side, Step};
use serde::{Deserialize, Serialize};

use crate::Watch;
use crate::components::{Ones, SIDES};
use crate::engine::Engine;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Clash {
    /// The lines whose needs cannot all be met, in rising order.
    pub rows: Vec<u32>,
    pub columns: Vec<u32>,
}

/// Drops parts for as long as the rest still clash and `watch` allows.
pub fn clash(matrix: &Matrix, refutation: &Refutation, watch: Watch) -> Option<Clash> {
    let ones = Ones::new(matrix);
    let parts = parts(&ones);
    // One part that is the whole matrix says nothing, so then each step stands alone.
    let connected = 2 * parts.iter().filter(|&&part| part == parts[0]).count() > parts.len();
    let mut engine = Engine::steady(matrix.blocks(), watch);
    let (mut switches, mut testing) = (BTreeMap::new(), BTreeSet::new());
    let mut lines_of: BTreeMap<Fact, Vec<(Side, u32)>> = BTreeMap::new();
    // The refutation has only the ties it needed, and those may belong to gadgets it did not.
    let ties: Vec<Step> = (0..matrix.dimension())
        .filter_map(|row| ones.lone(row).map(|_| Step::Merge { row }))
        .collect();
    let obstacles = refutation.steps.iter().filter(|step| matches!(step, Step::Hall { .. }));
    for (number, step) in (0..).zip(ties.iter().chain(obstacles)) {
        let (side, lines, clauses) = match step {
            Step::Merge { row } => {
                let (kept, partner) = (Fact(*row), Fact(matrix.row(*row)[0]));
                (Side::Rows, vec![*row], vec![vec![!kept, partner], vec![kept, !partner]])
            }
            Step::Hall { side, lines, clause } => (*side, lines.clone(), vec![clause.clone()]),
            _ => continue,
        };
        let part = if connected { number } else { parts[node(side, lines[0])] };
        let switch = *switches.entry(part).or_insert_with(|| engine.fresh());
        testing.extend(matches!(step, Step::Hall { .. }).then_some(switch));
        clauses.into_iter().for_each(|clause| engine.add(clause.into_iter().chain([!switch])));
        lines_of.entry(switch).or_default().extend(lines.into_iter().map(|line| (side, line)));
    }

    // Ties go last: dropping a ring early would make more gadgets necessary.
    let (tests, ties): (Vec<Fact>, Vec<Fact>) =
        switches.values().partition(|it| testing.contains(*it));
    let tests = shrink(&mut engine, &ties, tests)?;
    let ties = shrink(&mut engine, &tests, ties.clone()).unwrap_or(ties);
    let needed = [tests, ties].concat();
    let [rows, columns] = SIDES.map(|side| {
        let lines = needed.iter().flat_map(|switch| &lines_of[switch]);
        let mut lines: Vec<u32> = lines.filter(|it| it.0 == side).map(|it| it.1).collect();
        lines.sort_unstable();
        lines.dedup();
        lines
    });
    Some(Clash { rows, columns })
}

/// A subset of `untried` that still clashes with `fixed`.
fn shrink(engine: &mut Engine, fixed: &[Fact], mut untried: Vec<Fact>) -> Option<Vec<Fact>> {
    let keep_core = |engine: &Engine, untried: &mut Vec<Fact>| {
        let core: BTreeSet<Fact> = engine.core().collect();
        untried.retain(|switch| core.contains(switch));
    };
    engine.solve(&[fixed, &untried].concat())?;
    keep_core(engine, &mut untried);
    let mut needed = Vec::new();
    while let Some(suspect) = untried.pop() {
        match engine.solve(&[fixed, &needed, &untried].concat()) {
            Some(false) => keep_core(engine, &mut untried),
            Some(true) => needed.push(suspect),
            None => needed.extend(untried.drain(..).chain([suspect])),
        }
    }
    Some(needed)
}

/// A block's rows are one node, and its columns the next.
fn node(side: Side, line: u32) -> usize {
    (line & !1) as usize + side as usize
}

/// Names each node's part by its first node.
fn parts(ones: &Ones) -> Vec<u32> {
    let mut parts = vec![u32::MAX; ones.dimension() as usize];
    for start in 0..ones.dimension() {
        let mut stack = vec![start as usize];
        while let Some(at) = stack.pop() {
            if parts[at] == u32::MAX {
                parts[at] = start;
                let (side, first) = (SIDES[at % 2], at as u32 & !1);
                let partners = (first..first + 2).flat_map(|line| ones.partners(side, line));
                stack.extend(partners.map(|&partner| node(side.other(), partner)));
            }
        }
    }
    parts
}
