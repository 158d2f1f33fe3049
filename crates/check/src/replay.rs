//! Replays a refutation. Each step must follow from the instance and the steps before it.

use std::collections::BTreeSet;

use oit_core::refutation::{Fact, Refutation, Side, Step};
use oit_core::{Lists, Matrix, Triples};

use crate::known::{Known, Reason};
use crate::rejection::{Rejection, require};

/// Accepts a proof that `matrix` has no One-in-Two matching.
pub fn matrix_refutation(matrix: &Matrix, refutation: &Refutation) -> Result<(), Rejection> {
    let (rows, columns) = (matrix.rows(), &matrix.columns());
    replay(matrix.blocks(), refutation, |step, known| match step {
        Step::Merge { row } => {
            known.merge(Fact(*row), Fact(lone_column(rows, columns, *row)?));
            Ok(())
        }
        Step::Hall { side, lines, clause } => {
            lack_partners(if *side == Side::Rows { rows } else { columns }, lines, clause)?;
            known.add(clause)
        }
        _ => Err("it is about triples, and this is a matrix"),
    })
}

/// Accepts a proof that `instance` has no cover.
pub fn triples_refutation(instance: &Triples, refutation: &Refutation) -> Result<(), Rejection> {
    // Built here, and not by `Triples::holders`, so that a fault in that cannot fool both sides.
    let numbered = (0..).zip(&instance.triples);
    let pairs = numbered
        .flat_map(|(index, triple)| triple.elements(instance.size).map(|element| (element, index)));
    let holders = Lists::grouping(3 * instance.size as usize, pairs);
    replay(instance.triples.len() as u32, refutation, |step, known| match step {
        Step::Cover(clause) if states(instance, &holders, clause) => known.add(clause),
        Step::Cover(_) => Err("the instance does not state this clause"),
        _ => Err("it is about a matrix, not triples"),
    })
}

/// `axiom` judges the steps that rest on the instance, and adds what they say.
fn replay(
    subjects: u32,
    refutation: &Refutation,
    axiom: impl Fn(&Step, &mut Known) -> Result<(), Reason>,
) -> Result<(), Rejection> {
    let mut known = Known::new(subjects);
    for (number, step) in (1..).zip(&refutation.steps) {
        let checked = match step {
            Step::Learn(clause) => known.learn(clause),
            Step::Forget(clause) => known.forget(clause),
            Step::Derive { clause, hints } => known.derive(clause, hints),
            Step::Odd(facts) => known.odd(facts),
            Step::Sum(steps) => known.sum(steps),
            Step::Group(facts) => known.group(facts),
            Step::Count { needs, groups, clause } => known.count(needs, groups, clause),
            _ => axiom(step, &mut known),
        };
        checked.map_err(|reason| Rejection(format!("Step {number} is wrong: {reason}")))?;
    }
    require(known.is_contradictory(), || "The steps reach no contradiction".into())
}

fn lone_column(rows: &Lists, columns: &Lists, row: u32) -> Result<u32, Reason> {
    if row < rows.count()
        && let &[column] = rows.get(row)
        && columns.get(column) == [row]
    {
        return Ok(column);
    }
    Err("the row has no 1 that is alone in its row and its column")
}

/// Checks that `lines` would have too few partners if every fact of `clause` failed.
fn lack_partners(ones: &Lists, lines: &[u32], clause: &[Fact]) -> Result<(), Reason> {
    let failed: BTreeSet<Fact> = clause.iter().copied().collect();
    let lines: BTreeSet<u32> = lines.iter().copied().collect();
    let mut partners = BTreeSet::new();
    for &line in &lines {
        if line >= ones.count() {
            return Err("it names a line that the matrix does not have");
        }
        let may_take_its_star = !failed.contains(&!Fact(line));
        if may_take_its_star {
            partners.insert(line);
        }
        partners.extend(ones.get(line).iter().filter(|&&other| !failed.contains(&Fact(other))));
    }
    if partners.len() < lines.len() { Ok(()) } else { Err("the lines have enough partners") }
}

/// Whether `clause` lists all the triples of one element in order, or denies two that share one.
fn states(instance: &Triples, holders: &Lists, clause: &[Fact]) -> bool {
    let elements = |fact: &Fact| {
        let triple = instance.triples.get(fact.subject() as usize);
        triple.into_iter().flat_map(|triple| triple.elements(instance.size))
    };
    let lists_all = |element| {
        let choices = holders.get(element).iter().map(|&triple| Fact::new(triple, true));
        choices.eq(clause.iter().copied())
    };
    match clause {
        [] => (0..holders.count()).any(lists_all),
        [first, second] if !first.value() && !second.value() => {
            first != second
                && elements(first).zip(elements(second)).any(|(left, right)| left == right)
        }
        [first, ..] => elements(first).any(lists_all),
    }
}
