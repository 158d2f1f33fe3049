//! Names: where one ends, and its plain spelling. `x_1`, `x_{1}`, `x₁`, `𝑥1` and `x[1]` are all `x1`.

use oit_core::unicode::Form;
use unicode_normalization::char::is_combining_mark;

use super::latex;

/// The combining macron and overline, and the spacing ones that a PDF gives in their place.
pub const BARS: [char; 5] = ['\u{304}', '\u{305}', '¯', 'ˉ', '‾'];
const SUPERSCRIPT_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPT_LETTERS: &str = "ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";

pub struct Name {
    /// Reads as itself, so it can be printed.
    pub plain: String,
    /// Whether a bar negates it. Only one letter with any index can be barred.
    pub is_barred: bool,
}

impl Name {
    /// `typed` must be one whole name, as [`length`] finds it.
    pub fn of(typed: &str) -> Self {
        if typed.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return Self { plain: typed.into(), is_barred: false };
        }
        let (body, superscript) = split_superscript(typed);
        let mut body = unstyled(&body);
        let mut is_barred = false;
        if !body.is_ascii() {
            let letters = Form::Nfd.of(&body);
            let bars = count_bars(&letters);
            is_barred = bars % 2 == 1;
            body = Form::Nfc.of(&if bars == 0 { letters } else { letters.replace(BARS, "") });
        }
        Self { plain: without_index_mark(&body) + &superscript, is_barred }
    }
}

/// How many bytes at the start of `text` belong to a name.
pub fn length(text: &str) -> usize {
    let mut end = match latex::letter(text) {
        Some((_, length)) => length,
        None => braced_letter_length(text).unwrap_or(0),
    };
    if end == 0 && !text.starts_with(is_name_char) {
        return 0;
    }
    let is_word = !text.starts_with(|glyph: char| glyph.is_ascii_digit());
    let mut has_superscript = false;
    let mut part = 0;
    loop {
        end += word_length(&text[end..]);
        let (name, rest) = text.split_at(end);
        let more = match rest.chars().next() {
            Some('{') if name.ends_with('_') => index_length(rest, '}'),
            Some('\\') if rest.starts_with(r"\_") => Some(2),
            Some(',') if name.ends_with(is_subscript) && rest[1..].starts_with(is_subscript) => {
                Some(1)
            }
            _ if !is_word => None,
            Some('^') if !has_superscript => {
                has_superscript = true;
                superscript_length(rest)
            }
            Some('[') => index_length(rest, ']').filter(|&length| {
                is_numeric_index(&rest[..length]) || name.ends_with(']') || is_one_letter(name)
            }),
            Some('(') => index_length(rest, ')')
                .filter(|&length| is_numeric_index(&rest[..length]) && is_one_letter(name)),
            Some('.' | '-') if joins(&name[part..], rest) => {
                part = end + 1;
                Some(1)
            }
            _ => None,
        };
        match more {
            Some(length) => end += length,
            None => return end,
        }
    }
}

/// The length of the letters, digits, marks and `_` that `text` opens with.
pub fn word_length(text: &str) -> usize {
    text.find(|glyph| !is_name_char(glyph)).unwrap_or(text.len())
}

/// The letters of `typed`, each with its bar and index, if that is all it has: `A̅B`, or `x_1x_2`.
pub fn factors(typed: &str) -> Option<Vec<&str>> {
    const MOST: usize = 12;
    let mut factors = Vec::new();
    let mut rest = typed;
    while !rest.is_empty() {
        let (factor, after) = rest.split_at(factor_length(rest).filter(|_| factors.len() < MOST)?);
        factors.push(factor);
        rest = after;
    }
    Some(factors)
}

/// The plain spelling of each of the [`factors`].
pub fn plain_factors(typed: &str) -> Option<Vec<String>> {
    Some(factors(typed)?.into_iter().map(|factor| Name::of(factor).plain).collect())
}

/// Whether `typed` is one letter, with any bar and index.
pub fn is_one_letter(typed: &str) -> bool {
    factor_length(typed) == Some(typed.len())
}

/// Whether the letter is in a mathematical alphabet, is a ligature, or is otherwise a mere variant.
pub fn is_styled(glyph: char) -> bool {
    matches!(glyph, '\u{1d400}'..='\u{1d7ff}' | '\u{2100}'..='\u{214f}' | 'ﬀ'..='ﬆ' | '０'..='ｚ')
        || "ϕϵϑµ".contains(glyph)
}

fn is_name_char(glyph: char) -> bool {
    if glyph.is_ascii() {
        return glyph.is_ascii_alphanumeric() || glyph == '_';
    }
    // Persian and the scripts of India spell some words with the two joiners.
    glyph.is_alphanumeric() || is_mark(glyph) || matches!(glyph, '\u{200c}' | '\u{200d}')
}

fn is_mark(glyph: char) -> bool {
    is_combining_mark(glyph) || BARS.contains(&glyph)
}

fn is_subscript(glyph: char) -> bool {
    ('₀'..='₉').contains(&glyph) || SUBSCRIPT_LETTERS.contains(glyph)
}

fn factor_length(text: &str) -> Option<usize> {
    let is_cased = |glyph: char| glyph.is_lowercase() || glyph.is_uppercase();
    let mut rest = match latex::letter(text) {
        Some((_, length)) => &text[length..],
        None => match braced_letter_length(text) {
            Some(length) => &text[length..],
            None => text.strip_prefix(is_cased)?,
        },
    };
    loop {
        rest = rest.trim_start_matches(|glyph: char| {
            glyph.is_numeric() || is_mark(glyph) || is_subscript(glyph)
        });
        let more = match rest.strip_prefix('_') {
            Some(index) if index.starts_with('{') => {
                index_length(index, '}').map(|inner| 1 + inner)
            }
            Some(index) => index.chars().next().map(|glyph| 1 + glyph.len_utf8()),
            None => superscript_length(rest),
        };
        match more {
            Some(length) => rest = &rest[length..],
            None => return Some(text.len() - rest.len()),
        }
    }
}

