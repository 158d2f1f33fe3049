//! Signs that have a meaning here, but that people also type for something else.

use oit_core::words::quoted;

use crate::readers::formula::token::{Operator, Token, Tokens};
use crate::text::diagnostic::{Diagnostic, Span, TextEdit};

/// A turnstile makes a claim about formulas, and is refused. `|-` can also be "or not".
pub fn turnstile(tokens: &Tokens, warnings: &mut Vec<Diagnostic>) -> Result<(), Diagnostic> {
    const ADVICE: &str = "The premises entail the conclusion just if they cannot hold along with \
                          its negation, so write “premises & !(conclusion)”.";
    let offer = |span: Span, last: usize, cause: &str| {
        let message = format!("{} {cause} {ADVICE}", quoted(&tokens.text[span.clone()]));
        let mut last = tokens.line_end(last) - 1;
        last -= usize::from(tokens.at(last) == Token::Semicolon);
        let end = tokens.span(last).end;
        let edits = vec![TextEdit::new(span.clone(), "\n!("), TextEdit::new(end..end, " )")];
        Diagnostic::at(tokens.text, span, message).or_read("Look for a counterexample", edits)
    };
    let refusal = |span, last| offer(span, last, "is a turnstile, which is no part of a formula.");
    if let Some(index) = tokens.indices().find(|&index| tokens.at(index) == Token::Turnstile) {
        return Err(refusal(tokens.span(index), index));
    }
    let is_minus = |index: usize| matches!(tokens.typed(index), "-" | "−" | "–");
    let pairs = tokens.find_all(|index| {
        tokens.at(index) == Token::Binary(Operator::Or)
            && tokens.typed(index) == "|"
            && is_minus(index + 1)
            && tokens.touches_next(index)
    });
    // A sequent has one turnstile, and those who write "a|-b" for a clause use "-" elsewhere too.
    let [bar] = pairs[..] else { return Ok(()) };
    let has_other_minus = tokens.indices().any(|index| index != bar + 1 && is_minus(index));
    if tokens.touches_next(bar + 1) && (has_other_minus || tokens.is_numeral(bar + 2)) {
        return Ok(());
    }
    let span = tokens.span(bar).start..tokens.span(bar + 1).end;
    let mut depth = 0;
    let lists_premises = (0..bar).any(|index| {
        depth += i32::from(matches!(tokens.at(index), Token::Open(_)));
        depth -= i32::from(matches!(tokens.at(index), Token::Close(_)));
        depth == 0 && tokens.at(index) == Token::Comma
    });
    if bar == 0 || lists_premises {
        return Err(refusal(span, bar));
    }
    warnings.push(offer(span, bar, "is read as “or not”, not as a turnstile."));
    Ok(())
}

/// A line that opens with `- ` is negated, but may be an item of a Markdown list.
pub fn bullets(tokens: &Tokens, warnings: &mut Vec<Diagnostic>) {
    let dashes = tokens.find_all(|index| {
        tokens.before(index) == Token::LineBreak
            && matches!(tokens.typed(index), "-" | "–" | "−")
            && tokens.text[tokens.span(index).end..].starts_with(char::is_whitespace)
    });
    if let Some(&first) = dashes.first() {
        let warning = tokens.about(first, "is read as “not”. If it is a list's bullet, remove it.");
        warnings.push(warning.or_read("Read it as a bullet", tokens.replacing(&dashes, "")));
    }
}

/// `^` is "xor", but a text with no other sign for "and" may use it for `∧`.
pub fn caret(tokens: &Tokens, warnings: &mut Vec<Diagnostic>) {
    let carets = tokens.find_all(|index| {
        tokens.at(index) == Token::Binary(Operator::Xor) && tokens.typed(index) == "^"
    });
    let has_and = || tokens.indices().any(|index| tokens.at(index) == Token::Binary(Operator::And));
    let is_logicians = || {
        tokens.indices().any(|index| {
            tokens.at(index).is_binary() && matches!(tokens.typed(index), "v" | "V" | "⊕")
        })
    };
    if let Some(&first) = carets.first()
        && (!has_and() || is_logicians())
    {
        let warning = tokens.about(first, "is read as “xor”. Write & for “and”.");
        warnings.push(warning.or_read("Read ^ as “and”", tokens.replacing(&carets, "&")));
    }
}
