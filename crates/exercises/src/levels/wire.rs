//! Puzzles on a formula's whole matrix. Its blue half has to make the copies agree, and its orange
//! half to test the clauses. Each is judged by itself, so that neither can do the other's work.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::words::capitalised;
use oit_core::{Cell, FormulaToMatrix, Matrix, bits};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Marks, Target};
use oit_frame::panel;
use oit_narration::names::var_name;
use oit_narration::stars::{Half, complete, completed, only, starvation};

use super::cases::{self, case, line_number, number};
use super::puzzle::{Attempt, Case, Fault, Finding, Puzzle, PuzzleView, Table, Tool};
use crate::answering::answer::{self, toggled};
use crate::answering::tiles::{Tiles, Window};

pub struct Wire {
    formula: &'static str,
    paper: FormulaToMatrix,
    /// Whether this is the first meeting with two blocks. The gadget is then given, and a and b are
    /// to be one variable.
    is_one_ring: bool,
}

/// What the two halves make of one choice of stars.
struct Trial {
    values: Vec<bool>,
    copies_agree: bool,
    clauses_hold: bool,
    rings_allow: bool,
    gadgets_allow: bool,
}

impl Wire {
    pub fn one_ring() -> Self {
        Self { formula: "(a | b)", paper: cases::reduction("(a | a)"), is_one_ring: true }
    }

    pub fn whole_formula() -> Self {
        let formula = "(a | b) & (!a)";
        Self { formula, paper: cases::reduction(formula), is_one_ring: false }
    }

    fn blocks(&self) -> u32 {
        self.paper.matrix.blocks()
    }

    fn window(&self, half: Half) -> Window {
        let (upper, lower) = (0..self.blocks(), self.blocks()..2 * self.blocks());
        if half == Half::Gadgets {
            Window { rows: upper, columns: lower }
        } else {
            Window { rows: lower, columns: upper }
        }
    }

    fn is_open(&self, cell: Cell) -> bool {
        self.window(Half::Rings).has(cell)
            || !self.is_one_ring && self.window(Half::Gadgets).has(cell)
    }

    fn matrix(&self, answer: &[Target]) -> Matrix {
        let given = self.paper.matrix.ones().filter(|&one| !self.is_open(one));
        let placed = answer::cells(answer).filter(|&one| self.is_open(one));
        Matrix::new(2 * self.blocks(), given.chain(placed).collect())
    }

    fn trials(&self, matrix: &Matrix) -> Vec<Trial> {
        let trial = |values: Vec<bool>| {
            let allows = |matrix, half| complete(matrix, &values, half).is_ok();
            Trial {
                copies_agree: allows(&self.paper.matrix, Half::Rings),
                clauses_hold: allows(&self.paper.matrix, Half::Gadgets),
                rings_allow: allows(matrix, Half::Rings),
                gadgets_allow: allows(matrix, Half::Gadgets),
                values,
            }
        };
        bits::assignments(self.blocks() as usize).map(trial).collect()
    }

    /// The cases in which the copies agree, and the first few others that the blue 1s let through.
    fn table(&self, board: &Board) -> Table {
        let (mut shown, others): (Vec<Trial>, Vec<Trial>) =
            self.trials(board.matrix()).into_iter().partition(|trial| trial.copies_agree);
        shown.extend(others.into_iter().filter(|trial| trial.rings_allow).take(4));
        let line = |trial: &Trial| {
            let orange = match trial.copies_agree && !self.is_one_ring {
                true => Finding::judged(trial.gadgets_allow, trial.clauses_hold),
                false => Finding::given(trial.gadgets_allow),
            };
            let blue = Finding::judged(trial.rings_allow, trial.copies_agree);
            let Case { number, mut label, findings } = case(
                &trial.values,
                vec![blue, orange, Finding::given(trial.rings_allow && trial.gadgets_allow)],
            );
            label.insert_str(label.len() / 2, " ·");
            Case { number, label, findings }
        };
        let edges = board
            .reduction()
            .into_iter()
            .flat_map(|own| (0..own.count_edges()).map(|edge| var_name(own, edge)));
        let names = edges.collect::<Vec<_>>().join(" ");
        Table {
            headings: [
                format!("Upper {names} · lower"),
                "Blue".into(),
                "Orange".into(),
                "Both".into(),
            ]
            .into(),
            cases: shown.iter().map(line).collect(),
        }
    }

