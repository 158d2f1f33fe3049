//! The small symmetric matrix that a Lanczos run builds, and its eigenvalues.

use super::linear::normalised;

#[derive(Default)]
pub struct Tridiagonal {
    pub diagonal: Vec<f64>,
    /// The last entry lies outside the matrix, and is the length of what the run has left out.
    pub off_diagonal: Vec<f64>,
}

pub struct Level {
    pub value: f64,
    /// Its share in the starting vector.
    weight: f64,
    pub residual: f64,
}

impl Tridiagonal {
    /// The true levels in rising order, with each one's copies merged into it.
    pub fn levels(&self) -> Vec<Level> {
        let mut levels = self.eigenvalues();
        levels.sort_by(|left, right| left.value.total_cmp(&right.value));
        levels.dedup_by(|copy, kept| {
            let is_copy = copy.value - kept.value < 1e-8;
            if is_copy {
                kept.weight += copy.weight;
                kept.residual = kept.residual.min(copy.residual);
            }
            is_copy
        });
        levels.retain(|level| level.weight > 1e-17);
        levels
    }

    /// QL sweeps with Wilkinson's shift. Only each eigenvector's first and last entries are kept.
    fn eigenvalues(&self) -> Vec<Level> {
        let size = self.diagonal.len();
        let (mut diagonal, mut off_diagonal) = (self.diagonal.clone(), self.off_diagonal.clone());
        let outside = std::mem::take(&mut off_diagonal[size - 1]);
        let mut ends = vec![[0.0; 2]; size];
        (ends[0][0], ends[size - 1][1]) = (1.0, 1.0);
        for low in 0..size {
            for _ in 0..60 {
                let is_split =
                    |&at: &usize| off_diagonal[at].abs() <= 1e-15 * (1.0 + diagonal[at].abs());
                let Some(high) = (low..size).find(is_split).filter(|&high| high > low) else {
                    break;
                };
                let half = (diagonal[low + 1] - diagonal[low]) / (2.0 * off_diagonal[low]);
                let mut pivot = diagonal[high] - diagonal[low]
                    + off_diagonal[low] / (half + half.hypot(1.0).copysign(half));
                let (mut sin, mut cos, mut shift) = (1.0, 1.0, 0.0);
                for at in (low..high).rev() {
                    let (bulge, rest) = (sin * off_diagonal[at], cos * off_diagonal[at]);
                    off_diagonal[at + 1] = (bulge * bulge + pivot * pivot).sqrt().max(1e-300);
                    (sin, cos) = (bulge / off_diagonal[at + 1], pivot / off_diagonal[at + 1]);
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
                (off_diagonal[low], off_diagonal[high]) = (pivot, 0.0);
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
    pub fn lowest_vector(&self, level: f64) -> Vec<f64> {
        let size = self.diagonal.len();
        let mut pivots: Vec<f64> =
            self.diagonal.iter().map(|entry| entry - level + 1e-9 * (1.0 + level.abs())).collect();
        for at in 1..size {
            pivots[at] -= self.off_diagonal[at - 1].powi(2) / pivots[at - 1];
        }
        let mut vector: Vec<f64> = (0..size).map(|at| u8::from(at == 0).into()).collect();
        for _ in 0..3 {
            for at in 1..size {
                vector[at] -= vector[at - 1] * self.off_diagonal[at - 1] / pivots[at - 1];
            }
            for at in (0..size).rev() {
                let from_next = vector.get(at + 1).map_or(0.0, |next| next * self.off_diagonal[at]);
                vector[at] = (vector[at] - from_next) / pivots[at];
            }
            vector = normalised(&vector);
        }
        vector
    }
}
