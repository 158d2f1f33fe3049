//! Sets a name's index as a subscript: `x1` as x₁, and `x_i` as xᵢ.

/// A name in three parts. With no index, all of it is the stem.
#[derive(Debug, PartialEq, Eq)]
pub struct Subscripted<'a> {
    pub stem: &'a str,
    pub index: String,
    /// A superscript, or the dots of a name that was cut short.
    pub rest: &'a str,
}

impl<'a> Subscripted<'a> {
    /// How large the index is, and how far it is lowered, as shares of the font's size.
    pub const SCALE: f64 = 0.7;
    pub const DROP: f64 = 0.2;

    /// The index is the digits that end the name, or whatever follows one letter and `_`.
    pub fn of(name: &'a str) -> Self {
        let (body, rest) =
            name.split_at(name.find(|glyph| "^…⁰¹²³⁴⁵⁶⁷⁸⁹".contains(glyph)).unwrap_or(name.len()));
        let (stem, index) = match body.split_once('_') {
            Some((letter, index)) if is_one_letter(letter) && !index.is_empty() => (letter, index),
            _ => {
                let start = body.find(|glyph: char| glyph.is_ascii_digit()).unwrap_or(body.len());
                body.split_at(start)
            }
        };
        let is_word_then_digits = stem.ends_with(char::is_alphabetic)
            && index
                .split('_')
                .all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()));
        if is_word_then_digits || is_one_letter(stem) && body.contains('_') && !index.is_empty() {
            Self { stem, index: index.replace('_', ","), rest }
        } else {
            Self::plain(name)
        }
    }

    pub(crate) fn plain(text: &'a str) -> Self {
        Self { stem: text, index: String::new(), rest: "" }
    }
}

fn is_one_letter(stem: &str) -> bool {
    stem.trim_start_matches('¬').strip_prefix(char::is_alphabetic) == Some("")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_index_is_lowered() {
        for (name, expected) in [
            ("x1", ["x", "1", ""]),
            ("¬x12", ["¬x", "12", ""]),
            ("x1_2", ["x", "1,2", ""]),
            ("x_i_j", ["x", "i,j", ""]),
            ("x1_a", ["x", "1,a", ""]),
            ("pos3", ["pos", "3", ""]),
            ("x1²", ["x", "1", "²"]),
            ("carry_in", ["carry_in", "", ""]),
            ("x1y", ["x1y", "", ""]),
            ("x_", ["x_", "", ""]),
            ("12", ["12", "", ""]),
            ("python3.11", ["python3.11", "", ""]),
        ] {
            let parts = Subscripted::of(name);
            assert_eq!([parts.stem, &parts.index, parts.rest], expected);
        }
    }
}
