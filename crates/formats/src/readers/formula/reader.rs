//! From formula text to clauses: split into tokens, resolve the notation, parse, and lower.

use oit_core::Formula;

use super::lower::Lowering;
use super::parser::Parser;
use super::typeset::Typesetter;
use super::variables::Variables;
use super::{doubts, lexer, notation};
use crate::readers::source::Source;
use crate::text::diagnostic::Diagnostic;

/// Reads formula text in any notation. Variables are numbered in order of first use.
pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<(Formula, Source), Diagnostic> {
    let mut tokens = lexer::tokenise(text, warnings)?;
    let names = notation::resolve(&mut tokens, warnings)?;
    let mut parser = Parser::new(&tokens, Variables::new(names.are_numbered));
    let mut lowering = Lowering::default();
    let mut typesetter = Typesetter::default();
    while let Some(line) = parser.line()? {
        typesetter.line(&line);
        lowering.constraints(line, &mut parser)?;
    }
    warnings.extend(doubts::find(&parser, &names.declared));
    let (formula, source) = lowering.finish(parser, warnings);
    Ok((formula, Source { typeset: typesetter.finish(), ..source }))
}
