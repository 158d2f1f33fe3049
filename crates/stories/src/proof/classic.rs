//! The reduction beside Garey and Johnson's.

use std::rc::Rc;

use oit_core::FormulaToMatrix;
use oit_core::garey_johnson::{self, Part as Role};
use oit_core::words::grouped;
use oit_figures::rails::{Legend, Provenance, Rails};
use oit_figures::{Ink, Mark, Marks};
use oit_frame::prose::proof::classic as prose;
use oit_frame::{Frame, Topic, panel};
use oit_narration::names::{clause_name, var_name};

use super::chapter::{Chapter, Dial, Part, Unsuitable};
use super::growth::{CLAUSES, Measure, Samples};
use super::stage::Stage;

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

/// Their triples arriving one kind at a time, beside ours.
fn construction(stage: &Stage) -> Result<[Frame; 3], Unsuitable> {
    let reduction = stage.reduction();
    if reduction.count_edges() > MOST_EDGES {
        return Err(Unsuitable(format!(
            "Past {MOST_EDGES} edges, the classic reduction has too many triples to draw."
        )));
    }
    let Some((theirs, roles)) = garey_johnson::reduce(reduction) else {
        return Err(Unsuitable(
            "The classic reduction takes only plain clauses that are not empty.".into(),
        ));
    };
    let (theirs, ours) = (Rc::new(theirs), &stage.triples);
    Ok([Role::TruthSetting, Role::ClauseTesting, Role::Garbage].map(|latest| {
        let cells = roles
            .iter()
            .map(|&role| if role as u8 <= latest as u8 { Mark::Plain } else { Mark::Hidden });
        let fresh: Vec<usize> = (0..roles.len()).filter(|&index| roles[index] == latest).collect();
        let caption = caption(latest, fresh.len());
        let their_rails = Rails {
            triples: theirs.clone(),
            marks: Rc::new(Marks { cells: cells.collect(), fresh, ..Marks::default() }),
            origin: Provenance::Inks(roles.iter().map(|&role| ink(role)).collect()),
            legend: Some(legend(reduction)),
        };
        let our_rails = Rails {
            triples: ours.clone(),
            marks: Rc::default(),
            origin: Provenance::Cells(stage.board.clone()),
            legend: None,
        };
        Frame::new(caption, [panel(THEIRS, their_rails), panel("Through One-in-Two", our_rails)])
            .fact(
                "triples",
                format!("theirs {}, ours {}", theirs.triples.len(), ours.triples.len()),
            )
            .fact("elements a side", format!("theirs {}, ours {}", theirs.size, ours.size))
            .evenly()
    }))
}

fn ink(role: Role) -> Ink {
    match role {
        Role::TruthSetting => Ink::Truth,
        Role::ClauseTesting => Ink::Clause,
        Role::Garbage => Ink::Muted,
    }
}

fn caption(role: Role, count: usize) -> String {
    match role {
        Role::TruthSetting => format!(
            "Their rings take {count} triples. A ring covers all its variable’s plain tips or all \
             its negated ones, and leaves the true kind free."
        ),
        Role::ClauseTesting => {
            format!("Their clauses take {count} more: one for each tip that could satisfy them.")
        }
        Role::Garbage => format!(
            "Collecting the tips that are left over takes {count} triples, as any collector must \
             be able to take any tip."
        ),
    }
}

/// What each element of their instance stands for.
fn legend(reduction: &FormulaToMatrix) -> Legend {
    let (edges, clauses) = (reduction.count_edges(), reduction.count_clauses());
    let tip = |tip: u32| {
        let (edge, sign) = (tip / 2, if tip % 2 == 1 { "" } else { "¬" });
        format!(
            "{sign}{} in {}",
            var_name(reduction, edge),
            clause_name(reduction.edge(edge).clause)
        )
    };
    let pair = |pair: u32| match pair.checked_sub(edges) {
        None => format!("ring of {}", var_name(reduction, pair)),
        Some(clause) if clause < clauses => clause_name(clause),
        Some(_) => "collector".into(),
    };
    let elements = [(0..2 * edges).map(tip).collect(), (0..2 * edges).map(pair).collect()];
    Legend { rails: ["tips", "pairs: first", "second"], elements }
}
