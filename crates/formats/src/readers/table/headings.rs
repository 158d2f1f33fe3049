//! Sets aside the lines above and below a table's rows: titles, column labels and footnotes.

use super::cell::{count_values, is_among, is_blank_word, is_ellipsis, is_value, is_word};
use super::rows::{Row, Sheet, Style, column, counts_up, joined};
use super::spaced_labels;
use crate::text::diagnostic::{Diagnostic, TextEdit, quoted, span_of};

/// More lines than this above or below the numbers are rows of the table.
const MOST_HEADINGS: usize = 8;
/// What people write in the corner above row labels.
const CORNERS: &str = "id index name row cost costs time profit weight from worker agent person";

/// A table without its headings. Its rows may still have labels, and may be ragged.
pub struct Headed<'a> {
    pub text: &'a str,
    pub style: Style,
    /// The lines above the rows, from the top.
    pub headings: Vec<Row<'a>>,
    /// At least one.
    pub rows: Vec<Row<'a>>,
    /// Whether the last heading shows that the first column is labels, numbers though they be.
    pub has_index: bool,
}

/// Warns of every line that it sets aside with a number in it, and of the first without.
pub fn split<'a>(
    sheet: Sheet<'a>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Headed<'a>, Diagnostic> {
    let Sheet { text, mut rows, style, .. } = sheet;
    if style == Style::Spaced {
        spaced_labels::join(text, &mut rows, warnings);
    }
    if !rows.iter().any(|row| row.iter().any(|cell| is_value(cell)) || is_forbidden_row(row, &[])) {
        let near_miss = rows.iter().flatten().find(|cell| cell.starts_with(char::is_numeric));
        let example = near_miss.map(|cell| format!(" {} is not one.", quoted(cell)));
        let message = format!("The table has no row of numbers.{}", example.unwrap_or_default());
        return Err(Diagnostic::at(text, 0..0, message));
    }
    refuse_abridged(text, &rows)?;
    let mut notes = Vec::new();
    while notes.len() < MOST_HEADINGS && ends_in_footnote(&rows) {
        notes.extend(rows.pop());
    }
    let headings: Vec<Row> = rows.drain(..count_headings(&rows)).collect();
    for (index, line) in headings.iter().enumerate() {
        if index == 0 || count_values(line) > 0 {
            warnings.push(skipped(
                text,
                line,
                "This line is taken as a title or as column labels.",
            ));
        }
    }
    for (index, line) in notes.iter().rev().enumerate() {
        if index == 0 || count_values(line) > 0 {
            let note = skipped(text, line, "This line is taken as a note under the table.");
            let could_be_row = line.len() == rows[rows.len() - 1].len();
            warnings.push(if could_be_row { note.affecting_answer() } else { note });
        }
    }
    let mut table = Headed { text, style, headings, rows, has_index: false };
    if matches!(style, Style::Spaced | Style::Separated) && table.header().is_none() {
        table.take_numeric_header(warnings);
    }
    Ok(table)
}

