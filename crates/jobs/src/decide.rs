//! The two yes-or-no problems: solve one, and put the evidence to the checker.

use std::cell::Cell;

use oit_core::{Matching, Puzzle, Triples};
use oit_formats::evidence::Evidence;
use oit_solve::{Answer, Solver, Watch};
use serde::{Deserialize, Serialize};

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

/// The evidence, unless `watch` stopped the search, and the count of conflicts.
pub fn decide(puzzle: &Puzzle, skipped: u32, watch: Watch) -> (Option<Evidence>, u64) {
    fn evidence<T>(answer: Answer<T>, yes: fn(T) -> Evidence) -> Option<Evidence> {
        match answer {
            Answer::Yes(solution) => Some(yes(solution)),
            Answer::No(refutation) => Some(Evidence::Refutation(refutation)),
            Answer::Stopped => None,
        }
    }
    match puzzle {
        Puzzle::Matrix(matrix) => {
            let mut solver = Solver::new(matrix, watch);
            let mut answer = solver.solve();
            for _ in 0..skipped {
                let Answer::Yes(matching) = &answer else { break };
                solver.exclude(&matching.block_values());
                answer = solver.solve();
            }
            (evidence(answer, Evidence::Matching), solver.conflicts())
        }
        Puzzle::Triples(triples) => {
            let conflicts = Cell::new(0);
            let answer = oit_solve::cover(triples, &|count| {
                conflicts.set(count);
                watch(count)
            });
            (evidence(answer, Evidence::Cover), conflicts.get())
        }
    }
}

pub fn check(puzzle: &Puzzle, evidence: &Evidence) -> Result<Verdict, String> {
    let checked = match (puzzle, evidence) {
        (Puzzle::Matrix(matrix), _) if evidence.is_about_triples() => {
            return check(&Puzzle::Triples(Triples::of_matrix(matrix)), evidence);
        }
        (Puzzle::Matrix(matrix), Evidence::Matching(matching)) => {
            oit_check::matching(matrix, matching)
        }
        (Puzzle::Matrix(matrix), Evidence::Refutation(proof)) => {
            oit_check::matrix_refutation(matrix, proof)
        }
        (Puzzle::Triples(triples), Evidence::Cover(chosen)) => oit_check::cover(triples, chosen),
        (Puzzle::Triples(triples), Evidence::Refutation(proof)) => {
            oit_check::triples_refutation(triples, proof)
        }
        _ => return Err("The evidence is for another kind of instance.".into()),
    };
    checked.map_err(rejected).map(|()| match evidence {
        Evidence::Matching(matching) => Verdict::Matching(matching.clone()),
        Evidence::Cover(chosen) => Verdict::Cover(chosen.clone()),
        Evidence::Refutation(proof) => Verdict::Refuted { steps: proof.steps.len() },
    })
}

pub(crate) fn rejected(rejection: oit_check::Rejection) -> String {
    format!("The checker rejects the evidence. {rejection}.")
}
