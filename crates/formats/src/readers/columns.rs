//! A spreadsheet's columns of names, as edges and triples are saved: which columns they are, and what
//! stands round them.

use crate::readers::table::cell::{is_among, is_value};
use crate::readers::table::delimited::{is_rule, uncommented};
use crate::readers::table::rows::{Row, column, counts_up};
use crate::readers::words::is_operator_word;
use crate::text::diagnostic::{Diagnostic, quoted, span_of};
use crate::text::records::{self, Layout, SEPARATORS, cells, records};

/// The headings of an edge's two ends, and of a triple's three elements.
pub const ENDS: [&str; 2] = [
    "source from src node1 vertex1 start tail origin",
    "target to dst dest node2 vertex2 end head destination",
];
pub const ELEMENTS: [&str; 3] = ["row rows", "column columns col", "layer layers"];
/// A header has at most this many lines above it.
const MOST_TITLES: usize = 8;
/// A longer line is a whole formula or matrix, and splitting it would only cost time.
const LONGEST_HEADER: usize = 10_000;

#[derive(Clone, Default)]
pub struct Columns<'a> {
    /// At least one. Only the columns that count are kept, so all are of one length.
    pub rows: Vec<Row<'a>>,
    /// Whether a header or a column of row numbers was set aside.
    pub is_labelled: bool,
    /// Whether the one other column is all numbers, so that this could be a list of weights.
    pub has_weights: bool,
    /// Whether only spaces part the cells.
    pub is_spaced: bool,
    /// What was set aside.
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Columns<'a> {
    /// The columns that a header names, one for each of `roles`, wherever they stand.
    pub fn named(text: &'a str, roles: &[&str]) -> Option<Self> {
        let header = Header::find(text, roles)?;
        let below = &text[span_of(text, header.record).end..];
        let mut found = Self { is_labelled: true, ..Self::default() };
        found.warn(text, header.title, "is taken as a title.", false);
        let layout = Layout { separator: header.separator, width: header.cells.len() };
        let mut rows = found.split(text, below, layout);
        // Files that were joined end to end repeat their header.
        rows.retain(|row| *row != header.cells);
        let shift = usize::from(header.lacks_corner(text, &rows));
        let places: Vec<usize> = header.places.iter().map(|place| place + shift).collect();
        let labels_matrix = rows.iter().any(|row| row[0] == header.cells[header.places[0]])
            && rows.iter().all(|row| row[1..].iter().all(|cell| is_value(cell)));
        if rows.iter().all(|row| row.len() < 2) || labels_matrix || is_symmetric(&rows) {
            return None;
        }
        let width = layout.width + shift;
        let excess =
            rows.iter().flat_map(|row| row.iter().skip(width)).find(|cell| !cell.is_empty());
        found.warn(text, excess.copied(), "has no heading above it, and is not read.", true);
        let is_index = |index: usize| index == 0 && (shift == 1 || is_corner(header.cells[0]));
        let is_other = |&index: &usize| !places.contains(&index) && !is_index(index);
        let others: Vec<usize> = (0..width).filter(is_other).collect();
        let is_numeric =
            |index: usize| rows.iter().all(|row| row.get(index).is_some_and(|cell| is_value(cell)));
        found.has_weights = matches!(others[..], [only] if is_numeric(only));
        let heading = others.first().map(|index| header.cells[index - shift]);
        found.warn(text, heading, "heads a column that is not read.", false);
        let pick = |row: &Row<'a>| {
            places.iter().map(|&place| *row.get(place).unwrap_or(&&row[0][..0])).collect()
        };
        found.rows = rows.iter().map(pick).collect();
        Some(found)
    }

    /// Two or more rows of one length, with no sign of logic in them, and without their row numbers.
    pub fn even(text: &'a str) -> Option<Self> {
        let spaced = || {
            let first = records(text)
                .map(|record| uncommented(record, None))
                .find(|record| !records::is_blank(record))?;
            Some(Layout { separator: ' ', width: cells(first, ' ').count() })
        };
        let layout = Layout::of(text).or_else(spaced).filter(|layout| layout.width > 1)?;
        let mut found = Self { is_spaced: layout.separator == ' ', ..Self::default() };
        let is_logic = |cell: &&str| {
            let is_loose_sign = found.is_spaced
                && (is_operator_word(cell) || !cell.contains(char::is_alphanumeric));
            !is_quoted(text, cell) && (is_loose_sign || is_part_of_formula(cell))
        };
        // The first record settles it for most formulas, which may be long.
        let first = records(text).find(|record| layout.fits(record) && !record.starts_with('#'));
        if first.is_some_and(|record| {
            cells(uncommented(record, Some(layout)), layout.separator).any(|cell| is_logic(&cell))
        }) {
            return None;
        }
        let mut aside = Self::default();
        let mut rows = aside.split(text, text, layout);
        if rows.iter().flatten().any(is_logic) {
            return None;
        }
        found.warnings = aside.warnings;
        let titles = rows.iter().take(MOST_TITLES).take_while(|row| row.len() == 1).count();
        let title = rows.drain(..titles).next();
        found.warn(text, title.map(|row| row[0]), "is taken as a title.", true);
        found.drop_row_numbers(text, &mut rows);
        let width = rows.last()?.len();
        let is_even = rows.iter().all(|row| row.len() == width && !row.contains(&""));
        (is_even && width > 1 && (rows.len() > 1 || found.is_labelled))
            .then_some(Self { rows, ..found })
    }

    /// Whether every row ends in two numbers.
    pub fn has_numbers(&self) -> bool {
        self.rows[1..].iter().all(|row| row[row.len() - 2..].iter().all(|cell| is_value(cell)))
    }

    pub fn width(&self) -> usize {
        self.rows[0].len()
    }

    pub fn cells(&self) -> impl Iterator<Item = &'a str> {
        self.rows.iter().flatten().copied()
    }

    /// Whether the last row, which is no header, has a number in this column.
    pub fn is_numeric(&self, index: usize) -> bool {
        is_value(self.rows[self.rows.len() - 1][index])
    }

    /// The rows of `part`, without the empty cells that pad them.
    fn split(&mut self, text: &str, part: &'a str, layout: Layout) -> Vec<Row<'a>> {
        let mut rows = Vec::new();
        let mut doubted = None;
        // What follows a # is part of a name if that whole name comes again.
        let mut has_hash_names = None;
        for record in records(part).filter(|record| !is_rule(record)) {
            let mut kept = uncommented(record, Some(layout));
            if kept.len() < record.len() && layout.separator != ' ' && layout.fits(record) {
                let is_repeated = || {
                    cells(record, layout.separator)
                        .any(|cell| cell.contains('#') && part.matches(cell).nth(1).is_some())
                };
                if *has_hash_names.get_or_insert_with(is_repeated) {
                    kept = record;
                } else {
                    doubted.get_or_insert(&record[kept.len()..]);
                }
            }
            let mut row: Row = cells(kept, layout.separator).collect();
            while row.pop_if(|cell| cell.is_empty()).is_some() {}
            if !row.is_empty() && !records::is_blank(kept) {
                rows.push(row);
            }
        }
        self.warn(
            text,
            doubted,
            "is taken as a comment. Put a name with # in quotation marks.",
            true,
        );
        rows
    }

    /// pandas and R number the rows under an empty corner, or with no header at all.
    fn drop_row_numbers(&mut self, text: &str, rows: &mut Vec<Row<'a>>) {
        let [first, rest @ ..] = &rows[..] else { return };
        let Some(width) = rest.first().map(Vec::len).filter(|&width| width > 2) else { return };
        let heads_numbers = !is_value(first[0])
            && counts_up(&column(rest, 0))
            && rest.iter().all(|row| !is_value(row[row.len() - 1]))
            && (width > 3 || share_a_name(rest));
        let has_header = first.len() + 1 == width && is_quoted(text, rest[0][0])
            || first.len() == width && (is_corner(first[0]) || heads_numbers);
        let body = if has_header { rest } else { &rows[..] };
        let numbers = column(body, 0);
        let are_names = body.iter().all(|row| {
            row[1..].iter().any(|cell| !is_value(cell)) && !is_value(row[row.len() - 1])
        });
        let is_index = if has_header {
            numbers.iter().all(|cell| cell.parse::<u32>().is_ok())
        } else {
            counts_up(&numbers) && are_names && (width > 3 || share_a_name(body))
        };
        if is_index {
            self.warn(
                text,
                Some(numbers[0]),
                "and the numbers below it are taken as row numbers.",
                !has_header,
            );
            self.is_labelled = true;
            rows.drain(..usize::from(has_header));
            for row in rows {
                row.remove(0);
            }
        }
    }

    fn warn(&mut self, text: &str, part: Option<&str>, message: &str, affects_answer: bool) {
        if let Some(part) = part {
            let warning = Diagnostic::on(text, part, format!("{} {message}", quoted(part)));
            self.warnings.push(Diagnostic { affects_answer, ..warning });
        }
    }
}

