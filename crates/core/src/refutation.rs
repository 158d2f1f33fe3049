//! Evidence that an instance has no solution. `docs/formats.md` gives the rules of each step.

use std::ops::Not;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Refutation {
    pub steps: Vec<Step>,
}

/// A position in [`Refutation::steps`].
pub type StepId = u32;

/// Steps state clauses: lists of facts of which at least one holds in every solution.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    /// This row's only 1 is alone in its column, so the two are kept or starred together.
    Merge { row: u32 },
    /// If the clause failed, these rows (or columns) would have too few partners.
    Hall { side: Side, lines: Vec<u32>, clause: Vec<Fact> },
    /// For 3DM: the clause lists every triple of an element, or denies two that share one.
    Cover(Vec<Fact>),
    /// Unit propagation over the earlier clauses shows this one.
    Learn(Vec<Fact>),
    /// A hint that this clause is no longer needed.
    Forget(Vec<Fact>),
    /// Unit propagation shows this clause from just the earlier steps that are hinted, in that order.
    Derive { clause: Vec<Fact>, hints: Vec<StepId> },
    /// Unit propagation shows that no two of these facts hold. This step states no clause.
    Group(Vec<Fact>),
    /// If the clause failed, the `needs` would take more true facts than the `groups` allow.
    Count { needs: Vec<StepId>, groups: Vec<StepId>, clause: Vec<Fact> },
    /// Unit propagation shows that an odd number of these facts hold. This step states no clause.
    Odd(Vec<Fact>),
    /// These odd steps add up to 0 = 1, which states the empty clause.
    Sum(Vec<StepId>),
}

/// The most facts in a [`Step::Odd`] that is checked case by case. In a longer one, just one holds.
pub const LONGEST_ODD: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    Rows,
    Columns,
}

/// "This block is true" or "this triple is chosen", or the opposite.
///
/// The number of a fact about a block is the index that the block then keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Fact(pub u32);

impl Fact {
    #[inline]
    pub fn new(subject: u32, value: bool) -> Self {
        Self(2 * subject + u32::from(value))
    }

    /// The block or the triple.
    #[inline]
    pub fn subject(self) -> u32 {
        self.0 / 2
    }

    #[inline]
    pub fn value(self) -> bool {
        self.0 % 2 == 1
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Not for Fact {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

impl Side {
    #[inline]
    pub fn other(self) -> Self {
        match self {
            Self::Rows => Self::Columns,
            Self::Columns => Self::Rows,
        }
    }
}
