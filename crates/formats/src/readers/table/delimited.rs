//! A row on each line, with spaces, tabs, commas, semicolons or bars between its cells.

use oit_core::limits;

use super::cell::{count_values, is_blank_word, is_value};
use super::rows::{Row, Sheet, Style};
use crate::readers::words::{is_name, is_operator_word};
use crate::text::diagnostic::Diagnostic;
use crate::text::records::{self, Layout, records};

const BARS: [char; 4] = ['|', '│', '┃', '║'];
/// What Polars draws between two columns, and SymPy at the sides of a matrix.
const OTHER_BARS: &str = "┆⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠";
/// How many lines are looked at to tell the notation.
const EARLY_LINES: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Separator {
    /// Any run of spaces, with any bars that are drawn among them.
    Spaces,
    Bars,
    Glyph(char),
}

/// Whether some early line is a row of numbers, which no formula has.
pub fn recognise(text: &str) -> bool {
    let is_ruled = text.lines().take(2 * EARLY_LINES).any(is_rule);
    let mut depth = 0;
    for line in lines(text).take(EARLY_LINES) {
        let opened = line.matches(['(', '[']).count() as isize;
        let change = opened - line.matches([')', ']']).count() as isize;
        let is_framed = line.trim().starts_with(BARS) && line.trim().ends_with(BARS);
        let is_disjunction = line.contains('|') && !is_ruled && !is_framed;
        if depth == 0 && change == 0 && !is_disjunction && is_row_of_numbers(line) {
            return true;
        }
        depth += change;
    }
    if lines(text).nth(1).is_some() && lines(text).skip(1).take(EARLY_LINES).all(is_named_cell) {
        return true;
    }
    // OR-Library's format may have one number a line.
    let size = lines(text).next().and_then(|line| line.trim().parse::<usize>().ok());
    size.is_some_and(|size| {
        size > 1
            && lines(text).all(|line| is_value(line.trim()))
            && Some(lines(text).count() - 1) == size.checked_mul(size)
    })
}

/// Splits every line by the separator of the early line with the most numbers, which is no title.
pub fn read<'a>(text: &'a str, warnings: &mut Vec<Diagnostic>) -> Result<Sheet<'a>, Diagnostic> {
    let numbers = |line: &&str| count_values(&sample(line));
    let likeliest = lines(text).take(EARLY_LINES).max_by_key(numbers);
    let mut separator = likeliest.map_or(Separator::Spaces, Separator::of);
    // A label may hold another separator, which a spreadsheet sees no need to quote.
    if let Some(layout) = Layout::of(text) {
        let even = Separator::Glyph(layout.separator);
        let numbers = |separator: Separator| {
            let cells = lines(text).take(EARLY_LINES).flat_map(|line| separator.split(line));
            cells.filter(|cell| is_value(cell)).count()
        };
        if numbers(even) > numbers(separator) || records::declared_separator(text).is_some() {
            separator = even;
        }
        warnings.extend(doubt_lost_row(text, layout));
    }
    let style = if separator == Separator::Spaces { Style::Spaced } else { Style::Separated };
    let mut sheet = Sheet::new(text, style);
    for line in lines(text) {
        // MATLAB's rows may come without their brackets, as in "7 3; 4 8".
        let is_row = |part: &str| part.trim().is_empty() || count_values(&sample(part)) > 1;
        if separator == Separator::Spaces && line.contains(';') && line.split(';').all(is_row) {
            for part in line.split(';') {
                sheet.push(separator.split(part))?;
            }
        } else {
            sheet.push(with_label_apart(separator.split(line)))?;
        }
    }
    Ok(sheet)
}

/// The lines without their comments, unless they are then blank, a rule or a spreadsheet's hint.
pub fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let layout = text.contains('#').then(|| Layout::of(text)).flatten();
    let lines = records(text).map(move |record| uncommented(record, layout));
    lines.filter(|line| !records::is_blank(line) && !is_rule(line))
}

/// A warning about what looks like a row of the table, but is in a comment or inside a quoted cell.
fn doubt_lost_row(text: &str, layout: Layout) -> Option<Diagnostic> {
    let is_row =
        |line: &str| line.split(layout.separator).filter(|cell| is_value(cell.trim())).count() > 1;
    records(text).filter(|record| record.contains(['#', '\n'])).find_map(|record| {
        let message = if uncommented(record, Some(layout)).is_empty()
            && layout.fits(record)
            && is_row(record)
        {
            "This row is taken as a comment. Put a label with # in quotation marks."
        } else if record.lines().filter(|line| is_row(line)).count() > 1 {
            "Quotation marks make one cell of several lines here, which look like rows."
        } else {
            return None;
        };
        Some(Diagnostic::on(text, record, message).affecting_answer())
    })
}

/// Two numbers stand side by side, and at most a label and a note are round the numbers.
fn is_row_of_numbers(line: &str) -> bool {
    let cells = sample(line);
    let is_operator = |cell: &&str| {
        cell.contains(['&', '|', '∨', '∧', '^', '>', '=', '\\', '→', '↔', '⊕', '+'])
            || is_operator_word(cell)
    };
    let is_entry = |cell: &&str| is_value(cell) || is_blank_word(cell) && !cell.starts_with('-');
    let has_pair = cells.windows(2).any(|pair| count_values(pair) == 2);
    let words = cells.iter().skip(1).filter(|cell| !is_entry(cell));
    count_values(&cells) >= 2
        && (words.clone().count() == 0
            || has_pair && !words.clone().any(is_operator) && !line.contains(['(', '{']))
}

