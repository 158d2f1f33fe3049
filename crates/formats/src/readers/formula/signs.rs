//! Every way to spell an operator or a bracket, and what to say of a sign that is none.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use oit_core::words::quoted;

use super::token::Operator::*;
use super::token::Token;
use crate::text::diagnostic::{Diagnostic, TextEdit, span_of};

/// Letters match in any case. The private-use characters are what Word's Symbol font pastes as.
const SPELLINGS: &[(Token, &str)] = &[
    (Token::Not, r"! ~ ¬ - − – ‐ ‑ ∼ ˜ ￢ ⌐ ！ ～ not .not. &not; \[not]"),
    (Token::Not, "\\neg \\lnot \\sim \\bar \\overline \\widebar \u{f0d8}"),
    (Token::Prime, r"' ’ ′ ´ ^\prime ^{\prime} ^{'}"),
    (Token::Binary(And), r"& && ∧ /\ ⋀ ˄ ＆ and .and. &and; &amp; &amp;&amp; \[and]"),
    (Token::Binary(And), "\\land \\wedge \\& \u{f0d9}"),
    (Token::Binary(And), r"· ⋅ ∙ • * ∗ × . \cdot \times \bullet \ast"),
    (Token::Binary(Or), r"| || ∨ \/ ⋁ ˅ ∣ ｜ or .or. &or; \[or] \| \|\| +"),
    (Token::Binary(Or), "\\lor \\vee \u{f0da}"),
    (Token::Binary(Xor), r"^ ⊕ ⨁ ⊻ xor .xor. \[xor] \oplus \veebar"),
    (Token::Binary(Nand), r"↑ ⊼ \[nand] \uparrow \barwedge"),
    (Token::Binary(Nor), r"↓ ⊽ \[nor] \downarrow \barvee"),
    (Token::Binary(Implies), r"-> => --> ==> −> –> → ⇒ ⟶ ⟹ ➔ ➝ ⊃ −→ =⇒ -&gt; =&gt; &rarr;"),
    (Token::Binary(Implies), r"implies \[implies] \implies \to \rightarrow \longrightarrow"),
    (Token::Binary(Implies), "\\supset \u{f0ae} \u{f0de}"),
    (Token::Binary(ImpliedBy), r"<- <-- <== ← ⇐ ⟵ ⟸ ⊂ \gets \leftarrow \longleftarrow \impliedby"),
    (Token::Binary(Iff), r"<-> <=> <--> <==> <−> ↔ ⇔ ⟷ ⟺ ←→ ⇐⇒ ⧦ ⊙ &harr; &lt;-&gt; iff .eqv."),
    (Token::Binary(Iff), r"\[equivalent] \iff \leftrightarrow \longleftrightarrow \odot"),
    (Token::Binary(Iff), "\u{f0ab} \u{f0db}"),
    (Token::Binary(Iff), r"= ≡ \equiv := ≔ ≜ ≝ \coloneqq \triangleq"),
    (Token::Binary(NotIff), r"↮ ⇎ ≢ <~> .neqv. \not\equiv \nleftrightarrow \not\leftrightarrow"),
    (Token::Binary(Equal), "== ==="),
    (Token::Binary(Unequal), "!= !== ≠ =\u{338} /= ~= =/= \\ne \\neq \\not="),
    (Token::Binary(TightImplies), ">>"),
    (Token::Binary(TightImpliedBy), "<<"),
    (Token::Constant(true), r"⊤ \top"),
    (Token::Constant(false), r"⊥ ⟂ □ ◻ ☐ ∅ \bot \perp \box \square \emptyset \varnothing"),
    (Token::Turnstile, r"⊢ ⊨ ⊧ ├ ╞ |= ∴ \vdash \models \therefore"),
    (Token::Open(')'), "( （"),
    (Token::Close(')'), ") ）"),
    (Token::Open(']'), r"[ \lbrack"),
    (Token::Close(']'), r"] \rbrack"),
    (Token::Open('}'), r"{ \{ \lbrace"),
    (Token::Close('}'), r"} \} \rbrace"),
    (Token::Comma, ", ，"),
    (Token::Semicolon, ";"),
    (Token::Colon, r": \colon"),
    (Token::Question, "?"),
    (Token::LineBreak, r"\\ \newline \cr \item <br>"),
    (Token::Skipped, r#"$ ` ** " “ ” <math> </math> &nbsp; \, \; \: \! \( \) \[ \]"#),
    (Token::Skipped, "\u{ad} \u{200b} \u{200e} \u{200f} \u{2060} \u{2061} \u{2062} \u{feff}"),
    (Token::Skipped, r"\left \right \left. \right. \big \bigl \bigr \bigg \biggl \biggr"),
    (Token::Skipped, r"\quad \qquad \enspace \thinspace \space \hfill \nonumber \notag \hline"),
    (Token::Skipped, r"\displaystyle \textstyle \scriptstyle \rm \it \bf \sf \tt \small \large"),
];

/// The token that `text` opens with, and its length. The longest spelling wins.
pub fn find(text: &str) -> Option<(Token, usize)> {
    type Candidates = Vec<(&'static str, Token)>;
    static BY_FIRST_BYTE: LazyLock<BTreeMap<u8, Candidates>> = LazyLock::new(|| {
        let mut index: BTreeMap<u8, Candidates> = BTreeMap::new();
        for &(token, spellings) in SPELLINGS {
            for spelling in spellings.split(' ') {
                index.entry(spelling.as_bytes()[0]).or_default().push((spelling, token));
            }
        }
        for candidates in index.values_mut() {
            candidates.sort_by_key(|(spelling, _)| std::cmp::Reverse(spelling.len()));
        }
        index
    });
    let candidates = BY_FIRST_BYTE.get(&text.bytes().next()?.to_ascii_lowercase())?;
    let &(spelling, token) = candidates.iter().find(|(spelling, _)| opens_with(text, spelling))?;
    Some((token, spelling.len()))
}

/// A spelling that ends in a letter does not match the start of a longer word.
fn opens_with(text: &str, spelling: &str) -> bool {
    let is_letter = |glyph: char| glyph.is_ascii_alphabetic();
    text.split_at_checked(spelling.len()).is_some_and(|(start, rest)| {
        start.eq_ignore_ascii_case(spelling)
            && !(spelling.ends_with(is_letter) && rest.starts_with(is_letter))
    })
}

/// The error for `rest`, an end of `text` that opens with no token.
pub fn unknown(text: &str, rest: &str) -> Diagnostic {
    let length = match rest.strip_prefix('\\') {
        Some(command) => 1 + command.bytes().take_while(u8::is_ascii_alphabetic).count(),
        None if ["<=", ">=", "<>"].iter().any(|pair| rest.starts_with(pair)) => 2,
        None if rest.starts_with("...") => 3,
        None => rest.chars().next().map_or(0, char::len_utf8),
    };
    let sign = &rest[..length];
    let refusal = |cause: &str| Diagnostic::on(text, sign, format!("{} {cause}", quoted(sign)));
    let either = |[first, second]: [(&str, &str); 2]| {
        let cause =
            format!("may mean “{}” or “{}”. Write {} or {}.", first.0, second.0, first.1, second.1);
        [first, second].into_iter().fold(refusal(&cause), |error, (meaning, spelling)| {
            let edit = TextEdit::new(span_of(text, sign), spelling);
            error.or_read(format!("Read {sign} as “{meaning}”"), vec![edit])
        })
    };
    let bounds_a_number =
        rest[length..].trim_start().starts_with(|glyph: char| glyph.is_ascii_digit());
    match sign {
        "<=" | ">=" | "<" | ">" | "≤" | "≥" | r"\le" | r"\leq" | r"\ge" | r"\geq"
            if bounds_a_number =>
        {
            refusal(
                "makes a linear constraint, which is not read. Count true literals with \
                 atleast(2; a, b, c) or atmost(2; a, b, c).",
            )
        }
        "<=" => either([("is implied by", "<-"), ("is at most", "->")]),
        ">" => either([("implies", "->"), ("is greater than", "& !")]),
        "<>" => either([("if and only if", "<->"), ("differs from", "!=")]),
        "∀" | "∃" | r"\forall" | r"\exists" => {
            refusal("is a quantifier. Only propositional formulas are read.")
        }
        "..." | "…" | "⋯" | r"\dots" | r"\ldots" | r"\cdots" => {
            refusal("leaves something out. Write every part in full.")
        }
        r"\bigwedge" | r"\bigvee" | r"\bigoplus" | r"\sum" | r"\prod" | "∑" | "∏" => {
            refusal("runs over an index. Write every part in full.")
        }
        "∪" | "∩" | r"\cup" | r"\cap" => {
            refusal("joins sets. Write | for “or” and & for “and”.")
        }
        "/" | "%" => refusal("has no meaning here. Start a comment with #."),
        _ => refusal(
            "has no meaning here. A formula has brackets, the operators ! & | ^ -> <->, and names \
             made of letters, digits and _.",
        ),
    }
}
