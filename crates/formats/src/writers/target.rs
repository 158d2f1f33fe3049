//! What a target of `reduce` is, and what the targets' writers share.

use std::fmt::Display;
use std::io::{self, Write};

use oit_core::{Matrix, Triples};

/// A problem that an input can be reduced to and written as.
pub struct Target {
    /// As it follows `--to`.
    pub name: &'static str,
    pub writer: Writer,
}

/// A writer, by the instance that it starts from. One that refuses has written nothing.
pub enum Writer {
    FromMatrix(fn(&Matrix, Format, &mut dyn Write) -> Result<(), Error>),
    FromTriples(fn(&Triples, Format, &mut dyn Write) -> Result<(), Error>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Json,
    Text,
    Latex,
    Mtx,
    Dimacs,
    Lp,
    Opb,
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The instance passes a limit, or the target has no such format.
    #[error("{0}")]
    Refused(String),
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Format {
    pub const ALL: [Self; 7] =
        [Self::Json, Self::Text, Self::Latex, Self::Mtx, Self::Dimacs, Self::Lp, Self::Opb];

    /// As it follows `--format`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Text => "text",
            Self::Latex => "latex",
            Self::Mtx => "mtx",
            Self::Dimacs => "dimacs",
            Self::Lp => "lp",
            Self::Opb => "opb",
        }
    }
}

/// Writes the items one at a time, with `separator` between them.
pub fn write_joined(
    out: &mut dyn Write,
    items: impl IntoIterator<Item = impl Display>,
    separator: &str,
) -> io::Result<()> {
    let mut before = "";
    for item in items {
        write!(out, "{before}{item}")?;
        before = separator;
    }
    Ok(())
}
