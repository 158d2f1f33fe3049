//! An assignment gives a matching, and a matching gives an assignment.

use oit_core::{Cell, Reduction, Var, bits};
use oit_figures::focus::{Entrance, Lines};
use oit_figures::{Marks, Target};
use oit_frame::prose::proof::both_directions as prose;
use oit_frame::{Frame, Topic};
use oit_narration::names::{assignment_text, clause_name, clause_text};
use oit_narration::stars::{circled, gadget_picks, tested, truth_picks};

use super::chapter::{Chapter, Part, Unsuitable};
use super::stage::Stage;
use super::{clause_testing, truth_setting};

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "both-directions",
    title: "Both directions",
    prose: prose::ALL,
    controls: &[],
    body: Chapter { respond: Stage::respond_by_flipping, ..Chapter::new(parts, prose::TRY) },
};

const MOST_FAILURES: usize = 64;

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let (formula, chosen) = (&stage.reduction().formula, stage.assignment());
    let model = if formula.holds(&chosen) { Some(chosen.clone()) } else { stage.model() };
    Ok(vec![
        Part::new(prose::FORWARD, forward(stage, &chosen)).with_dials(stage.flips()),
        Part::new(prose::BACK, back(stage, model)),
        Part::new(prose::NONE, failures(stage)),
    ])
}

fn beside_the_graph(stage: &Stage, caption: impl Into<String>, marks: &Marks) -> Frame {
    Frame::new(caption, [stage.matrix(marks), stage.graph(marks, false)])
}

/// The clauses that are shown one at a time.
fn shown_clauses(stage: &Stage) -> Vec<u32> {
    if stage.repeats() {
        (0..stage.reduction().count_clauses()).collect()
    } else {
        Vec::from_iter(clause_testing::tested_clause(stage))
    }
}

/// Picks cells for as long as the assignment allows, ending in a matching or at a clause that fails.
fn forward(stage: &Stage, assignment: &[bool]) -> Vec<Frame> {
    let reduction = stage.reduction();
    let (matrix, values) = (&reduction.matrix, reduction.edge_values(assignment));
    let mut picks = truth_picks(reduction, 0..reduction.count_edges(), &values);
    let stars = circled(matrix, picks.iter().copied().filter(|pick| pick.is_star()));
    let mut marks = circled(matrix, picks.iter().copied());
    let mut frames = vec![
        beside_the_graph(
            stage,
            format!(
                "Take {}. True variables choose their T stars, and false ones their F stars.",
                assignment_text(reduction, assignment)
            ),
            &stars.clone().since(&Marks::default()),
        ),
        beside_the_graph(
            stage,
            "The copies agree, so each ring pairs off. Every lower row now has its pick.",
            &marks.clone().since(&stars),
        ),
    ];
    let matching = match reduction.try_forward(assignment) {
        Ok(matching) => matching,
        Err(clause) => return [frames, vec![failure(stage, assignment, clause)]].concat(),
    };
    for clause in shown_clauses(stage) {
        picks.extend(gadget_picks(reduction, clause, &values).unwrap_or_default());
        marks = circled(matrix, picks.iter().copied()).since(&marks);
        let caption = format!(
            "{}, {}, holds, so its minor has a matching. Take it.",
            clause_name(clause),
            clause_text(reduction, clause)
        );
        let lit = Marks { spotlight: Some(Target::Clause(clause)), ..marks.clone() };
        frames.push(Frame::new(caption, [stage.matrix(&lit), stage.trade(&marks, clause)]));
    }
    let caption = "Likewise for any other clause. Every row and column has its pick: a matching.";
    frames.push(beside_the_graph(stage, caption, &circled(matrix, matching.cells()).since(&marks)));
    frames
}

fn back(stage: &Stage, model: Option<Vec<bool>>) -> Vec<Frame> {
    let reduction = stage.reduction();
    let Some(matching) = model.map(|model| reduction.forward(&model)) else {
        let caption = "This formula is unsatisfiable, so there is no matching to read back. One would have spelled a solution.";
        return vec![beside_the_graph(stage, caption, &Marks::default())];
    };
    let (values, marks) = (reduction.back(&matching), circled(&reduction.matrix, matching.cells()));
    let vars: Vec<Var> = if stage.repeats() {
        stage.used_vars().collect()
    } else {
        Vec::from_iter(truth_setting::followed(stage))
    };
    let mut frames = Vec::new();
    for var in vars {
        let (name, value) = (reduction.formula.name(var), values[var.index()]);
        let lit = Marks { spotlight: Some(Target::Var(var)), ..marks.clone() };
        let caption = format!(
            "Start from the matching alone. The ring of {name} is paired off, so its stars agree: read {name} as {value}."
        );
        frames.push(Frame::new(caption, [stage.matrix(&lit), stage.ring(&marks, var)]));
    }
    for clause in shown_clauses(stage) {
        let lit = Marks { spotlight: Some(Target::Clause(clause)), ..marks.clone() };
        let caption = format!(
            "The spare rows of {} all found partners, which they can only if it holds.",
            clause_name(clause)
        );
        frames.push(Frame::new(caption, [stage.matrix(&lit), stage.trade(&marks, clause)]));
    }
    let caption = format!(
        "Likewise for the rest. So {} satisfies the formula.",
        assignment_text(reduction, &values)
    );
    frames.push(beside_the_graph(stage, caption, &marks));
    frames
}

/// The stars that an assignment chooses, and the rows of `clause` that they starve.
fn failure(stage: &Stage, assignment: &[bool], clause: u32) -> Frame {
    let reduction = stage.reduction();
    let values = reduction.edge_values(assignment);
    let picks: Vec<Cell> = truth_picks(reduction, 0..reduction.count_edges(), &values);
    let marks = tested(reduction, clause, &values, &picks);
    let caption = format!(
        "{} breaks {}, {}, so the red row starves.",
        assignment_text(reduction, assignment),
        clause_name(clause),
        clause_text(reduction, clause)
    );
    let lines = Lines::of_clause(reduction, clause);
    Frame::new(
        caption,
        [stage.struck(&marks, lines, Some(Entrance::Whole)), stage.trade(&marks, clause)],
    )
    .evenly()
}

fn failures(stage: &Stage) -> Vec<Frame> {
    let reduction = stage.reduction();
    let assignments = || bits::assignments(reduction.formula.names.len());
    let failing = assignments().filter_map(|assignment| {
        let clause = reduction.try_forward(&assignment).err()?;
        Some(failure(stage, &assignment, clause))
    });
    let mut frames: Vec<Frame> =
        failing.take(if stage.repeats() { MOST_FAILURES } else { 1 }).collect();
    let (all, good) = (
        assignments().count(),
        assignments().filter(|values| reduction.formula.holds(values)).count(),
    );
    let caption = match good {
        0 => format!(
            "All {all} assignments fail, and the rings allow no other stars. So there is no matching."
        ),
        _ => format!(
            "The rings allow only the {all} assignments. Of those, just the {good} satisfying the formula can be completed."
        ),
    };
    frames.push(beside_the_graph(stage, caption, &Marks::default()));
    frames
}
