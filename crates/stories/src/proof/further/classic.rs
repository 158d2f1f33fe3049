//! The reduction beside Garey and Johnson's.

use oit_core::garey_johnson::{self, Part as Role};
use oit_core::words::grouped;
use oit_core::{Clause, ClauseKind, Formula, FormulaToMatrix, Reduction};
use oit_figures::Ink;
use oit_figures::diagrams::Classic;
use oit_frame::prose::proof::classic as prose;
use oit_frame::{Frame, Panel, Topic, panel};
use oit_narration::names::assignment_text;

use crate::proof::chapter::{Chapter, Dial, Part, Unsuitable};
use crate::proof::growth::{CLAUSES, Measure, Samples};
use crate::proof::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "classic",
    title: "The classic way",
    prose: prose::ALL,
    controls: &[],
    body: Chapter { is_optional: true, ..Chapter::new(parts, prose::TRY) },
};

const MOST_EDGES: u32 = 18;
const THEIRS: &str = "Garey and Johnson";
const OURS: &str = "through One-in-Two";

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let samples = Samples::new(&stage.document);
    let compared =
        |y_label, theirs: fn(&FormulaToMatrix) -> usize, ours: fn(&FormulaToMatrix) -> usize| {
            let measures = [
                Measure { name: THEIRS, ink: Ink::Hue(3), size: theirs },
                Measure { name: OURS, ink: Ink::Hue(0), size: ours },
            ];
            samples.chart(y_label, &measures)
        };
    let their_triples = |sample: &FormulaToMatrix| {
        garey_johnson::reduce(sample).map_or(0, |(theirs, _)| theirs.triples.len())
    };
    let their_elements = |sample: &FormulaToMatrix| {
        garey_johnson::reduce(sample).map_or(0, |(theirs, _)| theirs.size as usize)
    };
    let largest = samples.largest();
    let triples = Frame::new(
        format!(
            "At {} clauses they need {} triples, and we need {}.",
            largest.count_clauses(),
            grouped(their_triples(largest)),
            grouped(largest.matrix.count_cells())
        ),
        [panel(
            "Triples",
            compared("triples", their_triples, |sample| sample.matrix.count_cells()),
        )],
    );
    let elements = Frame::new(
        "They use half as many elements as we do, at every size.",
        [panel(
            "Elements",
            compared("elements a side", their_elements, |sample| {
                sample.matrix.dimension() as usize
            }),
        )],
    );
    Ok(vec![
        Part::new(prose::THEIRS, construction(stage)?),
        Part::new(prose::TRIPLES, [triples]).with_dials(vec![Dial::Control(&CLAUSES)]),
        Part::new(prose::ELEMENTS, [elements]).with_dials(vec![Dial::Control(&CLAUSES)]),
    ])
}

/// One ring both ways, then the clauses, then the collectors beside our triples.
fn construction(stage: &Stage) -> Result<[Frame; 3], Unsuitable> {
    let reduction = stage.reduction();
    if reduction.count_edges() > MOST_EDGES {
        return Err(Unsuitable(format!(
            "Past {MOST_EDGES} edges, the classic reduction has too many triples to draw."
        )));
    }
    let refusal =
        || Unsuitable("The classic reduction takes only plain clauses that are not empty.".into());
    let (theirs, roles) = garey_johnson::reduce(reduction).ok_or_else(refusal)?;
    let assignment = stage.model().unwrap_or_else(|| stage.assignment());
    let drawn = |latest| Some(panel(THEIRS, Classic::new(reduction, &assignment, latest)?));
    let (tested, collected) =
        drawn(Role::ClauseTesting).zip(drawn(Role::Garbage)).ok_or_else(refusal)?;

    let ring = "Each triangle is a triple. Here a occurs three times. The six inner dots can be covered in just two ways: one leaves \
    the tips of a free, and the other those of ¬a.";
    let outcome = match reduction.formula.holds(&assignment) {
        true => "Each finds one, as each has a true literal.",
        false => "One finds none, as all its literals are false.",
    };
    let clauses = format!(
        "Your formula, with {}. A clause has two dots, and covers them with a free tip of one of its literals. {outcome}",
        assignment_text(reduction, &assignment)
    );
    let collectors = format!(
        "The tips that are left must be covered too. Any collector must be able to take any tip, so they need {} of the {} triples.",
        roles.iter().filter(|&&role| role == Role::Garbage).count(),
        roles.len()
    );
    let ours = Panel {
        title: "Through One-in-Two".into(),
        ..stage.rails(&stage.solution().unwrap_or_default())
    };
    Ok([
        Frame::new(ring, Vec::from_iter(both_ways_round())),
        Frame::new(clauses, [tested]),
        Frame::new(collectors, [collected, ours])
            .fact(
                "triples",
                format!("theirs {}, ours {}", theirs.triples.len(), stage.triples.triples.len()),
            )
            .fact(
                "elements a side",
                format!("theirs {}, ours {}", theirs.size, stage.triples.size),
            ),
    ])
}

/// The ring of a variable that is in three clauses.
fn both_ways_round() -> Option<Panel> {
    let formula =
        Formula { names: vec!["a".into()], clauses: vec![Clause::positive(ClauseKind::SAT, 1); 3] };
    let source = FormulaToMatrix::new(&formula).ok()?;
    let ring = |value| {
        Some(
            Classic::new(&source, &[value], Role::TruthSetting)?
                .captioned(&format!("a is {value}")),
        )
    };
    Some(panel(THEIRS, ring(true)?.beside(ring(false)?)))
}
