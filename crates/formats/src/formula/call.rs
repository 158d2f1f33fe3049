//! The clauses that are written as calls, such as `nae(a, b, c)` and `leq(5; a, b, c)`.

use oit_core::formula::bits_of;
use oit_core::limits::{LITERALS, counted, grouped};
use oit_core::{Clause, ClauseKind, Gadget};

use super::lexer::Token;
use super::parser::{Node, Parser};
use crate::diagnostic::quoted;
use crate::{Diagnostic, Span};

/// Each call's name, how many numbers come before its `;` (at most), and an example.
const CALLS: [(&str, usize, &str); 12] = [
    ("nae", 0, "nae(a, b, !c)"),
    ("exactly", 1, "exactly(1; a, b, c)"),
    ("atleast", 1, "atleast(2; a, b, c)"),
    ("atmost", 1, "atmost(2; a, b, c)"),
    ("between", 2, "between(1, 2; a, b, c)"),
    ("except", 2, "except(000, 011; a, b, c)"),
    ("leq", 1, "leq(5; a, b, c)"),
    ("distinct", 0, "distinct(a, b; c, d)"),
    ("table", 1, "table(150; a, b, c)"),
    ("adder", 0, "adder(a, b, c; s, carry)"),
    ("gadget", 12, "gadget(5, 16, 8, 36, 2, 33; a, b, c)"),
    ("vars", 0, "vars(a, b)"),
];

impl Parser<'_> {
    /// Reads the brackets that follow the name at `name_span`.
    pub fn call(&mut self, name_span: Span) -> Result<Node, Diagnostic> {
        let (text, typed) = (self.text, &self.text[name_span.clone()]);
        let Some(&(name, numbers, example)) =
            CALLS.iter().find(|it| it.0.eq_ignore_ascii_case(typed))
        else {
            let known = CALLS.map(|call| call.0).join(", ");
            return Err(Diagnostic::on(
                text,
                typed,
                format!(
                    "{} is no kind of clause. Put an operator before the bracket, or use one of \
                     {known}.",
                    quoted(typed)
                ),
            ));
        };
        let misfit = |parser: &Self| parser.error(format!("This does not fit the form {example}."));
        let (mut words, mut literals, mut spans, mut split) =
            (Vec::new(), Vec::new(), Vec::new(), None);
        self.bracketed(|parser| {
            while words.len() < numbers {
                if parser.token != Token::Name {
                    return Err(misfit(parser));
                }
                words.push(&text[parser.take()?]);
                let separator = parser.token;
                if separator != Token::Semicolon
                    && (separator != Token::Comma || words.len() == numbers)
                {
                    return Err(misfit(parser));
                }
                parser.take()?;
                if separator == Token::Semicolon {
                    break;
                }
            }
            while !matches!(parser.token, Token::Close(_) | Token::End) {
                let operand = parser.operand()?;
                let not_literal = || {
                    Diagnostic::at(
                        text,
                        operand.span.clone(),
                        "Only a name, with or without !, can stand here.",
                    )
                };
                literals.push(operand.literal().ok_or_else(not_literal)?);
                spans.push(operand.span);
                match parser.token {
                    Token::Semicolon if split.is_none() && matches!(name, "distinct" | "adder") => {
                        split = Some(literals.len())
                    }
                    Token::Comma => {}
                    Token::Close(_) | Token::End => break,
                    _ => return Err(misfit(parser)),
                }
                parser.take()?;
            }
            Ok(())
        })?;
        let whole = name_span.start..self.end;
        if name == "vars" {
            self.spelling.declarations.push(whole);
            return Ok(Node::Declaration);
        }
        let kind = kind(name, &words, literals.len(), split);
        let kind = kind
            .map_err(|cause| Diagnostic::at(text, whole, format!("{cause}, as in {example}.")))?;
        Ok(Node::Call(Clause { kind, literals }, spans))
    }
}

