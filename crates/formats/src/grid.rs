//! A square table typed, pasted or saved any ordinary way, with its title and labels set aside.

use oit_core::limits::{self, counted};

use crate::Diagnostic;
use crate::diagnostic::over_limit;
use crate::weights::is_weight;

pub type Row<'a> = Vec<&'a str>;

/// Whether some early line is mostly numbers in a row, which no formula has.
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
        !is_inside
            && numbers >= 2
            && cells[1..].iter().filter(|cell| !is_weight(cell)).count()
                + usize::from(!is_weight(cells[0]))
                <= 1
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

/// The lines that are not blank, comments, or a spreadsheet's hint.
pub fn content(text: &str) -> impl Iterator<Item = &str> + Clone {
    let blank = |line: &str| line.chars().all(|it| it.is_whitespace() || ",;\"".contains(it));
    // "#2" is a row's label.
    let is_comment = |line: &str| {
        line.strip_prefix('#').is_some_and(|rest| !rest.starts_with(|it: char| it.is_ascii_digit()))
    };
    text.lines().filter(move |it| {
        !blank(it)
            && !is_comment(it.trim_start())
            && !it.starts_with("sep=")
            && !it.starts_with("```")
    })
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
    set_labels_aside(&mut rows, is_value, &mut |cell, message| {
        warnings.push(Diagnostic::on(text, cell, message))
    });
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

fn set_labels_aside(
    rows: &mut Vec<Row>,
    is_value: fn(&str) -> bool,
    note: &mut dyn FnMut(&str, &str),
) {
    let Some(last) = rows.last() else { return };
    let (width, has_names) = (last.len(), !is_value(last[0]) && !last[0].is_empty());
    let values = |row: &Row| row.iter().filter(|cell| is_value(cell)).count();
    // The first cell of the column labels, once they have been passed. Nothing under them is a title.
    let mut corner = None;
    let mut headings = 0;
    for row in rows.iter() {
        let is_numbering = rows.len() - headings == width
            && (row.len() + 1 == width || !is_value(row[0]))
            && counts_up(row[usize::from(row.len() == width)..].iter().copied());
        let is_title = corner.is_none()
            && !is_value(row[0])
            && (!has_names
                || row[0].is_empty()
                || row.len() != width && 2 * values(row) <= row.len());
        if values(row) > 0 && !is_numbering && !is_title {
            break;
        }
        if headings == 0 || values(row) > 0 {
            note(row[0], "This line is taken as a title or as column labels.");
        }
        if row.len() == width && values(row) == 0 || is_numbering || row[0].is_empty() {
            corner = Some(row[0]);
        }
        headings += 1;
    }
    rows.drain(..headings);
    let Some(first) = rows.first() else { return };
    let is_numbered = headings > 0 && counts_up(rows.iter().map(|row| row[0]));
    if rows.iter().all(|row| !is_value(row[0]))
        || width == rows.len() + 1 && (is_numbered || corner == Some(""))
    {
        note(first[0], "The first column is taken as row labels.");
        if has_names && headings == 0 && width > 3 && counts_up(first[1..].iter().copied()) {
            note(
                first[0],
                "This row counts up like column labels, but is read as weights, which makes the \
                 table square.",
            );
        }
        rows.iter_mut().filter(|row| row.len() > 1).for_each(|row| _ = row.remove(0));
    } else if is_numbered && rows.len() > 2 {
        note(first[0], "The first column counts up like row labels, but is read as weights.");
    }
}

fn counts_up<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let from = |start: usize| {
        (start..).zip(cells.clone()).all(|(number, cell)| cell.parse() == Ok(number))
    };
    cells.clone().nth(1).is_some() && (from(0) || from(1))
}

/// `None` stands for any run of spaces.
fn separator(line: &str) -> Option<char> {
    let unquoted: String = line.split('"').step_by(2).collect::<Vec<_>>().join("_");
    // In "1,5 2,5" the commas are decimal points, and in "1, 5, 2" they are not.
    let spaced = |cell: &str| {
        !cell.contains('"') && cell.split_whitespace().filter(|it| is_weight(it)).count() > 1
    };
    [';', '\t', ',']
        .into_iter()
        .find(|&it| unquoted.trim().contains(it) && !line.split(it).any(spaced))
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
