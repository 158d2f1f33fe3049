//! The low end of a symmetric operator's spectrum, by the Lanczos method with three vectors.
//!
//! Nothing is reorthogonalised. Rounding then breeds copies of converged levels, which are told
//! from true ones by having no share in the starting vector (after Cullum and Willoughby).

use fastrand::Rng;

pub type Operator<'a> = &'a dyn Fn(&[f64], &mut [f64]);

/// A level's error is about the square of this over its distance from the next.
const RESIDUAL: f64 = 1e-5;
const MOST_STEPS: usize = 1_500;
const STEPS_PER_CHECK: usize = 12;

pub fn lowest_distinct(operator: Operator, size: usize, count: usize) -> Vec<f64> {
    let (_, levels) = converge(operator, &noise(size, 0), count);
    levels
}

/// Finds one ground state after another, lifting each out of the way of the next.
pub fn lowest_with_repeats(operator: Operator, size: usize, count: usize) -> Vec<f64> {
    let mut found: Vec<(f64, Vec<f64>)> = Vec::new();
    for seed in 0..count {
        let lifted = |vector: &[f64], out: &mut [f64]| {
            operator(vector, out);
            found.iter().for_each(|(level, state)| {
                add_multiple(out, (20.0 + level.abs()) * dot(state, vector), state)
            });
        };
        let next = ground(&lifted, noise(size, seed as u64));
        found.push(next);
    }
    let mut levels: Vec<f64> = found.into_iter().map(|it| it.0).collect();
    levels.sort_by(f64::total_cmp);
    levels
}

/// The lowest level and its state, which a second run builds up from the same vectors.
pub fn ground(operator: Operator, start: Vec<f64>) -> (f64, Vec<f64>) {
    let (tridiagonal, levels) = converge(operator, &start, 1);
    let mut state = vec![0.0; start.len()];
    let mut run = Run::new(&start);
    for share in tridiagonal.lowest_vector(levels[0]) {
        add_multiple(&mut state, share, &run.current);
        run.step(operator);
    }
    (levels[0], normalised(&state))
}

fn converge(operator: Operator, start: &[f64], count: usize) -> (Tridiagonal, Vec<f64>) {
    let mut run = Run::new(start);
    loop {
        run.step(operator);
        let steps = run.matrix.diagonal.len();
        let is_spent = run.matrix.beside[steps - 1] < 1e-7 || steps == MOST_STEPS;
        if is_spent || steps.is_multiple_of(STEPS_PER_CHECK * (1 + steps / 200)) {
            let mut levels = run.matrix.levels();
            levels.truncate(count);
            if is_spent
                || levels.len() == count && levels.iter().all(|level| level.residual < RESIDUAL)
            {
                return (run.matrix, levels.iter().map(|level| level.value).collect());
            }
        }
    }
}

struct Run {
    previous: Vec<f64>,
    current: Vec<f64>,
    next: Vec<f64>,
    matrix: Tridiagonal,
}

#[derive(Default)]
struct Tridiagonal {
    diagonal: Vec<f64>,
    /// The last entry lies outside the matrix, and is the length of what the run has left out.
    beside: Vec<f64>,
}

struct Level {
    value: f64,
    /// Its share in the starting vector.
    weight: f64,
    residual: f64,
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

    fn step(&mut self, operator: Operator) {
        operator(&self.current, &mut self.next);
        add_multiple(&mut self.next, -self.matrix.beside.last().unwrap_or(&0.0), &self.previous);
        let alpha = dot(&self.next, &self.current);
        add_multiple(&mut self.next, -alpha, &self.current);
        let beta = dot(&self.next, &self.next).sqrt();
        let factor = 1.0 / beta.max(1e-300);
        self.previous.iter_mut().zip(&self.next).for_each(|(to, from)| *to = from * factor);
        std::mem::swap(&mut self.previous, &mut self.current);
        self.matrix.diagonal.push(alpha);
        self.matrix.beside.push(beta);
    }
}

impl Tridiagonal {
    /// The true levels in rising order, with each one's copies merged into it.
    fn levels(&self) -> Vec<Level> {
        let mut levels = self.eigenvalues();
        levels.sort_by(|a, b| a.value.total_cmp(&b.value));
        levels.dedup_by(|copy, kept| {
            let is_copy = copy.value - kept.value < 1e-8;
            if is_copy {
                (kept.weight, kept.residual) =
                    (kept.weight + copy.weight, kept.residual.min(copy.residual));
            }
            is_copy
        });
        levels.retain(|level| level.weight > 1e-17);
        levels
    }

