//! Runs a job, and reports on it at a pace that the page can follow.

use std::cell::{Cell, RefCell};
use std::io;

use oit_core::{Gadget, Puzzle, Variant, Weights};
use oit_formats::stored::evidence::Evidence;
use oit_formats::writers;

use crate::decide::{Decision, Verdict, check, decide};
use crate::failure::Failure;
use crate::messages::{Job, Report};
use crate::optimise::{check_standing, optimise};

const MILLISECONDS_PER_REPORT: f64 = 100.0;
/// How long the extras may take: counting, and narrowing a clash.
const MILLISECONDS_FOR_EXTRAS: f64 = 3_000.0;

impl Job {
    /// `clock` gives milliseconds from any fixed moment. The last report is always `Done`.
    pub fn run(&self, clock: &dyn Fn() -> f64, report: &mut dyn FnMut(Report)) {
        let start = clock();
        let runner =
            Runner { clock, report: RefCell::new(report), start, last_report: Cell::new(start) };
        if let Err(failure) = runner.run(self) {
            runner.report(Report::Failed(failure.to_string()));
        }
        runner.report(Report::Done);
    }
}

struct Runner<'a> {
    clock: &'a dyn Fn() -> f64,
    report: RefCell<&'a mut dyn FnMut(Report)>,
    start: f64,
    last_report: Cell<f64>,
}

impl Runner<'_> {
    fn run(&self, job: &Job) -> Result<(), Failure> {
        match job {
            Job::Solve { puzzle, skipped } => self.solve(puzzle, *skipped)?,
            Job::Evidence(puzzle) => {
                self.save(puzzle, "evidence.txt", |evidence, out| write!(out, "{evidence}"))?
            }
            Job::VeriPb(puzzle) => self.save(puzzle, "proof.pbp", |evidence, out| {
                writers::veripb::write(puzzle, evidence, out)
            })?,
            Job::Check { puzzle, evidence } => {
                self.report(Report::Checking);
                let verdict = check(puzzle, &Evidence::from_bytes(evidence)?)?;
                self.report(Report::Verdict {
                    verdict,
                    conflicts: 0,
                    milliseconds: self.elapsed(),
                });
            }
            Job::Count(matrix) => {
                let counts = oit_solve::count(matrix, &self.watch(MILLISECONDS_FOR_EXTRAS));
                self.report(Report::Counts(counts));
            }
            Job::FindGadget { arity, table, seconds } => self.find_gadget(*arity, *table, *seconds),
            Job::Optimise(weights, problem) => self.optimise(weights, *problem)?,
            Job::Typeset(latex) => {
                if let Some(markup) = crate::maths::mathml(latex) {
                    self.report(Report::MathMl(markup));
                }
            }
            Job::Judge(design) => self.report(Report::Judged(design.judge())),
            Job::Course(_) => return Err(Failure::Unsuitable("This job is the grader’s.".into())),
            Job::Measure(task) => self.report(Report::Readings(task.run())),
        }
        Ok(())
    }

    fn solve(&self, puzzle: &Puzzle, skipped: u32) -> Result<(), Failure> {
        let Decision { evidence, conflicts } = decide(puzzle, skipped, &self.watch(f64::INFINITY));
        let Some(evidence) = evidence else { return Ok(()) };
        let milliseconds = self.elapsed();
        if skipped > 0 && matches!(evidence, Evidence::Refutation(_)) {
            self.report(Report::Verdict { verdict: Verdict::NoOther, conflicts, milliseconds });
            return Ok(());
        }
        self.report(Report::Checking);
        self.report(Report::Verdict {
            verdict: check(puzzle, &evidence)?,
            conflicts,
            milliseconds,
        });
        if let (Puzzle::Matrix(matrix), Evidence::Refutation(proof)) = (puzzle, &evidence) {
            let limit = self.elapsed() + MILLISECONDS_FOR_EXTRAS;
            if let Some(clash) = oit_solve::clash(matrix, proof, &|_| self.elapsed() < limit) {
                self.report(Report::Clash(clash));
            }
        }
        Ok(())
    }

    /// Solves again, and reports the checked evidence as a file.
    fn save(
        &self,
        puzzle: &Puzzle,
        name: &str,
        write: impl Fn(&Evidence, &mut dyn io::Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        if let Some(evidence) = decide(puzzle, 0, &self.watch(f64::INFINITY)).evidence {
            check(puzzle, &evidence)?;
            let text = writers::to_string(|out| Ok(write(&evidence, out)?))?;
            self.report(Report::File { name: name.into(), text });
        }
        Ok(())
    }

    fn find_gadget(&self, arity: u32, table: u64, seconds: f64) {
        let mut found = |gadget: Gadget| {
            if gadget.truth_table() == table {
                self.report(Report::Gadget(gadget.to_rows()));
            } else {
                self.report(Report::Failed(Failure::OtherTable.to_string()));
            }
        };
        let watch = self.watch(1e3 * seconds);
        self.report(Report::Searched(oit_solve::gadget::search(arity, table, &watch, &mut found)));
    }

    fn optimise(&self, weights: &Weights, problem: Variant) -> Result<(), Failure> {
        let standing = optimise(weights, problem, &mut |standing| {
            if self.claim_report() && check_standing(weights, problem, standing).is_ok() {
                self.report(Report::Standing(standing.clone()));
            }
            true
        })?;
        self.report(Report::Standing(standing));
        Ok(())
    }

    /// Reports progress, and stops a search this many milliseconds after the job began.
    fn watch(&self, limit: f64) -> impl Fn(u64) -> bool {
        move |conflicts| {
            if self.claim_report() {
                self.report(Report::Progress(conflicts));
            }
            self.elapsed() < limit
        }
    }

    /// Whether it is time for another report of progress. If so, the wait begins again.
    fn claim_report(&self) -> bool {
        let now = (self.clock)();
        let is_due = now - self.last_report.get() > MILLISECONDS_PER_REPORT;
        if is_due {
            self.last_report.set(now);
        }
        is_due
    }

    fn elapsed(&self) -> f64 {
        (self.clock)() - self.start
    }

    fn report(&self, report: Report) {
        self.report.borrow_mut()(report);
    }
}
