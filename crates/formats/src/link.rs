//! Links. The compact form is `#s1=`, the deflated document in base64url, and its CRC-32 in hex.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use oit_core::limits::LINK_BYTES;
use percent_encoding::percent_decode_str;

use crate::diagnostic::quoted;
use crate::{Diagnostic, Document, decode, examples};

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
    let packed = miniz_oxide::deflate::compress_to_vec(
        json.as_bytes(),
        if json.len() < 20_000 { 9 } else { 1 },
    );
    let body = URL_SAFE_NO_PAD.encode(packed);
    Ok(format!("#s1={body}{:08x}", CRC_32.checksum(body.as_bytes())))
}

/// The document that an address holds, or `None` if it holds none. A fragment outranks a query.
pub fn read(address: &str) -> Option<Result<Document, Diagnostic>> {
    let (before, fragment) = address.split_once('#').unwrap_or((address, ""));
    if let Some(encoded) = fragment.strip_prefix("f=") {
        let encoded = &encoded.replace('\n', "");
        let bytes: Vec<u8> = percent_decode_str(encoded).collect();
        let ends_in_a_letter =
            str::from_utf8(&bytes).is_err_and(|error| error.error_len().is_none());
        let tail = encoded.rsplit_once('%').map(|(_, tail)| tail);
        let is_cut = tail
            .is_some_and(|tail| tail.len() < 2 && tail.chars().all(|it| it.is_ascii_hexdigit()));
        Some(if is_cut || ends_in_a_letter || bytes.is_empty() {
            Err(damaged())
        } else {
            decode(&bytes).map(|text| Document::of(&text))
        })
    } else if !fragment.is_empty()
        && (fragment.contains('=') || parameter(before, "example").is_none())
    {
        Some(unpack(fragment))
    } else {
        let name = parameter(before, "example")?;
        let missing = || {
            Diagnostic::overall(format!(
                "There is no example called {}. The Examples menu lists them all.",
                quoted(name)
            ))
        };
        Some(examples::find(name).map(|example| example.document()).ok_or_else(missing))
    }
}

/// The value of `name` in an address's query.
pub fn parameter<'a>(address: &'a str, name: &str) -> Option<&'a str> {
    let query = address.split('#').next()?.split_once('?')?.1;
    query.split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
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
    let is_address = (base.contains("://") && is_alone) || base.contains("?example=");
    let is_typed = fragment.starts_with("f=") && (is_alone || !base.is_empty());
    let has_state = is_base && (fragment.starts_with("s1=") || is_typed);
    let empty =
        || Err(Diagnostic::overall("This link holds no instance. It may have been cut at its #."));
    (is_address || has_state).then(|| read(text).unwrap_or_else(empty))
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
        rest.trim_end_matches(|it: char| !it.is_alphanumeric()).split_whitespace().collect();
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
