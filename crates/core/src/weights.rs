//! A square table of weights (paper, §1.2 and §1.3), kept as whole numbers so that totals are exact.

use serde::{Deserialize, Serialize};

use crate::{Cell, Matching};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weights {
    pub size: u32,
    /// Row by row, in units of the last decimal place.
    pub cells: Vec<i64>,
    pub decimals: u32,
}

/// What a permutation must do with the diagonal blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Problem {
    /// Nothing: there are no blocks.
    Assignment,
    /// Use exactly one star of each block, and no dot.
    OneInTwo,
    /// Use one star of each block or both, and no dot.
    OneOrTwo,
    /// Use exactly one of each block's four cells, which are all free.
    OneInFour,
}

impl Weights {
    pub const FORBIDDEN: i64 = i64::MAX;

    pub fn from_fn(size: u32, decimals: u32, mut weight: impl FnMut(Cell) -> Option<i64>) -> Self {
        let cells = (0..size * size).map(|at| weight(Cell::new(at / size, at % size)));
        Self { size, cells: cells.map(|it| it.unwrap_or(Self::FORBIDDEN)).collect(), decimals }
    }

    /// The weight of a cell that is not forbidden.
    #[inline]
    pub fn get(&self, cell: Cell) -> Option<i64> {
        Some(self.cells[(cell.row * self.size + cell.column) as usize])
            .filter(|&it| it != Self::FORBIDDEN)
    }

    pub fn cost(&self, matching: &Matching) -> Option<i64> {
        matching.cells().map(|cell| self.get(cell)).sum()
    }

    /// The table with the stars, or all four cells of each diagonal block, at no cost.
    pub fn freed(&self, whole_blocks: bool) -> Self {
        let is_free = |cell: Cell| cell.is_star() || whole_blocks && cell.in_block();
        Self::from_fn(self.size, self.decimals, |cell| {
            if is_free(cell) { Some(0) } else { self.get(cell) }
        })
    }

    /// The cheapest of the four cells in a row and a column of blocks.
    pub fn cheapest_in(&self, block: Cell) -> Option<Cell> {
        let cells = (0..4).map(|at| Cell::new(2 * block.row + at / 2, 2 * block.column + at % 2));
        cells.filter_map(|cell| Some((self.get(cell)?, cell))).min().map(|it| it.1)
    }

    /// What One-in-Four collapses to (paper, §5): a weight per block, and a forbidden diagonal.
    pub fn block_minima(&self) -> Self {
        let minimum = |block: Cell| self.get(self.cheapest_in(block).filter(|_| !block.is_star())?);
        Self::from_fn(self.size / 2, self.decimals, minimum)
    }

    /// An amount as a decimal number, without trailing zeros.
    pub fn spell(&self, amount: i64) -> String {
        let places = self.decimals as usize;
        let digits = format!("{:01$}", amount.unsigned_abs(), places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let fraction = fraction.trim_end_matches('0');
        let (sign, point) =
            (if amount < 0 { "-" } else { "" }, if fraction.is_empty() { "" } else { "." });
        format!("{sign}{whole}{point}{fraction}")
    }

    pub fn spell_cell(&self, cell: Cell) -> String {
        self.get(cell).map_or("inf".into(), |weight| self.spell(weight))
    }
}

impl Problem {
    pub const ALL: [Self; 4] = [Self::Assignment, Self::OneInTwo, Self::OneOrTwo, Self::OneInFour];

    pub fn name(self) -> &'static str {
        ["Assignment", "One-in-Two", "One-or-Two", "One-in-Four"][self as usize]
    }

    pub fn has_blocks(self) -> bool {
        self != Self::Assignment
    }
}
