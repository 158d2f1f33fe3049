//! Delimited text, split into records and cells by RFC 4180.
//!
//! Each part is a slice of the text, so that a message can point at it and a class list can be written
//! back with only its marks changed. The `csv` crate copies cells and forgets where they stood.

use std::borrow::Cow;
use std::iter;

/// What spreadsheets put between cells. Of two that fit equally well, the earlier is meant.
pub const SEPARATORS: [char; 4] = ['\t', ';', ',', '，'];
/// How many records are looked at to tell the separator.
const EARLY_RECORDS: usize = 30;

/// The lines of the text, except that a quoted cell may run over several.
pub fn records(text: &str) -> impl Iterator<Item = &str> + Clone {
    let mut rest = text;
    iter::from_fn(move || {
        let (record, after) = rest.split_at(find_unquoted(rest, '\n').unwrap_or(rest.len()));
        let is_over = rest.is_empty();
        rest = after.strip_prefix('\n').unwrap_or(after);
        (!is_over).then_some(record)
    })
}

/// A record's cells as they are written, quotation marks and all.
pub fn fields(record: &str, is_separator: impl Fn(char) -> bool) -> impl Iterator<Item = &str> {
    let mut rest = Some(record);
    iter::from_fn(move || {
        let text = rest.take()?;
        let indent =
            if is_separator(' ') { 0 } else { text.len() - text.trim_start_matches(' ').len() };
        let start = indent + quoted_length(&text[indent..]).unwrap_or(0);
        let Some((at, separator)) =
            text[start..].char_indices().find(|&(_, glyph)| is_separator(glyph))
        else {
            return Some(text);
        };
        rest = Some(&text[start + at + separator.len_utf8()..]);
        Some(&text[..start + at])
    })
}

/// A record's cells. A space as the separator stands for any run of spaces.
pub fn cells(record: &str, separator: char) -> impl Iterator<Item = &str> {
    let is_spaced = separator == ' ';
    let is_separator = move |glyph: char| glyph == separator || is_spaced && glyph.is_whitespace();
    fields(record, is_separator).filter(move |field| !is_spaced || !field.is_empty()).map(bare)
}

/// A field without its outer spaces and its enclosing quotation marks.
pub fn bare(field: &str) -> &str {
    let field = field.trim();
    let inside = field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inside.map_or(field, str::trim)
}

/// What a cell says: a quotation mark inside it is written twice.
pub fn unescaped(cell: &str) -> Cow<'_, str> {
    if cell.contains("\"\"") { cell.replace("\"\"", "\"").into() } else { cell.into() }
}

/// Whether a record has no cell with anything in it, or is a spreadsheet's `sep=` line.
pub fn is_blank(record: &str) -> bool {
    record.chars().all(|glyph| glyph.is_whitespace() || ",;\"".contains(glyph))
        || declared_separator(record).is_some()
}

/// The separator that Excel's first line `sep=;` names.
pub fn declared_separator(text: &str) -> Option<char> {
    let start = text.trim_start();
    start.strip_prefix('"').unwrap_or(start).strip_prefix("sep=")?.chars().next()
}

/// Where `wanted` first stands outside a quoted cell.
pub fn find_unquoted(text: &str, wanted: char) -> Option<usize> {
    let mut at = 0;
    let mut found = text.find(wanted)?;
    while let Some(quote) = text[at..found].find('"').map(|offset| at + offset) {
        let opens_cell = text[..quote].chars().next_back().is_none_or(is_boundary);
        at = quote + quoted_length(&text[quote..]).filter(|_| opens_cell).unwrap_or(1);
        if at > found {
            found = at + text[at..].find(wanted)?;
        }
    }
    Some(found)
}

/// The length of the quoted cell that `text` starts with. A mark that closes no cell is a plain sign,
/// so a stray one cannot swallow the rest of the file.
fn quoted_length(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix('"')?;
    loop {
        rest = rest.split_once('"')?.1;
        match rest.strip_prefix('"') {
            Some(after_pair) => rest = after_pair,
            None => {
                return rest
                    .chars()
                    .next()
                    .is_none_or(is_boundary)
                    .then_some(text.len() - rest.len());
            }
        }
    }
}

fn is_boundary(glyph: char) -> bool {
    glyph.is_whitespace() || glyph == '|' || SEPARATORS.contains(&glyph)
}

/// The separator that gives most of the early records one number of cells, and that number.
#[derive(Clone, Copy)]
pub struct Layout {
    pub separator: char,
    pub width: usize,
}

impl Layout {
    pub fn of(text: &str) -> Option<Self> {
        let is_row = |record: &&str| !is_blank(record) && !record.starts_with('#');
        let early: Vec<&str> = records(text).filter(is_row).take(EARLY_RECORDS).collect();
        let declared = declared_separator(text).map(|separator| [separator]);
        let (mut best, mut most) = (None, early.len().saturating_sub(1) / 2);
        for &separator in declared.as_ref().map_or(&SEPARATORS[..], |declared| declared) {
            let widths: Vec<usize> =
                early.iter().map(|record| cells(record, separator).count()).collect();
            for &width in widths.iter().rev().filter(|&&width| width > 1) {
                let fitting = widths.iter().filter(|&&other| other == width).count();
                if fitting > most {
                    (best, most) = (Some(Self { separator, width }), fitting);
                }
            }
        }
        best
    }

    pub fn fits(self, record: &str) -> bool {
        cells(record, self.separator).count() == self.width
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn split(text: &str) -> Vec<Vec<String>> {
        records(text)
            .map(|record| cells(record, ',').map(|cell| unescaped(cell).into()).collect())
            .collect()
    }

    #[test]
    fn a_quoted_cell_holds_separators_line_breaks_and_quotation_marks() {
        assert_eq!(
            split("\"a,\nb\",\"say \"\"hi\"\"\"\n,c\n"),
            [["a,\nb", "say \"hi\""], ["", "c"]]
        );
    }

    #[test]
    fn a_stray_quotation_mark_swallows_nothing() {
        assert_eq!(
            split("5\" disk,1\n\"Ann,2\n\"Bob\",3"),
            [["5\" disk", "1"], ["\"Ann", "2"], ["Bob", "3"]]
        );
    }
}
