//! Weights as a list with one cell on each line: its row, its column and its weight.

use std::collections::HashSet;

use oit_core::weights::Shape;
use oit_core::{Cell, limits};

use super::cells::Written;
use crate::readers::columns::has_role;
use crate::readers::names::Names;
use crate::readers::table::cell::{is_among, is_blank_word, is_word};
use crate::readers::table::headings::Headed;
use crate::readers::table::rows::{Style, too_large};
use crate::text::diagnostic::{Diagnostic, TextEdit, span_of};

const ROW_HEADERS: &str = "row r i u from source src origin worker agent person employee left";
const COLUMN_HEADERS: &str = "col column c j v to target dst dest destination job task right";
const WEIGHT_HEADERS: &str = "cost costs weight value profit score time distance dist price";

type Entry<'a> = [&'a str; 3];

/// `None` if the rows are an ordinary table. If they could well be either, a warning says so.
pub fn read<'a>(
    table: &Headed<'a>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Option<Written<'a>>, Diagnostic> {
    if let Some(entries) = under_headings(table) {
        return place(table.text, &entries, warnings).map(Some);
    }
    let header = table.header().and_then(|header| {
        Some(header.last_chunk::<3>()?).filter(|_| header.len() == 3 || header[0].is_empty())
    });
    let is_named = header.is_some_and(|&[row, column, _]| {
        is_among(row, ROW_HEADERS) && is_among(column, COLUMN_HEADERS)
    });
    let ends_in_weight = header.is_some_and(|&[.., weight]| is_among(weight, WEIGHT_HEADERS));
    // A data frame prints its own index in front.
    let width = if is_named { table.rows[0].len().min(4) } else { 3 };
    let entry = |row: &Vec<&'a str>| row.last_chunk().copied().filter(|_| row.len() == width);
    let Some(entries) = table.rows.iter().map(entry).collect::<Option<Vec<Entry>>>() else {
        return Ok(None);
    };
    let are_names = |side: usize| {
        entries.iter().all(|entry| is_word(entry[side]))
            && !entries.iter().all(|entry| is_blank_word(entry[side]))
    };
    let has_names = are_names(0) && are_names(1);
    let coverage = Coverage::of(&entries).filter(|_| table.header().is_none() || ends_in_weight);
    let is_list = match coverage {
        Some(Coverage::EveryCell) => true,
        Some(Coverage::EveryLine) => table.style == Style::Tuples || ends_in_weight,
        None => false,
    };
    let first = entries[0];
    let repeats_name = are_names(0) && entries[1..].iter().any(|entry| entry[0] == first[0]);
    if is_named || has_names || is_list || ends_in_weight && repeats_name {
        return place(table.text, &entries, warnings).map(Some);
    }
    if coverage.is_some() && table.style != Style::Array {
        let [row, column, _] = first.map(|cell| span_of(table.text, cell));
        let separator = &table.text[row.end..column.start];
        let line = table.text[..row.start].rfind('\n').map_or(0, |at| at + 1);
        let header = TextEdit::new(line..line, ["row", "column", "cost\n"].join(separator));
        let message =
            "This is read as a table of three columns, not as a list of rows, columns and weights.";
        warnings.push(
            Diagnostic::on(table.text, first[0], message)
                .or_read("Read it as a list", vec![header]),
        );
    }
    Ok(None)
}

/// The entries, if the header names all three of their parts, in any order and among other columns.
fn under_headings<'a>(table: &Headed<'a>) -> Option<Vec<Entry<'a>>> {
    let header = table.header()?;
    let width = table.rows.iter().map(Vec::len).max()?;
    let shift = width.saturating_sub(header.len());
    let place = |role: &str| {
        header.iter().position(|heading| has_role(heading, role)).map(|place| place + shift)
    };
    let [row, column, weight] =
        [place(ROW_HEADERS)?, place(COLUMN_HEADERS)?, place(WEIGHT_HEADERS)?];
    table
        .rows
        .iter()
        .map(|cells| Some([*cells.get(row)?, *cells.get(column)?, *cells.get(weight)?]))
        .collect()
}

/// How far the first two columns look like the places of cells, none of them twice.
#[derive(Clone, Copy)]
enum Coverage {
    EveryCell,
    /// Each row and each column from the first to the last is named.
    EveryLine,
}

