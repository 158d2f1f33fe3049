//! Find a cell that one rule settles.

use std::rc::Rc;

use fastrand::Rng;
use oit_core::chain::{Cause, Group, Pick, Step};
use oit_core::words::{capitalised, listed};
use oit_core::{Cell, FormulaToMatrix};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Ink, Marks, Target};
use oit_frame::{Panel, panel};
use oit_narration::chain::Implications;
use oit_narration::names::{cell_name, group_name};

use super::clicking::{Clicking, ModelStep, spell_cells};
use super::draw::{first_good, reduction, solvable};
use super::exercise::{Kind, Level};

pub const KIND: Kind = Kind {
    draw_on: Some(|reduction, seed| Some(Rc::new(NextImplication::on(reduction, seed)?))),
    ..Kind::new(1, "next-implication", "Next implication", |level, seed| {
        Rc::new(NextImplication::new(level, seed))
    })
};

struct NextImplication {
    implications: Rc<Implications>,
    /// How many steps are shown.
    known: usize,
}

/// One rule's verdict on a cell.
struct Forced {
    group: Group,
    chosen: bool,
}

impl NextImplication {
    fn new(level: Level, seed: u64) -> Self {
        first_good(seed, |seed| {
            let board = match level {
                Level::Hard => solvable(6, seed << 8).board,
                _ => Rc::new(Board::Reduced(reduction(level, seed))),
            };
            Self::after_pick(&board, level.pick([6, 14, 9]), seed)
        })
    }

    fn on(reduction: FormulaToMatrix, seed: u64) -> Option<Self> {
        let board = Rc::new(Board::Reduced(reduction));
        (seed..seed + 200).find_map(|seed| Self::after_pick(&board, 14, seed))
    }

    /// A random pick, and fewer than `most` steps of what follows. `None` if nothing is left to follow.
    fn after_pick(board: &Rc<Board>, most: u32, seed: u64) -> Option<Self> {
        let mut rng = Rng::with_seed(seed);
        let pick =
            Pick { cell: Cell::star(rng.u32(..board.matrix().blocks())), chosen: rng.bool() };
        let implications = Implications::new(board, &[pick]);
        let known = rng.u32(2..most) as usize;
        let follows = matches!(implications.chain.steps.get(known)?.cause, Cause::Rule { .. });
        follows.then_some(Self { implications, known })
    }

    fn board(&self) -> &Rc<Board> {
        &self.implications.board
    }

    fn next(&self) -> Step {
        self.implications.chain.steps[self.known]
    }

    fn mark(&self, cell: Cell) -> Option<bool> {
        self.implications.chain.mark(self.board().matrix().index_of(cell)?, self.known)
    }

    /// The other cells of one of `cell`'s groups.
    fn rivals(&self, cell: Cell, group: Group) -> Vec<Cell> {
        let matrix = self.board().matrix();
        group.cells(matrix, &matrix.columns()).into_iter().filter(|&rival| rival != cell).collect()
    }

    fn has_chosen_rival(&self, cell: Cell, group: Group) -> bool {
        self.rivals(cell, group).into_iter().any(|rival| self.mark(rival) == Some(true))
    }

    /// A reader sees that the rival of a chosen cell is out, whether or not it is struck yet.
    fn is_out(&self, cell: Cell) -> bool {
        self.mark(cell) == Some(false)
            || Group::around(cell).any(|group| self.has_chosen_rival(cell, group))
    }

    /// A rule that settles an open cell, the way that is asked for if any does.
    fn forced(&self, cell: Cell) -> Option<Forced> {
        let verdict = |group| {
            if self.has_chosen_rival(cell, group) {
                return Some(Forced { group, chosen: false });
            }
            let is_alone = self.rivals(cell, group).into_iter().all(|rival| self.is_out(rival));
            is_alone.then_some(Forced { group, chosen: true })
        };
        let verdicts =
            Group::around(cell).filter(|_| self.mark(cell).is_none()).filter_map(verdict);
        verdicts.min_by_key(|forced| forced.chosen != self.next().chosen)
    }