/// The length of the `{x}` in `\bar{x}_1`, whose index stands outside the braces.
fn braced_letter_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix('{')?;
    let letters = latex::letter(inside).map_or_else(|| word_length(inside), |(_, length)| length);
    let index = inside[letters..].strip_prefix('}').filter(|_| letters > 0)?;
    index.starts_with(|glyph| glyph == '_' || is_subscript(glyph)).then_some(letters + 2)
}

/// The length of an index such as `{1, 2}`, from its opening bracket to `close`.
fn index_length(text: &str, close: char) -> Option<usize> {
    let inside = &text[1..];
    let length = inside.find(|glyph| !is_name_char(glyph) && glyph != ',' && glyph != ' ')?;
    (length > 0 && inside[length..].starts_with(close)).then_some(length + 2)
}

fn is_numeric_index(index: &str) -> bool {
    !index.contains(char::is_alphabetic)
}

/// The length of `^2`, `^{k}` or `^{(2)}`. Any other `^` is an operator.
fn superscript_length(text: &str) -> Option<usize> {
    let raised = text.strip_prefix('^')?;
    let length = if raised.starts_with("{(") {
        let inner = index_length(&raised[1..], ')')?;
        raised[1 + inner..].starts_with('}').then_some(inner + 2)?
    } else if raised.starts_with('{') {
        index_length(raised, '}')?
    } else {
        raised.bytes().take_while(u8::is_ascii_digit).count()
    };
    (length > 0).then_some(1 + length)
}

/// Whether the dot or hyphen that `rest` opens with is part of a name. It is in `lib.core`, and is
/// not between two single letters or in Fortran's `.and.`.
fn joins(before: &str, rest: &str) -> bool {
    let next = &rest[1..][..word_length(&rest[1..])];
    let is_fortran = rest[1 + next.len()..].starts_with('.')
        && ["and", "or", "not", "xor", "eqv", "neqv"]
            .iter()
            .any(|word| word.eq_ignore_ascii_case(next));
    !(next.is_empty() || is_fortran || is_one_letter(before) && is_one_letter(next))
}

/// The name without its superscript, and the superscript's plain spelling.
fn split_superscript(typed: &str) -> (String, String) {
    let start = typed.find('^').unwrap_or(typed.len());
    let end = start + superscript_length(&typed[start..]).unwrap_or(0);
    let raised = typed[start..end].replace(['^', '{', '}', '(', ')', ' '], "");
    let as_digits: Option<String> = raised
        .chars()
        .map(|digit| SUPERSCRIPT_DIGITS.chars().nth(digit.to_digit(10)? as usize))
        .collect();
    let (typed_digits, body): (String, String) = (typed[..start].chars())
        .chain(typed[end..].chars())
        .partition(|&glyph| start > 0 && !glyph.is_ascii() && SUPERSCRIPT_DIGITS.contains(glyph));
    (body, typed_digits + &as_digits.unwrap_or_else(|| format!("^{{{raised}}}")))
}

/// Ordinary letters and digits, with `_` before each index.
fn unstyled(typed: &str) -> String {
    let mut rest = typed.trim_start_matches('{');
    let mut plain = String::new();
    if let Some((letter, length)) = latex::letter(rest) {
        plain.push(letter);
        rest = &rest[length..];
    }
    let mut is_lowered = false;
    for glyph in rest.chars() {
        let is_index = !glyph.is_ascii() && is_subscript(glyph);
        if is_index && !is_lowered && glyph.is_alphabetic() && !plain.ends_with('_') {
            plain.push('_');
        }
        is_lowered = is_index;
        match glyph {
            '{' | '}' | ']' | ')' | ' ' | '\\' => {}
            ',' | '[' | '(' => plain.push('_'),
            _ if is_index || is_styled(glyph) => {
                plain += &Form::Nfkd.of(glyph.encode_utf8(&mut [0; 4]))
            }
            _ => plain.push(glyph),
        }
    }
    plain
}

/// How many bars negate this decomposed name. One that runs on over the index counts once.
fn count_bars(name: &str) -> usize {
    let Some(marked) = name.strip_prefix(char::is_alphabetic) else { return 0 };
    let index = marked.trim_start_matches(is_mark);
    let after_digits = index.trim_start_matches(|glyph: char| glyph.is_numeric() || is_mark(glyph));
    if !after_digits.is_empty() && !after_digits.starts_with('_') {
        return 0;
    }
    let on_letter = marked[..marked.len() - index.len()].matches(BARS).count();
    let on_digits = index[..index.len() - after_digits.len()].contains(BARS);
    on_letter.max(usize::from(on_digits))
}

/// Drops each `_` between a letter and a digit. Between two digits it stays, or x_1_2 would be x12.
fn without_index_mark(name: &str) -> String {
    let mut plain = String::new();
    for glyph in name.chars() {
        let follows_letter =
            plain.strip_suffix('_').is_some_and(|stem| stem.ends_with(char::is_alphabetic));
        if glyph.is_ascii_digit() && follows_letter {
            plain.pop();
        }
        plain.push(glyph);
    }
    plain
}
