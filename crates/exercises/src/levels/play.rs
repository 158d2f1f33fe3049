//! Puzzles in which the reader picks a matching.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::words::{capitalised, listed};
use oit_core::{Cell, Matching, brute};
use oit_figures::{Board, Ink, Marks, Target};
use oit_narration::stars::circled;

use super::cases::{self, line_number};
use super::puzzle::{Attempt, Fault, Puzzle, PuzzleView};
use crate::answering::answer::{self, toggled};
use crate::answering::tiles::{Tiles, Window, block_letter};

pub struct Play {
    board: Rc<Board>,
    /// Whether the blocks have to end up with different values.
    must_differ: bool,
    /// 1s to draw as a ring's, and the rest as a gadget's.
    blue: Vec<Cell>,
}

impl Play {
    pub fn new(blocks: u32, ones: &[[u32; 2]]) -> Self {
        Self {
            board: Rc::new(Board::Bare(cases::matrix(blocks, ones))),
            must_differ: false,
            blue: Vec::new(),
        }
    }

    /// Two blocks with the 1s of two jobs, on which the reader is to break the first job.
    pub fn overlaid(blue: &[[u32; 2]], orange: &[[u32; 2]]) -> Self {
        Self {
            must_differ: true,
            blue: cases::cells(blue).collect(),
            ..Self::new(2, &[blue, orange].concat())
        }
    }

    fn picks(&self, answer: &[Target]) -> Vec<Cell> {
        self.board.matrix().cells().filter(|&cell| answer.contains(&Target::Cell(cell))).collect()
    }

    /// The rows, columns and blocks that have more than one pick.
    fn crowded(picks: &[Cell]) -> Vec<Group> {
        let mut crowded = Vec::new();
        for (place, &pick) in picks.iter().enumerate() {
            let is_taken = |group: &Group| {
                picks[..place].iter().any(|&other| Group::around(other).any(|own| own == *group))
            };
            crowded.extend(Group::around(pick).filter(is_taken));
        }
        crowded
    }

    /// The rows that have no pick, and no cell that could still be one.
    fn starved(&self, picks: &[Cell]) -> Vec<u32> {
        let matrix = self.board.matrix();
        let is_free = |cell: Cell| Self::crowded(&[picks, &[cell]].concat()).is_empty();
        let is_starved = |&row: &u32| {
            !picks.iter().any(|pick| pick.row == row)
                && !matrix.cells().any(|cell| cell.row == row && is_free(cell))
        };
        (0..matrix.dimension()).filter(is_starved).collect()
    }

    /// What is wrong, and the lines to blame for it.
    fn fault(&self, picks: &[Cell]) -> Option<(String, Vec<Group>)> {
        let matrix = self.board.matrix();
        let crowded = Self::crowded(picks);
        if let Some(&group) = crowded.first() {
            let reason = match group {
                Group::Row(row) => format!("Row {} has more than one pick.", row + 1),
                Group::Column(column) => format!("Column {} has more than one pick.", column + 1),
                Group::Block(block) => {
                    format!("Block {} may use only one of its stars.", block_letter(block))
                }
            };
            return Some((reason + " Press a pick to take it back.", crowded));
        }
        if let Some(&row) = self.starved(picks).first() {
            return Some((
                format!("Row {} has nothing left to pick. Take something back.", row + 1),
                vec![Group::Row(row)],
            ));
        }
        let open: Vec<u32> = (0..matrix.dimension())
            .filter(|&row| picks.iter().all(|pick| pick.row != row))
            .collect();
        if !open.is_empty() {
            let subject = if open.len() == 1 { "row {} needs" } else { "rows {} need" };
            let rows = subject.replace("{}", &listed(open.into_iter().map(line_number)));
            return Some((format!("{} a pick.", capitalised(&rows)), Vec::new()));
        }
        let has_star =
            |block: &u32| picks.iter().any(|pick| pick.is_star() && pick.row / 2 == *block);
        if let Some(block) = (0..matrix.blocks()).find(|block| !has_star(block)) {
            return Some((
                format!("Block {} needs one of its stars.", block_letter(block)),
                vec![Group::Block(block)],
            ));
        }
        let agree = picks.contains(&Cell::star(0)) == picks.contains(&Cell::star(2));
        (self.must_differ && agree).then(|| {
            (
                "That is a matching, but a and b agree in it. Find one where they differ.".into(),
                Vec::new(),
            )
        })
    }
}

impl Puzzle for Play {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let (matrix, picks) = (self.board.matrix(), self.picks(&attempt.answer));
        let (caption, blamed) = match self.fault(&picks) {
            _ if picks.is_empty() => ("Press a star or a 1 to pick it.".into(), Vec::new()),
            Some(fault) => fault,
            None => ("Every row, column and block has its pick.".into(), Vec::new()),
        };
        let bands = blamed.into_iter().map(|group| (group, Ink::Conflict)).collect();
        let marks = Marks { bands, ..circled(matrix, picks.iter().copied()) };
        let mut board = Tiles::new(&self.board, &marks, &Window::whole(&self.board), |cell| {
            matrix.index_of(cell).is_some()
        });
        for tile in board.tiles_mut().filter(|tile| !tile.is_chosen) {
            let takes_row = picks.iter().any(|pick| pick.row == tile.cell.row);
            tile.is_struck = [takes_row, picks.iter().any(|pick| pick.column == tile.cell.column)];
        }
        for tile in board.tiles_mut().filter(|tile| !self.blue.is_empty() && !tile.cell.in_block())
        {
            tile.ink = if self.blue.contains(&tile.cell) { Ink::Truth } else { Ink::Clause };
        }
        PuzzleView { boards: vec![board], caption, ..PuzzleView::default() }
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        let answer = toggled(&attempt.answer, target);
        let is_cell = |cell: &Cell| self.board.matrix().index_of(*cell).is_some();
        Attempt {
            answer: answer::cells(&answer).filter(is_cell).map(Target::Cell).collect(),
            case: None,
        }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        self.fault(&self.picks(answer)).map_or(Ok(()), |(reason, _)| Err(reason.into()))
    }

    fn model(&self) -> Vec<Target> {
        let as_answer =
            |matching: &Matching| matching.cells().map(Target::Cell).collect::<Vec<_>>();
        let matchings = brute::matchings(self.board.matrix());
        matchings
            .iter()
            .map(as_answer)
            .find(|answer| self.judge(answer).is_ok())
            .unwrap_or_default()
    }
}
