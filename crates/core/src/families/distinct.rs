//! Distinct clauses: the first half of the literals differs from the second.

use super::family::{Claim, Family};
use super::plain_cnf::Batch;
use super::syntax::{Arguments, Call, Form};
use crate::circuit::Circuit;
use crate::gadget::{F, Gadget, T, cell, diagonal, full_block};
use crate::literal::Literal;
use crate::problem::TooLarge;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Distinct;

static FORMS: [Form; 1] = [Form {
    split: Some(|arity| arity / 2),
    nearest_arity: |arity| arity.next_multiple_of(2),
    ..Form::new("distinct", "Distinct", "distinct(a, b; c, d)")
}];

impl Family for Distinct {
    fn accepts(&self, values: &[bool]) -> bool {
        let (left, right) = values.split_at(values.len() / 2);
        left != right
    }

    fn construct(&self, arity: u32) -> Gadget {
        let (width, last) = (arity / 2, arity - 1);
        let mut ones = full_block(last, 0).to_vec();
        for bit in 0..width {
            ones.extend([cell(bit, F, width + bit, T), cell(bit, T, width + bit, F)]);
        }
        for literal in 1..last {
            ones.extend([diagonal(literal, F), diagonal(literal, T)]);
        }
        for literal in (0..last).filter(|&literal| literal != width - 1) {
            ones.extend(full_block(literal, literal + 1));
        }
        Gadget::new(arity, ones)
    }

    fn badge(&self) -> String {
        "distinct".into()
    }

    fn forms() -> &'static [Form] {
        &FORMS
    }

    fn read(arguments: &Arguments) -> Result<Self, String> {
        if arguments.split.is_some_and(|width| 2 * width == arguments.arity) {
            Ok(Self)
        } else {
            Err("The two numbers need the same count of literals".into())
        }
    }

    fn call(&self) -> Call {
        FORMS[0].call("")
    }

    fn argument(&self, arity: usize) -> Vec<Claim> {
        let claims = [
            Claim::first(
                "A track of full blocks runs through all the literals, but it is broken between \
                 the two numbers. A pair of digits that differ bridges the break, and closes a \
                 cycle.",
                arity,
                |values| values[0] != values[arity / 2],
            ),
            Claim::first(
                "Any differing pair will do. The literals that the cycle skips sit on the diagonal.",
                arity,
                |values| self.accepts(values) && values[0] == values[arity / 2],
            ),
            Claim::first(
                "If the numbers are equal there is no bridge, and the first number’s rows are \
                 short of a column.",
                arity,
                |values| !self.accepts(values),
            ),
        ];
        claims.into_iter().flatten().collect()
    }

    fn plain_clauses(&self, arity: u32) -> Vec<Batch> {
        vec![Batch { count: 2f64.powi(arity as i32 / 2), length: arity }]
    }

    fn define(&self, literals: &[Literal], circuit: &mut dyn Circuit) -> Result<Literal, TooLarge> {
        let (left, right) = literals.split_at(literals.len() / 2);
        let mut differences = Vec::new();
        for (&left, &right) in left.iter().zip(right) {
            differences.push(circuit.gate(&[left, right], &|values| values[0] != values[1])?);
        }
        circuit.any(differences)
    }
}
