//! A table of weights (paper, §1.2 and §1.3), kept as whole numbers so that totals are exact.
//!
//! The solvers see one kind of table only: square, and to be minimised. A rectangle is padded with
//! dummy rows or columns that cost nothing, and profits are held as negative costs.

use serde::{Deserialize, Serialize};

use crate::limits;
use crate::matrix::{Cell, Matching};

/// A weight, a price or a total, in units of its table's last decimal place.
pub type Amount = i128;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weights {
    /// The side of the square, dummies included.
    pub size: u32,
    /// The part that is not dummies.
    pub shape: Shape,
    /// One unit is 10^−`decimals`.
    pub decimals: i32,
    pub goal: Goal,
    /// Set if some cells are forbidden only because their weights were too extreme to hold. That
    /// leaves the optimum alone for this goal, as long as there is a solution without them.
    pub big_m: Option<Goal>,
    costs: Costs,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shape {
    pub rows: u32,
    pub columns: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Goal {
    Minimize,
    Maximize,
}

/// The square's cells, row by row. The type's largest value marks a forbidden one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Costs {
    /// All are below [`Costs::NARROW_LIMIT`] in size, so a solver can work in 64 bits.
    Narrow(Vec<i64>),
    Wide(Vec<i128>),
}

/// What a permutation must do with the diagonal blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Variant {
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
    /// A table to minimise. `weight` is asked for each cell in reading order, and `None` forbids it.
    pub fn new(
        shape: Shape,
        decimals: i32,
        mut weight: impl FnMut(Cell) -> Option<Amount>,
    ) -> Self {
        let size = shape.rows.max(shape.columns);
        let mut costs = Costs::Narrow(Vec::with_capacity(size as usize * size as usize));
        for cell in Shape::square(size).cells() {
            costs.push(if shape.contains(cell) { weight(cell) } else { Some(0) });
        }
        Self { size, shape, decimals, goal: Goal::Minimize, big_m: None, costs }
    }

    /// As [`Self::new`], for a square.
    pub fn from_fn(size: u32, decimals: u32, weight: impl FnMut(Cell) -> Option<Amount>) -> Self {
        Self::new(Shape::square(size), decimals as i32, weight)
    }

    /// Another table of costs, with this one's units and goal.
    pub fn derive(&self, shape: Shape, cost: impl FnMut(Cell) -> Option<Amount>) -> Self {
        Self { goal: self.goal, big_m: self.big_m, ..Self::new(shape, self.decimals, cost) }
    }

    /// The same weights, to be minimised or maximised.
    pub fn with_goal(self, goal: Goal) -> Self {
        if goal == self.goal {
            return self;
        }
        Self { goal, ..self.derive(self.shape, |cell| Some(-self.get(cell)?)) }
    }

    /// The cost of a cell that is not forbidden.
    #[inline]
    pub fn get(&self, cell: Cell) -> Option<Amount> {
        let index = (cell.row * self.size + cell.column) as usize;
        match &self.costs {
            Costs::Narrow(costs) => (costs[index] != i64::MAX).then(|| costs[index].into()),
            Costs::Wide(costs) => (costs[index] != i128::MAX).then(|| costs[index]),
        }
    }

    pub fn costs(&self) -> &Costs {
        &self.costs
    }

    /// The costs of the cells that are neither forbidden nor dummies.
    pub fn allowed(&self) -> impl Iterator<Item = Amount> {
        self.shape.cells().filter_map(|cell| self.get(cell))
    }

    /// `None` if the matching picks a forbidden cell.
    pub fn cost(&self, matching: &Matching) -> Option<Amount> {
        matching.cells().map(|cell| self.get(cell)).sum()
    }

    /// The column that each real row picks, or `None` for a row that is left unassigned.
    pub fn assigned_columns(&self, matching: &Matching) -> Vec<Option<u32>> {
        let picks = matching.cells().take(self.shape.rows as usize);
        picks.map(|cell| self.shape.contains(cell).then_some(cell.column)).collect()
    }

    pub fn transposed(&self) -> Self {
        let shape = Shape { rows: self.shape.columns, columns: self.shape.rows };
        self.derive(shape, |cell| self.get(Cell::new(cell.column, cell.row)))
    }

    /// The table with its stars at no cost.
    pub fn with_free_stars(&self) -> Self {
        self.derive(self.shape, |cell| if cell.is_star() { Some(0) } else { self.get(cell) })
    }

    /// The table with all four cells of each diagonal block at no cost.
    pub fn with_free_blocks(&self) -> Self {
        self.derive(self.shape, |cell| if cell.in_block() { Some(0) } else { self.get(cell) })
    }

    /// The cheapest of the four cells in a row and a column of blocks.
    pub fn cheapest_in(&self, block: Cell) -> Option<Cell> {
        let within =
            |cell: Cell| Cell::new(2 * block.row + cell.row, 2 * block.column + cell.column);
        let allowed = Shape::square(2).cells().map(within).filter(|&cell| self.get(cell).is_some());
        allowed.min_by_key(|&cell| self.get(cell))
    }

    /// What One-in-Four collapses to (paper, §5): a weight per block, and a forbidden diagonal.
    pub fn block_minima(&self) -> Self {
        let minimum = |block: Cell| self.get(self.cheapest_in(block).filter(|_| !block.is_star())?);
        self.derive(Shape::square(self.size / 2), minimum)
    }

    /// A cost as the user counts it, which is its negative for a profit. This is its own inverse.
    pub fn signed(&self, cost: Amount) -> Amount {
        match self.goal {
            Goal::Minimize => cost,
            Goal::Maximize => -cost,
        }
    }

    /// The nearest floating-point number to a cost.
    pub fn approximate(&self, cost: Amount) -> f64 {
        cost as f64 / 10f64.powi(self.decimals)
    }

    /// A cost exactly, as the user counts it. Only a long run of zeros becomes an exponent.
    pub fn spell(&self, cost: Amount) -> String {
        self.spell_with_zeros(cost, 15)
    }

    /// As [`Self::spell`], for a place with little room.
    pub fn spell_briefly(&self, cost: Amount) -> String {
        self.spell_with_zeros(cost, 6)
    }

    /// The weight of a cell as it would be typed.
    pub fn spell_cell(&self, cell: Cell) -> String {
        self.get(cell).map_or("inf".into(), |cost| self.spell(cost))
    }

    fn spell_with_zeros(&self, cost: Amount, most_zeros: i32) -> String {
        if cost == 0 {
            return "0".into();
        }
        let sign = if self.signed(cost) < 0 { "-" } else { "" };
        let units = cost.unsigned_abs().to_string();
        let digits = units.trim_end_matches('0');
        let before_point = units.len() as i32 - self.decimals;
        let trailing_zeros = before_point - digits.len() as i32;
        if trailing_zeros > most_zeros || -before_point > most_zeros {
            let (first, rest) = digits.split_at(1);
            let point = if rest.is_empty() { "" } else { "." };
            format!("{sign}{first}{point}{rest}e{}", before_point - 1)
        } else if trailing_zeros >= 0 {
            format!("{sign}{digits}{}", "0".repeat(trailing_zeros as usize))
        } else if before_point <= 0 {
            format!("{sign}0.{}{digits}", "0".repeat(-before_point as usize))
        } else {
            let (whole, fraction) = digits.split_at(before_point as usize);
            format!("{sign}{whole}.{fraction}")
        }
    }
}

