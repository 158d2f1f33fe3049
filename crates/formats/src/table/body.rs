//! Finds a table's numbers between the labels, notes and totals at its sides.

use std::collections::HashSet;

use oit_core::words::counted;

use super::cell::{is_among, is_blank_word, is_value, is_word};
use super::headings::{Headed, as_labels};
use super::rows::{Row, Style, column, counts_up};
use super::totals;
use crate::diagnostic::{Diagnostic, TextEdit, quoted, span_of};

/// Headers of a column whose numbers are labels.
const INDEX_HEADERS: &str = "id index idx no no. nr # row rowid";

pub struct Body<'a> {
    /// At least one, and all of one length. A cell may still be a word, or empty.
    pub rows: Vec<Row<'a>>,
    /// One for each row or none, and likewise for the columns.
    pub row_labels: Row<'a>,
    pub column_labels: Row<'a>,
}

/// Warns of all that it sets aside. Refuses a table that is ragged.
pub fn find<'a>(table: Headed<'a>, warnings: &mut Vec<Diagnostic>) -> Result<Body<'a>, Diagnostic> {
    let Headed { text, style, has_index, .. } = table;
    let has_heading = !table.headings.is_empty();
    let mut rows = table.rows;
    totals::drop_named_rows(text, &mut rows, warnings)?;
    pad_notes(&mut rows);
    refuse_ragged(text, &rows)?;
    let table = Headed { rows, ..table };
    let header = table.header().cloned();
    let mut rows = table.rows;

    let width = rows[0].len();
    let header_of = |index: usize| {
        let header = header.as_ref()?;
        header.get((index + header.len()).checked_sub(width)?).copied()
    };
    let mut is_aside = text_columns(&rows);
    for index in (0..width).filter(|&index| is_aside[index]) {
        let column = column(&rows, index);
        let cell = column.iter().find(|cell| !cell.is_empty()).unwrap_or(&column[0]);
        if index == 0 {
            warnings.push(Diagnostic::on(text, cell, "The first column is taken as row labels."));
        } else if !cell.is_empty() {
            let message =
                format!("The column of {} has no numbers, and is not read.", quoted(cell));
            warnings.push(Diagnostic::on(text, cell, message));
            break;
        }
    }
    for (index, is_aside) in is_aside.iter_mut().enumerate() {
        if let Some(name) = header_of(index).filter(|name| totals::is_summary(name)) {
            warnings.push(totals::skip(text, name, &column(&rows, index), "column")?);
            *is_aside = true;
        }
    }
    let is_typed = matches!(style, Style::Spaced | Style::Separated);
    let numeric: Vec<usize> = (0..width).filter(|&index| !is_aside[index]).collect();
    if let [first, _, ..] = numeric[..]
        && is_typed
    {
        let candidate = Candidate {
            cells: column(&rows, first),
            header: header_of(first).or(header.as_ref().map(|_| "")),
            has_heading,
            is_known: has_index && first == 0,
            is_outermost: first == 0,
            is_before_text: is_aside[first + 1],
            columns: numeric.len(),
        };
        is_aside[first] = candidate.is_index(text, warnings);
    }

    let row_labels = is_aside.iter().position(|&aside| aside).map(|index| column(&rows, index));
    let kept = (0..width).filter(|&index| !is_aside[index]);
    let column_labels = kept.map(header_of).collect::<Option<Row>>().unwrap_or_default();
    if is_aside.contains(&true) {
        for row in &mut rows {
            let mut is_aside = is_aside.iter();
            row.retain(|_| is_aside.next() == Some(&false));
        }
    }
    if rows[0].is_empty() {
        return Err(Diagnostic::at(text, 0..0, "The table has no column of numbers."));
    }
    let row_labels = row_labels.unwrap_or_default();
    if is_typed {
        totals::drop_sums(text, &mut rows, &row_labels, warnings);
    }
    let row_labels = row_labels.into_iter().take(rows.len()).collect();
    Ok(Body { rows, row_labels, column_labels })
}

impl Body<'_> {
    pub fn is_square(&self) -> bool {
        self.rows.len() == self.rows[0].len()
    }
}

