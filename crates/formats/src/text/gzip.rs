//! Unpacks gzip, in which benchmark files usually come.

use std::io::Read;

use flate2::read::MultiGzDecoder;
use oit_core::limits;

use crate::text::diagnostic::Diagnostic;

pub fn recognise(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1f, 0x8b])
}

/// Stops one byte past the limit on input, which is enough to refuse the rest.
pub fn unpack(bytes: &[u8]) -> Result<Vec<u8>, Diagnostic> {
    let mut unpacked = Vec::new();
    let mut reader = MultiGzDecoder::new(bytes).take(limits::INPUT_BYTES as u64 + 1);
    match reader.read_to_end(&mut unpacked) {
        Ok(_) => Ok(unpacked),
        Err(_) => Err(Diagnostic::overall("This gzip file is cut short or damaged.")),
    }
}
