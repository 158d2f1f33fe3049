//! A square table typed, pasted or saved any ordinary way, with its title and labels set aside.

mod labels;

use labels::{Reading, Sheet, counts_up};
use oit_core::limits::{self, counted};

use crate::Diagnostic;
use crate::diagnostic::over_limit;
use crate::weights::is_weight;

pub type Row<'a> = Vec<&'a str>;

/// Whether some early line is numbers in a row after at most a label, which no formula has.
pub fn recognise(text: &str) -> bool {
    let mut lines = content(text).take(6);
    let brackets = |line: &str| {
        line.matches(['(', '[']).count() as isize - line.matches([')', ']']).count() as isize
    };
    let mut depth = 0;
    let has_row = lines.any(|line| {
        let (cells, is_inside) = (split(line, separator(line)), depth != 0 || brackets(line) != 0);
        depth += brackets(line);
        let numbers = cells.iter().filter(|cell| is_weight(cell)).count();
        !is_inside && numbers >= 2 && cells[1..].iter().all(|cell| is_weight(cell))
    });
    // OR-Library's format may have one number a line.
    let size = content(text).next().and_then(|line| line.trim().parse::<usize>().ok());
    has_row
        || size.is_some_and(|size| {
            size > 1
                && content(text).all(|it| is_weight(it.trim()))
                && Some(content(text).count() - 1) == size.checked_mul(size)
        })
}

/// The lines without their comments, unless they are then blank or a spreadsheet's hint.
pub fn content(text: &str) -> impl Iterator<Item = &str> + Clone {
    let blank = |line: &str| line.chars().all(|it| it.is_whitespace() || ",;\"".contains(it));
    let lines = text.lines().map(uncommented);
    lines.filter(move |it| !blank(it) && !it.starts_with("sep=") && !it.starts_with("```"))
}

/// "#2" and "C#" are labels, and "#N/A" is a spreadsheet's cell.
fn uncommented(line: &str) -> &str {
    const ERRORS: [&str; 6] = ["N/A", "DIV/0", "VALUE!", "REF!", "NUM!", "NAME?"];
    let opens_comment = |&at: &usize| {
        let after = &line[at + 1..];
        !line[..at].ends_with(char::is_alphanumeric)
            && !after.starts_with(|it: char| it.is_ascii_digit())
            && !ERRORS.iter().any(|error| after.starts_with(error))
    };
    &line[..line.match_indices('#').map(|it| it.0).find(opens_comment).unwrap_or(line.len())]
}

/// Splits every line by the separator of the early line with the most numbers, which is no title.
pub fn rows(text: &str) -> Result<Vec<Row<'_>>, Diagnostic> {
    let numbers =
        |line: &&str| split(line, separator(line)).iter().filter(|cell| is_weight(cell)).count();
    let separator = content(text).take(8).max_by_key(numbers).and_then(separator);
    let mut room = (limits::WEIGHT_ROWS + 3).pow(2);
    let row = |line| {
        let cells = cells(line, separator).take(room + 1).collect::<Row>();
        let refusal = || Diagnostic::on(text, line, too_large());
        room = room.checked_sub(cells.len()).ok_or_else(refusal)?;
        Ok(trimmed(cells))
    };
    content(text).map(row).collect()
}

pub fn too_large() -> String {
    over_limit("rows and columns in a table", limits::WEIGHT_ROWS)
}

/// Sets titles and labels aside with a warning, and checks that what is left is square.
pub fn square<'a>(
    text: &str,
    mut rows: Vec<Row<'a>>,
    is_value: fn(&str) -> bool,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Vec<Row<'a>>, Diagnostic> {
    let Reading { headings, is_labelled } = Sheet { rows: &rows, is_value }.reading();
    let mut note = |cell, message| warnings.push(Diagnostic::on(text, cell, message));
    for (line, row) in rows.drain(..headings).enumerate() {
        if line == 0 || row.iter().any(|cell| is_value(cell)) {
            note(row[0], "This line is taken as a title or as column labels.");
        }
    }
    if let Some(first) = rows.first() {
        let column: Row = rows.iter().map(|row| row[0]).collect();
        if is_labelled {
            note(first[0], "The first column is taken as row labels.");
        }
        if is_labelled && headings == 0 && rows.len() > 2 && counts_up(&first[1..]) {
            note(first[0], "This row counts up like column labels, but is read as weights.");
        } else if !is_labelled && headings > 0 && rows.len() > 2 && counts_up(&column) {
            note(first[0], "The first column counts up like row labels, but is read as weights.");
        }
    }
    rows.iter_mut().filter(|row| is_labelled && row.len() > 1).for_each(|row| _ = row.remove(0));
    let Some(first) = rows.first() else {
        return Err(Diagnostic::at(text, 0..0, "The table has no row of numbers."));
    };
    if let Some(row) = rows.iter().find(|row| row.len() != first.len()) {
        let (this, expected) = (counted(row.len(), "cell"), first.len());
        return Err(Diagnostic::on(
            text,
            row[row.len().min(expected + 1) - 1],
            format!("The table is ragged: this row has {this}, and the first has {expected}."),
        ));
    }
    if rows.len() != first.len() {
        let (height, width) = (counted(rows.len(), "row"), counted(first.len(), "column"));
        let is_numbering = rows.len() == first.len() + 1 && counts_up(first);
        let advice = if is_numbering {
            " If the first row only numbers the columns, remove it."
        } else {
            ""
        };
        return Err(Diagnostic::on(
            text,
            rows[rows.len() - 1][0],
            format!("The table is not square: it has {height} and {width}.{advice}"),
        ));
    }
    Ok(rows)
}

/// `None` stands for any run of spaces.
fn separator(line: &str) -> Option<char> {
    let unquoted: String = line.split('"').step_by(2).collect::<Vec<_>>().join("_");
    // In "1,5 2,5" the commas are decimal points, and in "1, 5, 2" they are not.
    let spaced = |cell: &str, separator: char| {
        let (numbers, words): (Row, Row) = cell.split_whitespace().partition(|it| is_weight(it));
        !cell.contains('"') && numbers.len() > 1 && (separator == ',' || words.is_empty())
    };
    let separates =
        |&it: &char| unquoted.trim().contains(it) && !line.split(it).any(|cell| spaced(cell, it));
    [';', '\t', ','].into_iter().find(separates)
}

fn split(line: &str, separator: Option<char>) -> Row<'_> {
    trimmed(cells(line, separator).take(limits::WEIGHT_ROWS + 2).collect())
}

fn cells(line: &str, separator: Option<char>) -> impl Iterator<Item = &str> {
    let mut quoting = false;
    let parts = line.split(move |it: char| {
        quoting ^= it == '"';
        !quoting && separator.map_or(it.is_whitespace(), |separator| it == separator)
    });
    let parts = parts.filter(move |part| separator.is_some() || !part.is_empty());
    parts.map(|part| part.trim_matches(|it: char| it.is_whitespace() || it == '"'))
}

/// Spreadsheets pad short rows with empty cells.
fn trimmed(mut row: Row) -> Row {
    while row.len() > 1 && row.pop_if(|cell| cell.is_empty()).is_some() {}
    row
}
