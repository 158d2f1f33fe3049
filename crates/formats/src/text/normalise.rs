//! Blanks out what any kind of input may come wrapped in, and narrows full-width brackets.
//!
//! Every byte keeps its offset, so a span in the result is the same span in the user's text.

use std::borrow::Cow;

use crate::text::diagnostic::{Diagnostic, Span, span_of};

pub fn normalise<'a>(text: &'a str, warnings: &mut Vec<Diagnostic>) -> Cow<'a, str> {
    let mut plain = without_markdown(text, warnings);
    if plain.contains(['（', '）']) {
        plain = plain.replace('（', "(  ").replace('）', "  )").into();
    }
    let is_heading = |line: &&str| line.trim().is_empty() || line.trim_start().starts_with("//");
    let heading: usize = plain.split_inclusive('\n').take_while(is_heading).map(str::len).sum();
    if plain[..heading].contains("//") && plain[heading..].trim_start().starts_with("{\"") {
        // JSON has no comments, but people put one above it.
        let blank = plain[..heading].bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' });
        plain = (blank.collect::<String>() + &plain[heading..]).into();
    }
    plain
}

/// The text with spaces in place of code fences, of any prose round them, and of backticks that
/// enclose a line.
fn without_markdown<'a>(text: &'a str, warnings: &mut Vec<Diagnostic>) -> Cow<'a, str> {
    if !text.contains('`') && !text.contains("~~~") {
        return Cow::Borrowed(text);
    }
    let fences = text.lines().filter(|line| is_fence(line)).count();
    // A copy that missed one fence does not show which side is the code.
    let is_fenced = fences > 0 && fences.is_multiple_of(2);
    let mut blanks: Vec<Span> = Vec::new();
    let mut first_prose = None;
    let mut is_inside = false;
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let span = span_of(text, line);
        if is_fence(line) {
            is_inside = !is_inside;
            blanks.push(span);
        } else if is_fenced && !is_inside {
            first_prose.get_or_insert(line);
            blanks.push(span);
        } else if line.starts_with('`') && line.ends_with('`') && !line.trim_matches('`').is_empty()
        {
            let code = span_of(text, line.trim_matches('`'));
            if !text[code.clone()].contains('`') {
                blanks.extend([span.start..code.start, code.end..span.end]);
            }
        }
    }
    if let Some(prose) = first_prose {
        let message = "What stands outside the code fences is not read.";
        warnings.push(Diagnostic::on(text, prose, message).affecting_answer());
    }
    let mut plain = text.to_owned();
    for span in blanks {
        plain.replace_range(span.clone(), &" ".repeat(span.len()));
    }
    Cow::Owned(plain)
}

/// Three backticks may have a language after them. Three tildes may not, as `~~~a` is a formula.
fn is_fence(line: &str) -> bool {
    let line = line.trim();
    line.starts_with("```") && !line.trim_start_matches('`').contains('`')
        || line.starts_with("~~~") && line.trim_start_matches('~').is_empty()
}