    fn outcome(matrix: &Matrix, values: &[bool], half: Half) -> String {
        let colour = if half == Half::Rings { "blue" } else { "orange" };
        match complete(matrix, values, half) {
            Ok(_) => format!("the {colour} 1s allow these stars."),
            Err(shortage) => {
                format!("in the {colour} corner, {}.", starvation(&shortage, line_number))
            }
        }
    }

    /// What earlier levels have built, to be laid at a press.
    fn tools(&self, answer: &[Target]) -> Vec<Tool> {
        let is_first_gadget = |one: &Cell| {
            one.row < self.blocks() && self.paper.edge(self.paper.edge_at(one.row)).clause == 0
        };
        let is_ring_of_a = |one: &Cell| {
            one.row >= self.blocks() && var_name(&self.paper, self.paper.edge_at(one.row)) == "a"
        };
        let tool = |label, is_part: &dyn Fn(&Cell) -> bool| {
            let kept = answer::cells(answer).filter(|one| !is_part(one));
            Tool {
                label,
                answer: kept
                    .chain(self.paper.matrix.ones().filter(is_part))
                    .map(Target::Cell)
                    .collect(),
            }
        };
        vec![
            tool("Lay the gadget for a ∨ b", &is_first_gadget),
            tool("Lay the ring of a", &is_ring_of_a),
        ]
    }
}

impl Puzzle for Wire {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let mut reduction = cases::reduction(self.formula);
        reduction.matrix = self.matrix(&attempt.answer);
        let board = Rc::new(Board::Reduced(reduction));
        let matrix = board.matrix();
        let halves = [Half::Rings, Half::Gadgets];
        let (marks, caption) = match cases::shown(attempt, self.blocks()) {
            Some(values) => {
                let outcomes =
                    halves.map(|half| capitalised(&Self::outcome(matrix, &values, half)));
                (completed(matrix, &values, &halves), outcomes.join(" "))
            }
            None => (
                Marks::default(),
                "Press an empty cell to put a 1 there. Press a line of the table to try its stars."
                    .into(),
            ),
        };
        let mut view =
            PuzzleView { caption, table: Some(self.table(&board)), ..PuzzleView::default() };
        if self.is_one_ring {
            view.boards.push(Tiles::new(&board, &marks, &Window::whole(&board), |cell| {
                cell.is_star() || self.is_open(cell)
            }));
            let mut blue = only(matrix, marks, |cell| cell.is_star() || self.is_open(cell));
            blue.bands
                .retain(|(group, _)| matches!(group, Group::Row(row) if *row >= self.blocks()));
            view.figure = Some(cases::circle(&board, blue));
        } else {
            for (half, title) in [
                (Half::Rings, "Lower left: the rings"),
                (Half::Gadgets, "Upper right: the gadgets"),
            ] {
                view.boards
                    .push(Tiles::new(&board, &marks, &self.window(half), |_| true).titled(title));
            }
            view.tools = self.tools(&attempt.answer);
            view.figure =
                Some(panel("The whole matrix", MatrixFigure::new(&board, &Rc::new(marks))));
        }
        view
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        match target {
            Target::Cell(cell) if cell.is_star() && cell.row < 2 * self.blocks() => {
                cases::with_star(attempt, self.blocks(), cell)
            }
            Target::Cell(cell) if self.is_open(cell) => {
                Attempt { answer: toggled(&attempt.answer, target), case: attempt.case }
            }
            _ => attempt.clone(),
        }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        let matrix = self.matrix(answer);
        for trial in self.trials(&matrix) {
            let (fact, half) = if trial.rings_allow != trial.copies_agree {
                (
                    if trial.copies_agree { "The copies agree" } else { "The copies disagree" },
                    Half::Rings,
                )
            } else if trial.copies_agree && trial.gadgets_allow != trial.clauses_hold {
                (
                    if trial.clauses_hold { "Every clause holds" } else { "A clause is false" },
                    Half::Gadgets,
                )
            } else {
                continue;
            };
            let reason = format!(
                "{fact} in the case on the board, yet {}",
                Self::outcome(&matrix, &trial.values, half)
            );
            return Err(Fault { reason, case: Some(number(&trial.values)) });
        }
        Ok(())
    }

    fn model(&self) -> Vec<Target> {
        self.paper.matrix.ones().filter(|&one| self.is_open(one)).map(Target::Cell).collect()
    }
}
