//! What an experiment measures.

use serde::{Deserialize, Serialize};

/// One measurement. Those that share a chart, a series and an x are samples of one point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub chart: usize,
    pub series: usize,
    pub x: f64,
    pub y: f64,
}

pub fn reading(chart: usize, series: usize, x: impl Into<f64>, y: f64) -> Reading {
    Reading { chart, series, x: x.into(), y }
}

/// The mean of some samples and its standard error, which is 0 for a single sample.
pub fn mean_and_error(samples: &[f64]) -> (f64, f64) {
    let count = samples.len() as f64;
    let mean = samples.iter().sum::<f64>() / count;
    let squares: f64 = samples.iter().map(|sample| (sample - mean).powi(2)).sum();
    (mean, (squares / (count * (count - 1.0)).max(1.0)).sqrt())
}
