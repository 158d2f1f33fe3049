//! The two Hamiltonians: H0's hops, and the energy that H1 gives each arrangement of the particles.

use oit_core::{Cell, Matrix, Weights};
use serde::{Deserialize, Serialize};

use super::linear::{add_multiple, product};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hamiltonian {
    pub size: u32,
    /// What a pair on each cell takes off the energy, row by row. Blocks have 0.
    pub rewards: Vec<f64>,
    pub controls: Controls,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Controls {
    /// The paper's R. A pair earns this, less its cell's weight.
    pub reward: f64,
    /// The paper's W, which scales each block's energy.
    pub penalty: f64,
    /// Between 0 and 1, it makes one star the lowest state of a block.
    pub c: f64,
    /// Whether a particle can hop from the last place to the first.
    pub periodic: bool,
    /// With the paper's three signs left as they are printed.
    pub as_printed: bool,
}

/// H1 for one arrangement of the particles.
#[derive(Clone, Debug, PartialEq)]
pub struct Terms {
    /// Each pair outside the blocks, and its energy.
    pub pairs: Vec<(Cell, f64)>,
    /// Each block's count of paired stars, and its energy.
    pub blocks: Vec<(usize, f64)>,
}

impl Default for Controls {
    fn default() -> Self {
        Self { reward: 10.0, penalty: 20.0, c: 0.5, periodic: true, as_printed: false }
    }
}

impl Hamiltonian {
    /// The only size whose states can all be held.
    pub const EXACT_SIZE: u32 = 4;

    pub fn of_weights(weights: &Weights, controls: Controls) -> Self {
        let reward =
            |weight: f64| if controls.as_printed { weight } else { controls.reward - weight };
        Self::new(weights.size, controls, |cell| {
            weights.get(cell).map_or(0.0, |cost| reward(weights.approximate(cost)))
        })
    }

    /// A pair on a 1 earns 1.
    pub fn of_matrix(matrix: &Matrix, controls: Controls) -> Self {
        Self::new(matrix.dimension(), controls, |cell| {
            u8::from(matrix.index_of(cell).is_some()).into()
        })
    }

    fn new(size: u32, controls: Controls, reward: impl Fn(Cell) -> f64) -> Self {
        let cells = (0..size * size).map(|at| Cell::new(at / size, at % size));
        Self {
            size,
            rewards: cells.map(|cell| if cell.in_block() { 0.0 } else { reward(cell) }).collect(),
            controls,
        }
    }

    /// Why the exact methods cannot take a table of this size, if they cannot.
    pub fn exact_refusal(size: u32) -> Option<String> {
        let digits = 2.0 * f64::from(size) * f64::from(size.max(1)).log10();
        let need = match digits {
            ..6.0 => "is too small to have two blocks".into(),
            _ => format!(
                "would need {size}^{} states, about {:.1}·10^{}",
                2 * size,
                10f64.powf(digits.fract()),
                digits as u64
            ),
        };
        (size != Self::EXACT_SIZE).then(|| {
            format!(
                "Dimension {size} {need}. The exact methods take dimension 4, which has 65,536 \
                 states."
            )
        })
    }

    pub fn reward(&self, cell: Cell) -> f64 {
        self.rewards[(cell.row * self.size + cell.column) as usize]
    }

    /// `places` has the rows' particles and then the columns'.
    pub fn terms(&self, places: &[u32]) -> Terms {
        let pairs = self
            .pairs(places)
            .filter(|cell| !cell.in_block())
            .map(|cell| (cell, -self.reward(cell)));
        let blocks = (0..self.size / 2)
            .map(|block| self.stars(places, block))
            .map(|stars| (stars, self.block_energy(stars)));
        Terms { pairs: pairs.collect(), blocks: blocks.collect() }
    }

    /// H1 for these places.
    pub fn energy(&self, places: &[u32]) -> f64 {
        let blocks: f64 =
            (0..self.size / 2).map(|block| self.block_energy(self.stars(places, block))).sum();
        blocks - self.pairs(places).map(|cell| self.reward(cell)).sum::<f64>()
    }

    /// Whether the pairs make a One-in-Two matching on cells that have a reward.
    pub fn is_matching(&self, places: &[u32]) -> bool {
        let useful = self.pairs(places).filter(|&cell| cell.is_star() || self.reward(cell) != 0.0);
        useful.count() == self.size as usize
            && (0..self.size / 2).all(|block| self.stars(places, block) == 1)
    }

    fn pairs(&self, places: &[u32]) -> impl Iterator<Item = Cell> {
        let (rows, columns) = places.split_at(self.size as usize);
        (0..)
            .zip(rows)
            .map(|(row, &column)| Cell { row, column })
            .filter(|cell| columns[cell.column as usize] == cell.row)
    }

    pub(super) fn is_starred(&self, places: &[u32], index: u32) -> bool {
        places[index as usize] == index && places[(self.size + index) as usize] == index
    }

    fn stars(&self, places: &[u32], block: u32) -> usize {
        (2 * block..2 * block + 2).filter(|&index| self.is_starred(places, index)).count()
    }

    pub(super) fn block_energy(&self, stars: usize) -> f64 {
        let Controls { penalty, c, as_printed, .. } = self.controls;
        [c * c, -c * (1.0 - c), (1.0 - c) * (1.0 - c)][stars]
            * if as_printed { -penalty } else { penalty }
    }

    /// One particle's hops, as a matrix.
    pub(super) fn hops(&self) -> Vec<f64> {
        let size = self.size;
        let adjacent = |from: u32, to: u32| {
            from.abs_diff(to) == 1 || self.controls.periodic && from.abs_diff(to) == size - 1
        };
        (0..size * size).map(|at| u8::from(adjacent(at / size, at % size)).into()).collect()
    }

    /// Σ weight(k) · (`angle` · hops)ᵏ / k!, which gives the exponential, the cosine or the sine.
    pub(super) fn hop_series(&self, angle: f64, weight: impl Fn(u32) -> f64) -> Vec<f64> {
        let (size, hops) = (self.size as usize, self.hops());
        let mut term: Vec<f64> =
            (0..size * size).map(|at| u8::from(at / size == at % size).into()).collect();
        let mut sum = vec![0.0; size * size];
        for power in 0..20 + 2 * self.size {
            add_multiple(&mut sum, weight(power), &term);
            term = product(&term, &hops, size)
                .iter()
                .map(|entry| entry * angle / f64::from(power + 1))
                .collect();
        }
        sum
    }
}
