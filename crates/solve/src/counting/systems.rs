//! Finds matchings that have been written as clauses.
//!
//! A *need* is a clause, and a *group* is a set of facts of which at most one holds. In a system no
//! two needs share a fact, and each fact of a need is in one group. So a solution matches the needs
//! to different groups. A system grows from one clause, through its facts' groups to their other needs.

use std::cmp::Reverse;

use oit_core::Lists;
use oit_core::refutation::Fact;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::log::Proved;

/// The work allowed, in facts looked at: so much, and so much more for each clause.
const TICKS: usize = 1_000_000;
const TICKS_PER_CLAUSE: usize = 300;
/// Clause learning copes with fewer needs by itself.
const FEWEST_NEEDS: usize = 3;

#[derive(Default)]
pub struct System {
    /// Positions among the clauses.
    pub needs: Vec<u32>,
    pub groups: Vec<Vec<Fact>>,
    pub group_of: FxHashMap<Fact, u32>,
}

impl System {
    /// Whether it has so few groups to spare that it could run short.
    fn is_tight(&self, clauses: &[Proved]) -> bool {
        let needs = self.needs.len();
        let seats: usize = self.needs.iter().map(|&need| clauses[need as usize].facts.len()).sum();
        needs >= FEWEST_NEEDS && 2 * self.groups.len() <= (3 * needs).min(seats + needs / 2)
    }
}

/// How far to look for the facts that exclude one another.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    /// A clause of two facts says so.
    Direct,
    /// A chain of such clauses does, as in a ladder of helper variables.
    Chains,
}

/// The systems that could run short.
pub fn systems(clauses: &[Proved], subjects: u32, reach: Reach) -> Vec<System> {
    let facts = 2 * subjects as usize;
    let pairs = clauses.iter().filter_map(|clause| <[Fact; 2]>::try_from(&clause.facts[..]).ok());
    let implications =
        pairs.flat_map(|[first, second]| [((!first).0, second.0), ((!second).0, first.0)]);
    let implied = Lists::grouping(facts, implications);
    let mut longest_first: Vec<u32> = (0..clauses.len() as u32).collect();
    longest_first.sort_by_cached_key(|&index| {
        let own = &clauses[index as usize].facts;
        let rivals: usize = own.iter().map(|fact| implied.get(fact.0).len()).sum();
        Reverse((own.len(), rivals))
    });
    let listings = longest_first
        .iter()
        .flat_map(|&index| clauses[index as usize].facts.iter().map(move |fact| (fact.0, index)));
    let mut finder = Finder {
        clauses,
        reach,
        implied,
        occurrences: Lists::grouping(facts, listings),
        is_need: vec![false; clauses.len()],
        shortest: 0,
        stamps: vec![0; facts],
        stamp: 0,
        ticks_left: TICKS + TICKS_PER_CLAUSE * clauses.len(),
    };
    let (mut systems, mut seen) = (Vec::new(), FxHashSet::default());
    for start in longest_first {
        let is_promising = clauses[start as usize].facts.len() > 2
            || reach == Reach::Direct && finder.is_contested(start);
        if finder.ticks_left > 0 && !finder.is_need[start as usize] && is_promising {
            let system = finder.grow(start);
            let mut needs = system.needs.clone();
            needs.sort_unstable();
            let is_new = seen.insert(needs);
            // A small clique of a graph must not keep its vertices from a larger one.
            if is_new && system.needs.len() < clauses[start as usize].facts.len() {
                for &need in &system.needs {
                    finder.is_need[need as usize] = false;
                }
            }
            if is_new && system.is_tight(clauses) {
                systems.push(system);
            }
        }
    }
    systems
}

struct Finder<'a> {
    clauses: &'a [Proved],
    reach: Reach,
    /// For each fact, those that a clause of two makes it imply.
    implied: Lists,
    /// For each fact, its clauses, the longest first.
    occurrences: Lists,
    /// Whether a clause is in some system.
    is_need: Vec<bool>,
    /// In the system that is growing, each member of a group is in a clause at least this long.
    shortest: usize,
    /// The facts that the last call of [`Self::rivals`] reached have the latest stamp.
    stamps: Vec<u32>,
    stamp: u32,
    ticks_left: usize,
}

