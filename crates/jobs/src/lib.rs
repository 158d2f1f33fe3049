//! Long work. The page posts a [`Job`] to a worker, and gets [`Report`]s back until `Done`.
//! The command line runs the same jobs. Every answer has passed the checker before it is reported.

mod decide;

use std::cell::{Cell, RefCell};

pub use decide::{Verdict, check, decide};
use oit_core::{Matrix, Problem, Puzzle, Weights};
pub use oit_experiments::{Reading, Task};
use oit_formats::evidence::Evidence;
pub use oit_solve::weighted::{Solution, Standing};
pub use oit_solve::{Clash, Counts};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Job {
    /// Passes over the first `skipped` choices of stars that work.
    Solve {
        puzzle: Puzzle,
        skipped: u32,
    },
    /// Solves again, and reports the evidence as a file.
    Evidence(Puzzle),
    Check {
        puzzle: Puzzle,
        evidence: String,
    },
    Count(Matrix),
    FindGadget {
        arity: u32,
        table: u64,
        seconds: f64,
    },
    Optimise(Weights, Problem),
    Measure(Task),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Report {
    /// Conflicts so far.
    Progress(u64),
    /// The search is over, and the checker has begun.
    Checking,
    Verdict {
        verdict: Verdict,
        conflicts: u64,
        milliseconds: f64,
    },
    Clash(Clash),
    File(String),
    Counts(Counts),
    /// A better gadget, as its rows.
    Gadget(Vec<u64>),
    /// Whether the gadget search ran to its end.
    Searched(bool),
    Standing(Standing),
    Readings(Vec<Reading>),
    Failed(String),
    Done,
}

/// Milliseconds from any fixed moment.
pub type Clock<'a> = &'a dyn Fn() -> f64;

const REPORT_EVERY: f64 = 100.0;
/// How long the extras may take: counting, and narrowing a clash.
const PATIENCE: f64 = 3_000.0;

impl Job {
    pub fn run(&self, clock: Clock, report: &mut dyn FnMut(Report)) {
        let report = RefCell::new(report);
        let report = |message| report.borrow_mut()(message);
        if let Err(message) = self.attempt(clock, &report) {
            report(Report::Failed(message));
        }
        report(Report::Done);
    }

    fn attempt(&self, clock: Clock, report: &dyn Fn(Report)) -> Result<(), String> {
        let (start, last) = (clock(), Cell::new(clock()));
        let is_due = || (clock() - last.get() > REPORT_EVERY).then(|| last.set(clock())).is_some();
        let until = |deadline: f64| {
            move |conflicts| {
                is_due().then(|| report(Report::Progress(conflicts)));
                clock() < deadline
            }
        };
        match self {
            Self::Solve { puzzle, skipped } => {
                let (evidence, conflicts) = decide(puzzle, *skipped, &until(f64::INFINITY));
                let milliseconds = clock() - start;
                let verdict = match &evidence {
                    Some(Evidence::Refutation(_)) if *skipped > 0 => Verdict::NoOther,
                    Some(evidence) => {
                        report(Report::Checking);
                        check(puzzle, evidence)?
                    }
                    None => return Ok(()),
                };
                let is_refuted = matches!(verdict, Verdict::Refuted { .. });
                report(Report::Verdict { verdict, conflicts, milliseconds });
                if let (Puzzle::Matrix(matrix), Some(Evidence::Refutation(proof)), true) =
                    (puzzle, &evidence, is_refuted)
                {
                    let deadline = clock() + PATIENCE;
                    oit_solve::clash(matrix, proof, &|_| clock() < deadline)
                        .into_iter()
                        .for_each(|it| report(Report::Clash(it)));
                }
            }
            Self::Evidence(puzzle) => {
                decide(puzzle, 0, &until(f64::INFINITY))
                    .0
                    .into_iter()
                    .for_each(|it| report(Report::File(it.write())));
            }
            Self::Check { puzzle, evidence } => {
                report(Report::Checking);
                let verdict =
                    check(puzzle, &Evidence::read(evidence).map_err(|error| error.to_string())?)?;
                report(Report::Verdict { verdict, conflicts: 0, milliseconds: clock() - start });
            }
            Self::Count(matrix) => {
                report(Report::Counts(oit_solve::count(matrix, &until(start + PATIENCE))))
            }
            Self::FindGadget { arity, table, seconds } => {
                let mut found = |gadget: oit_core::Gadget| match gadget.truth_table() == *table {
                    true => report(Report::Gadget(gadget.to_rows())),
                    false => report(Report::Failed(
                        "The search found a gadget that computes another table.".into(),
                    )),
                };
                report(Report::Searched(oit_solve::gadget::search(
                    *arity,
                    *table,
                    &until(start + 1e3 * seconds),
                    &mut found,
                )));
            }
            Self::Optimise(weights, problem) => {
                let standing = optimise(weights, *problem, &mut |standing| {
                    if is_due() && check_standing(weights, *problem, standing).is_ok() {
                        report(Report::Standing(standing.clone()));
                    }
                    true
                })?;
                report(Report::Standing(standing));
            }
            Self::Measure(task) => report(Report::Readings(task.run())),
        }
        Ok(())
    }
}

/// Solves a weighted problem, and has the answer checked.
pub fn optimise(
    weights: &Weights,
    problem: Problem,
    watch: &mut dyn FnMut(&Standing) -> bool,
) -> Result<Standing, String> {
    if problem.has_blocks() && weights.size % 2 == 1 {
        return Err(format!(
            "{} needs 2×2 blocks, and this table has an odd size, {}.",
            problem.name(),
            weights.size
        ));
    }
    let standing = oit_solve::weighted::solve(weights, problem, watch);
    check_standing(weights, problem, &standing).map(|()| standing)
}

fn check_standing(weights: &Weights, problem: Problem, standing: &Standing) -> Result<(), String> {
    let Some(Solution { matching, cost: claimed }) = &standing.best else { return Ok(()) };
    let cost = oit_check::weighted(weights, problem, matching).map_err(decide::rejected)?;
    match (&standing.prices, problem) {
        _ if cost != *claimed => Err("The checker finds another cost than the solver did.".into()),
        (Some(prices), Problem::OneInFour) => {
            oit_check::prices(&weights.block_minima(), prices, cost).map_err(decide::rejected)
        }
        (Some(prices), _) => oit_check::prices(weights, prices, cost).map_err(decide::rejected),
        (None, _) => Ok(()),
    }
}
