//! Incremental matching under the engine's decisions, for components too large to compile.
//!
//! A perfect matching is kept among the cells still possible, stars included, so it starts as the
//! diagonal. Backing up only makes more cells possible, and needs no repair. When a repair fails,
//! the lines it reached have too few partners, and that is the reason the engine learns from.

use oit_core::Lists;
use oit_core::refutation::{Fact, Side};

use crate::cdcl::{Theory, Trail};
use crate::classes::Classes;
use crate::components::{BySide, Ones, SIDES};
use crate::log::{Log, Proved};

const FREE: u32 = u32::MAX;

pub struct Hall {
    /// Each line's 1s, and then its star.
    cells: BySide<Lists>,
    /// For each fact about a class, the indices that it stars.
    starred_by: Lists,
    /// For each index, the fact about its class that keeps it.
    keeps: Vec<Fact>,
    starred: Vec<bool>,
    /// The part of the trail that has been applied.
    applied: Vec<Fact>,
    partner: BySide<Vec<u32>>,
    /// Holds every free line, and some that have been matched since.
    maybe_free: BySide<Vec<u32>>,
    searches: BySide<Search>,
    /// Counts the searches, so that their marks need no clearing.
    round: u32,
}

/// A breadth-first search along alternating paths, from a free line of one side.
struct Search {
    queue: Vec<u32>,
    done: usize,
    /// For each line of the other side.
    reached: Vec<Visit>,
}

/// The last round that reached a line, and from which line.
#[derive(Clone, Copy, Default)]
struct Visit {
    round: u32,
    from: u32,
}

impl Hall {
    pub fn new(ones: &Ones, classes: &Classes) -> Self {
        let (indices, size) = (0..ones.dimension(), ones.dimension() as usize);
        let cells = BySide::new(|side| {
            let with_star = |line| ones.partners(side, line).iter().copied().chain([line]);
            let pairs = indices
                .clone()
                .flat_map(|line| with_star(line).map(move |partner| (line, partner)));
            Lists::grouping(size, pairs)
        });
        let stars = indices.clone().map(|index| ((!classes.lift(Fact(index))).0, index));
        Self {
            cells,
            starred_by: Lists::grouping(2 * classes.count() as usize, stars),
            keeps: indices.clone().map(|index| classes.lift(Fact(index))).collect(),
            starred: vec![false; size],
            applied: Vec::new(),
            partner: BySide::new(|_| indices.clone().collect()),
            maybe_free: Default::default(),
            searches: BySide::new(|_| Search {
                queue: vec![],
                done: 0,
                reached: vec![Visit::default(); size],
            }),
            round: 0,
        }
    }

    /// Makes the stars that `fact` chooses into picks, and frees the lines that they displace.
    fn apply(&mut self, fact: Fact) {
        self.applied.push(fact);
        for place in self.starred_by.span(fact.0) {
            let star = self.starred_by.items()[place];
            self.starred[star as usize] = true;
            for side in SIDES {
                self.release(side, star);
            }
            for side in SIDES {
                self.partner[side][star as usize] = star;
            }
            if self.partner[Side::Rows][star as usize ^ 1] == star ^ 1 {
                self.release(Side::Rows, star ^ 1);
            }
        }
    }

    fn release(&mut self, side: Side, line: u32) {
        let partner = std::mem::replace(&mut self.partner[side][line as usize], FREE);
        if partner != FREE {
            self.partner[side.other()][partner as usize] = FREE;
            self.maybe_free[side].push(line);
            self.maybe_free[side.other()].push(partner);
        }
    }

    fn free_line(&mut self, side: Side) -> Option<u32> {
        loop {
            let line = *self.maybe_free[side].last()?;
            if self.partner[side][line as usize] == FREE {
                return Some(line);
            }
            self.maybe_free[side].pop();
        }
    }

    /// Matches one more line, or names the side whose search ran dry. Searching from both ends
    /// visits far fewer lines, and finds the smaller of the two obstacles first.
    fn augment(&mut self, roots: BySide<u32>) -> Result<(), Side> {
        self.round += 1;
        for side in SIDES {
            let search = &mut self.searches[side];
            search.queue.clear();
            search.queue.push(roots[side]);
            search.done = 0;
        }
        loop {
            let columns_lag = self.searches[Side::Columns].done < self.searches[Side::Rows].done;
            let side = if columns_lag { Side::Columns } else { Side::Rows };
            let search = &mut self.searches[side];
            let line = *search.queue.get(search.done).ok_or(side)?;
            search.done += 1;
            for &next in self.cells[side].get(line) {
                // A starred index has no 1s left, and its block's other index has no star.
                let barred = self.starred[next as usize ^ usize::from(next == line)];
                let reached = &mut self.searches[side].reached[next as usize];
                if barred || reached.round == self.round {
                    continue;
                }
                *reached = Visit { round: self.round, from: line };
                let holder = self.partner[side.other()][next as usize];
                if holder != FREE {
                    if self.searches[side.other()].reached[holder as usize].round != self.round {
                        self.searches[side].queue.push(holder);
                        continue;
                    }
                    self.flip(side.other(), holder);
                }
                self.flip(side, next);
                return Ok(());
            }
        }
    }

    /// Flips the path by which the search of `side` reached `end`.
    fn flip(&mut self, side: Side, mut end: u32) {
        while end != FREE {
            let line = self.searches[side].reached[end as usize].from;
            self.partner[side.other()][end as usize] = line;
            end = std::mem::replace(&mut self.partner[side][line as usize], end);
        }
    }

    /// One of the cells that would let the stuck search out must be possible after all.
    fn explain(&self, side: Side, log: &mut Log) -> Proved {
        let Search { queue, reached, .. } = &self.searches[side];
        let mut clause = Vec::new();
        for &line in queue {
            let exits = self.cells[side].get(line).iter();
            let exits = exits.filter(|&&next| reached[next as usize].round != self.round);
            clause.extend(exits.map(|&next| if next == line { !Fact(line) } else { Fact(next) }));
        }
        clause.sort_unstable();
        clause.dedup();
        let mut facts: Vec<Fact> = clause.iter().map(|fact| self.keeps[fact.index()]).collect();
        facts.sort_unstable();
        facts.dedup();
        Proved { facts, id: log.hall(side, queue.clone(), clause) }
    }
}

impl Theory for Hall {
    fn check(&mut self, trail: &Trail, log: &mut Log) -> Option<Proved> {
        for &fact in &trail.facts[self.applied.len()..] {
            self.apply(fact);
        }
        while let (Some(row), Some(column)) =
            (self.free_line(Side::Rows), self.free_line(Side::Columns))
        {
            if let Err(side) = self.augment(BySide::of(row, column)) {
                return Some(self.explain(side, log));
            }
        }
        None
    }

    fn backtrack(&mut self, length: usize) {
        for fact in self.applied.drain(length.min(self.applied.len())..) {
            for &star in self.starred_by.get(fact.0) {
                self.starred[star as usize] = false;
            }
        }
    }
}