    /// Why no rule settles an open cell.
    fn still_open(&self, cell: Cell) -> String {
        let alternative = |group| {
            let rival = self.rivals(cell, group).into_iter().find(|&rival| !self.is_out(rival))?;
            Some(format!("{} could still take {}", group_name(group), cell_name(rival)))
        };
        let alternatives = listed(Group::around(cell).filter_map(alternative));
        let index = self.board().matrix().index_of(cell);
        match index.and_then(|index| self.implications.chain.mark(index, usize::MAX)) {
            Some(chosen) => format!(
                "It will be {} in the end, but no rule says so yet: {alternatives}. Find an earlier step.",
                outcome(chosen)
            ),
            None => {
                format!("None of its rivals is chosen, and {alternatives}. So no rule settles it.")
            }
        }
    }
}

fn outcome(chosen: bool) -> &'static str {
    if chosen { "chosen" } else { "barred" }
}

impl Clicking for NextImplication {
    fn drawn(&self) -> String {
        let matrix = self.board().matrix();
        let marked = |mark| matrix.cells().filter(move |&cell| self.mark(cell) == Some(mark));
        let wanted = format!("wanted: {}", outcome(self.next().chosen));
        [
            spell_cells("ones", matrix.ones()),
            spell_cells("chosen", marked(true)),
            spell_cells("barred", marked(false)),
            wanted,
        ]
        .join("\n")
    }

    fn prompt(&self) -> String {
        format!(
            "Some cells are chosen or barred already. Click one that a single rule now forces to be {}.",
            outcome(self.next().chosen)
        )
    }

    fn hint(&self) -> String {
        if self.next().chosen {
            "Look for a row, a column or a block in which all cells but one are struck out.".into()
        } else {
            "Look along the row, the column and the block of each circled cell.".into()
        }
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        match target {
            Target::Cell(cell) if self.board().matrix().index_of(cell).is_some() => vec![target],
            _ => answer.to_vec(),
        }
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let known = self.implications.marks(self.known);
        let mut marks = Marks { pins: Vec::new(), spotlight: answer.first().copied(), ..known };
        if let [Target::Cell(cell)] = *answer {
            marks.pins.push(cell);
            marks.bands = match self.forced(cell) {
                _ if !judged => Vec::new(),
                Some(Forced { group, chosen }) => vec![(
                    group,
                    if chosen == self.next().chosen { Ink::Chosen } else { Ink::Conflict },
                )],
                None => Group::around(cell).map(|group| (group, Ink::Conflict)).collect(),
            };
        }
        vec![panel("Matrix", MatrixFigure::new(self.board(), &marks.into()))]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        let [Target::Cell(cell)] = *answer else { return Err("Click a cell first.".into()) };
        if self.mark(cell).is_some() {
            return Err(format!("{} is decided already.", capitalised(&cell_name(cell))));
        }
        let Forced { group, chosen } = self.forced(cell).ok_or_else(|| self.still_open(cell))?;
        let reason = if chosen {
            format!("It is all that {} has left.", group_name(group))
        } else {
            format!("{} has its pick already.", capitalised(&group_name(group)))
        };
        if chosen == self.next().chosen {
            Ok(reason)
        } else {
            Err(format!(
                "{reason} So a rule does force it, but to be {}. Find one that must be {}.",
                outcome(chosen),
                outcome(!chosen)
            ))
        }
    }

    fn model(&self) -> Vec<ModelStep> {
        let target = Target::Cell(self.next().cell);
        let reason = self.judge(&[target]).unwrap_or_else(|reason| reason);
        vec![
            ModelStep::remark(self.hint()),
            ModelStep::click(target, format!("Take {}. {reason}", cell_name(self.next().cell))),
        ]
    }
}
