//! Chapter 6: an assignment gives a matching, and a matching gives an assignment.

use oit_core::chain::Group;
use oit_core::{Cell, FormulaToMatrix, Reduction, bits, brute};
use oit_figures::{Ink, Mark, Marks, Target};

use super::Stage;
use crate::explain::{assignment_text, clause_text};
use crate::minor::Trial;
use crate::{Shot, Story, panel};

const MOST_ATTEMPTS: usize = 64;

pub fn story(stage: &Stage) -> Story {
    let reduction = stage.reduction();
    let chosen = super::assignment(reduction, &stage.document);
    let model = Some(chosen.clone())
        .filter(|it| reduction.formula.holds(it))
        .or_else(|| brute::models(&reduction.formula).next());
    Story::joined(vec![
        ("Forward", Story::of(forward(stage, &chosen))),
        ("Back", Story::of(back(stage, model))),
        ("No solution", attempts(stage)),
    ])
}

fn circled(reduction: &FormulaToMatrix, picks: &[Cell]) -> Marks {
    Marks::of_cells(&reduction.matrix, |cell| {
        if picks.contains(&cell) { Mark::Chosen } else { Mark::Plain }
    })
}

/// Picks cells for as long as the assignment allows, ending in a matching or at a clause that fails.
fn forward(stage: &Stage, assignment: &[bool]) -> Vec<Shot> {
    let reduction = stage.reduction();
    let values = reduction.edge_values(assignment);
    let truth = (0..).zip(&values).flat_map(|(edge, &value)| reduction.truth_cells(edge, value));
    let (mut picks, ring): (Vec<Cell>, Vec<Cell>) = truth.partition(|cell| cell.is_star());
    let mut before = Marks::default();
    let mut shot = |picks: &[Cell], spotlight, caption: String| {
        let marks = circled(reduction, picks);
        let shown =
            Marks { spotlight, ..marks.clone().since(&std::mem::replace(&mut before, marks)) };
        stage.shot(caption, shown)
    };
    let mut shots = vec![shot(
        &picks,
        None,
        format!(
            "Take {}. Each block chooses its first star if its variable is true, and its second \
             if not.",
            assignment_text(reduction, assignment)
        ),
    )];
    picks.extend(ring);
    shots.push(shot(
        &picks,
        None,
        "The copies agree, so each ring gives its rows and columns a 1 apiece.".into(),
    ));
    for clause in 0..reduction.count_clauses() {
        let trial = Trial::of_clause(reduction, clause, |edge| values[edge as usize]);
        let Ok(columns) = trial.outcome() else {
            shots.push(failure(stage, assignment, clause, ""));
            return shots;
        };
        picks.extend(
            (0..)
                .zip(columns)
                .map(|(row, column)| reduction.minor_cell(clause, &trial.values, row, column)),
        );
        shots.push(shot(
            &picks,
            Some(Target::Clause(clause)),
            format!(
                "C{}, {}, holds, so its minor has a matching. Take it.",
                clause + 1,
                clause_text(reduction, clause)
            ),
        ));
    }
    shots.push(shot(
        &picks,
        None,
        "Every row and column has its pick: the assignment has become a matching.".into(),
    ));
    shots
}

/// The picks that the assignment forces, and the rows of `clause` that they leave short.
fn failure(stage: &Stage, assignment: &[bool], clause: u32, lead: &str) -> Shot {
    let reduction = stage.reduction();
    let values = reduction.edge_values(assignment);
    let picks: Vec<Cell> =
        (0..).zip(&values).flat_map(|(edge, &value)| reduction.truth_cells(edge, value)).collect();
    let trial = Trial::of_clause(reduction, clause, |edge| values[edge as usize]);
    let short = trial.outcome().err().into_iter().flat_map(|shortage| shortage.rows);
    let bands = short.map(|row| {
        (Group::Row(reduction.minor_cell(clause, &trial.values, row, 0).row), Ink::Conflict)
    });
    let marks =
        Marks { bands: bands.collect(), failing: vec![clause], ..circled(reduction, &picks) };
    let mut shot = stage.shot(
        format!(
            "{lead}{} breaks C{}. {}",
            assignment_text(reduction, assignment),
            clause + 1,
            trial.verdict()
        ),
        marks,
    );
    shot.panels.extend(
        (trial.values.len() <= 12)
            .then(|| panel(format!("Minor of C{}", clause + 1), trial.minor_grid())),
    );
    shot
}

fn back(stage: &Stage, model: Option<Vec<bool>>) -> Vec<Shot> {
    let reduction = stage.reduction();
    let Some(matching) = model.and_then(|model| reduction.try_forward(&model).ok()) else {
        return vec![stage.shot(
            "Any matching of this matrix would spell a model. So we need only try the assignments.",
            Marks::default(),
        )];
    };
    let read = reduction.back(&matching);
    let shot = |spotlight, caption: String| {
        stage.shot(caption, Marks { spotlight, ..Marks::of_matching(&reduction.matrix, &matching) })
    };
    let variables =
        reduction.formula.vars().filter(|&var| !reduction.ring(var).is_empty()).map(|var| {
            let (name, value) = (reduction.formula.name(var), read[var.index()]);
            shot(
                Some(Target::Var(var)),
                format!(
                    "Every block of {name} has its {} star, as its ring forces them to agree. \
                     Read {name} as {value}.",
                    if value { "first" } else { "second" }
                ),
            )
        });
    let mut shots =
        vec![shot(None, "Now start from a matching, and forget where it came from.".into())];
    shots.extend(variables);
    shots.push(shot(
        None,
        format!(
            "The picks inside each gadget match its minor, so each clause holds: {} is a model.",
            assignment_text(reduction, &read)
        ),
    ));
    shots
}

fn attempts(stage: &Stage) -> Story {
    let reduction = stage.reduction();
    let broken =
        |assignment: Vec<bool>| Some((reduction.try_forward(&assignment).err()?, assignment));
    let mut failures: Vec<(u32, Vec<bool>)> =
        bits::assignments(reduction.formula.names.len()).filter_map(broken).collect();
    let (count, all) = (failures.len(), 1 << reduction.formula.names.len());
    let verdict = match all - count {
        0 => format!(
            "All {all} assignments fail, and the rings allow no other choice of stars. So there \
             is no matching."
        ),
        good => format!(
            "{count} of the {all} assignments fail this way. The other {good} give matchings."
        ),
    };
    failures.truncate(MOST_ATTEMPTS);
    let stage = stage.clone();
    Story::new(failures.len() + 1, move |step| match failures.get(step) {
        Some((clause, assignment)) => {
            failure(&stage, assignment, *clause, &format!("Failure {} of {count}: ", step + 1))
        }
        None => stage.shot(verdict.clone(), Marks::default()),
    })
}
