//! Whether reading, reducing and finding structure grow in proportion to the input.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result};
use oit_core::Formula;

use super::matrices::{dimacs, reduce};
use super::{SCRATCH, Score, corpus, quickest};
use crate::shell::output;

fn path(copies: usize) -> String {
    format!("{SCRATCH}/copies-{copies}.cnf")
}

pub fn measure(score: &mut Score) -> Result<()> {
    let one = reduce(&fs::read_to_string(corpus()?.join("satlib/bmc/bmc-ibm-2.cnf"))?)?.formula;
    let cost = |copies: usize| -> Result<Vec<f64>> {
        let mut many = Formula::default();
        for _ in 0..copies {
            let mut clauses = one.clauses.clone();
            clauses
                .iter_mut()
                .flat_map(|it| &mut it.literals)
                .for_each(|it| it.var.0 += many.names.len() as u32);
            many.clauses.extend(clauses);
            many.names.extend_from_slice(&one.names);
        }
        fs::write(path(copies), dimacs(&many))?;
        let printed =
            output(Command::new(std::env::current_exe()?).args(["probe", &copies.to_string()]))
                .context("the probe failed")?;
        Ok(printed.split(' ').map(str::parse).collect::<Result<_, _>>()?)
    };
    let (small, large) = (cost(1)?, cost(10)?);
    println!(
        "\n## Scaling\n\nbmc-ibm-2: {:.3} s and {:.0} MB. Ten copies: {:.3} s and {:.0} MB.",
        small[0], small[1], large[0], large[1]
    );
    score.at_most("Ten times the input: times the time", large[0] / small[0], 15.0);
    score.at_most("Ten times the input: times the memory", large[1] / small[1], 15.0);
    Ok(())
}

/// Prints the seconds, and the megabytes by which the peak of this process grew (on Linux).
pub fn probe(copies: usize) -> Result<()> {
    let peak = || -> Option<f64> {
        let status = fs::read_to_string("/proc/self/status").ok()?;
        status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()
    };
    let before = peak().context("peak memory is read from /proc")?;
    let text = fs::read_to_string(path(copies))?;
    let seconds = quickest(7, || {
        reduce(&text).map(|it| oit_solve::Solver::new(&it.matrix, oit_solve::PATIENT).conflicts())
    });
    println!("{seconds} {}", (peak().unwrap_or(before) - before) / 1024.0);
    Ok(())
}
