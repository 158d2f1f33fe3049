//! Archives, documents and pictures, known by their first bytes.

use crate::text::diagnostic::Diagnostic;

/// Fails if the bytes are in a binary format that has a name.
pub fn refuse_bytes(bytes: &[u8]) -> Result<(), Diagnostic> {
    let fits = |known: &&Signature| {
        bytes.get(known.offset..).is_some_and(|rest| rest.starts_with(known.bytes))
    };
    let Some(found) = SIGNATURES.iter().find(fits) else { return Ok(()) };
    let is_inside = |known: &&Signature| {
        bytes.starts_with(b"PK") && bytes.windows(known.bytes.len()).any(|part| part == known.bytes)
    };
    let Signature { what, advice, .. } = ZIPPED.iter().find(is_inside).unwrap_or(found);
    Err(Diagnostic::overall(format!("This file is {what}, which is not read. {advice}")))
}

/// A binary format, known by the bytes at some offset.
struct Signature {
    offset: usize,
    bytes: &'static [u8],
    what: &'static str,
    advice: &'static str,
}

const UNPACK: &str = "Unpack it first. Only gzip is unpacked here.";
const COPY: &str = "Copy the text out of it, and paste that.";
const SAVE_AS_CSV: &str = "Save it as CSV, or paste the cells.";
const TYPE_OUT: &str = "Type out what it shows.";

const fn signature(bytes: &'static [u8], what: &'static str, advice: &'static str) -> Signature {
    Signature { offset: 0, bytes, what, advice }
}

const SIGNATURES: &[Signature] = &[
    signature(b"PK\x03\x04", "a zip archive", UNPACK),
    signature(b"PK\x05\x06", "a zip archive", UNPACK),
    signature(b"\x1f\x8b", "compressed with gzip twice", "Unpack it once first."),
    signature(b"\xfd7zXZ\0", "compressed with xz", UNPACK),
    signature(b"\x5d\0\0", "compressed with lzma", UNPACK),
    signature(b"\x28\xb5\x2f\xfd", "compressed with zstd", UNPACK),
    signature(b"\x04\x22\x4d\x18", "compressed with lz4", UNPACK),
    signature(b"\x1f\x9d", "compressed with Unix compress (.Z)", UNPACK),
    signature(b"7z\xbc\xaf", "a 7z archive", UNPACK),
    signature(b"Rar!\x1a", "a RAR archive", UNPACK),
    Signature { offset: 4, ..signature(b"1AY&SY", "compressed with bzip2 (bz2)", UNPACK) },
    Signature { offset: 257, ..signature(b"ustar\0", "a tar archive", UNPACK) },
    Signature { offset: 257, ..signature(b"ustar  \0", "a tar archive", UNPACK) },
    signature(b"%PDF-", "a PDF", COPY),
    signature(b"{\\rtf", "rich text (RTF)", "Save it as plain text."),
    signature(b"\xd0\xcf\x11\xe0", "an older Excel or Word file (xls, doc)", SAVE_AS_CSV),
    signature(b"\x93NUMPY", "a NumPy array (npy)", SAVE_AS_CSV),
    signature(b"MATLAB 5.0 MAT", "a MATLAB file (mat)", SAVE_AS_CSV),
    signature(b"MATLAB 7.3 MAT", "a MATLAB file (mat)", SAVE_AS_CSV),
    signature(b"\x89HDF", "an HDF5 file", SAVE_AS_CSV),
    signature(b"PAR1\x15", "a Parquet file", SAVE_AS_CSV),
    signature(b"\x89PNG", "a PNG image", TYPE_OUT),
    signature(b"\xff\xd8\xff", "a JPEG image", TYPE_OUT),
    signature(b"GIF89a", "a GIF image", TYPE_OUT),
    signature(b"\xff\xfe\0\0", "UTF-32 text", "Save it as UTF-8."),
    signature(b"\0\0\xfe\xff", "UTF-32 text", "Save it as UTF-8."),
];

/// Office files are zip archives, told apart by the names in them.
const ZIPPED: &[Signature] = &[
    signature(b"xl/workbook", "an Excel workbook (xlsx)", SAVE_AS_CSV),
    signature(b"opendocument.spreadsheet", "an OpenDocument spreadsheet (ods)", SAVE_AS_CSV),
    signature(b"word/document", "a Word document (docx)", COPY),
    signature(b"opendocument.text", "an OpenDocument text (odt)", COPY),
    signature(b"ppt/presentation", "a PowerPoint file (pptx)", COPY),
];
