//! The best cost for every choice of stars, as a landscape over the hypercube of choices.

use fastrand::Rng;
use oit_core::{Cell, Weights, random};
use oit_solve::weighted::assignment;

use crate::ensembles::{DECIMALS, real};
use crate::reading::{Reading, reading};

const BIN: f64 = 0.25;
const BINS: u32 = 24;

/// One-in-Two, One-in-Four on the same weights, and One-in-Two's costs shuffled, which makes a
/// random energy model with the same histogram.
pub fn survey(blocks: u32, detailed: bool, seed: u64) -> Vec<Reading> {
    let weights = random::weights(2 * blocks, DECIMALS, seed);
    let best = |rows: u32, columns: u32| {
        let kept = |bits: u32, block: u32| 2 * block + (bits >> block & 1);
        let weight = |cell: Cell| {
            weights
                .get(Cell::new(kept(rows, cell.row), kept(columns, cell.column)))
                .filter(|_| !cell.is_star())
        };
        real(assignment(&Weights::from_fn(blocks, DECIMALS, weight)).bound)
    };
    let two: Vec<f64> = (0..1 << blocks).map(|bits| best(bits, bits)).collect();
    let four: Vec<f64> =
        (0..1 << (2 * blocks)).map(|bits: u32| best(bits >> blocks, bits)).collect();
    let (mut shuffled, mut rng) = (two.clone(), Rng::with_seed(!seed));
    random::shuffle(&mut shuffled, &mut rng);

    let mut readings = Vec::new();
    for (series, costs) in [two, four, shuffled].iter().enumerate() {
        readings.push(reading(1, series, blocks, local_minima(costs) as f64));
        if !detailed {
            continue;
        }
        for bin in 0..BINS {
            let count = costs.iter().filter(|&&cost| (cost / BIN) as u32 == bin).count();
            let middle = (f64::from(bin) + 0.5) * BIN;
            readings.push(reading(0, series, middle, count as f64 / costs.len() as f64));
        }
        for distance in 0..=blocks {
            readings.push(reading(2, series, distance, correlation(costs, distance, &mut rng)));
        }
    }
    readings
}

/// How many choices no change of one bit improves.
fn local_minima(costs: &[f64]) -> usize {
    let bits = costs.len().ilog2();
    let is_minimum =
        |&choice: &usize| (0..bits).all(|bit| costs[choice] <= costs[choice ^ (1 << bit)]);
    (0..costs.len()).filter(is_minimum).count()
}

/// Between the costs of choices that differ in `distance` bits, over a few such sets of bits.
fn correlation(costs: &[f64], distance: u32, rng: &mut Rng) -> f64 {
    const MASKS: u32 = 12;
    let mean = costs.iter().sum::<f64>() / costs.len() as f64;
    let covariance = |mask: usize| {
        (0..costs.len()).map(|at| (costs[at] - mean) * (costs[at ^ mask] - mean)).sum::<f64>()
    };
    let masks = std::iter::repeat_with(|| rng.u32(..costs.len() as u32))
        .filter(|mask| mask.count_ones() == distance);
    masks.take(MASKS as usize).map(|mask| covariance(mask as usize)).sum::<f64>()
        / f64::from(MASKS)
        / covariance(0)
}
