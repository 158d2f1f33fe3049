//! Reads tokens into a tree for each line. Runs of one operator stay flat, so only brackets add
//! depth. The open ones are kept in a list, as a browser's stack is too small to recurse on them.

use oit_core::words::quoted;
use oit_core::{Literal, limits};

use super::combine::{self, Joint};
use super::expr::{Connective, Expr, Node};
use super::token::{Function, Operator, Token, Tokens};
use super::variables::Variables;
use crate::readers::source::{Occurrence, Spelling};
use crate::text::diagnostic::{Diagnostic, Span, TextEdit, over_limit};

pub struct Parser<'a> {
    pub text: &'a str,
    tokens: &'a Tokens<'a>,
    index: usize,
    pub token: Token,
    pub span: Span,
    /// Where the last token that was taken ends.
    pub end: usize,
    /// Names and constants so far, each of which makes an edge.
    leaves: usize,
    pub variables: Variables,
    pub spelling: Spelling,
    /// Each operator such as `==` that stands beside "and" or "or" with no brackets.
    pub tight_joints: Vec<Joint>,
    /// The commas of clauses that are written as `(a, b)`.
    pub tuple_commas: Vec<Span>,
}

/// A line, or a bracket that is still open.
#[derive(Default)]
struct Group {
    prefix: Prefix,
    /// The index of the opening bracket.
    open: usize,
    function: Option<Function>,
    /// What stands before the commas so far.
    items: Vec<Expr>,
    commas: Vec<Span>,
    /// Whether some item is more than a literal.
    has_formula: bool,
    /// The unfinished parts of the item at hand, each binding tighter than the one before.
    runs: Vec<Run>,
}

/// Where an operand starts, and whether the signs before it negate it.
#[derive(Clone, Copy, Default)]
struct Prefix {
    start: usize,
    negates: bool,
}

