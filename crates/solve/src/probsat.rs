//! Local search over the classes' values, for a matrix whose components all compiled to clauses.
//! It can only ever say yes.
//!
//! A move picks a failing clause and flips one of its classes, the likelier the fewer other clauses
//! that would break. This is Balint and Schöning's probSAT, with their constants for 3-SAT.

use fastrand::Rng;
use oit_core::Lists;
use oit_core::refutation::Fact;

use crate::sparse_set::SparseSet;

const BREAK_OFFSET: f32 = 0.9;
const BREAK_EXPONENT: f32 = -2.06;
const MOST_BREAKS: usize = 63;

pub struct ProbSat {
    clauses: Lists,
    /// For each fact, the clauses that list it.
    occurrences: Lists,
    values: Vec<bool>,
    support: Vec<Support>,
    /// For each class, how many clauses rest on it alone.
    breaks: Vec<u32>,
    failing: SparseSet,
    /// How likely a flip is to be chosen, by its count of breaks.
    odds: [f32; MOST_BREAKS + 1],
    rng: Rng,
}

/// The facts of a clause that hold.
#[derive(Clone, Copy, Default)]
struct Support {
    count: u32,
    /// Their classes, combined by xor, which names the last one left.
    classes: u32,
}

impl ProbSat {
    /// No clause may name a class twice.
    pub fn new(classes: u32, clauses: Lists) -> Self {
        let mut rng = Rng::with_seed(1);
        let mut search = Self {
            occurrences: clauses.transposed(2 * classes as usize),
            values: (0..classes).map(|_| rng.bool()).collect(),
            support: vec![Support::default(); clauses.count() as usize],
            breaks: vec![0; classes as usize],
            failing: SparseSet::full(clauses.count()),
            odds: std::array::from_fn(|breaks| (BREAK_OFFSET + breaks as f32).powf(BREAK_EXPONENT)),
            clauses,
            rng,
        };
        for class in 0..classes {
            search.note_true(Fact::new(class, search.values[class as usize]));
        }
        search
    }

    /// Whether these flips make every clause hold. No clause may be empty.
    #[inline(never)]
    pub fn advance(&mut self, flips: u32) -> bool {
        for _ in 0..flips {
            let Some(clause) = self.failing.draw(&mut self.rng) else { return true };
            let fact = self.choose(clause);
            self.values[fact.subject() as usize] = fact.value();
            self.note_true(fact);
            self.note_false(!fact);
        }
        false
    }

    pub fn holds(&self, fact: Fact) -> bool {
        self.values[fact.subject() as usize] == fact.value()
    }

    /// Draws one of a failing clause's facts, to be made true.
    fn choose(&mut self, clause: u32) -> Fact {
        let facts = self.clauses.get(clause);
        let odds =
            |&fact: &u32| self.odds[MOST_BREAKS.min(self.breaks[fact as usize / 2] as usize)];
        let mut lot = self.rng.f32() * facts.iter().map(odds).sum::<f32>();
        for fact in facts {
            lot -= odds(fact);
            if lot < 0.0 {
                return Fact(*fact);
            }
        }
        Fact(facts[0])
    }

    fn note_true(&mut self, fact: Fact) {
        for &clause in self.occurrences.get(fact.0) {
            let support = &mut self.support[clause as usize];
            match support.count {
                0 => {
                    self.failing.remove(clause);
                    self.breaks[fact.subject() as usize] += 1;
                }
                1 => self.breaks[support.classes as usize] -= 1,
                _ => {}
            }
            support.count += 1;
            support.classes ^= fact.subject();
        }
    }

    fn note_false(&mut self, fact: Fact) {
        for &clause in self.occurrences.get(fact.0) {
            let support = &mut self.support[clause as usize];
            support.count -= 1;
            support.classes ^= fact.subject();
            match support.count {
                0 => {
                    self.failing.insert(clause);
                    self.breaks[fact.subject() as usize] -= 1;
                }
                1 => self.breaks[support.classes as usize] += 1,
                _ => {}
            }
        }
    }
}
