//! An instance, written for people and for other solvers.
//!
//! Every writer streams: its memory follows the instance, however long the text is. The bytes are
//! public, and stay as they were released.

mod exact_cover;
mod graphs;
mod matrix;
mod subset_sum;
mod target;
mod triples;
pub mod veripb;

use std::io::{self, Write};

use oit_core::{Matrix, Triples};
pub use target::{Error, Format, Target, Writer};

use crate::text::diagnostic::Diagnostic;

/// What `reduce --to` offers. The first is the default.
pub const TARGETS: &[Target] = &[
    Target { name: "matrix", writer: Writer::FromMatrix(matrix::write) },
    Target { name: "3dm", writer: Writer::FromTriples(triples::write) },
    Target { name: "subset-sum", writer: Writer::FromTriples(subset_sum::write) },
    Target { name: "partition", writer: Writer::FromTriples(subset_sum::write_partition) },
    Target { name: "independent-set", writer: Writer::FromFormula(graphs::independent_set) },
    Target { name: "vertex-cover", writer: Writer::FromFormula(graphs::vertex_cover) },
    Target { name: "clique", writer: Writer::FromFormula(graphs::clique) },
    Target { name: "3-coloring", writer: Writer::FromFormula(graphs::colouring) },
];

/// The most that the page saves as one file, which it must first hold in memory.
pub const DOWNLOAD_BYTES: usize = 256 << 20;

/// The matrix as a string of at most [`DOWNLOAD_BYTES`].
pub fn matrix(matrix: &Matrix, format: Format) -> Result<String, Diagnostic> {
    to_string(|out| matrix::write(matrix, format, out))
}

/// The triples as a string of at most [`DOWNLOAD_BYTES`].
pub fn triples(triples: &Triples, format: Format) -> Result<String, Diagnostic> {
    to_string(|out| triples::write(triples, format, out))
}

/// Collects what a writer writes, and stops it as soon as that passes [`DOWNLOAD_BYTES`].
pub fn to_string(
    write: impl FnOnce(&mut dyn Write) -> Result<(), Error>,
) -> Result<String, Diagnostic> {
    let mut download = Download(Vec::new());
    write(&mut download).map_err(|error| Diagnostic::overall(error.to_string()))?;
    String::from_utf8(download.0).map_err(|error| Diagnostic::overall(error.to_string()))
}

struct Download(Vec<u8>);

impl Write for Download {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        const ADVICE: &str = "The command line writes instances and evidence of any length.";
        let length = self.0.len() + bytes.len();
        if length > DOWNLOAD_BYTES {
            return Err(io::Error::other(format!(
                "This file would pass the page’s limit of {} MB. {ADVICE}",
                DOWNLOAD_BYTES >> 20
            )));
        }
        // Growing by powers of two never reserves more than the limit.
        if self.0.try_reserve_exact(length.next_power_of_two() - self.0.len()).is_err() {
            return Err(io::Error::other(format!(
                "The browser has no memory left for this file. {ADVICE}"
            )));
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
