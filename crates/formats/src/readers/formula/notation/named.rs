//! What `=` means. In `Φ = (a ∨ b) ∧ c` it names the formula, and elsewhere it is "iff".

use std::collections::BTreeMap;
use std::ops::Range;

use crate::readers::formula::call;
use crate::readers::formula::name::Name;
use crate::readers::formula::token::{Operator, Token, Tokens};
use crate::text::diagnostic::{Diagnostic, TextEdit};

const KEYWORDS: [&str; 8] = ["let", "const", "var", "val", "auto", "bool", "boolean", "def"];

/// The start of a line such as `let f(a, b) = …`, as indices of tokens.
struct Head {
    line: Range<usize>,
    name: usize,
    sign: usize,
}

pub fn resolve(tokens: &mut Tokens, warnings: &mut Vec<Diagnostic>) {
    if !tokens.indices().any(|index| is_equals(tokens, index)) {
        return;
    }
    let heads: Vec<Head> =
        tokens.lines().into_iter().filter_map(|line| head(tokens, line)).collect();
    let mut uses: BTreeMap<String, usize> = BTreeMap::new();
    for index in tokens.find_all(|index| tokens.at(index) == Token::Name) {
        *uses.entry(Name::of(tokens.typed(index)).plain).or_default() += 1;
    }
    // A name that is used again stays, as a variable that equals its formula.
    let is_unused = |head: &&Head| {
        head.sign > head.name + 1 || uses[&Name::of(tokens.typed(head.name)).plain] == 1
    };
    let has_titles = heads.iter().filter(is_unused).any(|head| is_title(tokens, head));
    let titles: Vec<&Head> = heads
        .iter()
        .filter(is_unused)
        .filter(|head| is_title(tokens, head) || has_titles && is_clause_title(tokens, head))
        .collect();
    if let Some(first) = titles.first() {
        warnings.push(warning(tokens, first, &titles));
    }
    for head in &titles {
        tokens.skip(head.line.start..=head.sign);
    }
    for head in &heads {
        tokens.skip(head.line.start..head.name);
    }
    tokens.sweep();
    tighten_equations(tokens);
}

fn is_equals(tokens: &Tokens, index: usize) -> bool {
    tokens.at(index) == Token::Binary(Operator::Iff)
        && matches!(
            tokens.typed(index),
            "=" | ":=" | "≔" | "≜" | "≝" | "≡" | r"\equiv" | r"\coloneqq" | r"\triangleq"
        )
}

fn head(tokens: &Tokens, line: Range<usize>) -> Option<Head> {
    let has_keyword = tokens.at(line.start + 1) == Token::Name
        && KEYWORDS.iter().any(|word| word.eq_ignore_ascii_case(tokens.typed(line.start)));
    let name = line.start + usize::from(has_keyword);
    let mut sign = name + 1;
    if tokens.at(sign) == Token::Open(')') && !call::is_known(tokens.typed(name)) {
        let is_parameter = |&index: &usize| matches!(tokens.at(index), Token::Name | Token::Comma);
        sign += 2 + (sign + 1..line.end).take_while(is_parameter).count();
    }
    let is_head = tokens.at(name) == Token::Name
        && !tokens.is_numeral(name)
        && (sign == name + 1 || tokens.before(sign) == Token::Close(')'))
        && is_equals(tokens, sign)
        && sign + 1 < line.end;
    is_head.then_some(Head { line, name, sign })
}

/// `a = b`, `p ≡ q ∧ r` and `a = b & b = c` are constraints, unless a Greek letter opens them.
fn is_title(tokens: &Tokens, head: &Head) -> bool {
    let mut body = head.sign + 1..head.line.end;
    let is_greek = |index: usize| {
        tokens.at(index) == Token::Name
            && Name::of(tokens.typed(index)).plain.starts_with(|glyph| ('Α'..='ω').contains(&glyph))
    };
    let is_plainly_named =
        head.sign > head.line.start + 1 || is_greek(head.name) && !body.clone().any(is_greek);
    match tokens.typed(head.sign) {
        _ if is_plainly_named => true,
        "≡" | r"\equiv" => false,
        "=" => {
            let is_literal = |index| matches!(tokens.at(index), Token::Not | Token::Prime);
            let is_compound = body.clone().filter(|&index| !is_literal(index)).count() > 1;
            let is_bracketed = matches!(tokens.at(body.start), Token::Open(_));
            is_compound && (is_bracketed || !body.any(|index| tokens.typed(index) == "="))
        }
        _ => true,
    }
}

/// Among other named lines, `C2 = ¬a` is one more.
fn is_clause_title(tokens: &Tokens, head: &Head) -> bool {
    let last = tokens.typed(head.line.end - 1);
    let is_value = ["0", "1", "true", "false"].iter().any(|word| word.eq_ignore_ascii_case(last));
    tokens.typed(head.sign) == "=" && !is_value
}

fn warning(tokens: &Tokens, first: &Head, titles: &[&Head]) -> Diagnostic {
    let as_variable = |head: &&Head| {
        let span = tokens.span(head.line.start).start..tokens.span(head.sign).end;
        TextEdit::new(span, format!("{} <->", tokens.typed(head.name)))
    };
    let is_plain = titles.len() == 1 && tokens.lines().len() == 1;
    if is_plain {
        return tokens.about(first.name, "is taken as the formula's name, not as a variable.");
    }
    tokens
        .about(
            first.name,
            "is taken as the name of a formula that must hold. Write <-> to define a variable.",
        )
        .or_read("Read it as a variable", titles.iter().map(as_variable).collect())
}

/// One `=` has all the line on its two sides. Several, as in `a = b & b = c`, each bind tightly.
fn tighten_equations(tokens: &mut Tokens) {
    for line in tokens.lines() {
        let mut groups = vec![Vec::new()];
        let mut crowded = Vec::new();
        for index in line {
            match tokens.at(index) {
                Token::Open(_) => groups.push(Vec::new()),
                Token::Close(_) => crowded.extend(groups.pop().filter(|signs| signs.len() > 1)),
                Token::Binary(_) if tokens.typed(index) == "=" => {
                    if let Some(signs) = groups.last_mut() {
                        signs.push(index);
                    }
                }
                _ => {}
            }
        }
        crowded.extend(groups.into_iter().filter(|signs| signs.len() > 1));
        for index in crowded.into_iter().flatten() {
            tokens.set(index, Token::Binary(Operator::Equal));
        }
    }
}
