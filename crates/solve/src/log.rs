//! Every step that the matrix solver takes, from which a refutation is cut at the end.
//!
//! Its facts are about classes. The first ids belong to the compiled obstacles, which are not
//! stored, as they can be visited again. A clause's id stays good when facts that are false for
//! ever are dropped from it, because each unit is logged, and a checker keeps the units.

use std::collections::BTreeMap;

use oit_core::Lists;
use oit_core::refutation::{Fact, Refutation, Side, Step, StepId};

use crate::classes::Classes;
use crate::compile::visit_obstacles;
use crate::components::Ones;

/// A step's place in the log.
pub type Id = u32;

#[derive(Default)]
pub struct Log {
    obstacles: u32,
    facts: Lists,
    /// The steps that each one rests on.
    premises: Lists,
    /// The steps that are not derived by unit propagation.
    special: BTreeMap<Id, Special>,
    /// Set once no refutation can be wanted.
    pub is_off: bool,
}

enum Special {
    Hall(Step),
    Group,
    /// Its premises are this many needs, and then its groups.
    Count(usize),
    Odd,
    Sum,
}

impl Log {
    pub fn after(obstacles: u32) -> Self {
        Self { obstacles, ..Self::default() }
    }

    pub fn derive(&mut self, clause: &[Fact], hints: impl IntoIterator<Item = Id>) -> Id {
        if !self.is_off {
            self.facts.push(clause.iter().map(|fact| fact.0));
            self.premises.push(hints);
        }
        (self.obstacles + self.facts.count()).wrapping_sub(1)
    }

    /// `clause` is about blocks.
    pub fn hall(&mut self, side: Side, lines: Vec<u32>, clause: Vec<Fact>) -> Id {
        self.add(Special::Hall(Step::Hall { side, lines, clause }), &[], [])
    }

    pub fn group(&mut self, facts: &[Fact]) -> Id {
        self.add(Special::Group, facts, [])
    }

    pub fn count(&mut self, needs: &[Id], groups: &[Id], clause: &[Fact]) -> Id {
        self.add(Special::Count(needs.len()), clause, [needs, groups].concat())
    }

    /// It follows from the obstacles and the `sources`, which are kept for it.
    pub fn odd(&mut self, facts: &[Fact], sources: &[Id]) -> Id {
        self.add(Special::Odd, facts, sources.iter().copied())
    }

    pub fn sum(&mut self, odd: Vec<Id>) -> Id {
        self.add(Special::Sum, &[], odd)
    }

    /// The steps that the last one rests on, in terms of blocks.
    pub fn refutation(&self, ones: &Ones, classes: &Classes) -> Refutation {
        let is_needed = self.needed();
        let merges = classes.merges.iter().chain(&classes.contradiction);
        let mut steps: Vec<Step> = merges.map(|&row| Step::Merge { row }).collect();
        let mut places: Vec<StepId> = Vec::with_capacity(is_needed.len());
        visit_obstacles(ones, classes, |side, lines, clause| {
            places.push(steps.len() as u32);
            if is_needed[places.len() - 1] {
                steps.push(Step::Hall { side, lines: lines.to_vec(), clause: clause.to_vec() });
            }
        });
        for (entry, id) in (0..self.facts.count()).zip(self.obstacles..) {
            places.push(steps.len() as u32);
            if !is_needed[id as usize] {
                continue;
            }
            let clause =
                self.facts.get(entry).iter().map(|&fact| classes.lower(Fact(fact))).collect();
            let mut premises: Vec<StepId> =
                self.premises.get(entry).iter().map(|&premise| places[premise as usize]).collect();
            steps.push(match self.special.get(&id) {
                None => Step::Derive { clause, hints: premises },
                Some(Special::Hall(step)) => step.clone(),
                Some(Special::Odd) => Step::Odd(clause),
                Some(Special::Sum) => Step::Sum(premises),
                Some(Special::Group) => Step::Group(clause),
                Some(&Special::Count(needs)) => {
                    Step::Count { groups: premises.split_off(needs), needs: premises, clause }
                }
            });
        }
        Refutation { steps }
    }

    fn add(
        &mut self,
        special: Special,
        facts: &[Fact],
        premises: impl IntoIterator<Item = Id>,
    ) -> Id {
        let id = self.derive(facts, premises);
        if !self.is_off {
            self.special.insert(id, special);
        }
        id
    }

    /// Hints do not name units, so all of those are kept. A step with no hints keeps every obstacle.
    fn needed(&self) -> Vec<bool> {
        let mut is_needed = vec![false; (self.obstacles + self.facts.count()) as usize];
        let mut is_unhinted = false;
        for entry in (0..self.facts.count()).rev() {
            let id = self.obstacles + entry;
            is_needed[id as usize] |=
                self.facts.get(entry).len() <= 1 && !self.special.contains_key(&id);
            if is_needed[id as usize] {
                is_unhinted |= matches!(self.special.get(&id), Some(Special::Group | Special::Odd));
                for &premise in self.premises.get(entry) {
                    is_needed[premise as usize] = true;
                }
            }
        }
        if is_unhinted {
            is_needed[..self.obstacles as usize].fill(true);
        }
        is_needed
    }
}

/// A clause, and the step that shows it.
#[derive(Clone, Debug)]
pub struct Proved {
    pub facts: Vec<Fact>,
    pub id: Id,
}
