//! Links. The compact form is `#s1=`, the deflated document in base64url, and its CRC-32 in hex.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use oit_core::limits::LINK_BYTES;
use oit_core::words::quoted;
use percent_encoding::percent_decode_str;

use crate::stored::document::Document;
use crate::stored::examples;
use crate::text::decode::decode;
use crate::text::diagnostic::Diagnostic;

/// Above this many characters, some mail and chat programs break a link.
pub const COMFORTABLE_LENGTH: usize = 2_000;
const CHECKSUM_LENGTH: usize = 8;
const CRC_32: crc::Crc<u32, crc::NoTable> =
    crc::Crc::<u32, crc::NoTable>::new(&crc::CRC_32_ISO_HDLC);

/// The part of a link from its `#` on.
pub fn fragment(document: &Document) -> Result<String, Diagnostic> {
    let json = document.to_json();
    if json.len() > LINK_BYTES {
        return Err(too_large());
    }
    // The best compression is slow, and only short links gain from it.
    let level = if json.len() < 20_000 { 9 } else { 1 };
    let packed = miniz_oxide::deflate::compress_to_vec(json.as_bytes(), level);
    let body = URL_SAFE_NO_PAD.encode(packed);
    Ok(format!("#s1={body}{:08x}", CRC_32.checksum(body.as_bytes())))
}

/// The document that an address holds, or `None` if it holds none. A fragment outranks a query.
pub fn read(address: &str) -> Option<Result<Document, Diagnostic>> {
    let fragment = address.split_once('#').map_or("", |(_, fragment)| fragment);
    let example = parameter(address, "example");
    if let Some(encoded) = value(fragment, "f") {
        Some(typed(encoded, !fragment.starts_with("f=")))
    } else {
        let fragment = percent_decode_str(fragment).decode_utf8_lossy();
        if fragment.contains('=') || example.is_none() && !fragment.trim().is_empty() {
            return Some(unpack(&fragment));
        }
        example.map(bundled)
    }
}

/// The value of `name` in an address's query.
pub fn parameter<'a>(address: &'a str, name: &str) -> Option<&'a str> {
    let query = address.split('#').next()?.split_once('?')?.1;
    let found = query.split('&').find_map(|pair| value(pair.trim_start_matches("amp;"), name))?;
    // No value has a space in it, so one that follows was picked up on the way.
    found.split(|glyph: char| glyph.is_whitespace() || glyph == '%' || glyph == '+').next()
}

/// What follows `name=`, even where a mail or chat program has percent-encoded the `=`.
fn value<'a>(pair: &'a str, name: &str) -> Option<&'a str> {
    let rest = pair.strip_prefix(name)?;
    ["=", "%3D", "%3d"].iter().find_map(|equals| rest.strip_prefix(equals))
}

/// Reads `text` as a link if that is what it is, even one that a mail program has wrapped.
pub fn recognise(text: &str) -> Option<Result<Document, Diagnostic>> {
    let text = text.trim();
    let text =
        text.strip_prefix('<').map_or(text, |inside| inside.strip_suffix('>').unwrap_or(inside));
    let first = text.split_whitespace().next()?;
    let (base, fragment) = first.split_once('#').unwrap_or((first, ""));
    let is_base =
        base.is_empty() || base.contains(['/', '.', '?']) && !base.contains(['\\', '|', '(']);
    let is_alone = !text.contains('\n');
    let is_address = base.contains("://") && is_alone || parameter(base, "example").is_some();
    let is_typed = value(fragment, "f").is_some() && (is_alone || !base.is_empty());
    let has_state = is_base && (value(fragment, "s1").is_some() || is_typed);
    let empty =
        || Err(Diagnostic::overall("This link holds no instance. It may have been cut at its #."));
    (is_address || has_state).then(|| read(text).unwrap_or_else(empty))
}

/// The text after `#f=`. Whatever encoded that `=` may have encoded each `%` again.
fn typed(encoded: &str, is_reencoded: bool) -> Result<Document, Diagnostic> {
    let mut encoded = encoded.replace('\n', "");
    let escapes = encoded.trim_end_matches("%20");
    if is_reencoded && escapes.matches('%').count() == escapes.matches("%25").count() {
        encoded = encoded.replace("%25", "%");
    }
    let bytes: Vec<u8> = percent_decode_str(&encoded).collect();
    let is_cut_in_letter = str::from_utf8(&bytes).is_err_and(|error| error.error_len().is_none());
    let is_cut_in_escape = encoded.rsplit_once('%').is_some_and(|(_, digits)| {
        digits.len() < 2 && digits.bytes().all(|digit| digit.is_ascii_hexdigit())
    });
    if is_cut_in_letter || is_cut_in_escape || bytes.is_empty() {
        return Err(damaged());
    }
    decode(&bytes).map(|text| Document::of(&text))
}

fn bundled(name: &str) -> Result<Document, Diagnostic> {
    examples::find(name).map(|example| example.document()).ok_or_else(|| {
        let name = quoted(name);
        Diagnostic::overall(format!(
            "There is no example called {name}. The Examples menu lists them all."
        ))
    })
}

fn unpack(fragment: &str) -> Result<Document, Diagnostic> {
    let (prefix, rest) = fragment.split_once('=').ok_or_else(damaged)?;
    match prefix.strip_prefix('s').map(str::parse::<u32>) {
        Some(Ok(1)) => {}
        Some(Ok(2..)) => {
            return Err(Diagnostic::overall("This link was made by a newer One-in-Two."));
        }
        _ => return Err(damaged()),
    }
    // A link ends in a letter or a digit, so any punctuation after it is the sentence's.
    let payload: String =
        rest.trim_end_matches(|glyph: char| !glyph.is_alphanumeric()).split_whitespace().collect();
    let split =
        payload.len().checked_sub(CHECKSUM_LENGTH).and_then(|at| payload.split_at_checked(at));
    let (body, checksum) = split.ok_or_else(damaged)?;
    if u32::from_str_radix(checksum, 16) != Ok(CRC_32.checksum(body.as_bytes())) {
        return Err(damaged());
    }
    let packed = URL_SAFE_NO_PAD.decode(body).map_err(|_| damaged())?;
    let json =
        decompress_to_vec_with_limit(&packed, LINK_BYTES).map_err(|error| match error.status {
            TINFLStatus::HasMoreOutput => too_large(),
            _ => damaged(),
        })?;
    Document::from_json(str::from_utf8(&json).map_err(|_| damaged())?).map_err(|_| damaged())
}

fn damaged() -> Diagnostic {
    Diagnostic::overall(
        "This link is cut short or damaged. Copy all of it again, or ask for the file.",
    )
}

fn too_large() -> Diagnostic {
    Diagnostic::overall(format!(
        "This passes the limit of {} MB in a link. Use a file instead.",
        LINK_BYTES >> 20
    ))
}
