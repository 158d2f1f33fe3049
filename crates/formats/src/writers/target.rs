//! What a target of `reduce` is, and what the targets' writers share.

use std::fmt::Display;
use std::io::{self, Write};

use oit_core::{Formula, Matrix, TooLarge, Triples};

/// A problem that an input can be reduced to and written as.
pub struct Target {
    /// As it follows `--to`.
    pub name: &'static str,
    pub writer: Writer,
}

/// A writer, by the instance that it starts from. One that refuses has written nothing.
pub enum Writer {
    FromFormula(fn(&Formula, Format, &mut dyn Write) -> Result<(), Error>),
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
    Dot,
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The instance passes a limit, or the target has no such format.
    #[error("{0}")]
    Refused(String),
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Error {
    pub(super) fn only_graphs() -> Self {
        Self::Refused("Only a graph is written as dot: use --to independent-set, vertex-cover, clique or 3-coloring.".into())
    }
}

impl From<TooLarge> for Error {
    fn from(error: TooLarge) -> Self {
        Self::Refused(error.reason)
    }
}

impl Format {
    pub const ALL: [Self; 8] = [
        Self::Json,
        Self::Text,
        Self::Latex,
        Self::Mtx,
        Self::Dimacs,
        Self::Lp,
        Self::Opb,
        Self::Dot,
    ];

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
            Self::Dot => "dot",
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
