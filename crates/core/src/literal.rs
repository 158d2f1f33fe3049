//! Variables, and literals: a variable or its negation.

use std::ops::Not;

/// A position in a formula's list of names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Var(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal {
    pub var: Var,
    pub negated: bool,
}

impl Var {
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn positive(self) -> Literal {
        Literal { var: self, negated: false }
    }
}

impl Literal {
    /// Whether the literal is true when each variable has its value in `assignment`.
    pub fn value(self, assignment: &[bool]) -> bool {
        assignment[self.var.index()] != self.negated
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self { negated: !self.negated, ..self }
    }
}
