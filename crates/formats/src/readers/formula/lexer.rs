//! Splits formula text into tokens, and drops what is only layout: comments, bullets and spacing.

use oit_core::limits;

use super::token::{Lexeme, Token, Tokens};
use super::{latex, name, signs};
use crate::text::diagnostic::{Diagnostic, Span, over_limit};

/// No formula within the limit on literals needs more, so no more are stored.
const MOST_TOKENS: usize = 12 * limits::LITERALS;
const MOST_NAMES: usize = 4 * limits::LITERALS;

/// Line breaks within brackets are left out, and several in a row count as one.
pub fn tokenise<'a>(
    text: &'a str,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Tokens<'a>, Diagnostic> {
    let mut lexer = Lexer {
        tokens: Tokens { text, list: Vec::new(), comments: Vec::new() },
        is_latex: text.contains('\\'),
        names: 0,
        depth: 0,
        bullet: None,
        is_quoting: false,
        styled_end: None,
        first_setup: None,
    };
    for part in parts(text, warnings) {
        let end = part.end;
        lexer.read(part)?;
        lexer.push(Token::LineBreak, end..end)?;
    }
    if let Some(line) = lexer.first_setup {
        let message = "Lines that only set up or run a program are skipped.";
        warnings.push(Diagnostic::at(text, line, message));
    }
    Ok(lexer.tokens)
}

/// The parts to read. A copy from Wikipedia has each formula twice: as drawn, and then as LaTeX.
fn parts(text: &str, warnings: &mut Vec<Diagnostic>) -> Vec<Span> {
    let whole = || std::iter::once(0..text.len()).collect();
    let mut groups = Vec::new();
    let mut outside = Vec::new();
    let mut done = 0;
    while let Some(offset) = text[done..].find(r"{\displaystyle") {
        let start = done + offset;
        let Some(length) = latex::group_length(&text[start..]) else { return whole() };
        outside.push(&text[done..start]);
        done = start + length;
        groups.push(start + 1..done - 1);
    }
    outside.push(&text[done..]);
    let is_drawn = outside[0].contains(char::is_alphanumeric);
    let is_punctuation = |part: &&str| part.chars().all(|glyph| " \n.,$".contains(glyph));
    let is_copy = is_drawn && !outside.iter().any(|part| part.contains(['\\', '#']));
    if groups.is_empty() || !is_copy && !outside.iter().all(is_punctuation) {
        return whole();
    }
    if is_drawn {
        let message =
            "Only the LaTeX in “{\\displaystyle …}” is read, as the rest should repeat it.";
        warnings.push(Diagnostic::at(text, groups[0].clone(), message).affecting_answer());
    }
    groups
}

struct Lexer<'a> {
    tokens: Tokens<'a>,
    is_latex: bool,
    names: usize,
    depth: usize,
    /// The sign that the lines of a list open with.
    bullet: Option<char>,
    /// Within single quotation marks, where `'` is no prime.
    is_quoting: bool,
    /// Where the brace that closes a `\text{…}` stands.
    styled_end: Option<usize>,
    first_setup: Option<Span>,
}

