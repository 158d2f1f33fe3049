//! `one-in-two reduce`.

use std::io::Write;

use anyhow::{Result, bail};
use oit_formats::writers::{self, Error, Format, Writer};

use crate::arguments::Reduce;
use crate::{load, output};

pub fn run(request: &Reduce) -> Result<()> {
    let (_, model) = load::instance(&request.input)?;
    let mut out = output::open();
    let written = match request.to.writer {
        // A proof for VeriPB is about the triples where there is no matrix, so its model is too.
        Writer::FromMatrix(_) if request.format == Format::Opb && model.has_only_triples() => {
            return output::print(writers::triples(load::triples(&model)?, Format::Opb)?);
        }
        Writer::FromMatrix(write) => write(load::board(&model)?.matrix(), request.format, &mut out),
        Writer::FromFormula(write) => {
            let Some(reduction) = model.reduction() else {
                bail!("--to {} starts from a formula, and this input is not one.", request.to.name);
            };
            write(&reduction.formula, request.format, &mut out)
        }
        Writer::FromTriples(write) => write(load::triples(&model)?, request.format, &mut out),
    };
    match written {
        Ok(()) => output::report(out.flush()),
        Err(Error::Io(error)) => output::report(Err(error)),
        Err(Error::Refused(reason)) => bail!(reason),
    }
}
