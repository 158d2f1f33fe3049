//! Clause gadgets (paper, §2 and §4): the 2k×2k tables of 1s that test k literals.
//!
//! Literal i owns rows and columns 2i (kept when it is false) and 2i + 1 (kept when true).

use crate::bipartite::{Shortage, perfect_matching};
use crate::bits::bits_of;
use crate::lists::Lists;
use crate::matrix::{Cell, kept_index};
use crate::truth_table::{Wire, tabulate};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Gadget {
    arity: u32,
    /// In rising order, without repeats.
    ones: Vec<Cell>,
}

impl Gadget {
    pub fn new(arity: u32, mut ones: Vec<Cell>) -> Self {
        ones.sort_unstable();
        ones.dedup();
        Self { arity, ones }
    }

    /// Reads one number per row, whose highest bit is the leftmost column.
    pub fn from_rows(rows: &[u64]) -> Self {
        let mut ones = Vec::new();
        for (row, &number) in (0..).zip(rows) {
            let columns = (0..).zip(bits_of(number, rows.len())).filter(|&(_, set)| set);
            ones.extend(columns.map(|(column, _)| Cell { row, column }));
        }
        Self::new(rows.len() as u32 / 2, ones)
    }

    /// The inverse of [`Self::from_rows`], for gadgets of up to 32 literals.
    pub fn to_rows(&self) -> Vec<u64> {
        let size = 2 * self.arity;
        let mut rows = vec![0; size as usize];
        for one in &self.ones {
            rows[one.row as usize] |= 1 << (size - 1 - one.column);
        }
        rows
    }

    pub fn arity(&self) -> u32 {
        self.arity
    }

    pub fn ones(&self) -> &[Cell] {
        &self.ones
    }

    pub fn contains(&self, cell: Cell) -> bool {
        self.ones.binary_search(&cell).is_ok()
    }

    /// The same gadget with `cell` changed from 0 to 1 or back.
    pub fn toggled(&self, cell: Cell) -> Self {
        let others = self.ones.iter().copied().filter(|&one| one != cell);
        Self::new(self.arity, others.chain((!self.contains(cell)).then_some(cell)).collect())
    }

    /// The gadget with each literal moved, and perhaps negated, as its wire says.
    pub fn rewired(&self, wiring: &[Wire]) -> Self {
        let moved = |index: u32| {
            let Wire { position, negated } = wiring[index as usize / 2];
            2 * position + ((index % 2) ^ u32::from(negated))
        };
        let ones = self.ones.iter().map(|one| Cell::new(moved(one.row), moved(one.column)));
        Self::new(self.arity, ones.collect())
    }

    /// The k×k table that is left when the literals have `values`, as each row's columns.
    pub fn minor(&self, values: &[bool]) -> Lists {
        let kept = |index: u32| kept_index(index / 2, values[index as usize / 2]) == index;
        let ones = self.ones.iter().filter(|one| kept(one.row) && kept(one.column));
        Lists::grouping(values.len(), ones.map(|one| (one.row / 2, one.column / 2)))
    }

    /// A perfect matching of the minor, or the rows of it that have too few columns.
    pub fn test(&self, values: &[bool]) -> Result<Vec<u32>, Shortage> {
        perfect_matching(&self.minor(values))
    }

    /// The number of the truth table that a gadget of up to six literals computes.
    pub fn truth_table(&self) -> u64 {
        tabulate(self.arity as usize, |values| self.test(values).is_ok())
    }
}

pub(crate) const F: bool = false;
pub(crate) const T: bool = true;

/// The cell that survives when literal `row` is `row_value` and literal `column` is `column_value`.
pub(crate) fn cell(row: u32, row_value: bool, column: u32, column_value: bool) -> Cell {
    Cell::new(kept_index(row, row_value), kept_index(column, column_value))
}

pub(crate) fn diagonal(literal: u32, value: bool) -> Cell {
    cell(literal, value, literal, value)
}

/// Four cells, of which one survives whatever the two literals are.
pub(crate) fn full_block(row: u32, column: u32) -> [Cell; 4] {
    [(F, F), (F, T), (T, F), (T, T)].map(|(first, second)| cell(row, first, column, second))
}
