//! Gadget lookup, the weighted solvers against HiGHS and SciPy, and the gap against SciPy.

use std::process::Command;

use anyhow::{Context, Result, ensure};
use oit_core::gadget::dictionary;
use oit_core::{Problem, Weights, random};
use oit_experiments::adiabatic::{Controls, Exact, Hamiltonian};
use oit_solve::weighted;

use super::{SCRATCH, Score, geometric_mean, quickest, timed};
use crate::setup;
use crate::shell::{command, output, run};

pub fn gadgets(score: &mut Score) {
    let (_, seconds) = timed(|| {
        (0..=u16::MAX).map(|table| dictionary::gadget(4, table).ones().len()).sum::<usize>()
    });
    score.at_most("Gadget lookup, mean over all 65,536 tables (ms)", seconds * 1e3 / 65_536.0, 1.0);
}

/// Runs a peer from `tests/bench/peers.py`, and returns its seconds and then its results.
fn peer(name: &str, weights: &Weights, arguments: &[String]) -> Result<Vec<f64>> {
    let environment = setup::cache()?.join("python");
    let python = environment.join("bin/python");
    if output(Command::new(&python).args(["-c", "import highspy, scipy"])).is_none() {
        eprintln!(
            "Installing HiGHS and SciPy, which are the peers, into {}.",
            environment.display()
        );
        run(command("python3 -m venv").arg(&environment))?;
        run(Command::new(&python).args(["-m", "pip", "install", "highspy", "scipy"]))?;
    }
    let path = format!("{SCRATCH}/weights.txt");
    std::fs::write(&path, oit_formats::weights::write(weights))?;
    let printed = output(
        Command::new(python)
            .args(["tests/bench/peers.py", name, &path])
            .args(arguments)
            .env("OMP_NUM_THREADS", "1")
            .env("OPENBLAS_NUM_THREADS", "1"),
    );
    Ok(printed
        .with_context(|| format!("the {name} peer failed"))?
        .split(' ')
        .map(str::parse)
        .collect::<Result<_, _>>()?)
}

pub fn weights(score: &mut Score) -> Result<()> {
    println!(
        "\n## Weights\n\n| Case | Optimum | Ours (s) | Peer (s) | Times faster \
         |\n|---|---|---|---|---|"
    );
    let compare = |name: String, weights: &Weights, problem, peer_name| -> Result<f64> {
        let solve = || weighted::solve(weights, problem, &mut |_| true).bound;
        let (cost, ours, theirs) = (
            solve().context("there is no solution")?,
            quickest(3, solve),
            peer(peer_name, weights, &[])?,
        );
        ensure!((theirs[1] * 1e6).round() as i64 == cost, "the optima differ on {name}");
        println!(
            "| {name} | {} | {ours:.4} | {:.4} | {:.1} |",
            weights.spell(cost),
            theirs[0],
            theirs[0] / ours
        );
        Ok(theirs[0] / ours)
    };
    let mut ratios = Vec::new();
    for (blocks, seed) in
        [20, 40, 60].into_iter().flat_map(|blocks| (1..=5).map(move |seed| (blocks, seed)))
    {
        ratios.push(compare(
            format!("One-in-Two, n = {blocks}, seed {seed}"),
            &random::weights(2 * blocks, 6, seed).freed(false),
            Problem::OneInTwo,
            "highs",
        )?);
    }
    score.at_least("One-in-Two Assignment: times faster than HiGHS", geometric_mean(&ratios), 5.0);
    let plain = (1..=3).map(|seed| {
        compare(
            format!("Assignment, 1,000 rows, seed {seed}"),
            &random::weights(1000, 6, seed),
            Problem::Assignment,
            "assignment",
        )
    });
    score.at_most(
        "Plain assignment: time over SciPy’s",
        1.0 / geometric_mean(&plain.collect::<Result<Vec<_>>>()?),
        1.5,
    );
    Ok(())
}

pub fn gap(score: &mut Score) -> Result<()> {
    println!(
        "\n## Gap\n\n| t | Gap | Ours (s) | eigsh (s) | Times faster |\n|---|---|---|---|---|"
    );
    let weights = Weights {
        size: 4,
        cells: vec![3, 7, 2, 4, 1, 6, 1, 7, 3, 3, 2, 5, 4, 2, 8, 6],
        decimals: 0,
    };
    let mut ratios = Vec::new();
    for at in [0.2, 0.3, 0.5, 0.8] {
        let solve = || {
            Exact::new(&Hamiltonian::of_weights(&weights, Controls::default())).spectrum(at, 2).gap
        };
        let (gap, ours, theirs) = (
            solve().context("there is no gap")?,
            quickest(3, solve),
            peer("gap", &weights, &[at.to_string()])?,
        );
        ensure!((gap - theirs[1]).abs() < 1e-7, "the gaps differ at t = {at}");
        println!("| {at} | {gap:.7} | {ours:.3} | {:.3} | {:.1} |", theirs[0], theirs[0] / ours);
        ratios.push(theirs[0] / ours);
    }
    score.at_least("One point of the gap: times faster than eigsh", geometric_mean(&ratios), 3.0);
    Ok(())
}
