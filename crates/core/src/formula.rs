//! A formula: named variables, and clauses that must all hold.

use crate::families::{ClauseKind, Sat};
use crate::literal::{Literal, Var};
use crate::problem::Problem;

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

impl Problem for Formula {
    /// Each variable's value.
    type Certificate = Vec<bool>;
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
    /// A plain clause: the disjunction of `literals`.
    pub fn sat(literals: Vec<Literal>) -> Self {
        Self { kind: Sat.into(), literals }
    }

    /// A clause on the first `arity` variables, none negated.
    pub fn positive(kind: impl Into<ClauseKind>, arity: usize) -> Self {
        Self {
            kind: kind.into(),
            literals: (0..arity as u32).map(|var| Var(var).positive()).collect(),
        }
    }

    pub fn holds(&self, assignment: &[bool]) -> bool {
        let values: Vec<bool> =
            self.literals.iter().map(|literal| literal.value(assignment)).collect();
        self.kind.accepts(&values)
    }
}
