//! Reads tokens into a tree for each line. Runs of one operator stay flat, so only brackets add
//! depth, and their limit bounds all recursion.

use oit_core::limits;
use oit_core::words::quoted;

use super::combine::{self, Joint};
use super::expr::{Connective, Expr, Node};
use super::token::{Function, Operator, Token, Tokens};
use super::variables::Variables;
use crate::diagnostic::{Diagnostic, Span, TextEdit, over_limit};
use crate::source::{Occurrence, Spelling};

pub struct Parser<'a> {
    pub text: &'a str,
    tokens: &'a Tokens<'a>,
    index: usize,
    pub token: Token,
    pub span: Span,
    /// Where the last token that was taken ends.
    pub end: usize,
    depth: usize,
    /// Names and constants so far, each of which makes an edge.
    leaves: usize,
    is_in_call: bool,
    pub variables: Variables,
    pub spelling: Spelling,
    /// Each operator such as `==` that stands beside "and" or "or" with no brackets.
    pub tight_joints: Vec<Joint>,
    /// The commas of clauses that are written as `(a, b)`.
    pub tuple_commas: Vec<Span>,
}

/// What stands between two brackets.
#[derive(Default)]
struct List {
    items: Vec<Expr>,
    commas: Vec<Span>,
    /// Whether some item is more than a literal.
    has_formula: bool,
}

impl<'a> Parser<'a> {
    pub fn new(tokens: &'a Tokens<'a>, variables: Variables) -> Self {
        Self {
            text: tokens.text,
            tokens,
            index: 0,
            token: tokens.at(0),
            span: tokens.span(0),
            end: 0,
            depth: 0,
            leaves: 0,
            is_in_call: false,
            variables,
            spelling: Spelling { comments: tokens.comments.clone(), ..Spelling::default() },
            tight_joints: Vec::new(),
            tuple_commas: Vec::new(),
        }
    }

    /// The next constraint, or `None` at the end of the text.
    pub fn line(&mut self) -> Result<Option<Expr>, Diagnostic> {
        while self.token == Token::LineBreak {
            self.take();
        }
        if self.token == Token::End {
            return Ok(None);
        }
        let line = self.expression()?;
        match self.token {
            Token::LineBreak | Token::End => Ok(Some(line)),
            Token::Close(_) => {
                Err(self.error(format!("{} closes no bracket. Remove it.", self.found())))
            }
            _ => Err(self.missing_operator()),
        }
    }

    /// A chain, or C's `a ? b : c`.
    fn expression(&mut self) -> Result<Expr, Diagnostic> {
        let condition = self.chain(0)?;
        if self.token != Token::Question {
            return Ok(condition);
        }
        self.descend()?;
        let then = self.expression()?;
        if self.token != Token::Colon {
            return Err(self.error("A choice needs its colon here, as in a ? b : c.".into()));
        }
        self.take();
        let otherwise = self.expression()?;
        self.depth -= 1;
        let span = condition.span.start..otherwise.span.end;
        Ok(Expr::chain(Connective::Choice, vec![condition, then, otherwise], span))
    }

    /// Reads the operators whose level is above `floor`.
    fn chain(&mut self, floor: u8) -> Result<Expr, Diagnostic> {
        let mut left = self.operand()?;
        while let Some(level) = self.level().filter(|&level| level > floor) {
            let mut operands = vec![left];
            let mut joints = Vec::new();
            while let Token::Binary(operator) = self.token
                && operator.level() == level
            {
                if operator == Operator::Or {
                    self.spelling.or.get_or_insert(self.span.clone());
                }
                joints.push(Joint { operator, span: self.take() });
                operands.push(self.chain(level)?);
            }
            let neighbour = floor.max(self.level().unwrap_or(0));
            if level == Operator::TIGHTEST && neighbour >= Operator::Or.level() {
                self.tight_joints.push(joints[0].clone());
            }
            left = combine::run(self.text, operands, joints)?;
        }
        Ok(left)
    }

    fn level(&self) -> Option<u8> {
        if let Token::Binary(operator) = self.token { Some(operator.level()) } else { None }
    }

    /// A name, a call or a bracket, with the negations on either side of it.
    pub fn operand(&mut self) -> Result<Expr, Diagnostic> {
        let start = self.span.start;
        let mut negates = false;
        while self.token == Token::Not {
            negates = !negates;
            self.take_negation();
        }
        let inner = match self.token {
            Token::Name => self.name()?,
            Token::Constant(value) => self.constant(value)?,
            Token::Function(function) => self.function(function)?,
            Token::Open(_) => self.bracket()?,
            Token::End | Token::LineBreak => {
                let last = self.text[..self.end].chars().next_back().map_or(0, char::len_utf8);
                let message = "The formula stops here. A name or a bracket must follow.";
                return Err(Diagnostic::at(self.text, self.end - last..self.end, message));
            }
            _ => {
                let message = format!("A name or a bracket is missing before {}.", self.found());
                return Err(self.error(message));
            }
        };
        while self.token == Token::Prime {
            negates = !negates;
            self.take_negation();
        }
        Ok(Expr { span: start..self.end, ..inner.negated_if(negates) })
    }

    fn take_negation(&mut self) {
        let span = self.take();
        self.spelling.not.get_or_insert(span);
    }

