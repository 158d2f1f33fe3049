//! The five ways in which a truth table can be simpler than it looks (paper, appendix).

use crate::bits::assignments;
use crate::families::{ClauseKind, Table};
use crate::formula::Clause;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    NeverTrue,
    AlwaysTrue,
    Ignores(usize),
    Forces(usize, bool),
    /// The later literal equals the earlier, or its opposite.
    Ties {
        earlier: usize,
        later: usize,
        opposite: bool,
    },
}

impl Rule {
    /// The rules that apply to a clause of at most five literals.
    pub fn all_for(clause: &Clause) -> Vec<Self> {
        let arity = clause.literals.len();
        if !(1..=5).contains(&arity) {
            return Vec::new();
        }
        let rows: Vec<Vec<bool>> =
            assignments(arity).filter(|row| clause.kind.accepts(row)).collect();
        let Some(first) = rows.first() else { return vec![Self::NeverTrue] };
        if rows.len() == 1 << arity {
            return vec![Self::AlwaysTrue];
        }
        let mut rules = Vec::new();
        let is_forced = |literal: usize| rows.iter().all(|row| row[literal] == first[literal]);
        for later in (0..arity).filter(|_| arity > 1) {
            let flipped =
                |row: &Vec<bool>| (0..arity).map(|place| row[place] != (place == later)).collect();
            if rows.iter().all(|row| rows.contains(&flipped(row))) {
                rules.push(Self::Ignores(later));
            }
            if is_forced(later) {
                rules.push(Self::Forces(later, first[later]));
            }
            for earlier in (0..later).filter(|_| arity > 2 && !is_forced(later)) {
                let opposite = first[earlier] != first[later];
                if rows.iter().all(|row| (row[earlier] != row[later]) == opposite) {
                    rules.push(Self::Ties { earlier, later, opposite });
                }
            }
        }
        rules
    }

    /// Its number in the paper.
    pub fn number(self) -> u8 {
        match self {
            Self::NeverTrue => 1,
            Self::AlwaysTrue => 2,
            Self::Ignores(_) => 3,
            Self::Forces(..) => 4,
            Self::Ties { .. } => 5,
        }
    }

    /// Shorter clauses that together say the same as `clause`.
    pub fn simplify(self, clause: &Clause) -> Vec<Clause> {
        let without = |gone: usize, value: &dyn Fn(&[bool]) -> bool| {
            let mut literals = clause.literals.clone();
            literals.remove(gone);
            let table = Table::of(literals.len(), |rest| {
                clause.kind.accepts(&[&rest[..gone], &[value(rest)], &rest[gone..]].concat())
            });
            Clause { kind: table.into(), literals }
        };
        let literal = |place: usize, value: bool| {
            if value { clause.literals[place] } else { !clause.literals[place] }
        };
        match self {
            Self::NeverTrue => vec![Clause::sat(Vec::new())],
            Self::AlwaysTrue => Vec::new(),
            Self::Ignores(place) => vec![without(place, &|_| false)],
            Self::Forces(place, value) => {
                vec![without(place, &|_| value), Clause::sat(vec![literal(place, value)])]
            }
            Self::Ties { earlier, later, opposite } => {
                let tie = Clause {
                    kind: ClauseKind::NAE,
                    literals: vec![literal(earlier, true), literal(later, opposite)],
                };
                vec![without(later, &|rest| rest[earlier] != opposite), tie]
            }
        }
    }
}
