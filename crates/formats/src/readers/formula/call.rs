//! The clauses that are written as calls, such as `nae(a, b, c)` and `leq(5; a, b, c)`.

use oit_core::families::{Arguments, Form};
use oit_core::words::quoted;
use oit_core::{Clause, ClauseKind, Literal};

use super::expr::Node;
use super::parser::Parser;
use super::token::Token;
use crate::text::diagnostic::{Diagnostic, Span};

/// Declares variables, and asks nothing.
static VARS: Form = Form::new("vars", "", "vars(a, b)");

/// What stands between a call's brackets.
#[derive(Default)]
struct Inside<'a> {
    numbers: Vec<&'a str>,
    literals: Vec<Literal>,
    spans: Vec<Span>,
    /// How many literals come before a semicolon among them.
    split: Option<usize>,
}

impl<'a> Parser<'a> {
    /// Reads the brackets that follow the name at `name`.
    pub fn call(&mut self, name: Span) -> Result<Node, Diagnostic> {
        let typed = &self.text[name.clone()];
        let form = find(typed).ok_or_else(|| unknown(self.text, typed))?;
        let Inside { numbers, literals, spans, split } = self.bracketed(|parser| {
            let numbers = parser.numbers(form)?;
            Ok(Inside { numbers, ..parser.literals(form)? })
        })?;
        let whole = name.start..self.end;
        if form.name == VARS.name {
            self.spelling.declarations.push(whole);
            return Ok(Node::Declaration);
        }
        let arguments =
            Arguments { name: form.name, numbers: &numbers, arity: literals.len(), split };
        match ClauseKind::read(&arguments) {
            Ok(kind) => Ok(Node::Call(Clause { kind, literals }, spans)),
            Err(cause) => {
                Err(Diagnostic::at(self.text, whole, format!("{cause}, as in {}.", form.example)))
            }
        }
    }

    /// The numbers, and the semicolon after them.
    fn numbers(&mut self, form: &Form) -> Result<Vec<&'a str>, Diagnostic> {
        let mut numbers = Vec::new();
        while numbers.len() < form.most_numbers {
            if self.token != Token::Name {
                return Err(self.misfit(form));
            }
            numbers.push(&self.text[self.take()]);
            match self.token {
                Token::Semicolon => {
                    self.take();
                    break;
                }
                Token::Comma if numbers.len() < form.most_numbers => self.take(),
                _ => return Err(self.misfit(form)),
            };
        }
        Ok(numbers)
    }

    fn literals(&mut self, form: &Form) -> Result<Inside<'a>, Diagnostic> {
        let mut inside = Inside::default();
        while !matches!(self.token, Token::Close(_) | Token::End) {
            let (literal, span) = self.argument()?;
            inside.literals.push(literal);
            inside.spans.push(span);
            match self.token {
                Token::Semicolon if inside.split.is_none() && form.split.is_some() => {
                    inside.split = Some(inside.literals.len());
                }
                Token::Comma => {}
                Token::Close(_) | Token::End => break,
                _ => return Err(self.misfit(form)),
            }
            self.take();
        }
        Ok(inside)
    }

    fn misfit(&self, form: &Form) -> Diagnostic {
        self.error(format!("This does not fit the form {}.", form.example))
    }
}

/// Whether `typed` names a call, in any letter case.
pub fn is_known(typed: &str) -> bool {
    find(typed).is_some()
}

fn find(typed: &str) -> Option<&'static Form> {
    forms().find(|form| form.name.eq_ignore_ascii_case(typed))
}

/// A plain clause is written with "or", and never as a call.
fn forms() -> impl Iterator<Item = &'static Form> {
    ClauseKind::forms().filter(|form| form.name != ClauseKind::SAT.call().form.name).chain([&VARS])
}

fn unknown(text: &str, typed: &str) -> Diagnostic {
    let known = forms().map(|form| form.name).collect::<Vec<_>>().join(", ");
    let advice = format!("Put an operator before the bracket, or use one of {known}.");
    Diagnostic::on(text, typed, format!("{} is no kind of clause. {advice}", quoted(typed)))
}
