//! The puzzle in which the reader gives each star and 1 a layer, so that layers enforce the block
//! rule. The entry (i, l) puts the matrix's cell i in layer l.

use std::rc::Rc;

use oit_core::{Cell, Triple, bits};
use oit_figures::diagrams::{Stack, Subject};
use oit_figures::{Board, Marks, Target};
use oit_frame::panel;
use oit_narration::small_boards::{AGREE, two_blocks};
use oit_narration::stars::circled;

use super::puzzle::{Attempt, Case, Fault, Finding, Puzzle, PuzzleView, Table};
use crate::answering::answer::{entry_in, with_entry};
use crate::answering::tiles::{Tiles, Window};

const SIZE: u32 = 4;

pub struct Layers(Rc<Board>);

/// One pick in each row and column, whether or not it keeps the block rule.
struct Picks {
    cells: Vec<Cell>,
    keeps_rule: bool,
}

impl Layers {
    pub fn new() -> Self {
        Self(two_blocks(AGREE))
    }

    /// A cell starts in the layer with its row's number, which rules nothing out.
    fn layers(&self, answer: &[Target]) -> Vec<u32> {
        let layer = |(index, cell): (u32, Cell)| {
            entry_in(answer, index).filter(|&layer| layer < SIZE).unwrap_or(cell.row)
        };
        (0..).zip(self.0.matrix().cells()).map(layer).collect()
    }

    /// Each row has its star and one 1. The first rows take either, and that settles the others.
    fn all_picks(&self) -> Vec<Picks> {
        let picks = |takes_star: Vec<bool>| {
            let pick = |row: u32| {
                Cell::new(
                    row,
                    if takes_star[row as usize % 2] { row } else { self.0.matrix().row(row)[0] },
                )
            };
            Picks {
                cells: (0..SIZE).map(pick).collect(),
                keeps_rule: takes_star[0] != takes_star[1],
            }
        };
        bits::assignments(2).map(picks).collect()
    }

    /// A layer that the picks use more than once.
    fn overused(&self, layers: &[u32], picks: &Picks) -> Option<u32> {
        let used: Vec<u32> = picks
            .cells
            .iter()
            .filter_map(|&cell| Some(layers[self.0.matrix().index_of(cell)?]))
            .collect();
        (0..SIZE).find(|layer| used.iter().filter(|&other| other == layer).count() > 1)
    }

    fn outcome(&self, layers: &[u32], picks: &Picks) -> String {
        let rule = if picks.keeps_rule { "keep" } else { "break" };
        match self.overused(layers, picks) {
            Some(layer) => format!(
                "These picks {rule} the block rule, and use layer {} more than once.",
                layer + 1
            ),
            None => format!("These picks {rule} the block rule, and use each layer once."),
        }
    }
}

impl Picks {
    fn label(&self) -> &'static str {
        match [0, 1].map(|row| self.cells[row].is_star()) {
            [true, true] => "all stars",
            [true, false] => "T stars",
            [false, true] => "F stars",
            [false, false] => "no stars",
        }
    }
}

impl Puzzle for Layers {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let (matrix, layers, all) =
            (self.0.matrix(), self.layers(&attempt.answer), self.all_picks());
        let (marks, caption) = match attempt.case.and_then(|case| all.get(case as usize)) {
            Some(picks) => {
                (circled(matrix, picks.cells.iter().copied()), self.outcome(&layers, picks))
            }
            None => (Marks::default(), "Press a star or a 1 to move it to the next layer.".into()),
        };
        let mut board = Tiles::new(&self.0, &marks, &Window::whole(&self.0), |cell| {
            matrix.index_of(cell).is_some()
        });
        for tile in board.tiles_mut() {
            tile.is_struck = [false; 2];
            tile.note = matrix
                .index_of(tile.cell)
                .map(|index| format!("layer {}", layers[index] + 1))
                .unwrap_or_default();
        }
        let line = |(number, picks): (u32, &Picks)| {
            let is_allowed = self.overused(&layers, picks).is_none();
            let findings = vec![
                Finding::given(picks.keeps_rule),
                Finding::judged(is_allowed, picks.keeps_rule),
            ];
            Case { number, label: picks.label().into(), findings }
        };
        let table = Table {
            headings: ["Case", "Keeps the rule", "Layers allow"].map(String::from).into(),
            cases: (0..).zip(&all).map(line).collect(),
        };
        let stack = Stack { subject: Subject::new(&self.0, &Rc::new(marks)), layers: Some(layers) };
        PuzzleView {
            boards: vec![board],
            caption,
            table: Some(table),
            figure: Some(panel("The layers", stack)),
            ..PuzzleView::default()
        }
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        let Target::Cell(cell) = target else { return attempt.clone() };
        let Some(index) = self.0.matrix().index_of(cell) else { return attempt.clone() };
        let next = (self.layers(&attempt.answer)[index] + 1) % SIZE;
        Attempt {
            answer: with_entry(&attempt.answer, Cell::new(index as u32, next)),
            case: attempt.case,
        }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        let layers = self.layers(answer);
        for (case, picks) in (0..).zip(self.all_picks()) {
            if self.overused(&layers, &picks).is_none() != picks.keeps_rule {
                return Err(Fault { reason: self.outcome(&layers, &picks), case: Some(case) });
            }
        }
        Ok(())
    }

    fn model(&self) -> Vec<Target> {
        let entry =
            |(index, cell)| Target::Entry(Cell::new(index, Triple::of_cell(cell, SIZE / 2).layer));
        (0..).zip(self.0.matrix().cells()).map(entry).collect()
    }
}
