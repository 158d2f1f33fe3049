//! The implication chain: what follows from a few picks by three rules, one step at a time.
//!
//! The rules are one pick per row, one per column, and one star per block.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use crate::{Cell, Lists, Matching, Matrix};

/// A star or a 1, chosen or barred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pick {
    pub cell: Cell,
    pub chosen: bool,
}

/// Cells of which exactly one is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Row(u32),
    Column(u32),
    Block(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub cell: Cell,
    pub chosen: bool,
    pub cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// The pick at this position.
    Pick(usize),
    /// `from` took the group, or was the last rival in it to be barred.
    Rule { group: Group, from: Cell },
    /// The same, but it only confirms the cell from which a lap round a ring set out.
    Lap { group: Group, from: Cell },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    pub fault: Fault,
    pub cells: Vec<Cell>,
    /// The positions of the picks that it follows from.
    pub culprits: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// Every cell of the group is barred.
    Starved(Group),
    /// Two cells of the group are chosen.
    Crowded(Group),
    /// Earlier picks imply the opposite of the pick at this position.
    Overruled(usize),
}

#[derive(Debug, PartialEq, Eq)]
pub struct Chain {
    pub steps: Vec<Step>,
    /// What ends the chain early, after the last step.
    pub conflict: Option<Conflict>,
    /// For each cell, the step that decides it.
    decided_at: Vec<Option<u32>>,
}

impl Chain {
    /// Follows each pick to its end before taking the next. Picks of empty cells are skipped.
    /// If the matrix is a formula's (`ringed`), a variable's ring is followed lap by lap.
    pub fn new(matrix: &Matrix, ringed: bool, picks: &[Pick]) -> Self {
        let decided_at = vec![None; matrix.count_cells()];
        let chain = Self { steps: Vec::new(), conflict: None, decided_at };
        let tallies = vec![Tally::default(); 3 * matrix.dimension() as usize];
        let columns = matrix.columns();
        let mut run = Run { matrix, columns, ringed, chain, tallies, agenda: VecDeque::new() };
        if let Err(Failure { fault, cells }) =
            (0..).zip(picks).try_for_each(|(at, &pick)| run.take(at, pick))
        {
            let culprits = run.culprits(fault, &cells);
            run.chain.conflict = Some(Conflict { fault, cells, culprits });
        }
        run.chain
    }

    /// Whether the cell with this index is chosen or barred after the first `steps` steps.
    pub fn mark(&self, index: usize, steps: usize) -> Option<bool> {
        let step = self.decided_at[index].filter(|&step| (step as usize) < steps)?;
        Some(self.steps[step as usize].chosen)
    }

    /// The block's value after the first `steps` steps, as soon as either star tells it.
    pub fn block_value(&self, block: u32, steps: usize) -> Option<bool> {
        let first = 2 * block as usize;
        self.mark(first, steps).or(self.mark(first + 1, steps).map(|second| !second))
    }

    /// The matching, once every row has its pick.
    pub fn matching(&self, matrix: &Matrix) -> Option<Matching> {
        let mut columns = vec![None; matrix.dimension() as usize];
        for Step { cell, .. } in self.steps.iter().filter(|step| step.chosen) {
            columns[cell.row as usize] = Some(cell.column);
        }
        let columns: Option<Vec<u32>> = columns.into_iter().collect();
        columns.filter(|_| self.conflict.is_none()).map(Matching)
    }
}

impl Group {
    /// The groups that a star or a 1 belongs to.
    pub fn around(cell: Cell) -> impl Iterator<Item = Self> {
        let block = cell.is_star().then_some(Self::Block(cell.row / 2));
        block.into_iter().chain([Self::Row(cell.row), Self::Column(cell.column)])
    }

    /// The group's star or stars, and then its 1s. `columns` is [`Matrix::columns`].
    pub fn cells(self, matrix: &Matrix, columns: &Lists) -> Vec<Cell> {
        let with_star = |line: u32, ones: &[u32]| [&[line], ones].concat().into_iter();
        match self {
            Self::Row(row) => {
                with_star(row, matrix.row(row)).map(|column| Cell::new(row, column)).collect()
            }
            Self::Column(column) => {
                with_star(column, columns.get(column)).map(|row| Cell::new(row, column)).collect()
            }
            Self::Block(block) => vec![Cell::star(2 * block), Cell::star(2 * block + 1)],
        }
    }

    fn index(self) -> usize {
        match self {
            Self::Row(row) => 3 * row as usize,
            Self::Column(column) => 3 * column as usize + 1,
            Self::Block(block) => 3 * block as usize + 2,
        }
    }
}

struct Run<'a> {
    matrix: &'a Matrix,
    columns: Lists,
    ringed: bool,
    chain: Chain,
    tallies: Vec<Tally>,
    /// Groups to look at, each with the cell whose decision put it here.
    agenda: VecDeque<(Group, Cell)>,
}

#[derive(Clone, Copy, Default)]
struct Tally {
    chosen: usize,
    barred: usize,
}

