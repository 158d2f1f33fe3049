//! The low end of a symmetric operator's spectrum, by the Lanczos method with three vectors.
//!
//! Nothing is reorthogonalised. Rounding then breeds copies of converged levels, which are told
//! from true ones by having no share in the starting vector (after Cullum and Willoughby).

use fastrand::Rng;

use super::linear::{add_multiple, dot, normalised};
use super::tridiagonal::Tridiagonal;

/// Writes the operator times the first vector into the second.
pub type Operator<'a> = &'a dyn Fn(&[f64], &mut [f64]);

/// A level's error is about the square of this over its distance from the next.
const RESIDUAL: f64 = 1e-5;
const MOST_STEPS: usize = 1_500;
const STEPS_PER_CHECK: usize = 12;

pub struct Eigenpair {
    pub level: f64,
    pub vector: Vec<f64>,
}

/// The `count` lowest levels, each given once however degenerate it is.
pub fn lowest_distinct(operator: Operator, size: usize, count: usize) -> Vec<f64> {
    Run::new(&noise(size, 0)).converge(operator, count)
}

/// Finds one ground state after another, lifting each out of the way of the next.
pub fn lowest_with_repeats(operator: Operator, size: usize, count: usize) -> Vec<f64> {
    let mut found: Vec<Eigenpair> = Vec::new();
    for seed in 0..count {
        let lifted = |vector: &[f64], out: &mut [f64]| {
            operator(vector, out);
            for pair in &found {
                add_multiple(
                    out,
                    (20.0 + pair.level.abs()) * dot(&pair.vector, vector),
                    &pair.vector,
                );
            }
        };
        let next = ground(&lifted, &noise(size, seed as u64));
        found.push(next);
    }
    let mut levels: Vec<f64> = found.iter().map(|pair| pair.level).collect();
    levels.sort_by(f64::total_cmp);
    levels
}

/// The lowest level and its state, which a second run builds up from the same vectors.
pub fn ground(operator: Operator, start: &[f64]) -> Eigenpair {
    let mut first_run = Run::new(start);
    let level = first_run.converge(operator, 1)[0];
    let mut vector = vec![0.0; start.len()];
    let mut second_run = Run::new(start);
    for share in first_run.matrix.lowest_vector(level) {
        add_multiple(&mut vector, share, &second_run.current);
        second_run.step(operator);
    }
    Eigenpair { level, vector: normalised(&vector) }
}

struct Run {
    previous: Vec<f64>,
    current: Vec<f64>,
    next: Vec<f64>,
    matrix: Tridiagonal,
}

impl Run {
    fn new(start: &[f64]) -> Self {
        let zeros = vec![0.0; start.len()];
        Self {
            previous: zeros.clone(),
            current: normalised(start),
            next: zeros,
            matrix: Tridiagonal::default(),
        }
    }

    /// Steps until the `count` lowest levels have settled, and returns them.
    fn converge(&mut self, operator: Operator, count: usize) -> Vec<f64> {
        loop {
            self.step(operator);
            let steps = self.matrix.diagonal.len();
            let is_spent = self.matrix.off_diagonal[steps - 1] < 1e-7 || steps == MOST_STEPS;
            if is_spent || steps.is_multiple_of(STEPS_PER_CHECK * (1 + steps / 200)) {
                let mut levels = self.matrix.levels();
                levels.truncate(count);
                let has_settled =
                    levels.len() == count && levels.iter().all(|level| level.residual < RESIDUAL);
                if is_spent || has_settled {
                    return levels.iter().map(|level| level.value).collect();
                }
            }
        }
    }

    fn step(&mut self, operator: Operator) {
        operator(&self.current, &mut self.next);
        add_multiple(
            &mut self.next,
            -self.matrix.off_diagonal.last().unwrap_or(&0.0),
            &self.previous,
        );
        let alpha = dot(&self.next, &self.current);
        add_multiple(&mut self.next, -alpha, &self.current);
        let beta = dot(&self.next, &self.next).sqrt();
        let factor = 1.0 / beta.max(1e-300);
        for (to, from) in self.previous.iter_mut().zip(&self.next) {
            *to = from * factor;
        }
        std::mem::swap(&mut self.previous, &mut self.current);
        self.matrix.diagonal.push(alpha);
        self.matrix.off_diagonal.push(beta);
    }
}

fn noise(size: usize, seed: u64) -> Vec<f64> {
    let mut rng = Rng::with_seed(seed);
    (0..size).map(|_| rng.f64() - 0.5).collect()
}