    /// QL sweeps with Wilkinson's shift. Only each eigenvector's first and last entries are kept.
    fn eigenvalues(&self) -> Vec<Level> {
        let size = self.diagonal.len();
        let (mut diagonal, mut beside) = (self.diagonal.clone(), self.beside.clone());
        let outside = std::mem::take(&mut beside[size - 1]);
        let mut ends = vec![[0.0; 2]; size];
        (ends[0][0], ends[size - 1][1]) = (1.0, 1.0);
        for low in 0..size {
            for _ in 0..60 {
                let is_split = |&at: &usize| beside[at].abs() <= 1e-15 * (1.0 + diagonal[at].abs());
                let Some(high) = (low..size).find(is_split).filter(|&high| high > low) else {
                    break;
                };
                let half = (diagonal[low + 1] - diagonal[low]) / (2.0 * beside[low]);
                let mut pivot = diagonal[high] - diagonal[low]
                    + beside[low] / (half + half.hypot(1.0).copysign(half));
                let (mut sin, mut cos, mut shift) = (1.0, 1.0, 0.0);
                for at in (low..high).rev() {
                    let (bulge, rest) = (sin * beside[at], cos * beside[at]);
                    beside[at + 1] = (bulge * bulge + pivot * pivot).sqrt().max(1e-300);
                    (sin, cos) = (bulge / beside[at + 1], pivot / beside[at + 1]);
                    let lower = diagonal[at + 1] - shift;
                    let turned = (diagonal[at] - lower) * sin + 2.0 * cos * rest;
                    shift = sin * turned;
                    diagonal[at + 1] = lower + shift;
                    pivot = cos * turned - rest;
                    let (left, right) = (ends[at], ends[at + 1]);
                    ends[at] = [0, 1].map(|end| cos * left[end] - sin * right[end]);
                    ends[at + 1] = [0, 1].map(|end| sin * left[end] + cos * right[end]);
                }
                diagonal[low] -= shift;
                (beside[low], beside[high]) = (pivot, 0.0);
            }
        }
        let level = |(value, [first, last]): (f64, [f64; 2])| Level {
            value,
            weight: first * first,
            residual: (outside * last).abs(),
        };
        diagonal.into_iter().zip(ends).map(level).collect()
    }

    /// By inverse iteration from just below `level`, where the matrix is positive definite.
    fn lowest_vector(&self, level: f64) -> Vec<f64> {
        let size = self.diagonal.len();
        let mut pivots: Vec<f64> =
            self.diagonal.iter().map(|it| it - level + 1e-9 * (1.0 + level.abs())).collect();
        (1..size).for_each(|at| pivots[at] -= self.beside[at - 1].powi(2) / pivots[at - 1]);
        let mut vector: Vec<f64> = (0..size).map(|at| u8::from(at == 0).into()).collect();
        for _ in 0..3 {
            (1..size)
                .for_each(|at| vector[at] -= vector[at - 1] * self.beside[at - 1] / pivots[at - 1]);
            for at in (0..size).rev() {
                vector[at] = (vector[at]
                    - vector.get(at + 1).map_or(0.0, |it| it * self.beside[at]))
                    / pivots[at];
            }
            vector = normalised(&vector);
        }
        vector
    }
}

fn noise(size: usize, seed: u64) -> Vec<f64> {
    let mut rng = Rng::with_seed(seed);
    (0..size).map(|_| rng.f64() - 0.5).collect()
}

/// Eight running sums, because one sum cannot be vectorised.
fn dot(left: &[f64], right: &[f64]) -> f64 {
    let ((left, left_rest), (right, right_rest)) = (left.as_chunks::<8>(), right.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (left, right) in left.iter().zip(right) {
        (0..8).for_each(|lane| sums[lane] += left[lane] * right[lane]);
    }
    sums.iter().sum::<f64>() + left_rest.iter().zip(right_rest).map(|(a, b)| a * b).sum::<f64>()
}

fn add_multiple(to: &mut [f64], factor: f64, from: &[f64]) {
    to.iter_mut().zip(from).for_each(|(to, from)| *to += factor * from);
}

fn normalised(vector: &[f64]) -> Vec<f64> {
    let length = dot(vector, vector).sqrt();
    vector.iter().map(|it| it / length).collect()
}
