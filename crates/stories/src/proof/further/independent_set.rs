//! The textbook's reduction to Independent Set, and its two relatives.

use oit_core::TooLarge;
use oit_core::reductions::textbook::Occurrences;
use oit_core::words::{counted, listed};
use oit_figures::Ink;
use oit_figures::textbook::vertex_sets::Vertices;
use oit_frame::prose::proof::independent_set as prose;
use oit_frame::{Frame, Topic, panel};
use oit_narration::names::{assignment_text, clause_name, plain_text};

use crate::proof::chapter::{Chapter, Part, Unsuitable};
use crate::proof::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "independent-set",
    title: "Independent Set",
    prose: prose::ALL,
    controls: &[],
    body: Chapter {
        respond: Stage::respond_by_flipping,
        is_optional: true,
        ..Chapter::new(parts, prose::TRY)
    },
};

const MOST_VERTICES: usize = 48;

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let refusal = |error: TooLarge| Unsuitable(error.reason);
    let reduction = stage.reduction();
    let occurrences = Occurrences::new(&reduction.formula).map_err(refusal)?;
    if occurrences.literals.len() > MOST_VERTICES {
        return Err(Unsuitable(format!(
            "In plain clauses this formula has more than {MOST_VERTICES} literals, which is too many to draw."
        )));
    }
    let (graph, complement) =
        (occurrences.conflicts().map_err(refusal)?, occurrences.agreements().map_err(refusal)?);
    let (vertices, k) = (Vertices::of_literals(&occurrences), occurrences.clauses.len());
    let frame = |caption: String, edges: &[[u32; 2]], picks: &[u32]| {
        Frame::new(caption, [panel("Graph", vertices.picked(edges, picks))])
    };

    let mut within = graph.edges.clone();
    within.retain(|&ends| vertices.pen(ends).ink == Ink::Clause);
    let clauses = format!(
        "{} has {}, so we ask for k = {k}.",
        plain_text(occurrences.plain_formula()),
        counted(k, "clause")
    );
    let opposites = format!(
        "Opposite literals in different clauses add {}.",
        counted(graph.edges.len() - within.len(), "blue edge")
    );

    let chosen = stage.assignment();
    let picks = occurrences.picks(&chosen);
    let missed = occurrences
        .clauses
        .iter()
        .position(|clause| !picks.iter().any(|pick| clause.contains(pick)));
    let outcome = match missed {
        None => "Each clause gives a true literal, and no two of those are joined.".into(),
        Some(clause) => format!(
            "{} has no true literal to give, so there are fewer than {k} picks.",
            clause_name(clause as u32)
        ),
    };
    let forward = format!("Take {}. {outcome}", assignment_text(reduction, &chosen));

    let solution = if missed.is_none() {
        Some(picks.clone())
    } else {
        stage.model().map(|model| occurrences.picks(&model))
    };
    let (back, relatives) = match &solution {
        Some(picks) => (
            format!(
                "Make the picks true: {}. With any other variable false, that is {}.",
                listed(picks.iter().map(|&pick| vertices.name(pick))),
                assignment_text(reduction, &occurrences.assignment(picks))
            ),
            "The vertices that were not picked touch every edge. In the complement, the picks are joined each to each.",
        ),
        None => (
            format!(
                "This formula is unsatisfiable, so there is no independent set of {k}. One would have spelled a solution."
            ),
            "With no such independent set, there is no such cover, and no such clique in the complement.",
        ),
    };
    let cover = solution.as_ref().map(|picks| graph.others(picks)).unwrap_or_default();
    let solution = solution.unwrap_or_default();
    let relatives = Frame::new(
        relatives,
        [
            panel("Vertex cover", vertices.picked(&graph.edges, &cover)),
            panel("Clique", vertices.clique(&complement.edges, &solution)),
        ],
    );
    Ok(vec![
        Part::new(prose::CLAUSES, [frame(clauses, &within, &[])]),
        Part::new(prose::OPPOSITES, [frame(opposites, &graph.edges, &[])]),
        Part::new(prose::FORWARD, [frame(forward, &graph.edges, &picks)]).with_dials(stage.flips()),
        Part::new(prose::BACK, [frame(back, &graph.edges, &solution)]),
        Part::new(
            prose::RELATIVES,
            [relatives.fact("cover", graph.vertices as usize - k).fact("clique", k).evenly()],
        ),
    ])
}
