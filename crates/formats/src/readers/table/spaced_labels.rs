//! Where only spaces part the cells, puts labels such as “Ann Lee” and “Worker 1” together again.

use std::collections::HashSet;

use super::cell::{is_blank_word, is_word};
use super::rows::{Row, joined};
use crate::text::diagnostic::{Diagnostic, TextEdit, quoted, span_of};

/// Column labels are looked for on this many lines.
const EARLY_LINES: usize = 8;

pub fn join<'a>(text: &'a str, rows: &mut [Row<'a>], warnings: &mut Vec<Diagnostic>) {
    for row in rows.iter_mut().take(EARLY_LINES) {
        join_numbered_columns(text, row);
    }
    join_names(text, rows);
    warnings.extend(join_numbered_rows(text, rows));
}

/// “Job 1 Job 2 Job 3”, after any corner.
fn join_numbered_columns<'a>(text: &'a str, row: &mut Row<'a>) {
    let (corner, rest) = row.split_at(row.len() % 2);
    let is_label = |pair: &[&str]| {
        pair[0] == rest[0] && (is_number(pair[1]) || is_word(pair[1]) && pair[1] != pair[0])
    };
    if rest.len() >= 4
        && is_stem(rest[0])
        && corner.iter().all(|cell| is_word(cell))
        && rest.chunks(2).all(is_label)
    {
        let labels = rest.chunks(2).map(|pair| joined(text, pair));
        *row = corner.iter().copied().chain(labels).collect();
    }
}

/// Makes one cell of each row's first words, if more rows then have the same length.
fn join_names<'a>(text: &'a str, rows: &mut [Row<'a>]) {
    let surplus = |row: &Row| count_label_words(row).saturating_sub(1);
    let agreement = |length: &dyn Fn(&Row) -> usize| {
        let lengths = rows.iter().filter(|row| count_label_words(row) < row.len()).map(length);
        let lengths: Vec<usize> = lengths.collect();
        lengths.windows(2).filter(|pair| pair[0] == pair[1]).count()
    };
    if agreement(&|row| row.len() - surplus(row)) > agreement(&|row| row.len()) {
        for row in rows {
            let words = count_label_words(row);
            if words > 1 && words < row.len() {
                join_first(text, row, words);
            }
        }
    }
}

/// “Worker 1”, “Worker 2”, …: most rows start with the same words, and then each with its own number.
fn join_numbered_rows<'a>(text: &'a str, rows: &mut [Row<'a>]) -> Option<Diagnostic> {
    let is_numbered = |row: &Row| {
        let words = count_label_words(row);
        words > 0 && row.len() > words + 1 && is_number(row[words])
    };
    let numbered: Vec<&Row> = rows.iter().filter(|row| is_numbered(row)).collect();
    let model = *numbered.get(numbered.len().checked_sub(1)? / 2)?;
    let (words, length) = (count_label_words(model), model.len());
    let alike =
        || numbered.iter().filter(|row| row.starts_with(&model[..words]) && row.len() == length);
    let numbers: HashSet<&str> = alike().map(|row| row[words]).collect();
    let count = alike().count();
    if !is_stem(model[0]) || count < 2 || 2 * count < numbered.len() || numbers.len() < count {
        return None;
    }
    let mut first = None;
    let mut edits = Vec::new();
    for (index, row) in
        rows.iter_mut().filter(|row| row.len() == length && is_numbered(row)).enumerate()
    {
        let end = span_of(text, row[0]).end;
        edits.push(TextEdit::new(end..end, format!("_{}", index + 1)));
        join_first(text, row, count_label_words(row) + 1);
        first.get_or_insert(row[0]);
    }
    let message = format!(
        "The number in {} and those under it are taken as part of the labels.",
        quoted(first?)
    );
    Some(Diagnostic::on(text, first?, message).or_read("Read them as weights", edits))
}

fn join_first<'a>(text: &'a str, row: &mut Row<'a>, count: usize) {
    row[count - 1] = joined(text, &row[..count]);
    row.drain(..count - 1);
}

/// How many words a row starts with, before any that stands for a missing number.
fn count_label_words(row: &Row) -> usize {
    let is_label =
        |&(index, cell): &(usize, &&str)| is_word(cell) && (index == 0 || !is_blank_word(cell));
    row.iter().enumerate().take_while(is_label).count()
}

/// A single letter more likely forbids a cell.
fn is_stem(cell: &str) -> bool {
    is_word(cell) && !is_blank_word(cell) && cell.len() > 1
}

fn is_number(cell: &str) -> bool {
    cell.strip_suffix(':').unwrap_or(cell).parse::<u32>().is_ok()
}
