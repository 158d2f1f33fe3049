//! The LaTeX commands that are no operators: Greek letters, fonts, environments and spacing.

const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon εvarepsilon ζzeta ηeta θtheta θvartheta \
    ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φphi φvarphi χchi ψpsi ωomega \
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega lell";

/// These change only how their argument looks.
const STYLES: &str = "text textrm textit textbf textsf texttt textsc textnormal mbox emph mathrm \
    mathit mathbf mathsf mathtt mathcal mathscr mathfrak mathbb boldsymbol bm operatorname \
    mathbin mathrel mathop mathord ensuremath boxed";

/// These mean nothing to a formula, and nor does their argument.
const LAYOUTS: &str = "begin end label tag hspace vspace phantom hphantom vphantom color";

/// These environments take their columns as a further argument.
const WITH_COLUMNS: [&str; 4] = ["{array}", "{tabular}", "{alignat", "{alignedat}"];

/// The letter that `text` opens with a command for, and that command's length.
pub fn letter(text: &str) -> Option<(char, usize)> {
    let word = command(text)?;
    let letter = GREEK.split(' ').find_map(|entry| {
        let mut glyphs = entry.chars();
        glyphs.next().filter(|_| glyphs.as_str() == word)
    })?;
    Some((letter, 1 + word.len()))
}

/// The length of the command such as `\mathrm` that `text` opens with.
pub fn style_length(text: &str) -> Option<usize> {
    command(text).filter(|word| is_among(STYLES, word)).map(|word| 1 + word.len())
}

/// The length of the layout such as `\begin{array}{ll}` that `text` opens with.
pub fn layout_length(text: &str) -> Option<usize> {
    // The tall brace beside a system of lines is never closed.
    if let Some(rest) = text.strip_prefix(r"\left\{")
        && rest.trim_start().starts_with(r"\begin")
    {
        return Some(text.len() - rest.len());
    }
    let word = command(text).filter(|word| is_among(LAYOUTS, word))?;
    let arguments = text[1 + word.len()..].trim_start_matches(['*', ' ']);
    let mut rest = &arguments[group_length(arguments)?..];
    if word == "begin" && WITH_COLUMNS.iter().any(|name| arguments.starts_with(name)) {
        rest = &rest[group_length(rest)?..];
    }
    Some(text.len() - rest.len())
}

/// The length of the line break with a height, such as `\\[2pt]`, that `text` opens with.
pub fn tall_break_length(text: &str) -> Option<usize> {
    let height = text.strip_prefix(r"\\[")?;
    let unit = height.trim_start_matches(|glyph: char| glyph.is_ascii_digit() || glyph == '.');
    let is_height = unit.len() < height.len()
        && ["pt]", "em]", "ex]", "mm]", "cm]"].iter().any(|known| unit.starts_with(known));
    is_height.then(|| text.len() - unit.len() + 3)
}

/// The length of the `{…}` that `text` opens with.
pub fn group_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let mut is_escaped = false;
    for (offset, byte) in text.strip_prefix('{')?.bytes().enumerate() {
        match byte {
            b'{' if !is_escaped => depth += 1,
            b'}' if !is_escaped && depth == 0 => return Some(offset + 2),
            b'}' if !is_escaped => depth -= 1,
            _ => {}
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    None
}

/// The word after the backslash that `text` opens with.
fn command(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('\\')?;
    Some(&rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()])
}

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known == word)
}
