//! The lines, words and numbers of a DIMACS file.

/// The lines up to a `%` that are not comments.
pub fn body(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines()
        .take_while(|line| !line.trim_start().starts_with('%'))
        .filter(|line| !is_comment(line))
}

/// The words of a line, up to any comment.
pub fn words(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split_whitespace().take_while(|word| !is_comment(word))
}

pub fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with(['c', 'C', '#'])
}

/// A whole number. One too large to hold is still a number, so that a limit refuses it.
pub fn integer(word: &str) -> Option<i64> {
    let negative = word.strip_prefix(['-', '−', '–']);
    let digits = negative.or(word.strip_prefix('+')).unwrap_or(word);
    let is_valid = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_valid.then(|| digits.parse().unwrap_or(i64::MAX) * if negative.is_some() { -1 } else { 1 })
}
