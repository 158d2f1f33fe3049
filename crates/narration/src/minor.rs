//! A gadget, and the minor that its literals' values leave of it.

use oit_core::bipartite::{Shortage, perfect_matching};
use oit_core::matrix::kept_index;
use oit_core::words::{counted, listed, truth_letter};
use oit_core::{Cell, FormulaToMatrix, Gadget};
use oit_figures::grid::{Entry, Grid};
use oit_figures::{Ink, Mark};

/// A gadget on trial: what its rows are called, and the values that they are given.
#[derive(Clone)]
pub struct Trial {
    pub gadget: Gadget,
    pub names: Vec<String>,
    pub values: Vec<bool>,
}

impl Trial {
    /// A clause as it stands in the matrix, given the value of each edge's variable.
    pub fn of_clause(
        reduction: &FormulaToMatrix,
        clause: u32,
        value: impl Fn(u32) -> bool,
    ) -> Self {
        let edges = reduction.edges_of(clause);
        let name =
            |edge| reduction.var_of(edge).map_or("∅", |var| reduction.formula.name(var)).to_owned();
        Self {
            gadget: reduction.placed_gadget(clause),
            names: edges.clone().map(name).collect(),
            values: edges.map(value).collect(),
        }
    }

    /// With literals called a, b, c and so on.
    pub fn lettered(gadget: Gadget, values: Vec<bool>) -> Self {
        Self { names: ('a'..='z').take(values.len()).map(String::from).collect(), gadget, values }
    }

    pub fn outcome(&self) -> Result<Vec<u32>, Shortage> {
        perfect_matching(&self.gadget.minor(&self.values))
    }

    fn kept(&self, literal: u32) -> u32 {
        kept_index(literal, self.values[literal as usize])
    }

    fn label(&self, index: u32) -> String {
        format!("{} if {}", self.names[index as usize / 2], truth_letter(index % 2 == 1))
    }

    pub fn setting(&self) -> String {
        listed(self.names.iter().zip(&self.values).map(|(name, value)| format!("{name} {value}")))
    }

    /// The outcome in a sentence.
    pub fn verdict(&self) -> String {
        let Err(Shortage { rows, columns }) = self.outcome() else {
            return "The minor has a perfect matching.".into();
        };
        let labels = listed(rows.iter().map(|&row| format!("“{}”", self.label(self.kept(row)))));
        match columns.len() {
            0 => format!(
                "Row {labels} has no 1 left in the columns that remain, so the minor has no matching."
            ),
            count => format!(
                "Rows {labels} have only {} between them, so the minor has no matching.",
                counted(count, "column")
            ),
        }
    }

    /// The whole gadget, untested.
    pub fn bare_grid(&self) -> Grid {
        let size = 2 * self.gadget.arity();
        let mut grid = Grid::new(size, |cell| {
            Entry::bit(self.gadget.contains(cell), Ink::Clause, Mark::Plain)
        });
        grid.labels = [(); 2].map(|()| (0..size).map(|index| self.label(index)).collect());
        for row in 0..self.gadget.arity() {
            for column in 0..self.gadget.arity() {
                grid.box_block(row, column, Ink::Faint.line(1.0));
            }
        }
        grid
    }

    /// The whole gadget, with the rows and columns that the values keep.
    pub fn gadget_grid(&self) -> Grid {
        let (mut grid, outcome) = (self.bare_grid(), self.outcome());
        let size = grid.shape.rows;
        for (at, entry) in (0..).zip(&mut grid.entries) {
            let (row, column) = (at / size, at % size);
            if self.kept(row / 2) != row || self.kept(column / 2) != column {
                entry.mark = if self.gadget.contains(Cell::new(row, column)) {
                    Mark::Barred
                } else {
                    Mark::Dim
                };
            } else if outcome.as_ref().is_ok_and(|columns| columns[row as usize / 2] == column / 2)
            {
                entry.mark = Mark::Chosen;
            }
        }
        for literal in 0..size / 2 {
            let is_short = outcome.as_ref().is_err_and(|shortage| shortage.rows.contains(&literal));
            grid.shade_row(
                self.kept(literal),
                if is_short { Ink::Conflict.tint(0.2) } else { Ink::Hue(1).tint(0.11) },
            );
            grid.shade_column(self.kept(literal), Ink::Hue(1).tint(0.11));
        }
        grid
    }

    pub fn minor_grid(&self) -> Grid {
        let outcome = self.outcome();
        let mut grid = Grid::new(self.gadget.arity(), |cell| {
            let is_chosen =
                outcome.as_ref().is_ok_and(|columns| columns[cell.row as usize] == cell.column);
            let is_one =
                self.gadget.contains(Cell::new(self.kept(cell.row), self.kept(cell.column)));
            Entry::bit(is_one, Ink::Clause, if is_chosen { Mark::Chosen } else { Mark::Plain })
        });
        grid.labels = [(); 2]
            .map(|()| (0..grid.shape.rows).map(|literal| self.label(self.kept(literal))).collect());
        if let Err(shortage) = outcome {
            for row in shortage.rows {
                grid.shade_row(row, Ink::Conflict.tint(0.2));
            }
            for column in shortage.columns {
                grid.shade_column(column, Ink::Conflict.line(1.5).dashed(true));
            }
        }
        grid
    }
}
