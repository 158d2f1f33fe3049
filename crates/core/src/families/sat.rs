//! The plain clause: some literal is true.

use super::family::{Claim, Family};
use super::plain_cnf::Batch;
use super::range::Range;
use super::syntax::{Arguments, Call, Form};
use crate::circuit::Circuit;
use crate::gadget::Gadget;
use crate::literal::Literal;
use crate::problem::TooLarge;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sat;

/// It is typed with "or" between its literals, and never as a call.
static FORMS: [Form; 1] = [Form::new("sat", "SAT", "a | b | !c")];

impl Family for Sat {
    fn accepts(&self, values: &[bool]) -> bool {
        values.contains(&true)
    }

    fn construct(&self, arity: u32) -> Gadget {
        Range { least: 1, most: arity }.construct(arity)
    }

    fn badge(&self) -> String {
        "SAT".into()
    }

    fn forms() -> &'static [Form] {
        &FORMS
    }

    fn read(_: &Arguments) -> Result<Self, String> {
        Ok(Self)
    }

    fn call(&self) -> Call {
        FORMS[0].call("")
    }

    fn argument(&self, arity: usize) -> Vec<Claim> {
        let claims = [
            Claim::first(
                "If the first literal is true, the diagonal is a matching.",
                arity,
                |values| values[0],
            ),
            Claim::first(
                "If it is false, it trades columns with any true literal.",
                arity,
                |values| !values[0] && self.accepts(values),
            ),
            Claim::first("If all are false, the first row has no 1 left.", arity, |values| {
                !self.accepts(values)
            }),
        ];
        claims.into_iter().flatten().collect()
    }

    fn plain_clauses(&self, arity: u32) -> Vec<Batch> {
        vec![Batch::one(arity)]
    }

    fn define(&self, literals: &[Literal], circuit: &mut dyn Circuit) -> Result<Literal, TooLarge> {
        circuit.any(literals.to_vec())
    }

    fn add_literal(&mut self, _: usize) -> bool {
        true
    }

    fn remove_literal(&mut self, _: usize, _: usize) -> bool {
        true
    }
}
