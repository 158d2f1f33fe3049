//! H(t) on all 65,536 states of dimension 4, applied without ever being stored.
//!
//! A state has two bits per particle. The sign of the hops changes neither the spectrum nor the
//! density, as the places form a bipartite lattice, so it is always − here.

use super::hamiltonian::Hamiltonian;
use super::lanczos;

pub const STATES: usize = 1 << 16;
/// The states of one layer.
const SIDE: usize = 1 << 8;
/// Dimension 4 has at most four matchings. More ties than that come from a poor choice of controls.
const MOST_TIES: usize = 4;
const TIE: f64 = 1e-9;

pub struct Exact {
    /// H1, which is diagonal.
    pub(super) energies: Vec<f64>,
    periodic: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Spectrum {
    /// The lowest levels. They repeat only if H1's ground state is degenerate.
    pub levels: Vec<f64>,
    /// From the ground state to the first level that does not end as one of H1's ground states.
    pub gap: Option<f64>,
}

/// The state in which the particles pair up as this permutation.
pub fn state_of(columns: &[u32]) -> usize {
    (0..)
        .zip(columns)
        .map(|(row, &column)| (column << (2 * row) | row << (8 + 2 * column)) as usize)
        .sum()
}

fn places_of(state: usize) -> [u32; 8] {
    std::array::from_fn(|particle| (state >> (2 * particle) & 3) as u32)
}

impl Exact {
    /// The Hamiltonian must have [`Hamiltonian::EXACT_SIZE`].
    pub fn new(hamiltonian: &Hamiltonian) -> Self {
        let energies = (0..STATES).map(|state| hamiltonian.energy(&places_of(state))).collect();
        Self { energies, periodic: hamiltonian.controls.periodic }
    }

    /// The particles' places in each ground state of H1.
    pub fn final_states(&self) -> Vec<[u32; 8]> {
        let least = self.energies.iter().copied().fold(f64::INFINITY, f64::min);
        (0..STATES).filter(|&state| self.energies[state] < least + TIE).map(places_of).collect()
    }

    /// At least `wanted` levels, unless H(t) has fewer.
    pub fn spectrum(&self, at: f64, wanted: usize) -> Spectrum {
        let ties = self.final_states().len();
        let apply = |vector: &[f64], out: &mut [f64]| self.apply(at, vector, out);
        let follows_ties = (2..=MOST_TIES).contains(&ties);
        let levels = if at >= 1.0 {
            let mut levels = self.energies.clone();
            levels.sort_by(f64::total_cmp);
            if !follows_ties {
                levels.dedup_by(|level, kept| *level - *kept < TIE);
            }
            levels.truncate(if follows_ties { ties + 1 } else { wanted });
            levels
        } else if follows_ties {
            lanczos::lowest_with_repeats(&apply, STATES, ties + 1)
        } else {
            lanczos::lowest_distinct(&apply, STATES, wanted)
        };
        let first_wrong =
            if at >= 1.0 && !follows_ties { Some(1) } else { (ties <= MOST_TIES).then_some(ties) };
        Spectrum { gap: first_wrong.and_then(|index| Some(levels.get(index)? - levels[0])), levels }
    }

    /// For each particle in turn, the chance of each of its places in the ground state.
    pub fn density(&self, at: f64) -> Vec<f64> {
        let mut density = vec![0.0; 32];
        let mut add = |places: [u32; 8], chance: f64| {
            for (particle, place) in places.into_iter().enumerate() {
                density[4 * particle + place as usize] += chance;
            }
        };
        if at >= 1.0 {
            let states = self.final_states();
            for &places in &states {
                add(places, 1.0 / states.len() as f64);
            }
        } else {
            let ground =
                lanczos::ground(&|vector, out| self.apply(at, vector, out), &vec![1.0; STATES]);
            for (state, amplitude) in ground.vector.iter().enumerate() {
                add(places_of(state), amplitude * amplitude);
            }
        }
        density
    }

    /// `out` = H(`at`) `vector`. The vector is a 256×256 table, and one line is done at a time so
    /// that it stays in the fastest cache. Every loop runs over plain slices, and so vectorises.
    fn apply(&self, at: f64, vector: &[f64], out: &mut [f64]) {
        let lines: &[[f64; SIDE]] = vector.as_chunks().0;
        let wrap = f64::from(u8::from(self.periodic));
        for (index, out) in out.as_chunks_mut::<SIDE>().0.iter_mut().enumerate() {
            let line = &lines[index];
            let mut hops = [0.0; SIDE];
            for shift in [0, 2, 4, 6] {
                let place = index >> shift & 3;
                let moved = |to: usize| &lines[index & !(3 << shift) | (to % 4) << shift];
                let (up, down) = (moved(place + 1), moved(place + 3));
                let (up_share, down_share) =
                    (if place == 3 { wrap } else { 1.0 }, if place == 0 { wrap } else { 1.0 });
                for state in 0..SIDE {
                    hops[state] += up_share * up[state] + down_share * down[state];
                }
            }
            add_hops::<1>(line, &mut hops, wrap);
            add_hops::<4>(line, &mut hops, wrap);
            add_hops::<16>(line, &mut hops, wrap);
            add_hops::<64>(line, &mut hops, wrap);
            let energies = &self.energies[index * SIDE..][..SIDE];
            for state in 0..SIDE {
                out[state] = at * energies[state] * line[state] - (1.0 - at) * hops[state];
            }
        }
    }
}

/// The hops of the particle whose places lie `STRIDE` apart within a line.
#[inline(always)]
fn add_hops<const STRIDE: usize>(line: &[f64; SIDE], hops: &mut [f64; SIDE], wrap: f64) {
    for (from, to) in line.chunks_exact(4 * STRIDE).zip(hops.chunks_exact_mut(4 * STRIDE)) {
        for start in 0..STRIDE {
            let [a, b, c, d] = [
                from[start],
                from[start + STRIDE],
                from[start + 2 * STRIDE],
                from[start + 3 * STRIDE],
            ];
            to[start] += b + wrap * d;
            to[start + STRIDE] += a + c;
            to[start + 2 * STRIDE] += b + d;
            to[start + 3 * STRIDE] += c + wrap * a;
        }
    }
}
