//! Names and ids, as people compare them.

use oit_core::unicode::Form;

/// The text without letter case, width, invisible characters or outer spaces.
pub fn folded(text: &str) -> String {
    let is_invisible = |glyph: char| {
        glyph.is_control()
            || matches!(glyph, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
    };
    let plain: String = text.chars().filter(|&glyph| !is_invisible(glyph)).collect();
    Form::Nfkc.of(&plain).trim().to_lowercase()
}
