//! Sums modulo 2.

use fastrand::Rng;
use oit_core::{Formula, Literal, random};

use super::builder::Builder;

/// The same bits, summed in two orders, are said to differ.
pub fn two_orders(bits: usize, seed: u64) -> Formula {
    let mut builder = Builder::default();
    let mut inputs = builder.word(bits);
    let mut rng = Rng::with_seed(seed);
    for is_odd in [false, true] {
        random::shuffle(&mut inputs, &mut rng);
        let sum = inputs[1..].iter().fold(inputs[0], |sum, &bit| builder.xor(sum, bit));
        builder.parity(&[sum], is_odd);
    }
    builder.formula
}

/// Tseitin's formula on two random cycles through the vertices: just one vertex has odd degree.
pub fn odd_degree(vertices: usize, seed: u64) -> Formula {
    let (mut builder, mut rng) = (Builder::default(), Rng::with_seed(seed));
    let mut edges = vec![Vec::new(); vertices];
    let mut cycle: Vec<usize> = (0..vertices).collect();
    for _ in 0..2 {
        random::shuffle(&mut cycle, &mut rng);
        for place in 0..vertices {
            let edge = builder.fresh();
            edges[cycle[place]].push(edge);
            edges[cycle[(place + 1) % vertices]].push(edge);
        }
    }
    for (vertex, edges) in edges.iter().enumerate() {
        builder.parity(edges, vertex == 0);
    }
    builder.formula
}

/// Random equations of three bits, with `clauses` random clauses beside them. One hidden
/// assignment satisfies them all.
pub fn planted(bits: usize, equations: usize, clauses: usize, seed: u64) -> Formula {
    let (mut builder, mut rng) = (Builder::default(), Rng::with_seed(seed));
    let mut pool = builder.word(bits);
    let hidden: Vec<bool> = (0..bits).map(|_| rng.bool()).collect();
    while builder.formula.clauses.len() < 4 * equations + clauses {
        random::shuffle(&mut pool, &mut rng);
        let signed = |&bit: &Literal| if rng.bool() { bit } else { !bit };
        let literals: Vec<Literal> = pool[..3].iter().map(signed).collect();
        let trues = literals.iter().filter(|literal| literal.value(&hidden)).count();
        if builder.formula.clauses.len() < 4 * equations {
            builder.parity(&literals, trues % 2 == 1);
        } else if trues > 0 {
            builder.any(&literals);
        }
    }
    builder.formula
}
