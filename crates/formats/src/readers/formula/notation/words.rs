//! Words that are operators only in certain places, and are free to be names elsewhere.

use oit_core::words::quoted;

use crate::readers::formula::name;
use crate::readers::formula::token::{Function, Lexeme, Operator, Token, Tokens};
use crate::text::diagnostic::{Diagnostic, TextEdit};

const FUNCTIONS: &[(Function, &str)] = &[
    (Function::Of(Operator::And), "and all conj add solve assert print"),
    (Function::Of(Operator::Or), "or any disj add_clause"),
    (Function::Of(Operator::Xor), "xor"),
    (Function::Of(Operator::Nand), "nand"),
    (Function::Of(Operator::Nor), "nor"),
    (Function::Of(Operator::NotIff), "neq"),
    (Function::Of(Operator::Implies), "implies imp"),
    (Function::Of(Operator::Iff), "iff xnor"),
    (Function::Not, "not neg"),
    (Function::Equivalent, "equivalent equiv equal eq"),
    (Function::IfThenElse, "ite if"),
    (Function::Query, "satisfiable satisfiableq satisfiabilityinstances expr to_cnf"),
];

const BETWEEN_OPERANDS: &[(Operator, &str)] = &[
    (Operator::Nand, "nand"),
    (Operator::Nor, "nor"),
    (Operator::Iff, "xnor equiv eqv"),
    (Operator::Implies, "imp"),
    (Operator::Or, "v ν"),
    (Operator::And, "Λ Ʌ ʌ"),
];

pub fn resolve(tokens: &mut Tokens, warnings: &mut Vec<Diagnostic>) {
    drop_hyphens(tokens, warnings);
    conditionals(tokens);
    // Beside "+", the letter v in "u v w" is a factor.
    let has_sums = tokens.indices().any(|index| tokens.typed(index) == "+");
    if !has_sums {
        split_at_v(tokens);
    }
    for index in tokens.indices() {
        let is_between = tokens.at(index) == Token::Name
            && tokens.before(index).ends_operand()
            && (tokens.at(index + 1).starts_operand() || tokens.at(index + 1).is_binary());
        if is_between
            && let Some(operator) = look_up(BETWEEN_OPERANDS, tokens.typed(index))
            && !(has_sums && operator == Operator::Or)
        {
            tokens.set(index, Token::Binary(operator));
        }
    }
    functions(tokens);
}

fn look_up<T: Copy>(table: &[(T, &str)], typed: &str) -> Option<T> {
    let has_word = |words: &str| words.split(' ').any(|word| word.eq_ignore_ascii_case(typed));
    table.iter().find(|(_, words)| has_word(words)).map(|&(meaning, _)| meaning)
}

fn is_word(tokens: &Tokens, index: usize, word: &str) -> bool {
    tokens.typed(index).eq_ignore_ascii_case(word)
}

/// The hyphen in `not-x1` is English, not a second negation.
fn drop_hyphens(tokens: &mut Tokens, warnings: &mut Vec<Diagnostic>) {
    let hyphens = tokens.find_all(|index| {
        tokens.at(index) == Token::Not
            && tokens.before(index) == Token::Not
            && is_word(tokens, index - 1, "not")
            && matches!(tokens.typed(index), "-" | "‐" | "‑" | "–")
            && tokens.touches_next(index - 1)
    });
    if let Some(&first) = hyphens.first() {
        let span = tokens.span(first - 1).start..tokens.span(first + 1).end;
        let message = format!("{} is read as one negation.", quoted(&tokens.text[span.clone()]));
        let edits = hyphens.iter().map(|&index| TextEdit::new(tokens.span(index), " -")).collect();
        warnings.push(Diagnostic::at(tokens.text, span, message).or_read("Read it as two", edits));
    }
    tokens.skip(hyphens);
    tokens.sweep();
}

