//! `one-in-two solve` against Kissat 4 and CaDiCaL 3 on the plain encoding of the same matrix.

use std::fmt;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use oit_core::{FormulaToMatrix, Matrix, Reduction, random};
use oit_formats::writers::{self, Format};
use oit_solve::{NO_LIMIT, Outcome, Solver};
use xshell::{Shell, cmd};

use crate::families::{self, Case};
use crate::files::{public, python, reduce, scratch};
use crate::score::Score;
use crate::timing::{geometric_mean, timed};

/// A case counts if the faster peer needs this many seconds.
const SHORTEST: f64 = 0.1;
/// No ratio counts for more, so a peer is stopped once it has taken this many times as long.
const MOST_TIMES: f64 = 20.0;
/// A refutation that takes so many seconds is long.
const LONG: f64 = 0.5;

/// The group that has no target, and is left out of the others’ means.
const UNTUNED: &str = "Untuned";

/// Every case that has been run. Each is printed as it is measured.
pub struct Race<'a> {
    sh: &'a Shell,
    limit: f64,
    program: PathBuf,
    python: PathBuf,
    results: Vec<Finish>,
    /// For each long refutation, the time of checking over that of solving.
    checking_shares: Vec<f64>,
}

struct Finish {
    group: &'static str,
    is_solvable: Option<bool>,
    times_faster: f64,
}

impl<'a> Race<'a> {
    pub fn new(sh: &'a Shell, limit: f64) -> Result<Self> {
        cmd!(sh, "cargo build --release --package one-in-two").run()?;
        println!(
            "\n| Group | Case | Solvable | Ours (s) | Kissat | CaDiCaL | Times faster |\n|---|---|---|---|---|---|---|"
        );
        let program = std::env::current_exe()?.with_file_name("one-in-two");
        Ok(Self {
            sh,
            limit,
            program,
            python: python(sh)?,
            results: Vec::new(),
            checking_shares: Vec::new(),
        })
    }

    pub fn public_formulas(&mut self) -> Result<()> {
        for line in public(self.sh, "answers.tsv")?.lines() {
            let [path, answer, ..] = line.split('\t').collect::<Vec<_>>()[..] else { continue };
            if path.ends_with(".cnf") {
                let matrix = reduce(&public(self.sh, path)?)?.matrix;
                let is_solvable =
                    self.run("Public", path.rsplit('/').next().unwrap_or(path), &matrix)?;
                ensure!(is_solvable == Some(answer == "SAT"), "{path} is {answer}");
            }
        }
        Ok(())
    }

    pub fn generated_formulas(&mut self) -> Result<()> {
        let groups = [
            ("Counting", families::counting()),
            ("Parity", families::parity()),
            ("Adders", families::adders()),
            ("Multipliers", families::multipliers()),
        ];
        for (group, cases) in groups {
            self.formulas(group, cases)?;
        }
        Ok(())
    }

    pub fn untuned_formulas(&mut self) -> Result<()> {
        self.formulas(UNTUNED, families::untuned())
    }

    /// Their blocks are shuffled, so that nobody gains from the order in which they were written.
    fn formulas(&mut self, group: &'static str, cases: Vec<Case>) -> Result<()> {
        for Case { name, formula } in cases {
            self.run(group, &name, &random::shuffled(&FormulaToMatrix::new(&formula)?.matrix, 1))?;
        }
        Ok(())
    }

    pub fn random_matrices(&mut self) -> Result<()> {
        // At these densities about half the matrices are solvable.
        for (blocks, density) in [(300, 3.9), (1_000, 4.5), (3_000, 5.1), (10_000, 5.7)] {
            for seed in 1..=4 {
                self.run(
                    "Random",
                    &format!("{blocks} blocks, seed {seed}"),
                    &random::matrix(blocks, density, seed),
                )?;
            }
        }
        Ok(())
    }

