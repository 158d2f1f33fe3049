//! What LaTeX's own signs mean: `&` aligns, `~` is a space, and braces may hold an operator.

use crate::readers::formula::token::{Token, Tokens};
use crate::text::diagnostic::Diagnostic;

pub fn resolve(tokens: &mut Tokens, warnings: &mut Vec<Diagnostic>) {
    let has_environment = tokens.text.contains(r"\begin{");
    let has_command = tokens.indices().any(|index| {
        let command = tokens.typed(index).strip_prefix('\\');
        command.is_some_and(|word| word.starts_with(char::is_alphabetic))
    });
    if has_environment || has_command {
        drop_idle_braces(tokens);
        drop_alignment(tokens, has_environment);
        drop_ties(tokens, warnings);
    }
}

/// As in `={}` and `{\Rightarrow}`. In a set, `{}` is the empty clause.
fn drop_idle_braces(tokens: &mut Tokens) {
    for open in tokens.find_all(|index| tokens.typed(index) == "{") {
        let inside = tokens.at(open + 1);
        let is_member = matches!(tokens.before(open), Token::Comma | Token::Open(_))
            && matches!(tokens.at(open + 2), Token::Comma | Token::Close(_));
        if inside == Token::Close('}') && !is_member {
            tokens.skip([open, open + 1]);
        } else if (inside.is_binary() || inside == Token::Not) && tokens.typed(open + 2) == "}" {
            tokens.skip([open, open + 2]);
        }
    }
    tokens.sweep();
}

/// Outside an environment, an `&` is dropped only where it cannot be "and".
fn drop_alignment(tokens: &mut Tokens, has_environment: bool) {
    let has_columns =
        has_environment && [r"\lor", r"\vee"].iter().any(|or| tokens.text.contains(or));
    for index in tokens.find_all(|index| matches!(tokens.typed(index), "&" | "&&")) {
        let (mut before, mut after) = (tokens.before(index), tokens.at(index + 1));
        if !has_environment && before == Token::LineBreak && index > 0 {
            before = tokens.before(index - 1);
        }
        if !has_environment && after == Token::LineBreak {
            after = tokens.at(index + 2);
        }
        if !has_environment && after == Token::End {
            continue;
        } else if !before.ends_operand() || !after.starts_operand() {
            tokens.skip([index]);
        } else if has_columns {
            tokens.set(index, Token::Comma);
        }
    }
    tokens.sweep();
}

/// One `~` that cannot well be "not" shows that all of them are spaces.
fn drop_ties(tokens: &mut Tokens, warnings: &mut Vec<Diagnostic>) {
    let ties = tokens.find_all(|index| tokens.typed(index) == "~");
    let Some(&first) = ties.first() else { return };
    let is_space = |&index: &usize| {
        let follows_not = tokens.before(index) == Token::Not && tokens.typed(index - 1) != "~";
        follows_not || !tokens.at(index + 1).starts_operand() || tokens.before(index).ends_operand()
    };
    if ties.iter().any(is_space) {
        let warning = tokens.about(first, r"is read as LaTeX's space. Write \neg for “not”.");
        warnings.push(warning.affecting_answer());
        tokens.skip(ties);
        tokens.sweep();
    } else {
        let warning = tokens.about(first, "is read as “not”. If it is LaTeX's space, remove it.");
        warnings.push(warning.or_read("Read ~ as a space", tokens.replacing(&ties, " ")));
    }
}
