//! The two yes-or-no problems: solve one, and put the evidence to the checker.

use std::cell::Cell;

use oit_core::reductions::MatrixToTriples;
use oit_core::{Matching, Matrix, Puzzle, Triples};
use oit_formats::stored::evidence::Evidence;
use oit_solve::{Outcome, Solver, Watch};
use serde::{Deserialize, Serialize};

use crate::failure::Failure;

/// What a search found. The checker has not seen it yet.
pub struct Decision {
    /// `None` if the watch stopped the search.
    pub evidence: Option<Evidence>,
    pub conflicts: u64,
}

/// An answer that the checker has accepted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    Matching(Matching),
    Cover(Vec<u32>),
    Refuted {
        steps: usize,
    },
    /// Every choice of stars that works has been passed over. This alone has no evidence.
    NoOther,
}

/// Solves the puzzle. In a matrix, it passes over the first `skipped` choices of stars that work.
pub fn decide(puzzle: &Puzzle, skipped: u32, watch: Watch) -> Decision {
    match puzzle {
        Puzzle::Matrix(matrix) => decide_matrix(matrix, skipped, watch),
        Puzzle::Triples(triples) => decide_triples(triples, watch),
    }
}

fn decide_matrix(matrix: &Matrix, skipped: u32, watch: Watch) -> Decision {
    let mut solver = Solver::new(matrix, watch);
    let mut outcome = solver.solve();
    for _ in 0..skipped {
        let Outcome::Yes(matching) = &outcome else { break };
        solver.exclude(&matching.block_values());
        outcome = solver.solve();
    }
    Decision { evidence: evidence_of(outcome, Evidence::Matching), conflicts: solver.conflicts() }
}

fn decide_triples(triples: &Triples, watch: Watch) -> Decision {
    let conflicts = Cell::new(0);
    let outcome = oit_solve::cover(triples, &|count| {
        conflicts.set(count);
        watch(count)
    });
    Decision { evidence: evidence_of(outcome, Evidence::Cover), conflicts: conflicts.get() }
}

fn evidence_of<T>(outcome: Outcome<T>, yes: fn(T) -> Evidence) -> Option<Evidence> {
    match outcome {
        Outcome::Yes(solution) => Some(yes(solution)),
        Outcome::No(refutation) => Some(Evidence::Refutation(refutation)),
        Outcome::Stopped => None,
    }
}

/// What the evidence proves. Evidence about a matrix's triples counts for the matrix too.
pub fn check(puzzle: &Puzzle, evidence: &Evidence) -> Result<Verdict, Failure> {
    match (puzzle, evidence) {
        (Puzzle::Matrix(matrix), _) if evidence.is_about_triples() => {
            check(&Puzzle::Triples(MatrixToTriples::of(matrix).into_target()), evidence)
        }
        (Puzzle::Matrix(matrix), Evidence::Matching(matching)) => {
            oit_check::matching(matrix, matching)?;
            Ok(Verdict::Matching(matching.clone()))
        }
        (Puzzle::Matrix(matrix), Evidence::Refutation(proof)) => {
            oit_check::matrix_refutation(matrix, proof)?;
            Ok(Verdict::Refuted { steps: proof.steps.len() })
        }
        (Puzzle::Triples(triples), Evidence::Cover(chosen)) => {
            oit_check::cover(triples, chosen)?;
            Ok(Verdict::Cover(chosen.clone()))
        }
        (Puzzle::Triples(triples), Evidence::Refutation(proof)) => {
            oit_check::triples_refutation(triples, proof)?;
            Ok(Verdict::Refuted { steps: proof.steps.len() })
        }
        _ => Err(Failure::OtherInstance),
    }
}
