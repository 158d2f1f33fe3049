//! The Proof page's figures. A chapter's story has one part for each section of its prose, which
//! is in `www/proof/`.

mod directions;
mod gadgets;
mod opening;
mod sizes;
mod three;

use std::rc::Rc;

pub use gadgets::{implication, tested_clause};
use oit_core::{FormulaToMatrix, Var, brute};
use oit_figures::layout::{self, Position};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Marks, Target, graph};
use oit_formats::Document;

use crate::{Control, Model, Moment, Panel, Shot, Story, panel};

pub const TITLES: [&str; 9] = [
    "Matching",
    "Graphs",
    "Blocks",
    "Truth setting",
    "Clause testing",
    "Both directions",
    "Counting",
    "To 3D matching",
    "The classic way",
];
pub const CHAPTER: Control = Control::choice("chapter", "Chapter", &TITLES);
pub const CLAUSES: Control = Control::slider("proof.clauses", "Clauses", [2.0, 100.0, 1.0], 20.0);

const MOST_EDGES: u32 = 60;
const MOST_VARIABLES: usize = 12;

/// Why a chapter cannot be told on this instance, and an example that suits it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Misfit {
    pub reason: String,
    pub example: &'static str,
}

/// The instance and the reader's choices, which every chapter draws on.
#[derive(Clone)]
struct Stage {
    model: Rc<Model>,
    positions: Rc<Vec<Position>>,
    document: Document,
}

pub fn chapter(model: &Rc<Model>, document: &Document) -> Result<Story, Misfit> {
    let reduction = suitable(model)?;
    let positions = if model.graph.is_some() {
        Rc::new(layout::factor_graph(reduction))
    } else {
        model.positions(&document.positions)
    };
    let stage = Stage { model: model.clone(), positions, document: document.clone() };
    Ok(match CHAPTER.whole(document) {
        0 => opening::matching(&stage),
        1 => opening::graphs(&stage),
        2 => opening::blocks(&stage),
        3 => gadgets::truth_setting(&stage)?,
        4 => gadgets::clause_testing(&stage)?,
        5 => directions::story(&stage),
        6 => sizes::counting(&stage),
        7 => three::story(&stage)?,
        _ => sizes::against_the_classic(&stage)?,
    })
}

fn suitable(model: &Model) -> Result<&FormulaToMatrix, Misfit> {
    match model.reduction() {
        None => Err(misfit("The proof starts from a formula, and this instance is not one.")),
        Some(it) if it.count_edges() == 0 => {
            Err(misfit("This formula has no clauses, so there is nothing to draw."))
        }
        Some(it) if it.count_edges() > MOST_EDGES || it.formula.names.len() > MOST_VARIABLES => {
            Err(misfit(format!(
                "The proof holds for this formula, but its figures can be read only up to \
                 {MOST_EDGES} edges and {MOST_VARIABLES} variables."
            )))
        }
        Some(it) => Ok(it),
    }
}

fn misfit(reason: impl Into<String>) -> Misfit {
    Misfit { reason: reason.into(), example: "first" }
}

/// The values that the reader has set, or else a model, or else all true.
pub fn assignment(reduction: &FormulaToMatrix, document: &Document) -> Vec<bool> {
    let count = reduction.formula.names.len();
    let chosen = document.settings.get("proof.values").filter(|it| it.len() == count);
    let chosen = chosen.map(|digits| digits.bytes().map(|digit| digit == b'1').collect());
    chosen.or_else(|| brute::models(&reduction.formula).next()).unwrap_or_else(|| vec![true; count])
}

/// What clicking on a figure does in the current chapter. Returns the part to show, if it changes.
pub fn respond(model: &Model, document: &mut Document, target: Target) -> Option<usize> {
    let reduction = suitable(model).ok()?;
    match (CHAPTER.whole(document), target) {
        (0, Target::Entry(cell)) => document
            .set("proof.table", opening::table(document) ^ 1 << (5 * cell.row + cell.column)),
        (3, Target::Var(var)) => {
            document.set("proof.variable", var.0);
            return Some(0);
        }
        (4, Target::Clause(clause)) => {
            document.set("proof.clause", clause);
            return Some(0);
        }
        (4 | 5, Target::Var(Var(var))) => {
            let values = (0..).zip(assignment(reduction, document));
            document.set(
                "proof.values",
                values
                    .map(|(it, value)| if value != (it == var) { '1' } else { '0' })
                    .collect::<String>(),
            );
            return (CHAPTER.whole(document) == 4).then_some(0);
        }
        _ => {}
    }
    None
}

impl Stage {
    fn reduction(&self) -> &FormulaToMatrix {
        self.model.reduction().expect("a stage is set only for a formula")
    }

    fn graph(&self, marks: &Marks, decorated: bool) -> Panel {
        let title = if decorated { "Decorated graph" } else { "Factor graph" };
        panel(title, graph::factor_graph(&self.model.board, &self.positions, marks, decorated))
    }

    fn matrix(&self, marks: &Rc<Marks>) -> Panel {
        panel("Matrix", MatrixFigure::new(&self.model.board, marks))
    }

    /// The matrix, and the decorated graph beside it.
    fn shot(&self, caption: impl Into<String>, marks: impl Into<Rc<Marks>>) -> Shot {
        let marks = marks.into();
        Shot::new(caption, [self.matrix(&marks), self.graph(&marks, true)])
    }

    /// Some frames of one of the workbench's stories.
    fn retold(
        &self,
        frames: std::ops::Range<usize>,
        moment: impl Fn(usize) -> Moment + 'static,
    ) -> Story {
        let stage = self.clone();
        Story::new(frames.len(), move |step| {
            let moment = moment(frames.start + step);
            stage.shot(moment.caption, moment.marks)
        })
    }
}
