//! Writes formulas as plain clauses, with gates in Tseitin's encoding.

use oit_core::bits::assignments;
use oit_core::{Clause, Formula, Literal, Var};

#[derive(Default)]
pub struct Builder {
    pub formula: Formula,
}

impl Builder {
    pub fn fresh(&mut self) -> Literal {
        let count = self.formula.names.len();
        self.formula.names.push(format!("x{}", count + 1));
        Var(count as u32).positive()
    }

    pub fn word(&mut self, length: usize) -> Vec<Literal> {
        (0..length).map(|_| self.fresh()).collect()
    }

    pub fn any(&mut self, literals: &[Literal]) {
        self.formula.clauses.push(Clause::sat(literals.to_vec()));
    }

    /// A clause for each pair.
    pub fn at_most_one(&mut self, literals: &[Literal]) {
        for (place, &second) in literals.iter().enumerate() {
            for &first in &literals[..place] {
                self.any(&[!first, !second]);
            }
        }
    }

    /// Says whether an odd number of the literals are true.
    pub fn parity(&mut self, literals: &[Literal], is_odd: bool) {
        for row in assignments(literals.len()) {
            if row.iter().fold(false, |sum, value| sum ^ value) != is_odd {
                let differs = |(&literal, value): (&Literal, bool)| with_value(literal, !value);
                self.any(&literals.iter().zip(row).map(differs).collect::<Vec<_>>());
            }
        }
    }

    pub fn and(&mut self, left: Literal, right: Literal) -> Literal {
        let output = self.fresh();
        self.any(&[!output, left]);
        self.any(&[!output, right]);
        self.any(&[output, !left, !right]);
        output
    }

    pub fn or(&mut self, left: Literal, right: Literal) -> Literal {
        !self.and(!left, !right)
    }

    pub fn xor(&mut self, left: Literal, right: Literal) -> Literal {
        let output = self.fresh();
        self.parity(&[left, right, output], false);
        output
    }
}

/// The literal that is true when `literal` has this value.
pub fn with_value(literal: Literal, value: bool) -> Literal {
    if value { literal } else { !literal }
}
