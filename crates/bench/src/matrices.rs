//! The matrix solver against CaDiCaL and MiniSat on the plain encoding of the same matrix.

use std::fmt;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use oit_core::{FormulaToMatrix, Matrix, random};
use oit_formats::export::{self, Format};
use oit_solve::{Outcome, Solver};
use xshell::Shell;
use xtask::system::{install_packages, is_on_path};

use crate::files::{dimacs, public, reduce, scratch};
use crate::score::Score;
use crate::timing::{geometric_mean, timed};

/// Shorter runs of a peer are mostly the starting of its process, and are left out of the means.
const SHORTEST: f64 = 0.1;

/// The order of a matrix's blocks.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    AsReduced,
    Shuffled,
}

pub fn formulas(sh: &Shell, score: &mut Score, limit: f64, order: Order) -> Result<()> {
    let title = match order {
        Order::AsReduced => "Formulas’ matrices",
        Order::Shuffled => "Shuffled matrices",
    };
    let mut table = Table::new(sh, title, limit)?;
    let mut ratios = Vec::new();
    let mut listed = Vec::new();
    for line in public(sh, "answers.tsv")?.lines() {
        let Some(path) = line.split('\t').next().filter(|path| path.ends_with(".cnf")) else {
            continue;
        };
        let name = path.rsplit('/').next().unwrap_or(path);
        let FormulaToMatrix { matrix, formula, .. } = reduce(&public(sh, path)?)?;
        if order == Order::Shuffled {
            table.compare(name, &random::shuffled(&matrix, 1))?;
            continue;
        }
        let ours = table.compare(name, &matrix)?;
        let direct = peer(sh, "minisat", &dimacs(&formula), limit)?;
        if direct.seconds >= SHORTEST {
            let ratio = ours.seconds / direct.seconds;
            ratios.push(ratio);
            listed.push(format!("{name} {ratio:.2}"));
        }
    }
    table.finish(score, 5.0);
    if order == Order::AsReduced {
        let measure = "Time over MiniSat’s on the formula itself";
        println!("\n{measure}: {}", listed.join(", "));
        score.at_most(&format!("{measure} ({} cases)", ratios.len()), geometric_mean(&ratios), 2.0);
    }
    Ok(())
}

pub fn random(sh: &Shell, score: &mut Score, limit: f64) -> Result<()> {
    let mut table = Table::new(sh, "Random matrices", limit)?;
    // At these densities about half the matrices are solvable.
    for (blocks, density) in [(300, 3.9), (1_000, 4.5), (3_000, 5.1), (10_000, 5.7)] {
        for seed in 1..=6 {
            let matrix = random::matrix(blocks, density, seed);
            table.compare(&format!("{blocks} blocks, seed {seed}"), &matrix)?;
        }
    }
    table.finish(score, 1.0);
    Ok(())
}

/// A table that is printed as it is measured.
struct Table<'a> {
    sh: &'a Shell,
    title: &'a str,
    limit: f64,
    speedups: Vec<f64>,
}

impl<'a> Table<'a> {
    fn new(sh: &'a Shell, title: &'a str, limit: f64) -> Result<Self> {
        if !is_on_path(sh, "cadical") || !is_on_path(sh, "minisat") {
            install_packages(sh, &["cadical", "minisat"], "compare with")?;
        }
        println!("\n## {title}\n");
        println!(
            "| Case | Solvable | Ours (s) | Checking (s) | CaDiCaL | MiniSat | Times faster |"
        );
        println!("|---|---|---|---|---|---|---|");
        Ok(Self { sh, title, limit, speedups: Vec::new() })
    }

    /// Adds a row unless every solver is too quick to time, and returns our run.
    fn compare(&mut self, name: &str, matrix: &Matrix) -> Result<Run> {
        let start = Instant::now();
        let (answer, seconds) =
            timed(|| Solver::new(matrix, &|_| start.elapsed().as_secs_f64() < self.limit).solve());
        let (solvable, checking) = timed(|| match &answer {
            Outcome::Yes(matching) => oit_check::matching(matrix, matching).map(|()| Some(true)),
            Outcome::No(proof) => oit_check::matrix_refutation(matrix, proof).map(|()| Some(false)),
            Outcome::Stopped => Ok(None),
        });
        let ours = Run { solvable: solvable?, seconds };

        let plain = export::matrix(matrix, Format::Dimacs)?;
        let cadical = peer(self.sh, "cadical", &plain, self.limit)?;
        // Only the faster peer counts, so the second need not run for longer than the first.
        let minisat = peer(self.sh, "minisat", &plain, cadical.seconds.max(SHORTEST))?;
        let verdicts: Vec<bool> =
            [ours, cadical, minisat].iter().filter_map(|run| run.solvable).collect();
        ensure!(verdicts.windows(2).all(|pair| pair[0] == pair[1]), "the solvers differ on {name}");

        let fastest = cadical.seconds.min(minisat.seconds);
        let speedup = fastest / seconds;
        if fastest >= SHORTEST {
            self.speedups.push(speedup);
        }
        if fastest.max(seconds) >= SHORTEST {
            let verdict = match ours.solvable {
                Some(true) => "yes",
                Some(false) => "no",
                None => "?",
            };
            let loss = if speedup < 1.0 && !verdicts.is_empty() { " (a loss)" } else { "" };
            println!(
                "| {name} | {verdict} | {ours} | {checking:.3} | {cadical} | {minisat} | \
                 {speedup:.1}{loss} |"
            );
        }
        Ok(ours)
    }

    fn finish(self, score: &mut Score, target: f64) {
        let Self { title, speedups, .. } = self;
        let name = format!("{title}: times faster than the faster peer ({} cases)", speedups.len());
        score.at_least(&name, geometric_mean(&speedups), target);
    }
}

#[derive(Clone, Copy)]
struct Run {
    /// `None` if it ran out of time, and `seconds` is then the limit.
    solvable: Option<bool>,
    seconds: f64,
}

impl fmt::Display for Run {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let over = if self.solvable.is_none() { "over " } else { "" };
        write!(formatter, "{over}{:.3}", self.seconds)
    }
}

/// Times a SAT solver as a process, and ends it at the limit.
fn peer(sh: &Shell, program: &str, dimacs: &str, limit: f64) -> Result<Run> {
    let mut command = Command::new(program);
    command.args((program == "cadical").then_some("-q")).arg(scratch(sh, "case.cnf", dimacs)?);
    let start = Instant::now();
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn()?;
    while start.elapsed().as_secs_f64() < limit {
        if let Some(status) = child.try_wait()? {
            let solvable = match status.code() {
                Some(10) => true,
                Some(20) => false,
                _ => bail!("{program} ended with {status}"),
            };
            return Ok(Run { solvable: Some(solvable), seconds: start.elapsed().as_secs_f64() });
        }
        std::thread::sleep(Duration::from_micros(500));
    }
    child.kill()?;
    child.wait()?;
    Ok(Run { solvable: None, seconds: limit })
}
