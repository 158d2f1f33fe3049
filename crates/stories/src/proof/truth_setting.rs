//! Why a ring makes the copies of its variable agree.

use oit_core::chain::{Cause, Group, Pick};
use oit_core::matrix::starred_index;
use oit_core::{Cell, Origin, Var};
use oit_figures::focus::{Entrance, Lines};
use oit_figures::{Ink, Marks, Target};
use oit_formats::Document;
use oit_frame::prose::Section;
use oit_frame::prose::proof::truth_setting as prose;
use oit_frame::setting::Setting;
use oit_frame::{Frame, Topic};
use oit_narration::chain::Implications;
use oit_narration::names::block_name;
use oit_narration::stars::{circled, only, truth_picks};

use super::chapter::{Chapter, Dial, Part, Unsuitable};
use super::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "truth-setting",
    title: "Truth setting",
    prose: prose::ALL,
    controls: &[],
    body: Chapter { respond, ..Chapter::new(parts, prose::TRY) },
};

const VARIABLE: Setting<u32> = Setting::new("proof.variable");
/// The pick, and the six implications that carry it to the next copy.
const FIRST_LAP: usize = 7;
/// A ring of this many edges is round, and still large on the screen.
const IDEAL_EDGES: usize = 3;

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let Some(var) = followed(stage) else {
        return Err(Unsuitable(
            "No variable of this formula is in a clause, so there is no ring.".into(),
        ));
    };
    let reduction = stage.reduction();
    let offer = |other: Var| Dial::Button {
        label: format!("Ring of {}", reduction.formula.name(other)),
        target: Target::Var(other),
        is_pressed: Some(other == var),
    };
    let dials: Vec<Dial> = stage.used_vars().map(offer).collect();
    let caption = format!(
        "The matrix folds to the {} blocks of {}. The circle shows the same cells.",
        2 * reduction.ring(var).len(),
        reduction.formula.name(var)
    );
    let parts = [
        Part::new(
            prose::CIRCLE,
            [frame(stage, var, caption, Marks::default(), Some(Entrance::Whole))],
        ),
        Part::new(prose::TRUE, laps(stage, var, true, FIRST_LAP)),
        Part::new(prose::FALSE, laps(stage, var, false, 0)),
        Part::new(prose::MIXED, [odd_one_out(stage, var)]),
    ];
    Ok(parts.into_iter().map(|part| part.with_dials(dials.clone())).collect())
}

/// The reader's choice, or else the variable whose ring is best to look at.
pub(super) fn followed(stage: &Stage) -> Option<Var> {
    let chosen = stage.used_vars().find(|var| Some(var.0) == VARIABLE.get(&stage.document));
    chosen.or_else(|| {
        stage.used_vars().min_by_key(|&var| stage.reduction().ring(var).len().abs_diff(IDEAL_EDGES))
    })
}

fn respond(_: &Stage, document: &mut Document, target: Target) -> Option<Section> {
    let Target::Var(var) = target else { return None };
    VARIABLE.set(document, var.0);
    Some(prose::CIRCLE)
}

/// The gadgets are the next chapter's business, so they are left out.
fn frame(
    stage: &Stage,
    var: Var,
    caption: String,
    marks: Marks,
    entrance: Option<Entrance>,
) -> Frame {
    let reduction = stage.reduction();
    let marks = only(&reduction.matrix, marks, |cell| {
        !matches!(reduction.origin(cell), Origin::Gadget { .. })
    });
    let lines = Lines::of_variable(reduction, var);
    Frame::new(caption, [stage.ring(&marks, var), stage.folded(&marks, lines, entrance)]).evenly()
}

/// The chain round the ring: `singly` steps one at a time, and then the rest at once.
fn laps(stage: &Stage, var: Var, value: bool, singly: usize) -> Vec<Frame> {
    let reduction = stage.reduction();
    let pick = Pick { cell: Cell::star(2 * reduction.ring(var)[0]), chosen: value };
    let implications = Implications::new(&stage.board, &[pick]);
    let steps = &implications.chain.steps;
    let closing =
        steps.iter().position(|step| matches!(step.cause, Cause::Lap { .. })).unwrap_or(0);
    let singly = if stage.repeats() { closing } else { singly.min(closing) };
    let mut frames = Vec::new();
    for step in 0..singly {
        let marking = implications.marking(step);
        frames.push(frame(stage, var, marking.caption, (*marking.marks).clone(), None));
    }
    let name = reduction.formula.name(var);
    let caption = if value {
        format!(
            "And so on round the circle. Every block of {name} is true, paired off by the T links."
        )
    } else {
        format!("Every block of {name} is false, and the F links pair them off the other way.")
    };
    let marks = implications.marks(closing + 1).since(&implications.marks(singly));
    frames.push(frame(stage, var, caption, marks, None));
    frames
}

/// All true but for the first upper block, which then has no link at all.
fn odd_one_out(stage: &Stage, var: Var) -> Frame {
    let reduction = stage.reduction();
    let (ring, all_true) = (reduction.ring(var), vec![true; reduction.edges.len()]);
    let (odd, partner) = (ring[0], reduction.count_edges() + ring[0]);
    let mut picks = truth_picks(reduction, ring[1..].iter().copied(), &all_true);
    picks.extend([Cell::star(starred_index(odd, false)), Cell::star(starred_index(partner, true))]);
    let marks = Marks {
        bands: vec![(Group::Column(2 * odd), Ink::Conflict)],
        ..circled(&reduction.matrix, picks)
    };
    let caption = format!(
        "Make {} false among true ones. No link is left to it, so its spare column gets no pick.",
        block_name(&stage.board, odd)
    );
    frame(stage, var, caption, marks, None)
}
