//! Results go to standard output, and everything else to standard error. Either may be closed or
//! full, and neither then panics.

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, Write};

use anyhow::{Context, Result};

pub fn print(text: impl Display) -> Result<()> {
    let mut out = open();
    report(write!(out, "{text}").and_then(|()| out.flush()))
}

/// Standard output, for a long text. It must be flushed.
pub fn open() -> impl Write {
    BufWriter::with_capacity(1 << 16, io::stdout().lock())
}

/// Names a failure to write the output. A reader that has seen enough, like `head`, is none.
pub fn report(written: io::Result<()>) -> Result<()> {
    match written {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        _ => written.context("cannot write the output"),
    }
}

pub fn warn(message: impl Display) {
    tell("warning", message);
}

pub fn tell(kind: &str, message: impl Display) {
    _ = writeln!(io::stderr(), "{kind}: {message}");
}
