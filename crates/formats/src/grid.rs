//! A square table typed, pasted or saved any ordinary way, with its title and labels set aside.

use oit_core::limits::{self, counted};

use crate::Diagnostic;
use crate::diagnostic::over_limit;

pub type Row<'a> = Vec<&'a str>;

/// Whether some early line is mostly numbers in a row, which no formula has.
pub fn recognise(text: &str) -> bool {
    let mut lines = content(text).take(6);
    lines.any(|line| {
        let cells = split(line, separator(line));
        let numbers = cells.iter().filter(|cell| crate::weights::is_weight(cell)).count();
        numbers >= 2
            && numbers + 1 >= cells.len()
            && !line.contains(['|', '&', '(', '^', '>'])
            && cells.windows(2).any(|pair| pair.iter().all(|it| crate::weights::is_weight(it)))
    })
}

/// The lines that are not blank, comments, or a spreadsheet's hint.
pub fn content(text: &str) -> impl Iterator<Item = &str> + Clone {
    let blank = |line: &str| line.chars().all(|it| it.is_whitespace() || ",;\"".contains(it));
    text.lines().filter(move |it| {
        !blank(it) && !it.trim_start().starts_with('#') && !it.starts_with("sep=")
    })
}

/// Splits every line by the separator that the last one uses, as the first may be a title.
pub fn rows(text: &str) -> Result<Vec<Row<'_>>, Diagnostic> {
    let separator = content(text).last().and_then(separator);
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
    let mut note = |cell: &str, message: &str| warnings.push(Diagnostic::on(text, cell, message));
    let width = rows.last().map_or(0, Vec::len);
    let is_heading = |row: &Row| {
        let values = row.iter().filter(|cell| is_value(cell)).count();
        let unlabelled_corner = row.len() + 1 == width || !is_value(row[0]);
        let numbers = &row[usize::from(!is_value(row[0]))..];
        values == 0
            || !is_value(row[0]) && row.len() != width && 2 * values <= row.len()
            || unlabelled_corner && rows.len() >= width && counts_up(numbers.iter().copied())
    };
    let headings = rows.iter().take_while(|row| is_heading(row)).count();
    // A first row of data may happen to count up. It stays if the table needs it.
    let labelled = rows[headings..].iter().all(|row| !is_value(row[0]));
    let needed = width.saturating_sub(usize::from(labelled));
    let spare = headings > 0
        && rows.len() - headings + 1 == needed
        && labelled
        && rows[headings - 1].len() == width
        && rows[headings - 1][1..].iter().all(|it| is_value(it));
    if let Some(first) = rows.drain(..headings - usize::from(spare)).next() {
        note(first[0], "What stands above the first row is taken as a title or as column labels.");
    }
    let numbered =
        width == rows.len() + 1 && headings > 0 && counts_up(rows.iter().map(|row| row[0]));
    if !rows.is_empty() && (labelled || numbered) {
        note(rows[0][0], "The first column is taken as row labels.");
        rows.iter_mut().filter(|row| row.len() > 1).for_each(|row| _ = row.remove(0));
    }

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
        return Err(Diagnostic::on(
            text,
            rows[rows.len() - 1][0],
            format!("The table is not square: it has {height} and {width}."),
        ));
    }
    Ok(rows)
}

fn counts_up<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let from = |start: usize| {
        (start..).zip(cells.clone()).all(|(number, cell)| cell.parse() == Ok(number))
    };
    cells.clone().nth(1).is_some() && (from(0) || from(1))
}

/// `None` stands for any run of spaces.
fn separator(line: &str) -> Option<char> {
    // In "1,5 2,5" the commas are decimal points, and in "1, 5, 2" they are not.
    let spaced = |cell: &str| {
        !cell.contains('"')
            && cell.split_whitespace().filter(|it| crate::weights::is_weight(it)).count() > 1
    };
    [';', '\t', ','].into_iter().find(|&it| line.trim().contains(it) && !line.split(it).any(spaced))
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
