//! The implication chain, told one step at a time.

use std::rc::Rc;

use oit_core::chain::{Cause, Chain, Conflict, Fault, Group, Pick, Step};
use oit_core::words::{capitalised, listed};
use oit_core::{Cell, FormulaToMatrix, Origin};
use oit_figures::{Board, Ink, Mark, Marks};
use oit_frame::{Story, panel};

use crate::minor::Trial;
use crate::names::{block_name, cell_name, clause_name, line_name, part_name, place, var_name};
use crate::{Aside, Marking, pairing};

/// A larger minor could not be read at the size of an inset.
const LARGEST_INSET: usize = 12;
/// How many of the latest steps keep their arrows, and are searched for a clause to lift out.
const RECENT_STEPS: usize = 2_000;

/// Some picks, and all that follows from them.
pub struct Implications {
    pub board: Rc<Board>,
    pub picks: Vec<Pick>,
    pub chain: Chain,
}

/// A clause whose literals are all set.
struct Settled {
    clause: u32,
    trial: Trial,
}

impl Implications {
    pub fn new(board: &Rc<Board>, picks: &[Pick]) -> Rc<Self> {
        let chain = Chain::new(board.matrix(), board.reduction().is_some(), picks);
        Rc::new(Self { board: board.clone(), picks: picks.to_vec(), chain })
    }

    /// A frame for each step, and one for where they lead. Each pick has a bookmark.
    pub fn story(self: &Rc<Self>) -> Story<Marking> {
        let mut bookmarks = Vec::new();
        for (index, step) in self.chain.steps.iter().enumerate() {
            if let Cause::Pick(position) = step.cause {
                bookmarks.push((index, self.pick_name(position)));
            }
        }
        bookmarks.push((self.chain.steps.len(), "Outcome".into()));
        let implications = self.clone();
        Story::new(self.chain.steps.len() + 1, move |step| implications.marking(step))
            .with_bookmarks(bookmarks)
    }

    /// "a = true" for a star of a formula's matrix, and otherwise "Choose (3, 9)".
    pub fn pick_name(&self, position: usize) -> String {
        let Pick { cell, chosen } = self.picks[position];
        match self.board.reduction() {
            Some(reduction) if cell.is_star() && cell.row < reduction.matrix.dimension() => {
                format!(
                    "{} = {}",
                    var_name(reduction, reduction.edge_at(cell.row)),
                    chosen == cell.row.is_multiple_of(2)
                )
            }
            _ => format!("{} {}", if chosen { "Choose" } else { "Bar" }, place(cell)),
        }
    }

    /// The cells decided by the first `count` steps, and the arrows that led to them.
    pub fn marks(&self, count: usize) -> Marks {
        let mark = |index| match self.chain.mark(index, count) {
            Some(true) => Mark::Chosen,
            Some(false) => Mark::Barred,
            None => Mark::Plain,
        };
        let steps = &self.chain.steps[..count];
        let picks = steps.iter().filter(|step| matches!(step.cause, Cause::Pick(_)));
        Marks {
            cells: (0..self.board.matrix().count_cells()).map(mark).collect(),
            pins: picks.map(|step| step.cell).collect(),
            trail: steps[count.saturating_sub(RECENT_STEPS)..].iter().filter_map(arrow).collect(),
            ..Marks::default()
        }
    }

    /// The step with this index, or past the last one, the outcome.
    pub fn marking(&self, index: usize) -> Marking {
        let count = (index + 1).min(self.chain.steps.len());
        let mut marks = self.marks(count);
        let mut marking = Marking::default();
        if let Some(step) = self.chain.steps.get(index) {
            marks.fresh.extend(self.board.matrix().index_of(step.cell));
            marks.action.push(step.cell);
            marks.arrow = arrow(step);
            if let Cause::Rule { group, from } | Cause::Lap { group, from } = step.cause {
                marks.bands.push((group, Ink::Focus));
                marks.action.push(from);
            }
            marking.caption = self.caption(step);
        } else if let Some(conflict) = &self.chain.conflict {
            marks.action.clone_from(&conflict.cells);
            marks.bands =
                self.at_fault(conflict).into_iter().map(|group| (group, Ink::Conflict)).collect();
            marking.culprits.clone_from(&conflict.culprits);
            marking.caption = format!(
                "Contradiction: {}. It follows from {}. Take {} back.",
                self.fault(conflict),
                listed(conflict.culprits.iter().map(|&pick| format!("“{}”", self.pick_name(pick)))),
                if conflict.culprits.len() == 1 { "it" } else { "one" }
            );
        } else {
            marking.caption = self.outcome();
        }
        if let Some(Settled { clause, trial }) = self.lifted_clause(index) {
            if trial.outcome().is_err() {
                marks.failing.push(clause);
            }
            let panel = panel(format!("Minor of {}", clause_name(clause)), trial.minor_grid());
            marking.inset = Some(Aside { panel, note: trial.verdict() });
        }
        Marking { marks: Rc::new(marks), ..marking }
    }

