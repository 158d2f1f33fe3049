//! Threshold clauses: the literals, highest bit first, spell a number no larger than a bound.

use super::family::{Claim, Family};
use super::plain_cnf::Batch;
use super::syntax::{Arguments, Call, Form, binary_digits};
use crate::bits::{binary, number_of};
use crate::circuit::Circuit;
use crate::gadget::{F, Gadget, T, cell, diagonal, full_block};
use crate::literal::Literal;
use crate::problem::TooLarge;

/// The bound, with a digit for each literal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Threshold(pub Vec<bool>);

static FORMS: [Form; 1] = [Form::new("leq", "Threshold", "leq(5; a, b, c)")
    .with_numbers(1, |arity| {
        Threshold((0..arity).map(|place| place % 2 == 0).collect()).call().numbers
    })];

impl Family for Threshold {
    fn accepts(&self, values: &[bool]) -> bool {
        values <= self.0.as_slice()
    }

    fn construct(&self, arity: u32) -> Gadget {
        let last = arity - 1;
        let mut ones = vec![diagonal(last, F)];
        for (literal, &digit) in (0..).zip(&self.0) {
            ones.push(diagonal(literal, digit));
            if literal < last {
                ones.extend(full_block(literal + 1, literal));
                if digit {
                    ones.extend([cell(literal, F, last, F), cell(literal, F, last, T)]);
                }
            }
        }
        Gadget::new(arity, ones)
    }

    fn badge(&self) -> String {
        if self.0.len() <= 16 {
            format!("up to {}", number_of(&self.0))
        } else {
            "threshold".into()
        }
    }

    fn forms() -> &'static [Form] {
        &FORMS
    }

    fn read(arguments: &Arguments) -> Result<Self, String> {
        let [bound] = arguments.exactly()?;
        let (digits, arity) = (binary_digits(bound)?, arguments.arity);
        let (excess, fitting) = digits.split_at(digits.len().saturating_sub(arity));
        if excess.contains(&true) {
            // A bound too large for the literals to pass is as good as the largest they can spell.
            return Ok(Self(vec![true; arity]));
        }
        Ok(Self([&vec![false; arity - fitting.len()], fitting].concat()))
    }

    fn call(&self) -> Call {
        if self.0.len() <= 64 {
            FORMS[0].call(number_of(&self.0))
        } else {
            FORMS[0].call(format!("0b{}", binary(&self.0)))
        }
    }

    fn argument(&self, arity: usize) -> Vec<Claim> {
        let bound = self.0.as_slice();
        let claims = [
            Claim::first(
                "A literal that equals the bound’s digit has a 1 on the diagonal. If all do, the \
                 number is the bound.",
                arity,
                |values| values == bound,
            ),
            Claim::first(
                "The first literal to differ decides. A 0 under the bound’s 1 takes the last \
                 column, and each later row moves one to the left, whatever its value.",
                arity,
                |values| values < bound,
            ),
            Claim::first(
                "A 1 under the bound’s 0 has no such escape: it and the rows above it are short \
                 of a column.",
                arity,
                |values| values > bound,
            ),
        ];
        claims.into_iter().flatten().collect()
    }

    /// Each 0 of the bound forbids a 1 there together with 1s under all the bound's earlier 1s.
    fn plain_clauses(&self, _: u32) -> Vec<Batch> {
        let mut ones_before = 0;
        let mut batches = Vec::new();
        for &digit in &self.0 {
            if digit {
                ones_before += 1;
            } else {
                batches.push(Batch::one(ones_before + 1));
            }
        }
        batches
    }

    fn define(&self, literals: &[Literal], circuit: &mut dyn Circuit) -> Result<Literal, TooLarge> {
        let mut rest_fits = circuit.constant(true)?;
        for (&literal, &digit) in literals.iter().zip(&self.0).rev() {
            rest_fits = circuit.gate(&[literal, rest_fits], &|values| {
                if values[0] == digit { values[1] } else { digit }
            })?;
        }
        Ok(rest_fits)
    }

    fn add_literal(&mut self, _: usize) -> bool {
        self.0.insert(0, false);
        true
    }

    /// The bound keeps its value if that still fits.
    fn remove_literal(&mut self, _: usize, _: usize) -> bool {
        if self.0.remove(0) {
            self.0.fill(true);
        }
        true
    }
}
