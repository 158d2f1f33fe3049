//! Checks solutions of the weighted problems.

use oit_core::{Cell, Matching, Variant, Weights};

use crate::{Rejection, count_stars, permutation, require};

/// Accepts a permutation that obeys the problem's block rule, and returns its cost.
pub fn weighted(
    weights: &Weights,
    problem: Variant,
    matching: &Matching,
) -> Result<i64, Rejection> {
    permutation(weights.size, matching)?;
    for block in (0..weights.size / 2).filter(|_| problem.has_blocks()) {
        let stars = count_stars(matching, block);
        let dots = (2 * block..2 * block + 2)
            .filter(|&row| matching.contains(Cell::new(row, row ^ 1)))
            .count();
        let obeys = match problem {
            Variant::OneInFour => stars + dots == 1,
            Variant::OneOrTwo => stars >= 1 && dots == 0,
            _ => stars == 1 && dots == 0,
        };
        require(obeys, || {
            format!("Block {} uses {stars} of its stars and {dots} of its dots", block + 1)
        })?;
    }
    let counted = matching.cells().filter(|cell| problem != Variant::OneInFour || !cell.in_block());
    let forbidden = |cell: Cell| Rejection(format!("Row {} picks a forbidden cell", cell.row + 1));
    counted.map(|cell| weights.get(cell).ok_or_else(|| forbidden(cell))).sum()
}

/// Accepts prices that no cell undercuts and that add up to `cost`. No assignment then costs less.
pub fn prices(
    weights: &Weights,
    [rows, columns]: &[Vec<i64>; 2],
    cost: i64,
) -> Result<(), Rejection> {
    require([rows.len(), columns.len()] == [weights.size as usize; 2], || {
        "Some prices are missing".into()
    })?;
    for (row, &row_price) in (0..).zip(rows) {
        for (column, &column_price) in (0..).zip(columns) {
            let holds = weights.get(Cell { row, column }).is_none_or(|it| {
                i128::from(it) >= i128::from(row_price) + i128::from(column_price)
            });
            require(holds, || {
                format!("Row {}, column {} costs less than its prices", row + 1, column + 1)
            })?;
        }
    }
    let total: i128 = rows.iter().chain(columns).map(|&price| i128::from(price)).sum();
    require(total == cost.into(), || "The prices do not add up to the cost".into())
}
