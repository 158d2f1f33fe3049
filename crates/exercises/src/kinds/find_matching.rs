//! Find a matching of a small matrix.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::words::capitalised;
use oit_core::{Cell, FormulaToMatrix, Matching, brute};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Ink, Target};
use oit_frame::{Panel, panel};
use oit_narration::names::{cell_name, group_name};
use oit_narration::stars::circled;

use super::clicking::{Clicking, ModelStep, spell_cells};
use super::draw::{Solved, solvable};
use super::exercise::{Kind, Level};
use crate::answering::answer::toggled;

pub const KIND: Kind = Kind {
    draw_on: Some(|reduction, _| Some(Rc::new(FindMatching::on(reduction)?))),
    ..Kind::new(0, "find-matching", "Find the matching", |level, seed| {
        Rc::new(FindMatching::new(level, seed))
    })
};

struct FindMatching {
    board: Rc<Board>,
    matching: Matching,
}

impl FindMatching {
    fn new(level: Level, seed: u64) -> Self {
        let Solved { board, matching } = solvable(level.pick([3, 4, 6]), seed);
        Self { board, matching }
    }

    fn on(reduction: FormulaToMatrix) -> Option<Self> {
        let matching = reduction.try_forward(&brute::models(&reduction.formula).next()?).ok()?;
        Some(Self { board: Rc::new(Board::Reduced(reduction)), matching })
    }

    /// A group with other than one pick, and how many it has. Too many is told before too few.
    fn fault(&self, answer: &[Target]) -> Option<(Group, usize)> {
        let matrix = self.board.matrix();
        let (columns, lines) = (matrix.columns(), 0..matrix.dimension());
        let groups = lines
            .clone()
            .map(Group::Row)
            .chain(lines.map(Group::Column))
            .chain((0..matrix.blocks()).map(Group::Block));
        let picks = |group: Group| {
            group
                .cells(matrix, &columns)
                .into_iter()
                .filter(|&cell| answer.contains(&Target::Cell(cell)))
                .count()
        };
        groups
            .map(|group| (group, picks(group)))
            .filter(|&(_, picks)| picks != 1)
            .min_by_key(|&(_, picks)| picks == 0)
    }
}

impl Clicking for FindMatching {
    fn drawn(&self) -> String {
        spell_cells("ones", self.board.matrix().ones())
    }

    fn prompt(&self) -> String {
        "Click a One-in-Two matching: one cell in each row and column, with one star from each \
         block."
            .into()
    }

    fn hint(&self) -> String {
        "Start with the row or column that has the fewest 1s. Choosing a star strikes out its row \
         and column, and its block’s other row must then take a 1."
            .into()
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        match target {
            Target::Cell(cell) if self.board.matrix().index_of(cell).is_some() => {
                toggled(answer, target)
            }
            _ => answer.to_vec(),
        }
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let matrix = self.board.matrix();
        let mut marks =
            circled(matrix, matrix.cells().filter(|&cell| answer.contains(&Target::Cell(cell))));
        if judged && let Some((group, _)) = self.fault(answer) {
            marks.bands.push((group, Ink::Conflict));
        }
        vec![panel("Matrix", MatrixFigure::new(&self.board, &marks.into()))]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        match self.fault(answer) {
            None => Ok("Every row, column and block has exactly one pick.".into()),
            Some((group, count)) => Err(format!(
                "{} has {count} picks, and needs one.",
                capitalised(&group_name(group))
            )),
        }
    }

    fn model(&self) -> Vec<ModelStep> {
        let mut picks: Vec<Cell> = self.matching.cells().collect();
        picks.sort_by_key(|pick| !pick.is_star());
        let step = |pick: Cell| {
            let reason = if pick.is_star() {
                format!("Block {} takes {}.", pick.row / 2 + 1, cell_name(pick))
            } else {
                format!("Row {} has no star, and takes {}.", pick.row + 1, cell_name(pick))
            };
            ModelStep::click(Target::Cell(pick), reason)
        };
        picks.into_iter().map(step).collect()
    }
}
