//! What is done between stretches of search: dropping idle clauses, and shortening good ones.

use std::cmp::Reverse;

use oit_core::refutation::Fact;

use super::Cdcl;
use super::analysis::GOOD_GLUE;
use super::arena::{Place, Rank};
use crate::log::Proved;

/// The share of the idle clauses that each clear-out drops.
const DROPPED: f64 = 0.75;

impl Cdcl {
    /// At level 0. `ticks` is how many shortening may take.
    pub(super) fn tidy(&mut self, ticks: u64) {
        self.drop_idle();
        self.compact();
        self.vivify(self.trail.ticks + ticks);
    }

    /// The clauses that must stay, without the facts that are settled. At level 0.
    pub fn clauses(&self) -> Vec<Proved> {
        let kept = self.arena.places().filter(|&place| {
            self.arena.rank(place).glue == 0 || self.arena.facts(place).len() == 2
        });
        let unmet = kept
            .filter(|&place| !self.arena.facts(place).iter().any(|&fact| self.trail.holds(fact)));
        let open = |place| {
            self.arena
                .facts(place)
                .iter()
                .copied()
                .filter(|&fact| self.trail.is_open(fact))
                .collect()
        };
        unmet.map(|place| Proved { facts: open(place), id: self.arena.id(place) }).collect()
    }

    /// Puts others in the place of [`Self::clauses`]. Subjects that `is_gone` are no longer decided.
    pub fn replace_clauses(&mut self, clauses: Vec<Proved>, is_gone: &[bool]) {
        for place in self.arena.places().collect::<Vec<_>>() {
            let (rank, facts) = (self.arena.rank(place), self.arena.facts(place));
            let is_garbage = rank.glue == 0
                || facts.len() == 2
                || facts.iter().any(|fact| is_gone[fact.subject() as usize]);
            self.arena.set_rank(place, Rank { is_garbage, ..rank });
        }
        self.compact();
        for clause in clauses {
            self.add(&clause.facts, clause.id);
        }
        self.is_gone = is_gone.to_vec();
        for subject in 0..is_gone.len() as u32 {
            self.order.insert(subject);
        }
    }

    fn drop_idle(&mut self) {
        let mut idle = Vec::new();
        for place in self.arena.places().collect::<Vec<_>>() {
            let rank = self.arena.rank(place);
            if rank.glue > 2 && rank.lives == 0 {
                idle.push(place);
            }
            self.arena.set_rank(place, Rank { lives: rank.lives.saturating_sub(1), ..rank });
        }
        idle.sort_by_key(|&place| {
            Reverse((self.arena.rank(place).glue, self.arena.facts(place).len()))
        });
        for &place in &idle[..(DROPPED * idle.len() as f64) as usize] {
            self.arena.set_rank(place, Rank { is_garbage: true, ..Rank::default() });
        }
    }

    /// Copies the live clauses to a new arena, short ones first, so that their watches come first too.
    fn compact(&mut self) {
        let old = std::mem::take(&mut self.arena);
        self.trail.unwatch_all();
        let (short, long): (Vec<Place>, Vec<Place>) =
            old.places().partition(|&place| old.facts(place).len() <= 2);
        for place in short.into_iter().chain(long) {
            self.store(old.facts(place), old.id(place), old.rank(place));
        }
    }

    /// Denies a clause's facts one by one. If a conflict comes early, fewer of them will do.
    fn vivify(&mut self, deadline: u64) {
        let is_promising = |rank: Rank| (1..=GOOD_GLUE).contains(&rank.glue) && !rank.is_vivified;
        let is_candidate = |&place: &Place| {
            is_promising(self.arena.rank(place)) && self.arena.facts(place).len() > 2
        };
        let mut candidates: Vec<Place> = self.arena.places().filter(is_candidate).collect();
        candidates
            .sort_by_key(|&place| (self.arena.rank(place).glue, self.arena.facts(place).len()));
        let mut counts = vec![0u32; 2 * self.is_gone.len()];
        for &fact in candidates.iter().flat_map(|&place| self.arena.facts(place)) {
            counts[fact.index()] += 1;
        }
        for place in candidates {
            self.settle();
            if self.is_refuted || self.trail.ticks > deadline {
                break;
            }
            let mut facts = self.arena.facts(place).to_vec();
            facts.sort_by_key(|fact| Reverse(counts[fact.index()]));
            self.shorten(place, &facts);
        }
    }

    fn shorten(&mut self, place: Place, facts: &[Fact]) {
        let rank = Rank { is_vivified: true, ..self.arena.rank(place) };
        self.arena.set_rank(place, rank);
        if facts.iter().any(|&fact| self.trail.holds(fact)) {
            return;
        }
        let mut conflict = None;
        for &fact in facts {
            if self.trail.holds(fact) {
                conflict = Some(self.trail.origin(fact).reason);
            } else if self.trail.is_open(fact) {
                self.trail.decide(!fact);
                conflict = self.trail.propagate(&mut self.arena);
            }
            if conflict.is_some() {
                break;
            }
        }
        let conflict = conflict.unwrap_or(place);
        self.analysis.blame_decisions(conflict, &self.trail, &self.arena);
        let clause = self.analysis.clause.clone();
        let id = (clause.len() < facts.len()).then(|| {
            self.log.derive(&clause, self.analysis.hints(conflict, &self.trail, &self.arena))
        });
        self.trail.backtrack(0, |_| {});
        if let Some(id) = id {
            // The old clause stays watched until the next clear-out, which does no harm.
            self.arena.set_rank(place, Rank { is_garbage: true, ..Rank::default() });
            self.store(
                &clause,
                id,
                Rank { glue: rank.glue.min(clause.len().max(2) as u16 - 1), ..rank },
            );
        }
    }
}
