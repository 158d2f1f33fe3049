//! Three-dimensional matching (paper, §3).

use serde::{Deserialize, Serialize};

use crate::lists::Lists;
use crate::matrix::{Cell, Matching, Matrix};
use crate::problem::Problem;

/// A 3DM instance: choose `size` triples that use every row, column and layer once.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Triples {
    pub size: u32,
    pub triples: Vec<Triple>,
}

/// The two yes-or-no problems, as the solvers and the checker are given them.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Puzzle {
    Matrix(Matrix),
    Triples(Triples),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Triple {
    pub row: u32,
    pub column: u32,
    pub layer: u32,
}

impl Problem for Triples {
    /// The positions of the chosen triples.
    type Certificate = Vec<u32>;
}

impl Triples {
    /// For each element, numbered as in [`Triple::elements`], the triples that hold it.
    pub fn holders(&self) -> Lists {
        let numbered = (0..).zip(&self.triples);
        let pairs = numbered
            .flat_map(|(index, triple)| triple.elements(self.size).map(|element| (element, index)));
        Lists::grouping(3 * self.size as usize, pairs)
    }

    /// Carries a cover back to rows and columns. `chosen` must use every row once.
    pub fn matching_of(&self, chosen: &[u32]) -> Matching {
        let mut columns = vec![0; self.size as usize];
        for &index in chosen {
            let triple = self.triples[index as usize];
            columns[triple.row as usize] = triple.column;
        }
        Matching(columns)
    }
}

impl Triple {
    /// A block's stars share one layer, and the 1s in its two rows share another.
    pub fn of_cell(cell: Cell, blocks: u32) -> Self {
        let layer = cell.row / 2 + if cell.is_star() { 0 } else { blocks };
        Self { row: cell.row, column: cell.column, layer }
    }

    pub fn cell(self) -> Cell {
        Cell::new(self.row, self.column)
    }

    pub fn coordinates(self) -> [u32; 3] {
        [self.row, self.column, self.layer]
    }

    /// The triple's elements when rows, then columns, then layers are numbered in one run.
    pub fn elements(self, size: u32) -> [u32; 3] {
        [self.row, size + self.column, 2 * size + self.layer]
    }
}