    /// The clause to lift out at a step: at the end one that fails, and otherwise the last one that
    /// the chain has touched.
    fn lifted_clause(&self, index: usize) -> Option<Settled> {
        let reduction = self.board.reduction()?;
        let is_end = index >= self.chain.steps.len();
        let count = (index + 1).min(self.chain.steps.len());
        let conflict = self.chain.conflict.as_ref().filter(|_| is_end);
        // A star that the reader asks for in vain is tried all the same, to show what it would break.
        let wish = match conflict.map(|conflict| conflict.fault) {
            Some(Fault::Overruled(pick)) => {
                Some(self.picks[pick]).filter(|pick| pick.cell.is_star())
            }
            _ => None,
        };
        let value = |edge| match wish {
            Some(Pick { cell, chosen })
                if reduction.var_of(reduction.edge_at(cell.row)) == reduction.var_of(edge) =>
            {
                Some(chosen == cell.row.is_multiple_of(2))
            }
            _ => self.chain.block_value(edge, count),
        };
        let recent = self.chain.steps[..count].iter().rev().take(RECENT_STEPS);
        let mut settled =
            recent.filter(|step| step.cell.row < reduction.matrix.blocks()).filter_map(|step| {
                settle(reduction, reduction.edge(reduction.edge_at(step.cell.row)).clause, value)
            });
        if is_end
            && let Some(failing) = settled.clone().find(|settled| settled.trial.outcome().is_err())
        {
            return Some(failing);
        }
        settled.next().filter(|_| conflict.is_none())
    }

    fn caption(&self, step: &Step) -> String {
        let verb = if step.chosen { "choose" } else { "bar" };
        let Some(reduction) = self.board.reduction() else {
            let cell = cell_name(step.cell);
            let (Cause::Rule { group, .. } | Cause::Lap { group, .. }) = step.cause else {
                return format!("You {verb} {cell}.");
            };
            let subject = capitalised(&line_name(&self.board, group));
            return match (group, step.chosen) {
                (Group::Block(_), true) => format!("{subject} needs a star, so {cell} is chosen."),
                (Group::Block(_), false) => {
                    format!("{subject} has its one star, so {cell} is barred.")
                }
                (_, true) => format!("{subject} has only {cell} left: chosen."),
                (_, false) => format!("{subject} is taken, so {cell} is barred."),
            };
        };
        match (step.cause, reduction.origin(step.cell)) {
            (Cause::Pick(_), Origin::Star { value, .. }) => {
                format!(
                    "Make {} {}.",
                    block_name(&self.board, step.cell.row / 2),
                    value == step.chosen
                )
            }
            (Cause::Pick(_), _) => format!(
                "At {}, you {verb} {}.",
                block_name(&self.board, step.cell.row / 2),
                part_name(&self.board, step.cell)
            ),
            (Cause::Lap { .. }, _) => format!(
                "The chain is back where it began. The ring closes: all copies of {} agree.",
                var_name(reduction, reduction.edge_at(step.cell.row))
            ),
            (Cause::Rule { group, from }, _) => pairing::reason(&self.board, step, group, from),
        }
    }

    /// What is wrong: the clause that fails if there is one to name, and otherwise the rule.
    pub fn fault(&self, conflict: &Conflict) -> String {
        match (self.lifted_clause(self.chain.steps.len()), conflict.fault) {
            (Some(Settled { clause, trial }), _) => {
                format!(
                    "with {}, the minor of {} has no matching",
                    trial.setting(),
                    clause_name(clause)
                )
            }
            (None, Fault::Starved(group)) => {
                format!("{} has no cell left", line_name(&self.board, group))
            }
            (None, Fault::Crowded(group)) => {
                format!("{} would be used twice", line_name(&self.board, group))
            }
            (None, Fault::Overruled(_)) => {
                format!("{} is already decided the other way", cell_name(conflict.cells[0]))
            }
        }
    }

    /// The lines that [`Self::fault`] and the inset blame, so that words and figure agree.
    fn at_fault(&self, conflict: &Conflict) -> Vec<Group> {
        if let Some(Settled { clause, trial }) = self.lifted_clause(self.chain.steps.len())
            && let (Some(reduction), Err(shortage)) = (self.board.reduction(), trial.outcome())
        {
            let row =
                |&row: &u32| Group::Row(reduction.minor_cell(clause, &trial.values, row, 0).row);
            return shortage.rows.iter().map(row).collect();
        }
        vec![match conflict.fault {
            Fault::Starved(group) | Fault::Crowded(group) => group,
            Fault::Overruled(_) => Group::Row(conflict.cells[0].row),
        }]
    }

    fn outcome(&self) -> String {
        let (matrix, count) = (self.board.matrix(), self.chain.steps.len());
        if self.chain.matching(matrix).is_some() {
            "Solved by hand: every row and column has its pick, and every block has one star."
                .into()
        } else if (0..matrix.blocks()).all(|block| self.chain.block_value(block, count).is_some()) {
            "The stars are all set, and some rows still have a choice. Choose one of the open 1s."
                .into()
        } else {
            "Nothing more follows. Pick another star.".into()
        }
    }
}

/// From cause to effect.
fn arrow(step: &Step) -> Option<[Cell; 2]> {
    match step.cause {
        Cause::Rule { from, .. } | Cause::Lap { from, .. } => Some([from, step.cell]),
        Cause::Pick(_) => None,
    }
}

fn settle(
    reduction: &FormulaToMatrix,
    clause: u32,
    value: impl Fn(u32) -> Option<bool>,
) -> Option<Settled> {
    let mut edges = reduction.edges_of(clause);
    let is_set = edges.len() <= LARGEST_INSET && edges.all(|edge| value(edge).is_some());
    is_set.then(|| Settled {
        clause,
        trial: Trial::of_clause(reduction, clause, |edge| value(edge) == Some(true)),
    })
}
