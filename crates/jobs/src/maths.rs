//! Typesets a formula from a lesson's note. It runs in a worker, as few pages need it, and as a macro
//! in it could run for ever.

use pulldown_latex::{Parser, RenderConfig, Storage};

const TAGS: &str = "math mrow mi mn mo ms mtext mspace msub msup msubsup mfrac msqrt mroot mover munder munderover \
                    mtable mtr mtd mstyle mpadded mphantom";

/// MathML that holds nothing else. `None` if the formula cannot be typeset.
pub fn mathml(latex: &str) -> Option<String> {
    // The renderer copies text as it stands, so these two go through it under other names.
    let (less, greater) = ('\u{227a}', '\u{227b}');
    let latex = latex.replace('<', &less.to_string()).replace('>', &greater.to_string());
    let storage = Storage::new();
    let mut markup = String::new();
    pulldown_latex::push_mathml(
        &mut markup,
        Parser::new(&latex, &storage),
        RenderConfig::default(),
    )
    .ok()?;
    let mut safe = String::new();
    for piece in markup.split('<').skip(1) {
        let (tag, text) = piece.split_once('>')?;
        let name = tag.trim_matches('/').split(' ').next()?;
        if !TAGS.split_whitespace().any(|known| known == name) {
            return None;
        }
        let is_harmless = |attribute: &&str| {
            attribute.starts_with("mathvariant=")
                || attribute.starts_with("stretchy=")
                || attribute.starts_with("width=")
        };
        let is_plain =
            |attribute: &&str| attribute.matches('"').count() == 2 && attribute.ends_with('"');
        let attributes: Vec<&str> = tag.split(' ').filter(is_harmless).filter(is_plain).collect();
        let [before, after] = [tag.starts_with('/'), tag.ends_with('/')]
            .map(|has_slash| if has_slash { "/" } else { "" });
        let text = text.replace(less, "&lt;").replace(greater, "&gt;");
        safe += &format!("<{before}{name} {}{after}>{text}", attributes.join(" "));
    }
    Some(safe)
}

#[cfg(test)]
mod tests {
    use super::mathml;

    #[test]
    fn markup_in_a_formula_stays_text() {
        assert!(mathml("2^n").unwrap().contains("<msup"));
        let markup = mathml(r"\text{<img src=x>} a < b").unwrap();
        assert!(markup.contains("&lt;img src=x&gt;") && !markup.contains("<img"));
        assert_eq!(mathml(r"\nonesuch"), None);
    }
}
