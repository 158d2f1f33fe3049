//! Any text as ASCII that LaTeX prints as it stands.

use oit_core::unicode::Form;

const GREEK: [(&str, &str); 2] = [
    (
        "αβγδεζηθικλμνξπρστυφχψω",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau \
         upsilon varphi chi psi omega",
    ),
    ("ΓΔΘΛΞΠΣΥΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"),
];
const LETTERS: (&str, &str) = ("ßłŁøØæÆœŒıȷ§", "ss l L o O ae AE oe OE i j S");
/// These need the T1 encoding.
const RARER_LETTERS: (&str, &str) = ("ðÐþÞđĐŋŊ", "dh DH th TH dj DJ ng NG");
const ACCENTS: (&str, &str) = (
    "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}\u{323}\u{326}\u{327}\u{328}\u{331}",
    "` ' ^ ~ = u . \" r H v d textcommabelow c k b",
);
const SYMBOLS: (&str, &str) = (
    "¬●○·×−∅∞→←↔±≤≥≠∨∧⊕≈∗<>|\\~^",
    r"\neg \bullet \circ \cdot \times - \emptyset \infty \to \gets \leftrightarrow \pm \le \ge \ne \lor \land \oplus \approx * < > | \backslash \sim \wedge",
);

/// Goes in a document's preamble, so that XeLaTeX and LuaLaTeX have a font for other scripts.
pub const WIDE_FONT: &str = r"\ifdefined\Umathcode
\usepackage{fontspec}
\IfFontExistsTF{DejaVu Sans}{\newfontfamily\oitalphabets{DejaVu Sans}}{}
\IfFontExistsTF{Noto Sans CJK JP}{\newfontfamily\oitideographs{Noto Sans CJK JP}}{}
\fi";

/// A letter of another script is itself under XeLaTeX and LuaLaTeX, if the font has it. Otherwise it
/// is its code point, in the room of one letter.
pub fn escaped(text: &str) -> String {
    text.chars().map(spell).collect()
}

/// Whether [`escaped`] text would gain from [`WIDE_FONT`].
pub fn needs_wide_font(latex: &str) -> bool {
    latex.contains(r"\Umathcode")
}

fn spell(glyph: char) -> String {
    if let Some(symbol) = look_up(SYMBOLS, glyph) {
        return format!("${{{symbol}}}$");
    }
    if let Some(name) = GREEK.into_iter().find_map(|names| look_up(names, glyph)) {
        return format!("${{\\{name}}}$");
    }
    for (script, digits) in [('^', "⁰¹²³⁴⁵⁶⁷⁸⁹"), ('_', "₀₁₂₃₄₅₆₇₈₉")]
    {
        if let Some(digit) = digits.chars().position(|digit| digit == glyph) {
            return format!("${{}}{script}{digit}$");
        }
    }
    match glyph {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{glyph}"),
        // After a line break or an item, a bare bracket would open an argument.
        '[' | ']' => format!("{{{glyph}}}"),
        '…' => r"\ldots{}".into(),
        '“' => "``".into(),
        '”' | '"' => "''".into(),
        '‘' => "`".into(),
        '’' => "'".into(),
        '–' => "--".into(),
        '—' => "---".into(),
        ' '..='~' => glyph.into(),
        _ if glyph.is_whitespace() || glyph.is_control() => " ".into(),
        _ => latin(glyph).unwrap_or_else(|| foreign(glyph)),
    }
}

fn latin(glyph: char) -> Option<String> {
    let parts: Vec<char> = Form::Nfd.of(&glyph.to_string()).chars().collect();
    let (&base, marks) = parts.split_first()?;
    let mut letter = match look_up(LETTERS, base).or(look_up(RARER_LETTERS, base)) {
        Some(name) => format!("\\{name}"),
        None => base.is_ascii_alphabetic().then(|| base.to_string())?,
    };
    for &mark in marks {
        letter = format!("\\{}{{{letter}}}", look_up(ACCENTS, mark)?);
    }
    let is_rare = look_up(RARER_LETTERS, base).is_some() || marks.contains(&'\u{328}');
    let encoding =
        if is_rare { r"\ifdefined\Umathchar\else\fontencoding{T1}\selectfont\fi" } else { "" };
    Some(format!("{{{encoding}{letter}}}"))
}

fn foreign(glyph: char) -> String {
    let code = format!("{:04X}", u32::from(glyph));
    let (high, low) = code.split_at(code.len() - 2);
    let font = if glyph < '\u{2e80}' { "oitalphabets" } else { "oitideographs" };
    let stand_in = format!(r"\resizebox{{0.55em}}{{!}}{{\vbox{{\hbox{{{high}}}\hbox{{{low}}}}}}}");
    format!(
        r#"{{\csname {font}\endcsname\ifnum\ifdefined\Umathcode\iffontchar\font"{code} 1\else0\fi\else0\fi=1 \char"{code}\else{stand_in}\fi}}"#
    )
}

/// The name in the same place as `glyph`.
fn look_up((glyphs, names): (&str, &'static str), glyph: char) -> Option<&'static str> {
    names.split(' ').nth(glyphs.chars().position(|other| other == glyph)?)
}

/// What a note's formula may use. Any other command could read files or redefine things.
const MATHS: &str = r"alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau
    upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega neg lnot lor land vee wedge
    bigvee bigwedge oplus to rightarrow leftarrow Rightarrow Leftarrow leftrightarrow Leftrightarrow iff implies mapsto
    le leq ge geq ne neq equiv approx sim ll gg in notin subset subseteq cup cap setminus emptyset forall exists top bot
    models vdash mid cdot cdots ldots dots times pm ast star circ infty sum prod min max log ln exp lim det bmod ell prime
    frac binom sqrt bar overline hat tilde vec lfloor rfloor lceil rceil langle rangle left right quad qquad text
    mathrm mathbf mathit mathsf mathcal mathbb operatorname { } , ; ! |";

/// A formula as it stands if it is plain mathematics, and otherwise its source as text.
pub fn maths(source: &str) -> String {
    let is_known = |after: &str| {
        let length =
            after.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(after.len());
        after
            .get(..length.max(1))
            .is_some_and(|name| MATHS.split_whitespace().any(|known| known == name))
    };
    let mut depth = Some(0u32);
    for brace in source.replace(r"\{", "").replace(r"\}", "").chars() {
        match brace {
            '{' => depth = depth.map(|depth| depth + 1),
            '}' => depth = depth.and_then(|depth| depth.checked_sub(1)),
            _ => {}
        }
    }
    let is_plain = !source.contains(['$', '%', '#', '&'])
        && !source.contains("^^")
        && source.split('\\').skip(1).all(is_known);
    if !is_plain || depth != Some(0) {
        return escaped(&format!("${source}$"));
    }
    let spelt = |glyph: char| {
        if glyph == ' ' || glyph.is_ascii_graphic() {
            glyph.into()
        } else {
            format!(r"\mbox{{{}}}", spell(glyph))
        }
    };
    format!("${}$", source.chars().map(spelt).collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn european_letters_are_themselves() {
        assert_eq!(escaped("ßłčő"), r"{\ss}{\l}{\v{c}}{\H{o}}");
    }

    #[test]
    fn only_plain_mathematics_is_run() {
        assert_eq!(maths(r"\frac{a}{2} \lor \{b\}"), r"$\frac{a}{2} \lor \{b\}$");
        for source in [r"\input{notes}", "^^5cinput", "a}", "a$ b", r"a\\b"] {
            assert_eq!(maths(source), escaped(&format!("${source}$")));
        }
    }
}
