//! The paper's naive method: try each choice of stars in turn, with a matching test for each.

use std::rc::Rc;

use oit_core::bipartite::{Shortage, perfect_matching};
use oit_core::chain::Group;
use oit_core::matrix::{kept_index, starred_index};
use oit_core::words::{counted, grouped};
use oit_core::{Cell, Matrix};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Ink, Mark, Marks};
use oit_frame::panel;
use oit_narration::Aside;

/// One choice of stars. They are counted like binary numbers, with first stars as the 0s.
pub struct Attempt {
    number: u128,
    values: Vec<bool>,
    outcome: Result<Vec<u32>, Shortage>,
}

impl Attempt {
    pub fn of(matrix: &Matrix, values: Vec<bool>) -> Self {
        let number = values.iter().fold(0, |number, &value| number << 1 | u128::from(!value));
        Self { number, outcome: perfect_matching(&matrix.minor(&values)), values }
    }

    /// Where the method is after at most `tries` tries.
    pub fn after(matrix: &Matrix, tries: u128) -> Self {
        let numbered = |number: u128| {
            Self::of(matrix, (0..matrix.blocks()).rev().map(|bit| number >> bit & 1 == 0).collect())
        };
        let last = tries.min(1 << matrix.blocks()) - 1;
        (0..last)
            .map(numbered)
            .find(|attempt| attempt.outcome.is_ok())
            .unwrap_or_else(|| numbered(last))
    }

    /// The work so far, which is all of it if this choice works or is the last.
    pub fn work(&self) -> String {
        let amount = |count: u128| {
            if count < 1 << 50 { grouped(count) } else { format!("about 10^{}", count.ilog10()) }
        };
        let is_over = self.outcome.is_ok() || !self.values.contains(&true);
        let verb = if is_over { "needs" } else { "has tried" };
        format!(
            "{verb} {} of {} choices of stars",
            amount(self.number + 1),
            amount(1 << self.values.len())
        )
    }

    /// Its stars on the matrix with the 1s that complete them or the rows that are short, and a line about it.
    pub fn figure(&self, board: &Rc<Board>) -> Aside {
        let kept = |block: u32| kept_index(block, self.values[block as usize]);
        let is_picked = |Cell { row, column }| match &self.outcome {
            _ if row == column => row == starred_index(row / 2, self.values[row as usize / 2]),
            Ok(partners) => row == kept(row / 2) && column == kept(partners[row as usize / 2]),
            Err(_) => false,
        };
        let mut marks = Marks::of_cells(board.matrix(), |cell| {
            if is_picked(cell) { Mark::Chosen } else { Mark::Plain }
        });
        let verdict = match &self.outcome {
            Ok(_) => "These stars leave a matching.".into(),
            Err(Shortage { rows, columns }) => {
                marks.bands =
                    rows.iter().map(|&row| (Group::Row(kept(row)), Ink::Conflict)).collect();
                format!(
                    "These stars leave {} with {}.",
                    counted(rows.len(), "row"),
                    counted(columns.len(), "column")
                )
            }
        };
        Aside {
            panel: panel("Naive method", MatrixFigure::new(board, &Rc::new(marks))),
            note: verdict,
        }
    }
}
