//! Read an assignment off a matching.

use std::rc::Rc;

use fastrand::Rng;
use oit_core::chain::Group;
use oit_core::words::{capitalised, truth_letter};
use oit_core::{FormulaToMatrix, Matching, Reduction, Var, brute};
use oit_figures::matrix::MatrixFigure;
use oit_figures::network::Chip;
use oit_figures::{Board, Ink, Marks, Target, graph, layout};
use oit_frame::{Panel, panel};
use oit_narration::names::{block_name, formula_text};

use super::clicking::{Clicking, ModelStep, spell_cells};
use super::draw::{first_good, reduced, reduction};
use super::exercise::{Kind, Level};
use crate::answering::answer::toggled;

pub const KIND: Kind = Kind {
    draw_varied: Some(|level, seed| {
        Rc::new(ReadAssignment::new(level.pick([Level::Medium, Level::Medium, Level::Hard]), seed))
    }),
    draw_on: Some(|reduction, seed| Some(Rc::new(ReadAssignment::on(reduction, seed)?))),
    ..Kind::new(3, "read-assignment", "Read the assignment", |level, seed| {
        Rc::new(ReadAssignment::new(level, seed))
    })
};

struct ReadAssignment {
    board: Rc<Board>,
    matching: Matching,
}

impl ReadAssignment {
    fn new(level: Level, seed: u64) -> Self {
        first_good(seed, |seed| Self::on(reduction(level, seed), seed))
    }

    /// `None` if the formula has no solution with a true variable.
    fn on(reduction: FormulaToMatrix, seed: u64) -> Option<Self> {
        let models: Vec<Vec<bool>> =
            brute::models(&reduction.formula).filter(|values| values.contains(&true)).collect();
        let model = models.get(Rng::with_seed(seed).u32(..models.len().max(1) as u32) as usize)?;
        let matching = reduction.try_forward(model).ok()?;
        Some(Self { board: Rc::new(Board::Reduced(reduction)), matching })
    }

    fn first_wrong(&self, answer: &[Target]) -> Option<Var> {
        let (reduction, values) = (reduced(&self.board), reduced(&self.board).back(&self.matching));
        reduction
            .formula
            .vars()
            .find(|&var| answer.contains(&Target::Var(var)) != values[var.index()])
    }

    fn reason(&self, var: Var) -> String {
        let reduction = reduced(&self.board);
        let (block, name) = (reduction.ring(var)[0], reduction.formula.name(var));
        let value = self.matching.block_value(block);
        format!(
            "{} has its {} star circled, so {name} is {value}.",
            capitalised(&block_name(&self.board, block)),
            truth_letter(value)
        )
    }
}

impl Clicking for ReadAssignment {
    fn drawn(&self) -> String {
        [
            spell_cells("ones", self.board.matrix().ones()),
            spell_cells("chosen", self.matching.cells()),
        ]
        .join("\n")
    }

    fn prompt(&self) -> String {
        format!(
            "This is a matching for {}. On the graph, click the variables that it makes true.",
            formula_text(reduced(&self.board))
        )
    }

    fn hint(&self) -> String {
        "Only the stars matter. A block’s first star, T, means that its variable is true, even where \
         the literal is negated."
            .into()
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        if matches!(target, Target::Var(_)) { toggled(answer, target) } else { answer.to_vec() }
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let reduction = reduced(&self.board);
        let mut marks = Marks::of_matching(&reduction.matrix, &self.matching);
        marks.bands.extend(
            self.first_wrong(answer)
                .filter(|_| judged)
                .map(|var| (Group::Block(reduction.ring(var)[0]), Ink::Conflict)),
        );
        let mut graph = graph::factor_graph(
            &self.board,
            &layout::factor_graph(reduction),
            &Marks::default(),
            false,
        );
        for var in reduction.formula.vars() {
            graph.nodes[var.index()].chip =
                Some(Chip::of_value(answer.contains(&Target::Var(var))));
        }
        vec![
            panel("Matrix", MatrixFigure::new(&self.board, &marks.into())),
            panel("Factor graph", graph),
        ]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        self.first_wrong(answer)
            .map_or(Ok("That is the assignment, and it satisfies the formula.".into()), |var| {
                Err(self.reason(var))
            })
    }

    fn model(&self) -> Vec<ModelStep> {
        let values = reduced(&self.board).back(&self.matching);
        reduced(&self.board)
            .formula
            .vars()
            .map(|var| ModelStep {
                click: values[var.index()].then_some(Target::Var(var)),
                reason: self.reason(var),
            })
            .collect()
    }
}
