//! The experiments of the paper's §5 and §6. Each is a list of small seeded tasks, so that any
//! number of workers give the same result.

pub mod adiabatic;
mod ensembles;
mod landscape;

use adiabatic::Hamiltonian;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    /// Series 0 is the best cost at fixed stars, and 1 that of plain assignment.
    FixedStars { blocks: u32, draws: u32, seed: u64 },
    /// Series 0 is the best cost, 1 that permutation's cost after a flip, and 2 the new best.
    /// Chart 1 has how far series 1 and 2 moved.
    Flip { blocks: u32, draws: u32, seed: u64 },
    /// Series by model. Chart 1 counts local minima. If `detailed`, 0 is the histogram and 2 the correlation.
    Landscape { blocks: u32, detailed: bool, seed: u64 },
    /// Chart 0 is the chance of a matching, and 1 the conflicts.
    Threshold { ensemble: Ensemble, size: u32, density: f64, draws: u32, seed: u64 },
    /// Chart 0 has the lowest levels, and 1 the gap.
    Spectrum { hamiltonian: Hamiltonian, at: f64 },
    /// The ground state's density: a chart per layer, a series per particle, and its place as x.
    Density { hamiltonian: Hamiltonian, at: f64 },
    /// The chance of ending in one of `optima`.
    Evolution { hamiltonian: Hamiltonian, optima: Vec<Vec<u32>>, time: f64 },
    /// Series 0 is whether one anneal ends at the least cost, and 1 whether in any matching.
    Anneal { hamiltonian: Hamiltonian, best_reward: f64, sweeps: u32, seed: u64 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ensemble {
    Sat,
    Nae,
    Matrix,
}

/// One measurement. Those that share a chart, a series and an x are samples of one point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub chart: usize,
    pub series: usize,
    pub x: f64,
    pub y: f64,
}

fn reading(chart: usize, series: usize, x: impl Into<f64>, y: f64) -> Reading {
    Reading { chart, series, x: x.into(), y }
}

impl Task {
    pub fn run(&self) -> Vec<Reading> {
        let seeds = |seed: u64, draws: u32| {
            let mut rng = fastrand::Rng::with_seed(seed);
            (0..draws).map(move |_| rng.u64(..))
        };
        match *self {
            Self::FixedStars { blocks, draws, seed } => {
                seeds(seed, draws).flat_map(|it| ensembles::fixed_stars(blocks, it)).collect()
            }
            Self::Flip { blocks, draws, seed } => {
                seeds(seed, draws).flat_map(|it| ensembles::flip(blocks, it)).collect()
            }
            Self::Landscape { blocks, detailed, seed } => landscape::survey(blocks, detailed, seed),
            Self::Threshold { ensemble, size, density, draws, seed } => seeds(seed, draws)
                .flat_map(|it| ensembles::threshold(ensemble, size, density, it))
                .collect(),
            Self::Spectrum { ref hamiltonian, at } => {
                // At t = 0 the first level above the ground is many levels, so the next is not the third.
                let spectrum =
                    adiabatic::Exact::new(hamiltonian).spectrum(at, if at == 0.0 { 2 } else { 3 });
                let levels = (0..)
                    .zip(&spectrum.levels)
                    .map(|(series, &level)| reading(0, series, at, level));
                levels.chain(spectrum.gap.map(|gap| reading(1, 0, at, gap))).collect()
            }
            Self::Density { ref hamiltonian, at } => {
                let size = hamiltonian.size as usize;
                let density =
                    adiabatic::Exact::new(hamiltonian).density(at).into_iter().enumerate();
                density
                    .map(|(it, chance)| {
                        reading(it / size / size, it / size % size, (it % size) as f64, chance)
                    })
                    .collect()
            }
            Self::Evolution { ref hamiltonian, ref optima, time } => {
                let chances = adiabatic::evolve(hamiltonian, time);
                vec![reading(
                    0,
                    0,
                    time,
                    optima.iter().map(|it| chances[adiabatic::state_of(it)]).sum(),
                )]
            }
            Self::Anneal { ref hamiltonian, best_reward, sweeps, seed } => {
                let rewards = adiabatic::anneal(hamiltonian, sweeps, seed);
                let outcomes =
                    [rewards.is_some_and(|it| it >= best_reward - 1e-7), rewards.is_some()];
                (0..)
                    .zip(outcomes)
                    .map(|(series, met)| reading(0, series, sweeps, u8::from(met).into()))
                    .collect()
            }
        }
    }
}

/// The mean of some samples and its standard error, which is 0 for a single sample.
pub fn mean_and_error(samples: &[f64]) -> (f64, f64) {
    let count = samples.len() as f64;
    let mean = samples.iter().sum::<f64>() / count;
    let squares: f64 = samples.iter().map(|sample| (sample - mean).powi(2)).sum();
    (mean, (squares / (count * (count - 1.0)).max(1.0)).sqrt())
}