impl Coverage {
    fn of(entries: &[Entry]) -> Option<Self> {
        let place = |entry: &Entry| Some([entry[0].parse::<u16>().ok()?, entry[1].parse().ok()?]);
        let places: HashSet<[u16; 2]> = entries.iter().map(place).collect::<Option<_>>()?;
        let base = places.iter().flatten().copied().min().filter(|&least| least <= 1)?;
        let count = |side: usize| {
            let lines: HashSet<u16> = places.iter().map(|place| place[side]).collect();
            let is_gapless = lines.iter().all(|line| usize::from(line - base) < lines.len());
            (is_gapless && lines.len() > 1).then_some(lines.len())
        };
        let cells = count(0)? * count(1)?;
        if places.len() < entries.len() || entries.len() < 3 {
            return None;
        }
        Some(if cells == entries.len() { Self::EveryCell } else { Self::EveryLine })
    }
}

/// Puts each weight in its cell.
fn place<'a>(
    text: &'a str,
    entries: &[Entry<'a>],
    warnings: &mut Vec<Diagnostic>,
) -> Result<Written<'a>, Diagnostic> {
    let first = entries[0][0];
    let (cells, numbering) = by_index(entries).unwrap_or_else(|| by_name(entries));
    let extent = |line: fn(&Cell) -> u32| cells.iter().map(line).max().map_or(0, |last| last + 1);
    let shape = Shape { rows: extent(|cell| cell.row), columns: extent(|cell| cell.column) };
    if shape.rows.max(shape.columns) as usize > limits::WEIGHT_ROWS {
        return Err(Diagnostic::on(text, first, too_large()));
    }
    let mut written = Written::blank(shape);
    for (&cell, entry) in cells.iter().zip(entries) {
        if written.put(cell, entry[2]).is_some_and(|earlier| earlier != entry[2]) {
            return Err(Diagnostic::on(
                text,
                entry[0],
                "This cell was given another weight above.",
            ));
        }
    }
    let message = format!("This is read as a list with one cell on each line. {numbering}");
    warnings.push(if written.is_full() {
        Diagnostic::on(text, first, message)
    } else {
        Diagnostic::on(text, first, message + " A cell that is not listed is forbidden.")
            .affecting_answer()
    });
    Ok(written)
}

/// The cells and a sentence about them, if rows and columns are counted from 0 or from 1.
fn by_index(entries: &[Entry]) -> Option<(Vec<Cell>, String)> {
    let index = |cell: &str| cell.parse::<u16>().ok().map(u32::from);
    let place = |entry: &Entry| Some(Cell::new(index(entry[0])?, index(entry[1])?));
    let cells: Vec<Cell> = entries.iter().map(place).collect::<Option<_>>()?;
    let first_row = cells.iter().map(|cell| cell.row).min()?;
    let first_column = cells.iter().map(|cell| cell.column).min()?;
    let last_row = cells.iter().map(|cell| cell.row).max()?;
    let base = first_row.min(first_column);
    // Columns that are numbered on from the rows are names.
    if base > 1 || first_column > last_row.max(1) {
        return None;
    }
    let from_zero = |cell: &Cell| Cell::new(cell.row - base, cell.column - base);
    let note = if base == 0 {
        "Its rows and columns count from 0, and those of the answer from 1."
    } else {
        "Rows and columns count from 1."
    };
    Some((cells.iter().map(from_zero).collect(), note.into()))
}

/// The cells and a sentence about them. Names that rows and columns share keep one order.
fn by_name(entries: &[Entry]) -> (Vec<Cell>, String) {
    let mut rows: Names = entries.iter().map(|entry| entry[0]).collect();
    let mut columns: Names = entries.iter().map(|entry| entry[1]).collect();
    if rows.count() == columns.count() && rows.in_order().iter().all(|name| columns.contains(name))
    {
        columns = rows.clone();
    }
    let cell = |entry: &[_; 3]| Cell::new(rows.number(entry[0]), columns.number(entry[1]));
    let cells = entries.iter().map(cell).collect();
    (cells, format!("The rows are {}, and the columns {}.", rows.listed(), columns.listed()))
}
