//! Names. `x1`, `x_1`, `x_{1}` and `x₁` are all `x1`.

use super::lexer::{Lexer, Token};

/// The plain spelling of `typed`, if it is one name and no reserved word.
pub fn canonical_name(typed: &str) -> Option<String> {
    let typed = typed.trim();
    let (token, span) = Lexer::new(typed).next().ok()?;
    (token == Token::Name && span == (0..typed.len())).then(|| canonical(typed))
}

pub fn is_name_char(glyph: char) -> bool {
    unicode_ident::is_xid_continue(glyph) && glyph != '·' || subscript(glyph).is_some()
}

/// How many bytes at the start of `text` belong to a name.
pub fn length(text: &str) -> usize {
    let mut end = 0;
    loop {
        end += text[end..].find(|it| !is_name_char(it)).unwrap_or(text.len() - end);
        let Some(index) = text[end..].strip_prefix('{').filter(|_| text[..end].ends_with('_'))
        else {
            return end;
        };
        match index.find(|it| !is_name_char(it) && it != ',' && it != ' ') {
            Some(inner @ 1..) if index[inner..].starts_with('}') => end += inner + 2,
            _ => return end,
        }
    }
}

pub fn canonical(typed: &str) -> String {
    let mut name = String::new();
    for glyph in typed.chars().filter(|it| !"{} ".contains(*it)) {
        let glyph = if glyph == ',' { '_' } else { subscript(glyph).unwrap_or(glyph) };
        // Between two digits the underscore stays, or x_1_2 would be x12.
        let after_letter =
            name.strip_suffix('_').is_some_and(|it| it.ends_with(char::is_alphabetic));
        if glyph.is_ascii_digit() && after_letter {
            name.pop();
        }
        name.push(glyph);
    }
    name
}

fn subscript(glyph: char) -> Option<char> {
    char::from_digit((glyph as u32).checked_sub('₀' as u32)?, 10)
}
