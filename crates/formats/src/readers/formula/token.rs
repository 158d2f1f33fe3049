//! The tokens of formula text, and the list of them that each notation tidies in turn.

use oit_core::words::quoted;

use crate::text::diagnostic::{Diagnostic, Span, TextEdit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Name,
    Constant(bool),
    Not,
    /// The engineers' "not", which follows its operand.
    Prime,
    Binary(Operator),
    /// The word before the brackets in `And(a, b)`.
    Function(Function),
    /// Carries the bracket that closes it.
    Open(char),
    Close(char),
    Comma,
    Semicolon,
    Colon,
    Question,
    Turnstile,
    LineBreak,
    End,
    /// Means nothing, and is gone after the next [`Tokens::sweep`].
    Skipped,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// The two halves of C's `a ? b : c`.
    Then,
    Else,
    Iff,
    NotIff,
    Implies,
    ImpliedBy,
    Or,
    Nor,
    Xor,
    And,
    Nand,
    /// A program's `==`, which is "iff" but binds tightly. The next three are like it.
    Equal,
    Unequal,
    /// SymPy's `>>`.
    TightImplies,
    TightImpliedBy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Of(Operator),
    Not,
    Equivalent,
    IfThenElse,
    /// Asks about its first argument, as `satisfiable(…)` does.
    Query,
}

#[derive(Clone, Debug)]
pub struct Lexeme {
    pub token: Token,
    pub span: Span,
}

pub struct Tokens<'a> {
    pub text: &'a str,
    pub list: Vec<Lexeme>,
    /// Each comment, with the sign that opens it.
    pub comments: Vec<Span>,
}

impl Token {
    pub fn starts_operand(self) -> bool {
        use Token::*;
        matches!(self, Name | Constant(_) | Not | Function(_) | Open(_))
    }

    pub fn ends_operand(self) -> bool {
        matches!(self, Self::Name | Self::Constant(_) | Self::Prime | Self::Close(_))
    }

    pub fn is_binary(self) -> bool {
        matches!(self, Self::Binary(_))
    }

    pub fn ends_line(self) -> bool {
        matches!(self, Self::LineBreak | Self::End)
    }
}

impl Operator {
    pub const TIGHTEST: u8 = 7;

    /// How tightly it binds, from 1.
    pub fn level(self) -> u8 {
        match self {
            Self::Then | Self::Else => 1,
            Self::Iff | Self::NotIff => 2,
            Self::Implies | Self::ImpliedBy => 3,
            Self::Or | Self::Nor => 4,
            Self::Xor => 5,
            Self::And | Self::Nand => 6,
            Self::Equal | Self::Unequal | Self::TightImplies | Self::TightImpliedBy => {
                Self::TIGHTEST
            }
        }
    }
}

impl<'a> Tokens<'a> {
    pub fn indices(&self) -> std::ops::Range<usize> {
        0..self.list.len()
    }

    /// Past the last token comes [`Token::End`].
    pub fn at(&self, index: usize) -> Token {
        self.list.get(index).map_or(Token::End, |lexeme| lexeme.token)
    }

    /// Before the first token comes [`Token::LineBreak`].
    pub fn before(&self, index: usize) -> Token {
        index.checked_sub(1).map_or(Token::LineBreak, |previous| self.at(previous))
    }

    pub fn span(&self, index: usize) -> Span {
        let end = self.text.len();
        self.list.get(index).map_or(end..end, |lexeme| lexeme.span.clone())
    }

    /// The token as the user wrote it.
    pub fn typed(&self, index: usize) -> &'a str {
        &self.text[self.span(index)]
    }

    pub fn is_numeral(&self, index: usize) -> bool {
        self.at(index) == Token::Name && self.typed(index).bytes().all(|byte| byte.is_ascii_digit())
    }

    /// Whether nothing stands between this token and the next.
    pub fn touches_next(&self, index: usize) -> bool {
        self.span(index).end == self.span(index + 1).start
    }

    /// The index of the token that ends the line.
    pub fn line_end(&self, index: usize) -> usize {
        (index..self.list.len()).find(|&end| self.at(end).ends_line()).unwrap_or(self.list.len())
    }

    /// The indices of each line's tokens, without its line break.
    pub fn lines(&self) -> Vec<std::ops::Range<usize>> {
        let starts = self.indices().filter(|&index| self.before(index) == Token::LineBreak);
        starts.map(|start| start..self.line_end(start)).filter(|line| !line.is_empty()).collect()
    }

    pub fn find_all(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        self.indices().filter(|&index| is_wanted(index)).collect()
    }

    pub fn set(&mut self, index: usize, token: Token) {
        self.list[index].token = token;
    }

    pub fn skip(&mut self, indices: impl IntoIterator<Item = usize>) {
        for index in indices {
            self.set(index, Token::Skipped);
        }
    }

    pub fn sweep(&mut self) {
        self.list.retain(|lexeme| lexeme.token != Token::Skipped);
    }

    /// Puts `token`, with no width, before each of `indices`, which must rise.
    pub fn insert_before(&mut self, indices: &[usize], token: Token) {
        if indices.is_empty() {
            return;
        }
        let mut indices = indices.iter().peekable();
        for (index, lexeme) in std::mem::take(&mut self.list).into_iter().enumerate() {
            if indices.next_if_eq(&&index).is_some() {
                self.list.push(Lexeme { token, span: lexeme.span.start..lexeme.span.start });
            }
            self.list.push(lexeme);
        }
    }

    /// A message that opens with the token in quotation marks, and goes on with `rest`.
    pub fn about(&self, index: usize, rest: &str) -> Diagnostic {
        let message = format!("{} {rest}", quoted(self.typed(index)));
        Diagnostic::at(self.text, self.span(index), message)
    }

    /// The edits that write `replacement` for each of these tokens.
    pub fn replacing(&self, indices: &[usize], replacement: &str) -> Vec<TextEdit> {
        indices.iter().map(|&index| TextEdit::new(self.span(index), replacement)).collect()
    }
}
