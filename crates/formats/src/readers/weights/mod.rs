//! Tables of weights, in any notation that [`crate::readers::table`] splits, or as a list of cells, or in
//! OR-Library's assignment format.

mod cells;
mod list;
mod or_library;
mod scale;

pub(crate) use cells::{Cells, Written};
use oit_core::weights::Amount;
use oit_core::{Cell, Weights};

use crate::readers::table::cell::{Content, STARS, content};
use crate::readers::table::rows::Sheet;
use crate::readers::table::{self, body, headings};
use crate::text::diagnostic::Diagnostic;
use crate::text::normalise::normalise;

/// The stems of words that call for the largest total.
const GAINS: &str = "profit benefit revenue reward gain payoff utilit score sales earning income \
                     maximi rating preference satisfaction productivity similarit gewinn";

/// Reads the text as weights to minimise, whatever else it could be.
pub(crate) fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Weights, Diagnostic> {
    let mut sheet = table::read(text, warnings)?;
    let exponent = scale::take_common_factor(&mut sheet);
    Ok(Cells::check(text, locate(sheet, warnings)?, exponent, warnings)?.into_weights(warnings))
}

/// A warning for plain assignment, in which a `*` on the diagonal is no star of a block.
pub fn doubt_stars(text: &str) -> Option<Diagnostic> {
    if !text.contains(STARS) {
        return None;
    }
    let (text, mut ignored) = (normalise(text, &mut Vec::new()), Vec::new());
    let mut sheet = table::read(&text, &mut ignored).ok()?;
    scale::take_common_factor(&mut sheet);
    locate(sheet, &mut ignored).ok()?.doubt_stars(&text)
}

/// Finds the text of each cell.
fn locate<'a>(sheet: Sheet<'a>, warnings: &mut Vec<Diagnostic>) -> Result<Written<'a>, Diagnostic> {
    let text = sheet.text;
    if let Some(rows) = or_library::unwrap(&sheet, warnings)? {
        return Written::table(text, rows);
    }
    let table = headings::split(sheet, warnings)?;
    match list::read(&table, warnings)? {
        Some(list) => Ok(list),
        None => Written::table(text, body::find(table, warnings)?.rows),
    }
}

/// A word in the table's title, header or variable, such as “Profit”, that suggests maximising.
pub fn word_for_gain(text: &str) -> Option<&str> {
    let is_gain = |word: &&str| {
        let word = word.to_lowercase();
        GAINS.split(' ').any(|stem| word.starts_with(stem))
    };
    let early_lines = text.lines().filter(|line| !line.trim().is_empty()).take(4);
    early_lines
        .flat_map(|line| line.split(|glyph: char| !glyph.is_alphabetic()).take(200))
        .find(is_gain)
}

/// The table with its columns aligned.
pub fn write(weights: &Weights) -> String {
    let spelt: Vec<String> =
        weights.shape.cells().map(|cell: Cell| weights.spell_cell(cell)).collect();
    let width = spelt.iter().map(String::len).max().unwrap_or(0);
    let line = |row: &[String]| {
        row.iter().map(|cell| format!("{cell:>width$}")).collect::<Vec<_>>().join(" ")
    };
    spelt.chunks(weights.shape.columns.max(1) as usize).map(line).collect::<Vec<_>>().join("\n")
}

/// The highest cost that meets a typed bound: at most that much, or for profits at least.
pub fn bound(text: &str, weights: &Weights) -> Option<Amount> {
    let Content::Number(mut number) = content(text.trim()) else { return None };
    number.digits = weights.signed(number.digits);
    Some(number.floor(weights.decimals))
}
