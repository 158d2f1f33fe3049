//! Gaussian elimination on the equations modulo 2 that the clauses spell out. Clause learning takes
//! exponential time over them.

use std::cmp::Ordering;

use oit_core::Lists;
use oit_core::refutation::{Fact, LONGEST_ODD};

use crate::log::{Id, Log, Proved};

/// Elimination takes cubic time, so a larger system is left alone.
const MOST_EQUATIONS: usize = 3_000;

pub enum Finding {
    /// The step that states the empty clause.
    Contradiction(Id),
    /// A value for each subject, which satisfies all the equations.
    Solution(Vec<bool>),
    Nothing,
}

struct Equation {
    /// An odd number of these hold.
    facts: Vec<Fact>,
    /// The clauses that say so.
    sources: Vec<Id>,
}

pub fn eliminate(clauses: &[Proved], subjects: u32, log: &mut Log) -> Finding {
    let equations = equations(clauses);
    let (core, peeled) = peel(&equations, subjects);
    if equations.iter().all(|equation| equation.facts.len() <= 2) || core.len() > MOST_EQUATIONS {
        return Finding::Nothing;
    }
    let mut values = vec![false; subjects as usize];
    if let Err(culprits) = solve(&core, &mut values) {
        let odd = culprits
            .into_iter()
            .map(|index| log.odd(&core[index].facts, &core[index].sources))
            .collect();
        return Finding::Contradiction(log.sum(odd));
    }
    for (equation, own) in peeled.into_iter().rev() {
        let holding =
            equation.facts.iter().filter(|fact| values[fact.subject() as usize] == fact.value());
        values[own as usize] ^= holding.count() % 2 == 0;
    }
    Finding::Solution(values)
}

/// An equation on k subjects is half of all the clauses on them: those with as many negations, modulo 2.
fn equations(clauses: &[Proved]) -> Vec<Equation> {
    let is_short = |clause: &&Proved| (2..=LONGEST_ODD).contains(&clause.facts.len());
    let mut sorted: Vec<Proved> = clauses.iter().filter(is_short).cloned().collect();
    for clause in &mut sorted {
        clause.facts.sort_unstable();
    }
    sorted.sort_unstable_by(|left, right| compare(left, right).then(left.facts.cmp(&right.facts)));
    sorted.dedup_by(|left, right| left.facts == right.facts);
    let alike = sorted.chunk_by(|left, right| compare(left, right).is_eq());
    let whole = alike.filter(|alike| alike.len() == 1 << (alike[0].facts.len() - 1));
    let equation = |alike: &[Proved]| Equation {
        facts: alike[0].facts.clone(),
        sources: alike.iter().map(|clause| clause.id).collect(),
    };
    whole.map(equation).collect()
}

/// Equal for two sorted clauses that belong to one equation.
fn compare(left: &Proved, right: &Proved) -> Ordering {
    let subjects = [left, right].map(|clause| clause.facts.iter().map(|fact| fact.subject()));
    let negations = |clause: &Proved| clause.facts.iter().filter(|fact| !fact.value()).count() % 2;
    let [left_subjects, right_subjects] = subjects;
    left_subjects.cmp(right_subjects).then_with(|| negations(left).cmp(&negations(right)))
}

/// An equation with a subject of its own can always be met last. Returns the others, and those with that subject.
fn peel(equations: &[Equation], subjects: u32) -> (Vec<&Equation>, Vec<(&Equation, u32)>) {
    let listings = (0..).zip(equations).flat_map(|(index, equation)| {
        equation.facts.iter().map(move |fact| (fact.subject(), index))
    });
    let occurrences = Lists::grouping(subjects as usize, listings);
    let mut counts: Vec<usize> =
        (0..subjects).map(|subject| occurrences.get(subject).len()).collect();
    let mut lone: Vec<u32> =
        (0..subjects).filter(|&subject| counts[subject as usize] == 1).collect();
    let (mut is_peeled, mut peeled) = (vec![false; equations.len()], Vec::new());
    while let Some(subject) = lone.pop() {
        let Some(&index) =
            occurrences.get(subject).iter().find(|&&index| !is_peeled[index as usize])
        else {
            continue;
        };
        is_peeled[index as usize] = true;
        peeled.push((&equations[index as usize], subject));
        for other in equations[index as usize].facts.iter().map(|fact| fact.subject()) {
            counts[other as usize] -= 1;
            lone.extend((counts[other as usize] == 1).then_some(other));
        }
    }
    (
        equations
            .iter()
            .zip(is_peeled)
            .filter(|(_, is_peeled)| !is_peeled)
            .map(|(equation, _)| equation)
            .collect(),
        peeled,
    )
}

/// Sets `values` to a solution, or returns the positions of equations that add up to 0 = 1.
fn solve(equations: &[&Equation], values: &mut [bool]) -> Result<(), Vec<usize>> {
    let mut subjects: Vec<u32> = equations
        .iter()
        .flat_map(|equation| equation.facts.iter().map(|fact| fact.subject()))
        .collect();
    subjects.sort_unstable();
    subjects.dedup();
    // A row has a bit for each subject, one for the sum, and one for each equation that went into it.
    let sum = subjects.len();
    let mut pivots: Vec<Option<Row>> = vec![None; sum];
    for (index, equation) in equations.iter().enumerate() {
        let mut row = Row(vec![0; (sum + 1 + equations.len()).div_ceil(64)]);
        row.flip(sum);
        row.flip(sum + 1 + index);
        for fact in &equation.facts {
            row.flip(subjects.partition_point(|&subject| subject < fact.subject()));
            if !fact.value() {
                row.flip(sum);
            }
        }
        while let Some(Some(pivot)) = pivots.get(row.first()) {
            row.add(pivot);
        }
        match row.first() {
            first if first < sum => pivots[first] = Some(row),
            first if first == sum => {
                return Err((0..=index).filter(|&used| row.has(sum + 1 + used)).collect());
            }
            _ => {}
        }
    }
    for (column, row) in pivots.iter().enumerate().rev() {
        let later = |row: &Row| {
            (column + 1..sum)
                .filter(|&other| row.has(other) && values[subjects[other] as usize])
                .count()
        };
        values[subjects[column] as usize] =
            row.as_ref().is_some_and(|row| row.has(sum) != (later(row) % 2 == 1));
    }
    Ok(())
}

#[derive(Clone)]
struct Row(Vec<u64>);

impl Row {
    fn has(&self, bit: usize) -> bool {
        self.0[bit / 64] >> (bit % 64) & 1 == 1
    }

    fn flip(&mut self, bit: usize) {
        self.0[bit / 64] ^= 1 << (bit % 64);
    }

    fn add(&mut self, other: &Self) {
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            *word ^= other;
        }
    }

    /// The lowest bit that is set. There is one, as a row holds at least its own equation.
    fn first(&self) -> usize {
        let word = self.0.iter().position(|&word| word != 0).unwrap_or(0);
        64 * word + self.0[word].trailing_zeros() as usize
    }
}
