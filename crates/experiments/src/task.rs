//! The pieces of work that a worker can be given, and the readings that each gives.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use crate::adiabatic::{self, Exact, Hamiltonian};
use crate::ensembles::{self, Ensemble};
use crate::landscape;
use crate::reading::{Reading, reading};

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

impl Task {
    /// The same task always gives the same readings.
    pub fn run(&self) -> Vec<Reading> {
        match *self {
            Self::FixedStars { blocks, draws, seed } => {
                seeds(seed, draws).flat_map(|seed| ensembles::fixed_stars(blocks, seed)).collect()
            }
            Self::Flip { blocks, draws, seed } => {
                seeds(seed, draws).flat_map(|seed| ensembles::flip(blocks, seed)).collect()
            }
            Self::Landscape { blocks, detailed, seed } => landscape::survey(blocks, detailed, seed),
            Self::Threshold { ensemble, size, density, draws, seed } => seeds(seed, draws)
                .flat_map(|seed| ensembles::threshold(ensemble, size, density, seed))
                .collect(),
            Self::Spectrum { ref hamiltonian, at } => spectrum(hamiltonian, at),
            Self::Density { ref hamiltonian, at } => density(hamiltonian, at),
            Self::Evolution { ref hamiltonian, ref optima, time } => {
                let chances = adiabatic::evolve(hamiltonian, time);
                let chance =
                    optima.iter().map(|columns| chances[adiabatic::state_of(columns)]).sum();
                vec![reading(0, 0, time, chance)]
            }
            Self::Anneal { ref hamiltonian, best_reward, sweeps, seed } => {
                let reward = adiabatic::anneal(hamiltonian, sweeps, seed);
                let is_best = reward.is_some_and(|reward| reward >= best_reward - 1e-7);
                vec![
                    reading(0, 0, sweeps, is_best.into()),
                    reading(0, 1, sweeps, reward.is_some().into()),
                ]
            }
        }
    }
}

/// A seed for each draw.
fn seeds(seed: u64, draws: u32) -> impl Iterator<Item = u64> {
    let mut rng = Rng::with_seed(seed);
    (0..draws).map(move |_| rng.u64(..))
}

fn spectrum(hamiltonian: &Hamiltonian, at: f64) -> Vec<Reading> {
    // At t = 0 the first level above the ground is many levels, so the next is not the third.
    let spectrum = Exact::new(hamiltonian).spectrum(at, if at == 0.0 { 2 } else { 3 });
    let levels = (0..).zip(&spectrum.levels).map(|(series, &level)| reading(0, series, at, level));
    levels.chain(spectrum.gap.map(|gap| reading(1, 0, at, gap))).collect()
}

fn density(hamiltonian: &Hamiltonian, at: f64) -> Vec<Reading> {
    let size = hamiltonian.size as usize;
    let mut readings = Vec::new();
    for (particle, chances) in Exact::new(hamiltonian).density(at).chunks(size).enumerate() {
        for (place, &chance) in (0..).zip(chances) {
            readings.push(reading(particle / size, particle % size, place, chance));
        }
    }
    readings
}
