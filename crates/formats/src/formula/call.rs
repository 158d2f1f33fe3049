//! The clauses that are written as calls, such as `nae(a, b, c)` and `leq(5; a, b, c)`.

use oit_core::families::{Arguments, Form};
use oit_core::{Clause, ClauseKind};

use super::lexer::Token;
use super::parser::{Node, Parser};
use crate::diagnostic::quoted;
use crate::{Diagnostic, Span};

/// Declares variables, and asks nothing.
static VARS: Form = Form::new("vars", "", "vars(a, b)");

/// A plain clause is written with "or", and never as a call.
fn forms() -> impl Iterator<Item = &'static Form> {
    ClauseKind::forms().filter(|form| form.name != ClauseKind::SAT.call().form.name).chain([&VARS])
}

impl Parser<'_> {
    /// Reads the brackets that follow the name at `name_span`.
    pub fn call(&mut self, name_span: Span) -> Result<Node, Diagnostic> {
        let (text, typed) = (self.text, &self.text[name_span.clone()]);
        let Some(&Form { name, most_numbers: numbers, example, split: has_split, .. }) =
            forms().find(|form| form.name.eq_ignore_ascii_case(typed))
        else {
            let known = forms().map(|form| form.name).collect::<Vec<_>>().join(", ");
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
                    Token::Semicolon if split.is_none() && has_split.is_some() => {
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
        if name == VARS.name {
            self.spelling.declarations.push(whole);
            return Ok(Node::Declaration);
        }
        let kind =
            ClauseKind::read(&Arguments { name, numbers: &words, arity: literals.len(), split });
        let kind = kind
            .map_err(|cause| Diagnostic::at(text, whole, format!("{cause}, as in {example}.")))?;
        Ok(Node::Call(Clause { kind, literals }, spans))
    }
}
