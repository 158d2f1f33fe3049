//! From the text of each cell to its number, with a word about every cell that is not a plain one.

use oit_core::weights::Shape;
use oit_core::words::counted;
use oit_core::{Cell, Weights, limits};

use super::scale::Scale;
use crate::readers::names::Names;
use crate::readers::table::cell::{self, Content, Decimal, content};
use crate::readers::table::delimited;
use crate::readers::table::rows::{Row, too_large};
use crate::text::diagnostic::{Diagnostic, TextEdit, quoted, span_of};

/// Past this many, changing each doubtful cell is not offered.
const MOST_EDITS: usize = 10_000;

/// The text of each cell. A cell that has none is forbidden.
pub struct Written<'a> {
    shape: Shape,
    cells: Vec<Option<&'a str>>,
}

impl<'a> Written<'a> {
    /// From rows of one length.
    pub fn table(text: &str, rows: Vec<Row<'a>>) -> Result<Self, Diagnostic> {
        let past_limit =
            rows.get(limits::WEIGHT_ROWS).map(|row| &row[0]).or(rows[0].get(limits::WEIGHT_ROWS));
        if let Some(cell) = past_limit {
            return Err(Diagnostic::on(text, cell, too_large()));
        }
        let shape = Shape { rows: rows.len() as u32, columns: rows[0].len() as u32 };
        let mut cells = Vec::with_capacity(rows.len() * rows[0].len());
        for row in rows {
            cells.extend(row.into_iter().map(Some));
        }
        Ok(Self { shape, cells })
    }

    pub fn blank(shape: Shape) -> Self {
        Self { shape, cells: vec![None; (shape.rows * shape.columns) as usize] }
    }

    /// Returns what the cell held before.
    pub fn put(&mut self, cell: Cell, weight: &'a str) -> Option<&'a str> {
        let index = self.index(cell);
        self.cells[index].replace(weight)
    }

    pub fn is_full(&self) -> bool {
        !self.cells.contains(&None)
    }

    /// A warning about the stars on the diagonal, if there are any.
    pub fn doubt_stars(&self, text: &str) -> Option<Diagnostic> {
        let diagonal = (0..self.shape.rows.min(self.shape.columns))
            .filter_map(|index| self.get(Cell::star(index)));
        let stars: Vec<&str> = diagonal.filter(|cell| content(cell) == Content::Star).collect();
        let message = "In plain assignment a * is read as 0. To forbid its cell, write inf.";
        let warning = Diagnostic::on(text, stars.first()?, message);
        Some(offering(warning, "Forbid the diagonal’s stars", text, &stars, "inf"))
    }

    fn get(&self, cell: Cell) -> Option<&'a str> {
        self.cells[self.index(cell)]
    }

    fn index(&self, cell: Cell) -> usize {
        (cell.row * self.shape.columns + cell.column) as usize
    }

    fn all(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells.iter().flatten().copied()
    }
}

/// Cells of which each is a number, or forbidden.
pub struct Cells<'a> {
    text: &'a str,
    written: Written<'a>,
    /// Every number is multiplied by ten to this power.
    exponent: i32,
    /// The point or comma that parts thousands in this table.
    thousands: Option<char>,
}

impl<'a> Cells<'a> {
    /// Refuses a cell that is empty or a damaged number, and warns of those that are words or signs.
    pub fn check(
        text: &'a str,
        written: Written<'a>,
        exponent: i32,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let (mut words, mut stray_stars, mut marked) = (Vec::new(), Vec::new(), Vec::new());
        for place in written.shape.cells() {
            let Some(cell) = written.get(place).filter(|cell| !is_plain(cell)) else { continue };
            match content(cell) {
                Content::Number(_) => marked.push(cell),
                Content::Star if !place.is_star() => stray_stars.push(cell),
                Content::Star | Content::Forbidden => {}
                Content::MinusInfinity => words.push(cell),
                Content::Word if can_forbid(cell) => words.push(cell),
                Content::Word | Content::Empty => return Err(not_a_weight(text, cell)),
            }
        }
        warnings.extend(forbidding_words(text, &words));
        if let Some(star) = stray_stars.first() {
            let warning = Diagnostic::on(
                text,
                star,
                "A * off the diagonal is read as 0. To forbid its cell, write inf.",
            );
            warnings.push(offering(warning, "Forbid those cells", text, &stray_stars, "inf"));
        }
        refuse_mixed_units(text, &marked, &written)?;
        let thousands = marked.iter().find_map(|cell| cell::thousands_mark(cell));
        if thousands.is_none() {
            warnings.extend(doubt_thousands(text, &marked, &written)?);
        }
        Ok(Self { text, written, exponent, thousands })
    }

    /// The weights in units that hold them all exactly, or else with a warning.
    pub fn into_weights(self, warnings: &mut Vec<Diagnostic>) -> Weights {
        let numbers = self.written.all().filter_map(|cell| Some((cell, self.number(cell)?)));
        let scale = Scale::fitting(self.text, numbers, warnings);
        let cost = |place| scale.units(self.number(self.written.get(place)?)?);
        let mut weights = Weights::new(self.written.shape, scale.decimals, cost);
        weights.big_m = scale.big_m();
        weights
    }

    /// `None` forbids the cell.
    fn number(&self, cell: &str) -> Option<Decimal> {
        match content(cell) {
            Content::Number(number) => {
                let is_grouped = self.thousands.is_some_and(|mark| could_be_grouped(cell, mark));
                Some(number.shifted(self.exponent + if is_grouped { 3 } else { 0 }))
            }
            Content::Star => Some(Decimal::ZERO),
            _ => None,
        }
    }
}

