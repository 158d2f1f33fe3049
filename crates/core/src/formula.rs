//! A formula: named variables, and clauses that must all hold.

use std::ops::Not;

use crate::ClauseKind;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Formula {
    /// One name per variable. A variable need not be in any clause.
    pub names: Vec<String>,
    pub clauses: Vec<Clause>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clause {
    pub kind: ClauseKind,
    pub literals: Vec<Literal>,
}

/// A position in [`Formula::names`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Var(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal {
    pub var: Var,
    pub negated: bool,
}

impl Formula {
    pub fn name(&self, var: Var) -> &str {
        &self.names[var.index()]
    }

    pub fn vars(&self) -> impl Iterator<Item = Var> + use<> {
        (0..self.names.len() as u32).map(Var)
    }

    pub fn holds(&self, assignment: &[bool]) -> bool {
        self.clauses.iter().all(|clause| clause.holds(assignment))
    }

    /// The literal as captions print it: `a` or `¬a`.
    pub fn spell(&self, literal: Literal) -> String {
        format!("{}{}", if literal.negated { "¬" } else { "" }, self.name(literal.var))
    }
}

impl Clause {
    pub fn sat(literals: Vec<Literal>) -> Self {
        Self { kind: ClauseKind::Sat, literals }
    }

    pub fn holds(&self, assignment: &[bool]) -> bool {
        let values: Vec<bool> = self.literals.iter().map(|it| it.value(assignment)).collect();
        self.kind.accepts(&values)
    }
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

/// The `length` lowest bits of `number`, highest first.
pub fn bits_of(number: u64, length: usize) -> Vec<bool> {
    (0..length).rev().map(|place| place < 64 && number >> place & 1 == 1).collect()
}

/// The number that `bits` spell, highest first.
pub fn number_of(bits: &[bool]) -> u64 {
    bits.iter().fold(0, |number, &bit| number << 1 | u64::from(bit))
}
