//! Tells a table's title and labels from its cells.
//!
//! The last row gives the width. The first column is labels or it is not, and either way the table
//! must be square, so there are only two readings to try.

use super::Row;

/// More lines than this above the square are rows of a table that is too tall.
const MOST_HEADINGS: usize = 8;

#[derive(Clone, Copy)]
pub struct Reading {
    /// How many rows are a title or column labels.
    pub headings: usize,
    /// Whether the first column is row labels.
    pub is_labelled: bool,
}

pub struct Sheet<'a> {
    pub rows: &'a [Row<'a>],
    pub is_value: fn(&str) -> bool,
}

impl Sheet<'_> {
    /// A reading that leaves a square, or else the likeliest one, in which to point out the fault.
    pub fn reading(&self) -> Reading {
        self.square_reading(true).or_else(|| self.square_reading(false)).unwrap_or_else(|| {
            let is_name = |row: &Row| self.is_word(row[0]);
            let headings = self.most_headings(self.rows.last().is_some_and(is_name));
            Reading { headings, is_labelled: self.rows[headings..].iter().all(is_name) }
        })
    }

    fn square_reading(&self, is_labelled: bool) -> Option<Reading> {
        let size = self.width().checked_sub(is_labelled.into()).filter(|&size| size > 0)?;
        let headings = self.rows.len().checked_sub(size)?;
        let (above, body) = self.rows.split_at(headings);
        let labels: Row = body.iter().map(|row| row[0]).collect();
        // Numbers can label the columns only if they count up, or label the rows as well.
        let numbers = above.last().and_then(|row| self.column_labels(row)).filter(|_| is_labelled);
        let is_mirrored = numbers == Some(&labels);
        let is_numbered = is_mirrored || numbers.is_some_and(counts_up);
        let has_corner = above
            .last()
            .is_some_and(|row| row[0].is_empty() && (is_numbered || self.count_values(row) == 0));
        let are_names = labels.iter().all(|label| !(self.is_value)(label));
        let labels_fit = match is_labelled {
            true => are_names || is_mirrored || has_corner || headings > 0 && counts_up(&labels),
            false => !are_names,
        };
        let is_clean =
            body.iter().all(|row| row.len() == self.width() && self.count_values(row) > 0);
        let titles = headings - usize::from(is_numbered);
        (labels_fit && is_clean && titles <= self.most_headings(is_labelled))
            .then_some(Reading { headings, is_labelled })
    }

    /// A row without its corner, if it has the right length to label the columns.
    fn column_labels<'r>(&self, row: &'r Row<'r>) -> Option<&'r [&'r str]> {
        match self.width().checked_sub(row.len())? {
            0 if !(self.is_value)(row[0]) => Some(&row[1..]),
            1 => Some(row),
            _ => None,
        }
    }

    /// How many of the first rows have a word in a place where a row of the table has none.
    fn most_headings(&self, is_labelled: bool) -> usize {
        let mut under_labels = false;
        let is_heading = |row: &&Row| {
            let (is_full, values) = (row.len() == self.width(), self.count_values(row));
            let has_word =
                row.iter().skip((is_labelled && is_full).into()).any(|it| self.is_word(it));
            let is_title = has_word && !under_labels && (is_full || 2 * values <= row.len() + 1);
            under_labels |= is_full && values == 0;
            values == 0 || is_title
        };
        self.rows.iter().take(MOST_HEADINGS).take_while(is_heading).count()
    }

    fn width(&self) -> usize {
        self.rows.last().map_or(0, Vec::len)
    }

    fn count_values(&self, row: &Row) -> usize {
        row.iter().filter(|cell| (self.is_value)(cell)).count()
    }

    fn is_word(&self, cell: &str) -> bool {
        !cell.is_empty() && !(self.is_value)(cell)
    }
}

/// From 0 or from 1.
pub fn counts_up(cells: &[&str]) -> bool {
    let from = |start: usize| (start..).zip(cells).all(|(number, cell)| cell.parse() == Ok(number));
    cells.len() > 1 && (from(0) || from(1))
}
