//! A One-in-Two instance (paper, §1.3): diagonal blocks of `*` and `·`, and 1s outside them.

use serde::{Deserialize, Serialize};

use crate::lists::Lists;
use crate::problem::Problem;

/// Only the 1s are stored, each row's in rising order. None lies in a diagonal block.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Matrix {
    rows: Lists,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Cell {
    pub row: u32,
    pub column: u32,
}

/// The column that each row picks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Matching(pub Vec<u32>);

impl Problem for Matrix {
    type Certificate = Matching;
}

impl Matrix {
    /// A 1 that is listed twice counts once.
    ///
    /// # Panics
    /// If `dimension` is odd, or a 1 lies outside the matrix or inside a block.
    pub fn new(dimension: u32, mut ones: Vec<Cell>) -> Self {
        assert!(dimension.is_multiple_of(2));
        assert!(ones.iter().all(|one| one.row.max(one.column) < dimension && !one.in_block()));
        ones.sort_unstable();
        ones.dedup();
        let pairs = ones.iter().map(|one| (one.row, one.column));
        Self { rows: Lists::grouping(dimension as usize, pairs) }
    }

    #[inline]
    pub fn dimension(&self) -> u32 {
        self.rows.count()
    }

    #[inline]
    pub fn blocks(&self) -> u32 {
        self.dimension() / 2
    }

    pub fn count_ones(&self) -> usize {
        self.rows.items().len()
    }

    /// The columns in which `row` holds a 1.
    #[inline]
    pub fn row(&self, row: u32) -> &[u32] {
        self.rows.get(row)
    }

    pub fn rows(&self) -> &Lists {
        &self.rows
    }

    /// For each column, the rows in which it holds a 1.
    pub fn columns(&self) -> Lists {
        self.rows.transposed(self.dimension() as usize)
    }

    pub fn ones(&self) -> impl Iterator<Item = Cell> + Clone {
        self.rows.pairs().map(|(row, column)| Cell { row, column })
    }

    /// How many cells a matching may pick from: the stars and the 1s.
    pub fn count_cells(&self) -> usize {
        self.dimension() as usize + self.count_ones()
    }

    /// The stars, then the 1s row by row. Triples are numbered the same way.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + Clone {
        (0..self.dimension()).map(Cell::star).chain(self.ones())
    }

    /// The position of a star or a 1 in [`Self::cells`].
    pub fn index_of(&self, cell: Cell) -> Option<usize> {
        if cell.row >= self.dimension() {
            None
        } else if cell.is_star() {
            Some(cell.row as usize)
        } else {
            let within = self.row(cell.row).binary_search(&cell.column).ok()?;
            Some(self.dimension() as usize + self.rows.span(cell.row).start + within)
        }
    }

    /// The inverse of [`Self::index_of`].
    pub fn cell_at(&self, index: usize) -> Cell {
        match index.checked_sub(self.dimension() as usize) {
            None => Cell::star(index as u32),
            Some(one) => Cell { row: self.rows.owner(one), column: self.rows.items()[one] },
        }
    }

    /// The n×n table of 1s that is left when the blocks have `values`, as each row's columns.
    pub fn minor(&self, values: &[bool]) -> Lists {
        let kept = |index: u32| kept_index(index / 2, values[index as usize / 2]) == index;
        let rows = (0..self.dimension()).filter(|&row| kept(row));
        let ones = rows.flat_map(|row| {
            let columns = self.row(row).iter().filter(|&&column| kept(column));
            columns.map(move |column| (row / 2, column / 2))
        });
        Lists::grouping(values.len(), ones)
    }

    /// The same matrix with `cell` changed from 0 to 1 or back. Blocks cannot change.
    pub fn toggled(&self, cell: Cell) -> Self {
        let mut ones: Vec<Cell> = self.ones().filter(|&one| one != cell).collect();
        if ones.len() == self.count_ones() && !cell.in_block() {
            ones.push(cell);
        }
        Self::new(self.dimension(), ones)
    }

    /// The matrix cut down to, or padded with zeros to, `blocks` blocks.
    pub fn resized(&self, blocks: u32) -> Self {
        let fits = |one: &Cell| one.row.max(one.column) < 2 * blocks;
        Self::new(2 * blocks, self.ones().filter(fits).collect())
    }
}

impl Cell {
    #[inline]
    pub fn new(row: u32, column: u32) -> Self {
        Self { row, column }
    }

    #[inline]
    pub fn star(index: u32) -> Self {
        Self::new(index, index)
    }

    #[inline]
    pub fn is_star(self) -> bool {
        self.row == self.column
    }

    /// Whether it is a star or a dot.
    #[inline]
    pub fn in_block(self) -> bool {
        self.row / 2 == self.column / 2
    }
}

impl Matching {
    pub fn cells(&self) -> impl Iterator<Item = Cell> + Clone {
        (0..).zip(&self.0).map(|(row, &column)| Cell { row, column })
    }

    pub fn contains(&self, cell: Cell) -> bool {
        self.0.get(cell.row as usize) == Some(&cell.column)
    }

    /// A block is true when its first star is chosen.
    pub fn block_value(&self, block: u32) -> bool {
        self.contains(Cell::star(2 * block))
    }

    pub fn block_values(&self) -> Vec<bool> {
        (0..self.0.len() as u32 / 2).map(|block| self.block_value(block)).collect()
    }
}

/// The index whose star a block picks when it has `value`.
#[inline]
pub fn starred_index(block: u32, value: bool) -> u32 {
    2 * block + u32::from(!value)
}

/// The index whose row and column a block leaves to the 1s when it has `value`.
#[inline]
pub fn kept_index(block: u32, value: bool) -> u32 {
    2 * block + u32::from(value)
}