impl Lexer<'_> {
    fn read(&mut self, part: Span) -> Result<(), Diagnostic> {
        let text = &self.tokens.text[..part.end];
        let mut at = part.start;
        while at < part.end {
            if at == part.start || text[..at].ends_with('\n') {
                at += self.line_opening(at, &text[at..]);
            }
            let Some((token, length)) = self.scan(at, &text[at..]) else {
                return if at == part.end {
                    Ok(())
                } else {
                    Err(signs::unknown(text, &text[at..]))
                };
            };
            self.push(token, at..at + length)?;
            at += length;
        }
        Ok(())
    }

    fn push(&mut self, token: Token, span: Span) -> Result<(), Diagnostic> {
        match token {
            Token::Skipped => return Ok(()),
            Token::LineBreak if self.depth > 0 || self.last() == Token::LineBreak => return Ok(()),
            Token::Open(_) => self.depth += 1,
            Token::Close(_) => self.depth = self.depth.saturating_sub(1),
            Token::Name => self.names += 1,
            _ => {}
        }
        let excess = if self.depth > limits::NESTING {
            over_limit("brackets within brackets", limits::NESTING)
        } else if self.names > MOST_NAMES {
            over_limit("literal occurrences", limits::LITERALS)
        } else if self.tokens.list.len() == MOST_TOKENS {
            over_limit("signs and names in a formula", MOST_TOKENS)
        } else {
            self.tokens.list.push(Lexeme { token, span });
            return Ok(());
        };
        Err(Diagnostic::at(self.tokens.text, span, excess))
    }

    fn last(&self) -> Token {
        self.tokens.before(self.tokens.list.len())
    }

    /// How much to skip at the start of a line: a bullet, a prompt, or a whole line of set-up.
    fn line_opening(&mut self, at: usize, rest: &str) -> usize {
        let line = rest.split('\n').next().unwrap_or_default();
        let mut content = line.trim_start();
        if let Some(code) = content.strip_prefix(">>> ") {
            content = code;
        } else if let Some(sign) = content.chars().next()
            && content[sign.len_utf8()..].starts_with([' ', '\t', '\u{a0}'])
            && self.is_bullet(sign)
        {
            self.bullet = Some(sign);
            content = &content[sign.len_utf8()..];
        }
        if is_setup(content) {
            self.first_setup.get_or_insert(at..at + line.len());
            return line.len();
        }
        line.len() - content.len()
    }

    /// A sign that is also an operator is a bullet only if the first item has it too.
    fn is_bullet(&self, sign: char) -> bool {
        let count = self.tokens.list.len();
        let is_first = count == 0 || self.tokens.before(count - 1) == Token::Colon;
        "•◦▪‣●○■\u{f0b7}".contains(sign)
            || "*+·>".contains(sign) && (is_first || self.bullet == Some(sign))
    }

    /// The token that `rest` opens with, and its length.
    fn scan(&mut self, at: usize, rest: &str) -> Option<(Token, usize)> {
        let first = rest.chars().next()?;
        if let Some(length) = self.comment_length(rest) {
            self.tokens.comments.push(at..at + length);
            return Some((Token::Skipped, length));
        }
        match first {
            '\n' => Some((Token::LineBreak, 1)),
            _ if first.is_whitespace() => Some((Token::Skipped, first.len_utf8())),
            '}' if self.styled_end == Some(at) => Some((Token::Skipped, 1)),
            '\'' | '‘' | '’' if self.is_quoting || !self.last().ends_operand() => {
                self.is_quoting = !self.is_quoting;
                Some((Token::Skipped, first.len_utf8()))
            }
            '.' if rest.starts_with("...") => None,
            // A PDF may give the bar before its letter.
            _ if name::BARS.contains(&first) => Some((Token::Not, first.len_utf8())),
            '\\' => self.command(at, rest),
            _ => word(rest).or_else(|| signs::find(rest)),
        }
    }

    fn comment_length(&self, rest: &str) -> Option<usize> {
        let is_latex = rest.starts_with('%') && (self.is_latex || self.last() == Token::LineBreak);
        if rest.starts_with('#') || rest.starts_with("//") || is_latex {
            return Some(rest.find('\n').unwrap_or(rest.len()));
        }
        Some(rest.strip_prefix("/*")?.find("*/")? + 4)
    }

    fn command(&mut self, at: usize, rest: &str) -> Option<(Token, usize)> {
        if let Some(length) = latex::style_length(rest) {
            // Braces round one word would hide it from a bracket that follows, or from its operands.
            let Some(inside) = rest[length..].strip_prefix('{') else {
                return Some((Token::Skipped, length));
            };
            let after =
                inside.trim_start_matches(|glyph: char| glyph.is_alphabetic() || glyph == ' ');
            let is_word = after.starts_with('}') && name::length(&rest[length..]) == 0;
            self.styled_end = is_word.then_some(at + rest.len() - after.len());
            Some((Token::Skipped, length + usize::from(is_word)))
        } else if let Some(length) = latex::layout_length(rest) {
            Some((Token::Skipped, length))
        } else if let Some(length) = latex::tall_break_length(rest) {
            Some((Token::LineBreak, length))
        } else if rest[1..].starts_with([' ', '\n']) {
            Some((Token::Skipped, 2))
        } else {
            word(rest).or_else(|| signs::find(rest))
        }
    }
}

/// The name, or the operator in words, that `rest` opens with.
fn word(rest: &str) -> Option<(Token, usize)> {
    let letters = name::word_length(rest);
    let operator = signs::find(&rest[..letters]).filter(|&(_, length)| length == letters);
    operator.or_else(|| Some((Token::Name, name::length(rest))).filter(|&(_, length)| length > 0))
}

/// Whether this is a line of Python that imports, makes variables, or runs a solver.
fn is_setup(line: &str) -> bool {
    const MAKERS: [&str; 7] = ["symbols", "Symbol", "Bools", "Bool", "exprvar", "Solver", "CNF"];
    let line = line.trim();
    let makes = |(_, value): (&str, &str)| {
        value.split_once('(').is_some_and(|(maker, arguments)| {
            MAKERS.contains(&maker.trim().rsplit('.').next().unwrap_or_default())
                && arguments.starts_with(['\'', '"', ')'])
                && arguments.find(')') == Some(arguments.len() - 1)
        })
    };
    let imports = line
        .strip_prefix("import ")
        .is_some_and(|rest| word(rest).is_some_and(|(token, _)| token == Token::Name));
    let runs = line.ends_with(')')
        && [".check(", ".model(", ".solve("]
            .iter()
            .any(|call| line.trim_end_matches(')').ends_with(call));
    imports
        || line.starts_with("from ") && line.contains(" import ")
        || !line.contains(['#', '&', '|']) && (runs || line.split_once('=').is_some_and(makes))
}
