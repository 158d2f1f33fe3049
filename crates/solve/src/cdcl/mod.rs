//! Conflict-driven clause learning for the matrix solver.
//!
//! It is our own because the solver needs two things at once that no crate offers: a theory that
//! raises conflicts, and hints with each learnt clause, without which checking takes as long as solving.

mod analysis;
mod arena;
mod order;
mod schedule;
mod trail;
mod upkeep;

use analysis::{Analysis, GOOD_GLUE};
use arena::{Arena, Place, Rank};
use oit_core::refutation::Fact;
use order::Order;
use schedule::Schedule;
use trail::NO_REASON;
pub use trail::Trail;

use crate::log::{Id, Log, Proved};
use crate::watch::{Stopped, Watch};

/// Reading a clock at every step would slow the search.
const STEPS_PER_WATCH: u64 = 64;
/// Times the root of the count of clear-outs so far.
const CONFLICTS_PER_CLEAR_OUT: f64 = 1_000.0;
const TICKS_PER_SHORTENING_TICK: u64 = 5;

/// Knows something about the subjects that the clauses do not say.
pub trait Theory {
    /// A clause that it has logged and that fails on the trail. Called whenever propagation rests.
    fn check(&mut self, trail: &Trail, log: &mut Log) -> Option<Proved>;

    /// The trail has been cut to this length.
    fn backtrack(&mut self, length: usize);
}

pub struct Cdcl {
    pub log: Log,
    pub conflicts: u64,
    arena: Arena,
    trail: Trail,
    order: Order,
    analysis: Analysis,
    schedule: Schedule,
    /// Each subject's last value, and its value on the longest trail that had no conflict.
    phases: Vec<bool>,
    targets: Vec<bool>,
    longest: usize,
    is_gone: Vec<bool>,
    is_refuted: bool,
    /// How many facts of level 0 have been logged as units.
    logged: usize,
    clear_outs: u64,
    next_clear_out: u64,
    ticks_at_clear_out: u64,
}

impl Cdcl {
    pub fn new(subjects: u32, log: Log) -> Self {
        let count = subjects as usize;
        Self {
            log,
            conflicts: 0,
            arena: Arena::default(),
            trail: Trail::new(count),
            order: Order::new(subjects),
            analysis: Analysis::new(count),
            schedule: Schedule::default(),
            phases: vec![false; count],
            targets: vec![false; count],
            longest: 0,
            is_gone: vec![false; count],
            is_refuted: false,
            logged: 0,
            clear_outs: 0,
            next_clear_out: CONFLICTS_PER_CLEAR_OUT as u64,
            ticks_at_clear_out: 0,
        }
    }

    /// At level 0. No subject may be in it twice.
    pub fn add(&mut self, facts: &[Fact], id: Id) {
        self.store(facts, id, Rank::default());
    }

    /// Tries these values first.
    pub fn prefer(&mut self, values: Vec<bool>) {
        self.phases = values;
    }

    /// Whether `fact` holds in the solution just found.
    pub fn holds(&self, fact: Fact) -> bool {
        self.trail.holds(fact)
    }

    /// Goes back to level 0, and propagates there.
    pub fn rewind(&mut self, theory: &mut dyn Theory) {
        self.backtrack(0, theory);
        self.settle();
    }

    /// Whether the clauses can all hold. `None` after `budget` more conflicts, and it can then go on.
    pub fn solve(
        &mut self,
        theory: &mut dyn Theory,
        budget: u64,
        watch: Watch,
    ) -> Result<Option<bool>, Stopped> {
        let pause = self.conflicts.saturating_add(budget);
        for step in 1u64.. {
            if self.trail.level() == 0 {
                self.settle();
            }
            if self.is_refuted {
                break;
            } else if step.is_multiple_of(STEPS_PER_WATCH) && !watch(self.conflicts) {
                return Err(Stopped);
            }
            if let Some(conflict) =
                self.trail.propagate(&mut self.arena).or_else(|| self.ask(theory))
            {
                self.resolve(conflict, theory);
            } else if self.conflicts >= pause {
                return Ok(None);
            } else if !self.keep_house(theory) {
                let Some(subject) = self.next_subject() else { return Ok(Some(true)) };
                let values = if self.schedule.is_stable { &self.targets } else { &self.phases };
                self.trail.decide(Fact::new(subject, values[subject as usize]));
            }
        }
        Ok(Some(false))
    }

    /// Adds a clause at level 0, without the facts that have failed.
    fn store(&mut self, facts: &[Fact], id: Id, rank: Rank) {
        if self.is_refuted || facts.iter().any(|&fact| self.trail.holds(fact)) {
            return;
        }
        let shortened: Vec<Fact>;
        let mut open = facts;
        if facts.iter().any(|&fact| self.trail.fails(fact)) {
            shortened = facts.iter().copied().filter(|&fact| self.trail.is_open(fact)).collect();
            open = &shortened;
        }
        match open {
            [] => self.refute(id),
            &[only] => {
                self.log.derive(open, [id]);
                self.trail.assign(only, NO_REASON);
            }
            _ => self.trail.watch(open, self.arena.add(open, id, rank)),
        }
    }

