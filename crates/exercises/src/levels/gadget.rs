//! Puzzles in which the reader makes the gadget of one clause. An answer lists the cells of the
//! gadget that differ from those given.

use std::rc::Rc;

use oit_core::words::truth_letter;
use oit_core::{Cell, FormulaToMatrix, Gadget, Matrix, Reduction, bits};
use oit_figures::diagrams::{Subject, Trade};
use oit_figures::{Board, Marks, Target};
use oit_frame::panel;
use oit_narration::stars::{Half, complete, completed, starvation};

use super::cases::{self, case, number, setting};
use super::puzzle::{Attempt, Fault, Puzzle, PuzzleView, Table, Tool};
use crate::answering::answer;
use crate::answering::joining::{self, Pressed};
use crate::answering::tiles::{Tiles, Window, block_letter};

const LITERALS: u32 = 3;
const SIZE: u32 = 2 * LITERALS;

pub struct MakeGadget {
    /// A clause on a, b and c.
    layout: FormulaToMatrix,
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
        Self {
            layout: cases::reduction("(a | b | c)"),
            given: Gadget::new(LITERALS, own),
            swappable: None,
        }
    }

    /// Starts from the finished gadget for the plain clause.
    pub fn negated() -> Self {
        Self {
            layout: cases::reduction("(a | !b | c)"),
            given: Self::of_paper("(a | b | c)"),
            swappable: Some(1),
        }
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
        let mut reduction =
            FormulaToMatrix::new(&self.layout.formula).expect("it has been reduced once");
        let ones = gadget.ones().iter().map(|one| Cell::new(one.row, SIZE + one.column));
        reduction.matrix = Matrix::new(2 * SIZE, ones.collect());
        Rc::new(Board::Reduced(reduction))
    }

    fn outcome(&self, matrix: &Matrix, values: &[bool]) -> String {
        let name = |line: u32| {
            format!("“{} if {}”", block_letter(line / 2 % LITERALS), truth_letter(line % 2 == 1))
        };
        let completion = complete(matrix, &values.repeat(2), Half::Gadgets);
        let verdict = cases::verdict(self.holds(values), completion.is_ok());
        let event = match completion {
            Ok(_) => "every spare row finds a column".into(),
            Err(shortage) => starvation(&shortage, name),
        };
        format!("With {}, {event}. {verdict}", setting(values))
    }

    fn holds(&self, values: &[bool]) -> bool {
        self.layout.formula.holds(values)
    }

    /// The answer with the 1 at this cell of the matrix put in or taken out.
    fn toggled(&self, answer: &[Target], cell: Cell) -> Vec<Target> {
        let mut gadget = self.gadget(answer);
        if cell.row < SIZE && (SIZE..2 * SIZE).contains(&cell.column) {
            gadget = gadget.toggled(Cell::new(cell.row, cell.column - SIZE));
        }
        self.answer_for(&gadget)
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
        let gadget = self.gadget(&attempt.answer);
        let board = self.board(&gadget);
        let held = joining::held(&attempt.answer);
        let (marks, mut caption) = match cases::shown(attempt, LITERALS) {
Some(values) => {
let marks = completed(board.matrix(), &values.repeat(2), &[Half::Gadgets]);
(cases::calmed(marks, |_| !self.holds(&values)), self.outcome(board.matrix(), &values))
}
None => (Marks::default(), "Press an end on the left and one on the right, to draw or remove a line. Press a case to try it.".into()),
};
        if held.is_some() {
            caption = "Now press an end on the other side.".into();
        }
        let tested = |values: Vec<bool>| {
            case(&values, cases::wish(self.holds(&values), gadget.test(&values).is_ok()))
        };
        let window = Window { rows: 0..SIZE, columns: SIZE..2 * SIZE };
        let trade = Trade::new(Subject::new(&board, &Rc::new(marks.clone())), 0);
        PuzzleView {
            lead: trade.map(|trade| panel("Each 1 as a line", trade.opened(held))),
            boards: vec![
                Tiles::new(&board, &marks, &window, |_| true)
                    .as_gadget()
                    .titled("The same lines, as the orange corner"),
            ],
            caption,
            tools: self.swappable.map(|literal| self.swaps(&gadget, literal)).unwrap_or_default(),
            table: Some(Table::of_wishes(
                cases::heading(LITERALS),
                bits::assignments(LITERALS as usize).map(tested).collect(),
            )),
            ..PuzzleView::default()
        }
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        let answer = match target {
            Target::Cell(star) if star.is_star() => {
                return cases::with_star(attempt, LITERALS, Cell::star(star.row % SIZE));
            }
            Target::Cell(cell) => self.toggled(&attempt.answer, cell),
            _ => match joining::press(joining::held(&attempt.answer), target) {
                // The columns' ends are numbered after all the matrix's rows.
                Pressed { ends: Some([row, end]), .. } => {
                    self.toggled(&attempt.answer, Cell::new(row, end.wrapping_sub(2 * SIZE)))
                }
                Pressed { held, .. } => {
                    let mut answer = self.answer_for(&self.gadget(&attempt.answer));
                    answer.extend(held.map(Target::Vertex));
                    answer
                }
            },
        };
        Attempt { answer, case: attempt.case }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        let gadget = self.gadget(answer);
        for values in bits::assignments(LITERALS as usize) {
            if gadget.test(&values).is_ok() != self.holds(&values) {
                let reason = self.outcome(self.board(&gadget).matrix(), &values);
                return Err(Fault { reason, case: Some(number(&values)) });
            }
        }
        Ok(())
    }

    /// Only the second literal is true, so there is a trade.
    fn telling_case(&self) -> Option<u32> {
        Some(number(&[false, self.swappable.is_none(), false]))
    }

    fn model(&self) -> Vec<Target> {
        self.answer_for(&self.layout.placed_gadget(0))
    }
}
