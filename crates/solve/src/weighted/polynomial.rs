//! The two problems that the Hungarian method solves: plain assignment, and One-in-Four.

use oit_core::weights::Costs;
use oit_core::{Cell, Matching, Weights};

use super::cost::Cost;
use super::estimate;
use super::hungarian::Hungarian;
use super::monitor::Monitor;
use super::standing::{Solution, Standing};

pub fn assignment(weights: &Weights, watch: &mut dyn FnMut(&Standing) -> bool) -> Standing {
    // A dummy row is matched at once, where dummy columns would lengthen every search.
    if weights.shape.rows > weights.shape.columns {
        let mut watch_transposed = |standing: &Standing| watch(&transposed(standing.clone()));
        return transposed(assignment(&weights.transposed(), &mut watch_transposed));
    }
    match weights.costs() {
        Costs::Narrow(_) => match_rows::<i64>(weights, watch),
        Costs::Wide(_) => match_rows::<i128>(weights, watch),
    }
}

fn match_rows<C: Cost>(weights: &Weights, watch: &mut dyn FnMut(&Standing) -> bool) -> Standing {
    let mut monitor = Monitor::new(weights, watch);
    let mut method = Hungarian::<C>::new(weights);
    for row in 0..weights.size {
        let work = method.cells_visited();
        let estimate = |standing: &mut Standing| estimate_from(&method, weights, standing);
        if monitor.is_due(work) && monitor.report(work, estimate).is_err() {
            return monitor.standing;
        }
        if !method.augment(row, &mut |_, _| {}) {
            monitor.standing.finish();
            return monitor.standing;
        }
        monitor.standing.augmentations += 1;
    }
    let matching = Matching(method.picks().map(|cell| cell.column).collect());
    let best = weights.cost(&matching).map(|cost| Solution { matching, cost });
    let mut standing = Standing { best, prices: Some(method.prices()), ..monitor.standing };
    standing.finish();
    standing
}

/// The same standing with rows and columns exchanged.
fn transposed(mut standing: Standing) -> Standing {
    if let Some(Solution { matching, .. }) = &mut standing.best {
        for Cell { row, column } in matching.clone().cells() {
            matching.0[column as usize] = row;
        }
    }
    if let Some(prices) = &mut standing.prices {
        prices.reverse();
    }
    standing
}

fn estimate_from<C: Cost>(method: &Hungarian<C>, weights: &Weights, standing: &mut Standing) {
    if standing.best.is_none() {
        standing.best = estimate::assignment(weights);
    }
    let [_, column_prices] = method.prices();
    if let Some(bound) = estimate::lower_bound(weights, &column_prices) {
        standing.raise_bound(bound);
    }
}

/// Assignment between the blocks, each pair of which costs as much as its cheapest cell.
pub fn one_in_four(weights: &Weights, watch: &mut dyn FnMut(&Standing) -> bool) -> Standing {
    let in_cells = |mut standing: Standing| {
        if let Some(best) = &mut standing.best {
            best.matching = expand(weights, &best.matching);
        }
        standing
    };
    let mut watch_blocks = |standing: &Standing| watch(&in_cells(standing.clone()));
    in_cells(assignment(&weights.block_minima(), &mut watch_blocks))
}

/// Each block sends one row out and takes one column in, and its free cell takes what is left.
fn expand(weights: &Weights, blocks: &Matching) -> Matching {
    let picks: Vec<Cell> = blocks.cells().filter_map(|block| weights.cheapest_in(block)).collect();
    let mut columns = vec![0; weights.size as usize];
    for pick in &picks {
        columns[pick.row as usize] = pick.column;
        let row_sent_out = picks[pick.column as usize / 2].row;
        columns[row_sent_out as usize ^ 1] = pick.column ^ 1;
    }
    Matching(columns)
}