/// Operands, each followed by an operator of one level.
struct Run {
    level: u8,
    operands: Vec<Expr>,
    joints: Vec<Joint>,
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
            leaves: 0,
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
        let mut outer: Vec<Group> = Vec::new();
        let mut group = Group::default();
        loop {
            let prefix = self.prefix();
            let mut operand = if matches!(self.token, Token::Function(_) | Token::Open(_)) {
                outer.push(std::mem::replace(&mut group, self.open(prefix)));
                if !matches!(self.token, Token::Close(_)) {
                    continue;
                }
                self.count_leaf(self.span.clone())?;
                self.close(std::mem::replace(&mut group, outer.pop().unwrap_or_default()))?
            } else {
                let leaf = self.leaf()?;
                self.suffix(leaf, prefix)
            };
            // Each turn closes one bracket, until an operator or a comma calls for another operand.
            while let Some(item) = self.extend(&mut group, operand)? {
                let Some(parent) = outer.pop() else { return self.end_line(item) };
                if self.add_item(&mut group, item) {
                    outer.push(parent);
                    break;
                }
                operand = self.close(std::mem::replace(&mut group, parent))?;
            }
        }
    }

    fn end_line(&self, line: Expr) -> Result<Option<Expr>, Diagnostic> {
        match self.token {
            Token::LineBreak | Token::End => Ok(Some(line)),
            Token::Close(_) => {
                Err(self.error(format!("{} closes no bracket. Remove it.", self.found())))
            }
            _ => Err(self.missing_operator()),
        }
    }

    /// Takes any operator after `operand`. If there is none, returns the item that `operand` ends.
    fn extend(&mut self, group: &mut Group, mut operand: Expr) -> Result<Option<Expr>, Diagnostic> {
        let operator = match self.token {
            Token::Binary(operator) => Some(operator),
            Token::Question => Some(Operator::Then),
            Token::Colon if group.runs.iter().any(|run| run.level == Operator::Then.level()) => {
                Some(Operator::Else)
            }
            _ => None,
        };
        let level = operator.map_or(0, Operator::level);
        while let Some(mut run) = group.runs.pop_if(|run| run.level > level) {
            let neighbour = group.runs.last().map_or(0, |looser| looser.level).max(level);
            if run.level == Operator::TIGHTEST && neighbour >= Operator::Or.level() {
                self.tight_joints.push(run.joints[0].clone());
            }
            run.operands.push(operand);
            operand = combine::run(self.text, run.operands, run.joints)?;
        }
        let Some(operator) = operator else { return Ok(Some(operand)) };
        if operator == Operator::Or {
            self.spelling.or.get_or_insert(self.span.clone());
        }
        let same = group.runs.pop_if(|run| run.level == level);
        let mut run = same.unwrap_or(Run { level, operands: Vec::new(), joints: Vec::new() });
        run.operands.push(operand);
        run.joints.push(Joint { operator, span: self.take() });
        group.runs.push(run);
        Ok(None)
    }

    /// Takes any comma after `item`, and returns whether another item follows.
    fn add_item(&mut self, group: &mut Group, item: Expr) -> bool {
        let first = self.tokens.list.partition_point(|lexeme| lexeme.span.end <= item.span.start);
        let is_bracketed = matches!(self.tokens.at(first), Token::Open(_));
        group.has_formula |= is_bracketed || item.literal().is_none() && !item.is_constant();
        group.items.push(item);
        if self.token != Token::Comma {
            return false;
        }
        group.commas.push(self.take());
        !matches!(self.token, Token::Close(_))
    }

    /// One of a call's literals, perhaps in brackets as in `\bar{a}`.
    pub fn argument(&mut self) -> Result<(Literal, Span), Diagnostic> {
        let mut prefix = self.prefix();
        let mut opens = Vec::new();
        while matches!(self.token, Token::Open(_)) {
            opens.push(self.index);
            self.take();
            prefix.negates ^= self.prefix().negates;
        }
        let not_literal =
            |parser: &Self| parser.error("Only a name, with or without !, can stand here.".into());
        let leaf = match self.token {
            Token::Name if self.tokens.at(self.index + 1) != Token::Open(')') => self.variable()?,
            // A call takes only literals, so here a constant is a variable that is held true.
            Token::Constant(value) => {
                let span = self.take();
                self.count_leaf(span.clone())?;
                Expr { node: Node::Var(self.variables.truth()), negated: !value, span }
            }
            _ => return Err(not_literal(self)),
        };
        for open in opens.into_iter().rev() {
            if self.token.is_binary() {
                return Err(not_literal(self));
            }
            self.take_closing(open)?;
        }
        let operand = self.suffix(leaf, prefix);
        operand.literal().map(|literal| (literal, operand.span)).ok_or_else(|| not_literal(self))
    }

    fn prefix(&mut self) -> Prefix {
        let start = self.span.start;
        Prefix { start, negates: self.negations(Token::Not) }
    }

    /// Takes any primes after an operand, and applies them along with its prefix.
    fn suffix(&mut self, operand: Expr, prefix: Prefix) -> Expr {
        let negates = prefix.negates != self.negations(Token::Prime);
        Expr { span: prefix.start..self.end, ..operand.negated_if(negates) }
    }

    /// Takes a row of `sign`, and returns whether it was odd.
    fn negations(&mut self, sign: Token) -> bool {
        let mut is_odd = false;
        while self.token == sign {
            let span = self.take();
            self.spelling.not.get_or_insert(span);
            is_odd = !is_odd;
        }
        is_odd
    }

    /// A name, a call or a constant.
    fn leaf(&mut self) -> Result<Expr, Diagnostic> {
        match self.token {
            Token::Name if self.tokens.at(self.index + 1) == Token::Open(')') => {
                let span = self.take();
                Ok(Expr { node: self.call(span.clone())?, negated: false, span })
            }
            Token::Name => self.variable(),
            Token::Constant(value) => {
                self.count_leaf(self.span.clone())?;
                Ok(Expr::constant(value, self.take()))
            }
            Token::End | Token::LineBreak => {
                let last = self.text[..self.end].chars().next_back().map_or(0, char::len_utf8);
                let message = "The formula stops here. A name or a bracket must follow.";
                Err(Diagnostic::at(self.text, self.end - last..self.end, message))
            }
            _ => {
                Err(self.error(format!("A name or a bracket is missing before {}.", self.found())))
            }
        }
    }

    fn variable(&mut self) -> Result<Expr, Diagnostic> {
        let span = self.take();
        self.count_leaf(span.clone())?;
        let Literal { var, negated } = self.variables.literal(&self.text[span.clone()]);
        self.spelling.names.push(Occurrence { var, span: span.clone(), is_barred: negated });
        Ok(Expr { node: Node::Var(var), negated, span })
    }

    /// Takes an opening bracket, and any function before it.
    fn open(&mut self, prefix: Prefix) -> Group {
        let mut group = Group { prefix, ..Group::default() };
        if let Token::Function(function) = self.token {
            group.function = Some(function);
            self.take();
        }
        group.open = self.index;
        self.take();
        group
    }

    /// Takes the closing bracket, and makes one operand of the group.
    fn close(&mut self, group: Group) -> Result<Expr, Diagnostic> {
        self.take_closing(group.open)?;
        let prefix = group.prefix;
        let operand = match group.function {
            Some(function) => combine::function(function, group.items, prefix.start..self.end)
                .map_err(|wanted| self.tokens.about(group.open - 1, &format!("takes {wanted}.")))?,
            None => self.list(group)?,
        };
        Ok(self.suffix(operand, prefix))
    }

    /// A list of literals is a clause. Any other list is of constraints, which must all hold.
    fn list(&mut self, group: Group) -> Result<Expr, Diagnostic> {
        let Group { open, mut items, commas, has_formula, .. } = group;
        let span = self.tokens.span(open).start..self.end;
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
            open == 0 && self.token.ends_line() && self.index + 1 >= self.tokens.list.len();
        if is_alone {
            return Err(self.lone_set(span, &commas));
        } else if self.tokens.at(open) == Token::Open(')') {
            self.tuple_commas.extend(commas);
        } else {
            self.spelling
                .set
                .get_or_insert([open, self.index - 1].map(|bracket| self.tokens.span(bracket)));
        }
        Ok(Expr::chain(Connective::Or, items, span))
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
        let open = self.index;
        self.take();
        let value = inside(self)?;
        self.take_closing(open)?;
        Ok(value)
    }

    /// Takes the bracket that closes the one at index `open`.
    fn take_closing(&mut self, open: usize) -> Result<(), Diagnostic> {
        match (self.tokens.at(open), self.token) {
            (Token::Open(wanted), Token::Close(found)) if wanted == found => {
                self.take();
                Ok(())
            }
            (Token::Open(wanted), Token::End | Token::LineBreak | Token::Close(_)) => {
                let message = format!("This bracket is never closed. Add “{wanted}”.");
                Err(Diagnostic::at(self.text, self.tokens.span(open), message))
            }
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
