//! Finds a table's numbers between the labels, notes and totals at its sides.

use oit_core::words::counted;

use super::cell::{is_among, is_blank_word, is_value, is_word};
use super::headings::Headed;
use super::rows::{Row, Style, column, counts_up};
use super::{index_column, totals};
use crate::text::diagnostic::{Diagnostic, TextEdit, quoted, span_of};

pub struct Body<'a> {
    /// At least one, and all of one length. A cell may still be a word, or empty.
    pub rows: Vec<Row<'a>>,
    /// One for each row or none, and likewise for the columns.
    pub row_labels: Row<'a>,
    pub column_labels: Row<'a>,
}

/// Warns of all that it sets aside. Refuses a table that is ragged.
pub fn find<'a>(
    mut table: Headed<'a>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Body<'a>, Diagnostic> {
    let text = table.text;
    totals::drop_named_rows(text, &mut table.rows, warnings)?;
    pad_notes(&mut table.rows);
    refuse_ragged(text, &table.rows)?;
    let is_typed = matches!(table.style, Style::Spaced | Style::Separated);

    let mut is_aside = text_columns(&table.rows);
    warnings.extend(about_text_columns(&table, &is_aside));
    for (index, is_aside) in is_aside.iter_mut().enumerate() {
        if let Some(name) = table.column_label(index).filter(|name| totals::is_summary(name)) {
            warnings.push(totals::skip(text, name, &column(&table.rows, index), "column")?);
            *is_aside = true;
        }
    }
    if is_typed && let Some(index) = index_column::find(&table, &is_aside, warnings) {
        is_aside[index] = true;
    }
    if !is_aside.contains(&false) {
        return Err(Diagnostic::at(text, 0..0, "The table has no column of numbers."));
    }

    let first_aside = is_aside.iter().position(|&is_aside| is_aside);
    let mut row_labels = first_aside.map(|index| column(&table.rows, index)).unwrap_or_default();
    let kept = (0..is_aside.len()).filter(|&index| !is_aside[index]);
    let column_labels: Option<Row> = kept.map(|index| table.column_label(index)).collect();
    let mut rows = table.rows;
    for row in rows.iter_mut().filter(|_| first_aside.is_some()) {
        let mut is_aside = is_aside.iter();
        row.retain(|_| is_aside.next() == Some(&false));
    }
    if is_typed {
        totals::drop_sums(text, &mut rows, &row_labels, warnings);
        warnings.extend(doubt_last_row(text, &rows, &row_labels));
    }
    row_labels.truncate(rows.len());
    Ok(Body { rows, row_labels, column_labels: column_labels.unwrap_or_default() })
}

impl Body<'_> {
    pub fn is_square(&self) -> bool {
        self.rows.len() == self.rows[0].len()
    }
}

/// One warning for the first column, and one for the others.
fn about_text_columns(table: &Headed, is_text: &[bool]) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    let columns = is_text.iter().filter(|&&is_text| !is_text).count();
    let example =
        |index: usize| table.rows.iter().map(|row| row[index]).find(|cell| !cell.is_empty());
    // A column of such cells may be weights with something stuck to them.
    let is_doubtful = |cell: &str| {
        cell.starts_with(char::is_numeric)
            && cell.parse::<u32>().is_err()
            && table.rows.len() > columns
            || cell.rsplit_once(' ').is_some_and(|(_, end)| is_value(end))
                && table.rows.len() == columns + 1
    };
    let warn = |cell, message| Diagnostic {
        affects_answer: is_doubtful(cell),
        ..Diagnostic::on(table.text, cell, message)
    };
    if is_text[0] {
        warnings.push(warn(
            example(0).unwrap_or(table.rows[0][0]),
            "The first column is taken as row labels.".into(),
        ));
    }
    if let Some(cell) = (1..is_text.len()).filter(|&index| is_text[index]).find_map(example) {
        warnings.push(warn(
            cell,
            format!("The column of {} has no numbers, and is not read.", quoted(cell)),
        ));
    }
    warnings
}

/// A warning that a row which keeps the table from being square may be labels, or extremes.
fn doubt_last_row(text: &str, rows: &[Row], labels: &[&str]) -> Option<Diagnostic> {
    let (last, above) = rows.split_last().filter(|(last, above)| above.len() == last.len())?;
    let is_picked = |index: usize| above.iter().any(|row| row[index] == last[index]);
    let has_extremes = labels.get(above.len()).is_some_and(|label| is_among(label, "min max"))
        && (0..last.len()).all(is_picked);
    let message = "The last row looks like labels or a summary, but is read as weights.";
    let removal = || last.iter().map(|cell| TextEdit::new(span_of(text, cell), "")).collect();
    let is_doubtful = has_extremes || last.len() > 2 && counts_up(last);
    is_doubtful
        .then(|| Diagnostic::on(text, last[0], message).or_read("Remove that row", removal()))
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
    (0..has_number.len())
        .map(|index| {
            !has_number[index] && !is_forbidden(index) && !is_damaged(&column(rows, index))
        })
        .collect()
}

/// Whether the cells are numbers with signs stuck to them, and not labels such as “1)” or “#7”.
fn is_damaged(cells: &[&str]) -> bool {
    let bare: Row = cells
        .iter()
        .map(|cell| cell.trim_matches(|glyph: char| !glyph.is_alphanumeric()))
        .collect();
    bare.iter().all(|cell| is_value(cell))
        && !counts_up(&bare)
        && !cells[0].starts_with(['#', '['])
        && !cells[0].ends_with([':', ')'])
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