struct Header<'a> {
    record: &'a str,
    separator: char,
    cells: Row<'a>,
    /// The column of each role.
    places: Vec<usize>,
    title: Option<&'a str>,
}

impl<'a> Header<'a> {
    /// Only titles and comments stand above a header, since an edge further down may be “start,end”.
    fn find(text: &'a str, roles: &[&str]) -> Option<Self> {
        let declared = records::declared_separator(text);
        let mut title = None;
        for record in
            records(text).filter(|record| !records::is_blank(record)).take(MOST_TITLES + 1)
        {
            if record.len() > LONGEST_HEADER {
                return None;
            }
            let frame = record.starts_with('|').then_some('|');
            let is_comment = record.starts_with("# ");
            for separator in declared.into_iter().chain(frame).chain(SEPARATORS).chain([' ']) {
                let cells: Row = cells(record, separator).collect();
                let is_heading = |cell: &&str| {
                    is_quoted(text, cell)
                        || !is_part_of_formula(cell)
                            && (separator != ' '
                                || cell.contains(char::is_alphanumeric) && !is_operator_word(cell))
                };
                let places =
                    roles.iter().map(|role| cells.iter().position(|cell| has_role(cell, role)));
                // In prose, “from” and “to” are just words.
                let is_prose = separator == ' '
                    && cells.len() > roles.len() + 1
                    && title.is_none()
                    && !is_as_wide(text, record);
                if let Some(places) = places.collect::<Option<_>>()
                    && cells.iter().all(is_heading)
                    && !is_comment
                    && !is_prose
                {
                    return Some(Self { record, separator, cells, places, title });
                }
            }
            let filled =
                |separator| cells(record, separator).filter(|cell| !cell.is_empty()).count();
            if !record.starts_with('#') {
                if SEPARATORS.into_iter().any(|separator| filled(separator) > 1)
                    || is_part_of_formula(record)
                    || is_as_wide(text, record) && Layout::of(text).is_none()
                {
                    return None;
                }
                title.get_or_insert(record);
            }
        }
        None
    }

