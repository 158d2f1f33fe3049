//! The factor graph, and a copy of its variable on every edge.

use oit_core::words::counted;
use oit_figures::{Marks, Target};
use oit_frame::prose::proof::graphs as prose;
use oit_frame::{Frame, Topic};
use oit_narration::names::{clause_name, clause_text};

use super::chapter::{Chapter, Part, Unsuitable};
use super::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "graphs",
    title: "Graphs",
    prose: prose::ALL,
    controls: &[],
    body: Chapter::new(parts, prose::TRY),
};

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let reduction = stage.reduction();
    let lit = |target| Marks { spotlight: Some(target), ..Marks::default() };
    let clause_frame = |clause: u32| {
        let edges = counted(reduction.clause(clause).literals.len(), "edge");
        let caption = format!(
            "{} is {}: a square with {edges}. A dashed edge is a negation.",
            clause_name(clause),
            clause_text(reduction, clause)
        );
        Frame::new(caption, [stage.graph(&lit(Target::Clause(clause)), false)])
    };
    let clauses = if stage.repeats() { reduction.count_clauses() } else { 1 };

    let mut decorated = vec![Frame::new(
        "Each small circle is a copy. A triangle checks that its variable’s copies are equal.",
        [stage.graph(&Marks::default(), true)],
    )];
    for var in stage.used_vars().filter(|_| stage.repeats()) {
        let caption = match (reduction.formula.name(var), reduction.ring(var).len()) {
            (name, 1) => format!("The triangle {name} has only one copy, so it is always content."),
            (name, copies) => {
                format!("The triangle {name} checks that its {copies} copies are equal.")
            }
        };
        decorated.push(Frame::new(caption, [stage.graph(&lit(Target::Var(var)), true)]));
    }
    Ok(vec![
        Part::new(prose::FACTOR, (0..clauses).map(clause_frame).collect::<Vec<_>>()),
        Part::new(prose::DECORATED, decorated),
    ])
}
