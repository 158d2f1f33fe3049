//! Local search over the classes' values, for a matrix whose components all compiled to clauses.
//! It can only ever say yes.
//!
//! A move picks a failing clause and flips one of its classes, the likelier the fewer other clauses
//! that would break. This is Balint and Schöning's probSAT, with their constants for 3-SAT.

use fastrand::Rng;
use oit_core::Lists;
use oit_core::refutation::Fact;

use crate::pool::Pool;

const BREAK_OFFSET: f32 = 0.9;
const BREAK_EXPONENT: f32 = -2.06;
const MOST_BREAKS: usize = 63;

pub struct Flips {
    clauses: Lists,
    /// For each fact, the clauses that list it.
    listed_in: Lists,
    values: Vec<bool>,
    support: Vec<Support>,
    /// For each class, how many clauses rest on it alone.
    breaks: Vec<u32>,
    failing: Pool,
    /// By the count of breaks.
    appeal: [f32; MOST_BREAKS + 1],
    rng: Rng,
}

/// The facts of a clause that hold.
#[derive(Clone, Copy, Default)]
struct Support {
    count: u32,
    /// Their classes, combined by xor, which names the last one left.
    classes: u32,
}

impl Flips {
    /// No clause may name a class twice.
    pub fn new(classes: u32, clauses: Lists) -> Self {
        let mut rng = Rng::with_seed(1);
        let mut flips = Self {
            listed_in: clauses.transposed(2 * classes as usize),
            values: (0..classes).map(|_| rng.bool()).collect(),
            support: vec![Support::default(); clauses.count() as usize],
            breaks: vec![0; classes as usize],
            failing: Pool::full(clauses.count()),
            appeal: std::array::from_fn(|it| (BREAK_OFFSET + it as f32).powf(BREAK_EXPONENT)),
            clauses,
            rng,
        };
        (0..classes).for_each(|it| flips.grant(Fact::new(it, flips.values[it as usize])));
        flips
    }

    /// The classes' values, if these moves make every clause hold. No clause may be empty.
    pub fn advance(&mut self, moves: u32) -> Option<&[bool]> {
        for _ in 0..moves {
            let Some(clause) = self.failing.draw(&mut self.rng) else { return Some(&self.values) };
            let fact = self.choose(clause);
            self.values[fact.subject() as usize] = fact.value();
            self.grant(fact);
            self.withdraw(!fact);
        }
        None
    }

    fn choose(&mut self, clause: u32) -> Fact {
        let facts = self.clauses.get(clause);
        let appeal =
            |&fact: &u32| self.appeal[MOST_BREAKS.min(self.breaks[fact as usize / 2] as usize)];
        let mut lot = self.rng.f32() * facts.iter().map(appeal).sum::<f32>();
        let drawn = facts.iter().find(|&fact| {
            lot -= appeal(fact);
            lot < 0.0
        });
        Fact(*drawn.unwrap_or(&facts[0]))
    }

    fn grant(&mut self, fact: Fact) {
        for &clause in self.listed_in.get(fact.0) {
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

    fn withdraw(&mut self, fact: Fact) {
        for &clause in self.listed_in.get(fact.0) {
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
