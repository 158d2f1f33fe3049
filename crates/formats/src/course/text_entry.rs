//! A file that was pasted into a course system's text box, which gives it back as a web page.

/// The JSON object in `page` that opens with the field `stamp`, as it was before it was pasted.
pub fn pasted_object(page: &str, stamp: &str) -> Option<String> {
    let is_html = page.contains("</") || page.contains("<br") || page.contains("&quot;");
    let text = if is_html { unescaped(&without_tags(page)) } else { page.into() };
    let plain = |glyph: char| match glyph {
        '“' | '”' | '„' | '‟' | '«' | '»' => '"',
        '\u{a0}' | '\n' | '\t' => ' ',
        _ => glyph,
    };
    let text: String = text.chars().map(plain).collect();
    let object = &text[text[..text.find(stamp)?].rfind('{')?..];
    // Whatever the student wrote after it is left out. A cut one is kept, for the reader to explain.
    let mut values = serde_json::Deserializer::from_str(object).into_iter::<serde_json::Value>();
    let is_whole = values.next()?.is_ok();
    Some(if is_whole { &object[..values.byte_offset()] } else { object }.into())
}

fn without_tags(page: &str) -> String {
    let mut parts = page.split('<');
    let mut text = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let opens_tag =
            part.starts_with(|glyph: char| glyph.is_ascii_alphabetic() || "/!?".contains(glyph));
        match part.split_once('>').filter(|_| opens_tag) {
            Some((_, after)) => text += after,
            None => text.extend(["<", part]),
        }
    }
    text
}

fn unescaped(html: &str) -> String {
    let mut parts = html.split('&');
    let mut text = String::from(parts.next().unwrap_or_default());
    for part in parts {
        match part.split_once(';').and_then(|(name, after)| Some((entity(name)?, after))) {
            Some((glyph, after)) => {
                text.push(glyph);
                text += after;
            }
            None => text.extend(["&", part]),
        }
    }
    text
}

/// Editors name the signs of HTML, of logic and of Latin-1, and number the rest.
fn entity(name: &str) -> Option<char> {
    const SIGNS: &str = "\"quot &amp <lt >gt 'apos \u{a0}nbsp “ldquo ”rdquo „bdquo ’rsquo ¬not ∧and ∨or →rarr ↔harr ⊕oplus";
    const FROM_C0: &str = "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave \
        Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml \
        Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave \
        iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml \
        yacute thorn yuml";
    if let Some(number) = name.strip_prefix('#') {
        let hex = number.strip_prefix(['x', 'X']).map(|digits| u32::from_str_radix(digits, 16));
        return char::from_u32(hex.unwrap_or_else(|| number.parse()).ok()?);
    }
    let sign = SIGNS.split(' ').find_map(|entry| {
        let mut glyphs = entry.chars();
        glyphs.next().filter(|_| glyphs.as_str() == name)
    });
    sign.or_else(|| {
        char::from_u32(0xC0 + FROM_C0.split(' ').position(|entry| entry == name)? as u32)
    })
}
