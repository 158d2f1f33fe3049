//! All that the rest of the project asks of a family of clauses.

use super::plain_cnf::{self, Batch, MatrixSize};
use super::syntax::{Arguments, Call, Form};
use crate::bits::assignments;
use crate::circuit::Circuit;
use crate::gadget::Gadget;
use crate::literal::Literal;
use crate::matrix::Cell;
use crate::problem::TooLarge;
use crate::truth_table::tabulate;

/// The provided methods go through the whole truth table, so a family that can have more than six
/// literals overrides them. `tests/families.rs` checks every method against [`Self::accepts`].
pub trait Family {
    /// Whether the clause holds when its literals have `values`.
    fn accepts(&self, values: &[bool]) -> bool;

    /// The gadget for one literal or more.
    fn construct(&self, arity: u32) -> Gadget;

    /// A few characters for the clause's node.
    fn badge(&self) -> String;

    fn forms() -> &'static [Form]
    where
        Self: Sized;

    /// The member that a call in one of [`Self::forms`] means, or what is wrong with it.
    fn read(arguments: &Arguments) -> Result<Self, String>
    where
        Self: Sized;

    /// How the member is typed: the inverse of [`Self::read`].
    fn call(&self) -> Call;

    /// Why the gadget is right, with a claim or more for each answer.
    fn argument(&self, arity: usize) -> Vec<Claim> {
        let holds = Claim::first(
            "This gadget belongs to no family, so its proof is to try every row of its table. A \
             true row leaves a matching.",
            arity,
            |values| self.accepts(values),
        );
        let fails =
            Claim::first("A false row leaves some rows short of columns.", arity, |values| {
                !self.accepts(values)
            });
        [holds, fails].into_iter().flatten().collect()
    }

    /// How many 1s the gadget has. A family whose gadgets can be huge counts without building.
    fn count_ones(&self, arity: u32) -> u64 {
        self.gadget(arity).ones().len() as u64
    }

    /// The plain clauses that say the same with no helper variables.
    fn plain_clauses(&self, arity: u32) -> Vec<Batch> {
        plain_cnf::cover(tabulate(arity as usize, |values| !self.accepts(values)), arity)
    }

    /// A literal that holds just when the clause does, for use inside a larger constraint.
    fn define(&self, literals: &[Literal], circuit: &mut dyn Circuit) -> Result<Literal, TooLarge> {
        let false_rows: Vec<Vec<bool>> =
            assignments(literals.len()).filter(|values| !self.accepts(values)).collect();
        circuit.none_of(literals, &false_rows)
    }

    /// Makes room for a literal after the `arity` that it has, and says whether it could.
    fn add_literal(&mut self, _arity: usize) -> bool {
        false
    }

    /// Gives up the literal at `place` of the `arity` that it has, and says whether it could.
    fn remove_literal(&mut self, _arity: usize, _place: usize) -> bool {
        false
    }

    /// The gadget for any length. An empty clause gets one for a single dummy literal.
    fn gadget(&self, arity: u32) -> Gadget {
        match arity {
            0 if self.accepts(&[]) => Gadget::new(1, vec![Cell::star(0), Cell::star(1)]),
            0 => Gadget::new(1, Vec::new()),
            _ => self.construct(arity),
        }
    }

    /// What the clause would take of the matrix as plain CNF.
    fn plain_size(&self, arity: u32) -> MatrixSize {
        MatrixSize::of(&self.plain_clauses(arity))
    }
}

/// One step of an argument, and values of the literals on which it can be seen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Claim {
    pub text: String,
    pub values: Vec<bool>,
}

impl Claim {
    /// The claim on the first values that show it, if this clause has any.
    pub fn first(text: &str, arity: usize, shows: impl Fn(&[bool]) -> bool) -> Option<Self> {
        Some(Self { values: assignments(arity).find(|values| shows(values))?, text: text.into() })
    }
}