/// "if p then q", "p if and only if q", and the `assert` or `return` before a line of code.
fn conditionals(tokens: &mut Tokens) {
    let mut open_ifs = Vec::new();
    for index in tokens.indices() {
        if tokens.at(index).ends_line() {
            open_ifs.clear();
        }
        if tokens.at(index) != Token::Name {
            continue;
        }
        let (before, after) = (tokens.before(index), tokens.at(index + 1));
        let spells =
            |words: &[&str]| (index..).zip(words).all(|(at, word)| is_word(tokens, at, word));
        let opens = before.ends_line() || matches!(before, Token::Open(_));
        if before.ends_operand() && spells(&["if", "and", "only", "if"]) {
            tokens.list[index].span.end = tokens.span(index + 3).end;
            tokens.set(index, Token::Binary(Operator::Iff));
            tokens.skip(index + 1..index + 4);
        } else if !after.starts_operand() {
            continue;
        } else if opens && spells(&["if"]) {
            open_ifs.push(index);
        } else if spells(&["then"])
            && let Some(start) = open_ifs.pop()
        {
            tokens.set(index, Token::Binary(Operator::Implies));
            tokens.skip([start]);
            tokens.skip((before == Token::Comma).then_some(index - 1));
        } else if before.ends_line()
            && (spells(&["assert"]) || spells(&["return"]))
            && !tokens.touches_next(index)
        {
            tokens.skip([index]);
        }
    }
    tokens.sweep();
}

/// In `Pv~Q` or `(P)vQ` the v can only be "or", and then so is the one in `PvQ`.
fn split_at_v(tokens: &mut Tokens) {
    let has_v = |index: usize| {
        let typed = tokens.typed(index);
        tokens.at(index) == Token::Name
            && typed.len() > 1
            && typed.contains('v')
            && typed.split('v').all(|part| part.is_empty() || name::is_one_letter(part))
    };
    let candidates = tokens.find_all(has_v);
    let is_certain = |&index: &usize| {
        tokens.typed(index).ends_with('v') && tokens.at(index + 1).starts_operand()
            || tokens.typed(index).starts_with('v') && tokens.before(index).ends_operand()
    };
    if !candidates.iter().any(is_certain) {
        return;
    }
    let mut candidates = candidates.into_iter().peekable();
    for (index, lexeme) in std::mem::take(&mut tokens.list).into_iter().enumerate() {
        if candidates.next_if_eq(&index).is_none() {
            tokens.list.push(lexeme);
            continue;
        }
        let mut start = lexeme.span.start;
        for part in tokens.text[lexeme.span.clone()].split('v') {
            let end = start + part.len();
            if start < end {
                tokens.list.push(Lexeme { token: Token::Name, span: start..end });
            }
            if end < lexeme.span.end {
                tokens.list.push(Lexeme { token: Token::Binary(Operator::Or), span: end..end + 1 });
            }
            start = end + 1;
        }
    }
}

/// Marks the `And` in `And(a, b)`, `z3.And(a, b)`, `And[a, b]` and `And([a, b])`.
fn functions(tokens: &mut Tokens) {
    let mut open_brackets = Vec::new();
    let mut has_functions = false;
    for index in tokens.indices() {
        match tokens.at(index) {
            Token::Open(_) => {
                open_brackets.push(index);
                // An operator that opens a line may go on with the line before.
                if let Some(function) = function_before(tokens, index)
                    && (!continues_line(tokens, index - 1)
                        || has_functions && tokens.touches_next(index - 1))
                {
                    tokens.set(index - 1, Token::Function(function));
                    has_functions = true;
                }
            }
            Token::Comma => {
                if let Some(&open) = open_brackets.last()
                    && let Some(function) = function_before(tokens, open)
                    && tokens.typed(open) == "("
                {
                    tokens.set(open - 1, Token::Function(function));
                }
            }
            Token::Close(bracket) => {
                if let Some(open @ 2..) = open_brackets.pop()
                    && bracket == ']'
                    && matches!(tokens.at(open - 2), Token::Function(Function::Of(_)))
                    && tokens.at(index + 1) == Token::Close(')')
                {
                    tokens.skip([open, index]);
                }
            }
            _ => {}
        }
    }
    tokens.sweep();
}

fn function_before(tokens: &Tokens, open: usize) -> Option<Function> {
    let word = open.checked_sub(1)?;
    let may_call = match tokens.at(word) {
        Token::Name => true,
        Token::Binary(_) => !tokens.before(word).ends_operand(),
        _ => false,
    };
    let typed = Some(tokens.typed(word)).filter(|_| may_call)?;
    look_up(FUNCTIONS, typed.rsplit('.').next()?)
}

fn continues_line(tokens: &Tokens, word: usize) -> bool {
    tokens.at(word).is_binary()
        && word > 0
        && tokens.before(word) == Token::LineBreak
        && tokens.before(word - 1).ends_operand()
}