fn kind(
    name: &str,
    words: &[&str],
    arity: usize,
    split: Option<usize>,
) -> Result<ClauseKind, String> {
    let count = |word: &str| number(word).map(|it| it.min(u32::MAX.into()) as u32);
    let literals = counted(arity, "literal");
    Ok(match (name, words) {
        ("nae", []) => ClauseKind::Nae,
        ("exactly", [word]) => ClauseKind::Range { least: count(word)?, most: count(word)? },
        ("atleast", [word]) => ClauseKind::Range { least: count(word)?, most: u32::MAX },
        ("atmost", [word]) => ClauseKind::Range { least: 0, most: count(word)? },
        ("between", [least, most]) => {
            ClauseKind::Range { least: count(least)?, most: count(most)? }
        }
        ("except", [first, second]) => {
            let row = |word: &str| bits(word).filter(|row| row.len() == arity);
            let rows = row(first)
                .zip(row(second))
                .ok_or(format!("With {literals}, each row is {arity} of 0 or 1"))?;
            ClauseKind::Except(rows.into())
        }
        ("leq", [word]) => {
            let digits = digits(word)?;
            let (excess, fitting) = digits.split_at(digits.len().saturating_sub(arity));
            let padded = [&vec![false; arity - fitting.len()], fitting].concat();
            // A bound too large for the literals to pass is as good as the largest they can spell.
            ClauseKind::Threshold(if excess.contains(&true) { vec![true; arity] } else { padded })
        }
        ("distinct", []) if split.is_some_and(|it| 2 * it == arity) => ClauseKind::Distinct,
        ("distinct", []) => return Err("The two numbers need the same count of literals".into()),
        ("adder", []) if (split, arity) == (Some(3), 5) => ClauseKind::Adder,
        ("adder", []) => return Err("An adder has three inputs and two outputs".into()),
        ("table", _) if arity > 4 => {
            return Err(
                "A table has at most four literals (the Gadgets page searches for five)".into()
            );
        }
        ("table", [word]) => match number(word)? {
            table if table >> (1 << arity) == 0 => ClauseKind::Table(table as u16),
            _ => {
                return Err(format!(
                    "With {literals}, tables are numbered below {}",
                    1 << (1 << arity)
                ));
            }
        },
        ("gadget", _) => {
            let rows = words.iter().map(|word| number(word)).collect::<Result<Vec<_>, _>>()?;
            if rows.len() != 2 * arity || rows.iter().any(|row| row >> rows.len() != 0) {
                return Err(format!(
                    "With {literals}, a gadget has {0} rows of {0} bits",
                    2 * arity
                ));
            }
            ClauseKind::Custom(Gadget::from_rows(&rows))
        }
        _ => return Err("Two numbers come before the semicolon".into()),
    })
}

fn bits(word: &str) -> Option<Vec<bool>> {
    word.chars().map(|digit| digit.to_digit(2).map(|bit| bit == 1)).collect()
}

/// The binary digits of a number of any size, in decimal or after 0x or 0b.
fn digits(word: &str) -> Result<Vec<bool>, String> {
    if word.len() > LITERALS + 2 {
        return Err(format!("A number has at most {} digits", grouped(LITERALS)));
    }
    let word = word.to_ascii_lowercase();
    let digits = match word.split_at_checked(2) {
        Some(("0b", binary)) => bits(binary),
        Some(("0x", hex)) => {
            let nibbles = hex.chars().map(|digit| Some(bits_of(digit.to_digit(16)?.into(), 4)));
            nibbles.collect::<Option<Vec<_>>>().map(|nibbles| nibbles.concat())
        }
        _ => word
            .parse::<u128>()
            .ok()
            .map(|it| [bits_of((it >> 64) as u64, 64), bits_of(it as u64, 64)].concat()),
    };
    let complaint =
        || format!("{} must be a whole number (after 0x if it is very long)", quoted(&word));
    digits.filter(|digits| !digits.is_empty()).ok_or_else(complaint)
}

fn number(word: &str) -> Result<u64, String> {
    let push = |total: u64, &bit: &bool| total.saturating_mul(2).saturating_add(bit.into());
    Ok(digits(word)?.iter().fold(0, push))
}
