//! Rows of cells, as the reader of each notation hands them on.

use oit_core::limits;

use crate::text::diagnostic::{Diagnostic, Span, over_limit, span_of};

/// Each cell is a slice of the text, and a row has at least one.
pub type Row<'a> = Vec<&'a str>;

/// Enough for the largest table with its labels, or for a list of all its cells.
const MOST_CELLS: usize = 3 * (limits::WEIGHT_ROWS + 8).pow(2);

pub struct Sheet<'a> {
    pub text: &'a str,
    pub rows: Vec<Row<'a>>,
    pub style: Style,
    cells: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Only spaces part the cells, so a label of two words has become two cells.
    Spaced,
    /// Something else parts them, so each cell is whole.
    Separated,
    /// An array in a program, which has neither titles nor labels.
    Array,
    /// Tuples in round brackets.
    Tuples,
}

impl<'a> Sheet<'a> {
    pub fn new(text: &'a str, style: Style) -> Self {
        Self { text, rows: Vec::new(), style, cells: 0 }
    }

    /// Adds a row, without the empty cells that spreadsheets pad short ones with.
    pub fn push(&mut self, cells: impl IntoIterator<Item = &'a str>) -> Result<(), Diagnostic> {
        let mut row = Row::with_capacity(self.rows.last().map_or(0, Vec::len));
        row.extend(cells.into_iter().take(MOST_CELLS + 1 - self.cells));
        self.cells += row.len();
        if self.cells > MOST_CELLS {
            return Err(Diagnostic::on(self.text, row[0], too_large()));
        }
        while row.pop_if(|cell| cell.is_empty()).is_some() {}
        if !row.is_empty() {
            self.rows.push(row);
        }
        Ok(())
    }
}

pub fn too_large() -> String {
    over_limit("rows and columns in a table", limits::WEIGHT_ROWS)
}

/// From the start of one slice of `text` to the end of a later one.
pub fn span_between(text: &str, first: &str, last: &str) -> Span {
    span_of(text, first).start..span_of(text, last).end
}

/// The text that some neighbouring cells of one row stand in.
pub fn joined<'a>(text: &'a str, cells: &[&'a str]) -> &'a str {
    text.get(span_between(text, cells[0], cells[cells.len() - 1])).unwrap_or(cells[0])
}

/// Whether there are several cells, and they go 0, 1, 2, … or 1, 2, 3, ….
pub fn counts_up(cells: &[&str]) -> bool {
    let from = |start: usize| {
        (start..).zip(cells).all(|(number, cell)| cell.trim_end_matches('.').parse() == Ok(number))
    };
    cells.len() > 1 && (from(0) || from(1))
}

/// The cells at one place in each row. Every row must be long enough.
pub fn column<'a>(rows: &[Row<'a>], index: usize) -> Row<'a> {
    rows.iter().map(|row| row[index]).collect()
}
