//! The textbook's reduction to 3-Colouring, and the paper's way back from colouring to clauses.

use std::rc::Rc;

use oit_core::colouring::{Colouring, Graph};
use oit_core::design::colouring::{F, T};
use oit_core::reductions::ColouringToFormula;
use oit_core::reductions::textbook::FormulaToColouring;
use oit_core::{FormulaToMatrix, Reduction, TooLarge};
use oit_exercises::colouring::{Bench, Draft};
use oit_figures::textbook::colouring::whole;
use oit_figures::{Board, Marks, graph, layout};
use oit_frame::prose::proof::colouring as prose;
use oit_frame::{Frame, Topic, panel};
use oit_narration::names::{assignment_text, clause_name, plain_text};

use crate::proof::chapter::{Chapter, Part, Unsuitable};
use crate::proof::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "3-coloring",
    title: "3-Colouring",
    prose: prose::ALL,
    controls: &[],
    body: Chapter {
        respond: Stage::respond_by_flipping,
        is_optional: true,
        ..Chapter::new(parts, prose::TRY)
    },
};

const MOST_CLAUSES: usize = 12;

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let refusal = |error: TooLarge| Unsuitable(error.reason);
    let source = stage.reduction();
    let reduction = FormulaToColouring::new(&source.formula).map_err(refusal)?;
    let (plain, gadget) = (reduction.plain.target(), &reduction.gadget);
    let clauses = plain.clauses.len();
    if clauses > MOST_CLAUSES {
        return Err(Unsuitable(format!(
            "In clauses of three this formula has more than {MOST_CLAUSES}, which is too many to draw."
        )));
    }
    let frame = |caption: String, clauses: usize, colours: &[Option<u32>]| {
        Frame::new(caption, [panel("Graph", whole(&reduction, clauses, colours))])
    };
    let case = |inputs: [u32; 3]| {
        let picture =
            Bench::CLAUSE.picture(&Draft::of(gadget.clone()), Some((&inputs, false)), false);
        Frame::new(Bench::CLAUSE.outcome(gadget, &inputs), [picture])
    };
    let values =
        format!("The variables of {}. Each pair can be only T, F or F, T.", plain_text(plain));
    let copies = "Each clause gets its own copy, joined to its literals. The T under each is the T at the top, drawn again.";

    let chosen = stage.assignment();
    let extended = reduction.plain.forward(&chosen);
    let broken = plain.clauses.iter().position(|clause| !clause.holds(&extended));
    let outcome = match broken {
        None => "Every clause has a literal coloured T, so every gadget can be coloured.".into(),
        Some(clause) => format!(
            "All the literals of {} are F, so its gadget is stuck.",
            clause_name(clause as u32)
        ),
    };
    let forward = frame(
        format!("Take {}. {outcome}", assignment_text(source, &chosen)),
        clauses,
        &reduction.attempt(&chosen),
    );
    let back = match if broken.is_none() { Some(chosen) } else { stage.model() } {
        Some(model) => {
            let read = assignment_text(source, &reduction.back(&reduction.forward(&model)));
            let caption = format!("Start from the colours alone. They spell {read}, and no gadget is stuck, so every clause holds.");
            frame(caption, clauses, &reduction.attempt(&model))
        }
        None => frame("This formula is unsatisfiable, so its graph cannot be coloured. The colours would have spelled a solution.".into(), clauses, &[]),
    };
    Ok(vec![
        Part::new(prose::VALUES, [frame(values, 0, &[])]),
        Part::new(
            prose::GADGET,
            [case([F, F, F]), case([F, T, F]), frame(copies.into(), clauses, &[])],
        ),
        Part::new(prose::FORWARD, [forward]).with_dials(stage.flips()),
        Part::new(prose::BACK, [back]),
        Part::new(prose::TO_CLAUSES, [one_edge().map_err(refusal)?]),
    ])
}

/// The clauses that say that one edge is well coloured.
fn one_edge() -> Result<Frame, TooLarge> {
    let graph = Graph { vertices: 2, edges: vec![[0, 1]], names: Vec::new() };
    let reduction =
        FormulaToMatrix::new(ColouringToFormula::new(&Colouring { graph, colours: 3 })?.target())?;
    let positions = layout::factor_graph(&reduction);
    let network = graph::factor_graph(
        &Rc::new(Board::Reduced(reduction)),
        &positions,
        &Marks::default(),
        false,
    );
    let caption = "One edge, as clauses. C1 says that its ends’ two bits differ, and C2 and C3 that neither spells a fourth colour.";
    Ok(Frame::new(caption, [panel("Factor graph", network)]))
}
