//! The implication chain, told one step at a time.

use std::rc::Rc;

use oit_core::chain::{Cause, Chain, Conflict, Fault, Group, Pick, Step};
use oit_core::words::{capitalised, listed};
use oit_core::{FormulaToMatrix, Origin};
use oit_figures::{Board, Ink, Mark, Marks};

use crate::explain::{cell_name, group_name, var_name};
use crate::minor::Trial;
use crate::{Moment, Story, panel};

/// A larger minor could not be read at the size of an inset.
const LARGEST_INSET: usize = 12;

pub struct Telling {
    pub board: Rc<Board>,
    pub picks: Vec<Pick>,
    pub chain: Chain,
}

impl Telling {
    pub fn new(board: &Rc<Board>, picks: &[Pick]) -> Rc<Self> {
        let chain = Chain::new(board.matrix(), board.reduction().is_some(), picks);
        Rc::new(Self { board: board.clone(), picks: picks.to_vec(), chain })
    }

    /// A frame for each step, and one for where they lead. Each pick opens a chapter.
    pub fn story(self: &Rc<Self>) -> Story<Moment> {
        let pick = |(at, step): (usize, &Step)| match step.cause {
            Cause::Pick(position) => Some((at, self.pick_name(position))),
            _ => None,
        };
        let chapters = self
            .chain
            .steps
            .iter()
            .enumerate()
            .filter_map(pick)
            .chain([(self.chain.steps.len(), "Outcome".into())]);
        let telling = self.clone();
        Story::new(self.chain.steps.len() + 1, move |step| telling.moment(step))
            .with_chapters(chapters)
    }

    /// "a = true" for a star of a formula's matrix, and otherwise "Choose (3, 9)".
    pub fn pick_name(&self, position: usize) -> String {
        let Pick { cell, chosen } = self.picks[position];
        match self.board.reduction().filter(|it| cell.is_star() && cell.row < it.matrix.dimension())
        {
            Some(it) => format!(
                "{} = {}",
                var_name(it, it.edge_at(cell.row)),
                chosen == cell.row.is_multiple_of(2)
            ),
            None => {
                format!("{} {}", if chosen { "Choose" } else { "Bar" }, crate::explain::place(cell))
            }
        }
    }

    /// The cells decided by the first `steps` steps.
    pub fn marks(&self, steps: usize) -> Marks {
        let mark = |index| match self.chain.mark(index, steps) {
            Some(true) => Mark::Chosen,
            Some(false) => Mark::Barred,
            None => Mark::Plain,
        };
        let pins =
            self.chain.steps[..steps].iter().filter(|step| matches!(step.cause, Cause::Pick(_)));
        let cells = (0..self.board.matrix().count_cells()).map(mark).collect();
        Marks { cells, pins: pins.map(|step| step.cell).collect(), ..Marks::default() }
    }

    pub fn moment(&self, at: usize) -> Moment {
        let steps = (at + 1).min(self.chain.steps.len());
        let mut marks = self.marks(steps);
        let mut moment = Moment::default();
        if let Some(step) = self.chain.steps.get(at) {
            marks.fresh.extend(self.board.matrix().index_of(step.cell));
            marks.action.push(step.cell);
            if let Cause::Rule { group, from } | Cause::Lap { group, from } = step.cause {
                marks.arrow = Some([from, step.cell]);
                marks.bands.push((group, Ink::Focus));
                marks.action.push(from);
            }
            moment.caption = self.caption(at, step);
        } else if let Some(conflict) = &self.chain.conflict {
            marks.action.clone_from(&conflict.cells);
            marks.bands = match conflict.fault {
                Fault::Starved(group) | Fault::Crowded(group) => vec![(group, Ink::Conflict)],
                Fault::Overruled(_) => vec![(Group::Row(conflict.cells[0].row), Ink::Conflict)],
            };

            moment.culprits.clone_from(&conflict.culprits);
        } else {
            moment.caption = self.outcome();
        }
        let lifted = self.board.reduction().and_then(|it| self.telling_clause(it, at, steps));
        if let Some(conflict) = self.chain.conflict.as_ref().filter(|_| at >= steps) {
            let culprits = conflict.culprits.iter().map(|&it| format!("“{}”", self.pick_name(it)));
            moment.caption = format!(
                "Contradiction: {}. It follows from {}. Take {} back.",
                self.fault(conflict),
                listed(culprits),
                if conflict.culprits.len() == 1 { "it" } else { "one" }
            );
        }
        if let Some((clause, trial)) = lifted {
            marks.failing.extend(trial.outcome().is_err().then_some(clause));
            moment.inset = Some((
                panel(format!("Minor of C{}", clause + 1), trial.minor_grid()),
                trial.verdict(),
            ));
        }
        Moment { marks: Rc::new(marks), ..moment }
    }

