//! Exercises on a formula's matrix.

use std::rc::Rc;

use fastrand::Rng;
use oit_core::chain::Group;
use oit_core::words::capitalised;
use oit_core::{Cell, ClauseKind, FormulaToMatrix, Matching, Reduction, Var, brute, random};
use oit_figures::matrix::MatrixFigure;
use oit_figures::network::Chip;
use oit_figures::{Board, Ink, Marks, Target, graph, layout};

use super::{Exercise, first_good, spell_cells, toggled};
use crate::explain::{cell_name, explain, formula_text, place};
use crate::{Panel, panel};

/// A small formula that uses all its variables.
fn reduction(level: usize, seed: u64) -> FormulaToMatrix {
    let (arity, variables, clauses) = [(2, 2, 2), (2, 3, 3), (3, 4, 3)][level];
    first_good(seed, |seed| {
        let mut formula = random::formula(&ClauseKind::SAT, arity, variables, clauses, seed);
        formula.names = ('a'..='z').take(variables as usize).map(String::from).collect();
        let differ = formula.clauses.windows(2).all(|pair| pair[0] != pair[1]);
        FormulaToMatrix::new(&formula)
            .ok()
            .filter(|it| differ && it.formula.vars().all(|var| !it.ring(var).is_empty()))
    })
}

pub fn board(level: usize, seed: u64) -> Rc<Board> {
    Rc::new(Board::Reduced(reduction(level, seed)))
}

fn reduced(board: &Board) -> &FormulaToMatrix {
    board.reduction().expect("these exercises start from a formula")
}

pub struct ReadAssignment(Rc<Board>, Matching);

impl ReadAssignment {
    pub fn new(level: usize, seed: u64) -> Self {
        first_good(seed, |seed| {
            let board = board(level, seed);
            let models: Vec<Vec<bool>> =
                brute::models(&reduced(&board).formula).filter(|it| it.contains(&true)).collect();
            let model =
                models.get(Rng::with_seed(seed).u32(..models.len().max(1) as u32) as usize)?;
            let matching = reduced(&board).try_forward(model).ok()?;
            Some(Self(board, matching))
        })
    }

    fn first_wrong(&self, answer: &[Target]) -> Option<Var> {
        let (reduction, values) = (reduced(&self.0), reduced(&self.0).back(&self.1));
        reduction
            .formula
            .vars()
            .find(|&var| answer.contains(&Target::Var(var)) != values[var.index()])
    }

    fn reason(&self, var: Var) -> String {
        let reduction = reduced(&self.0);
        let (block, name) = (reduction.ring(var)[0], reduction.formula.name(var));
        let value = self.1.block_value(block);
        format!(
            "Block {} belongs to {name} and has its {} star circled, so {name} is {value}.",
            block + 1,
            if value { "first" } else { "second" }
        )
    }
}

impl Exercise for ReadAssignment {
    fn drawn(&self) -> String {
        [spell_cells("ones", self.0.matrix().ones()), spell_cells("chosen", self.1.cells())]
            .join("\n")
    }

    fn prompt(&self) -> String {
        format!(
            "This is a matching for {}. On the graph, click the variables that it makes true.",
            formula_text(reduced(&self.0))
        )
    }

    fn hint(&self) -> String {
        "Only the stars matter. A block’s first star means that its variable is true, even where \
         the literal is negated."
            .into()
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        toggled(answer, target, matches!(target, Target::Var(_)))
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let reduction = reduced(&self.0);
        let mut marks = Marks::of_matching(&reduction.matrix, &self.1);
        marks.bands.extend(
            self.first_wrong(answer)
                .filter(|_| judged)
                .map(|var| (Group::Block(reduction.ring(var)[0]), Ink::Conflict)),
        );
        let mut graph = graph::factor_graph(
            &self.0,
            &layout::factor_graph(reduction),
            &Marks::default(),
            false,
        );
        reduction.formula.vars().for_each(|var| {
            graph.nodes[var.index()].chip = Some(Chip::of_value(answer.contains(&Target::Var(var))))
        });
        vec![
            panel("Matrix", MatrixFigure::new(&self.0, &marks.into())),
            panel("Factor graph", graph),
        ]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        self.first_wrong(answer)
            .map_or(Ok("That is the assignment, and it satisfies the formula.".into()), |var| {
                Err(self.reason(var))
            })
    }

    fn model(&self) -> Vec<(Option<Target>, String)> {
        let values = reduced(&self.0).back(&self.1);
        reduced(&self.0)
            .formula
            .vars()
            .map(|var| (values[var.index()].then_some(Target::Var(var)), self.reason(var)))
            .collect()
    }
}

pub struct FindError {
    /// The matrix with one 1 moved along its row.
    board: Rc<Board>,
    from: Cell,
    to: Cell,
}

impl FindError {
    /// The easy levels move a 1 of a ring, and the hard one a 1 of a gadget.
    pub fn new(level: usize, seed: u64) -> Self {
        first_good(seed, |seed| {
            let (mut reduction, mut rng) = (reduction(level.min(1), seed), Rng::with_seed(seed));
            let half = reduction.matrix.blocks();
            let ones: Vec<Cell> =
                reduction.matrix.ones().filter(|it| (it.row < half) == (level == 2)).collect();
            let from = ones[rng.u32(..ones.len() as u32) as usize];
            let to =
                Cell::new(from.row, if level == 0 { rng.u32(..half) } else { from.column ^ 1 });
            let solutions = |it: &FormulaToMatrix| {
                brute::matchings(&it.matrix)
                    .iter()
                    .map(Matching::block_values)
                    .collect::<std::collections::BTreeSet<_>>()
            };
            let (before, is_free) =
                (solutions(&reduction), reduction.matrix.index_of(to).is_none());
            reduction.matrix = reduction.matrix.toggled(from).toggled(to);
            (is_free && solutions(&reduction) != before).then(|| Self {
                board: Rc::new(Board::Reduced(reduction)),
                from,
                to,
            })
        })
    }

    fn mend(&self) -> String {
        format!("{} belongs at {}.", capitalised(&cell_name(self.to)), place(self.from))
    }
}

impl Exercise for FindError {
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
            marks.bands.extend(
                Group::around(cell)
                    .filter(|_| judged && marks.arrow.is_none())
                    .map(|it| (it, Ink::Conflict)),
            );
        }
        vec![panel(
            "Matrix",
            MatrixFigure { editable: true, ..MatrixFigure::new(&self.board, &marks.into()) },
        )]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        match *answer {
            [Target::Cell(cell)] if cell == self.from || cell == self.to => Ok(self.mend()),
            [target] => Err(format!(
                "That cell is as it should be. {}",
                explain(&self.board, target).unwrap_or_default()
            )),
            _ => Err("Click a cell first.".into()),
        }
    }

    fn model(&self) -> Vec<(Option<Target>, String)> {
        vec![(None, self.hint()), (Some(Target::Cell(self.to)), self.mend())]
    }
}
