//! Replays a refutation. Each step must follow from the instance and the steps before it.

use std::collections::BTreeSet;

use oit_core::refutation::{Fact, Refutation, Side, Step};
use oit_core::{Lists, Matrix, Triples};

use crate::clauses::Clauses;
use crate::{Rejection, require};

/// Accepts a proof that `matrix` has no One-in-Two matching.
pub fn matrix_refutation(matrix: &Matrix, refutation: &Refutation) -> Result<(), Rejection> {
    let (rows, columns) = (matrix.rows(), &matrix.columns());
    replay(matrix.blocks(), refutation, |step, known| match step {
        Step::Merge { row } => match (*row < rows.count()).then(|| rows.get(*row)) {
            Some(&[column]) if columns.get(column) == [*row] => {
                known.merge(Fact(*row), Fact(column))
            }
            _ => Err("the row has no 1 that is alone in its row and its column"),
        },
        Step::Hall { side, lines, clause } => {
            lack_partners(if *side == Side::Rows { rows } else { columns }, lines, clause)?;
            known.add(clause)
        }
        _ => Err("it is about triples, and this is a matrix"),
    })
}

/// Accepts a proof that `instance` has no cover.
pub fn triples_refutation(instance: &Triples, refutation: &Refutation) -> Result<(), Rejection> {
    let size = instance.size;
    let numbered = (0..).zip(&instance.triples);
    let pairs = numbered.flat_map(|(index, it)| it.elements(size).map(|element| (element, index)));
    let holders = Lists::grouping(3 * size as usize, pairs);
    let elements = |fact: &Fact| {
        let triple = instance.triples.get(fact.subject() as usize);
        triple.into_iter().flat_map(|triple| triple.elements(size))
    };
    replay(instance.triples.len() as u32, refutation, |step, known| {
        let Step::Cover(clause) = step else { return Err("it is about a matrix, not triples") };
        let lists_all = |element| {
            let choices = holders.get(element).iter().map(|&triple| Fact::new(triple, true));
            choices.eq(clause.iter().copied())
        };
        let sound = match &clause[..] {
            [] => (0..3 * size).any(lists_all),
            [a, b] if !a.value() && !b.value() => {
                a != b && elements(a).zip(elements(b)).any(|(left, right)| left == right)
            }
            [first, ..] => elements(first).any(lists_all),
        };
        if sound { known.add(clause) } else { Err("the instance does not state this clause") }
    })
}

type Outcome<T = ()> = Result<T, &'static str>;

fn replay(
    subjects: u32,
    refutation: &Refutation,
    axiom: impl Fn(&Step, &mut Known) -> Outcome,
) -> Result<(), Rejection> {
    let same_as = (0..2 * subjects).map(Fact).collect();
    let mut known = Known { clauses: Clauses::new(subjects as usize), same_as };
    for (number, step) in (1..).zip(&refutation.steps) {
        let outcome = match step {
            Step::Learn(clause) => known.learn(clause),
            Step::Forget(clause) => known.plain(clause).map(|it| known.clauses.forget(&it)),
            _ => axiom(step, &mut known),
        };
        outcome.map_err(|reason| Rejection(format!("Step {number} is wrong: {reason}")))?;
    }
    require(known.clauses.is_contradictory(), || "The steps reach no contradiction".into())
}

/// Checks that `lines` would have too few partners if every fact of `clause` failed.
fn lack_partners(ones: &Lists, lines: &[u32], clause: &[Fact]) -> Outcome {
    let failed: BTreeSet<Fact> = clause.iter().copied().collect();
    let lines: BTreeSet<u32> = lines.iter().copied().collect();
    let mut partners = BTreeSet::new();
    for &line in &lines {
        if line >= ones.count() {
            return Err("it names a line that the matrix does not have");
        }
        let may_take_its_star = !failed.contains(&!Fact(line));
        partners.extend(may_take_its_star.then_some(line));
        partners.extend(ones.get(line).iter().filter(|&&other| !failed.contains(&Fact(other))));
    }
    if partners.len() < lines.len() { Ok(()) } else { Err("the lines have enough partners") }
}

struct Known {
    clauses: Clauses,
    /// For each fact, an equivalent one that is no higher.
    same_as: Vec<Fact>,
}

impl Known {
    fn lowest(&mut self, mut fact: Fact) -> Fact {
        while self.same_as[fact.index()] != fact {
            self.same_as[fact.index()] = self.same_as[self.same_as[fact.index()].index()];
            fact = self.same_as[fact.index()];
        }
        fact
    }

    fn merge(&mut self, first: Fact, second: Fact) -> Outcome {
        let (first, second) = (self.lowest(first), self.lowest(second));
        let (low, high) = (first.min(second), first.max(second));
        if low == !high {
            return self.add(&[]);
        }
        self.same_as[high.index()] = low;
        self.same_as[(!high).index()] = !low;
        Ok(())
    }

    /// The clause in its lowest equivalent facts, sorted and without repeats.
    fn plain(&mut self, clause: &[Fact]) -> Outcome<Vec<Fact>> {
        if clause.iter().any(|fact| fact.index() >= self.same_as.len()) {
            return Err("it names a block or a triple that the instance does not have");
        }
        let mut facts: Vec<Fact> = clause.iter().map(|&fact| self.lowest(fact)).collect();
        facts.sort_unstable();
        facts.dedup();
        Ok(facts)
    }

    fn add(&mut self, clause: &[Fact]) -> Outcome {
        self.plain(clause).map(|clause| self.clauses.add(clause))
    }

    fn learn(&mut self, clause: &[Fact]) -> Outcome {
        let clause = self.plain(clause)?;
        if !self.clauses.is_contradictory() && !self.clauses.imply(&clause) {
            return Err("its clause does not follow by unit propagation");
        }
        self.clauses.add(clause);
        Ok(())
    }
}
