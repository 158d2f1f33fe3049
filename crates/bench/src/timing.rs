//! Timing work, and averaging ratios of times.

use std::hint::black_box;
use std::time::Instant;

/// The result, and the seconds that it took.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64())
}

/// The least of a few timings, for work too short to time once.
pub fn quickest<T>(runs: usize, mut work: impl FnMut() -> T) -> f64 {
    let mut least = f64::INFINITY;
    for _ in 0..runs {
        let (_, seconds) = timed(|| black_box(work()));
        least = least.min(seconds);
    }
    least
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
