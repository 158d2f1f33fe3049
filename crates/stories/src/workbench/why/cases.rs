//! Looks for a refutation that a person can follow: cases, and what each one forces.
//!
//! This is the DPLL search, with the steps that play no part in a contradiction left out.

use std::collections::{BTreeMap, BTreeSet};

use oit_core::{Clause, Var, bits};

/// A longer refutation is not worth watching.
pub const MOST_STEPS: usize = 40;
/// How many clauses the search may look at, so that it ends within a few frames.
const MOST_LOOKS: usize = 60_000;
/// A clause with more open variables is taken to force nothing yet.
const MOST_OPEN: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Opens the case in which a variable is true.
    Suppose(Var),
    /// Closes that case, and takes the variable to be false.
    Otherwise(Var),
    Forced {
        clause: u32,
        var: Var,
        value: bool,
    },
    Broken {
        clause: u32,
    },
}

pub type Values = BTreeMap<Var, bool>;

/// `clauses` has each one's number in the formula.
pub fn refute(clauses: &[(u32, &Clause)]) -> Option<Vec<Step>> {
    Some(Search { clauses, looks: 0 }.refute(Values::new(), 0)?.steps)
}

struct Search<'a> {
    clauses: &'a [(u32, &'a Clause)],
    looks: usize,
}

struct Refutation {
    steps: Vec<Step>,
    /// The variables whose earlier values it relies on.
    needs: BTreeSet<Var>,
}

/// What the values so far leave of a clause.
enum State {
    Holds,
    Open(Vec<Var>),
    Forces(Var, bool),
    Broken,
}

impl Search<'_> {
    fn refute(&mut self, mut values: Values, depth: usize) -> Option<Refutation> {
        self.looks += self.clauses.len();
        if self.looks > MOST_LOOKS || depth > MOST_STEPS {
            return None;
        }
        let mut forced = None;
        let mut urgency: BTreeMap<Var, f64> = BTreeMap::new();
        for &(number, clause) in self.clauses {
            let settled = || {
                clause
                    .literals
                    .iter()
                    .map(|literal| literal.var)
                    .filter(|var| values.contains_key(var))
                    .collect::<BTreeSet<Var>>()
            };
            match state(clause, &values) {
                State::Broken => {
                    return Some(Refutation {
                        steps: vec![Step::Broken { clause: number }],
                        needs: settled(),
                    });
                }
                State::Forces(var, value) => {
                    _ = forced.get_or_insert_with(|| (number, var, value, settled()))
                }
                State::Open(open) => {
                    for &var in &open {
                        *urgency.entry(var).or_default() += 0.2f64.powi(open.len() as i32);
                    }
                }
                State::Holds => {}
            }
        }
        let Some((clause, var, value, reasons)) = forced else {
            let (&var, _) = urgency.iter().rev().max_by(|left, right| left.1.total_cmp(right.1))?;
            return self.split(&values, var, depth);
        };
        values.insert(var, value);
        let mut rest = self.refute(values, depth + 1)?;
        if rest.needs.remove(&var) {
            rest.steps.insert(0, Step::Forced { clause, var, value });
            rest.needs.extend(reasons);
        }
        (rest.steps.len() <= MOST_STEPS).then_some(rest)
    }

    fn split(&mut self, values: &Values, var: Var, depth: usize) -> Option<Refutation> {
        let mut both = Refutation { steps: Vec::new(), needs: BTreeSet::new() };
        for (value, opening) in [(true, Step::Suppose(var)), (false, Step::Otherwise(var))] {
            let mut values = values.clone();
            values.insert(var, value);
            let mut case = self.refute(values, depth + 1)?;
            if !case.needs.remove(&var) {
                return Some(case);
            }
            both.steps.push(opening);
            both.steps.extend(case.steps);
            both.needs.extend(case.needs);
        }
        (both.steps.len() <= MOST_STEPS).then_some(both)
    }
}

fn state(clause: &Clause, values: &Values) -> State {
    let mut open: Vec<Var> = clause
        .literals
        .iter()
        .map(|literal| literal.var)
        .filter(|var| !values.contains_key(var))
        .collect();
    open.sort_unstable();
    open.dedup();
    if open.len() > MOST_OPEN {
        return State::Open(open);
    }
    let holds = |choice: &Vec<bool>| {
        let value =
            |var| open.binary_search(&var).map_or_else(|_| values[&var], |place| choice[place]);
        let literals: Vec<bool> =
            clause.literals.iter().map(|literal| value(literal.var) != literal.negated).collect();
        clause.kind.accepts(&literals)
    };
    let ways: Vec<Vec<bool>> = bits::assignments(open.len()).filter(holds).collect();
    let Some(first) = ways.first() else { return State::Broken };
    match (0..open.len()).find(|&place| ways.iter().all(|way| way[place] == first[place])) {
        Some(place) => State::Forces(open[place], first[place]),
        None if ways.len() == 1 << open.len() => State::Holds,
        None => State::Open(open),
    }
}

#[cfg(test)]
mod tests {
    use oit_core::{brute, random};
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { cases: 300, rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

        /// Every assignment falls under some case, and ends at a clause that it breaks.
        #[test]
        fn just_the_unsatisfiable_formulas_are_refuted_and_each_step_is_true(seed: u64) {
            let formula = random::unruly_formula(seed);
            let steps = refute(&(0..).zip(&formula.clauses).collect::<Vec<_>>());
            prop_assert_eq!(steps.is_some(), brute::models(&formula).next().is_none());
            for values in bits::assignments(formula.names.len()).filter(|_| steps.is_some()) {
                let mut steps = steps.iter().flatten().copied();
                let broken = loop {
                    match steps.next().unwrap() {
                        Step::Suppose(var) if !values[var.index()] => _ = steps.find(|&step| step == Step::Otherwise(var)),
                        Step::Forced { clause, var, value } if values[var.index()] != value => break clause,
                        Step::Broken { clause } => break clause,
                        _ => {}
                    }
                };
                prop_assert!(!formula.clauses[broken as usize].holds(&values));
            }
        }
    }
}
