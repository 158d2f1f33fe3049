//! How large the reduction is, and the theorem that follows.

use oit_core::ClauseKind;
use oit_core::words::{counted, grouped};
use oit_figures::{Ink, Marks, Target};
use oit_frame::prose::proof::counting as prose;
use oit_frame::{Frame, Topic, panel};
use oit_narration::explain::{Size, edge_count, sizes};
use oit_narration::names::clause_name;

use super::chapter::{Chapter, Dial, Part, Unsuitable};
use super::clause_testing::tested_clause;
use super::growth::{CLAUSES, Measure, Samples};
use super::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "counting",
    title: "Counting",
    prose: prose::ALL,
    controls: &[],
    body: Chapter::new(parts, prose::TRY),
};

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let reduction = stage.reduction();
    let clause = tested_clause(stage).unwrap_or(0);
    let (literals, lines) =
        (reduction.edges_of(clause).len(), reduction.placed_gadget(clause).ones().len());
    let is_plain = reduction.clause(clause).kind == ClauseKind::SAT && lines > 0;
    let caption = format!(
        "{} has {}, and its gadget has {}{}. All the gadgets have {} orange 1s, and the rings {} blue ones.",
        clause_name(clause),
        counted(literals, "literal"),
        if is_plain { format!("4 × {literals} − 3 = ") } else { String::new() },
        counted(lines, "line"),
        reduction.matrix.count_ones() - 2 * reduction.edges.len(),
        2 * reduction.edges.len()
    );
    let lit = Marks { spotlight: Some(Target::Clause(clause)), ..Marks::default() };
    let mut own = Frame::new(caption, [stage.trade(&Marks::default(), clause), stage.matrix(&lit)])
        .evenly()
        .fact("E", edge_count(reduction))
        .fact("m", reduction.count_clauses());
    for Size { name, formula, count } in sizes(reduction) {
        own = own.fact(name, format!("{formula} = {count}"));
    }

    let samples = Samples::new(&stage.document);
    let measures = [
        Measure { name: "ones", ink: Ink::Hue(0), size: |sample| sample.matrix.count_ones() },
        Measure {
            name: "dimension",
            ink: Ink::Hue(1),
            size: |sample| sample.matrix.dimension() as usize,
        },
    ];
    let largest = samples.largest();
    let caption = format!(
        "Each point is a random formula, reduced just now. {} clauses give dimension {} and {} ones.",
        largest.count_clauses(),
        grouped(largest.matrix.dimension()),
        grouped(largest.matrix.count_ones())
    );
    let any = Frame::new(caption, [panel("Growth", samples.chart("size", &measures))]);
    Ok(vec![
        Part::new(prose::OWN, [own]),
        Part::new(prose::ANY, [any]).with_dials(vec![Dial::Control(&CLAUSES)]),
    ])
}
