//! The files in a zip, as course systems pack hand-ins.

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use rawzip::{CompressionMethod, ZipArchive};

const MOST_FILES: usize = 20_000;
const MOST_BYTES: usize = 256 << 20;

pub struct File {
    pub name: String,
    /// Or why it cannot be had.
    pub bytes: Result<Vec<u8>, String>,
}

/// The file itself, or else all that is in it if it is a zip, or a zip of zips. Each is cut one byte
/// past `limit`. What macOS and course systems add to an archive is left out.
pub fn unpacked(name: &str, bytes: Vec<u8>, limit: usize) -> Vec<File> {
    let mut unpacker = Unpacker { files: Vec::new(), limit, room: MOST_BYTES };
    unpacker.add(name.into(), Ok(bytes), 0);
    unpacker.files
}

struct Unpacker {
    files: Vec<File>,
    limit: usize,
    room: usize,
}

impl Unpacker {
    fn add(&mut self, name: String, bytes: Result<Vec<u8>, String>, depth: u32) {
        match bytes {
            Ok(bytes) if bytes.starts_with(b"PK") && depth < 2 => {
                if let Err(reason) = self.add_entries(&name, &bytes, depth) {
                    self.files.push(File { name, bytes: Err(reason) });
                }
            }
            bytes => self.files.push(File { name, bytes }),
        }
    }

    fn add_entries(&mut self, name: &str, bytes: &[u8], depth: u32) -> Result<(), String> {
        let damaged = |_| String::from("The zip is damaged or cut short.");
        let archive = ZipArchive::from_slice(bytes).map_err(damaged)?;
        let mut entries = archive.entries();
        while let Some(entry) = entries.next_entry().map_err(damaged)? {
            let path = String::from_utf8_lossy(entry.file_path().as_ref()).replace('\\', "/");
            if entry.is_dir() || path.split('/').any(is_clutter) {
                continue;
            }
            if self.files.len() >= MOST_FILES || self.room == 0 {
                return Err(format!(
                    "The rest is not read: the limits are {MOST_FILES} files and {} MB.",
                    MOST_BYTES >> 20
                ));
            }
            let packed = archive.get_entry(entry.wayfinder()).map_err(damaged);
            let bytes =
                packed.and_then(|packed| self.inflate(entry.compression_method(), packed.data()));
            self.room = self.room.saturating_sub(bytes.as_ref().map_or(self.limit, Vec::len));
            self.add(format!("{name}/{path}"), bytes, depth + 1);
        }
        Ok(())
    }

    fn inflate(&self, method: CompressionMethod, packed: &[u8]) -> Result<Vec<u8>, String> {
        if method == CompressionMethod::STORE {
            return Ok(packed[..packed.len().min(self.limit + 1)].to_vec());
        }
        match decompress_to_vec_with_limit(packed, self.limit + 1) {
            Ok(bytes) => Ok(bytes),
            Err(error) if error.status == TINFLStatus::HasMoreOutput => Ok(error.output),
            Err(_) => {
                Err("It cannot be unpacked: it is damaged, has a password, or is not deflated."
                    .into())
            }
        }
    }
}

/// Whether a file or a folder of this name holds nobody's work.
pub fn is_clutter(name: &str) -> bool {
    name.starts_with('.') && name.len() > 2
        || ["__MACOSX", "Thumbs.db", "submission_metadata.yml"].contains(&name)
}
