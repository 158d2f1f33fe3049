//! Puzzles in which the reader places 1s, so that a few blocks allow just the wanted stars.

use std::rc::Rc;

use oit_core::{Cell, Matrix, bits};
use oit_figures::{Board, Marks, Target};
use oit_narration::stars::{Half, complete, completed, starvation};

use super::cases::{self, case, line_number, number, setting};
use super::puzzle::{Attempt, Fault, Puzzle, PuzzleView, Table, Tool};
use crate::answering::answer::{self, toggled};
use crate::answering::tiles::{Tiles, Window};

pub struct Obey {
    pub blocks: u32,
    pub is_wanted: fn(&[bool]) -> bool,
    pub model: &'static [[u32; 2]],
    /// An attempt that is natural and fails, with the label of the button that lays it.
    pub lure: Option<(&'static str, &'static [[u32; 2]])>,
}

impl Obey {
    fn matrix(&self, answer: &[Target]) -> Matrix {
        let fits = |one: &Cell| one.row.max(one.column) < 2 * self.blocks && !one.in_block();
        Matrix::new(2 * self.blocks, answer::cells(answer).filter(fits).collect())
    }

    fn outcome(&self, matrix: &Matrix, values: &[bool]) -> String {
        let completion = complete(matrix, values, Half::Both);
        let verdict = cases::verdict((self.is_wanted)(values), completion.is_ok());
        let event = match completion {
            Ok(_) => "the circled cells are a matching".into(),
            Err(shortage) => starvation(&shortage, line_number),
        };
        format!("With {}, {event}. {verdict}", setting(values))
    }
}

impl Puzzle for Obey {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let board = Rc::new(Board::Bare(self.matrix(&attempt.answer)));
        let matrix = board.matrix();
        let (marks, caption) = match cases::shown(attempt, self.blocks) {
            Some(values) => {
                let marks = completed(matrix, &values, &[Half::Both]);
                (
                    cases::calmed(marks, |_| !(self.is_wanted)(&values)),
                    self.outcome(matrix, &values),
                )
            }
            None => (
                Marks::default(),
                "Press an empty cell to put a 1 there. Press a star, or a case, to try it.".into(),
            ),
        };
        let tested = |values: Vec<bool>| {
            let (is_allowed, is_wanted) =
                (complete(matrix, &values, Half::Both).is_ok(), (self.is_wanted)(&values));
            case(&values, cases::wish(is_wanted, is_allowed))
        };
        let lure =
            |(label, ones)| Tool { label, answer: cases::cells(ones).map(Target::Cell).collect() };
        PuzzleView {
            boards: vec![Tiles::new(&board, &marks, &Window::whole(&board), |cell| {
                cell.is_star() || !cell.in_block()
            })],
            caption,
            tools: Vec::from_iter(self.lure.map(lure)),
            table: Some(Table::of_wishes(
                cases::heading(self.blocks),
                bits::assignments(self.blocks as usize).map(tested).collect(),
            )),
            figure: Some(cases::circle(&board, marks)),
            ..PuzzleView::default()
        }
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        match target {
            Target::Cell(cell) if cell.is_star() && cell.row < 2 * self.blocks => {
                cases::with_star(attempt, self.blocks, cell)
            }
            _ => {
                let answer = self
                    .matrix(&toggled(&attempt.answer, target))
                    .ones()
                    .map(Target::Cell)
                    .collect();
                Attempt { answer, case: attempt.case }
            }
        }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        let matrix = self.matrix(answer);
        for values in bits::assignments(self.blocks as usize) {
            let is_wanted = (self.is_wanted)(&values);
            if complete(&matrix, &values, Half::Both).is_ok() != is_wanted {
                let reason = self.outcome(&matrix, &values);
                return Err(Fault { reason, case: Some(number(&values)) });
            }
        }
        Ok(())
    }

    fn model(&self) -> Vec<Target> {
        cases::cells(self.model).map(Target::Cell).collect()
    }
}
