//! A good solution and a true bound in a few passes over the table, for a search that is unfinished.

use oit_core::matrix::{kept_index, starred_index};
use oit_core::weights::{Amount, Shape};
use oit_core::{Cell, Matching, Weights};

use super::standing::Solution;

const EXCHANGE_PASSES: u32 = 2;
/// Placing the rows that find no free column may read the table this many times.
const REPAIR_PASSES: usize = 4;

/// A cheap permutation, unless forbidden cells make one hard to find.
pub fn assignment(weights: &Weights) -> Option<Solution> {
    let mut columns = greedy(weights)?;
    for _ in 0..EXCHANGE_PASSES {
        exchange_pairs(weights, &mut columns);
    }
    priced(weights, columns)
}

/// A cheap One-in-Two matching in which the blocks have `values`.
pub fn one_in_two(weights: &Weights, values: &[bool]) -> Option<Solution> {
    let kept = |block: u32| kept_index(block, values[block as usize]);
    let minor = weights.derive(Shape::square(weights.size / 2), |cell| {
        weights.get(Cell::new(kept(cell.row), kept(cell.column))).filter(|_| !cell.is_star())
    });
    let mut columns = vec![0; weights.size as usize];
    for pick in assignment(&minor)?.matching.cells() {
        let star = starred_index(pick.row, values[pick.row as usize]);
        columns[star as usize] = star;
        columns[kept(pick.row) as usize] = kept(pick.column);
    }
    priced(weights, columns)
}

/// Both stars of every block, which One-or-Two allows.
pub fn diagonal(weights: &Weights) -> Option<Solution> {
    priced(weights, (0..weights.size).collect())
}

/// No permutation costs less than this, whatever the prices. Good prices make it tight.
pub fn lower_bound(weights: &Weights, column_prices: &[Amount]) -> Option<Amount> {
    let no_prices = vec![0; column_prices.len()];
    dual_value(weights, column_prices).max(dual_value(weights, &no_prices))
}

/// Gives each row the highest price that these column prices allow, and then each column likewise.
fn dual_value(weights: &Weights, column_prices: &[Amount]) -> Option<Amount> {
    let mut total = 0;
    let mut highest = vec![Amount::MAX; column_prices.len()];
    for row in 0..weights.size {
        let reduced = |(column, cost): (u32, Amount)| cost - column_prices[column as usize];
        let row_price = allowed(weights, row).map(reduced).min()?;
        total += row_price;
        for (column, cost) in allowed(weights, row) {
            let price = &mut highest[column as usize];
            *price = (*price).min(cost - row_price);
        }
    }
    if highest.contains(&Amount::MAX) {
        return None;
    }
    Some(total + highest.iter().sum::<Amount>())
}

/// Each row in turn takes its cheapest free column, or makes other rows move over.
fn greedy(weights: &Weights) -> Option<Vec<u32>> {
    let size = weights.size as usize;
    let (mut column_of, mut row_of) = (vec![None; size], vec![None; size]);
    let mut searches_left = (1 + REPAIR_PASSES) * size;
    for start in 0..weights.size {
        // A breadth-first search along alternating paths, which mostly ends at its first row.
        let mut reached_from = vec![None; size];
        let (mut queue, mut next) = (vec![start], 0);
        let end = loop {
            let row = *queue.get(next)?;
            next += 1;
            searches_left = searches_left.checked_sub(1)?;
            let free =
                allowed(weights, row).filter(|&(column, _)| row_of[column as usize].is_none());
            if let Some((column, _)) = free.min_by_key(|&(_, cost)| cost) {
                reached_from[column as usize] = Some(row);
                break column;
            }
            for (column, _) in allowed(weights, row) {
                if reached_from[column as usize].is_none() {
                    reached_from[column as usize] = Some(row);
                    queue.extend(row_of[column as usize]);
                }
            }
        };
        let mut freed = Some(end);
        while let Some(column) = freed {
            let row = reached_from[column as usize]?;
            row_of[column as usize] = Some(row);
            freed = column_of[row as usize].replace(column);
        }
    }
    column_of.into_iter().collect()
}

/// Lets each two rows trade columns where that is cheaper.
fn exchange_pairs(weights: &Weights, columns: &mut [u32]) {
    let cost = |row: usize, column| weights.get(Cell::new(row as u32, column));
    let cost_of_pair = |rows: [usize; 2], columns: [u32; 2]| {
        Some(cost(rows[0], columns[0])? + cost(rows[1], columns[1])?)
    };
    for first in 0..columns.len() {
        for second in first + 1..columns.len() {
            let now = cost_of_pair([first, second], [columns[first], columns[second]]);
            let traded = cost_of_pair([first, second], [columns[second], columns[first]]);
            if traded.is_some() && traded < now {
                columns.swap(first, second);
            }
        }
    }
}

/// The columns that `row` may pick, with their costs.
fn allowed(weights: &Weights, row: u32) -> impl Iterator<Item = (u32, Amount)> {
    (0..weights.size).filter_map(move |column| Some((column, weights.get(Cell { row, column })?)))
}

fn priced(weights: &Weights, columns: Vec<u32>) -> Option<Solution> {
    let matching = Matching(columns);
    Some(Solution { cost: weights.cost(&matching)?, matching })
}
