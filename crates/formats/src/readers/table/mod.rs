//! A table as people type, paste or save it: from text to cells, with titles and labels set aside.
//!
//! One small reader for each notation makes rows of cells, and [`headings`] and [`body`] find the numbers among
//! them. A cell is a slice of the text, so a message can point at it. Weights, typed matrices and
//! adjacency matrices all start here.

pub mod body;
pub mod cell;
mod code;
pub mod delimited;
pub mod headings;
mod index_column;
mod markup;
pub mod rows;
mod spaced_labels;
mod totals;

use rows::Sheet;

use crate::text::diagnostic::Diagnostic;

/// Whether the text can only be a table. With no such sign, it may still be read as one on request.
pub fn recognise(text: &str) -> bool {
    code::recognise(text) || markup::recognise(text) || delimited::recognise(text)
}

/// Splits the text into rows of cells, in whichever notation it has.
pub fn read<'a>(text: &'a str, warnings: &mut Vec<Diagnostic>) -> Result<Sheet<'a>, Diagnostic> {
    if let Some(sheet) = markup::read(text)? {
        Ok(sheet)
    } else if let Some(sheet) = code::read(text, warnings)? {
        Ok(sheet)
    } else {
        delimited::read(text, warnings)
    }
}
