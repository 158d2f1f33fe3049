//! What the page and a worker say to each other.

use oit_core::design::{self, Design};
use oit_core::{Matrix, Puzzle, Variant, Weights};
use oit_exercises::homework::Row;
use oit_exercises::homework::class::{Outcome, Rulings};
use oit_experiments::{Reading, Task};
use oit_solve::weighted::Standing;
use oit_solve::{Clash, Counts};
use serde::{Deserialize, Serialize};

use crate::decide::Verdict;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Job {
    /// Passes over the first `skipped` choices of stars that work.
    Solve {
        puzzle: Puzzle,
        skipped: u32,
    },
    /// Solves again, and reports the evidence as a file.
    Evidence(Puzzle),
    /// The same, as a proof for VeriPB.
    VeriPb(Puzzle),
    /// Checks the bytes of an evidence file.
    Check {
        puzzle: Puzzle,
        evidence: Vec<u8>,
    },
    Count(Matrix),
    FindGadget {
        arity: u32,
        table: u64,
        seconds: f64,
    },
    Optimise(Weights, Variant),
    Measure(Task),
    Judge(Design),
    /// These have a worker of their own, so that Solve does not wait for their code.
    Course(CourseJob),
    /// A formula in LaTeX.
    Typeset(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum CourseJob {
    /// Unpacks and grades files. Each of `versions` is a homework file.
    Grade { versions: Vec<String>, files: Vec<(String, Vec<u8>)> },
    /// Puts the marks of graded files into a class list.
    Mark { homework: String, rows: Vec<Row>, list: Vec<u8>, rulings: Rulings },
    /// Makes a SCORM package of a homework file and the page that sets it.
    Package { homework: String, page: String },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Report {
    /// Conflicts so far, or the percentage of files that are graded.
    Progress(u64),
    /// The search is over, and the checker has begun.
    Checking,
    Verdict {
        verdict: Verdict,
        conflicts: u64,
        milliseconds: f64,
    },
    Clash(Clash),
    File {
        name: String,
        text: String,
    },
    Counts(Counts),
    /// A better gadget, as its rows.
    Gadget(Vec<u64>),
    /// Whether the gadget search ran to its end.
    Searched(bool),
    Standing(Standing),
    Readings(Vec<Reading>),
    Judged(design::Verdict),
    Graded(Vec<Row>),
    Marked(Outcome),
    Package(Vec<u8>),
    MathMl(String),
    Failed(String),
    Done,
}