    /// The clause to lift out, among those whose literals are all set: at the end one that fails,
    /// and otherwise the last one that the chain has touched.
    fn telling_clause(
        &self,
        reduction: &FormulaToMatrix,
        at: usize,
        steps: usize,
    ) -> Option<(u32, Trial)> {
        let conflict = self.chain.conflict.as_ref().filter(|_| at >= steps);
        // A star that the reader asks for in vain is tried all the same, to show what it would break.
        let wish = match conflict.map(|it| it.fault) {
            Some(Fault::Overruled(pick)) => Some(self.picks[pick]).filter(|it| it.cell.is_star()),
            _ => None,
        };
        let value = |edge| match wish {
            Some(Pick { cell, chosen })
                if reduction.var_of(reduction.edge_at(cell.row)) == reduction.var_of(edge) =>
            {
                Some(chosen == cell.row.is_multiple_of(2))
            }
            _ => self.chain.block_value(edge, steps),
        };
        let trial = |clause: u32| {
            let mut edges = reduction.edges_of(clause);
            let is_set = edges.len() <= LARGEST_INSET && edges.all(|edge| value(edge).is_some());
            is_set.then(|| {
                (clause, Trial::of_clause(reduction, clause, |edge| value(edge) == Some(true)))
            })
        };
        let touched = self.chain.steps[..steps].iter().rev().take(2_000);
        let mut trials = touched
            .filter(|step| step.cell.row < reduction.matrix.blocks())
            .filter_map(|step| trial(reduction.edge(reduction.edge_at(step.cell.row)).clause));
        let failing = (at >= steps).then(|| trials.clone().find(|it| it.1.outcome().is_err()));
        failing.flatten().or_else(|| trials.next().filter(|_| conflict.is_none()))
    }

    fn caption(&self, at: usize, step: &Step) -> String {
        let name = cell_name(step.cell);
        let rule = match (step.cause, step.chosen) {
            (Cause::Pick(_), true) => format!("You choose {name}."),
            (Cause::Pick(_), false) => format!("You bar {name}."),
            (Cause::Lap { group, .. }, chosen) => {
                let var = self
                    .board
                    .reduction()
                    .map(|it| var_name(it, it.edge_at(step.cell.row)))
                    .unwrap_or_default();
                return format!(
                    "{} needs {name} to be {}, and it already is. The ring closes: all copies of \
                     {var} agree.",
                    capitalised(&group_name(group)),
                    if chosen { "chosen" } else { "barred" }
                );
            }
            (Cause::Rule { group: Group::Block(block), .. }, true) => {
                format!("Block {} needs one star, so {name} must be chosen.", block + 1)
            }
            (Cause::Rule { group: Group::Block(block), .. }, false) => {
                format!("Block {} has its one star, so {name} is barred.", block + 1)
            }
            (Cause::Rule { group, .. }, true) => format!(
                "{} has only {name} left, so it must be chosen.",
                capitalised(&group_name(group))
            ),
            (Cause::Rule { group, .. }, false) => {
                format!("{} is taken, so {name} is barred.", capitalised(&group_name(group)))
            }
        };
        match self.board.reduction().map(|it| (it, it.origin(step.cell))) {
            Some((it, Origin::Star { edge, is_lower: false, value }))
                if self.chain.block_value(edge, at).is_none() =>
            {
                format!(
                    "{rule} The copy of {} in C{} is now {}.",
                    var_name(it, edge),
                    it.edge(edge).clause + 1,
                    value == step.chosen
                )
            }
            _ => rule,
        }
    }

    /// What is wrong: the clause that fails if there is one to name, and otherwise the rule.
    pub fn fault(&self, conflict: &Conflict) -> String {
        let end = self.chain.steps.len();
        let failing = self.board.reduction().and_then(|it| self.telling_clause(it, end, end));
        match (failing, conflict.fault) {
            (Some((clause, trial)), _) => {
                format!("with {}, the minor of C{} has no matching", trial.setting(), clause + 1)
            }
            (None, Fault::Starved(group)) => format!("{} has no cell left", group_name(group)),
            (None, Fault::Crowded(group)) => format!("{} would be used twice", group_name(group)),
            (None, Fault::Overruled(_)) => {
                format!("{} is already decided the other way", cell_name(conflict.cells[0]))
            }
        }
    }

    fn outcome(&self) -> String {
        let (matrix, steps) = (self.board.matrix(), self.chain.steps.len());
        if self.chain.matching(matrix).is_some() {
            "Solved by hand: every row and column has its pick, and every block has one star."
                .into()
        } else if (0..matrix.blocks()).all(|block| self.chain.block_value(block, steps).is_some()) {
            "The stars are all set, and some rows still have a choice. Choose one of the open 1s."
                .into()
        } else {
            "Nothing more follows. Pick another star.".into()
        }
    }
}