    /// Propagates at level 0, and logs each new fact as a unit.
    fn settle(&mut self) {
        if self.is_refuted {
            return;
        }
        let conflict = self.trail.propagate(&mut self.arena);
        for &fact in &self.trail.facts[self.logged..] {
            let reason = std::mem::replace(
                &mut self.trail.origins[fact.subject() as usize].reason,
                NO_REASON,
            );
            if reason != NO_REASON {
                self.log.derive(&[fact], [self.arena.id(reason)]);
            }
        }
        self.logged = self.trail.facts.len();
        if let Some(conflict) = conflict {
            self.refute(self.arena.id(conflict));
        }
    }

    /// `id` is a clause that fails at level 0.
    fn refute(&mut self, id: Id) {
        self.log.derive(&[], [id]);
        self.is_refuted = true;
    }

    /// The theory's conflict, with the trail cut back to its highest level.
    fn ask(&mut self, theory: &mut dyn Theory) -> Option<Place> {
        let Proved { facts, id } = theory.check(&self.trail, &mut self.log)?;
        self.backtrack(
            facts.iter().map(|&fact| self.trail.origin(fact).level).max().unwrap_or(0),
            theory,
        );
        Some(self.arena.add(&facts, id, Rank { is_garbage: true, ..Rank::default() }))
    }

    fn resolve(&mut self, conflict: Place, theory: &mut dyn Theory) {
        let Some(below) = self.trail.level().checked_sub(1) else {
            return self.refute(self.arena.id(conflict));
        };
        self.conflicts += 1;
        if self.schedule.is_stable && self.trail.length_at(below) > self.longest {
            self.longest = self.trail.length_at(below);
            for fact in &self.trail.facts[..self.longest] {
                self.targets[fact.subject() as usize] = fact.value();
            }
        }
        self.analysis.learn(conflict, &self.trail, &mut self.arena);
        for fact in &self.analysis.involved {
            self.order.bump(fact.subject());
        }
        self.order.decay(self.schedule.decay());
        let (clause, glue) = (std::mem::take(&mut self.analysis.clause), self.analysis.glue);
        self.schedule.note_conflict(glue);
        let id = self.log.derive(&clause, self.analysis.hints(conflict, &self.trail, &self.arena));
        self.backtrack(clause.get(1).map_or(0, |&fact| self.trail.origin(fact).level), theory);
        let mut reason = NO_REASON;
        if clause.len() > 1 {
            reason = self.arena.add(
                &clause,
                id,
                Rank { glue, lives: 1 + u8::from(glue <= GOOD_GLUE), ..Rank::default() },
            );
            self.trail.watch(&clause, reason);
        }
        self.trail.assign(clause[0], reason);
        self.analysis.clause = clause;
    }

    /// Restarts or tidies if either is due, and says whether it did.
    fn keep_house(&mut self, theory: &mut dyn Theory) -> bool {
        if self.conflicts >= self.next_clear_out {
            self.rewind(theory);
            self.tidy((self.trail.ticks - self.ticks_at_clear_out) / TICKS_PER_SHORTENING_TICK);
            self.clear_outs += 1;
            self.next_clear_out =
                self.conflicts + (CONFLICTS_PER_CLEAR_OUT * (self.clear_outs as f64).sqrt()) as u64;
            self.ticks_at_clear_out = self.trail.ticks;
            self.longest = 0;
        } else if self.schedule.switches(self.trail.ticks) {
            self.backtrack(0, theory);
            self.targets.clone_from(&self.phases);
            self.longest = 0;
        } else if self.schedule.restarts() {
            // The first decisions would only be made again, so they stay.
            let Some(next) = self.next_subject() else { return false };
            let decision = |level: u32| self.trail.facts[self.trail.length_at(level)].subject();
            let kept = (0..self.trail.level())
                .take_while(|&level| self.order.is_before(decision(level), next))
                .count();
            self.backtrack(kept as u32, theory);
        } else {
            return false;
        }
        true
    }

    fn next_subject(&mut self) -> Option<u32> {
        loop {
            let subject = self.order.first()?;
            if self.trail.is_open(Fact::new(subject, true)) && !self.is_gone[subject as usize] {
                return Some(subject);
            }
            self.order.remove_first();
        }
    }

    fn backtrack(&mut self, level: u32, theory: &mut dyn Theory) {
        self.trail.backtrack(level, |fact| {
            self.phases[fact.subject() as usize] = fact.value();
            self.order.insert(fact.subject());
        });
        theory.backtrack(self.trail.facts.len());
    }
}
