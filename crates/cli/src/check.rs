//! `one-in-two check`.

use std::path::Path;

use anyhow::{Context, Result};
use oit_formats::stored::evidence::{self, Evidence};
use oit_jobs::Verdict;

use crate::arguments::Check;
use crate::load;

pub fn run(request: &Check) -> Result<&'static str> {
    let (_, model) = load::instance(&request.input)?;
    match oit_jobs::check(&load::puzzle(&model)?, &read(&request.evidence)?)? {
        Verdict::Refuted { .. } => Ok("s VERIFIED UNSATISFIABLE\n"),
        _ => Ok("s VERIFIED SATISFIABLE\n"),
    }
}

fn read(path: &Path) -> Result<Evidence> {
    let name = || path.display().to_string();
    if let Ok(metadata) = path.metadata() {
        evidence::refuse_oversize(metadata.len(), evidence::MOST_BYTES).with_context(name)?;
    }
    // A pipe has no length to ask for. One byte past the limit is enough to refuse it.
    let bytes = load::bytes(path, evidence::MOST_BYTES as u64 + 1)?;
    Evidence::from_bytes(&bytes).with_context(name)
}
