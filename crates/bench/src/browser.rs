//! The targets that are measured in Chromium, by the scripts in `tests/bench/`.

use anyhow::Result;
use oit_solve::{NO_LIMIT, Solver};
use xshell::{Shell, cmd};
use xtask::dist::{self, Profile};

use crate::families::{Encoding, chessboard, pigeons};
use crate::files::{dimacs, public, reduce, scratch};
use crate::score::Score;
use crate::timing::quickest;

/// Solved both natively and in the page, to compare the two. A run much shorter than these is over
/// before the browser has optimised the program.
const COMPARED: [&str; 3] = [
    "satlib/uuf250-1065/uuf250-01.cnf",
    "satlib/uuf250-1065/uuf250-02.cnf",
    "satlib/uuf250-1065/uuf250-03.cnf",
];

pub fn loading(sh: &Shell, score: &mut Score) -> Result<()> {
    run_script(sh, score, "loading.js", &[])
}

pub fn using(sh: &Shell, score: &mut Score) -> Result<()> {
    let mut native_times = Vec::new();
    for name in COMPARED {
        let matrix = reduce(&public(sh, name)?)?.matrix;
        let seconds = quickest(2, || Solver::new(&matrix, NO_LIMIT).solve());
        native_times.push(format!("{name}={seconds}"));
    }
    scratch(sh, "pigeons.cnf", &dimacs(&pigeons(30, Encoding::Pairs)))?;
    scratch(sh, "chessboard.cnf", &dimacs(&chessboard(30)))?;
    run_script(sh, score, "browser.js", &native_times)
}

/// A script prints a line for each measure: its name, its value and its most, with tabs between.
fn run_script(sh: &Shell, score: &mut Score, script: &str, arguments: &[String]) -> Result<()> {
    xtask::test::prepare_playwright(sh)?;
    dist::build(sh, Profile::Release)?;
    for line in cmd!(sh, "node tests/bench/{script} {arguments...}").read()?.lines() {
        match line.split('\t').collect::<Vec<_>>()[..] {
            [name, value, most] => score.at_most(name, value.parse()?, most.parse()?),
            _ => println!("{line}"),
        }
    }
    Ok(())
}
