//! Path-integral Monte Carlo: a classical simulation of H(t) in thermal equilibrium.
//!
//! Each particle has a closed path through slices of imaginary time. An update redraws one whole
//! path, given the others and one slice of its own, from its exact conditional distribution.

use fastrand::Rng;
use oit_core::Cell;

use super::hamiltonian::Hamiltonian;
use super::linear::{add_multiple, product};

pub struct Paths<'a> {
    hamiltonian: &'a Hamiltonian,
    /// For each slice, the places of the rows' particles and then the columns'.
    slices: Vec<Vec<u32>>,
    /// The imaginary time between slices.
    step: f64,
    rng: Rng,
}

/// Anneals from t = 0 towards 1, and measures one slice. Returns its rewards if it is a matching.
pub fn anneal(hamiltonian: &Hamiltonian, sweeps: u32, seed: u64) -> Option<f64> {
    let mut paths = Paths::new(hamiltonian, 6.0, 24, seed);
    for sweep in 0..sweeps {
        paths.sweep((f64::from(sweep) + 0.5) / f64::from(sweeps));
    }
    let places = &paths.slices[0];
    hamiltonian
        .is_matching(places)
        .then(|| -hamiltonian.terms(places).pairs.iter().map(|(_, energy)| energy).sum::<f64>())
}

impl<'a> Paths<'a> {
    /// Each path starts straight, at a random place.
    pub fn new(
        hamiltonian: &'a Hamiltonian,
        inverse_temperature: f64,
        slices: usize,
        seed: u64,
    ) -> Self {
        let mut rng = Rng::with_seed(seed);
        let places: Vec<u32> =
            (0..2 * hamiltonian.size).map(|_| rng.u32(..hamiltonian.size)).collect();
        Self {
            hamiltonian,
            slices: vec![places; slices],
            step: inverse_temperature / slices as f64,
            rng,
        }
    }

    /// Redraws every path once, under H(`at`).
    pub fn sweep(&mut self, at: f64) {
        let kernel = self.kernel(at);
        for particle in 0..2 * self.hamiltonian.size {
            self.redraw(particle, at, &kernel);
        }
    }

    /// An estimate of H(`at`) from the present paths.
    pub fn energy(&self, at: f64) -> f64 {
        let (size, kernel) = (self.hamiltonian.size as usize, self.kernel(at));
        let hopped = product(&kernel, &self.hamiltonian.hops(), size);
        let slice_energy = |(now, next): (&Vec<u32>, &Vec<u32>)| {
            let moves = now.iter().zip(next).map(|(&from, &to)| from as usize * size + to as usize);
            at * self.hamiltonian.energy(now)
                - (1.0 - at) * moves.map(|entry| hopped[entry] / kernel[entry]).sum::<f64>()
        };
        self.slices.iter().zip(self.slices.iter().cycle().skip(1)).map(slice_energy).sum::<f64>()
            / self.slices.len() as f64
    }

    /// The weight of each move of one particle between two slices.
    fn kernel(&self, at: f64) -> Vec<f64> {
        self.hamiltonian.hop_series(self.step * (1.0 - at), |_| 1.0)
    }

    /// What H1 would gain if the particle sat at `place` rather than somewhere unpaired.
    fn gain(&self, places: &[u32], particle: u32, place: u32) -> f64 {
        let (size, hamiltonian) = (self.hamiltonian.size, self.hamiltonian);
        let (line, is_row) = (particle % size, particle < size);
        if places[(place + if is_row { size } else { 0 }) as usize] != line {
            0.0
        } else if place == line {
            let other = usize::from(hamiltonian.is_starred(places, line ^ 1));
            hamiltonian.block_energy(other + 1) - hamiltonian.block_energy(other)
        } else {
            -hamiltonian.reward(if is_row {
                Cell::new(line, place)
            } else {
                Cell::new(place, line)
            })
        }
    }

    /// Filters forward from a pinned slice, and samples backward to it.
    fn redraw(&mut self, particle: u32, at: f64, kernel: &[f64]) {
        let (size, count) = (self.hamiltonian.size as usize, self.slices.len());
        self.slices.rotate_left(self.rng.u32(..count as u32) as usize);
        let pinned = self.slices[0][particle as usize] as usize;
        let mut odds = vec![0.0; count * size];
        odds[pinned] = 1.0;
        for slice in 1..count {
            let (before, now) = odds[(slice - 1) * size..].split_at_mut(size);
            for (odds, moves) in before.iter().zip(kernel.chunks(size)) {
                add_multiple(now, *odds, moves);
            }
            for (place, odds) in (0..).zip(&mut now[..size]) {
                let gain = self.gain(&self.slices[slice], particle, place);
                if gain != 0.0 {
                    *odds *= (-self.step * at * gain).clamp(-200.0, 200.0).exp();
                }
            }
            let total: f64 = now[..size].iter().sum();
            for odds in &mut now[..size] {
                *odds /= total;
            }
        }
        let mut next = pinned;
        for slice in (1..count).rev() {
            let weights = odds[slice * size..][..size]
                .iter()
                .zip(&kernel[next * size..])
                .map(|(odds, weight)| odds * weight);
            let mut left = self.rng.f64() * weights.clone().sum::<f64>();
            let spend = |weight: f64| {
                left -= weight;
                left < 0.0
            };
            next = weights.clone().position(spend).unwrap_or(next);
            self.slices[slice][particle as usize] = next as u32;
        }
    }
}
