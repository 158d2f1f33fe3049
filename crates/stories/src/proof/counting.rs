//! How large the reduction is, and the theorem that follows.

use oit_core::words::grouped;
use oit_figures::{Ink, Marks};
use oit_frame::prose::proof::counting as prose;
use oit_frame::{Frame, Topic, panel};
use oit_narration::explain::{Size, edge_count, sizes};

use super::chapter::{Chapter, Dial, Part, Unsuitable};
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
    let caption = format!(
        "Each edge brings four rows and two blue 1s. The gadgets add {} orange ones.",
        reduction.matrix.count_ones() - 2 * reduction.edges.len()
    );
    let mut own = Frame::new(caption, [stage.matrix(&Marks::default())])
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
