//! Reads one line of formula text into a tree. Runs of one operator stay flat, so only brackets
//! add depth, and their limit bounds all recursion.

use std::collections::BTreeMap;

use oit_core::{Clause, Literal, Var, limits};

use super::lexer::{Lexer, Operator, Token};
use super::{Spelling, name};
use crate::diagnostic::{over_limit, quoted};
use crate::{Diagnostic, Span};

pub struct Expr {
    pub node: Node,
    pub negated: bool,
    /// Includes any negations and brackets round it.
    pub span: Span,
}

pub enum Node {
    Var(Var),
    /// Operands, and the operators between them. No operands is `()`, which is false.
    Chain(Operator, Vec<Expr>, Vec<Span>),
    Call(Clause, Vec<Span>),
    /// `vars(…)`, which asks nothing.
    Declaration,
}

pub struct Parser<'a> {
    pub text: &'a str,
    lexer: Lexer<'a>,
    pub token: Token,
    pub span: Span,
    /// Where the last token that was taken ends.
    pub end: usize,
    depth: usize,
    /// Names and empty clauses so far, each of which makes an edge.
    leaves: usize,
    vars: BTreeMap<String, Var>,
    /// A helper variable's name is empty until all the user's names are known.
    pub names: Vec<String>,
    pub spelling: Spelling,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Result<Self, Diagnostic> {
        let mut lexer = Lexer::new(text);
        let (token, span) = lexer.next()?;
        let (vars, names, spelling) = Default::default();
        Ok(Self { text, lexer, token, span, end: 0, depth: 0, leaves: 0, vars, names, spelling })
    }

    pub fn line(&mut self) -> Result<Option<Expr>, Diagnostic> {
        self.skip_line_breaks()?;
        if self.token == Token::End {
            return Ok(None);
        }
        let line = self.chain(None)?;
        match self.token {
            Token::LineBreak | Token::End => Ok(Some(line)),
            Token::Close(_) => {
                Err(self.error(format!("{} closes no bracket. Remove it.", self.found())))
            }
            _ => Err(self.missing_operator()),
        }
    }

    pub fn has_name(&self, name: &str) -> bool {
        self.vars.contains_key(name)
    }

    /// Reads operators that bind tighter than `floor`.
    fn chain(&mut self, floor: Option<Operator>) -> Result<Expr, Diagnostic> {
        let mut left = self.operand()?;
        while let Some(operator) = self.operator()?.filter(|&it| Some(it) > floor) {
            let start = left.span.start;
            let (mut operands, mut joints) = (vec![left], Vec::new());
            while self.operator()? == Some(operator) {
                if operator == Operator::Or {
                    self.spelling.or.get_or_insert(self.span.clone());
                }
                joints.push(self.take()?);
                self.skip_line_breaks()?;
                operands.push(self.chain(Some(operator))?);
            }
            let span = start..operands.last().map_or(start, |last| last.span.end);
            left = Expr { node: Node::Chain(operator, operands, joints), negated: false, span };
        }
        Ok(left)
    }

    /// The binary operator that comes next, on this line or at the start of a later one.
    fn operator(&mut self) -> Result<Option<Operator>, Diagnostic> {
        while self.token == Token::LineBreak {
            match self.lexer.clone().next()?.0 {
                Token::LineBreak | Token::Binary(_) => self.take()?,
                _ => break,
            };
        }
        Ok(if let Token::Binary(operator) = self.token { Some(operator) } else { None })
    }

    pub fn operand(&mut self) -> Result<Expr, Diagnostic> {
        let (start, mut negated) = (self.span.start, false);
        while self.token == Token::Not {
            let span = self.take()?;
            self.spelling.not.get_or_insert(span);
            negated = !negated;
        }
        let node = match self.token {
            Token::Name => {
                let name = self.take()?;
                match self.token {
                    Token::Open(')') => self.call(name)?,
                    _ => Node::Var(self.var(name)?),
                }
            }
            Token::Open(_) => {
                let empty = Node::Chain(Operator::Or, Vec::new(), Vec::new());
                let inner = self.bracketed(|parser| match parser.token {
                    Token::Close(_) => parser.count_leaf(parser.span.clone()).map(|()| None),
                    _ => parser.chain(None).map(Some),
                })?;
                negated ^= inner.as_ref().is_some_and(|inner| inner.negated);
                inner.map_or(empty, |inner| inner.node)
            }
            Token::End | Token::LineBreak => {
                let last = self.text[..self.end].char_indices().next_back().map_or(0, |it| it.0);
                return Err(Diagnostic::at(
                    self.text,
                    last..self.end,
                    "The formula stops here. A name or a bracket must follow.",
                ));
            }
            _ => {
                return Err(
                    self.error(format!("A name or a bracket is missing before {}.", self.found()))
                );
            }
        };
        Ok(Expr { node, negated, span: start..self.end })
    }

    pub fn bracketed<T>(
        &mut self,
        inside: impl FnOnce(&mut Self) -> Result<T, Diagnostic>,
    ) -> Result<T, Diagnostic> {
        let opener = self.token;
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(self.error(over_limit("brackets within brackets", limits::NESTING)));
        }
        let open = self.take()?;
        let value = inside(self)?;
        self.depth -= 1;
        match (opener, self.token) {
            (Token::Open(wanted), Token::Close(found)) if wanted == found => {
                self.take().map(|_| value)
            }
            (Token::Open(wanted), Token::End | Token::Close(_)) => Err(Diagnostic::at(
                self.text,
                open,
                format!("This bracket is never closed. Add “{wanted}”."),
            )),
            _ => Err(self.missing_operator()),
        }
    }

    fn count_leaf(&mut self, span: Span) -> Result<(), Diagnostic> {
        self.leaves += 1;
        if self.leaves > limits::LITERALS {
            let message = over_limit("literal occurrences", limits::LITERALS);
            return Err(Diagnostic::at(self.text, span, message));
        }
        Ok(())
    }

    fn var(&mut self, span: Span) -> Result<Var, Diagnostic> {
        self.count_leaf(span.clone())?;
        let var = *self.vars.entry(name::canonical(&self.text[span.clone()])).or_insert_with_key(
            |name| {
                self.names.push(name.clone());
                Var(self.names.len() as u32 - 1)
            },
        );
        self.spelling.names.push((var, span));
        Ok(var)
    }

    /// Moves on, and returns the span of the token left behind.
    pub fn take(&mut self) -> Result<Span, Diagnostic> {
        let taken = self.span.clone();
        if self.token != Token::LineBreak {
            self.end = taken.end;
        }
        loop {
            (self.token, self.span) = self.lexer.next()?;
            if self.token != Token::LineBreak || self.depth == 0 {
                return Ok(taken);
            }
        }
    }

    fn skip_line_breaks(&mut self) -> Result<(), Diagnostic> {
        while self.token == Token::LineBreak {
            self.take()?;
        }
        Ok(())
    }

    fn missing_operator(&self) -> Diagnostic {
        let advice = "Write | for “or” and & for “and”";
        self.error(match self.token {
            Token::Comma | Token::Semicolon => {
                format!("{} joins nothing here. {advice}.", self.found())
            }
            _ => format!("An operator is missing before {}. {advice}.", self.found()),
        })
    }

    fn found(&self) -> String {
        quoted(&self.text[self.span.clone()])
    }

    pub fn error(&self, message: String) -> Diagnostic {
        Diagnostic::at(self.text, self.span.clone(), message)
    }
}

impl Expr {
    pub fn literal(&self) -> Option<Literal> {
        let Node::Var(var) = self.node else { return None };
        Some(Literal { var, negated: self.negated })
    }
}
