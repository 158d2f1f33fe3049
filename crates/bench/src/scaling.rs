//! Whether reading, reducing and finding structure grow in proportion to the input.

use anyhow::{Context, Result};
use oit_core::Formula;
use oit_solve::{NO_LIMIT, Solver};
use xshell::{Shell, cmd};

use crate::files::{dimacs, public, reduce, scratch};
use crate::score::Score;
use crate::timing::quickest;

struct Cost {
    seconds: f64,
    megabytes: f64,
}

pub fn measure(sh: &Shell, score: &mut Score) -> Result<()> {
    let formula = reduce(&public(sh, "satlib/bmc/bmc-ibm-2.cnf")?)?.formula;
    let small = cost(sh, &formula)?;
    let large = cost(sh, &repeated(&formula, 10))?;
    println!(
        "\n## Scaling\n\nbmc-ibm-2: {:.3} s and {:.0} MB. Ten copies: {:.3} s and {:.0} MB.",
        small.seconds, small.megabytes, large.seconds, large.megabytes
    );
    score.at_most("Ten times the input: times the time", large.seconds / small.seconds, 15.0);
    score.at_most("Ten times the input: times the memory", large.megabytes / small.megabytes, 15.0);
    Ok(())
}

/// Copies of a formula, each on variables of its own.
fn repeated(formula: &Formula, copies: usize) -> Formula {
    let mut many = Formula::default();
    for _ in 0..copies {
        for mut clause in formula.clauses.iter().cloned() {
            for literal in &mut clause.literals {
                literal.var.0 += many.names.len() as u32;
            }
            many.clauses.push(clause);
        }
        many.names.extend_from_slice(&formula.names);
    }
    many
}

/// Runs [`probe`] in a new process, whose peak memory owes nothing to earlier cases.
fn cost(sh: &Shell, formula: &Formula) -> Result<Cost> {
    let path = scratch(sh, "scaling.cnf", &dimacs(formula))?;
    let program = std::env::current_exe()?;
    let printed = cmd!(sh, "{program} --probe {path}").read()?;
    let (seconds, megabytes) = printed.split_once(' ').context("the probe failed")?;
    Ok(Cost { seconds: seconds.parse()?, megabytes: megabytes.parse()? })
}

/// Prints the seconds that a file takes, and the megabytes by which it raises this process's peak.
pub fn probe(sh: &Shell, path: &str) -> Result<()> {
    let before = peak_megabytes(sh)?;
    let text = sh.read_file(path)?;
    let seconds = quickest(7, || {
        reduce(&text).map(|reduction| Solver::new(&reduction.matrix, NO_LIMIT).conflicts())
    });
    println!("{seconds} {}", peak_megabytes(sh)? - before);
    Ok(())
}

fn peak_megabytes(sh: &Shell) -> Result<f64> {
    let status = sh.read_file("/proc/self/status").context("peak memory is measured on Linux")?;
    let peak = status.split("VmHWM:").nth(1).and_then(|rest| rest.split_whitespace().next());
    Ok(peak.context("the kernel reports no peak")?.parse::<f64>()? / 1024.0)
}
