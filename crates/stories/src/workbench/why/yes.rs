//! From a matching to the assignment that it spells.

use std::rc::Rc;

use oit_core::words::{counted, listed, truth_letter};
use oit_core::{ClauseKind, FormulaToMatrix, Matching, Reduction, Var};
use oit_figures::{Board, Marks};
use oit_frame::Story;
use oit_narration::Marking;
use oit_narration::focus::Focus;
use oit_narration::names::{clause_name, clause_text, literal_name};
use oit_narration::stars::circled;

/// So many rings are shown, and so many gadgets. The rest go likewise.
const MOST_SHOWN: usize = 3;

pub fn yes(board: &Board, matching: &Matching) -> Story<Marking> {
    let matrix = board.matrix();
    let all = Rc::new(circled(matrix, matching.cells()));
    let stars = Rc::new(circled(matrix, matching.cells().filter(|pick| pick.is_star())));
    let step = |caption: String, marks: &Rc<Marks>, focus| Marking {
        caption,
        marks: marks.clone(),
        focus: Some(focus),
        ..Marking::default()
    };
    let mut steps = vec![step(
        format!(
            "The matching picks one star in each of the {}.",
            counted(matrix.blocks(), "block")
        ),
        &stars,
        Focus::Whole,
    )];
    let conclusion = match board.reduction() {
        Some(reduction) => {
            let values = reduction.back(matching);
            let used = || reduction.formula.vars().filter(|&var| !reduction.ring(var).is_empty());
            for var in used().take(MOST_SHOWN) {
                steps.push(step(ring_caption(reduction, var, &values), &all, Focus::Var(var)));
            }
            for clause in (0..reduction.count_clauses()).take(MOST_SHOWN) {
                steps.push(step(
                    gadget_caption(reduction, clause, &values),
                    &all,
                    Focus::Clause(clause),
                ));
            }
            let is_cut = used().count().max(reduction.formula.clauses.len()) > MOST_SHOWN;
            let setting = |var: Var| {
                format!("{} = {}", reduction.formula.name(var), truth_letter(values[var.index()]))
            };
            format!(
                "{}o the stars spell an assignment that satisfies every clause: {}.",
                if is_cut { "The other rings and gadgets go likewise. S" } else { "S" },
                if values.is_empty() {
                    "the empty one".into()
                } else {
                    listed(reduction.formula.vars().map(setting))
                }
            )
        }
        None => "Each block has one row and one column left, and the circled 1s pair them all off."
            .into(),
    };
    steps.push(step(conclusion, &all, Focus::Whole));
    Story::new(steps.len(), move |step| steps[step].clone())
}

fn ring_caption(reduction: &FormulaToMatrix, var: Var, values: &[bool]) -> String {
    let (name, value) = (reduction.formula.name(var), values[var.index()]);
    format!(
        "The ring of {name} pairs off only if its blocks agree. They all have their {} star, so {name} is {value}.",
        truth_letter(value)
    )
}

fn gadget_caption(reduction: &FormulaToMatrix, clause: u32, values: &[bool]) -> String {
    let is_true =
        |&edge: &u32| reduction.edge(edge).literal.is_some_and(|literal| literal.value(values));
    let witness = reduction
        .edges_of(clause)
        .find(is_true)
        .filter(|_| reduction.clause(clause).kind == ClauseKind::SAT);
    format!(
        "No row of {} starves, so {} holds{}.",
        clause_name(clause),
        clause_text(reduction, clause),
        witness
            .map(|edge| format!(": {} is true", literal_name(reduction, edge)))
            .unwrap_or_default()
    )
}