/// A conflict whose culprits are not yet known.
struct Failure {
    fault: Fault,
    cells: Vec<Cell>,
}

impl Run<'_> {
    fn take(&mut self, position: usize, Pick { cell, chosen }: Pick) -> Result<(), Failure> {
        if self.matrix.index_of(cell).is_none() {
            return Ok(());
        }
        match self.step_of(cell) {
            Some(step) if step.chosen != chosen => {
                return Err(Failure { fault: Fault::Overruled(position), cells: vec![cell] });
            }
            Some(_) => {}
            None => self.decide(cell, chosen, Cause::Pick(position)),
        }
        while let Some((group, from)) = self.agenda.pop_front() {
            self.examine(group, from)?;
        }
        Ok(())
    }

    fn step_of(&self, cell: Cell) -> Option<Step> {
        let step = self.chain.decided_at[self.matrix.index_of(cell)?]?;
        Some(self.chain.steps[step as usize])
    }

    fn decide(&mut self, cell: Cell, chosen: bool, cause: Cause) {
        if let Some(index) = self.matrix.index_of(cell) {
            self.chain.decided_at[index] = Some(self.chain.steps.len() as u32);
        }
        self.chain.steps.push(Step { cell, chosen, cause });
        for group in Group::around(cell) {
            let tally = &mut self.tallies[group.index()];
            if chosen {
                tally.chosen += 1;
            } else {
                tally.barred += 1;
            }
            if self.onward(cell) == Some(group) {
                self.agenda.push_front((group, cell));
            } else {
                self.agenda.push_back((group, cell));
            }
        }
    }

    /// For a cell of a ring, the group that leads on to the next of the ring's cells.
    fn onward(&self, cell: Cell) -> Option<Group> {
        let in_lower_half = cell.row >= self.matrix.blocks();
        match (cell.is_star(), in_lower_half, cell.row.is_multiple_of(2)) {
            (false, false, _) => None,
            (true, false, true) | (false, true, false) => Some(Group::Column(cell.column)),
            (false, true, true) | (true, true, false) => Some(Group::Row(cell.row)),
            (true, true, true) | (true, false, false) => Some(Group::Block(cell.row / 2)),
        }
        .filter(|_| self.ringed)
    }

    fn examine(&mut self, group: Group, from: Cell) -> Result<(), Failure> {
        let Tally { chosen, barred } = self.tallies[group.index()];
        let size = match group {
            Group::Row(row) => 1 + self.matrix.row(row).len(),
            Group::Column(column) => 1 + self.columns.get(column).len(),
            Group::Block(_) => 2,
        };
        let open = size - chosen - barred;
        let marked = |mark: Option<bool>| {
            let mut cells = group.cells(self.matrix, &self.columns);
            cells.retain(|&cell| self.step_of(cell).map(|step| step.chosen) == mark);
            cells
        };
        match (chosen, open) {
            (0, 0) => {
                return Err(Failure { fault: Fault::Starved(group), cells: marked(Some(false)) });
            }
            (2.., _) => {
                return Err(Failure { fault: Fault::Crowded(group), cells: marked(Some(true)) });
            }
            (0, 1) => self.decide(marked(None)[0], true, Cause::Rule { group, from }),
            (1, 1..) => {
                let cause = Cause::Rule { group, from: marked(Some(true))[0] };
                for cell in marked(None) {
                    self.decide(cell, false, cause);
                }
            }
            (1, 0) if self.onward(from) == Some(group) => {
                let cells = group.cells(self.matrix, &self.columns).into_iter();
                let start = cells.filter(|&cell| cell != from).find_map(|cell| self.step_of(cell));
                let came_from = self.step_of(from).map(|step| step.cause);
                let turned_back =
                    matches!(came_from, Some(Cause::Rule { group: last, .. }) if last == group);
                if let Some(start) = start.filter(|_| !turned_back) {
                    self.chain.steps.push(Step { cause: Cause::Lap { group, from }, ..start });
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn culprits(&self, fault: Fault, cells: &[Cell]) -> Vec<usize> {
        let mut involved = vec![false; self.matrix.count_cells()];
        let mut pending = cells.to_vec();
        while let Some(cell) = pending.pop() {
            let is_new = self
                .matrix
                .index_of(cell)
                .is_some_and(|index| !std::mem::replace(&mut involved[index], true));
            match self.step_of(cell).filter(|_| is_new) {
                Some(Step { chosen: false, cause: Cause::Rule { from, .. }, .. }) => {
                    pending.push(from)
                }
                Some(Step { cause: Cause::Rule { group, .. }, .. }) => {
                    pending.extend(group.cells(self.matrix, &self.columns));
                }
                _ => {}
            }
        }
        let picks = self.chain.steps.iter().filter_map(|step| match step.cause {
            Cause::Pick(position) if involved[self.matrix.index_of(step.cell)?] => Some(position),
            _ => None,
        });
        picks
            .chain(if let Fault::Overruled(position) = fault { Some(position) } else { None })
            .collect()
    }
}
