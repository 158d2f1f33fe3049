//! Hall's argument on the clauses: some needs may have too few groups between them.
//!
//! A matching of needs to groups is kept among the facts that have not failed. Backing up needs no
//! repair. When a repair fails, the needs that it reached outnumber their groups.

mod rejoin;
mod systems;

use oit_core::Lists;
use oit_core::refutation::Fact;
use rejoin::rejoined;
use systems::{Reach, System, systems};

use crate::cdcl::{Theory, Trail};
use crate::log::{Id, Log, Proved};

const FREE: u32 = u32::MAX;

#[derive(Default)]
pub struct Counting {
    need_ids: Vec<Id>,
    /// For each need, its seats.
    seats_of: Lists,
    seats: Vec<Seat>,
    groups: Vec<Group>,
    /// For each fact, the seats that it fills.
    filled_by: Lists,
    /// For each need, the seat that it has.
    taken: Vec<u32>,
    unseated: Vec<u32>,
    /// How much of the trail has been read.
    read: usize,
    round: u32,
    /// How many it has found.
    pub conflicts: u64,
}

/// One way to meet a need.
#[derive(Clone, Copy)]
struct Seat {
    fact: Fact,
    need: u32,
    group: u32,
}

struct Group {
    id: Id,
    holder: u32,
    /// The last search that reached it, and through which seat.
    round: u32,
    through: u32,
}

impl Counting {
    /// `None` if the clauses hold no matching that could run short.
    pub fn find(clauses: &[Proved], subjects: u32, log: &mut Log) -> Option<Self> {
        let mut counting = Self::default();
        let clauses = &rejoined(clauses, subjects, log);
        let is_long = |clause: &Proved| clause.facts.len() > 2;
        let long_clauses = clauses.iter().filter(|clause| is_long(clause)).count();
        for reach in [Reach::Direct, Reach::Chains] {
            let mut explained = 0;
            for system in systems(clauses, subjects, reach) {
                let needs = system.needs.iter().map(|&need| &clauses[need as usize]);
                let long_needs = needs.filter(|need| is_long(need)).count();
                if 2 * long_needs > system.needs.len() {
                    explained += long_needs;
                }
                counting.adopt(system, clauses, log);
            }
            // Chains are slow to follow, so they are spared if the long clauses are needs already.
            if explained == long_clauses {
                break;
            }
        }
        let seats = (0..).zip(&counting.seats).map(|(index, seat)| (seat.fact.0, index));
        counting.filled_by = Lists::grouping(2 * subjects as usize, seats);
        counting.taken = vec![FREE; counting.need_ids.len()];
        counting.unseated = (0..counting.need_ids.len() as u32).rev().collect();
        (!counting.need_ids.is_empty()).then_some(counting)
    }

    /// The subjects that it reads from the trail.
    pub fn subjects(&self) -> impl Iterator<Item = u32> {
        self.seats.iter().map(|seat| seat.fact.subject())
    }

    fn adopt(
        &mut self,
        System { needs, groups, group_of }: System,
        clauses: &[Proved],
        log: &mut Log,
    ) {
        let first_group = self.groups.len() as u32;
        for facts in groups {
            self.groups.push(Group {
                id: log.group(&facts),
                holder: FREE,
                round: 0,
                through: FREE,
            });
        }
        for Proved { facts, id } in needs.iter().map(|&need| &clauses[need as usize]) {
            let (need, first) = (self.need_ids.len() as u32, self.seats.len() as u32);
            self.seats.extend(facts.iter().map(|&fact| Seat {
                fact,
                need,
                group: first_group + group_of[&fact],
            }));
            self.seats_of.push(first..self.seats.len() as u32);
            self.need_ids.push(*id);
        }
    }

    /// Seats one more need along an augmenting path, or returns the needs that the search reached.
    fn seat(&mut self, start: u32, trail: &Trail) -> Result<(), Vec<u32>> {
        self.round += 1;
        let (mut reached, mut done) = (vec![start], 0);
        while let Some(&need) = reached.get(done) {
            done += 1;
            for place in self.seats_of.span(need) {
                let Seat { fact, group, .. } = self.seats[place];
                let own = &mut self.groups[group as usize];
                if own.round == self.round || trail.fails(fact) {
                    continue;
                }
                (own.round, own.through) = (self.round, place as u32);
                if own.holder == FREE {
                    self.shift(group);
                    return Ok(());
                }
                reached.push(own.holder);
            }
        }
        Err(reached)
    }

    /// Moves each need on the path that ends at `group` into the seat by which it was left.
    fn shift(&mut self, mut group: u32) {
        loop {
            let through = self.groups[group as usize].through;
            let need = self.seats[through as usize].need;
            self.groups[group as usize].holder = need;
            match std::mem::replace(&mut self.taken[need as usize], through) {
                FREE => return,
                left => group = self.seats[left as usize].group,
            }
        }
    }

    /// One of the seats outside the groups that were reached must be open after all.
    fn explain(&mut self, needs: &[u32], trail: &Trail, log: &mut Log) -> Proved {
        self.conflicts += 1;
        let seats = needs.iter().flat_map(|&need| &self.seats[self.seats_of.span(need)]);
        let outside = seats.filter(|seat| self.groups[seat.group as usize].round != self.round);
        let facts: Vec<Fact> =
            outside.map(|seat| seat.fact).filter(|&fact| trail.origin(fact).level > 0).collect();
        let held = |&need: &u32| {
            self.groups[self.seats[self.taken[need as usize] as usize].group as usize].id
        };
        let groups: Vec<Id> = needs[1..].iter().map(held).collect();
        // The need that has no seat goes last, so that each of the others is level with its group.
        let needs: Vec<Id> = needs[1..]
            .iter()
            .chain(&needs[..1])
            .map(|&need| self.need_ids[need as usize])
            .collect();
        Proved { id: log.count(&needs, &groups, &facts), facts }
    }
}

impl Theory for Counting {
    fn check(&mut self, trail: &Trail, log: &mut Log) -> Option<Proved> {
        for &fact in &trail.facts[self.read..] {
            for &index in self.filled_by.get((!fact).0) {
                let Seat { need, group, .. } = self.seats[index as usize];
                if self.taken[need as usize] == index {
                    (self.taken[need as usize], self.groups[group as usize].holder) = (FREE, FREE);
                    self.unseated.push(need);
                }
            }
        }
        self.read = trail.facts.len();
        while let Some(&need) = self.unseated.last() {
            if let Err(needs) = self.seat(need, trail) {
                return Some(self.explain(&needs, trail, log));
            }
            self.unseated.pop();
        }
        None
    }

    fn backtrack(&mut self, length: usize) {
        self.read = self.read.min(length);
    }
}
