//! The facts that hold on the present branch, and unit propagation on two watched facts.

use oit_core::refutation::Fact;

use super::arena::{Arena, Place};

/// The reason for a decision, or for a fact that holds for ever.
pub const NO_REASON: Place = Place::MAX;
/// Set in the place of a watched clause that has only two facts, and so need never be read.
const BINARY: Place = 1 << 31;

pub struct Trail {
    pub facts: Vec<Fact>,
    /// For each fact: 1 if it holds, -1 if it fails, and otherwise 0.
    values: Vec<i8>,
    pub origins: Vec<Origin>,
    /// Where each level above 0 begins.
    starts: Vec<u32>,
    propagated: usize,
    watches: Vec<Vec<Watch>>,
    /// The clauses visited so far, which stands in for time and is the same on every machine.
    pub ticks: u64,
}

/// How a subject got its value.
#[derive(Clone, Copy, Default)]
pub struct Origin {
    pub level: u32,
    pub position: u32,
    pub reason: Place,
}

#[derive(Clone, Copy)]
struct Watch {
    /// Another fact of the clause. While it holds, the clause need not be read.
    blocker: Fact,
    place: Place,
}

impl Trail {
    pub fn new(subjects: usize) -> Self {
        Self {
            facts: Vec::new(),
            values: vec![0; 2 * subjects],
            origins: vec![Origin::default(); subjects],
            starts: Vec::new(),
            propagated: 0,
            watches: vec![Vec::new(); 2 * subjects],
            ticks: 0,
        }
    }

    #[inline]
    pub fn holds(&self, fact: Fact) -> bool {
        self.values[fact.index()] > 0
    }

    #[inline]
    pub fn fails(&self, fact: Fact) -> bool {
        self.values[fact.index()] < 0
    }

    #[inline]
    pub fn is_open(&self, fact: Fact) -> bool {
        self.values[fact.index()] == 0
    }

    #[inline]
    pub fn origin(&self, fact: Fact) -> Origin {
        self.origins[fact.subject() as usize]
    }

    #[inline]
    pub fn level(&self) -> u32 {
        self.starts.len() as u32
    }

    /// How many facts are at `level` or below.
    pub fn length_at(&self, level: u32) -> usize {
        self.starts.get(level as usize).map_or(self.facts.len(), |&start| start as usize)
    }

    #[inline]
    pub fn assign(&mut self, fact: Fact, reason: Place) {
        self.values[fact.index()] = 1;
        self.values[(!fact).index()] = -1;
        self.origins[fact.subject() as usize] =
            Origin { level: self.level(), position: self.facts.len() as u32, reason };
        self.facts.push(fact);
    }

    pub fn decide(&mut self, fact: Fact) {
        self.starts.push(self.facts.len() as u32);
        self.assign(fact, NO_REASON);
    }

    /// Takes back all that is above `level`, and tells `undo` of each fact.
    pub fn backtrack(&mut self, level: u32, mut undo: impl FnMut(Fact)) {
        let length = self.length_at(level);
        for fact in self.facts.drain(length..) {
            self.values[fact.index()] = 0;
            self.values[(!fact).index()] = 0;
            undo(fact);
        }
        self.starts.truncate(level as usize);
        self.propagated = self.propagated.min(length);
    }

    /// Watches the first two facts.
    pub fn watch(&mut self, facts: &[Fact], place: Place) {
        let place = if facts.len() == 2 { place | BINARY } else { place };
        self.watches[facts[0].index()].push(Watch { blocker: facts[1], place });
        self.watches[facts[1].index()].push(Watch { blocker: facts[0], place });
    }

    pub fn unwatch_all(&mut self) {
        for watches in &mut self.watches {
            watches.clear();
        }
    }

    /// Returns a clause that fails, if it comes to one.
    pub fn propagate(&mut self, arena: &mut Arena) -> Option<Place> {
        while let Some(&fact) = self.facts.get(self.propagated) {
            self.propagated += 1;
            let mut watches = std::mem::take(&mut self.watches[(!fact).index()]);
            let conflict = self.visit(&mut watches, !fact, arena);
            self.watches[(!fact).index()] = watches;
            if conflict.is_some() {
                return conflict;
            }
        }
        None
    }

    /// Visits the clauses that watch a fact which has just failed.
    #[inline]
    fn visit(
        &mut self,
        watches: &mut Vec<Watch>,
        failed: Fact,
        arena: &mut Arena,
    ) -> Option<Place> {
        let (mut read, mut kept, mut conflict) = (0, 0, None);
        let list = &mut watches[..];
        self.ticks += 1 + list.len() as u64 / 8;
        while let Some(&Watch { mut blocker, place }) = list.get(read) {
            read += 1;
            if !self.holds(blocker) && place & BINARY == 0 {
                self.ticks += 1;
                let (facts, resume) = arena.open(place);
                // One of the two watched facts has failed, and xor leaves the other.
                blocker = Fact(facts[0].0 ^ facts[1].0 ^ failed.0);
                if !self.holds(blocker)
                    && let Some(spare) = self.spare(facts, *resume as usize)
                {
                    *resume = spare as u32;
                    (facts[0], facts[1], facts[spare]) = (blocker, facts[spare], failed);
                    self.watches[facts[1].index()].push(Watch { blocker, place });
                    continue;
                }
            }
            list[kept] = Watch { blocker, place };
            kept += 1;
            if self.is_open(blocker) {
                self.assign(blocker, place & !BINARY);
            } else if self.fails(blocker) {
                conflict = Some(place & !BINARY);
                break;
            }
        }
        watches.drain(kept..read);
        conflict
    }

    /// The position of an unwatched fact that has not failed, looking round from `resume`.
    #[inline]
    fn spare(&self, facts: &[Fact], resume: usize) -> Option<usize> {
        let find = |part: &[Fact]| part.iter().position(|&fact| !self.fails(fact));
        find(&facts[resume..])
            .map(|place| resume + place)
            .or_else(|| Some(2 + find(&facts[2..resume])?))
    }
}
