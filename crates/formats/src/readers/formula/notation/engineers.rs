//! Boolean algebra as engineers write it: `AB' + C(A + D)`, where "and" has no sign.

use std::collections::{BTreeMap, BTreeSet};

use crate::readers::formula::call;
use crate::readers::formula::name::{self, Name};
use crate::readers::formula::token::{Lexeme, Operator, Token, Tokens};
use crate::text::diagnostic::{Diagnostic, TextEdit, span_of};

const AND: Token = Token::Binary(Operator::And);

pub fn resolve(
    tokens: &mut Tokens,
    declared: &BTreeSet<String>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<(), Diagnostic> {
    let has = |signs: &[&str]| {
        tokens
            .indices()
            .any(|index| tokens.at(index).is_binary() && signs.contains(&tokens.typed(index)))
    };
    let has_sums = has(&["+"]);
    let has_algebra = has_sums || has(&["·", "⋅", "∙", "•", "*", "∗", "×", ".", r"\cdot"]);
    let primes = tokens.find_all(|index| tokens.at(index) == Token::Prime);
    if !has_algebra {
        refuse_doubtful_primes(tokens, &primes)?;
    }
    if has_sums {
        refuse_arithmetic(tokens)?;
        split_at_dots(tokens);
    }
    let is_algebra = has_algebra || !primes.is_empty();
    if is_algebra {
        split_products(tokens, declared, warnings);
    }
    let gaps = tokens.find_all(|index| is_product(tokens, index, is_algebra));
    if let Some(&first) = gaps.iter().find(|&&index| tokens.at(index) == Token::Open(')'))
        && !is_algebra
    {
        let warning = tokens.about(first, "has no operator before it, which is read as “and”.");
        warnings.push(warning.affecting_answer());
    }
    tokens.insert_before(&gaps, AND);
    Ok(())
}

/// Whether an unwritten "and" comes before this token.
fn is_product(tokens: &Tokens, index: usize, is_algebra: bool) -> bool {
    let (before, token) = (tokens.before(index), tokens.at(index));
    match (before, token) {
        (Token::Close(_), Token::Open(_)) => true,
        _ if !is_algebra || !before.ends_operand() || !token.starts_operand() => false,
        // "a - b" is no product, and nor are the words of a title.
        (_, Token::Not) => !matches!(tokens.typed(index), "-" | "−" | "–"),
        (Token::Name, Token::Open(_)) => !call::is_known(tokens.typed(index - 1)),
        (Token::Name, Token::Name) => {
            name::is_one_letter(tokens.typed(index - 1)) && name::is_one_letter(tokens.typed(index))
        }
        _ => true,
    }
}

/// Among a logician's signs, `x'` is as likely to be a second variable.
fn refuse_doubtful_primes(tokens: &Tokens, primes: &[usize]) -> Result<(), Diagnostic> {
    let is_logicians = |index: usize| {
        let typed = tokens.typed(index);
        tokens.at(index) == Token::Not
            || tokens.at(index).is_binary()
                && !typed.starts_with(char::is_alphabetic)
                && !matches!(typed, "⊕" | r"\oplus" | "=")
    };
    let follow_names = primes.iter().all(|&index| !matches!(tokens.before(index), Token::Close(_)));
    let Some(&first) = primes.first() else { return Ok(()) };
    if !follow_names || !tokens.indices().any(is_logicians) {
        return Ok(());
    }
    let mut negations = tokens.replacing(primes, "");
    let mut name_start = 0;
    for &prime in primes {
        if tokens.before(prime) != Token::Prime {
            name_start = tokens.span(prime - 1).start;
        }
        negations.push(TextEdit::new(name_start..name_start, "¬"));
    }
    Err(tokens
        .about(first, "may mean “not”, or make another name. Write !x, or a name such as x_prime.")
        .or_read("Read it as “not”", negations)
        .or_read("Read it as part of the name", tokens.replacing(primes, "_prime")))
}

/// `a + b + c = 1` may count, and `2x + y` surely does.
fn refuse_arithmetic(tokens: &Tokens) -> Result<(), Diagnostic> {
    let is_number = |index: usize| {
        tokens.typed(index).starts_with(|glyph: char| glyph.is_ascii_digit())
            && (tokens.at(index) == Token::Name
                && tokens.typed(index).contains(char::is_alphabetic)
                && !tokens.typed(index).starts_with('0')
                || tokens.at(index + 1).ends_line()
                    && index > 0
                    && matches!(tokens.typed(index - 1), "=" | "==")
                    && tokens.typed(index) != "0"
                    && follows_plain_sum(tokens, index - 1))
    };
    match tokens.indices().find(|&index| is_number(index)) {
        Some(index) => Err(tokens.about(
            index,
            "may make “+” a sum of numbers. Write exactly(1; a, b, c) to count, or | for “or”.",
        )),
        None => Ok(()),
    }
}

fn follows_plain_sum(tokens: &Tokens, sign: usize) -> bool {
    let mut line = (0..sign).rev().take_while(|&index| !tokens.at(index).ends_line());
    line.clone().any(|index| tokens.typed(index) == "+")
        && line.all(|index| tokens.at(index) == Token::Name || tokens.typed(index) == "+")
}

/// Beside `+`, the dot in `sel.a` is "and".
fn split_at_dots(tokens: &mut Tokens) {
    let text = tokens.text;
    for lexeme in std::mem::take(&mut tokens.list) {
        if lexeme.token != Token::Name {
            tokens.list.push(lexeme);
            continue;
        }
        for part in text[lexeme.span.clone()].split('.') {
            let span = span_of(text, part);
            if span.start > lexeme.span.start {
                tokens.list.push(Lexeme { token: AND, span: span.start - 1..span.start });
            }
            let token = match part {
                "0" | "1" if span != lexeme.span => Token::Constant(part == "1"),
                _ => Token::Name,
            };
            tokens.list.push(Lexeme { token, span });
        }
    }
}

/// Splits `AB` and `x1x2` into their letters, and leaves `rain` and `Cin` whole.
fn split_products(
    tokens: &mut Tokens,
    declared: &BTreeSet<String>,
    warnings: &mut Vec<Diagnostic>,
) {
    let products = products(tokens, declared);
    let is_product = |lexeme: &Lexeme| {
        lexeme.token == Token::Name && products.contains(&tokens.text[lexeme.span.clone()])
    };
    let Some(first) = tokens.list.iter().position(is_product) else { return };
    let names: Vec<&str> = products.iter().copied().collect();
    let end = tokens.text.len();
    let declaration = TextEdit::new(end..end, format!("\nvars({})", names.join(", ")));
    let advice = format!(
        "is read as a product of letters. For one name, add vars({}).",
        tokens.typed(first)
    );
    warnings.push(tokens.about(first, &advice).or_read("Read it as one name", vec![declaration]));

    let text = tokens.text;
    for lexeme in std::mem::take(&mut tokens.list) {
        let typed = &text[lexeme.span.clone()];
        if lexeme.token != Token::Name || !products.contains(typed) {
            tokens.list.push(lexeme);
            continue;
        }
        for factor in name::factors(typed).unwrap_or_default() {
            tokens.list.push(Lexeme { token: Token::Name, span: span_of(text, factor) });
        }
    }
}

/// A word is a product if its letters are in order, or if each stands elsewhere too. One word that
/// is neither, such as `out`, shows that the others in its letter case, such as `in`, are names.
fn products<'a>(tokens: &Tokens<'a>, declared: &BTreeSet<String>) -> BTreeSet<&'a str> {
    let words: BTreeSet<&str> = (tokens.indices())
        .filter(|&index| tokens.at(index) == Token::Name && !call::is_known(tokens.typed(index)))
        .map(|index| tokens.typed(index))
        .filter(|typed| !declared.contains(&Name::of(typed).plain))
        .collect();
    let spelt: Vec<(&str, Vec<String>)> =
        words.into_iter().filter_map(|word| Some((word, name::plain_factors(word)?))).collect();
    let mut uses: BTreeMap<&str, usize> = BTreeMap::new();
    for letter in spelt.iter().flat_map(|(_, letters)| letters) {
        *uses.entry(letter).or_default() += 1;
    }
    let writes_and = tokens.indices().any(|index| tokens.at(index) == AND);
    let is_likely = |letters: &[String]| {
        let is_distinct = letters.iter().collect::<BTreeSet<_>>().len() == letters.len();
        let is_indexed = letters.iter().all(|letter| letter.chars().count() > 1);
        let is_shared = letters.iter().all(|letter| uses[&letter[..]] > 1);
        is_indexed
            || !writes_and && letters.is_sorted()
            || is_shared && (is_distinct || letters.len() == 2)
    };
    let mut products = BTreeSet::new();
    for is_in_case in [char::is_lowercase, char::is_uppercase] {
        let candidates = spelt.iter().filter(|(_, letters)| {
            letters.len() > 1 && letters.iter().all(|letter| letter.starts_with(is_in_case))
        });
        if candidates.clone().all(|(_, letters)| is_likely(letters)) {
            products.extend(candidates.map(|&(word, _)| word));
        }
    }
    products
}
