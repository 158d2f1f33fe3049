//! The puzzle in which the reader shows that a board has no matching, by naming a row that starves
//! under each choice of stars. The entry (c, r) blames row r in case c.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::matrix::kept_index;
use oit_core::{Cell, bits};
use oit_figures::{Board, Ink, Marks, Target};
use oit_narration::stars::{circled, stars_for};

use super::cases::{self, case, number, setting};
use super::puzzle::{Attempt, Fault, Finding, Puzzle, PuzzleView, Table};
use crate::answering::answer::{entry_in, with_entry};
use crate::answering::tiles::{Glyph, Tiles, Window};

const BLOCKS: u32 = 2;

pub struct Refute(Rc<Board>);

impl Refute {
    pub fn new(ones: &[[u32; 2]]) -> Self {
        Self(Rc::new(Board::Bare(cases::matrix(BLOCKS, ones))))
    }

    /// Why `row` does not starve under these stars.
    fn way_out(&self, values: &[bool], row: u32) -> Option<String> {
        let is_free = |line: u32| {
            values.get(line as usize / 2).is_some_and(|&value| kept_index(line / 2, value) == line)
        };
        if !is_free(row) {
            return Some(format!("row {} has its star", row + 1));
        }
        let column = self.0.matrix().row(row).iter().find(|&&column| is_free(column))?;
        Some(format!("row {} can still take the 1 in column {}", row + 1, column + 1))
    }

    fn blamed(answer: &[Target], values: &[bool]) -> Option<u32> {
        entry_in(answer, number(values)).filter(|&row| row < 2 * BLOCKS)
    }

    fn values(attempt: &Attempt) -> Vec<bool> {
        cases::shown(attempt, BLOCKS).unwrap_or(vec![true; BLOCKS as usize])
    }
}

impl Puzzle for Refute {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let values = Self::values(attempt);
        let blamed = Self::blamed(&attempt.answer, &values);
        let marks = Marks {
            bands: Vec::from_iter(blamed.map(|row| (Group::Row(row), Ink::Conflict))),
            ..circled(self.0.matrix(), stars_for(&values))
        };
        let marks = cases::calmed(marks, |_| {
            blamed.is_some_and(|row| self.way_out(&values, row).is_none())
        });
        let caption = match blamed.map(|row| (row, self.way_out(&values, row))) {
            None => {
                format!("With {}, which row has no 1 left? Press in that row.", setting(&values))
            }
            Some((_, Some(way_out))) => format!("Not that one: {way_out}."),
            Some((row, None)) => match self.judge(&attempt.answer) {
                Ok(()) => format!("Yes: row {} starves. That is all four cases.", row + 1),
                Err(_) => {
                    format!("Yes: row {} starves. Now press another case in the table.", row + 1)
                }
            },
        };
        let finding = |values: &[bool]| match Self::blamed(&attempt.answer, values) {
            Some(row) => Finding {
                text: format!("row {}", row + 1),
                is_right: Some(self.way_out(values, row).is_none()),
            },
            None => Finding { text: "?".into(), is_right: None },
        };
        let table = Table {
            headings: vec![cases::heading(BLOCKS), "Starves".into()],
            cases: bits::assignments(BLOCKS as usize)
                .map(|values| case(&values, vec![finding(&values)]))
                .collect(),
        };
        let mut board = Tiles::new(&self.0, &marks, &Window::whole(&self.0), |_| true);
        // An empty cell can be pressed here, but it takes no 1, and so shows no slot for one.
        for tile in board.tiles_mut().filter(|tile| tile.glyph == Glyph::Zero) {
            tile.ink = Ink::Paper;
        }
        PuzzleView { boards: vec![board], caption, table: Some(table), ..PuzzleView::default() }
    }

    /// Any cell blames its row, even a star. Only the table changes the case.
    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        let case = number(&Self::values(attempt));
        match target {
            Target::Cell(cell) if self.0.has(target) => Attempt {
                answer: with_entry(&attempt.answer, Cell::new(case, cell.row)),
                case: Some(case),
            },
            _ => attempt.clone(),
        }
    }

    fn first_case(&self) -> Option<u32> {
        Some(number(&[true; BLOCKS as usize]))
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        for values in bits::assignments(BLOCKS as usize) {
            let objection = match Self::blamed(answer, &values) {
                Some(row) => self.way_out(&values, row),
                None => Some("you have not named a row yet".into()),
            };
            if let Some(objection) = objection {
                let reason = format!("With {}, {objection}.", setting(&values));
                return Err(Fault { reason, case: Some(number(&values)) });
            }
        }
        Ok(())
    }

    fn model(&self) -> Vec<Target> {
        let starved = |values: Vec<bool>| {
            let row = (0..2 * BLOCKS).find(|&row| self.way_out(&values, row).is_none())?;
            Some(Target::Entry(Cell::new(number(&values), row)))
        };
        bits::assignments(BLOCKS as usize).filter_map(starved).collect()
    }
}
