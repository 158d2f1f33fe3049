//! Tells the names in a list of edges or triples from the parts of a formula.

use crate::readers::table::cell::is_among;
use crate::text::records::{bare, fields};

/// The words of a line before any comment. Commas, semicolons or tabs part them, or else spaces do.
pub fn split_line(line: &str) -> Vec<&str> {
    let line = line.split(['#', '%']).next().unwrap_or_default().trim();
    let is_separator = |glyph| matches!(glyph, ',' | ';' | '\t');
    let has_separator = line.trim_end_matches(is_separator).contains(is_separator);
    let words =
        fields(line, |glyph| is_separator(glyph) || !has_separator && glyph.is_whitespace());
    words.map(bare).filter(|word| !word.is_empty()).collect()
}

/// Whether a word starts like a name or a number, and has no sign of logic in it.
pub fn is_name(word: &str) -> bool {
    let is_inner = |glyph: char| glyph.is_alphanumeric() || "_.-' ".contains(glyph);
    let is_indexed = |glyph: char| is_inner(glyph) || word.contains("_{") && "{}".contains(glyph);
    word.starts_with(|glyph: char| glyph.is_alphanumeric() || glyph == '_')
        && word.chars().all(is_indexed)
        && !word.starts_with("not-")
}

/// Whether a word, or a part of it, is an operator in a formula.
pub fn is_operator_word(word: &str) -> bool {
    // In capitals OR is Oregon too, but a formula is likelier.
    word.split(' ').any(|part| is_among(part, "not and or xor nand nor xnor implies iff"))
}
