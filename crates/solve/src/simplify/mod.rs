//! Makes the clauses fewer before a long search: by subsumption, by merging gates that compute the
//! same thing, and by bounded variable elimination (Eén and Biere).

mod database;
mod gates;

use database::Database;
use gates::{Function, Gate, gates, implication};
use oit_core::refutation::Fact;
use rustc_hash::FxHashMap;

use crate::log::{Id, Log, Proved};
use crate::watch::Watch;

/// A subject with more pairs of opposed clauses stays, unless it is only another name for one.
const MOST_PAIRS: usize = 4_000;
const LONGEST_RESOLVENT: usize = 24;
/// The work allowed: so many ticks, and so many more for each clause.
const TICKS: u64 = 20_000_000;
const TICKS_PER_CLAUSE: u64 = 300;

/// The subjects that have been eliminated, and what is needed to give them values again.
pub struct Eliminated {
    pub is_gone: Vec<bool>,
    /// Each removed clause with its fact about the subject that went, oldest first.
    removed: Vec<(Fact, Proved)>,
}

impl Eliminated {
    pub fn none(subjects: u32) -> Self {
        Self { is_gone: vec![false; subjects as usize], removed: Vec::new() }
    }

    /// Mends a solution of the simpler clauses until it is one of those that were there at first.
    pub fn extend(&self, values: &mut [bool]) {
        for (own, clause) in self.removed.iter().rev() {
            if clause.facts.iter().all(|fact| values[fact.subject() as usize] != fact.value()) {
                values[own.subject() as usize] = own.value();
            }
        }
    }

    /// Gives the removed clauses back.
    pub fn undo(&mut self) -> Vec<Proved> {
        self.is_gone.fill(false);
        self.removed.drain(..).map(|(_, clause)| clause).collect()
    }
}

pub struct Simplifier<'a> {
    database: Database<'a>,
    eliminated: &'a mut Eliminated,
    /// Subjects that a theory speaks of, which have to stay.
    is_frozen: &'a [bool],
    deadline: u64,
    watch: Watch<'a>,
}

impl<'a> Simplifier<'a> {
    pub fn new(
        clauses: Vec<Proved>,
        is_frozen: &'a [bool],
        eliminated: &'a mut Eliminated,
        log: &'a mut Log,
        watch: Watch<'a>,
    ) -> Self {
        let deadline = TICKS + TICKS_PER_CLAUSE * clauses.len() as u64;
        let mut database = Database::new(is_frozen.len(), log);
        for clause in clauses {
            database.add(clause);
        }
        Self { database, eliminated, is_frozen, deadline, watch }
    }

    /// Clauses that can hold just if the given ones can. A subject may go at the price of `slack` more clauses.
    pub fn run(mut self, slack: usize) -> Vec<Proved> {
        self.database.subsume(self.deadline);
        let mut known = FxHashMap::default();
        self.visit_touched(|simplifier, subject| simplifier.merge(subject, &mut known));
        for slack in [0, slack] {
            self.database.touched.fill(true);
            self.visit_touched(|simplifier, subject| {
                let gate = gates(&simplifier.database, subject).into_iter().next();
                simplifier.eliminate(subject, gate.map(|gate| gate.clauses), slack);
            });
        }
        self.database.into_clauses()
    }

    /// Visits the subjects whose clauses have changed, the rarest first, until there are none.
    fn visit_touched(&mut self, mut visit: impl FnMut(&mut Self, u32)) {
        loop {
            let database = &self.database;
            let mut subjects: Vec<u32> = (0..self.is_frozen.len() as u32)
                .filter(|&subject| database.touched[subject as usize])
                .collect();
            subjects.sort_by_key(|&subject| database.count_about(subject));
            if subjects.is_empty() {
                return;
            }
            self.database.ticks += self.is_frozen.len() as u64 / 4;
            for (number, subject) in subjects.into_iter().enumerate() {
                if self.database.is_refuted
                    || self.database.ticks > self.deadline
                    || number % 256 == 0 && !(self.watch)(0)
                {
                    return;
                }
                self.database.touched[subject as usize] = false;
                let count = self.database.count_about(subject) as u64;
                if count > 0 && !self.is_frozen[subject as usize] {
                    self.database.ticks += count.min(100).pow(2);
                    visit(self, subject);
                    self.database.subsume(self.deadline);
                }
            }
        }
    }

    /// Replaces a subject by an earlier one that is the same function of the same inputs.
    fn merge(&mut self, subject: u32, known: &mut FxHashMap<Function, Gate>) {
        for gate in gates(&self.database, subject) {
            if gate.clauses.iter().all(|&index| self.database.get(index).facts.len() == 2) {
                return self.eliminate(subject, Some(gate.clauses), usize::MAX);
            }
            let is_other = |twin: &&Gate| {
                twin.output.subject() != subject
                    && !self.eliminated.is_gone[twin.output.subject() as usize]
            };
            let Some(twin) = known.get(&gate.function).filter(is_other) else {
                known.insert(gate.function.clone(), gate);
                continue;
            };
            let mut both_ways = Vec::new();
            for (from, to) in [(&gate, twin), (twin, &gate)] {
                let clause = implication(from, to, self.database.log);
                self.database.add(clause);
                both_ways.extend(self.database.with(!from.output).last());
            }
            return self.eliminate(subject, Some(both_ways), usize::MAX);
        }
    }

    /// Replaces a subject's clauses by their resolvents, unless those are too many. If some `define`
    /// it, two others need not be resolved with each other.
    fn eliminate(&mut self, subject: u32, define: Option<Vec<u32>>, slack: usize) {
        let Some(resolvents) = self.resolvents(subject, define.as_deref(), slack) else { return };
        for value in [true, false] {
            let own = Fact::new(subject, value);
            for index in self.database.with(own).to_vec() {
                self.eliminated
                    .removed
                    .extend(self.database.remove(index).map(|clause| (own, clause)));
            }
        }
        self.eliminated.is_gone[subject as usize] = true;
        for (facts, parents) in resolvents {
            self.database.derive(facts, parents);
        }
    }

    fn resolvents(
        &mut self,
        subject: u32,
        define: Option<&[u32]>,
        slack: usize,
    ) -> Option<Vec<(Vec<Fact>, [Id; 2])>> {
        let [for_true, for_false] =
            [true, false].map(|value| self.database.with(Fact::new(subject, value)));
        let (most, is_forced) =
            ((for_true.len() + for_false.len()).saturating_add(slack), slack == usize::MAX);
        if !is_forced && for_true.len() * for_false.len() > MOST_PAIRS {
            return None;
        }
        let mut resolvents = Vec::new();
        for &first in for_true {
            let is_wanted = |second: &&u32| {
                define.is_none_or(|define| define.contains(&first) || define.contains(second))
            };
            for &second in for_false.iter().filter(is_wanted) {
                let parents = [first, second].map(|index| self.database.get(index));
                let Some(facts) = resolve(parents, subject) else { continue };
                if !is_forced && (facts.len() > LONGEST_RESOLVENT || resolvents.len() == most) {
                    return None;
                }
                resolvents.push((facts, parents.map(|parent| parent.id)));
            }
        }
        Some(resolvents)
    }
}

/// `None` if the resolvent always holds.
fn resolve([first, second]: [&Proved; 2], subject: u32) -> Option<Vec<Fact>> {
    if first.facts.iter().any(|&fact| fact.subject() != subject && second.facts.contains(&!fact)) {
        return None;
    }
    let new = second.facts.iter().filter(|fact| !first.facts.contains(fact));
    Some(first.facts.iter().chain(new).copied().filter(|fact| fact.subject() != subject).collect())
}
