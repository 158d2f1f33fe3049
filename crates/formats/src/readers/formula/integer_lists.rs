//! Tells clauses as lists of integers, `[[1, -2], [2]]`, from a table that is written the same way.

use oit_core::Formula;

use super::reader::read;
use crate::readers::source::Source;
use crate::text::diagnostic::Diagnostic;

/// Whether these are lists of integers without a 0, and are ragged or have a negative.
pub fn recognise_lists(text: &str) -> bool {
    rows(text).is_some_and(|rows| {
        let is_ragged = rows.iter().any(|row| row.length != rows[0].length);
        is_ragged || rows.iter().any(|row| row.has_negative)
    })
}

/// Reads them as formula text, with a warning if they would also do as a table of weights.
pub fn read_lists(
    text: &str,
    warnings: &mut Vec<Diagnostic>,
) -> Result<(Formula, Source), Diagnostic> {
    let rows = rows(text).unwrap_or_default();
    if rows.len() > 1 && rows.iter().all(|row| row.length == rows.len()) {
        let message = "The lists are read as clauses. For a table of weights, use the Assignment page or --problem.";
        warnings.push(Diagnostic::at(text, 0..0, message).affecting_answer());
    }
    read(text, warnings)
}

struct Row {
    length: usize,
    has_negative: bool,
}

/// The innermost lists, if the text has nothing else but a name before `=`.
fn rows(text: &str) -> Option<Vec<Row>> {
    let start = text.find(['[', '{'])?;
    let head = text[..start].lines().last().unwrap_or_default().trim();
    if !head.is_empty() && !head.ends_with(['=', ':']) {
        return None;
    }
    let mut rows = Vec::new();
    let mut open: Option<Row> = None;
    let body = text[start..].lines().map(|line| line.split('#').next().unwrap_or_default());
    let is_separator = |glyph: char| glyph.is_whitespace() || "[]{}(),".contains(glyph);
    for part in body.flat_map(|line| line.trim_end_matches(';').split_inclusive(is_separator)) {
        let word = part.trim_end_matches(is_separator);
        if !word.is_empty() {
            let negative = word.strip_prefix(['-', '−']);
            negative.unwrap_or(word).parse::<u32>().ok().filter(|&number| number > 0)?;
            let row = open.as_mut()?;
            row.length += 1;
            row.has_negative |= negative.is_some();
        }
        if part.ends_with(['[', '{', '(']) {
            open = Some(Row { length: 0, has_negative: false });
        } else if part.ends_with([']', '}', ')']) {
            rows.extend(open.take());
        }
    }
    Some(rows)
}
