//! The clauses shown so far, with unit propagation on two watched facts.

use std::collections::HashMap;

use oit_core::refutation::Fact;

pub struct Clauses {
    /// Each clause as its length and then its facts, the two watched ones first.
    /// A forgotten clause has length 0.
    store: Vec<u32>,
    /// Where each clause starts, by its sorted facts.
    starts: HashMap<Vec<Fact>, u32>,
    watches: Vec<Vec<Watch>>,
    holds: Vec<bool>,
    trail: Vec<Fact>,
    contradictory: bool,
}

#[derive(Clone, Copy)]
struct Watch {
    start: u32,
    /// Another fact of the clause. While it holds, the clause need not be read.
    blocker: Fact,
}

impl Clauses {
    pub fn new(subjects: usize) -> Self {
        Self {
            store: Vec::new(),
            starts: HashMap::new(),
            watches: vec![Vec::new(); 2 * subjects],
            holds: vec![false; 2 * subjects],
            trail: Vec::new(),
            contradictory: false,
        }
    }

    pub fn is_contradictory(&self) -> bool {
        self.contradictory
    }

    /// Whether denying every fact of `clause` propagates to a contradiction.
    pub fn imply(&mut self, clause: &[Fact]) -> bool {
        let settled = self.trail.len();
        let consistent = clause.iter().all(|&fact| self.assert(!fact)) && self.propagate(settled);
        self.retract(settled);
        !consistent
    }

    /// The same, where only the `hints` propagate, each once.
    pub fn imply_by<'a>(
        &mut self,
        clause: &[Fact],
        mut hints: impl Iterator<Item = &'a [u32]>,
    ) -> bool {
        let settled = self.trail.len();
        let consistent =
            clause.iter().all(|&fact| self.assert(!fact)) && hints.all(|hint| self.follow(hint));
        self.retract(settled);
        !consistent
    }

    /// Whether `fact` propagates to the denial of each of `others`, or with each to a contradiction.
    pub fn excludes(&mut self, fact: Fact, others: &[Fact]) -> bool {
        let settled = self.trail.len();
        let is_impossible = !(self.assert(fact) && self.propagate(settled));
        let excludes = is_impossible || others.iter().all(|&other| self.imply(&[!other]));
        self.retract(settled);
        excludes
    }

    /// Takes a clause that is sorted and free of repeats.
    pub fn add(&mut self, clause: Vec<Fact>) {
        if clause.iter().any(|fact| self.holds[fact.index()]) {
            return;
        }
        let open: Vec<Fact> = clause.iter().copied().filter(|&fact| !self.fails(fact)).collect();
        match open[..] {
            [] => self.contradictory = true,
            [only] => {
                let settled = self.trail.len();
                self.contradictory |= !(self.assert(only) && self.propagate(settled));
            }
            [first, second, ..] => {
                let start = self.store.len() as u32;
                self.store.push(open.len() as u32);
                self.store.extend(open.iter().map(|fact| fact.0));
                self.watches[first.index()].push(Watch { start, blocker: second });
                self.watches[second.index()].push(Watch { start, blocker: first });
                self.starts.insert(clause, start);
            }
        }
    }

    pub fn forget(&mut self, clause: &[Fact]) {
        if let Some(start) = self.starts.remove(clause) {
            self.store[start as usize] = 0;
        }
    }

    /// Asserts the clause's only open fact, if it has just one. Returns false if it has none.
    fn follow(&mut self, clause: &[u32]) -> bool {
        let mut open = clause.iter().map(|&fact| Fact(fact)).filter(|&fact| !self.fails(fact));
        let Some(first) = open.next() else { return false };
        open.any(|other| other != first) || self.assert(first)
    }

    fn retract(&mut self, settled: usize) {
        for fact in self.trail.drain(settled..) {
            self.holds[fact.index()] = false;
        }
    }

    pub fn fails(&self, fact: Fact) -> bool {
        self.holds[(!fact).index()]
    }

    /// Returns false if the fact is already denied.
    fn assert(&mut self, fact: Fact) -> bool {
        if self.fails(fact) {
            return false;
        }
        if !self.holds[fact.index()] {
            self.holds[fact.index()] = true;
            self.trail.push(fact);
        }
        true
    }

    /// Follows the trail from position `next`. Returns false on a contradiction.
    fn propagate(&mut self, mut next: usize) -> bool {
        let mut consistent = true;
        while consistent && next < self.trail.len() {
            let failed = !self.trail[next];
            next += 1;
            let mut watches = std::mem::take(&mut self.watches[failed.index()]);
            watches.retain_mut(|watch| {
                if !consistent || self.holds[watch.blocker.index()] {
                    return true;
                }
                let stays = self.rewatch(watch, failed);
                consistent = !stays || self.assert(watch.blocker);
                stays
            });
            self.watches[failed.index()] = watches;
        }
        consistent
    }

    /// Moves a watch off a failed fact. Returns true if it stays, as its blocker must then hold.
    fn rewatch(&mut self, watch: &mut Watch, failed: Fact) -> bool {
        let first = watch.start as usize + 1;
        let length = self.store[first - 1] as usize;
        let [left, right, rest @ ..] = &mut self.store[first..first + length] else { return false };
        // One of the two watched facts has failed, and xor leaves the other.
        watch.blocker = Fact(*left ^ *right ^ failed.0);
        if self.holds[watch.blocker.index()] {
            return true;
        }
        let Some(spare) = rest.iter_mut().find(|fact| !self.holds[(!Fact(**fact)).index()]) else {
            return true;
        };
        (*left, *right, *spare) = (watch.blocker.0, *spare, failed.0);
        self.watches[*right as usize].push(*watch);
        false
    }
}
