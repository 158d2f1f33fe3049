//! Puzzles on a formula's whole matrix. Its blue corner has to make the copies agree, and its orange
//! corner to test the clauses. Each is judged by itself, so that neither can do the other's work.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::words::{listed, truth_letter};
use oit_core::{Cell, FormulaToMatrix, Matrix, Var, bits};
use oit_figures::diagrams::{Circle, Subject, Trade};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Marks, Target};
use oit_frame::{Panel, panel};
use oit_narration::names::{clause_name, clause_text, var_name};
use oit_narration::stars::{Half, complete, completed, only, starvation};

use super::cases::{self, line_number, number};
use super::puzzle::{Attempt, Case, Fault, Finding, Puzzle, PuzzleView, Table, Tool};
use crate::answering::answer::{self, toggled};
use crate::answering::tiles::{Tiles, Window};

pub struct Wire {
    /// Names the blocks.
    formula: &'static str,
    named: FormulaToMatrix,
    /// The matrix to be imitated. Its rings may join copies that have different names.
    paper: FormulaToMatrix,
    /// The corners that the reader fills.
    open: &'static [Half],
    given: Vec<Cell>,
    /// What earlier levels have built, to be laid at a press.
    parts: Vec<(&'static str, Vec<Cell>)>,
}

impl Wire {
    fn new(formula: &'static str, open: &'static [Half]) -> Self {
        let [named, paper] = [formula; 2].map(cases::reduction);
        Self { formula, named, paper, open, given: Vec::new(), parts: Vec::new() }
    }

    /// One copy, whose two blocks are to agree.
    pub fn one_copy() -> Self {
        Self::new("(a)", &[Half::Rings])
    }

    /// Its model is `either`, moved to the orange corner.
    pub fn one_clause(either: &[[u32; 2]]) -> Self {
        let mut wire = Self::new("(a | b)", &[Half::Gadgets]);
        let rings = wire.paper.matrix.ones().filter(|one| one.row >= wire.blocks());
        wire.paper.matrix =
            Matrix::new(2 * wire.blocks(), rings.chain(in_orange_corner(either)).collect());
        wire
    }

    /// Two copies of one variable. `either` has the 1s of two blocks, which move to the orange corner.
    pub fn one_ring(either: &[[u32; 2]]) -> Self {
        let own_links = cases::cells(&[[5, 1], [6, 2], [7, 3], [8, 4]]).collect();
        Self {
            paper: cases::reduction("(a | a)"),
            given: in_orange_corner(either).collect(),
            parts: vec![("Try “halves” on a and on b", own_links)],
            ..Self::new("(a | b)", &[Half::Rings])
        }
    }

    pub fn whole_formula() -> Self {
        let mut wire = Self::new("(a | b) & (!a)", &[Half::Rings, Half::Gadgets]);
        let (paper, middle) = (&wire.paper, wire.blocks());
        let gadget = paper.matrix.ones().filter(|one| one.row < 2 * paper.edges_of(0).end);
        let is_of_a =
            |one: &Cell| one.row >= middle && var_name(paper, paper.edge_at(one.row)) == "a";
        wire.parts = vec![
            ("Lay the gadget for a ∨ b", gadget.collect()),
            ("Lay the ring of a", paper.matrix.ones().filter(is_of_a).collect()),
        ];
        wire
    }

    fn blocks(&self) -> u32 {
        self.paper.matrix.blocks()
    }

    fn window(&self, half: Half) -> Window {
        let (upper, lower) = (0..self.blocks(), self.blocks()..2 * self.blocks());
        match half {
            Half::Gadgets => Window { rows: upper, columns: lower },
            _ => Window { rows: lower, columns: upper },
        }
    }

    fn is_open(&self, cell: Cell) -> bool {
        self.open.iter().any(|&half| self.window(half).has(cell))
    }

    fn matrix(&self, answer: &[Target]) -> Matrix {
        let placed = answer::cells(answer).filter(|&one| self.is_open(one));
        Matrix::new(2 * self.blocks(), self.given.iter().copied().chain(placed).collect())
    }

    fn is_wanted(&self, values: &[bool], half: Half) -> bool {
        complete(&self.paper.matrix, values, half).is_ok()
    }

    /// The corner that gets these stars wrong. A gadget answers only for copies that agree.
    fn mistaken(&self, matrix: &Matrix, values: &[bool]) -> Option<Half> {
        let is_asked = |half| half == Half::Rings || self.is_wanted(values, Half::Rings);
        self.open.iter().copied().find(|&half| {
            is_asked(half) && complete(matrix, values, half).is_ok() != self.is_wanted(values, half)
        })
    }

