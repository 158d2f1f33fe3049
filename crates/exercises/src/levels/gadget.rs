//! Puzzles in which the reader makes the gadget of one clause. An answer lists the cells of the
//! gadget that differ from those given.

use std::rc::Rc;

use oit_core::words::truth_letter;
use oit_core::{Cell, Gadget, Matrix, bits};
use oit_figures::diagrams::{Subject, Trade};
use oit_figures::{Board, Marks, Target};
use oit_frame::panel;
use oit_narration::stars::{Half, complete, completed, starvation};

use super::cases::{self, case, number, setting};
use super::puzzle::{Attempt, Fault, Finding, Puzzle, PuzzleView, Table, Tool};
use crate::answering::answer::{self, toggled};
use crate::answering::tiles::{Tiles, Window, block_letter};

const LITERALS: u32 = 3;
const SIZE: u32 = 2 * LITERALS;

pub struct MakeGadget {
    /// A clause on a, b and c.
    clause: &'static str,
    given: Gadget,
    /// The literal whose rows and columns can be swapped by a button.
    swappable: Option<u32>,
}

impl MakeGadget {
    /// Starts from the 1s by which literals keep their own partners.
    pub fn plain() -> Self {
        let own = Self::of_paper("(a | b | c)")
            .ones()
            .iter()
            .copied()
            .filter(|one| one.is_star())
            .collect();
        Self { clause: "(a | b | c)", given: Gadget::new(LITERALS, own), swappable: None }
    }

    /// Starts from the finished gadget for the plain clause.
    pub fn negated() -> Self {
        Self { clause: "(a | !b | c)", given: Self::of_paper("(a | b | c)"), swappable: Some(1) }
    }

    fn of_paper(clause: &str) -> Gadget {
        cases::reduction(clause).placed_gadget(0)
    }

    fn gadget(&self, answer: &[Target]) -> Gadget {
        let changes = answer::cells(answer).filter(|cell| cell.row.max(cell.column) < SIZE);
        changes.fold(self.given.clone(), |gadget, cell| gadget.toggled(cell))
    }

    fn answer_for(&self, gadget: &Gadget) -> Vec<Target> {
        let all = (0..SIZE * SIZE).map(|place| Cell::new(place / SIZE, place % SIZE));
        all.filter(|&cell| gadget.contains(cell) != self.given.contains(cell))
            .map(Target::Cell)
            .collect()
    }

    /// The clause's matrix, with `gadget` and no rings.
    fn board(&self, gadget: &Gadget) -> Rc<Board> {
        let mut reduction = cases::reduction(self.clause);
        let ones = gadget.ones().iter().map(|one| Cell::new(one.row, SIZE + one.column));
        reduction.matrix = Matrix::new(2 * SIZE, ones.collect());
        Rc::new(Board::Reduced(reduction))
    }

    fn outcome(matrix: &Matrix, values: &[bool]) -> String {
        let name = |line: u32| {
            format!("“{} if {}”", block_letter(line / 2 % LITERALS), truth_letter(line % 2 == 1))
        };
        match complete(matrix, &values.repeat(2), Half::Gadgets) {
            Ok(_) => format!("With {}, every row that is left finds a column.", setting(values)),
            Err(shortage) => format!("With {}, {}.", setting(values), starvation(&shortage, name)),
        }
    }

    fn swaps(&self, gadget: &Gadget, literal: u32) -> Vec<Tool> {
        let swapped = |line: u32| line ^ u32::from(line / 2 == literal);
        let tool = |label, moved: &dyn Fn(Cell) -> Cell| {
            let ones = gadget.ones().iter().copied().map(moved).collect();
            Tool { label, answer: self.answer_for(&Gadget::new(LITERALS, ones)) }
        };
        vec![
            tool("Swap b’s rows", &|one| Cell::new(swapped(one.row), one.column)),
            tool("Swap b’s columns", &|one| Cell::new(one.row, swapped(one.column))),
        ]
    }
}

impl Puzzle for MakeGadget {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let (gadget, wanted) = (self.gadget(&attempt.answer), Self::of_paper(self.clause));
        let board = self.board(&gadget);
        let (marks, caption) = match cases::shown(attempt, LITERALS) {
            Some(values) => (completed(board.matrix(), &values.repeat(2), &[Half::Gadgets]), Self::outcome(board.matrix(), &values)),
            None => (Marks::default(), "Row “a if F” is the one that is spare if a is false: its F star has taken the other. Press a line of the table to see.".into()),
        };
        let tested = |values: Vec<bool>| {
            let holds = wanted.test(&values).is_ok();
            case(
                &values,
                vec![Finding::given(holds), Finding::judged(gadget.test(&values).is_ok(), holds)],
            )
        };
        let window = Window { rows: 0..SIZE, columns: SIZE..2 * SIZE };
        let trade = Trade::new(Subject::new(&board, &Rc::new(marks.clone())), 0);
        PuzzleView {
            boards: vec![
                Tiles::new(&board, &marks, &window, |_| true)
                    .as_gadget()
                    .titled("Which rows and columns are spare"),
            ],
            caption,
            tools: self.swappable.map(|literal| self.swaps(&gadget, literal)).unwrap_or_default(),
            table: Some(Table {
                headings: vec![cases::heading(LITERALS), "Wanted".into(), "Allowed".into()],
                cases: bits::assignments(LITERALS as usize).map(tested).collect(),
            }),
            figure: trade.map(|trade| panel("Each 1 as a line", trade)),
            ..PuzzleView::default()
        }
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        let Target::Cell(Cell { row, column: column @ SIZE.. }) = target else {
            return attempt.clone();
        };
        let answer = toggled(&attempt.answer, Target::Cell(Cell::new(row, column - SIZE)));
        Attempt { answer: self.answer_for(&self.gadget(&answer)), case: attempt.case }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        let (gadget, wanted) = (self.gadget(answer), Self::of_paper(self.clause));
        for values in bits::assignments(LITERALS as usize) {
            let holds = wanted.test(&values).is_ok();
            if gadget.test(&values).is_ok() != holds {
                let outcome = Self::outcome(self.board(&gadget).matrix(), &values);
                let reason = format!("{outcome} Yet the clause is {holds} then.");
                return Err(Fault { reason, case: Some(number(&values)) });
            }
        }
        Ok(())
    }

    fn model(&self) -> Vec<Target> {
        self.answer_for(&Self::of_paper(self.clause))
    }
}
