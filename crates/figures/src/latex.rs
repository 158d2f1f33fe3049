//! Any text as ASCII that pdfLaTeX prints as it stands, with no packages.

const GREEK: [(&str, &str); 2] = [
    (
        "αβγδεζηθικλμνξπρστυφχψω",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau \
         upsilon varphi chi psi omega",
    ),
    ("ΓΔΘΛΠΣΦΨΩ", "Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega"),
];

/// Each accent's command, the letters that have it, and the same letters without.
const ACCENTS: [(char, &str, &str); 5] = [
    ('\'', "áéíóúÁÉÍÓÚ", "aeiouAEIOU"),
    ('`', "àèìòùÀÈ", "aeiouAE"),
    ('"', "äëïöüÄÖÜ", "aeiouAOU"),
    ('^', "âêîôû", "aeiou"),
    ('~', "ãñõÑ", "anoN"),
];

/// A letter that pdfLaTeX lacks is shown by its code point.
pub fn escaped(text: &str) -> String {
    text.chars().map(spell).collect()
}

fn spell(glyph: char) -> String {
    if let Some(symbol) = symbol(glyph) {
        return format!("${{{symbol}}}$");
    }
    if let Some(name) = greek(glyph) {
        return format!("${{\\{name}}}$");
    }
    match glyph {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{glyph}"),
        '…' => r"\ldots{}".into(),
        '§' => r"\S{}".into(),
        '“' => "``".into(),
        '”' | '"' => "''".into(),
        '’' => "'".into(),
        ' '..='~' => glyph.into(),
        _ => accented(glyph).unwrap_or_else(|| format!("{{[U+{:X}]}}", u32::from(glyph))),
    }
}

/// What is set in maths mode.
fn symbol(glyph: char) -> Option<&'static str> {
    Some(match glyph {
        '¬' => r"\neg",
        '●' => r"\bullet",
        '○' => r"\circ",
        '·' => r"\cdot",
        '×' => r"\times",
        '−' => "-",
        '∅' => r"\emptyset",
        '∞' => r"\infty",
        '→' => r"\to",
        '±' => r"\pm",
        '≤' => r"\le",
        '∨' => r"\lor",
        '∧' => r"\land",
        '<' => "<",
        '>' => ">",
        '|' => "|",
        '\\' => r"\backslash",
        '~' => r"\sim",
        '^' => r"\wedge",
        '²' => "{}^2",
        '³' => "{}^3",
        _ => return None,
    })
}

fn greek(glyph: char) -> Option<&'static str> {
    GREEK.iter().find_map(|(letters, names)| names.split(' ').nth(place_in(letters, glyph)?))
}

fn accented(glyph: char) -> Option<String> {
    ACCENTS.iter().find_map(|(accent, marked, plain)| {
        let letter = plain.chars().nth(place_in(marked, glyph)?)?;
        Some(format!("\\{accent}{{{letter}}}"))
    })
}

fn place_in(letters: &str, glyph: char) -> Option<usize> {
    letters.chars().position(|letter| letter == glyph)
}