/// In "Ann: 7, 3, 9" the first cell holds both the label and a number.
fn with_label_apart<'a>(mut cells: impl Iterator<Item = &'a str>) -> impl Iterator<Item = &'a str> {
    let first = cells.next().unwrap_or_default();
    let start = match first.rsplit_once(": ") {
        Some((label, number)) if is_value(number.trim()) && label != "Unnamed" => {
            vec![label, number.trim()]
        }
        _ => vec![first],
    };
    start.into_iter().chain(cells)
}

/// A row's name, a column's name and a weight.
fn is_named_cell(line: &str) -> bool {
    let is_label = |cell| is_name(cell) && !is_operator_word(cell);
    matches!(sample(line)[..], [row, column, weight] if is_label(row) && is_label(column) && is_value(weight) && !line.contains('|'))
}

/// The first cells of a line, by its own separator.
fn sample(line: &str) -> Row<'_> {
    let mut cells: Row = Separator::of(line).split(line).take(limits::WEIGHT_ROWS + 2).collect();
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    cells
}

/// A line that is only drawn, as under the header of a Markdown table.
pub fn is_rule(line: &str) -> bool {
    let is_box_drawing = |glyph| ('\u{2500}'..='\u{257f}').contains(&glyph);
    let is_drawn = |glyph: char| "-=+:|_".contains(glyph) || is_box_drawing(glyph);
    line.chars().all(|glyph| glyph.is_whitespace() || is_drawn(glyph))
        && ["--", "==", "__", "|-|", ":-", "-:", "─", "━", "═"].iter().any(|run| line.contains(run))
}

/// "#2" and "C#" are labels, "#N/A" is a spreadsheet's cell, and "#" may head a column.
/// Nor is there a comment in a quoted cell, or in a label of a row that would be too short without it.
pub fn uncommented(line: &str, layout: Option<Layout>) -> &str {
    const ERRORS: [&str; 6] = ["N/A", "DIV/0", "VALUE!", "REF!", "NUM!", "NAME?"];
    let mut start = 0;
    while let Some(at) = records::find_unquoted(&line[start..], '#').map(|offset| start + offset) {
        let (before, after) = (&line[..at], &line[at + 1..]);
        let is_label = before.ends_with(char::is_alphanumeric)
            || after.starts_with(|glyph: char| glyph.is_ascii_digit())
            || after.trim_start().starts_with('|')
            || ERRORS.iter().any(|error| after.starts_with(error));
        if !is_label {
            let is_cut_short = |layout: Layout| {
                let opens_cell = before.ends_with(layout.separator) && !after.starts_with(' ');
                layout.separator != ' ' && layout.fits(line) && (opens_cell || !layout.fits(before))
            };
            return if !before.trim().is_empty() && layout.is_some_and(is_cut_short) {
                line
            } else {
                before
            };
        }
        start = at + 1;
    }
    line
}

impl Separator {
    fn of(line: &str) -> Self {
        // R labels its rows "[1,]" and its columns "[,1]".
        let is_from_r =
            line.trim_start().starts_with('[') && (line.contains(",]") || line.contains("[,"));
        let unquoted = line.split('"').step_by(2).collect::<Vec<_>>().join("_");
        // In "1,5 2,5" the commas are decimal points, and in "1, 5, 2" they are not.
        let is_several = |cell: &str, despite_words: bool| {
            let parts: Row = cell.split_whitespace().collect();
            let numbers = count_values(&parts);
            !cell.contains('"') && numbers > 1 && (despite_words || numbers == parts.len())
        };
        // Between semicolons or tabs, "1 200,50" is one number.
        let separates = |&glyph: &char| {
            let is_split = |cell: &str| {
                is_several(cell, glyph == ',') && (glyph == ',' || !is_value(cell.trim()))
            };
            unquoted.trim().trim_end_matches(';').contains(glyph)
                && !line.split(glyph).any(is_split)
        };
        if is_from_r {
            Self::Spaces
        } else if let Some(glyph) = [';', '\t', '，'].into_iter().find(separates) {
            if line.trim_start().starts_with(BARS) { Self::Bars } else { Self::Glyph(glyph) }
        } else if unquoted.contains(is_bar) {
            let is_drawing = line.split(is_bar).any(|cell| is_several(cell, false));
            if is_drawing { Self::Spaces } else { Self::Bars }
        } else if separates(&',') {
            Self::Glyph(',')
        } else {
            Self::Spaces
        }
    }

    fn split(self, line: &str) -> impl Iterator<Item = &str> {
        let line = match self {
            Self::Bars => line.trim().strip_prefix(is_bar).unwrap_or(line),
            Self::Glyph(';') => line,
            _ => line.trim_end_matches([' ', ';']),
        };
        let parts = records::fields(line, move |glyph| match self {
            Self::Spaces => glyph.is_whitespace() || is_bar(glyph),
            Self::Bars => is_bar(glyph),
            Self::Glyph(separator) => glyph == separator,
        });
        let parts = parts.filter(move |part| self != Self::Spaces || !part.is_empty());
        parts.map(move |part| {
            let cell = part.trim_matches(|glyph: char| glyph.is_whitespace() || glyph == '"');
            if self == Self::Bars { without_emphasis(cell) } else { cell }
        })
    }
}

fn is_bar(glyph: char) -> bool {
    BARS.contains(&glyph) || !glyph.is_ascii() && OTHER_BARS.contains(glyph)
}

/// A Markdown cell without the marks that make it bold, code or maths.
fn without_emphasis(cell: &str) -> &str {
    let inside =
        |mark: &&str| cell.strip_prefix(mark)?.strip_suffix(mark).filter(|rest| !rest.is_empty());
    ["**", "__", "*", "_", "`", "$"].iter().find_map(inside).unwrap_or(cell)
}
