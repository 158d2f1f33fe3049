//! The matrix solver against CaDiCaL and MiniSat on the plain encoding of the same matrix.

use std::fs;
use std::process::Stdio;
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use oit_core::{Formula, Matrix, Reduction, random};
use oit_formats::Instance;
use oit_formats::export::{self, Format};
use oit_solve::{Answer, Solver};

use super::{SCRATCH, Score, corpus, geometric_mean, timed};
use crate::setup;
use crate::shell::{command, on_path};

/// Shorter runs of a peer are mostly the starting of its process, and are left out of the means.
const SHORTEST: f64 = 0.1;

#[derive(Clone, Copy)]
struct Run {
    /// `None` if it ran out of time, and `seconds` is then the limit.
    solvable: Option<bool>,
    seconds: f64,
}

pub fn reduce(text: &str) -> Result<Reduction> {
    match oit_formats::read(&oit_formats::tidy(text))?.instance {
        Instance::Formula(formula, _) => Ok(Reduction::new(formula)?),
        _ => bail!("this is not a formula"),
    }
}

pub fn formulas(score: &mut Score, limit: f64, shuffled: bool) -> Result<()> {
    let group = if shuffled { "Shuffled matrices" } else { "Formulas’ matrices" };
    let mut table = Table::new(group, limit)?;
    let mut against_formula = Vec::new();
    for line in fs::read_to_string(corpus()?.join("answers.tsv"))?.lines() {
        let Some(name) = line.split('\t').next().filter(|it| it.ends_with(".cnf")) else {
            continue;
        };
        let Reduction { matrix, formula, .. } = reduce(&fs::read_to_string(corpus()?.join(name))?)?;
        let name = name.rsplit('/').next().unwrap_or(name);
        let ours =
            table.compare(name, &if shuffled { random::shuffled(&matrix, 1) } else { matrix })?;
        let direct = if shuffled { None } else { Some(peer("minisat", &dimacs(&formula), limit)?) };
        against_formula.extend(
            direct
                .filter(|it| it.seconds >= SHORTEST)
                .map(|it| (name.to_owned(), ours.seconds / it.seconds)),
        );
    }
    score.at_least(
        &format!("{group}: times faster than the faster peer ({} cases)", table.ratios.len()),
        geometric_mean(&table.ratios),
        5.0,
    );
    if !shuffled {
        println!(
            "\nOur time over MiniSat’s on the formula itself: {}",
            against_formula
                .iter()
                .map(|(name, ratio)| format!("{name} {ratio:.2}"))
                .collect::<Vec<_>>()
                .join(", ")
        );
        let ratios: Vec<f64> = against_formula.iter().map(|it| it.1).collect();
        score.at_most(
            &format!("Time over MiniSat’s on the formula itself ({} cases)", ratios.len()),
            geometric_mean(&ratios),
            2.0,
        );
    }
    Ok(())
}

pub fn random(score: &mut Score, limit: f64) -> Result<()> {
    let mut table = Table::new("Random matrices", limit)?;
    // At these densities about half the matrices are solvable.
    for (blocks, density) in [(300, 3.9), (1_000, 4.5), (3_000, 5.1), (10_000, 5.7)] {
        for seed in 1..=6 {
            table.compare(
                &format!("{blocks} blocks, seed {seed}"),
                &random::matrix(blocks, density, seed),
            )?;
        }
    }
    score.at_least(
        &format!(
            "Random matrices: times faster than the faster peer ({} cases)",
            table.ratios.len()
        ),
        geometric_mean(&table.ratios),
        1.0,
    );
    Ok(())
}

struct Table {
    limit: f64,
    ratios: Vec<f64>,
}

impl Table {
    fn new(title: &str, limit: f64) -> Result<Self> {
        if on_path("cadical").and(on_path("minisat")).is_none() {
            setup::system_packages("cadical minisat", "are the solvers to compare with")?;
        }
        println!(
            "\n## {title}\n\n| Case | Solvable | Ours (s) | Checking (s) | CaDiCaL | MiniSat | \
             Times faster |\n|---|---|---|---|---|---|---|"
        );
        Ok(Self { limit, ratios: Vec::new() })
    }

    fn compare(&mut self, name: &str, matrix: &Matrix) -> Result<Run> {
        let start = Instant::now();
        let (answer, seconds) =
            timed(|| Solver::new(matrix, &|_| start.elapsed().as_secs_f64() < self.limit).solve());
        let (solvable, checking) = timed(|| match &answer {
            Answer::Yes(matching) => oit_check::matching(matrix, matching).map(|()| Some(true)),
            Answer::No(proof) => oit_check::matrix_refutation(matrix, proof).map(|()| Some(false)),
            Answer::Stopped => Ok(None),
        });
        let ours = Run { solvable: solvable?, seconds };
        let plain = export::matrix(matrix, Format::Dimacs)?;
        let cadical = peer("cadical -q", &plain, self.limit)?;
        // Only the faster peer counts, so the second need not run for longer than the first.
        let minisat = peer("minisat", &plain, cadical.seconds.max(SHORTEST))?;
        ensure!(
            [cadical, minisat]
                .iter()
                .all(|it| it.solvable.zip(ours.solvable).is_none_or(|(a, b)| a == b)),
            "the solvers disagree on {name}"
        );
        let fastest = cadical.seconds.min(minisat.seconds);
        if fastest >= SHORTEST || seconds >= SHORTEST {
            let show = |run: Run| {
                format!("{}{:.3}", if run.solvable.is_none() { "over " } else { "" }, run.seconds)
            };
            let (verdict, loss) = (
                ours.solvable.map_or("?", |it| if it { "yes" } else { "no" }),
                if fastest < seconds
                    && ours.solvable.or(cadical.solvable).or(minisat.solvable).is_some()
                {
                    " (a loss)"
                } else {
                    ""
                },
            );
            println!(
                "| {name} | {verdict} | {} | {checking:.3} | {} | {} | {:.1}{loss} |",
                show(ours),
                show(cadical),
                show(minisat),
                fastest / seconds
            );
        }
        self.ratios.extend((fastest >= SHORTEST).then_some(fastest / seconds));
        Ok(ours)
    }
}

fn peer(program: &str, dimacs: &str, limit: f64) -> Result<Run> {
    let path = format!("{SCRATCH}/case.cnf");
    fs::write(&path, dimacs)?;
    let (start, mut child) = (
        Instant::now(),
        command(program).arg(path).stdout(Stdio::null()).stderr(Stdio::null()).spawn()?,
    );
    while start.elapsed().as_secs_f64() < limit {
        match child.try_wait()?.map(|status| status.code()) {
            Some(Some(code @ (10 | 20))) => {
                return Ok(Run {
                    solvable: Some(code == 10),
                    seconds: start.elapsed().as_secs_f64(),
                });
            }
            Some(code) => bail!("{program} exited with {code:?}"),
            None => std::thread::sleep(Duration::from_micros(500)),
        }
    }
    child.kill()?;
    child.wait()?;
    Ok(Run { solvable: None, seconds: limit })
}

/// Tidy DIMACS, as the peers refuse many of the public files as they stand.
pub fn dimacs(formula: &Formula) -> String {
    let literal =
        |it: &oit_core::Literal| format!("{}{} ", if it.negated { "-" } else { "" }, it.var.0 + 1);
    let clauses: String = formula
        .clauses
        .iter()
        .map(|it| it.literals.iter().map(literal).collect::<String>() + "0\n")
        .collect();
    format!("p cnf {} {}\n{clauses}", formula.names.len(), formula.clauses.len())
}
