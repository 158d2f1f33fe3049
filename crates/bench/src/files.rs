//! The public benchmark files, and the files that are handed to peers.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use oit_core::{Formula, FormulaToMatrix, Reduction};
use oit_formats::Instance;
use xshell::{Shell, cmd};
use xtask::system::{cache, output};

/// The text of a public file.
pub fn public(sh: &Shell, name: &str) -> Result<String> {
    let corpus = sh.var_os("ONE_IN_TWO_CORPUS");
    let corpus = corpus.context("this group needs ONE_IN_TWO_CORPUS: see docs/performance.md")?;
    Ok(sh.read_file(Path::new(&corpus).join(name))?)
}

/// Writes a file for another process to read, and returns its path.
pub fn scratch(sh: &Shell, name: &str, text: &str) -> Result<PathBuf> {
    let path = sh.current_dir().join("target/bench").join(name);
    sh.write_file(&path, text)?;
    Ok(path)
}

pub fn reduce(text: &str) -> Result<FormulaToMatrix> {
    match oit_formats::read(&oit_formats::tidy(text))?.instance {
        Instance::Formula(formula, _) => Ok(FormulaToMatrix::new(&formula)?),
        _ => bail!("this is not a formula"),
    }
}

/// Tidy DIMACS, as the peers refuse many of the public files as they stand.
pub fn dimacs(formula: &Formula) -> String {
    let mut text = format!("p cnf {} {}\n", formula.names.len(), formula.clauses.len());
    for clause in &formula.clauses {
        for literal in &clause.literals {
            let sign = if literal.negated { "-" } else { "" };
            text += &format!("{sign}{} ", literal.var.0 + 1);
        }
        text += "0\n";
    }
    text
}

/// A Python that has the peers.
pub fn python(sh: &Shell) -> Result<PathBuf> {
    let environment = cache()?.join("python");
    let python = environment.join("bin/python");
    if output(cmd!(sh, "{python} -c 'import highspy, pysat, scipy'")).is_none() {
        eprintln!(
            "Installing HiGHS, PySAT and SciPy, to compare with, into {}.",
            environment.display()
        );
        cmd!(sh, "python3 -m venv {environment}").run()?;
        cmd!(sh, "{python} -m pip install --quiet highspy python-sat scipy").run()?;
    }
    Ok(python)
}
