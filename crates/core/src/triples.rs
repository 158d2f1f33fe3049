//! Three-dimensional matching, and the reduction to it from a matrix (paper, §3).

use serde::{Deserialize, Serialize};

use crate::{Cell, Lists, Matching, Matrix};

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

impl Triples {
    /// One triple per star and per 1, in the order of [`Matrix::cells`].
    pub fn of_matrix(matrix: &Matrix) -> Self {
        let triples = matrix.cells().map(|cell| Triple::of_cell(cell, matrix.blocks())).collect();
        Self { size: matrix.dimension(), triples }
    }

    /// The matrix that reduces to exactly these triples, if there is one.
    pub fn to_matrix(&self) -> Option<Matrix> {
        let comes_from_a_cell = |triple: &Triple| {
            let cell = triple.cell();
            *triple == Triple::of_cell(cell, self.size / 2) && cell.is_star() == cell.in_block()
        };
        if !self.size.is_multiple_of(2) || !self.triples.iter().all(comes_from_a_cell) {
            return None;
        }
        let mut has_star = vec![false; self.size as usize];
        let (stars, ones): (Vec<Cell>, Vec<Cell>) =
            self.triples.iter().map(|triple| triple.cell()).partition(|cell| cell.is_star());
        stars.iter().for_each(|star| has_star[star.row as usize] = true);
        has_star.iter().all(|&present| present).then(|| Matrix::new(self.size, ones))
    }

    /// For each element, numbered as in [`Triple::elements`], the triples that hold it.
    pub fn holders(&self) -> Lists {
        let numbered = (0..).zip(&self.triples);
        let pairs =
            numbered.flat_map(|(index, it)| it.elements(self.size).map(|element| (element, index)));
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
