//! A matrix typed with `*`, `·` (or `.`), 0 and 1.

use oit_core::{Cell, Matrix};

use crate::diagnostic::quoted;
use crate::{Diagnostic, grid};

const STARS: [char; 2] = ['*', '∗'];
const DOTS: [char; 4] = ['·', '.', '⋅', '•'];

fn is_glyph(glyph: char) -> bool {
    STARS.contains(&glyph) || DOTS.contains(&glyph) || glyph == '0' || glyph == '1'
}

/// Whether an early row opens with a block, and the last holds no other numbers than 0 and 1.
pub fn recognise(text: &str) -> bool {
    let glyphs = |line: &str| {
        line.chars().filter(|&it| !it.is_whitespace() && !",;\"".contains(it)).collect::<Vec<_>>()
    };
    let opens_block =
        |line| glyphs(line).windows(2).any(|it| STARS.contains(&it[0]) && DOTS.contains(&it[1]));
    let mut rows = grid::content(text).skip_while(|line| !line.contains(STARS));
    let has_weights = rows.any(|line| {
        let words = line
            .split(|it: char| it.is_whitespace() || ",;".contains(it))
            .filter(|it| !it.is_empty());
        let is_spaced = line.split_whitespace().any(|word| word.strip_prefix(STARS) == Some(""));
        let is_bits =
            |word: &str| word.chars().all(is_glyph) && (!is_spaced || word.chars().count() == 1);
        words.skip(1).any(|word| crate::weights::is_weight(word) && !is_bits(word))
    });
    grid::content(text).take(4).any(opens_block) && !has_weights
}

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Matrix, Diagnostic> {
    let mut rows = grid::rows(text)?;
    // Rows may be typed without spaces, or with spaces only between the blocks.
    for row in &mut rows {
        let is_glyphs = |cell: &&str| cell.chars().all(is_glyph);
        let label = usize::from(!is_glyphs(&row[0]));
        let has_run = row.iter().any(|it| it.contains(STARS) && it.chars().count() > 1);
        if has_run && row[label..].iter().all(is_glyphs) {
            let cells = row.split_off(label);
            row.extend(cells.iter().flat_map(|cell| cell.matches(is_glyph)));
        }
    }
    let is_value = |cell: &str| {
        cell.chars().count() == 1 && cell.chars().all(is_glyph) || cell.parse::<u32>().is_ok()
    };
    let rows = grid::square(text, rows, is_value, warnings)?;
    if rows.len() % 2 == 1 {
        return Err(Diagnostic::on(
            text,
            rows[rows.len() - 1][0],
            "The number of rows must be even, as blocks are 2×2.",
        ));
    }
    let mut ones = Vec::new();
    for (row, cells) in (0..).zip(&rows) {
        for (column, &typed) in (0..).zip(cells) {
            let cell = Cell { row, column };
            let is = |glyphs: &[char]| typed.strip_prefix(glyphs) == Some("");
            let (fits, expected) = match (cell.is_star(), cell.in_block()) {
                (true, _) => (is(&STARS), "lies on the diagonal, so it must be *"),
                (false, true) => (is(&DOTS), "lies in a block, so it must be · or a full stop"),
                (false, false) => {
                    (is(&['0', '1']), "lies outside the blocks, so it must be 0 or 1")
                }
            };
            if !fits {
                return Err(Diagnostic::on(text, typed, format!("{} {expected}.", quoted(typed))));
            }
            ones.extend((typed == "1").then_some(cell));
        }
    }
    Ok(Matrix::new(rows.len() as u32, ones))
}