impl<'a> Headed<'a> {
    /// The nearest heading that has a label for each column, or for each but the first.
    pub fn header(&self) -> Option<&Row<'a>> {
        let width = self.rows[self.rows.len() - 1].len();
        let fitting =
            |missing: usize| self.headings.iter().rfind(|line| line.len() + missing == width);
        let is_labels = |line: &&Row| line.len() > 1 && (self.has_index || count_values(line) == 0);
        fitting(0).filter(is_labels).or(fitting(1).filter(is_labels))
    }

    /// What the header has above a column of rows that are all of one length.
    pub fn column_label(&self, index: usize) -> Option<&'a str> {
        let header = self.header()?;
        header.get((index + header.len()).checked_sub(self.rows[0].len())?).copied()
    }

    /// Moves the first row to the headings if its numbers only label the columns.
    fn take_numeric_header(&mut self, warnings: &mut Vec<Diagnostic>) {
        let [first, rest @ ..] = &self.rows[..] else { return };
        let Some(width) = rest.first().map(Vec::len) else { return };
        let side = column(rest, 0);
        let has_names = side.iter().all(|cell| is_word(cell));
        let has_corner = first.len() == width && !is_value(first[0]) && !is_blank_word(first[0]);
        let labels = &first[usize::from(has_corner)..];
        let is_damaged_number = has_corner && first[0].starts_with(char::is_numeric);
        if is_damaged_number || labels.is_empty() || count_values(labels) < labels.len() {
            return;
        }
        let is_numbered = counts_up(labels);
        let is_mirrored = labels == side;
        let leaves_square = labels.len() == rest.len();
        let is_square_now = labels.len() == rest.len() + 1;
        let is_sure = if first.len() + 1 == width {
            has_names || is_mirrored || is_numbered && width > 3 || counts_up(&side)
        } else if has_corner && first[0].is_empty() {
            has_names || is_mirrored || is_numbered || counts_up(&side)
        } else {
            has_corner && !has_names && (is_mirrored || is_numbered)
        };
        let is_likely = if has_corner {
            let is_caption = is_among(first[0], CORNERS) || first[0].contains(['\\', '/']);
            let is_rising =
                labels.len() > 1 && labels.is_sorted_by_key(|label| label.parse::<u64>().ok());
            !is_square_now
                && (is_caption && is_rising || is_numbered && leaves_square && labels.len() > 2)
        } else {
            // A table that goes 1 2 3 / 4 5 6 only looks as if it had a header.
            let goes_on = counts_up(&[labels, &side[..1]].concat());
            first.len() == width
                && is_numbered
                && leaves_square
                && !goes_on
                && (width > 2 || first[0] == "0")
        };
        if is_sure || is_likely {
            let message = "The numbers on this line are taken as column labels.";
            let mut warning = Diagnostic::on(self.text, first[0], message);
            if !is_sure {
                let mut edits =
                    Vec::from_iter(is_numbered.then(|| as_weight(self.text, labels[0])));
                edits.extend(
                    has_corner.then(|| TextEdit::new(span_of(self.text, first[0]), "first")),
                );
                warning = warning.or_read("Read them as weights", edits);
            }
            warnings.push(warning);
            self.has_index = is_sure;
            self.headings.push(self.rows.remove(0));
        } else if is_numbered
            && labels.len() > 2
            && self.headings.is_empty()
            && (has_corner || !is_square_now)
        {
            let message = "This row counts up like column labels, but is read as weights.";
            let warning = Diagnostic::on(self.text, first[0], message);
            warnings.push(warning.or_read("Read it as labels", as_labels(self.text, labels)));
        }
    }
}

/// The edit after which a number no longer counts as the first of 1, 2, 3, ….
pub fn as_weight(text: &str, cell: &str) -> TextEdit {
    TextEdit::new(span_of(text, cell), format!("{}.0", cell.trim_end_matches('.')))
}

/// The edits that make words of these numbers.
pub fn as_labels(text: &str, cells: &[&str]) -> Vec<TextEdit> {
    cells.iter().map(|cell| TextEdit::new(span_of(text, &cell[..0]), "#")).collect()
}

fn skipped(text: &str, line: &Row, message: &str) -> Diagnostic {
    let warning = Diagnostic::at(text, span_of(text, line[0]), message);
    if count_values(line) > 0 { warning.affecting_answer() } else { warning }
}

/// A printout with “...” in it has lost cells, and one that is wrapped has its rows in pieces.
fn refuse_abridged(text: &str, rows: &[Row]) -> Result<(), Diagnostic> {
    let from_numbers = rows.iter().skip_while(|row| count_values(row) < 2);
    let mut cells = from_numbers
        .flatten()
        .filter(|cell| !cell.starts_with(|glyph: char| glyph.is_ascii_digit()));
    if let Some(cell) = cells.find(|cell| is_ellipsis(cell)) {
        let message = format!(
            "{} stands for cells that were left out. Print the table in full.",
            quoted(cell)
        );
        return Err(Diagnostic::on(text, cell, message));
    }
    let is_wrap =
        |row: &&Row| row[0].starts_with("Column") && joined(text, row).contains(" through ");
    if let Some(row) = rows.iter().find(is_wrap) {
        let message = "This table was printed a few columns at a time. Save it as CSV instead.";
        return Err(Diagnostic::on(text, row[0], message));
    }
    Ok(())
}

