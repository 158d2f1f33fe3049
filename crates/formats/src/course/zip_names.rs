//! A zip entry's name, which older tools write in a code page that they do not name.

use crate::text::decode::windows_1252;

/// From byte 0x80 on. Windows' own zips have page 437 in America, and 850 in western Europe. They
/// agree on the commonest accents, and this has 850's letters where 437 has only drawings.
const DOS: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤\
                   ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

/// UTF-8 if it is that, and otherwise whichever of DOS and Windows-1252 reads more like a name.
pub fn decode(name: &[u8]) -> String {
    if let Ok(name) = str::from_utf8(name) {
        return name.into();
    }
    let dos = |byte: u8| {
        byte.checked_sub(0x80)
            .and_then(|place| DOS.chars().nth(place.into()))
            .unwrap_or(byte.into())
    };
    let in_dos: String = name.iter().copied().map(dos).collect();
    let in_windows: String = name.iter().copied().map(windows_1252).collect();
    if oddness(&in_windows) < oddness(&in_dos) { in_windows } else { in_dos }
}

/// Counts the signs, the rare letters, and the capitals that follow a small letter.
fn oddness(name: &str) -> usize {
    let before = [' '].into_iter().chain(name.chars());
    let is_odd = |&(before, glyph): &(char, char)| {
        let is_rare = !glyph.is_alphabetic() || "ƒˆªºµþÞðÐı".contains(glyph);
        !glyph.is_ascii() && (is_rare || glyph.is_uppercase() && before.is_lowercase())
    };
    before.zip(name.chars()).filter(is_odd).count()
}

#[cfg(test)]
mod tests {
    #[test]
    fn both_code_pages_are_read() {
        assert_eq!(super::DOS.chars().count(), 128);
        for name in [&b"Ren\x82e M\x81ller"[..], b"Ren\xe9e M\xfcller", "Renée Müller".as_bytes()]
        {
            assert_eq!(super::decode(name), "Renée Müller");
        }
        assert_eq!(super::decode(b"Jo\xc6o Stra\xe1er"), "João Straßer");
    }
}
