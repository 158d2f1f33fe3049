//! The Schrödinger equation for dimension 4, by Strang splitting. Both halves of a step are exact
//! and unitary: H1 is diagonal, and H0 moves each particle on its own.

use std::f64::consts::PI;

use super::exact::{Exact, STATES};
use super::hamiltonian::Hamiltonian;

/// The real part and the imaginary part.
type Complex = [f64; 2];

/// The chance of each state after going from H0 to H1 at an even pace in `time`.
pub fn evolve(hamiltonian: &Hamiltonian, time: f64) -> Vec<f64> {
    let energies = Exact::new(hamiltonian).energies;
    let mut levels = energies.clone();
    levels.sort_by(f64::total_cmp);
    levels.dedup();
    let level_of: Vec<usize> =
        energies.iter().map(|energy| levels.partition_point(|level| level < energy)).collect();
    // No hop may turn its phase far in one step.
    let controls = hamiltonian.controls;
    let largest = hamiltonian
        .rewards
        .iter()
        .fold(controls.penalty.abs() * 0.5, |most, reward| most.max(reward.abs()));
    let steps = (time * largest.max(10.0) * 1.5).ceil().max(8.0);
    let step_time = time / steps;

    let mut wave = first_state(hamiltonian);
    let mut spare = wave.clone();
    for step in 0..steps as u32 {
        let phases: Vec<(f64, f64)> = levels
            .iter()
            .map(|level| (-level * step_time * f64::from(step) / steps).sin_cos())
            .collect();
        for ([re, im], &level) in wave.iter_mut().zip(&level_of) {
            let (sin, cos) = phases[level];
            (*re, *im) = (*re * cos - *im * sin, *re * sin + *im * cos);
        }
        let angle = step_time
            * (1.0 - (f64::from(step) + 0.5) / steps)
            * if controls.as_printed { -1.0 } else { 1.0 };
        let propagator =
            hamiltonian.hop_series(angle, |power| if power % 4 < 2 { 1.0 } else { -1.0 });
        for _ in 0..8 {
            hop(&propagator, &wave, &mut spare);
            std::mem::swap(&mut wave, &mut spare);
        }
    }
    wave.iter().map(|[re, im]| re * re + im * im).collect()
}

/// The ground state of H0, in which every particle has the same profile.
fn first_state(hamiltonian: &Hamiltonian) -> Vec<Complex> {
    let is_flat = hamiltonian.controls.periodic || hamiltonian.controls.as_printed;
    let profile = [1.0, 2.0, 3.0, 4.0]
        .map(|place| if is_flat { 0.5 } else { (place * PI / 5.0).sin() * 0.4f64.sqrt() });
    let amplitude =
        |state: usize| (0..8).map(|particle| profile[state >> (2 * particle) & 3]).product();
    (0..STATES).map(|state| [amplitude(state), 0.0]).collect()
}

/// Moves the particle in the top two bits, and makes it the bottom two, so eight calls do them all.
/// An entry of `propagator` is real across an even number of hops, and imaginary across an odd one.
fn hop(propagator: &[f64], wave: &[Complex], out: &mut [Complex]) {
    const QUARTER: usize = STATES / 4;
    let propagator: [f64; 16] = std::array::from_fn(|at| propagator[at]);
    let quarters: [&[Complex]; 4] =
        std::array::from_fn(|place| &wave[place * QUARTER..][..QUARTER]);
    for (at, out) in (0..QUARTER).zip(out.as_chunks_mut::<4>().0) {
        let from = [quarters[0][at], quarters[1][at], quarters[2][at], quarters[3][at]];
        for (to, out) in out.iter_mut().enumerate() {
            let mix = |first: usize, part: usize| {
                propagator[4 * to + first] * from[first][part]
                    + propagator[4 * to + first + 2] * from[first + 2][part]
            };
            let (even, odd) = (to % 2, 1 - to % 2);
            *out = [mix(even, 0) - mix(odd, 1), mix(even, 1) + mix(odd, 0)];
        }
    }
}
