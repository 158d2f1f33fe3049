//! Splits formula text into tokens, whichever notation it is in.

use super::name;
use crate::diagnostic::quoted;
use crate::{Diagnostic, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Name,
    Not,
    Binary(Operator),
    /// Carries the bracket that closes it.
    Open(char),
    Close(char),
    Comma,
    Semicolon,
    LineBreak,
    End,
}

/// From the loosest binding to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operator {
    Iff,
    Implies,
    Or,
    Xor,
    And,
}

/// Words match in any letter case. Where one symbol starts another, the longer comes first.
const SPELLINGS: [(Token, &str); 7] = [
    (Token::Binary(Operator::Iff), r"<-> <=> ↔ ⇔ ⟺ iff \iff \leftrightarrow"),
    (Token::Binary(Operator::Implies), r"-> => → ⇒ ⟹ −> implies \implies \to \rightarrow"),
    (Token::Binary(Operator::Or), r"|| | ∨ \/ or \lor \vee"),
    (Token::Binary(Operator::Xor), r"^ ⊕ xor \oplus"),
    (Token::Binary(Operator::And), r"&& & ∧ /\ and \land \wedge"),
    (Token::Not, r"! ~ ¬ - − – not \neg \lnot \bar \overline"),
    (Token::LineBreak, r"\\"),
];

const SKIPPED: [&str; 8] =
    [r"\left", r"\right", r"\big", r"\bigl", r"\bigr", r"\quad", r"\qquad", r"\mathit"];
const SKIPPED_SYMBOLS: [&str; 12] =
    ["$", r"\,", r"\;", r"\:", r"\!", r"\ ", r"\(", r"\)", r"\[", r"\]", "\u{200b}", "\u{feff}"];

#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub fn next(&mut self) -> Result<(Token, Span), Diagnostic> {
        loop {
            let (token, length) = self.scan()?;
            self.at += length;
            if let Some(token) = token {
                return Ok((token, self.at - length..self.at));
            }
        }
    }

    /// The token that starts here, or `None` for something to skip, and its length.
    fn scan(&self) -> Result<(Option<Token>, usize), Diagnostic> {
        let rest = &self.text[self.at..];
        let Some(first) = rest.chars().next() else { return Ok((Some(Token::End), 0)) };
        let single = |token| Ok((Some(token), 1));
        let spelt = |matches: &dyn Fn(&str) -> bool| {
            let mut spellings = SPELLINGS
                .iter()
                .flat_map(|(token, all)| all.split(' ').map(move |it| (*token, it)));
            spellings
                .find(|(_, spelling)| matches(spelling))
                .map(|(token, it)| (Some(token), it.len()))
        };
        match first {
            '(' => single(Token::Open(')')),
            '[' => single(Token::Open(']')),
            '{' => match name::braced_length(rest) {
                Some(length) => Ok((Some(Token::Name), length)),
                None => single(Token::Open('}')),
            },
            ')' | ']' | '}' => single(Token::Close(first)),
            '\n' => single(Token::LineBreak),
            ',' => single(Token::Comma),
            ';' => single(Token::Semicolon),
            '#' => Ok((None, rest.find('\n').unwrap_or(rest.len()))),
            _ if first.is_whitespace() => Ok((None, first.len_utf8())),
            _ if name::is_name_char(first) => {
                let word = &rest[..name::length(rest)];
                let may_be_reserved =
                    word.len() > 1 && word.bytes().all(|it| it.is_ascii_alphabetic());
                let reserved = may_be_reserved.then(|| spelt(&|it| it.eq_ignore_ascii_case(word)));
                Ok(reserved.flatten().unwrap_or((Some(Token::Name), word.len())))
            }
            '\\' if rest[1..].starts_with(|it: char| it.is_ascii_alphabetic()) => {
                let letters = rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
                let command = &rest[..=letters];
                let skipped = SKIPPED.iter().any(|it| it.eq_ignore_ascii_case(command));
                let found = spelt(&|it| it.eq_ignore_ascii_case(command));
                found
                    .or(skipped.then_some((None, command.len())))
                    .ok_or_else(|| self.unknown(command))
            }
            _ => {
                let skipped = || {
                    SKIPPED_SYMBOLS
                        .iter()
                        .find(|it| rest.starts_with(*it))
                        .map(|it| (None, it.len()))
                };
                let found = spelt(&|it| rest.starts_with(it)).or_else(skipped);
                found.ok_or_else(|| self.unknown(&rest[..first.len_utf8()]))
            }
        }
    }

    fn unknown(&self, part: &str) -> Diagnostic {
        let advice = match part {
            "+" => "Write | for “or”.",
            "*" | "·" | "." => "Write & for “and”. A typed matrix starts with “* ·”.",
            "=" | "≡" | "<" => "Write <-> for “if and only if”.",
            "'" | "’" => "Write !a for “not a”.",
            "/" => "Start a comment with #.",
            _ => "A formula has names, brackets and the operators ! & | ^ -> <->.",
        };
        Diagnostic::on(self.text, part, format!("{} has no meaning here. {advice}", quoted(part)))
    }
}
