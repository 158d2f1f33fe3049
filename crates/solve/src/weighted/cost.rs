//! The whole numbers that the solvers' inner loops work in. Ordinary weights fit 64 bits, which is
//! faster. A huge weight beside a fine one needs 128.

use std::borrow::Cow;
use std::ops::{Add, AddAssign, Sub, SubAssign};

use oit_core::Weights;
use oit_core::weights::{Amount, Costs, Shape};

pub trait Cost:
    Copy + Ord + Add<Output = Self> + Sub<Output = Self> + AddAssign + SubAssign + Into<Amount>
{
    const ZERO: Self;
    /// Marks a forbidden cell, or a column that has not been reached.
    const INFINITE: Self;

    /// `amount` must fit.
    fn of(amount: Amount) -> Self;

    /// `self + plus − minus`, which may be anything if `plus` is infinite.
    fn wrapping_shift(self, plus: Self, minus: Self) -> Self;

    /// The table's cells, row by row. They are copied only if they are held in the other type.
    fn cells(weights: &Weights) -> Cow<'_, [Self]>;
}

impl Cost for i64 {
    const ZERO: Self = 0;
    const INFINITE: Self = Self::MAX;

    fn of(amount: Amount) -> Self {
        debug_assert!(Self::try_from(amount).is_ok());
        amount as Self
    }

    fn wrapping_shift(self, plus: Self, minus: Self) -> Self {
        self.wrapping_add(plus).wrapping_sub(minus)
    }

    fn cells(weights: &Weights) -> Cow<'_, [Self]> {
        if let Costs::Narrow(cells) = weights.costs() { cells.into() } else { copied(weights) }
    }
}

impl Cost for i128 {
    const ZERO: Self = 0;
    const INFINITE: Self = Self::MAX;

    fn of(amount: Amount) -> Self {
        amount
    }

    fn wrapping_shift(self, plus: Self, minus: Self) -> Self {
        self.wrapping_add(plus).wrapping_sub(minus)
    }

    fn cells(weights: &Weights) -> Cow<'_, [Self]> {
        if let Costs::Wide(cells) = weights.costs() { cells.into() } else { copied(weights) }
    }
}

fn copied<C: Cost>(weights: &Weights) -> Cow<'_, [C]> {
    let cells = Shape::square(weights.size).cells();
    cells.map(|cell| weights.get(cell).map_or(C::INFINITE, C::of)).collect()
}