impl Shape {
    pub fn square(size: u32) -> Self {
        Self { rows: size, columns: size }
    }

    pub fn is_square(self) -> bool {
        self.rows == self.columns
    }

    pub fn contains(self, cell: Cell) -> bool {
        cell.row < self.rows && cell.column < self.columns
    }

    /// In reading order.
    pub fn cells(self) -> impl Iterator<Item = Cell> + Clone {
        (0..self.rows)
            .flat_map(move |row| (0..self.columns).map(move |column| Cell { row, column }))
    }
}

impl Costs {
    /// Leaves room for sums over the largest table, and for the solvers' prices.
    pub const NARROW_LIMIT: Amount = 10i128.pow(15);
    pub const WIDE_LIMIT: Amount = 10i128.pow(limits::WEIGHT_DIGITS);

    #[inline]
    fn push(&mut self, cost: Option<Amount>) {
        match self {
            Self::Narrow(narrow) if cost.is_none_or(|cost| cost.abs() < Self::NARROW_LIMIT) => {
                narrow.push(cost.map_or(i64::MAX, |cost| cost as i64));
            }
            Self::Narrow(narrow) => {
                let widen = |&old: &i64| if old == i64::MAX { i128::MAX } else { old.into() };
                *self = Self::Wide(narrow.iter().map(widen).chain(cost).collect());
            }
            Self::Wide(wide) => wide.push(cost.unwrap_or(i128::MAX)),
        }
    }
}

impl Variant {
    pub const ALL: [Self; 4] = [Self::Assignment, Self::OneInTwo, Self::OneOrTwo, Self::OneInFour];

    pub fn name(self) -> &'static str {
        match self {
            Self::Assignment => "Assignment",
            Self::OneInTwo => "One-in-Two",
            Self::OneOrTwo => "One-or-Two",
            Self::OneInFour => "One-in-Four",
        }
    }

    pub fn has_blocks(self) -> bool {
        self != Self::Assignment
    }

    /// Why this cannot be asked of the table, if it cannot.
    pub fn refusal(self, weights: &Weights) -> Option<String> {
        let (name, Shape { rows, columns }) = (self.name(), weights.shape);
        if self.has_blocks() && rows != columns {
            Some(format!(
                "{name} needs 2×2 blocks along a diagonal, and this table is not square: it is \
                 {rows} × {columns}. Only plain assignment takes a rectangle."
            ))
        } else if self.has_blocks() && rows % 2 == 1 {
            Some(format!("{name} needs 2×2 blocks, and this table has an odd size, {rows}."))
        } else if weights.big_m.is_some_and(|goal| goal != weights.goal) {
            Some(
                "The optimum would use the table's most extreme weights, which are too large to \
                 add exactly to the others. Write inf to forbid a cell, or bring them nearer."
                    .into(),
            )
        } else {
            None
        }
    }
}
