//! A matrix typed with `*`, `·` (or `.`), 0 and 1.

use oit_core::words::counted;
use oit_core::{Cell, Matrix};

use crate::readers::table::cell::{DOTS, STARS, is_value};
use crate::readers::table::rows::Row;
use crate::readers::table::{self, body, delimited, headings};
use crate::text::diagnostic::{Diagnostic, quoted};

/// Whether an early row opens with a block, and no row holds other numbers than 0 and 1.
pub fn recognise(text: &str) -> bool {
    let opens_block = |line: &str| {
        let line = line.replace(r"\cdot", "·");
        let is_shown = |glyph: &char| !glyph.is_whitespace() && !",;\"|&{}".contains(*glyph);
        let glyphs: Vec<char> = line.chars().filter(is_shown).collect();
        glyphs.windows(2).any(|pair| STARS.contains(&pair[0]) && DOTS.contains(&pair[1]))
    };
    let has_weights = |line: &str| {
        let line = line.replace(r"\cdot", "·");
        let words = line.split(|glyph: char| glyph.is_whitespace() || ",;|&".contains(glyph));
        let is_spaced = line.split_whitespace().any(|word| word.strip_prefix(STARS) == Some(""));
        let is_bits = |word: &str| is_glyphs(word) && (!is_spaced || word.chars().count() == 1);
        words.filter(|word| !word.is_empty()).skip(1).any(|word| is_value(word) && !is_bits(word))
    };
    let mut rows = delimited::lines(text).skip_while(|line| !line.contains(STARS));
    delimited::lines(text).take(4).any(opens_block) && !rows.any(has_weights)
}

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Matrix, Diagnostic> {
    let mut sheet = table::read(text, warnings)?;
    for row in &mut sheet.rows {
        split_runs(row);
    }
    let body = body::find(headings::split(sheet, warnings)?, warnings)?;
    let rows = &body.rows;
    let refuse = |message: String| Err(Diagnostic::on(text, rows[rows.len() - 1][0], message));
    if !body.is_square() {
        let (height, width) = (counted(rows.len(), "row"), counted(rows[0].len(), "column"));
        return refuse(format!("The table is not square: it has {height} and {width}."));
    } else if rows.len() % 2 == 1 {
        return refuse("The number of rows must be even, as blocks are 2×2.".into());
    }
    let mut ones = Vec::new();
    for (row, cells) in (0..).zip(rows) {
        for (column, &typed) in (0..).zip(cells) {
            let cell = Cell { row, column };
            if let Some(fault) = fault(cell, typed) {
                return Err(Diagnostic::on(text, typed, format!("{} {fault}.", quoted(typed))));
            } else if typed == "1" {
                ones.push(cell);
            }
        }
    }
    Ok(Matrix::new(rows.len() as u32, ones))
}

/// A row may be typed without spaces, or with spaces only between the blocks.
fn split_runs(row: &mut Row) {
    let labels = usize::from(!is_glyphs(row[0]));
    let has_run = row.iter().any(|cell| cell.contains(STARS) && cell.chars().count() > 1);
    if has_run && row[labels..].iter().all(|cell| is_glyphs(cell)) {
        let runs = row.split_off(labels);
        row.extend(runs.iter().flat_map(|run| run.matches(is_glyph)));
    }
}

/// What is wrong with `typed` in this cell, if anything is.
fn fault(cell: Cell, typed: &str) -> Option<&'static str> {
    let is = |glyphs: &[char]| typed.strip_prefix(glyphs) == Some("");
    if cell.is_star() {
        (!is(&STARS)).then_some("lies on the diagonal, so it must be *")
    } else if cell.in_block() {
        (!is(&DOTS) && typed != r"\cdot")
            .then_some("lies in a block, so it must be · or a full stop")
    } else {
        (!is(&['0', '1'])).then_some("lies outside the blocks, so it must be 0 or 1")
    }
}

fn is_glyph(glyph: char) -> bool {
    STARS.contains(&glyph) || DOTS.contains(&glyph) || glyph == '0' || glyph == '1'
}

fn is_glyphs(word: &str) -> bool {
    word.chars().all(is_glyph)
}
