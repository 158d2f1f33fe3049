//! Measures every speed and size target beside its peers, and prints Markdown.

mod matrices;
mod numerics;
mod scaling;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Result, ensure};
use clap::ValueEnum;
pub use scaling::probe;

use crate::shell::{cargo, command, run as run_command};
use crate::{dist, setup};

const SCRATCH: &str = "target/bench";

#[derive(clap::Args)]
pub struct Options {
    /// Which groups to run [default: all]
    groups: Vec<Group>,
    /// How long any solver may take on one matrix
    #[arg(long, default_value = "20")]
    seconds: f64,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Group {
    Formulas,
    Shuffled,
    Random,
    Scaling,
    Gadgets,
    Weights,
    Gap,
    Browser,
}

/// Fails if any target is missed.
pub fn run(options: &Options) -> Result<()> {
    if cfg!(debug_assertions) {
        return run_command(
            cargo("run --quiet --release --package xtask --").args(std::env::args().skip(1)),
        );
    }
    std::fs::create_dir_all(SCRATCH)?;
    let mut score = Score::default();
    for group in if options.groups.is_empty() { Group::value_variants() } else { &options.groups } {
        match group {
            Group::Formulas => matrices::formulas(&mut score, options.seconds, false)?,
            Group::Shuffled => matrices::formulas(&mut score, options.seconds, true)?,
            Group::Random => matrices::random(&mut score, options.seconds)?,
            Group::Scaling => scaling::measure(&mut score)?,
            Group::Gadgets => numerics::gadgets(&mut score),
            Group::Weights => numerics::weights(&mut score)?,
            Group::Gap => numerics::gap(&mut score)?,
            Group::Browser => browser(&mut score)?,
        }
    }
    println!("\n## Targets\n\n| Measure | Result | Target | |\n|---|---|---|---|\n{}", score.lines);
    ensure!(score.misses == 0, "{} targets were missed", score.misses);
    Ok(())
}

#[derive(Default)]
struct Score {
    lines: String,
    misses: usize,
}

impl Score {
    fn at_most(&mut self, name: &str, value: f64, target: f64) {
        self.note(name, value, &format!("at most {target}"), value <= target);
    }

    fn at_least(&mut self, name: &str, value: f64, target: f64) {
        self.note(name, value, &format!("at least {target}"), value >= target);
    }

    fn note(&mut self, name: &str, value: f64, target: &str, met: bool) {
        self.lines += &format!(
            "| {name} | {value:.2} | {target} | {} |\n",
            if met { "met" } else { "**missed**" }
        );
        self.misses += usize::from(!met);
    }
}

/// The result, and the seconds that it took.
fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64())
}

/// The least of a few timings, for work too short to time once.
fn quickest<T>(runs: usize, mut work: impl FnMut() -> T) -> f64 {
    (0..runs).map(|_| timed(|| std::hint::black_box(work())).1).fold(f64::INFINITY, f64::min)
}

fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

fn corpus() -> Result<PathBuf> {
    let folder = std::env::var_os("ONE_IN_TWO_CORPUS");
    Ok(anyhow::Context::context(
        folder,
        "this group needs ONE_IN_TWO_CORPUS: see docs/performance.md",
    )?
    .into())
}

/// The script prints a line for each measure: its name, its value and its most, with tabs between.
fn browser(score: &mut Score) -> Result<()> {
    setup::browser_tests()?;
    dist::build()?;
    let mut native = Vec::new();
    for name in [
        "satlib/uuf200-860/uuf200-01.cnf",
        "satlib/uuf200-860/uuf200-02.cnf",
        "satlib/uuf250-1065/uuf250-01.cnf",
    ] {
        let matrix = matrices::reduce(&std::fs::read_to_string(corpus()?.join(name))?)?.matrix;
        native.push(format!(
            "{name}={}",
            quickest(2, || oit_solve::Solver::new(&matrix, oit_solve::PATIENT).solve())
        ));
    }
    let output = command("node tests/bench/browser.js")
        .args(native)
        .stderr(std::process::Stdio::inherit())
        .output()?;
    ensure!(output.status.success(), "the browser benchmark failed");
    for line in String::from_utf8(output.stdout)?.lines() {
        match line.split('\t').collect::<Vec<_>>()[..] {
            [name, value, most] => score.at_most(name, value.parse()?, most.parse()?),
            _ => println!("{line}"),
        }
    }
    Ok(())
}
