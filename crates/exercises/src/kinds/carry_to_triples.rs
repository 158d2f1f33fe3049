//! Give each pick of a matching its layer.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::{Cell, Matching, Triple};
use oit_figures::grid::{Entry, Grid};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Ink, Mark, Marks, Target};
use oit_frame::{Panel, panel};

use super::clicking::{Clicking, ModelStep, spell_cells};
use super::draw::{Solved, solvable};
use super::exercise::Kind;
use crate::answering::answer::toggled;

pub const KIND: Kind = Kind {
    draw_varied: Some(|level, seed| Rc::new(CarryToTriples::new(level.pick([3, 4, 5]), seed))),
    ..Kind::new(4, "carry-to-3dm", "Carry it to 3DM", |level, seed| {
        Rc::new(CarryToTriples::new(level.pick([2, 3, 5]), seed))
    })
};

struct CarryToTriples {
    board: Rc<Board>,
    matching: Matching,
}

impl CarryToTriples {
    fn new(blocks: u32, seed: u64) -> Self {
        let Solved { board, matching } = solvable(blocks, seed);
        Self { board, matching }
    }

    fn triples(&self) -> impl Iterator<Item = Triple> {
        self.matching.cells().map(|cell| Triple::of_cell(cell, self.board.matrix().blocks()))
    }

    fn first_wrong(&self, answer: &[Target]) -> Option<Triple> {
        self.triples().find(|&triple| !answer.contains(&entry(triple)))
    }

    fn reason(triple: Triple) -> String {
        let kind = if triple.cell().is_star() {
            "a star, so it is in the first half of the layers"
        } else {
            "a 1, so it is in the second half of the layers"
        };
        format!(
            "Row {}’s pick is {kind}, at the place of block {}",
            triple.row + 1,
            triple.row / 2 + 1
        )
    }
}

impl Clicking for CarryToTriples {
    fn drawn(&self) -> String {
        [
            spell_cells("ones", self.board.matrix().ones()),
            spell_cells("chosen", self.matching.cells()),
        ]
        .join("\n")
    }

    fn prompt(&self) -> String {
        "Each circled cell becomes a triple (row, column, layer). For each row, click its triple’s \
         layer."
            .into()
    }

    fn hint(&self) -> String {
        format!(
            "Block b’s stars lie in layer b. The 1s in its two rows lie in layer {} + b.",
            self.board.matrix().blocks()
        )
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        let Target::Entry(cell) = target else { return answer.to_vec() };
        let mut answer = toggled(answer, target);
        answer.retain(|&kept| {
            kept == target || !matches!(kept, Target::Entry(other) if other.row == cell.row)
        });
        answer
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let matrix = self.board.matrix();
        let mut grid = Grid::new(matrix.dimension(), |cell| {
            Entry::new(
                "·",
                Ink::Muted,
                if answer.contains(&Target::Entry(cell)) { Mark::Chosen } else { Mark::Plain },
            )
        });
        grid.labels[0] = self
            .matching
            .cells()
            .map(|pick| format!("({}, {}, ?)", pick.row + 1, pick.column + 1))
            .collect();
        let mut marks = Marks::of_matching(matrix, &self.matching);
        if let Some(wrong) = self.first_wrong(answer).filter(|_| judged) {
            grid.shade_row(wrong.row, Ink::Conflict.tint(0.18));
            marks.bands.push((Group::Row(wrong.row), Ink::Conflict));
        }
        vec![
            panel("Layers", Grid { interactive: true, ..grid }),
            panel("Matrix", MatrixFigure::new(&self.board, &marks.into())),
        ]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        let Some(wrong) = self.first_wrong(answer) else {
            return Ok("Every row, column and layer is used once.".into());
        };
        let blocks = self.board.matrix().blocks();
        let given =
            (0..2 * blocks).find(|&layer| answer.contains(&entry(Triple { layer, ..wrong })));
        let mistake = match given {
            None => format!("Row {} has no layer yet.", wrong.row + 1),
            Some(layer) => format!(
                "You put row {} in layer {}, which holds only the {} of block {}.",
                wrong.row + 1,
                layer + 1,
                if layer < blocks { "stars" } else { "1s" },
                layer % blocks + 1
            ),
        };
        Err(format!("{mistake} {}.", Self::reason(wrong)))
    }

    fn model(&self) -> Vec<ModelStep> {
        let step = |triple| {
            ModelStep::click(
                entry(triple),
                format!("{}: layer {}.", Self::reason(triple), triple.layer + 1),
            )
        };
        self.triples().map(step).collect()
    }
}

/// Where a triple is clicked in the table of rows and layers.
fn entry(triple: Triple) -> Target {
    Target::Entry(Cell::new(triple.row, triple.layer))
}