/// Digits with at most one point between them, of which nothing needs to be said.
fn is_plain(cell: &str) -> bool {
    let unsigned = cell.strip_prefix('-').unwrap_or(cell).as_bytes();
    let others = unsigned.iter().filter(|byte| !byte.is_ascii_digit());
    unsigned.first().is_some_and(u8::is_ascii_digit)
        && others.clone().count() <= 1
        && others.clone().all(|&byte| byte == b'.')
}

/// A word with a digit in it is more likely a mistyped number, and a spreadsheet's error a lost one.
fn can_forbid(word: &str) -> bool {
    cell::is_blank_word(word)
        || !word.starts_with(['#', '=', '\\'])
            && !word.contains(|glyph: char| glyph.is_numeric() || "[](){}".contains(glyph))
}

fn not_a_weight(text: &str, cell: &str) -> Diagnostic {
    let subject = if cell.is_empty() { "An empty cell".into() } else { quoted(cell) };
    Diagnostic::on(
        text,
        cell,
        format!("{subject} is not a weight. Write a number, or inf to forbid the cell."),
    )
}

fn forbidding_words(text: &str, cells: &[&str]) -> Option<Diagnostic> {
    let first = cells.first()?;
    let words: Names = cells.iter().copied().collect();
    let verb = if words.count() == 1 {
        "is not a number, so it forbids"
    } else {
        "are not numbers, so they forbid"
    };
    let count = counted(cells.len(), "cell");
    let message = format!("{} {verb} {count}, as inf does.", words.listed());
    Some(offering(Diagnostic::on(text, first, message), "Read as 0", text, cells, "0"))
}

/// The warning, with the reading in which each of `cells` is replaced.
fn offering(
    warning: Diagnostic,
    label: &str,
    text: &str,
    cells: &[&str],
    replacement: &str,
) -> Diagnostic {
    if cells.len() > MOST_EDITS {
        return warning.affecting_answer();
    }
    let mut edits: Vec<TextEdit> =
        cells.iter().map(|cell| TextEdit::new(span_of(text, cell), replacement)).collect();
    // A symmetric matrix has each cell in two places.
    edits.sort_by_key(|edit| edit.span.start);
    edits.dedup();
    warning.or_read(label, edits)
}

/// A unit can be left off only if it is the same for all. A bare number is no percentage.
fn refuse_mixed_units(text: &str, marked: &[&str], written: &Written) -> Result<(), Diagnostic> {
    let Some(unit) = marked.iter().find_map(|cell| cell::unit(cell)) else { return Ok(()) };
    let differs = |cell: &&str| match cell::unit(cell) {
        Some(other) => other != unit,
        None => {
            unit == '%' && matches!(content(cell), Content::Number(number) if number.digits != 0)
        }
    };
    match written.all().find(differs) {
        Some(cell) => {
            let message = format!(
                "{} is not in {unit}, as other weights are. Give all in one unit.",
                quoted(cell)
            );
            Err(Diagnostic::on(text, cell, message))
        }
        None => Ok(()),
    }
}

/// "1,200" is a decimal between semicolons or beside other decimal commas, and otherwise too unsure
/// to solve with. Between semicolons, "1.200" is in doubt too.
fn doubt_thousands(
    text: &str,
    marked: &[&str],
    written: &Written,
) -> Result<Option<Diagnostic>, Diagnostic> {
    let has_semicolons =
        delimited::lines(text).last().is_some_and(|line| line.contains(';') && !line.contains(']'));
    let commas = doubtful(marked.iter().copied(), ',');
    let points = if has_semicolons { doubtful(written.all(), '.') } else { Vec::new() };
    let (cells, mark) = if commas.is_empty() { (points, '.') } else { (commas, ',') };
    let Some(&first) = cells.first() else { return Ok(None) };
    let replaced = |with: &str| {
        let edit = |cell: &&str| TextEdit::new(span_of(text, cell), cell.replace(mark, with));
        cells.iter().map(edit).collect()
    };
    if has_semicolons {
        let message = format!("{} is read as a decimal, not as thousands.", quoted(first));
        return Ok(Some(
            Diagnostic::on(text, first, message).or_read("Read it as thousands", replaced("")),
        ));
    }
    let message = format!(
        "The comma in {} may mark thousands or decimals. Remove it, or write a point.",
        quoted(first)
    );
    let refusal =
        Diagnostic::on(text, first, message).or_read("Read it as thousands", replaced(""));
    Err(refusal.or_read("Read it as decimals", replaced(".")))
}

/// The cells with `mark` in them, unless one shows that it is a decimal mark.
fn doubtful<'a>(cells: impl Iterator<Item = &'a str>, mark: char) -> Vec<&'a str> {
    let with_mark = cells.filter(|cell| cell.contains(mark) && cell.len() > 1);
    let doubtful = with_mark.map(|cell| could_be_grouped(cell, mark).then_some(cell));
    doubtful.collect::<Option<_>>().unwrap_or_default()
}

/// Whether the cell's one mark could part thousands, as in "1,200".
fn could_be_grouped(cell: &str, mark: char) -> bool {
    let digits = cell.trim_matches(|glyph: char| !glyph.is_ascii_digit());
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    digits.split_once(mark).is_some_and(|(whole, rest)| {
        rest.len() == 3
            && (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && is_digits(whole)
            && is_digits(rest)
    })
}
