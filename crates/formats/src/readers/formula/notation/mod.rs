//! One pass over the tokens for each notation, after which the parser needs to know none of them.
//!
//! A pass that chooses between two readings, or reads otherwise than the first release did, says so.

mod constants;
mod engineers;
mod lines;
mod lookalikes;
mod markup;
mod named;
mod words;

use std::collections::BTreeSet;

use super::name::Name;
use super::token::{Token, Tokens};
use crate::text::diagnostic::Diagnostic;

/// What the passes found out about the names.
pub struct Names {
    /// The names in `vars(…)`, which are variables whatever else they look like.
    pub declared: BTreeSet<String>,
    /// Whether these are lists of integers, in which 1 stands for `x1`.
    pub are_numbered: bool,
}

pub fn resolve(tokens: &mut Tokens, warnings: &mut Vec<Diagnostic>) -> Result<Names, Diagnostic> {
    markup::resolve(tokens, warnings);
    lines::drop_labels(tokens, warnings);
    words::resolve(tokens, warnings);
    lines::join(tokens);
    lookalikes::turnstile(tokens, warnings)?;
    lookalikes::bullets(tokens, warnings);
    lines::split_at_commas(tokens, warnings);
    named::resolve(tokens, warnings);
    lookalikes::caret(tokens, warnings);
    let declared = declared(tokens);
    let are_numbered = constants::resolve(tokens, &declared, warnings);
    engineers::resolve(tokens, &declared, warnings)?;
    Ok(Names { declared, are_numbered })
}

fn declared(tokens: &Tokens) -> BTreeSet<String> {
    let mut declared = BTreeSet::new();
    let mut is_inside = false;
    for index in tokens.indices() {
        match tokens.at(index) {
            Token::Open(_) => {
                is_inside = index > 0 && tokens.typed(index - 1).eq_ignore_ascii_case("vars");
            }
            Token::Close(_) => is_inside = false,
            Token::Name if is_inside => _ = declared.insert(Name::of(tokens.typed(index)).plain),
            _ => {}
        }
    }
    declared
}