    /// The value of each name, or a name whose blocks disagree.
    fn assignment(&self, values: &[bool]) -> Result<Vec<bool>, &str> {
        let (upper, lower) = values.split_at(values.len() / 2);
        let value = |var: Var| {
            let ring = self.named.ring(var);
            let first = upper[ring[0] as usize];
            let agrees =
                |&edge: &u32| upper[edge as usize] == first && lower[edge as usize] == first;
            if ring.iter().all(agrees) { Ok(first) } else { Err(self.named.formula.name(var)) }
        };
        self.named.formula.vars().map(value).collect()
    }

    /// "With a true and b false", and any clause that is then false and matters here.
    fn setting(&self, values: &[bool], half: Half) -> String {
        let assignment = match (values, self.assignment(values)) {
            ([upper, lower], _) => return format!("With upper {upper} and lower {lower}"),
            (_, Err(name)) => return format!("With the blocks of {name} disagreeing"),
            (_, Ok(assignment)) => assignment,
        };
        let setting = cases::setting(&assignment);
        let clauses = (0..).zip(&self.named.formula.clauses);
        let broken: Vec<String> = clauses
            .filter(|(_, clause)| half == Half::Gadgets && !clause.holds(&assignment))
            .map(|(id, _)| format!("{}, {},", clause_name(id), clause_text(&self.named, id)))
            .collect();
        match broken.len() {
            0 => format!("With {setting}"),
            _ => format!("With {setting}, {} is false. Then", listed(broken)),
        }
    }

    /// As the board's margin has it.
    fn line_name(&self, line: u32) -> String {
        if self.open.len() == 1 {
            return line_number(line);
        }
        let edge = self.named.edge_at(line);
        let clause = clause_name(self.named.edge(edge).clause);
        format!("“{} if {}” of {clause}", var_name(&self.named, edge), truth_letter(line % 2 == 1))
    }

    /// What a corner that gets these stars wrong makes of them, or else the last one.
    fn outcome(&self, matrix: &Matrix, values: &[bool]) -> String {
        let last = match self.is_wanted(values, Half::Rings) {
            true => self.open[self.open.len() - 1],
            false => self.open[0],
        };
        let half = self.mistaken(matrix, values).unwrap_or(last);
        let colour = if half == Half::Rings { "blue" } else { "orange" };
        let completion = complete(matrix, values, half);
        let verdict = match half == Half::Rings || self.is_wanted(values, Half::Rings) {
            true if half == Half::Rings && self.is_wanted(values, half) && completion.is_err() => {
                "The blocks agree, so blue should allow this case."
            }
            true => cases::verdict(self.is_wanted(values, half), completion.is_ok()),
            false => "Either will do here, as the blue corner will forbid these stars.",
        };
        let event = match completion {
            Ok(_) => format!("the {colour} corner gives each of its spare rows a pick"),
            Err(shortage) => format!(
                "{} in the {colour} corner",
                starvation(&shortage, |line| self.line_name(line))
            ),
        };
        let setting = self.setting(values, half);
        let comma = if setting.ends_with("Then") { "" } else { "," };
        format!("{setting}{comma} {event}. {verdict}")
    }

    /// A case for each assignment, and perhaps one in which a name's blocks disagree: a wrong one if
    /// there is any.
    fn table(&self, matrix: &Matrix) -> Table {
        let is_whole = self.open.len() > 1;
        let case = |values: &[bool], label: String| {
            let allows = |half| complete(matrix, values, half).is_ok();
            let judged = |half| Finding::judged(allows(half), self.is_wanted(values, half));
            let findings = match self.assignment(values) {
                _ if !is_whole => {
                    cases::wish(self.is_wanted(values, self.open[0]), allows(self.open[0]))
                }
                Ok(assignment) => {
                    let holds = Finding::given(self.named.formula.holds(&assignment));
                    vec![judged(Half::Rings), holds, judged(Half::Gadgets)]
                }
                Err(_) => vec![
                    judged(Half::Rings),
                    Finding::given(false),
                    Finding::given(allows(Half::Gadgets)),
                ],
            };
            Case { number: number(values), label, findings }
        };
        let letters = |values: &[bool]| {
            values.iter().map(|&value| truth_letter(value)).collect::<Vec<_>>().join(" ")
        };
        let (mut cases, mut split) = (Vec::new(), None);
        for values in bits::assignments(self.blocks() as usize) {
            match self.assignment(&values) {
                _ if values.len() == 2 => cases.push(case(&values, letters(&values))),
                Ok(assignment) => cases.push(case(&values, letters(&assignment))),
                Err(name) if split.is_none() && self.mistaken(matrix, &values).is_some() => {
                    split = Some(case(&values, format!("{name}’s blocks differ")));
                }
                Err(_) => {}
            }
        }
        if split.is_none() && !self.given.is_empty() {
            split = Some(case(&[true, true, false, true], "a’s blocks differ".into()));
        }
        cases.extend(split);
        if is_whole {
            let headings = ["a b", "Blue allows", "Clauses hold", "Orange allows"];
            return Table { headings: headings.map(String::from).into(), cases };
        }
        let allows = if self.open == [Half::Rings] { "Blue allows" } else { "Orange allows" };
        let headings = [if self.blocks() == 2 { "upper, lower" } else { "a b" }, "Wanted", allows];
        Table { headings: headings.map(String::from).into(), cases }
    }