    fn name(&mut self) -> Result<Expr, Diagnostic> {
        let span = self.take();
        if self.token == Token::Open(')') {
            let was_in_call = std::mem::replace(&mut self.is_in_call, true);
            let node = self.call(span.clone())?;
            self.is_in_call = was_in_call;
            return Ok(Expr { node, negated: false, span });
        }
        self.count_leaf(span.clone())?;
        let literal = self.variables.literal(&self.text[span.clone()]);
        let (var, is_barred) = (literal.var, literal.negated);
        self.spelling.names.push(Occurrence { var, span: span.clone(), is_barred });
        Ok(Expr { node: Node::Var(var), negated: is_barred, span })
    }

    /// A call takes only literals, so there a constant is a variable that is held true.
    fn constant(&mut self, value: bool) -> Result<Expr, Diagnostic> {
        let span = self.take();
        self.count_leaf(span.clone())?;
        if self.is_in_call {
            return Ok(Expr { node: Node::Var(self.variables.truth()), negated: !value, span });
        }
        Ok(Expr::constant(value, span))
    }

    fn function(&mut self, function: Function) -> Result<Expr, Diagnostic> {
        let word = self.take();
        let arguments = self.bracketed(Self::list)?.items;
        combine::function(function, arguments, word.start..self.end).map_err(|wanted| {
            let message = format!("{} takes {wanted}.", quoted(&self.text[word.clone()]));
            Diagnostic::at(self.text, word, message)
        })
    }

    /// A list of literals is a clause. Any other list is of constraints, which must all hold.
    fn bracket(&mut self) -> Result<Expr, Diagnostic> {
        let (first, open) = (self.index, self.span.clone());
        let List { mut items, commas, has_formula } = self.bracketed(Self::list)?;
        let span = open.start..self.end;
        if items.len() == 1 {
            return Ok(items.remove(0));
        } else if has_formula {
            return Ok(Expr {
                node: Node::Chain(Connective::And, items, commas),
                negated: false,
                span,
            });
        } else if items.is_empty() {
            return Ok(Expr::constant(false, span));
        }
        let is_alone =
            first == 0 && self.token.ends_line() && self.index + 1 >= self.tokens.list.len();
        if is_alone {
            return Err(self.lone_set(span, &commas));
        } else if &self.text[open.clone()] == "(" {
            self.tuple_commas.extend(commas);
        } else {
            self.spelling.set.get_or_insert([open, self.tokens.span(self.index - 1)]);
        }
        Ok(Expr::chain(Connective::Or, items, span))
    }

    fn list(&mut self) -> Result<List, Diagnostic> {
        let mut list = List::default();
        if matches!(self.token, Token::Close(_)) {
            self.count_leaf(self.span.clone())?;
        }
        while !matches!(self.token, Token::Close(_)) {
            let is_bracketed = matches!(self.token, Token::Open(_));
            let item = self.expression()?;
            list.has_formula |= is_bracketed || item.literal().is_none() && !item.is_constant();
            list.items.push(item);
            if self.token != Token::Comma {
                break;
            }
            list.commas.push(self.take());
        }
        Ok(list)
    }

    fn lone_set(&self, span: Span, commas: &[Span]) -> Diagnostic {
        let with = |sign| commas.iter().map(|comma| TextEdit::new(comma.clone(), sign)).collect();
        let message =
            "This may be one clause, or literals that must all hold. Write | or & for the commas.";
        Diagnostic::at(self.text, span, message)
            .or_read("Read it as one clause", with(" |"))
            .or_read("Make them all hold", with(" &"))
    }

    /// Takes an opening bracket, what `inside` reads, and the closing bracket.
    pub fn bracketed<T>(
        &mut self,
        inside: impl FnOnce(&mut Self) -> Result<T, Diagnostic>,
    ) -> Result<T, Diagnostic> {
        let opener = self.token;
        let open = self.descend()?;
        let value = inside(self)?;
        self.depth -= 1;
        match (opener, self.token) {
            (Token::Open(wanted), Token::Close(found)) if wanted == found => {
                self.take();
                Ok(value)
            }
            (Token::Open(wanted), Token::End | Token::LineBreak | Token::Close(_)) => {
                let message = format!("This bracket is never closed. Add “{wanted}”.");
                Err(Diagnostic::at(self.text, open, message))
            }
            _ => Err(self.missing_operator()),
        }
    }

    /// Takes a token that opens one more level of nesting.
    fn descend(&mut self) -> Result<Span, Diagnostic> {
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(self.error(over_limit("brackets within brackets", limits::NESTING)));
        }
        Ok(self.take())
    }

    fn count_leaf(&mut self, span: Span) -> Result<(), Diagnostic> {
        self.leaves += 1;
        if self.leaves > limits::LITERALS {
            let message = over_limit("literal occurrences", limits::LITERALS);
            return Err(Diagnostic::at(self.text, span, message));
        }
        Ok(())
    }

    /// Moves on, and returns the span of the token left behind.
    pub fn take(&mut self) -> Span {
        if self.token != Token::LineBreak {
            self.end = self.span.end;
        }
        self.index += 1;
        self.token = self.tokens.at(self.index);
        std::mem::replace(&mut self.span, self.tokens.span(self.index))
    }

    fn missing_operator(&self) -> Diagnostic {
        let advice = "Write | for “or” and & for “and”";
        self.error(match self.token {
            Token::Comma | Token::Semicolon | Token::Colon => {
                format!("{} joins nothing here. {advice}.", self.found())
            }
            _ => format!("An operator is missing before {}. {advice}.", self.found()),
        })
    }

    fn found(&self) -> String {
        quoted(&self.text[self.span.clone()])
    }

    /// About the token at hand.
    pub fn error(&self, message: String) -> Diagnostic {
        Diagnostic::at(self.text, self.span.clone(), message)
    }
}
