//! From a conflict to a learnt clause, and the hints by which a checker can follow it.

use oit_core::refutation::Fact;

use super::arena::{Arena, Place, Rank};
use super::trail::{NO_REASON, Trail};
use crate::log::Id;

const DEEPEST: u32 = 200;
/// Clauses of this glue or less outlast one clear-out unused.
pub const GOOD_GLUE: u16 = 6;

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Unseen,
    Seen,
    /// The clause's other facts imply it.
    Implied,
    NotImplied,
}

pub struct Analysis {
    /// The asserting fact first, and then one from the next highest level.
    pub clause: Vec<Fact>,
    pub glue: u16,
    /// The facts that took part, whose subjects gain activity.
    pub involved: Vec<Fact>,
    /// The positions on the trail of the facts whose reasons are the hints.
    resolved: Vec<u32>,
    marks: Vec<Mark>,
    marked: Vec<Fact>,
    /// For each level, the last round in which it was seen.
    level_rounds: Vec<u64>,
    round: u64,
}

impl Analysis {
    pub fn new(subjects: usize) -> Self {
        Self {
            clause: Vec::new(),
            glue: 0,
            involved: Vec::new(),
            resolved: Vec::new(),
            marks: vec![Mark::Unseen; subjects],
            marked: Vec::new(),
            level_rounds: vec![0; subjects + 1],
            round: 0,
        }
    }

    /// Learns the clause at the first unique implication point. `conflict` has a fact at the top level.
    pub fn learn(&mut self, conflict: Place, trail: &Trail, arena: &mut Arena) {
        self.reset();
        self.clause.push(Fact(0));
        let (mut reason, mut open, mut position) = (conflict, 0, trail.facts.len());
        self.clause[0] = loop {
            self.note_use(reason, trail, arena);
            for &fact in arena.facts(reason) {
                let level = trail.origin(fact).level;
                if level > 0 && self.see(fact) {
                    if level == trail.level() { open += 1 } else { self.clause.push(fact) }
                }
            }
            position = trail.facts[..position]
                .iter()
                .rposition(|&fact| self.mark(fact) == Mark::Seen)
                .unwrap_or(0);
            open -= 1;
            if open == 0 {
                break !trail.facts[position];
            }
            reason = trail.origin(trail.facts[position]).reason;
            self.resolved.push(position as u32);
        };
        self.minimise(trail, arena);
        if let Some(highest) =
            (1..self.clause.len()).max_by_key(|&place| trail.origin(self.clause[place]).level)
        {
            self.clause.swap(1, highest);
        }
    }

    /// Learns the clause that denies the decisions behind `conflict`, together with its one fact that
    /// holds, if it has one.
    pub fn blame_decisions(&mut self, conflict: Place, trail: &Trail, arena: &Arena) {
        self.reset();
        self.clause.extend(arena.facts(conflict).iter().filter(|&&fact| trail.holds(fact)));
        let mut pending = vec![conflict];
        while let Some(reason) = pending.pop() {
            for &fact in arena.facts(reason) {
                let origin = trail.origin(fact);
                if trail.holds(fact) || origin.level == 0 || !self.see(fact) {
                    continue;
                } else if origin.reason == NO_REASON {
                    self.clause.push(fact);
                } else {
                    self.resolved.push(origin.position);
                    pending.push(origin.reason);
                }
            }
        }
    }

    /// The clauses that propagate the last learnt one's denial to `conflict`, in order.
    pub fn hints(
        &mut self,
        conflict: Place,
        trail: &Trail,
        arena: &Arena,
    ) -> impl Iterator<Item = Id> {
        self.resolved.sort_unstable();
        let reasons = self
            .resolved
            .iter()
            .map(|&position| trail.origin(trail.facts[position as usize]).reason);
        reasons.chain([conflict]).map(|reason| arena.id(reason))
    }

    fn reset(&mut self) {
        for fact in self.involved.drain(..).chain(self.marked.drain(..)) {
            self.marks[fact.subject() as usize] = Mark::Unseen;
        }
        self.clause.clear();
        self.resolved.clear();
    }

    #[inline]
    fn mark(&self, fact: Fact) -> Mark {
        self.marks[fact.subject() as usize]
    }

    /// Whether it is new.
    #[inline]
    fn see(&mut self, fact: Fact) -> bool {
        let is_new = self.mark(fact) == Mark::Unseen;
        if is_new {
            self.marks[fact.subject() as usize] = Mark::Seen;
            self.involved.push(fact);
        }
        is_new
    }

    /// A learnt clause that is used lives on, and its glue may have fallen.
    fn note_use(&mut self, place: Place, trail: &Trail, arena: &mut Arena) {
        let rank = arena.rank(place);
        if rank.glue > 2 {
            let glue = rank.glue.min(self.stamp_levels(arena.facts(place), trail).max(1));
            arena.set_rank(place, Rank { glue, lives: 1 + u8::from(glue <= GOOD_GLUE), ..rank });
        }
    }

    /// Starts a round in which just these facts' levels have been seen, and counts them.
    fn stamp_levels(&mut self, facts: &[Fact], trail: &Trail) -> u16 {
        self.round += 1;
        let mut count = 0u32;
        for &fact in facts {
            let last = std::mem::replace(
                &mut self.level_rounds[trail.origin(fact).level as usize],
                self.round,
            );
            count += u32::from(last != self.round);
        }
        count.saturating_sub(1).min(u16::MAX.into()) as u16
    }

    fn minimise(&mut self, trail: &Trail, arena: &Arena) {
        let mut clause = std::mem::take(&mut self.clause);
        self.glue = self.stamp_levels(&clause, trail).max(1);
        let asserting = clause[0];
        clause.retain(|&fact| fact == asserting || !self.is_implied(fact, 0, trail, arena));
        self.clause = clause;
    }

    /// Whether the failure of `fact` follows from that of the clause's other facts.
    fn is_implied(&mut self, fact: Fact, depth: u32, trail: &Trail, arena: &Arena) -> bool {
        let origin = trail.origin(fact);
        let is_lone_level = self.level_rounds[origin.level as usize] != self.round;
        if origin.reason == NO_REASON || is_lone_level || depth > DEEPEST {
            return false;
        }
        let hinted = self.resolved.len();
        let marked = self.marked.len();
        let is_implied = arena.facts(origin.reason).iter().all(|&cause| {
            cause == !fact
                || match self.mark(cause) {
                    Mark::Seen | Mark::Implied => true,
                    Mark::NotImplied => false,
                    Mark::Unseen => {
                        trail.origin(cause).level == 0
                            || self.is_implied(cause, depth + 1, trail, arena)
                    }
                }
        });
        if is_implied {
            self.resolved.push(origin.position);
        } else if depth == 0 {
            // What was shown on the way is not needed, and would only lengthen the hints.
            self.resolved.truncate(hinted);
            for &shown in &self.marked[marked..] {
                let mark = &mut self.marks[shown.subject() as usize];
                *mark = if *mark == Mark::Implied { Mark::Unseen } else { *mark };
            }
        }
        if depth > 0 {
            self.marks[fact.subject() as usize] =
                if is_implied { Mark::Implied } else { Mark::NotImplied };
            self.marked.push(fact);
        }
        is_implied
    }
}
