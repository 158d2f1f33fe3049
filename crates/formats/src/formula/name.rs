//! Names. `x1`, `x_1`, `x_{1}` and `x₁` are all `x1`.

use super::lexer::{Lexer, Token};

/// The plain spelling of `typed`, if it is one name and no reserved word.
pub fn canonical_name(typed: &str) -> Option<String> {
    let typed = typed.trim();
    let (token, span) = Lexer::new(typed).next().ok()?;
    (token == Token::Name && span == (0..typed.len())).then(|| canonical(typed))
}

pub fn is_name_char(glyph: char) -> bool {
    glyph.is_alphanumeric() || glyph == '_' || !glyph.is_ascii() && is_mark(glyph)
}

/// Many scripts spell words with combining marks. The standard library shows which they are only
/// by escaping one that stands first, and a second table of them would add 9 KB to the download.
fn is_mark(glyph: char) -> bool {
    glyph.escape_debug().len() > 1 && format!("a{glyph}").escape_debug().count() == 2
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

/// The length of a name whose index stands outside its braces, as in `\bar{x}_1`.
pub fn braced_length(text: &str) -> Option<usize> {
    let index = text[1..].trim_start_matches(is_name_char).strip_prefix('}')?;
    let is_index = index.starts_with(|it| it == '_' || subscript(it).is_some());
    is_index.then(|| text.len() - index.len() + length(index))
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
