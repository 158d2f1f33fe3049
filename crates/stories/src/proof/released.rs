//! The release told the chapters in more steps. This finds today's step for one that its links hold.

use oit_formats::stored::released::{PROOF_LAST_STEP, PROOF_STEP};
use oit_frame::prose::{Section, proof as prose};

use super::chapter::Telling;
use super::stage::Stage;
use super::{clause_testing, matching, truth_setting};

/// The steps at which a released link opens and a released slide ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stretch {
    pub first: Option<usize>,
    pub last: Option<usize>,
}

impl Stretch {
    pub fn of_released(slug: &str, stage: &Stage, telling: &Telling) -> Self {
        let nearest =
            |key| Some(nearest(&sections(slug, stage), telling, stage.document.setting(key)?));
        Self { first: nearest(PROOF_STEP), last: nearest(PROOF_LAST_STEP) }
    }
}

/// As far into the same section, or at its end if it is shorter now.
fn nearest(sections: &[(Section, usize)], telling: &Telling, mut step: usize) -> usize {
    for &(section, length) in sections {
        if step < length {
            let Some(steps) = telling.steps_of(section) else { break };
            return (steps.start + step).min(steps.end - 1);
        }
        step -= length;
    }
    telling.story.length - 1
}

/// Each section of a released chapter, with the count of steps that it had.
fn sections(slug: &str, stage: &Stage) -> Vec<(Section, usize)> {
    let reduction = stage.reduction();
    let (edges, clauses) = (reduction.edges.len(), reduction.formula.clauses.len());
    let vars = reduction.formula.names.len();
    let lap = 1 + 6 * truth_setting::followed(stage).map_or(0, |var| reduction.ring(var).len());
    let literals =
        clause_testing::tested_clause(stage).map_or(0, |clause| reduction.edges_of(clause).len());
    match slug {
        "matching" => {
            use prose::matching::*;
            vec![(PLAIN, matching::augmenting_paths(&stage.document).length), (RULE, 2), (NP, 3)]
        }
        "graphs" => {
            vec![(prose::graphs::FACTOR, 1 + clauses), (prose::graphs::DECORATED, 1 + vars)]
        }
        "blocks" => {
            use prose::blocks::*;
            vec![(BLOCKS, 1), (TWO, edges), (RINGS, vars), (GADGETS, clauses)]
        }
        "truth-setting" => {
            vec![(prose::truth_setting::TRUE, lap), (prose::truth_setting::FALSE, lap)]
        }
        "clause-testing" => {
            use prose::clause_testing::*;
            vec![(MINOR, 1), (CASES, (1 << literals).min(9)), (NEGATION, 2), (OTHERS, 4)]
        }
        "both-directions" => {
            use prose::both_directions::*;
            vec![(FORWARD, 3 + clauses), (BACK, 2 + stage.used_vars().count()), (NONE, 65)]
        }
        "counting" => vec![(prose::counting::OWN, 3), (prose::counting::ANY, 2)],
        "to-3d-matching" => {
            use prose::to_3d_matching::*;
            vec![(STARS, (2 * edges).min(4)), (ONES, 2 * edges), (BOTH_WAYS, 4)]
        }
        "classic" => {
            use prose::classic::*;
            vec![(THEIRS, 3), (TRIPLES, 1), (ELEMENTS, 1)]
        }
        _ => Vec::new(),
    }
}