    pub fn finish(self, score: &mut Score) {
        let mean = |name: &str, is_in: &dyn Fn(&Finish) -> bool| {
            let ratios: Vec<f64> = self
                .results
                .iter()
                .filter(|finish| is_in(finish))
                .map(|finish| finish.times_faster)
                .collect();
            println!(
                "| {name} | {} | {:.1} | {:.2} |",
                ratios.len(),
                geometric_mean(&ratios),
                least(&ratios)
            );
            ratios
        };
        println!("\n| Cases | Count | Times faster | Least |\n|---|---|---|---|");
        for cases in self.results.chunk_by(|left, right| left.group == right.group) {
            mean(cases[0].group, &|finish| finish.group == cases[0].group);
        }
        let is_tuned = |finish: &Finish| finish.group != UNTUNED;
        if !self.results.iter().any(is_tuned) {
            return;
        }
        mean("Satisfiable", &|finish| is_tuned(finish) && finish.is_solvable == Some(true));
        mean("Unsatisfiable", &|finish| is_tuned(finish) && finish.is_solvable == Some(false));
        let all = mean("All but the untuned", &is_tuned);
        score.at_least("Times faster than the faster peer", geometric_mean(&all), 5.0);
        score.at_most("The worst case: time over the faster peer’s", 1.0 / least(&all), 1.5);
        if let Some(worst) = self.checking_shares.iter().copied().reduce(f64::max) {
            let name = format!(
                "Checking over solving, the most of {} long refutations",
                self.checking_shares.len()
            );
            score.at_most(&name, worst, 0.25);
        }
    }

    /// Returns our answer.
    fn run(&mut self, group: &'static str, name: &str, matrix: &Matrix) -> Result<Option<bool>> {
        let ours = self.ours(matrix)?;
        let plain = scratch(self.sh, "case.cnf", &writers::matrix(matrix, Format::Dimacs)?)?;
        let peer = |solver: &str, limit: f64| -> Result<Run> {
            let (python, limit) = (&self.python, limit.clamp(SHORTEST, self.limit));
            let seconds = limit.to_string();
            let printed =
                cmd!(self.sh, "{python} tests/bench/sat_peers.py {solver} {plain} {seconds}")
                    .quiet()
                    .read()?;
            let (answer, seconds) =
                printed.split_once(' ').context("the peer printed no result")?;
            Ok(Run { is_solvable: answer.parse().ok(), seconds: seconds.parse()? })
        };
        let kissat = peer("kissat404", MOST_TIMES * ours.seconds)?;
        // Only the faster peer counts, so the second need not run for longer than the first.
        let cadical =
            if kissat.seconds < SHORTEST { kissat } else { peer("cadical300", kissat.seconds)? };
        let verdicts: Vec<bool> =
            [ours, kissat, cadical].iter().filter_map(|run| run.is_solvable).collect();
        ensure!(verdicts.windows(2).all(|pair| pair[0] == pair[1]), "the solvers differ on {name}");
        let fastest = kissat.seconds.min(cadical.seconds);
        if fastest >= SHORTEST {
            let times_faster = (fastest / ours.seconds).min(MOST_TIMES);
            let verdict =
                verdicts.first().map_or("?", |&is_solvable| if is_solvable { "yes" } else { "no" });
            println!(
                "| {group} | {name} | {verdict} | {ours} | {kissat} | {cadical} | {times_faster:.2} |"
            );
            self.results.extend((!verdicts.is_empty()).then(|| Finish {
                group,
                is_solvable: verdicts.first().copied(),
                times_faster,
            }));
        }
        if group != UNTUNED && ours.is_solvable == Some(false) && ours.seconds >= LONG {
            self.time_checking(matrix)?;
        }
        Ok(ours.is_solvable)
    }

    /// The whole process: reading the matrix, solving it, checking the answer and printing it.
    fn ours(&self, matrix: &Matrix) -> Result<Run> {
        let path = scratch(self.sh, "case.json", &writers::matrix(matrix, Format::Json)?)?;
        let mut command = Command::new(&self.program);
        command
            .arg("solve")
            .arg(path)
            .args(["--timeout", &self.limit.to_string()])
            .stdout(Stdio::null());
        let (status, seconds) = timed(|| command.status());
        let is_solvable = match status?.code() {
            Some(10) => Some(true),
            Some(20) => Some(false),
            Some(0) => None,
            code => bail!("one-in-two ended with {code:?}"),
        };
        Ok(Run { is_solvable, seconds })
    }

    fn time_checking(&mut self, matrix: &Matrix) -> Result<()> {
        if let (Outcome::No(proof), solving) = timed(|| Solver::new(matrix, NO_LIMIT).solve()) {
            let (verdict, checking) = timed(|| oit_check::matrix_refutation(matrix, &proof));
            verdict?;
            self.checking_shares.push(checking / solving);
        }
        Ok(())
    }
}

fn least(ratios: &[f64]) -> f64 {
    ratios.iter().copied().fold(f64::INFINITY, f64::min)
}

#[derive(Clone, Copy)]
struct Run {
    /// `None` if it was stopped, after `seconds`.
    is_solvable: Option<bool>,
    seconds: f64,
}

impl fmt::Display for Run {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let over = if self.is_solvable.is_none() { "over " } else { "" };
        write!(formatter, "{over}{:.3}", self.seconds)
    }
}