impl Finder<'_> {
    /// Whether each of a clause's facts has a rival besides the others.
    fn is_contested(&self, clause: u32) -> bool {
        self.clauses[clause as usize].facts.iter().all(|fact| self.implied.get(fact.0).len() > 1)
    }

    fn grow(&mut self, start: u32) -> System {
        let (mut system, mut in_needs) = (System::default(), FxHashSet::default());
        // Helper variables occur only in short clauses, and should not crowd out the others.
        self.shortest = match self.reach {
            Reach::Direct => 2,
            Reach::Chains => (self.clauses[start as usize].facts.len() / 2).max(3),
        };
        self.adopt(start, &mut system, &mut in_needs);
        let mut done = 0;
        while let Some(&need) = system.needs.get(done) {
            done += 1;
            let own = &self.clauses[need as usize].facts;
            for &fact in own {
                if system.group_of.contains_key(&fact) {
                    continue;
                }
                let group = self.clique(fact, &in_needs, |rival| {
                    !own.contains(&rival) && !system.group_of.contains_key(&rival)
                });
                system
                    .group_of
                    .extend(group.iter().map(|&member| (member, system.groups.len() as u32)));
                for &member in &group[1..] {
                    if let Some(next) = self.need_of(member, &group, &in_needs) {
                        self.adopt(next, &mut system, &mut in_needs);
                    }
                }
                system.groups.push(group);
            }
        }
        system
    }

    fn adopt(&mut self, need: u32, system: &mut System, in_needs: &mut FxHashSet<Fact>) {
        self.is_need[need as usize] = true;
        system.needs.push(need);
        in_needs.extend(&self.clauses[need as usize].facts);
    }

    /// The longest new clause that `member` can meet, other than one that its own group fills.
    fn need_of(&mut self, member: Fact, group: &[Fact], in_needs: &FxHashSet<Fact>) -> Option<u32> {
        self.ticks_left = self.ticks_left.saturating_sub(self.occurrences.get(member.0).len());
        let is_free = |&index: &u32| {
            let facts = &self.clauses[index as usize].facts;
            !self.is_need[index as usize]
                && !facts.iter().any(|fact| in_needs.contains(fact))
                && !facts.iter().all(|fact| group.contains(fact))
        };
        self.occurrences.get(member.0).iter().copied().find(is_free)
    }

    /// `first`, and as many of its allowed rivals as exclude one another. They are taken greedily:
    /// facts of the needs so far, then those of long clauses, then those that exclude most others.
    fn clique(
        &mut self,
        first: Fact,
        in_needs: &FxHashSet<Fact>,
        is_allowed: impl Fn(Fact) -> bool,
    ) -> Vec<Fact> {
        let mut candidates = self.rivals(first);
        candidates.retain(|&rival| rival.subject() != first.subject() && is_allowed(rival));
        candidates.retain(|&rival| self.longest_clause(rival) >= self.shortest);
        let all = candidates.clone();
        candidates.sort_by_cached_key(|&rival| {
            self.rivals(rival);
            self.ticks_left = self.ticks_left.saturating_sub(all.len());
            let excluded = all.iter().filter(|&&other| self.is_rival(other)).count();
            (in_needs.contains(&rival), self.longest_clause(rival), excluded)
        });
        let mut clique = vec![first];
        while let Some(member) = candidates.pop() {
            clique.push(member);
            self.rivals(member);
            candidates.retain(|&rival| rival != !member && self.is_rival(rival));
        }
        clique
    }

    fn longest_clause(&self, fact: Fact) -> usize {
        let longest = self.occurrences.get(fact.0).first();
        longest.map_or(0, |&index| self.clauses[index as usize].facts.len())
    }

    /// Whether the last call of [`Self::rivals`] returned `fact`.
    fn is_rival(&self, fact: Fact) -> bool {
        self.stamps[(!fact).index()] == self.stamp
    }

    /// The facts that cannot hold beside `fact`. There are none once the work allowed is done.
    fn rivals(&mut self, fact: Fact) -> Vec<Fact> {
        self.stamp += 1;
        let (mut reached, mut done) = (vec![fact], 0);
        while self.ticks_left > 0
            && done < reached.len()
            && (done == 0 || self.reach == Reach::Chains)
        {
            let implied = self.implied.get(reached[done].0);
            self.ticks_left = self.ticks_left.saturating_sub(1 + implied.len());
            for &next in implied {
                if std::mem::replace(&mut self.stamps[next as usize], self.stamp) != self.stamp {
                    reached.push(Fact(next));
                }
            }
            done += 1;
        }
        reached[1..].iter().map(|&implied| !implied).collect()
    }
}
