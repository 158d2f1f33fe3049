//! Checks solutions of the weighted problems. Dummy rows and columns are checked like any others.

use oit_core::weights::{Amount, Shape};
use oit_core::{Cell, Matching, Variant, Weights};

use crate::rejection::{Rejection, require};
use crate::solutions::{count_stars, permutation};

/// Accepts a permutation that obeys the variant's block rule, and returns its cost.
pub fn weighted(
    weights: &Weights,
    variant: Variant,
    matching: &Matching,
) -> Result<Amount, Rejection> {
    permutation(weights.size, matching)?;
    for block in 0..weights.size / 2 {
        let stars = count_stars(matching, block);
        let picks_dot = |&row: &u32| matching.contains(Cell::new(row, row ^ 1));
        let dots = (2 * block..2 * block + 2).filter(picks_dot).count();
        let obeys = match variant {
            Variant::Assignment => true,
            Variant::OneInTwo => stars == 1 && dots == 0,
            Variant::OneOrTwo => stars >= 1 && dots == 0,
            Variant::OneInFour => stars + dots == 1,
        };
        require(obeys, || {
            format!("Block {} uses {stars} of its stars and {dots} of its dots", block + 1)
        })?;
    }
    let counted = matching.cells().filter(|cell| variant != Variant::OneInFour || !cell.in_block());
    let forbidden = |cell: Cell| Rejection(format!("Row {} picks a forbidden cell", cell.row + 1));
    counted.map(|cell| weights.get(cell).ok_or_else(|| forbidden(cell))).sum()
}

/// Accepts prices that no cell undercuts and that add up to `cost`. No assignment then costs less.
pub fn prices(
    weights: &Weights,
    [rows, columns]: &[Vec<Amount>; 2],
    cost: Amount,
) -> Result<(), Rejection> {
    let size = weights.size as usize;
    require(rows.len() == size && columns.len() == size, || "Some prices are missing".into())?;
    for cell @ Cell { row, column } in Shape::square(weights.size).cells() {
        let prices = rows[row as usize].saturating_add(columns[column as usize]);
        require(weights.get(cell).is_none_or(|weight| weight >= prices), || {
            format!("Row {}, column {} costs less than its prices", row + 1, column + 1)
        })?;
    }
    let total =
        rows.iter().chain(columns).try_fold(0, |sum: Amount, &price| sum.checked_add(price));
    require(total == Some(cost), || "The prices do not add up to the cost".into())
}
