//! Gadget lookup, the weighted solvers against HiGHS and SciPy, and the gap against SciPy.

use anyhow::{Context, Result, ensure};
use oit_core::{Variant, Weights, dictionary, random};
use oit_experiments::adiabatic::{Controls, Exact, Hamiltonian};
use oit_solve::weighted;
use xshell::{Shell, cmd};

use crate::files::{python, scratch};
use crate::score::Score;
use crate::timing::{geometric_mean, quickest};

pub fn gadgets(score: &mut Score) {
    let seconds = quickest(1, || {
        (0..=u16::MAX).map(|table| dictionary::gadget(4, table).ones().len()).sum::<usize>()
    });
    score.at_most("Gadget lookup, mean over all 65,536 tables (ms)", seconds * 1e3 / 65_536.0, 1.0);
}

pub fn weights(sh: &Shell, score: &mut Score) -> Result<()> {
    println!("\n## Weights\n\n| Case | Optimum | Ours (s) | Peer (s) | Times faster |");
    println!("|---|---|---|---|---|");
    let mut speedups = Vec::new();
    for blocks in [20, 40, 60] {
        for seed in 1..=5 {
            let name = format!("One-in-Two, n = {blocks}, seed {seed}");
            let weights = random::weights(2 * blocks, 6, seed).with_free_stars();
            speedups.push(compare(sh, &name, &weights, Variant::OneInTwo, "highs")?);
        }
    }
    let speedup = geometric_mean(&speedups);
    score.at_least("One-in-Two Assignment: times faster than HiGHS", speedup, 5.0);

    let mut speedups = Vec::new();
    for seed in 1..=3 {
        let name = format!("Assignment, 1,000 rows, seed {seed}");
        let weights = random::weights(1000, 6, seed);
        speedups.push(compare(sh, &name, &weights, Variant::Assignment, "assignment")?);
    }
    score.at_most("Plain assignment: time over SciPy’s", 1.0 / geometric_mean(&speedups), 1.5);
    Ok(())
}

/// Prints a row, and returns how many times faster than the peer we are.
fn compare(sh: &Shell, name: &str, weights: &Weights, problem: Variant, peer: &str) -> Result<f64> {
    let solve = || weighted::solve(weights, problem, &mut |_| true).bound;
    let cost = solve().context("there is no solution")?;
    let seconds = quickest(3, solve);
    let theirs = run_peer(sh, peer, weights, None)?;
    ensure!((theirs.value * 1e6).round() as i128 == cost, "the optima differ on {name}");
    let (optimum, speedup) = (weights.spell(cost), theirs.seconds / seconds);
    println!("| {name} | {optimum} | {seconds:.4} | {:.4} | {speedup:.1} |", theirs.seconds);
    Ok(speedup)
}

pub fn gap(sh: &Shell, score: &mut Score) -> Result<()> {
    println!("\n## Gap\n\n| t | Gap | Ours (s) | eigsh (s) | Times faster |");
    println!("|---|---|---|---|---|");
    let weights = Weights::from_fn(4, 0, |cell| {
        let rows = [[3, 7, 2, 4], [1, 6, 1, 7], [3, 3, 2, 5], [4, 2, 8, 6]];
        Some(rows[cell.row as usize][cell.column as usize])
    });
    let mut speedups = Vec::new();
    for at in [0.2, 0.3, 0.5, 0.8] {
        let solve = || {
            Exact::new(&Hamiltonian::of_weights(&weights, Controls::default())).spectrum(at, 2).gap
        };
        let gap = solve().context("there is no gap")?;
        let seconds = quickest(3, solve);
        let theirs = run_peer(sh, "gap", &weights, Some(at))?;
        ensure!((gap - theirs.value).abs() < 1e-7, "the gaps differ at t = {at}");
        let speedup = theirs.seconds / seconds;
        println!("| {at} | {gap:.7} | {seconds:.3} | {:.3} | {speedup:.1} |", theirs.seconds);
        speedups.push(speedup);
    }
    score.at_least("One point of the gap: times faster than eigsh", geometric_mean(&speedups), 3.0);
    Ok(())
}

struct PeerRun {
    seconds: f64,
    value: f64,
}

/// Runs a peer from `tests/bench/peers.py` on one thread.
fn run_peer(sh: &Shell, name: &str, weights: &Weights, at: Option<f64>) -> Result<PeerRun> {
    let python = python(sh)?;
    let path = scratch(sh, "weights.txt", &oit_formats::readers::weights::write(weights))?;
    let at = at.map(|at| at.to_string());
    let printed = cmd!(sh, "{python} tests/bench/peers.py {name} {path} {at...}")
        .env("OMP_NUM_THREADS", "1")
        .env("OPENBLAS_NUM_THREADS", "1")
        .read()?;
    let (seconds, value) = printed.split_once(' ').context("the peer printed no result")?;
    Ok(PeerRun { seconds: seconds.parse()?, value: value.parse()? })
}
