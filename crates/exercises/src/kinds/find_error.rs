//! Find the one 1 that has been moved.

use std::collections::BTreeSet;
use std::rc::Rc;

use fastrand::Rng;
use oit_core::chain::Group;
use oit_core::words::capitalised;
use oit_core::{Cell, FormulaToMatrix, Matching, Origin, brute};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Ink, Marks, Target};
use oit_frame::{Panel, panel};
use oit_narration::names::{block_name, cell_name, clause_name, formula_text, place};

use super::clicking::{Clicking, ModelStep, spell_cells};
use super::draw::{first_good, reduced, reduction};
use super::exercise::{Kind, Level};

pub const KIND: Kind = Kind::new(5, "find-error", "Find the error", |level, seed| {
    Rc::new(FindError::new(level, seed))
});

struct FindError {
    /// The matrix with one 1 moved along its row.
    board: Rc<Board>,
    from: Cell,
    to: Cell,
}

impl FindError {
    /// The easy levels move a 1 of a ring, and the hard one a 1 of a gadget.
    fn new(level: Level, seed: u64) -> Self {
        first_good(seed, |seed| {
            let size = level.pick([Level::Easy, Level::Medium, Level::Medium]);
            let (mut reduction, mut rng) = (reduction(size, seed), Rng::with_seed(seed));
            let half = reduction.matrix.blocks();
            let ones: Vec<Cell> = reduction
                .matrix
                .ones()
                .filter(|one| (one.row < half) == (level == Level::Hard))
                .collect();
            let from = ones[rng.u32(..ones.len() as u32) as usize];
            let to = Cell::new(
                from.row,
                if level == Level::Easy { rng.u32(..half) } else { from.column ^ 1 },
            );
            let (before, is_free) =
                (star_choices(&reduction), reduction.matrix.index_of(to).is_none());
            reduction.matrix = reduction.matrix.toggled(from).toggled(to);
            let matters = is_free && star_choices(&reduction) != before;
            matters.then(|| Self { board: Rc::new(Board::Reduced(reduction)), from, to })
        })
    }

    /// Why the error is not in this cell, and where its effect shows.
    fn miss(&self, cell: Cell) -> String {
        let what =
            match self.board.matrix().index_of(cell).map(|_| reduced(&self.board).origin(cell)) {
                None => "No 1 belongs in that cell.".into(),
                Some(Origin::Star { .. }) => {
                    "That is a star, and the stars are all in place.".into()
                }
                Some(Origin::Ring { .. }) => format!(
                    "That 1 is right: it links {} to {}.",
                    block_name(&self.board, cell.row / 2),
                    block_name(&self.board, cell.column / 2)
                ),
                Some(Origin::Gadget { clause, .. }) => {
                    format!("That 1 is where the gadget of {} needs it.", clause_name(clause))
                }
            };
        let lead = match reduced(&self.board).origin(self.from) {
            Origin::Gadget { clause, .. } => {
                format!("The gadget of {} no longer tests its clause.", clause_name(clause))
            }
            _ => format!(
                "The red column, of {}, has no blue 1 at all, so its ring is broken.",
                block_name(&self.board, self.from.column / 2)
            ),
        };
        format!("{what} {lead}")
    }

    fn mend(&self) -> String {
        format!("{} belongs at {}.", capitalised(&cell_name(self.to)), place(self.from))
    }
}

fn star_choices(reduction: &FormulaToMatrix) -> BTreeSet<Vec<bool>> {
    brute::matchings(&reduction.matrix).iter().map(Matching::block_values).collect()
}

impl Clicking for FindError {
    fn drawn(&self) -> String {
        [
            spell_cells("ones", self.board.matrix().ones()),
            spell_cells("moved", [self.from, self.to]),
        ]
        .join("\n")
    }

    fn prompt(&self) -> String {
        format!(
            "One 1 in this matrix for {} is in the wrong column. Click it, or the place where it \
             belongs.",
            formula_text(reduced(&self.board))
        )
    }

    fn hint(&self) -> String {
        match self.board.ink(self.from) {
            Ink::Truth => "Look at the lower left. Each of its rows and columns should have one \
                           1, joining two blocks of one variable."
                .into(),
            _ => "Look at the gadgets. A 1 in a literal’s row and the same literal’s column \
                  should be on the diagonal, and the others come in mirrored pairs."
                .into(),
        }
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        if matches!(target, Target::Cell(_)) { vec![target] } else { answer.to_vec() }
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let mut marks = Marks { spotlight: answer.first().copied(), ..Marks::default() };
        if let [Target::Cell(cell)] = *answer {
            marks.pins.push(cell);
            marks.arrow = (judged && self.judge(answer).is_ok()).then_some([self.to, self.from]);
            if judged && marks.arrow.is_none() {
                match reduced(&self.board).origin(self.from) {
                    Origin::Gadget { clause, .. } => marks.failing.push(clause),
                    _ => marks.bands.push((Group::Column(self.from.column), Ink::Conflict)),
                }
            }
        }
        vec![panel(
            "Matrix",
            MatrixFigure { editable: true, ..MatrixFigure::new(&self.board, &marks.into()) },
        )]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        match *answer {
            [Target::Cell(cell)] if cell == self.from || cell == self.to => Ok(self.mend()),
            [Target::Cell(cell)] => Err(self.miss(cell)),
            _ => Err("Click a cell first.".into()),
        }
    }

    fn model(&self) -> Vec<ModelStep> {
        vec![ModelStep::remark(self.hint()), ModelStep::click(Target::Cell(self.to), self.mend())]
    }
}
