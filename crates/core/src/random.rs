//! Seeded random instances. Only 32-bit draws are used, so a seed means the same on every machine.

use fastrand::Rng;

use crate::weights::Amount;
use crate::{Cell, Clause, ClauseKind, Formula, Literal, Matrix, Var, Weights};

/// `clauses` clauses, each on `arity` different variables with random signs.
pub fn formula(kind: &ClauseKind, arity: u32, variables: u32, clauses: u32, seed: u64) -> Formula {
    let mut rng = Rng::with_seed(seed);
    let mut pool: Vec<u32> = (0..variables).collect();
    let mut clause = || {
        let mut literals = Vec::new();
        for place in 0..arity.min(variables) {
            pool.swap(place as usize, rng.u32(place..variables) as usize);
            literals.push(Literal { var: Var(pool[place as usize]), negated: rng.bool() });
        }
        literals.sort_unstable();
        Clause { kind: kind.clone(), literals }
    };
    let names = (1..=variables).map(|number| format!("x{number}")).collect();
    Formula { names, clauses: (0..clauses).map(|_| clause()).collect() }
}

/// A matrix whose cells outside the blocks are 1 independently, `per_row` times a row on average.
pub fn matrix(blocks: u32, per_row: f64, seed: u64) -> Matrix {
    let mut rng = Rng::with_seed(seed);
    let dimension = 2 * blocks;
    let width = u64::from(dimension.saturating_sub(2));
    let miss = (1.0 - per_row / width as f64).clamp(0.0, 1.0);
    let mut ones = Vec::new();
    let mut next = 0u64;
    loop {
        // Jumping over the run of zeros keeps the time in proportion to the ones.
        next = next.saturating_add(((1.0 - rng.f64()).ln() / miss.ln()) as u64);
        if miss >= 1.0 || per_row <= 0.0 || next >= width * u64::from(dimension) {
            break;
        }
        let (row, place) = ((next / width) as u32, (next % width) as u32);
        ones.push(Cell::new(row, if place / 2 < row / 2 { place } else { place + 2 }));
        next += 1;
    }
    Matrix::new(dimension, ones)
}

/// Weights from the exponential distribution with mean 1, rounded to `decimals` places.
pub fn weights(size: u32, decimals: u32, seed: u64) -> Weights {
    let mut rng = Rng::with_seed(seed);
    let unit = 10f64.powi(decimals as i32);
    Weights::from_fn(size, decimals, |_| Some((-(1.0 - rng.f64()).ln() * unit).round() as Amount))
}

/// Unlike [`Rng::shuffle`], this gives the same order on 32-bit and 64-bit machines.
pub fn shuffle<T>(items: &mut [T], rng: &mut Rng) {
    for place in 1..items.len() {
        items.swap(place, rng.u32(0..=place as u32) as usize);
    }
}

/// The same instance with its blocks in a random order, and each turned over at random.
pub fn shuffled(matrix: &Matrix, seed: u64) -> Matrix {
    let mut rng = Rng::with_seed(seed);
    let mut first: Vec<u32> = (0..matrix.blocks()).map(|block| 2 * block + rng.u32(0..2)).collect();
    shuffle(&mut first, &mut rng);
    let moved = |index: u32| first[index as usize / 2] ^ (index % 2);
    let ones = matrix.ones().map(|one| Cell::new(moved(one.row), moved(one.column)));
    Matrix::new(matrix.dimension(), ones.collect())
}

/// A tiny, unruly formula: SAT and NAE, with empty clauses, repeats and unused variables.
pub fn unruly_formula(seed: u64) -> Formula {
    let mut rng = Rng::with_seed(seed);
    let variables = rng.u32(1..=4);
    let mut result = formula(&ClauseKind::SAT, 0, variables, rng.u32(0..=5), seed);
    for clause in &mut result.clauses {
        if rng.u32(0..3) == 0 {
            clause.kind = ClauseKind::NAE;
        }
        let length = if rng.u32(0..20) == 0 { 0 } else { rng.u32(1..=3) };
        let literal = |_| Literal { var: Var(rng.u32(0..variables)), negated: rng.bool() };
        clause.literals = (0..length).map(literal).collect();
    }
    result
}
