//! Solves 3D matching directly, as an exact cover: each element lies in one chosen triple.

use std::collections::BTreeSet;

use oit_core::refutation::{Fact, Refutation, Step};
use oit_core::{Lists, Triples};

use crate::engine::Engine;
use crate::watch::{Outcome, Stopped, Watch};

/// Pairs of triples that share an element are forbidden from the start, unless the element has more
/// triples than this, or there are more pairs in all. The rest are forbidden once a solution uses them.
const MOST_EAGER_TRIPLES: usize = 200;
const MOST_EAGER_PAIRS: usize = 5_000_000;

/// The positions of the chosen triples.
pub fn cover(instance: &Triples, watch: Watch) -> Outcome<Vec<u32>> {
    let (holders, count) = (instance.holders(), instance.triples.len() as u32);
    let mut pending = first_clauses(&holders);
    let mut engine = Engine::new(count, watch).recording();
    let mut steps = Vec::new();
    loop {
        for clause in std::mem::take(&mut pending) {
            engine.add(clause.iter().copied());
            steps.push(Step::Cover(clause));
        }
        match engine.solve(&[]) {
            Ok(true) => {}
            Ok(false) => break,
            Err(Stopped) => return Outcome::Stopped,
        }
        let is_chosen = |&triple: &u32| engine.holds(Fact::new(triple, true));
        for element in 0..holders.count() {
            let rivals: Vec<u32> = holders.get(element).iter().copied().filter(is_chosen).collect();
            pending.extend(rivals.windows(2).map(|pair| not_both(pair[0], pair[1])));
        }
        if pending.is_empty() {
            return Outcome::Yes((0..count).filter(is_chosen).collect());
        }
    }
    steps.extend(engine.take_steps());
    Outcome::No(Refutation { steps })
}

/// Each element has a triple, and as far as that is cheap to say, no more than one.
fn first_clauses(holders: &Lists) -> BTreeSet<Vec<Fact>> {
    let mut clauses = BTreeSet::new();
    let mut pairs = 0;
    for element in 0..holders.count() {
        let triples = holders.get(element);
        clauses.insert(triples.iter().map(|&triple| Fact::new(triple, true)).collect());
        if triples.len() <= MOST_EAGER_TRIPLES && pairs < MOST_EAGER_PAIRS {
            for (place, &second) in triples.iter().enumerate() {
                clauses.extend(triples[..place].iter().map(|&first| not_both(first, second)));
                pairs += place;
            }
        }
    }
    clauses
}

fn not_both(first: u32, second: u32) -> Vec<Fact> {
    vec![Fact::new(first, false), Fact::new(second, false)]
}
