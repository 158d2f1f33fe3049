//! Not all equal: some literal is true, and some is false.

use super::family::{Claim, Family};
use super::plain_cnf::Batch;
use super::range::Range;
use super::syntax::{Arguments, Call, Form};
use crate::circuit::Circuit;
use crate::gadget::Gadget;
use crate::literal::Literal;
use crate::problem::TooLarge;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Nae;

static FORMS: [Form; 1] = [Form::new("nae", "NAE", "nae(a, b, !c)")];

impl Family for Nae {
    fn accepts(&self, values: &[bool]) -> bool {
        values.contains(&true) && values.contains(&false)
    }

    fn construct(&self, arity: u32) -> Gadget {
        as_range(arity).construct(arity)
    }

    fn badge(&self) -> String {
        "NAE".into()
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
        as_range(arity as u32).argument(arity)
    }

    fn plain_clauses(&self, arity: u32) -> Vec<Batch> {
        vec![Batch { count: 2.0, length: arity }]
    }

    fn define(&self, literals: &[Literal], circuit: &mut dyn Circuit) -> Result<Literal, TooLarge> {
        let some = circuit.any(literals.to_vec())?;
        let all = circuit.all(literals.to_vec())?;
        circuit.all(vec![some, !all])
    }

    fn add_literal(&mut self, _: usize) -> bool {
        true
    }

    fn remove_literal(&mut self, _: usize, _: usize) -> bool {
        true
    }
}

fn as_range(arity: u32) -> Range {
    Range { least: 1, most: arity - 1 }
}
