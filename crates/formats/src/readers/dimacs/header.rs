//! The `p` line of a DIMACS file, and what stands above it.

use oit_core::limits;
use oit_core::words::counted;

use super::lines::{integer, is_comment, words};
use crate::text::diagnostic::{Diagnostic, over_limit, span_of};

pub struct Header<'a> {
    pub line: &'a str,
    /// How many variables, or vertices.
    pub first: usize,
    /// How many clauses, or edges.
    pub second: usize,
}

impl Header<'_> {
    /// That the file has `found` clauses or edges, which is not the count that was promised.
    pub fn mismatch(&self, text: &str, noun: &str, found: usize) -> Diagnostic {
        let doubt = if found < self.second { "It may be cut short" } else { "All of them count" };
        let promised = counted(self.second, noun);
        let message = format!("The header promises {promised}, and the file has {found}. {doubt}.");
        Diagnostic::on(text, self.line, message).affecting_answer()
    }
}

/// Reads the header, if it names one of `formats`, and warns of any title above it.
pub fn header<'a>(
    text: &'a str,
    formats: &[&str],
    warnings: &mut Vec<Diagnostic>,
) -> Result<Option<Header<'a>>, Diagnostic> {
    let Some(line) = header_line(text, formats) else { return Ok(None) };
    let above = text[..span_of(text, line).start].lines().map(str::trim);
    let mut titles = above.filter(|line| !line.is_empty() && !is_comment(line)).peekable();
    if let Some(title) = titles.peek() {
        let message = "What stands above the header is taken as a title.";
        warnings.push(Diagnostic::on(text, title, message));
    }
    if let Some(data) = titles.find(|line| is_data(line)) {
        let message = "This looks like data, yet stands above the header. Move the header up.";
        return Err(Diagnostic::on(text, data, message));
    }
    let typed: Vec<&str> =
        line.split_whitespace().skip(2).take_while(|word| !is_comment(word)).take(3).collect();
    let count = |word: &&str| {
        let number = integer(word).filter(|&number| number >= 0)?;
        Some(number.try_into().unwrap_or(usize::MAX))
    };
    match typed.iter().map(count).collect::<Vec<_>>()[..] {
        [Some(first), Some(_)] if first > limits::VARIABLES => {
            Err(Diagnostic::on(text, typed[0], over_limit("variables", limits::VARIABLES)))
        }
        [Some(first), Some(second)] => Ok(Some(Header { line, first, second })),
        _ => {
            let message = format!("The header needs two counts, as in “p {} 3 2”.", formats[0]);
            Err(Diagnostic::on(text, line, message))
        }
    }
}

/// The first line that opens with `p` and one of `formats`.
pub fn header_line<'a>(text: &'a str, formats: &[&str]) -> Option<&'a str> {
    let is_format = |word: &str| formats.iter().any(|format| format.eq_ignore_ascii_case(word));
    text.lines().map(str::trim).filter(|line| line.starts_with(['p', 'P'])).find(|line| {
        let mut words = line.split_whitespace();
        words.next().is_some_and(|word| word.len() == 1) && words.next().is_some_and(is_format)
    })
}

/// A lone number may be a title, such as a year.
fn is_data(line: &str) -> bool {
    let numbers = line.strip_prefix("e ").unwrap_or(line);
    words(numbers).all(|word| integer(word).is_some()) && line.parse::<u32>().is_err()
}
