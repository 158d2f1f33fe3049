//! Solves 3D matching directly, as an exact cover: each element lies in one chosen triple.

use std::collections::BTreeSet;

use oit_core::Triples;
use oit_core::refutation::{Fact, Refutation, Step};

use crate::engine::Engine;
use crate::{Answer, Watch};

/// The positions of the chosen triples.
pub fn cover(instance: &Triples, watch: Watch) -> Answer<Vec<u32>> {
    /// Beyond this many triples on an element, a pair is forbidden only once a solution uses it.
    const EAGER: usize = 200;
    let (holders, count) = (instance.holders(), instance.triples.len() as u32);
    let elements = || (0..holders.count()).map(|element| holders.get(element));
    let not_both = |first, second| vec![Fact::new(first, false), Fact::new(second, false)];

    let mut pending = BTreeSet::new();
    for triples in elements() {
        pending.insert(triples.iter().map(|&triple| Fact::new(triple, true)).collect());
        for (place, &first) in triples.iter().enumerate().filter(|_| triples.len() <= EAGER) {
            pending.extend(triples[place + 1..].iter().map(|&second| not_both(first, second)));
        }
    }
    let mut engine = Engine::new(count, watch).recording();
    let mut steps = Vec::new();
    loop {
        for clause in std::mem::take(&mut pending) {
            engine.add(clause.iter().copied());
            steps.push(Step::Cover(clause));
        }
        match engine.solve(&[]) {
            None => return Answer::Stopped,
            Some(false) => break,
            Some(true) => {}
        }
        let chosen = |triple: &u32| engine.holds(Fact::new(*triple, true));
        for triples in elements() {
            let rivals: Vec<u32> = triples.iter().copied().filter(chosen).collect();
            pending.extend(rivals.windows(2).map(|pair| not_both(pair[0], pair[1])));
        }
        if pending.is_empty() {
            return Answer::Yes((0..count).filter(chosen).collect());
        }
    }
    steps.extend(engine.take_steps());
    Answer::No(Refutation { steps })
}
