//! Two-false clauses: the literals spell neither of two rows.

use super::family::{Claim, Family};
use super::nae::Nae;
use super::plain_cnf::Batch;
use super::sat::Sat;
use super::syntax::{Arguments, Call, Form};
use crate::bits::{binary, from_binary};
use crate::circuit::Circuit;
use crate::gadget::{F, Gadget, T, cell, diagonal};
use crate::literal::Literal;
use crate::problem::TooLarge;
use crate::truth_table::Wire;
use crate::words::counted;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Except(pub [Vec<bool>; 2]);

static FORMS: [Form; 1] = [Form::new("except", "Two-false", "except(000, 011; a, b, c)")
    .with_numbers(2, |arity| {
        let half = arity / 2;
        format!("{}, {}{}", "0".repeat(arity), "0".repeat(half), "1".repeat(arity - half))
    })];

impl Family for Except {
    fn accepts(&self, values: &[bool]) -> bool {
        self.0.iter().all(|row| row != values)
    }

    /// Negating and reordering brings the two rows to 0…00…0 and 0…01…1.
    fn construct(&self, arity: u32) -> Gadget {
        let [first, second] = &self.0;
        let (agreeing, differing): (Vec<u32>, Vec<u32>) =
            (0..arity).partition(|&literal| first[literal as usize] == second[literal as usize]);
        let gadget = if differing.is_empty() {
            Sat.construct(arity)
        } else if agreeing.is_empty() {
            Nae.construct(arity)
        } else {
            two_false(arity, differing.len() as u32)
        };
        let order = agreeing.into_iter().chain(differing);
        let wiring: Vec<Wire> =
            order.map(|position| Wire { position, negated: first[position as usize] }).collect();
        gadget.rewired(&wiring)
    }

    fn badge(&self) -> String {
        "except".into()
    }

    fn forms() -> &'static [Form] {
        &FORMS
    }

    fn read(arguments: &Arguments) -> Result<Self, String> {
        let arity = arguments.arity;
        match arguments.exactly()?.map(|word| from_binary(word).filter(|row| row.len() == arity)) {
            [Some(first), Some(second)] => Ok(Self([first, second])),
            _ => Err(format!("With {}, each row is {arity} of 0 or 1", counted(arity, "literal"))),
        }
    }

    fn call(&self) -> Call {
        let [first, second] = &self.0;
        if first.is_empty() {
            // Empty rows cannot be typed, and they say what the empty clause says.
            return Sat.call();
        }
        FORMS[0].call(format!("{}, {}", binary(first), binary(second)))
    }

    fn argument(&self, arity: usize) -> Vec<Claim> {
        let [first, second] = &self.0;
        let leader = (0..arity).find(|&place| first[place] == second[place]).unwrap_or(0);
        let claims = [
            Claim::first(
                "One literal leads: the first on which the two banned rows agree. When it differs \
                 from them, each literal can be matched near the diagonal.",
                arity,
                |values| self.accepts(values) && values[leader] != first[leader],
            ),
            Claim::first(
                "Otherwise the leader needs a cycle through other literals, and any departure \
                 from both banned rows opens one.",
                arity,
                |values| self.accepts(values) && values[leader] == first[leader],
            ),
            Claim::first(
                "On the first banned row, the leader has no column at all.",
                arity,
                |values| values == first,
            ),
            Claim::first(
                "On the second, a path leaves the leader but never comes back.",
                arity,
                |values| values == second && first != second,
            ),
        ];
        claims.into_iter().flatten().collect()
    }

    fn plain_clauses(&self, arity: u32) -> Vec<Batch> {
        let [first, second] = &self.0;
        vec![match first.iter().zip(second).filter(|(left, right)| left != right).count() {
            0 => Batch::one(arity),
            1 => Batch::one(arity - 1),
            _ => Batch { count: 2.0, length: arity },
        }]
    }

    fn define(&self, literals: &[Literal], circuit: &mut dyn Circuit) -> Result<Literal, TooLarge> {
        circuit.none_of(literals, &self.0)
    }

    fn add_literal(&mut self, _: usize) -> bool {
        for row in &mut self.0 {
            row.push(false);
        }
        true
    }

    fn remove_literal(&mut self, _: usize, place: usize) -> bool {
        for row in &mut self.0 {
            row.remove(place);
        }
        true
    }
}

/// False on all-false, and where exactly the last `tail` literals are true.
fn two_false(arity: u32, tail: u32) -> Gadget {
    let head = arity - tail;
    let mut ones = vec![diagonal(0, T)];
    for literal in 1..arity {
        ones.extend([diagonal(literal, F), diagonal(literal, T)]);
        ones.extend([cell(0, F, literal, T), cell(literal, literal < head, 0, F)]);
    }
    for literal in head..arity - 1 {
        ones.extend([cell(literal, T, literal + 1, F), cell(literal + 1, T, literal, F)]);
    }
    Gadget::new(arity, ones)
}