    /// R writes no heading above its row numbers, and nor does a data frame that is printed.
    fn lacks_corner(&self, text: &str, rows: &[Row]) -> bool {
        let is_numbered =
            |row: &Row| row.len() == self.cells.len() + 1 && row[0].parse::<u32>().is_ok();
        let is_marked = |row: &Row| is_quoted(text, row[0]) || !is_value(row[row.len() - 1]);
        rows.iter().all(is_numbered) && (self.record.starts_with(' ') || rows.iter().all(is_marked))
    }
}

/// Whether a heading is one of the words of `role`, as “Source”, “from_id” or “Node 1” may be.
pub fn has_role(heading: &str, role: &str) -> bool {
    if heading.len() > 30 {
        return false;
    }
    let word = heading.to_ascii_lowercase().replace([' ', '_', '.'], "");
    let stem = |suffix: &&str| word.strip_suffix(suffix).is_some_and(|stem| is_among(stem, role));
    ["", "id", "node", "nodeid", "name", "vertex"].iter().any(stem)
}

/// Whether a record has as many words as the text's last, or one fewer.
fn is_as_wide(text: &str, record: &str) -> bool {
    let words = |line: &str| cells(line, ' ').count();
    let last = words(text.trim_end().rsplit('\n').next().unwrap_or_default());
    last == words(record) || last == words(record) + 1
}

fn is_corner(cell: &str) -> bool {
    cell.is_empty() || cell.starts_with("Unnamed") || is_among(cell, "# id index ...1")
}

fn is_quoted(text: &str, cell: &str) -> bool {
    text[..span_of(text, cell).start].ends_with('"')
}

/// Whether a cell has a sign that only logic uses, or one half of a pair of brackets.
fn is_part_of_formula(cell: &str) -> bool {
    cell.contains(['∨', '∧', '¬', '→', '↔', '⊕'])
        || [" | ", "||", "->", "=>", "&&"].iter().any(|sign| cell.contains(sign))
        || cell.starts_with(['!', '~', '|', '\\'])
        || cell.ends_with('|')
        || cell.matches(['(', '[', '{', '⟨']).count() != cell.matches([')', ']', '}', '⟩']).count()
}

/// Whether a name stands in both of the last two columns, as a vertex does and an element cannot.
fn share_a_name(rows: &[Row]) -> bool {
    let early = &rows[..rows.len().min(1_000)];
    early.iter().any(|row| early.iter().any(|other| other.get(2) == row.get(1)))
}

/// Whether the rows are an adjacency matrix, whose vertices may well be called “source” and “target”.
fn is_symmetric(rows: &[Row]) -> bool {
    let is_square = rows.len() > 2 && rows.iter().all(|row| row.len() == rows.len());
    let mirrors = |row: usize| {
        rows[row][row] == "0" && (0..row).all(|other| rows[row][other] == rows[other][row])
    };
    is_square && (0..rows.len()).all(mirrors)
}