    /// A part takes the place of whatever was in its rows.
    fn tool(answer: &[Target], label: &'static str, part: &[Cell]) -> Tool {
        let is_elsewhere = |one: &Cell| part.iter().all(|new| new.row / 2 != one.row / 2);
        let ones = answer::cells(answer).filter(is_elsewhere).chain(part.iter().copied());
        Tool { label, answer: ones.map(Target::Cell).collect() }
    }

    fn marks(&self, matrix: &Matrix, values: &[bool]) -> Marks {
        let halves = if self.given.is_empty() { self.open } else { &[Half::Rings, Half::Gadgets] };
        let mistaken = self.mistaken(matrix, values).map(|half| self.window(half).rows);
        let is_meant = |group| !matches!((group, &mistaken), (Group::Row(row), Some(rows)) if rows.contains(&row));
        cases::calmed(completed(matrix, values, halves), is_meant)
    }
}

/// The 1s of two blocks, in the orange corner of four.
fn in_orange_corner(ones: &[[u32; 2]]) -> impl Iterator<Item = Cell> {
    cases::cells(ones).map(|one| Cell::new(one.row, 4 + one.column))
}

/// Four blocks in the order of their ring, with just the blue 1s.
fn circle(Subject { board, marks }: &Subject) -> Panel {
    let is_lower = |row: u32| row >= board.matrix().blocks();
    let mut blue =
        only(board.matrix(), Marks::clone(marks), |cell| cell.is_star() || is_lower(cell.row));
    blue.bands.retain(|&(group, _)| matches!(group, Group::Row(row) if is_lower(row)));
    let blocks = [(2, "lower a"), (0, "upper a"), (3, "lower b"), (1, "upper b")]
        .map(|(block, name)| (block, name.into()));
    panel(
        "The blue 1s, round a circle",
        Circle { subject: Subject::new(board, &Rc::new(blue)), blocks: blocks.into() },
    )
}

impl Puzzle for Wire {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        let mut reduction = cases::reduction(self.formula);
        reduction.matrix = self.matrix(&attempt.answer);
        let board = Rc::new(Board::Reduced(reduction));
        let matrix = board.matrix();
        let (marks, caption) = match cases::shown(attempt, self.blocks()) {
            Some(values) => (self.marks(matrix, &values), self.outcome(matrix, &values)),
            None => (
                Marks::default(),
                "Press an empty cell to put a 1 there. Press a case to try it.".into(),
            ),
        };
        let mut view = PuzzleView {
            caption,
            tools: self
                .parts
                .iter()
                .map(|(label, part)| Self::tool(&attempt.answer, label, part))
                .collect(),
            table: Some(self.table(matrix)),
            ..PuzzleView::default()
        };
        let subject = Subject::new(&board, &Rc::new(marks));
        if let [half] = *self.open {
            let is_pressable = |cell: Cell| cell.is_star() || self.is_open(cell);
            view.boards.push(Tiles::new(
                &board,
                &subject.marks,
                &Window::whole(&board),
                is_pressable,
            ));
            let as_lines =
                |trade: Option<Trade>| trade.map(|trade| panel("Each 1 as a line", trade));
            view.figure = match half {
                _ if !self.given.is_empty() => Some(circle(&subject)),
                Half::Rings => as_lines(Trade::of_rings(subject)),
                _ => as_lines(Trade::new(subject, 0)),
            };
        } else {
            for (half, title) in [
                (Half::Rings, "Blue corner: the rings"),
                (Half::Gadgets, "Orange corner: the gadgets"),
            ] {
                let corner = Tiles::new(&board, &subject.marks, &self.window(half), |_| true);
                view.boards.push(corner.by_spare_lines().titled(title));
            }
            view.figure =
                Some(panel("The whole matrix", MatrixFigure::new(&board, &subject.marks)));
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
        let mut wrong: Vec<Vec<bool>> = bits::assignments(self.blocks() as usize)
            .filter(|values| self.mistaken(&matrix, values).is_some())
            .collect();
        // A case that has an assignment is the easier to understand.
        let telling = wrong.iter().position(|values| self.assignment(values).is_ok());
        if wrong.is_empty() {
            return Ok(());
        }
        let values = wrong.swap_remove(telling.unwrap_or(0));
        Err(Fault { reason: self.outcome(&matrix, &values), case: Some(number(&values)) })
    }

    /// With both jobs given, it is the one case that passes both.
    fn telling_case(&self) -> Option<u32> {
        (!self.given.is_empty()).then(|| number(&[true; 4]))
    }

    fn model(&self) -> Vec<Target> {
        self.paper.matrix.ones().filter(|&one| self.is_open(one)).map(Target::Cell).collect()
    }
}
