//! The file that `--proof` names. It is tried before solving, and changed only once there is
//! evidence to put in it.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use oit_core::Puzzle;
use oit_formats::stored::evidence::{self, Evidence};
use oit_formats::writers::veripb;

use crate::arguments::ProofFormat;
use crate::output::warn;

/// Checked evidence, and how it is to be written.
pub struct Proof {
    pub puzzle: Puzzle,
    pub evidence: Evidence,
    pub format: ProofFormat,
}

pub struct ProofFile {
    path: PathBuf,
    /// Kept open, as closing a named pipe would end its reader.
    existing: Option<File>,
}

impl ProofFile {
    /// Fails if `path` cannot be written, or is the input. Whatever is there stays as it is.
    pub fn new(path: &Path, input: &Path) -> Result<Self> {
        if let (Ok(path), Ok(input)) = (path.canonicalize(), input.canonicalize())
            && path == input
        {
            bail!("--proof names the input, and would write over it.");
        }
        let existing = open_unchanged(path).with_context(|| cannot_write(path))?;
        Ok(Self { path: path.into(), existing })
    }

    pub fn write(self, proof: &Proof) -> Result<()> {
        self.save(proof).with_context(|| cannot_write(&self.path))?;
        let bytes = self.path.metadata().map_or(0, |metadata| metadata.len());
        let is_too_long = matches!(&proof.evidence, Evidence::Refutation(refutation) if refutation.steps.len() > evidence::MOST_STEPS);
        if matches!(proof.format, ProofFormat::Evidence)
            && (is_too_long || bytes > evidence::MOST_BYTES as u64)
        {
            warn("The evidence has been checked and written, but passes the limits of check.");
        }
        Ok(())
    }

    /// Writes a draft beside the file and renames it, so that a full disk leaves the old file whole.
    /// A link, a device, or a file whose folder takes no draft is written in place.
    fn save(&self, proof: &Proof) -> io::Result<()> {
        let metadata = self.path.symlink_metadata().ok();
        let draft_path = self.path.with_file_name(format!(".evidence-{}", std::process::id()));
        if metadata.as_ref().is_none_or(|metadata| metadata.is_file())
            && let Ok(draft) = File::create_new(&draft_path)
        {
            if let Some(metadata) = metadata {
                // Not every file system has permissions.
                _ = draft.set_permissions(metadata.permissions());
            }
            let saved = write_to(&draft, proof).and_then(|()| fs::rename(&draft_path, &self.path));
            return saved.inspect_err(|_| _ = fs::remove_file(&draft_path));
        }
        let Some(file) = &self.existing else {
            return write_to(&File::create(&self.path)?, proof);
        };
        if file.metadata()?.is_file() {
            file.set_len(0)?;
        }
        write_to(file, proof)
    }
}

/// Opens the file for writing if it exists, and otherwise finds out whether it could be made.
fn open_unchanged(path: &Path) -> io::Result<Option<File>> {
    match File::options().write(true).open(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            File::create(path)?;
            // Through a dangling link, the new file lies at the link's end.
            fs::remove_file(path.canonicalize()?)?;
            Ok(None)
        }
        opened => opened.map(Some),
    }
}

fn write_to(file: &File, proof: &Proof) -> io::Result<()> {
    let mut out = BufWriter::new(file);
    match proof.format {
        ProofFormat::Evidence => write!(out, "{}", proof.evidence)?,
        ProofFormat::Veripb => veripb::write(&proof.puzzle, &proof.evidence, &mut out)?,
    }
    out.flush()
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
