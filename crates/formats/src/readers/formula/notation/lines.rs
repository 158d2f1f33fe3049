//! Where one constraint ends and the next begins, and the labels and punctuation round them.

use std::ops::Range;

use oit_core::words::quoted;

use crate::readers::formula::name;
use crate::readers::formula::token::{Token, Tokens};
use crate::text::diagnostic::Diagnostic;

/// Drops `1.`, `(2)` and `C3:` before a line, and a full stop or an equation's number after it.
pub fn drop_labels(tokens: &mut Tokens, warnings: &mut Vec<Diagnostic>) {
    let mut first_label = None;
    for stop in tokens.find_all(|index| is_full_stop(tokens, index)) {
        tokens.skip([stop]);
    }
    tokens.sweep();
    for line in tokens.lines() {
        let opening = line.start..line.start + label_length(tokens, &line);
        let closing = equation_number(tokens, &(opening.end..line.end));
        for label in [opening, closing].into_iter().filter(|label| !label.is_empty()) {
            first_label
                .get_or_insert(tokens.span(label.start).start..tokens.span(label.end - 1).end);
            tokens.skip(label);
        }
    }
    tokens.sweep();
    if let Some(span) = first_label {
        let message = format!("{} is taken as a label.", quoted(&tokens.text[span.clone()]));
        warnings.push(Diagnostic::at(tokens.text, span, message));
    }
}

/// Drops the line breaks beside a binary operator.
pub fn join(tokens: &mut Tokens) {
    tokens.list.dedup_by(|next, last| next.token == Token::LineBreak && last.token == next.token);
    let continues = tokens.find_all(|index| {
        tokens.at(index) == Token::LineBreak
            && (tokens.before(index).is_binary() || tokens.at(index + 1).is_binary())
    });
    tokens.skip(continues);
    tokens.sweep();
}

/// Outside all brackets, a comma or a semicolon ends a constraint.
pub fn split_at_commas(tokens: &mut Tokens, warnings: &mut Vec<Diagnostic>) {
    let mut doubtful = Vec::new();
    let mut depth = 0;
    let mut is_literal = true;
    for index in tokens.indices() {
        match tokens.at(index) {
            Token::Open(_) => depth += 1,
            Token::Close(_) => depth -= 1,
            Token::Comma | Token::Semicolon
                if depth == 0 && tokens.before(index).ends_operand() =>
            {
                if is_literal && !tokens.at(index + 1).ends_line() {
                    doubtful.push(index);
                }
                tokens.set(index, Token::LineBreak);
            }
            _ => {}
        }
        is_literal = match tokens.at(index) {
            Token::LineBreak => true,
            Token::Name | Token::Not | Token::Prime => is_literal,
            _ => false,
        };
    }
    if let Some(&first) = doubtful.first() {
        let warning = tokens.about(first, "is read as “and”. Write | for “or”.");
        warnings.push(warning.or_read("Read it as “or”", tokens.replacing(&doubtful, " |")));
    }
}

fn is_full_stop(tokens: &Tokens, index: usize) -> bool {
    let next = tokens.at(index + 1);
    let is_last = next.ends_line() || next == Token::Close('}');
    is_last && tokens.before(index).ends_operand() && matches!(tokens.typed(index), "." | "?")
}

/// How many of the line's first tokens are a label.
fn label_length(tokens: &Tokens, line: &Range<usize>) -> usize {
    let start = line.start;
    let is_apart = |last: usize| !tokens.touches_next(last) && tokens.at(last + 1).starts_operand();
    let words = line.clone().take_while(|&index| tokens.at(index) == Token::Name).count();
    if words > 0 && tokens.at(start + words) == Token::Colon {
        return words + 1;
    }
    match (tokens.at(start), tokens.typed(start + 1)) {
        (Token::Name, ".") if tokens.is_numeral(start) && is_apart(start + 1) => 2,
        (Token::Name, ")") if is_apart(start + 1) => 2,
        (Token::Open(_), item) if matches!(tokens.at(start + 2), Token::Close(_)) => {
            // In "(a) (b | c)" and in "[1] [2, 3]", the first bracket is a clause.
            let is_counter = if tokens.is_numeral(start + 1) {
                has_letters(tokens, start + 3..line.end)
            } else {
                name::is_one_letter(item) && !matches!(tokens.at(start + 3), Token::Open(_))
            };
            if is_counter && is_apart(start + 2) { 3 } else { 0 }
        }
        _ => 0,
    }
}

fn equation_number(tokens: &Tokens, line: &Range<usize>) -> Range<usize> {
    let open = line.end.saturating_sub(3);
    let is_number = line.len() > 3
        && tokens.typed(open) == "("
        && tokens.is_numeral(open + 1)
        && tokens.typed(open + 2) == ")"
        && tokens.before(open).ends_operand()
        && !tokens.touches_next(open - 1)
        && !tokens.typed(open - 1).eq_ignore_ascii_case("vars")
        && has_letters(tokens, line.start..open);
    if is_number { open..line.end } else { 0..0 }
}

fn has_letters(tokens: &Tokens, mut indices: Range<usize>) -> bool {
    indices.any(|index| tokens.at(index) == Token::Name && !tokens.is_numeral(index))
}
