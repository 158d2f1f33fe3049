//! The two lemmas, and the search for a smallest counterexample.

use serde::{Deserialize, Serialize};

use super::halves::Stars;
use super::parts::{Design, LONGEST_CLAUSE};
use super::small_formulas::{self, clause_lengths, namings};
use crate::bits::{self, bits_of};
use crate::{Clause, Formula, FormulaToMatrix, Literal, Var, brute};

/// The most literals in the formulas that are searched.
pub const SEARCHED: usize = 5;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    /// Both lemmas hold.
    Proved,
    Refuted(Counterexample),
    /// A lemma fails, and yet no formula of up to [`SEARCHED`] literals goes wrong.
    Unproved,
}

/// A formula whose matrix has the other answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counterexample {
    /// As in DIMACS.
    pub clauses: Vec<Vec<i32>>,
    pub fails: Direction,
}

/// The formula's answer, and then the matrix's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    YesToNo,
    NoToYes,
}

/// One case of the lemma that clauses are tested.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GadgetCase {
    /// For each literal, whether it is negated, and the value of its variable.
    pub negated: Vec<bool>,
    pub values: Vec<bool>,
    pub is_accepted: bool,
}

impl GadgetCase {
    pub fn clause_holds(&self) -> bool {
        self.negated != self.values
    }

    pub fn is_right(&self) -> bool {
        self.is_accepted == self.clause_holds()
    }
}

impl Counterexample {
    /// With variables called a, b, c and so on.
    pub fn formula(&self) -> Formula {
        let literal =
            |&number: &i32| Literal { var: Var(number.unsigned_abs() - 1), negated: number < 0 };
        let variables =
            self.clauses.iter().flatten().map(|number| number.unsigned_abs()).max().unwrap_or(0);
        Formula {
            names: ('a'..='z').take(variables as usize).map(String::from).collect(),
            clauses: self
                .clauses
                .iter()
                .map(|clause| Clause::sat(clause.iter().map(literal).collect()))
                .collect(),
        }
    }
}

impl Design {
    pub fn judge(&self) -> Verdict {
        if self.is_proved() {
            return Verdict::Proved;
        }
        self.counterexample(SEARCHED).map_or(Verdict::Unproved, Verdict::Refuted)
    }

    pub fn is_proved(&self) -> bool {
        self.copies_agree() && self.gadget_cases().all(|case| case.is_right())
    }

    /// The first lemma: the ring is closed, and its links are the paper's two in either order.
    pub fn copies_agree(&self) -> bool {
        let Self { own, previous, .. } = Self::paper();
        self.closed && [[own, previous], [previous, own]].contains(&[self.own, self.previous])
    }

    /// The second lemma holds if all these are right: each length, negation and assignment.
    pub fn gadget_cases(&self) -> impl Iterator<Item = GadgetCase> {
        let signs = (1..=LONGEST_CLAUSE)
            .flat_map(|length| (0..1 << length).map(move |signs| bits_of(signs, length)));
        signs.flat_map(move |negated| {
            bits::assignments(negated.len()).map(move |values| {
                let stars = Stars { upper: packed(&values), lower: packed(&values) };
                let is_accepted =
                    self.gadgets_allow(&[values.len() as u32], packed(&negated), stars);
                GadgetCase { negated: negated.clone(), values, is_accepted }
            })
        })
    }

    /// The blocks' values in some matching of a formula's matrix. The time is 4 to the power of its size.
    pub fn solve(&self, layout: &FormulaToMatrix) -> Option<Vec<bool>> {
        let edges = 0..layout.count_edges();
        let previous: Vec<u32> = layout.edges.iter().map(|edge| edge.previous).collect();
        let lengths: Vec<u32> = (0..layout.count_clauses())
            .map(|clause| layout.edges_of(clause).len() as u32)
            .collect();
        let negated = edges.clone().map(|edge| u32::from(layout.is_negated(edge)) << edge).sum();
        let works = |&stars: &Stars| {
            self.rings_allow(&previous, stars) && self.gadgets_allow(&lengths, negated, stars)
        };
        let Stars { upper, lower } = Stars::all(previous.len()).find(works)?;
        Some(
            [upper, lower]
                .into_iter()
                .flat_map(|values| edges.clone().map(move |edge| values >> edge & 1 == 1))
                .collect(),
        )
    }

    /// A smallest one, if there is any of up to `size` literals.
    pub fn counterexample(&self, size: usize) -> Option<Counterexample> {
        (1..=size).find_map(|size| self.counterexample_of(size))
    }

    fn counterexample_of(&self, size: usize) -> Option<Counterexample> {
        for variables in namings(size) {
            let previous = predecessors(&variables);
            let allowed: Vec<Stars> =
                Stars::all(size).filter(|&stars| self.rings_allow(&previous, stars)).collect();
            for lengths in clause_lengths(size) {
                for negated in 0..1 << size {
                    let has_matching =
                        allowed.iter().any(|&stars| self.gadgets_allow(&lengths, negated, stars));
                    let clauses = small_formulas::clauses(&variables, &lengths, negated);
                    let suspect = Counterexample {
                        clauses,
                        fails: if has_matching { Direction::NoToYes } else { Direction::YesToNo },
                    };
                    if brute::models(&suspect.formula()).next().is_some() != has_matching {
                        return Some(suspect);
                    }
                }
            }
        }
        None
    }
}

/// With the first bit lowest.
fn packed(bits: &[bool]) -> u32 {
    (0..).zip(bits).map(|(place, &bit)| u32::from(bit) << place).sum()
}

fn predecessors(variables: &[i32]) -> Vec<u32> {
    let last_of = |edges: &[i32], var: i32| edges.iter().rposition(|&other| other == var);
    let before = |(edge, &var): (usize, &i32)| {
        last_of(&variables[..edge], var).or(last_of(variables, var)).unwrap_or(edge) as u32
    };
    variables.iter().enumerate().map(before).collect()
}
