//! The files in a zip, as course systems pack hand-ins.

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use rawzip::extra_fields::ExtraFieldId;
use rawzip::{CompressionMethod, ZipArchive, ZipFileHeaderRecord};

use super::zip_names;

const MOST_FILES: usize = 20_000;
/// The most that a zip may have, packed or unpacked.
pub const MOST_BYTES: usize = 256 << 20;

pub struct File<'a> {
    pub name: &'a str,
    /// Or why it cannot be had.
    pub bytes: Result<&'a [u8], String>,
}

/// Gives `take` the file itself, or else all that is in it if it is a zip, or a zip of zips. Each is
/// cut one byte past `limit`. What macOS and course systems add to an archive is left out.
pub fn unpack(name: &str, bytes: &[u8], limit: usize, take: &mut dyn FnMut(File)) {
    Unpacker { take, files: 0, limit, room: MOST_BYTES }.add(name, Ok(bytes), 0);
}

/// Whether a file of this name is read whole, to be unpacked. A Word file is a zip too, but holds no hand-in.
pub fn is_archive(name: &str) -> bool {
    name.to_ascii_lowercase().ends_with(".zip")
}

/// Whether a file or a folder of this name holds nobody's work.
pub fn is_clutter(name: &str) -> bool {
    name.starts_with('.') && name.len() > 2
        || ["__MACOSX", "Thumbs.db", "submission_metadata.yml"].contains(&name)
}

struct Unpacker<'a> {
    take: &'a mut dyn FnMut(File),
    files: usize,
    limit: usize,
    room: usize,
}

impl Unpacker<'_> {
    fn add(&mut self, name: &str, mut bytes: Result<&[u8], String>, depth: u32) {
        if let Ok(packed) = &bytes
            && packed.starts_with(b"PK")
            && depth < 2
            && (packed.len() != self.limit + 1 || is_archive(name))
        {
            match self.add_entries(name, packed, depth) {
                Ok(()) => return,
                Err(reason) => bytes = Err(reason),
            }
        }
        self.files += 1;
        (self.take)(File { name, bytes });
    }

    fn add_entries(&mut self, name: &str, bytes: &[u8], depth: u32) -> Result<(), String> {
        let too_much = || {
            format!(
                "The rest is not read: the limits are {MOST_FILES} files and {} MB.",
                MOST_BYTES >> 20
            )
        };
        let damaged = |_| {
            if bytes.len() < MOST_BYTES {
                "The zip is damaged or cut short.".into()
            } else {
                too_much()
            }
        };
        let archive = ZipArchive::from_slice(bytes).map_err(damaged)?;
        let mut entries = archive.entries();
        while let Some(entry) = entries.next_entry().map_err(damaged)? {
            let path = path_of(&entry);
            if entry.is_dir() || path.split('/').any(is_clutter) {
                continue;
            } else if self.files >= MOST_FILES || self.room == 0 {
                return Err(too_much());
            }
            let limit = if is_archive(&path) && depth == 0 { self.room } else { self.limit };
            let packed = archive.get_entry(entry.wayfinder()).map_err(damaged);
            let bytes = packed.and_then(|packed| inflate(&entry, packed.data(), limit));
            self.room = self.room.saturating_sub(bytes.as_ref().map_or(self.limit, Vec::len));
            self.add(&format!("{name}/{path}"), bytes.as_deref().map_err(Clone::clone), depth + 1);
        }
        Ok(())
    }
}

fn path_of(entry: &ZipFileHeaderRecord) -> String {
    // Info-ZIP's field has a version and a checksum, and then the name in UTF-8.
    let mut fields = entry.extra_fields();
    let in_unicode = fields
        .find(|(id, _)| *id == ExtraFieldId::new(0x7075))
        .and_then(|(_, field)| field.get(5..));
    zip_names::decode(in_unicode.unwrap_or(entry.file_path().as_ref())).replace('\\', "/")
}

fn inflate(entry: &ZipFileHeaderRecord, packed: &[u8], limit: usize) -> Result<Vec<u8>, String> {
    let bytes = if entry.compression_method() == CompressionMethod::STORE {
        packed[..packed.len().min(limit + 1)].to_vec()
    } else {
        match decompress_to_vec_with_limit(packed, limit + 1) {
            Ok(bytes) => bytes,
            Err(error) if error.status == TINFLStatus::HasMoreOutput => error.output,
            Err(_) => {
                return Err(
                    "It cannot be unpacked: it is damaged, has a password, or is not deflated."
                        .into(),
                );
            }
        }
    };
    if bytes.len() <= limit && rawzip::crc32(&bytes) != entry.crc32() {
        return Err(
            "It is damaged in the zip: its checksum is wrong. Download the zip again.".into()
        );
    }
    Ok(bytes)
}
