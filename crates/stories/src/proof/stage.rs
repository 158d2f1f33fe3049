//! The instance and the reader's choices, which every chapter draws on.

use std::rc::Rc;

use oit_core::{FormulaToMatrix, Matching, Triples, Var, bits, brute};
use oit_figures::diagrams::{Ring, Subject, Trade};
use oit_figures::focus::{Entrance, Folded, Lines};
use oit_figures::layout::{self, Position};
use oit_figures::rails::Rails;
use oit_figures::{Board, Marks, Target, graph};
use oit_formats::Document;
use oit_frame::control::Switch;
use oit_frame::prose::Section;
use oit_frame::setting::Text;
use oit_frame::{Panel, panel};
use oit_instance::Model;
use oit_narration::focus::matrix_panel;

use super::chapter::Dial;

/// The main path shows one of each kind of step, and then says "the rest likewise".
pub const REPEATS: Switch = Switch::new("repeats", "Show every repeat", false);
/// A 0 or a 1 for each variable.
const VALUES: Text = Text::new("proof.values", "");

const MOST_EDGES: u32 = 60;
const MOST_VARIABLES: usize = 12;

#[derive(Clone)]
pub struct Stage {
    pub(super) board: Rc<Board>,
    pub(super) triples: Rc<Triples>,
    pub(super) positions: Rc<Vec<Position>>,
    pub(super) document: Document,
}

/// Why a chapter cannot be told on this instance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unsuitable(pub String);

impl Stage {
    pub fn new(model: &Model, document: &Document) -> Result<Self, Unsuitable> {
        let (Some(board), Some(reduction), Some(triples)) =
            (model.board(), model.reduction(), model.triples())
        else {
            return Err(Unsuitable(
                "The proof starts from a formula, and this instance is not one.".into(),
            ));
        };
        if reduction.count_edges() == 0 {
            return Err(Unsuitable(
                "This formula has no clauses, so there is nothing to draw.".into(),
            ));
        }
        if reduction.count_edges() > MOST_EDGES || reduction.formula.names.len() > MOST_VARIABLES {
            return Err(Unsuitable(format!(
                "The proof holds for this formula, but its figures can be read only up to \
                 {MOST_EDGES} edges and {MOST_VARIABLES} variables."
            )));
        }
        let positions = match model.colouring() {
            Some(_) => Rc::new(layout::factor_graph(reduction)),
            None => model.positions(&document.positions),
        };
        Ok(Self {
            board: board.clone(),
            triples: triples.clone(),
            positions,
            document: document.clone(),
        })
    }

    pub(super) fn reduction(&self) -> &FormulaToMatrix {
        self.board.reduction().expect("a stage is set only for a formula")
    }

    pub(super) fn repeats(&self) -> bool {
        REPEATS.get(&self.document)
    }

    /// The variables that are in some clause.
    pub(super) fn used_vars(&self) -> impl Iterator<Item = Var> {
        self.reduction().formula.vars().filter(|&var| !self.reduction().ring(var).is_empty())
    }

    /// The values that the reader has set, or else [`Self::model`], or else all true.
    pub(super) fn assignment(&self) -> Vec<bool> {
        let count = self.reduction().formula.names.len();
        let chosen =
            bits::from_binary(VALUES.get(&self.document)).filter(|values| values.len() == count);
        chosen.or_else(|| self.model()).unwrap_or_else(|| vec![true; count])
    }

    /// A satisfying assignment. One with as many true as false shows the most.
    pub(super) fn model(&self) -> Option<Vec<bool>> {
        let imbalance = |values: &Vec<bool>| (2 * bits::count_true(values)).abs_diff(values.len());
        brute::models(&self.reduction().formula).min_by_key(imbalance)
    }

    pub(super) fn matching(&self) -> Option<Matching> {
        self.reduction().try_forward(&self.model()?).ok()
    }

    /// That matching's cells chosen, and the rest dim.
    pub(super) fn solution(&self) -> Option<Marks> {
        Some(Marks::of_matching(self.board.matrix(), &self.matching()?))
    }

    pub(super) fn flip(&self, document: &mut Document, var: Var) {
        let mut values = self.assignment();
        values[var.index()] ^= true;
        VALUES.set(document, bits::binary(&values));
    }

    /// A button for each variable, which flips it.
    pub(super) fn flips(&self) -> Vec<Dial> {
        let (formula, values) = (&self.reduction().formula, self.assignment());
        let flip = |var: Var| Dial::Button {
            label: format!("{} = {}", formula.name(var), values[var.index()]),
            target: Target::Var(var),
            is_pressed: None,
        };
        formula.vars().map(flip).collect()
    }

    /// What a chapter that has just those buttons does with a click.
    pub(super) fn respond_by_flipping(
        &self,
        document: &mut Document,
        target: Target,
    ) -> Option<Section> {
        if let Target::Var(var) = target {
            self.flip(document, var);
        }
        None
    }

    pub(super) fn subject(&self, marks: &Marks) -> Subject {
        Subject::new(&self.board, &Rc::new(marks.clone()))
    }

    pub(super) fn graph(&self, marks: &Marks, decorated: bool) -> Panel {
        let title = if decorated { "Decorated graph" } else { "Factor graph" };
        panel(title, graph::factor_graph(&self.board, &self.positions, marks, decorated))
    }

    pub(super) fn matrix(&self, marks: &Marks) -> Panel {
        matrix_panel(&self.board, &Rc::new(marks.clone()))
    }

    pub(super) fn rails(&self, marks: &Marks) -> Panel {
        panel("3D matching", Rails::new(&self.triples, Some(&self.board), &Rc::new(marks.clone())))
    }

    pub(super) fn folded(&self, marks: &Marks, lines: Lines, entrance: Option<Entrance>) -> Panel {
        panel("Matrix", Folded { entrance, ..Folded::new(self.subject(marks), lines) })
    }

    /// The same, with each chosen star striking out its row and its column.
    pub(super) fn struck(&self, marks: &Marks, lines: Lines, entrance: Option<Entrance>) -> Panel {
        panel(
            "Matrix",
            Folded { entrance, strikes: true, ..Folded::new(self.subject(marks), lines) },
        )
    }

    /// The variable's ring, or the graph if it has none.
    pub(super) fn ring(&self, marks: &Marks, var: Var) -> Panel {
        match Ring::new(self.subject(marks), var) {
            Some(ring) => panel(format!("Ring of {}", self.reduction().formula.name(var)), ring),
            None => self.graph(marks, true),
        }
    }

    /// The clause's gadget as a trade, or the graph if that is too large.
    pub(super) fn trade(&self, marks: &Marks, clause: u32) -> Panel {
        match Trade::new(self.subject(marks), clause) {
            Some(trade) => panel(format!("Gadget of C{}", clause + 1), trade),
            None => self.graph(marks, true),
        }
    }
}
