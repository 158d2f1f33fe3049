//! Some of a matrix's rows and columns, and where they lie once the others are folded away.

use oit_core::matrix::kept_index;
use oit_core::{Cell, FormulaToMatrix, Matrix, Var};

use crate::{Point, Rect, point};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lines {
    /// Both in rising order.
    pub rows: Vec<u32>,
    pub columns: Vec<u32>,
}

/// Neighbouring lines that belong together.
pub(super) struct Run {
    /// The index of the first.
    pub first: u32,
    pub middle: f64,
    pub length: f64,
}

impl Lines {
    /// Both rows and both columns of each block.
    pub fn of_blocks(blocks: impl IntoIterator<Item = u32>) -> Self {
        let mut rows: Vec<u32> =
            blocks.into_iter().flat_map(|block| [2 * block, 2 * block + 1]).collect();
        rows.sort_unstable();
        rows.dedup();
        Self { columns: rows.clone(), rows }
    }

    /// The upper and the lower block of each edge.
    pub fn of_edges(reduction: &FormulaToMatrix, edges: impl IntoIterator<Item = u32>) -> Self {
        Self::of_blocks(edges.into_iter().flat_map(|edge| [edge, reduction.count_edges() + edge]))
    }

    pub fn of_variable(reduction: &FormulaToMatrix, var: Var) -> Self {
        Self::of_edges(reduction, reduction.ring(var).iter().copied())
    }

    pub fn of_clause(reduction: &FormulaToMatrix, clause: u32) -> Self {
        Self::of_edges(reduction, reduction.edges_of(clause))
    }

    /// What the stars leave of a clause's gadget when its edges have `values`.
    pub fn of_minor(reduction: &FormulaToMatrix, clause: u32, values: &[bool]) -> Self {
        let edges = reduction.edges_of(clause).zip(values);
        let rows: Vec<u32> = edges.map(|(edge, &value)| kept_index(edge, value)).collect();
        Self { columns: rows.iter().map(|row| reduction.matrix.blocks() + row).collect(), rows }
    }

    pub fn has(&self, cell: Cell) -> bool {
        self.row_place(cell.row).is_some() && self.column_place(cell.column).is_some()
    }

    /// The stars and the 1s on these lines, row by row.
    pub fn cells(&self, matrix: &Matrix) -> Vec<Cell> {
        let mut cells = Vec::new();
        for &row in &self.rows {
            let columns = matrix.row(row).iter().copied().chain([row]);
            cells.extend(columns.map(|column| Cell { row, column }).filter(|&cell| self.has(cell)));
        }
        cells.sort_unstable();
        cells
    }

    pub(super) fn bounds(&self) -> Rect {
        Rect::new(Point::default(), point(self.columns.len() as f64, self.rows.len() as f64))
    }

    pub(super) fn row_place(&self, row: u32) -> Option<u32> {
        self.rows.binary_search(&row).ok().map(|place| place as u32)
    }

    pub(super) fn column_place(&self, column: u32) -> Option<u32> {
        self.columns.binary_search(&column).ok().map(|place| place as u32)
    }

    /// The middle of a cell. A line that is folded away lies between its neighbours.
    pub(super) fn centre(&self, cell: Cell) -> Point {
        let along = |lines: &[u32], index| match lines.binary_search(&index) {
            Ok(place) => place as f64 + 0.5,
            Err(place) => place as f64,
        };
        point(along(&self.columns, cell.column), along(&self.rows, cell.row))
    }

    /// The corner at which the lines before `index` end.
    pub(super) fn seam(&self, index: u32) -> Point {
        let before = |lines: &[u32]| lines.partition_point(|&line| line < index) as f64;
        point(before(&self.columns), before(&self.rows))
    }

    pub(super) fn runs(lines: &[u32], owner: impl Fn(u32) -> u32) -> Vec<Run> {
        let mut runs = Vec::new();
        let mut start = 0.0;
        for run in lines.chunk_by(|&a, &b| owner(a) == owner(b)) {
            let length = run.len() as f64;
            runs.push(Run { first: run[0], middle: start + length / 2.0, length });
            start += length;
        }
        runs
    }
}
