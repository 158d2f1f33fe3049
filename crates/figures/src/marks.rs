//! What a moment of an algorithm adds to the pictures of an instance.

use oit_core::chain::Group;
use oit_core::{Cell, Matching, Matrix};

use crate::board::Target;
use crate::ink::Ink;

const MOST_ANIMATED: usize = 5_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    /// Not built yet.
    Hidden,
    /// Beside the point for now.
    Dim,
    #[default]
    Plain,
    Chosen,
    Barred,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks {
    /// By the index of a cell or a triple. Any past the end are plain.
    pub cells: Vec<Mark>,
    /// The indices whose marks have just changed, in rising order. They are animated.
    pub fresh: Vec<usize>,
    /// From cause to effect.
    pub arrow: Option<[Cell; 2]>,
    /// The arrows of the steps so far, the latest last. A ring keeps them on show.
    pub trail: Vec<[Cell; 2]>,
    /// Rows, columns and blocks to tint.
    pub bands: Vec<(Group, Ink)>,
    /// The clauses at fault, in rising order.
    pub failing: Vec<u32>,
    /// Cells that the reader picked, which get a pin.
    pub pins: Vec<Cell>,
    /// Lit when the reader points at nothing.
    pub spotlight: Option<Target>,
    /// Cells to keep in view.
    pub action: Vec<Cell>,
}

impl Marks {
    /// The picks are chosen, and the rest dim.
    pub fn of_matching(matrix: &Matrix, matching: &Matching) -> Self {
        let mut cells = vec![Mark::Dim; matrix.count_cells()];
        for index in matching.cells().filter_map(|cell| matrix.index_of(cell)) {
            cells[index] = Mark::Chosen;
        }
        Self { cells, ..Self::default() }
    }

    pub fn of_cells(matrix: &Matrix, mark: impl FnMut(Cell) -> Mark) -> Self {
        Self { cells: matrix.cells().map(mark).collect(), ..Self::default() }
    }

    /// Animates whatever differs from `before`, unless there is too much for motion to be seen.
    pub fn since(mut self, before: &Self) -> Self {
        let count = if self.cells.len() <= MOST_ANIMATED { self.cells.len() } else { 0 };
        self.fresh = (0..count).filter(|&at| self.get(at) != before.get(at)).collect();
        self
    }

    #[inline]
    pub fn get(&self, index: usize) -> Mark {
        self.cells.get(index).copied().unwrap_or_default()
    }

    pub fn count(&self, mark: Mark) -> usize {
        self.cells.iter().filter(|&&other| other == mark).count()
    }

    pub fn is_fresh(&self, index: usize) -> bool {
        self.fresh.binary_search(&index).is_ok()
    }

    /// How far a mark has been drawn when the entrance has got to `progress`.
    pub(crate) fn growth(&self, index: usize, progress: f64) -> f64 {
        if self.is_fresh(index) { progress } else { 1.0 }
    }

    /// The value that the marks on a block's stars give it, if they settle it.
    pub fn block_value(&self, block: u32) -> Option<bool> {
        match [0, 1].map(|second| self.get(2 * block as usize + second)) {
            [Mark::Chosen, _] => Some(true),
            [_, Mark::Chosen] | [Mark::Barred, _] => Some(false),
            [_, Mark::Barred] => Some(true),
            _ => None,
        }
    }
}

impl Mark {
    pub(crate) fn alpha(self) -> f64 {
        match self {
            Self::Hidden => 0.0,
            Self::Dim => 0.4,
            Self::Barred => 0.55,
            Self::Plain | Self::Chosen => 1.0,
        }
    }
}