/// The first column of numbers, which may only number the rows.
struct Candidate<'a> {
    cells: Row<'a>,
    /// Empty if there is a header with nothing above this column.
    header: Option<&'a str>,
    has_heading: bool,
    /// Whether a header of numbers has shown it to be labels.
    is_known: bool,
    is_outermost: bool,
    is_before_text: bool,
    /// How many columns of numbers there are, with this one.
    columns: usize,
}

impl Candidate<'_> {
    fn is_index(&self, text: &str, warnings: &mut Vec<Diagnostic>) -> bool {
        let (first, rows) = (self.cells[0], self.cells.len());
        let is_counting = counts_up(&self.cells);
        let is_distinct = || self.cells.iter().collect::<HashSet<_>>().len() == rows;
        let is_square_now = rows == self.columns;
        let leaves_square = rows + 1 == self.columns;
        let is_unnamed = self.is_outermost && self.header == Some("");
        let is_named_index = self
            .header
            .is_some_and(|name| is_among(name, INDEX_HEADERS) || name.starts_with("Unnamed"));
        let is_sure = self.is_known
            || is_unnamed
                && (is_counting && (first == "0" || !is_square_now)
                    || leaves_square && is_distinct())
            || is_named_index && !is_square_now && is_distinct()
            || self.is_before_text && is_counting;
        let is_likely =
            self.is_outermost && is_counting && leaves_square && (self.has_heading || rows > 2);
        if is_sure || is_likely {
            let warning =
                Diagnostic::on(text, first, "The numbers in this column are taken as row labels.");
            let end = span_of(text, first).end;
            let as_weights = vec![TextEdit::new(end..end, ".0")];
            warnings.push(if is_sure {
                warning
            } else {
                warning.or_read("Read them as weights", as_weights)
            });
        } else if is_counting && rows > 2 && (self.has_heading || !is_square_now) {
            let message = "The first column counts up like row labels, but is read as weights.";
            let warning = Diagnostic::on(text, first, message);
            warnings.push(warning.or_read("Read it as labels", as_labels(text, &self.cells)));
        }
        is_sure || is_likely
    }
}

/// For each column, whether it is text. Words that forbid cells elsewhere do not make it so.
fn text_columns(rows: &[Row]) -> Vec<bool> {
    let has_number: Vec<bool> =
        (0..rows[0].len()).map(|index| rows.iter().any(|row| is_value(row[index]))).collect();
    let is_among_numbers = |word: &str| {
        rows.iter()
            .any(|row| row.iter().zip(&has_number).any(|(cell, &numeric)| numeric && *cell == word))
    };
    let is_forbidden = |index: usize| {
        let word = rows[0][index];
        rows.iter().all(|row| is_blank_word(row[index])) && (rows.len() > 1 || index > 0)
            || !word.is_empty()
                && rows.iter().all(|row| row[index] == word)
                && is_among_numbers(word)
    };
    (0..has_number.len()).map(|index| !has_number[index] && !is_forbidden(index)).collect()
}

/// Where only some rows end in a note, gives the others an empty one.
fn pad_notes(rows: &mut [Row]) {
    let shortest = rows.iter().map(Vec::len).min().unwrap_or(0);
    let is_note =
        |cell: &&str| cell.is_empty() || is_word(cell) && !is_blank_word(cell) && cell.len() > 1;
    if rows.iter().all(|row| row.len() == shortest)
        || !rows.iter().all(|row| row[shortest..].iter().all(is_note))
    {
        return;
    }
    for row in rows {
        let last = row[row.len() - 1];
        let note = row[shortest..].iter().copied().find(|cell| !cell.is_empty());
        row.truncate(shortest);
        row.push(note.unwrap_or(&last[last.len()..]));
    }
}

fn refuse_ragged(text: &str, rows: &[Row]) -> Result<(), Diagnostic> {
    let expected = rows[0].len();
    let Some(row) = rows.iter().find(|row| row.len() != expected) else { return Ok(()) };
    let found = counted(row.len(), "cell");
    let message =
        format!("The table is ragged: this row has {found}, and the first has {expected}.");
    Err(Diagnostic::on(text, row[row.len().min(expected + 1) - 1], message))
}
