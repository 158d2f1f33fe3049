//! An error or a warning, with the place in the text that it is about.

use std::fmt;
use std::ops::Range;

use oit_core::words::grouped;

/// A range of bytes in the text that was read.
pub type Span = Range<usize>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub message: String,
    pub span: Span,
    /// Absent if this is about the input as a whole.
    pub place: Option<Place>,
    /// Whether the answer could be another if the writer meant something else.
    pub affects_answer: bool,
    /// What else the text could mean. A warning has at most one, and a refusal may have two.
    pub other_readings: Vec<Reading>,
}

/// Both count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub line: usize,
    pub column: usize,
}

/// One meaning of a doubtful text, as the edits that would put it beyond doubt.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// For a button, as in "Read ^ as “and”".
    pub label: String,
    pub edits: Vec<TextEdit>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextEdit {
    pub span: Span,
    pub replacement: String,
}

impl Diagnostic {
    /// Finding the line takes a pass over the text, so make one for each kind of fault, not for
    /// each occurrence.
    pub fn at(text: &str, span: Span, message: impl Into<String>) -> Self {
        let before = &text[..span.start];
        let line = before.matches('\n').count() + 1;
        let column = before.rsplit('\n').next().unwrap_or_default().chars().count() + 1;
        Self { span, place: Some(Place { line, column }), ..Self::overall(message) }
    }

    /// About `part`, which must be a slice of `text`.
    pub fn on(text: &str, part: &str, message: impl Into<String>) -> Self {
        Self::at(text, span_of(text, part), message)
    }

    /// About the input as a whole.
    pub fn overall(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            span: 0..0,
            place: None,
            affects_answer: false,
            other_readings: Vec::new(),
        }
    }

    /// Makes this a warning that is shown beside the answer too.
    pub fn affecting_answer(self) -> Self {
        Self { affects_answer: true, ..self }
    }

    /// Offers another reading, which implies that the answer is affected.
    pub fn or_read(mut self, label: impl Into<String>, edits: Vec<TextEdit>) -> Self {
        self.other_readings.push(Reading { label: label.into(), edits });
        self.affecting_answer()
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if let Some(Place { line, column }) = self.place {
            write!(formatter, "Line {line}, column {column}: ")?;
        }
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Diagnostic {}

impl Reading {
    /// The text in this reading, or `None` if `text` is not the one that was read.
    pub fn apply(&self, text: &str) -> Option<String> {
        splice(text, &self.edits)
    }
}

impl TextEdit {
    pub fn new(span: Span, replacement: impl Into<String>) -> Self {
        Self { span, replacement: replacement.into() }
    }
}

/// Makes the edits, which may come in any order. `None` if two overlap, or one is outside the text.
pub fn splice(text: &str, edits: &[TextEdit]) -> Option<String> {
    let mut edits: Vec<&TextEdit> = edits.iter().collect();
    edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
    let mut result = String::new();
    let mut copied = 0;
    for edit in edits {
        result += text.get(copied..edit.span.start)?;
        result += &edit.replacement;
        copied = edit.span.end;
    }
    Some(result + text.get(copied..)?)
}

/// Where a slice of `text` lies in it.
pub fn span_of(text: &str, part: &str) -> Span {
    let start = part.as_ptr() as usize - text.as_ptr() as usize;
    start..start + part.len()
}

/// A piece of the user's text in quotation marks, short and printable.
pub fn quoted(part: &str) -> String {
    const LONGEST: usize = 30;
    let printable = |glyph: char| {
        if glyph.is_control() { glyph.escape_unicode().to_string() } else { glyph.into() }
    };
    let shown: String = part.chars().take(LONGEST).map(printable).collect();
    format!("“{shown}{}”", if part.chars().nth(LONGEST).is_some() { "…" } else { "" })
}

pub fn over_limit(what: &str, limit: impl TryInto<u64>) -> String {
    format!("This passes the limit of {} {what}.", grouped(limit))
}