/// Whether the last line has no numbers, or more words than numbers where the row above has none.
fn ends_in_footnote(rows: &[Row]) -> bool {
    let [earlier @ .., above, last] = rows else { return false };
    let values = count_values(last);
    if values == 0 {
        let is_one_word = last.len() > 1 && last[1..].iter().all(|cell| *cell == last[1]);
        let repeats =
            is_one_word && last.len() == above.len() && (last.len() > 2 || last[0] == last[1]);
        return !repeats && !is_forbidden_row(last, rows);
    }
    let has_rows_above = count_values(above) > 0 || earlier.iter().any(|row| count_values(row) > 1);
    let is_row_like = last.len() == above.len() && is_value(last[0]);
    has_rows_above
        && !is_row_like
        && stray_words(last, above, &rows[..rows.len() - 1]).len() > values
}

/// How many of the first rows are words, or have words where the rows below have numbers.
fn count_headings(rows: &[Row]) -> usize {
    let last = &rows[rows.len() - 1];
    let mut is_under_labels = false;
    for (index, row) in rows[..rows.len() - 1].iter().enumerate().take(MOST_HEADINGS) {
        let below = &rows[index + 1..];
        if count_values(row) == 0 && !is_forbidden_row(row, below) {
            is_under_labels |= row.len() == last.len();
        } else if is_under_labels || !is_title(row, below) {
            return index;
        }
    }
    (rows.len() - 1).min(MOST_HEADINGS)
}

/// Whether a line with a number in it, such as “Week 3”, is no row of the table below.
fn is_title(line: &Row, below: &[Row]) -> bool {
    let last = &below[below.len() - 1];
    let (values, columns) = (count_values(line), count_values(last));
    if line.len() != last.len() {
        let has_word = line.iter().any(|cell| is_word(cell) && !is_blank_word(cell));
        let is_labelled_row = values == columns && is_word(last[0]) && is_word(line[0]);
        return has_word && !is_labelled_row && (1..=line.len().div_ceil(2)).contains(&values);
    }
    let stray = stray_words(line, last, below);
    let is_long = |word: &&str| word.chars().filter(|glyph| glyph.is_alphabetic()).count() > 2;
    // Above numbers that label the rows, one word may be a header's corner.
    let is_corner = stray.len() == 1 && is_word(line[0]) && values > 1;
    stray.iter().any(is_long) && !is_corner && (below.len() == columns || stray.len() >= values)
}

/// The words of `line` where `model` has none, but for those that forbid a cell among `rows`.
fn stray_words<'a>(line: &Row<'a>, model: &Row, rows: &[Row]) -> Row<'a> {
    let is_stray = |&(index, cell): &(usize, &&str)| {
        is_word(cell)
            && !is_blank_word(cell)
            && model.get(index).is_none_or(|other| is_value(other))
            && !occurs(cell, rows)
    };
    line.iter().enumerate().filter(is_stray).map(|(_, cell)| *cell).collect()
}

/// Whether a row without numbers is, after any label, all words that forbid a cell.
fn is_forbidden_row(row: &Row, others: &[Row]) -> bool {
    let [_, second, rest @ ..] = &row[..] else { return false };
    row[1..].iter().all(|cell| is_blank_word(cell)) && (!rest.is_empty() || is_blank_word(row[0]))
        || rest.iter().all(|cell| cell == second)
            && (!rest.is_empty() || row[0] == *second)
            && occurs(second, others)
}

/// Whether the word stands in a row that has numbers.
fn occurs(word: &str, rows: &[Row]) -> bool {
    rows.iter().any(|row| row.contains(&word) && count_values(row) > 0)
}
