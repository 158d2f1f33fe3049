//! An error or a warning, with the place in the text that it is about.

use std::ops::Range;

use oit_core::limits::grouped;

/// A range of bytes in the text that was read.
pub type Span = Range<usize>;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{message}", place.map(|(line, column)| format!("Line {line}, column {column}: ")).unwrap_or_default())]
pub struct Diagnostic {
    pub message: String,
    pub span: Span,
    /// The line and the column, from 1.
    pub place: Option<(usize, usize)>,
}

impl Diagnostic {
    pub fn at(text: &str, span: Span, message: impl Into<String>) -> Self {
        let before = &text[..span.start];
        let line = before.rsplit('\n').next().unwrap_or_default();
        let place = (before.matches('\n').count() + 1, line.chars().count() + 1);
        Self { message: message.into(), span, place: Some(place) }
    }

    /// About `part`, which must be a slice of `text`.
    pub fn on(text: &str, part: &str, message: impl Into<String>) -> Self {
        Self::at(text, span_of(text, part), message)
    }

    /// About the input as a whole.
    pub fn overall(message: impl Into<String>) -> Self {
        Self { message: message.into(), span: 0..0, place: None }
    }
}

/// Where a slice of `text` lies in it.
pub fn span_of(text: &str, part: &str) -> Span {
    let start = part.as_ptr() as usize - text.as_ptr() as usize;
    start..start + part.len()
}

/// A piece of the user's text in quotation marks, short and printable.
pub fn quoted(part: &str) -> String {
    let printable =
        |it: char| if it.is_control() { it.escape_unicode().to_string() } else { it.into() };
    let shown: String = part.chars().take(30).map(printable).collect();
    format!("“{shown}{}”", if part.chars().nth(30).is_some() { "…" } else { "" })
}

pub fn over_limit(what: &str, limit: impl TryInto<u64>) -> String {
    format!("This passes the limit of {} {what}.", grouped(limit))
}
