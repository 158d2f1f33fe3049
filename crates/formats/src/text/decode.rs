//! Bytes to text, however an editor saved them.
//!
//! Three encodings are all that is needed, and a library for them would double the download.

use oit_core::limits;

use crate::text::diagnostic::Diagnostic;
use crate::text::{binary, gzip};

/// What Windows-1252 puts at 0x80 to 0x9F. Its other bytes are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Reads UTF-8, UTF-16 or Windows-1252, packed by gzip or not, and ends every line with LF.
pub fn decode(bytes: &[u8]) -> Result<String, Diagnostic> {
    refuse_oversize(bytes.len())?;
    let decoded = if gzip::recognise(bytes) {
        decode_plain(&gzip::unpack(bytes)?)
    } else {
        decode_plain(bytes)
    };
    Ok(tidy(&decoded?.text))
}

/// Text with its line ends as they were saved.
pub struct Decoded {
    pub text: String,
    pub was_utf16: bool,
    /// Whether it is taken for Windows-1252, which other code pages look like.
    pub was_guessed: bool,
}

pub fn decode_plain(bytes: &[u8]) -> Result<Decoded, Diagnostic> {
    refuse_oversize(bytes.len())?;
    binary::refuse_bytes(bytes)?;
    // Without a mark, UTF-16 gives itself away by the zero in each plain character.
    let sample = &bytes[..bytes.len().min(256)];
    let zeros = |parity| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let narrow = |text, was_guessed| Ok(Decoded { text, was_utf16: false, was_guessed });
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        _ if 4 * zeros(1) > sample.len() => utf16(bytes, u16::from_le_bytes)?,
        _ if 4 * zeros(0) > sample.len() => utf16(bytes, u16::from_be_bytes)?,
        _ => {
            return match str::from_utf8(bytes) {
                Ok(text) => narrow(text.into(), false),
                Err(_) if sample.contains(&0) => Err(not_text()),
                Err(_) => narrow(bytes.iter().copied().map(windows_1252).collect(), true),
            };
        }
    };
    Ok(Decoded { text, was_utf16: true, was_guessed: false })
}

/// Drops the marks that editors put at either end, and ends every line with LF.
pub fn tidy(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    text.replace("\r\n", "\n").replace('\r', "\n")
}

pub fn refuse_oversize(bytes: usize) -> Result<(), Diagnostic> {
    if bytes <= limits::INPUT_BYTES {
        return Ok(());
    }
    let megabytes = limits::INPUT_BYTES >> 20;
    Err(Diagnostic::overall(format!("The input passes the limit of {megabytes} MB.")))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Diagnostic> {
    let (pairs, odd) = bytes.as_chunks();
    let text: Option<String> =
        char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok).collect();
    text.filter(|_| odd.is_empty()).ok_or_else(not_text)
}

fn not_text() -> Diagnostic {
    Diagnostic::overall("This is not text, or it is UTF-16 that is cut or damaged.")
}

pub fn windows_1252(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|place| WINDOWS_1252.chars().nth(place.into()));
    special.unwrap_or(byte.into())
}
