//! Which names are truth values, and whether numbers are variables as in `[[1, -2], [2]]`.

use std::collections::BTreeSet;

use crate::readers::formula::token::{Token, Tokens};
use crate::text::diagnostic::Diagnostic;

/// Returns whether the text is lists of integers.
pub fn resolve(
    tokens: &mut Tokens,
    declared: &BTreeSet<String>,
    warnings: &mut Vec<Diagnostic>,
) -> bool {
    let (numerals, words): (Vec<usize>, Vec<usize>) =
        operands(tokens).into_iter().partition(|&index| tokens.is_numeral(index));
    if words.is_empty() && !numerals.is_empty() && is_lists(tokens) {
        separate_integers(tokens);
        return true;
    }
    let is_bit = |&index: &usize| matches!(tokens.typed(index), "0" | "1");
    // Among 2 and 3, or all alone, 1 is a variable.
    let has_bits = numerals.iter().all(is_bit)
        && (!words.is_empty() || numerals.iter().any(|&index| tokens.typed(index) == "0"));
    let mut constants = Vec::new();
    for index in words.into_iter().chain(numerals.into_iter().filter(|_| has_bits)) {
        let typed = tokens.typed(index);
        let value = typed == "1" || typed.eq_ignore_ascii_case("true");
        if (value || typed == "0" || typed.eq_ignore_ascii_case("false"))
            && !declared.contains(typed)
        {
            tokens.set(index, Token::Constant(value));
            constants.push(index);
        }
    }
    if let Some(&first) = constants.iter().min() {
        let typed = tokens.typed(first);
        let advice = format!("is read as a constant. For a variable, add vars({typed}).");
        warnings.push(tokens.about(first, &advice).affecting_answer());
    }
    false
}

/// The names that stand for a value. That leaves out a call's name, and its numbers before the `;`.
fn operands(tokens: &Tokens) -> Vec<usize> {
    let mut operands = Vec::new();
    let mut is_before_semicolon = false;
    for index in tokens.indices().rev() {
        let token = tokens.at(index);
        let is_number = token == Token::Name
            && tokens.typed(index).starts_with(|glyph: char| glyph.is_ascii_digit());
        is_before_semicolon = token == Token::Semicolon
            || is_before_semicolon && (is_number || token == Token::Comma);
        if token == Token::Name && !is_before_semicolon && tokens.at(index + 1) != Token::Open(')')
        {
            operands.push(index);
        }
    }
    operands
}

/// Whether there is no operator and no call, and some bracket or line lists several things.
fn is_lists(tokens: &Tokens) -> bool {
    let is_call =
        |index: usize| tokens.at(index) == Token::Name && tokens.at(index + 1) == Token::Open(')');
    let lists = |index: usize| {
        tokens.at(index) == Token::Comma
            || tokens.at(index) == Token::LineBreak && tokens.typed(index) == ","
            || tokens.before(index).ends_operand() && tokens.at(index).starts_operand()
    };
    !tokens.indices().any(|index| tokens.at(index).is_binary() || is_call(index))
        && tokens.indices().any(lists)
}

/// Puts in the commas that `[[1 -2] [2]]` leaves out. A closing 0, as in DIMACS, adds nothing.
fn separate_integers(tokens: &mut Tokens) {
    for zero in tokens.find_all(|index| {
        tokens.typed(index) == "0" && matches!(tokens.at(index + 1), Token::Close(_))
    }) {
        tokens.skip([zero]);
    }
    tokens.sweep();
    let mut depth = 0;
    let mut gaps = Vec::new();
    for index in tokens.indices() {
        if depth > 0 && tokens.before(index).ends_operand() && tokens.at(index).starts_operand() {
            gaps.push(index);
        }
        depth += i32::from(matches!(tokens.at(index), Token::Open(_)));
        depth -= i32::from(matches!(tokens.at(index), Token::Close(_)));
    }
    tokens.insert_before(&gaps, Token::Comma);
}
