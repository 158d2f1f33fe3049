//! Exercises on the three rules, and on triples.

use std::rc::Rc;

use fastrand::Rng;
use oit_core::chain::{Cause, Group, Pick, Step};
use oit_core::words::capitalised;
use oit_core::{Cell, Matching, Matrix, Triple, brute, random};
use oit_figures::grid::{Entry, Grid};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Ink, Mark, Marks, Target};

use super::{Exercise, first_good, reductions, spell_cells, toggled};
use crate::chain::Telling;
use crate::explain::{cell_name, group_name};
use crate::{Panel, panel};

/// A matrix with only a few matchings, and one of them.
fn solvable(blocks: u32, seed: u64) -> (Rc<Board>, Matching) {
    first_good(seed, |seed| {
        let matrix = random::matrix(blocks, 1.9, seed);
        let matching = Some(brute::matchings(&matrix)).filter(|all| all.len() <= 3)?.pop()?;
        Some((Rc::new(Board::Bare(matrix)), matching))
    })
}

fn is_cell(matrix: &Matrix, target: Target) -> bool {
    matches!(target, Target::Cell(cell) if matrix.index_of(cell).is_some())
}

pub struct FindMatching(Rc<Board>, Matching);

impl FindMatching {
    pub fn new(level: usize, seed: u64) -> Self {
        let (board, matching) = solvable([3, 4, 6][level], seed);
        Self(board, matching)
    }

    /// A group with other than one pick, and how many it has. Too many is told before too few.
    fn fault(&self, answer: &[Target]) -> Option<(Group, usize)> {
        let matrix = self.0.matrix();
        let (columns, lines) = (matrix.columns(), 0..matrix.dimension());
        let groups = lines
            .clone()
            .map(Group::Row)
            .chain(lines.map(Group::Column))
            .chain((0..matrix.blocks()).map(Group::Block));
        let picks = |group: Group| {
            group
                .cells(matrix, &columns)
                .into_iter()
                .filter(|&it| answer.contains(&Target::Cell(it)))
                .count()
        };
        groups.map(|group| (group, picks(group))).filter(|it| it.1 != 1).min_by_key(|it| it.1 == 0)
    }
}

impl Exercise for FindMatching {
    fn drawn(&self) -> String {
        spell_cells("ones", self.0.matrix().ones())
    }

    fn prompt(&self) -> String {
        "Click a One-in-Two matching: one cell in each row and column, with one star from each \
         block."
            .into()
    }

    fn hint(&self) -> String {
        "Start with the row or column that has the fewest 1s. Choosing a star strikes out its row \
         and column, and its block’s other row must then take a 1."
            .into()
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        toggled(answer, target, is_cell(self.0.matrix(), target))
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let mut marks = Marks::of_cells(self.0.matrix(), |it| {
            if answer.contains(&Target::Cell(it)) { Mark::Chosen } else { Mark::Plain }
        });
        marks.bands.extend(self.fault(answer).filter(|_| judged).map(|it| (it.0, Ink::Conflict)));
        vec![panel("Matrix", MatrixFigure::new(&self.0, &marks.into()))]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        match self.fault(answer) {
            None => Ok("Every row, column and block has exactly one pick.".into()),
            Some((group, count)) => Err(format!(
                "{} has {count} picks, and needs one.",
                capitalised(&group_name(group))
            )),
        }
    }

    fn model(&self) -> Vec<(Option<Target>, String)> {
        let (stars, ones): (Vec<Cell>, Vec<Cell>) = self.1.cells().partition(|it| it.is_star());
        let star = |it: Cell| (it, format!("Block {} takes {}.", it.row / 2 + 1, cell_name(it)));
        let one = |it: Cell| {
            (it, format!("Row {} has no star, and takes {}.", it.row + 1, cell_name(it)))
        };
        stars
            .into_iter()
            .map(star)
            .chain(ones.into_iter().map(one))
            .map(|it| (Some(Target::Cell(it.0)), it.1))
            .collect()
    }
}

pub struct NextImplication {
    telling: Rc<Telling>,
    /// How many steps are shown.
    known: usize,
}

impl NextImplication {
    pub fn new(level: usize, seed: u64) -> Self {
        first_good(seed, |seed| {
            let mut rng = Rng::with_seed(seed);
            let board =
                if level == 2 { solvable(6, seed << 8).0 } else { reductions::board(level, seed) };
            let telling = Telling::new(
                &board,
                &[Pick {
                    cell: Cell::star(rng.u32(..board.matrix().blocks())),
                    chosen: rng.bool(),
                }],
            );
            let known = rng.u32(2..[6, 14, 9][level]) as usize;
            matches!(telling.chain.steps.get(known)?.cause, Cause::Rule { .. })
                .then_some(Self { telling, known })
        })
    }

    fn next(&self) -> Step {
        self.telling.chain.steps[self.known]
    }

    fn mark(&self, cell: Cell) -> Option<bool> {
        self.telling.chain.mark(self.telling.board.matrix().index_of(cell)?, self.known)
    }

    /// The other cells of one of `cell`'s groups.
    fn rivals(&self, cell: Cell, group: Group) -> Vec<Cell> {
        let matrix = self.telling.board.matrix();
        group.cells(matrix, &matrix.columns()).into_iter().filter(|&it| it != cell).collect()
    }

    /// The group by which one rule settles `cell` the way that is asked for.
    fn reason(&self, cell: Cell) -> Option<Group> {
        Group::around(cell).filter(|_| self.mark(cell).is_none()).find(|&group| {
            let mut marks = self.rivals(cell, group).into_iter().map(|it| self.mark(it));
            if self.next().chosen {
                marks.all(|it| it == Some(false))
            } else {
                marks.any(|it| it == Some(true))
            }
        })
    }
}

impl Exercise for NextImplication {
    fn drawn(&self) -> String {
        let matrix = self.telling.board.matrix();
        let marked = |mark| matrix.cells().filter(move |&cell| self.mark(cell) == Some(mark));
        let wanted = format!("wanted: {}", if self.next().chosen { "chosen" } else { "barred" });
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
            "Some cells are chosen or barred already. Click one that a single rule now forces to \
             be {}.",
            if self.next().chosen { "chosen" } else { "barred" }
        )
    }

    fn hint(&self) -> String {
        match self.next().chosen {
            true => "Look for a row, a column or a block in which all cells but one are struck \
                     out."
                .into(),
            false => "Look along the row, the column and the block of each circled cell.".into(),
        }
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        if is_cell(self.telling.board.matrix(), target) { vec![target] } else { answer.to_vec() }
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let mut marks = Marks {
            pins: Vec::new(),
            spotlight: answer.first().copied(),
            ..self.telling.marks(self.known)
        };
        if let [Target::Cell(cell)] = *answer {
            marks.pins.push(cell);
            marks.bands = match self.reason(cell).filter(|_| judged) {
                Some(group) => vec![(group, Ink::Chosen)],
                None => {
                    Group::around(cell).filter(|_| judged).map(|it| (it, Ink::Conflict)).collect()
                }
            };
        }
        vec![panel("Matrix", MatrixFigure::new(&self.telling.board, &marks.into()))]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        let [Target::Cell(cell)] = *answer else { return Err("Click a cell first.".into()) };
        let rival = self
            .rivals(cell, Group::Row(cell.row))
            .into_iter()
            .find(|&it| self.mark(it) != Some(false));
        match (self.reason(cell), self.next().chosen, rival) {
            _ if self.mark(cell).is_some() => {
                Err(format!("{} is decided already.", capitalised(&cell_name(cell))))
            }
            (Some(group), true, _) => Ok(format!("It is all that {} has left.", group_name(group))),
            (Some(group), false, _) => {
                Ok(format!("{} has its pick already.", capitalised(&group_name(group))))
            }
            (None, true, Some(rival)) => Err(format!(
                "Its row also has {}, and its column has another cell too.",
                cell_name(rival)
            )),
            (None, ..) => Err("Nothing is chosen in its row, its column or its block, so no rule \
                               bars it."
                .into()),
        }
    }

    fn model(&self) -> Vec<(Option<Target>, String)> {
        vec![
            (None, self.hint()),
            (Some(Target::Cell(self.next().cell)), self.telling.moment(self.known).caption),
        ]
    }
}

pub struct CarryToTriples(Rc<Board>, Matching);

impl CarryToTriples {
    pub fn new(level: usize, seed: u64) -> Self {
        let (board, matching) = solvable([2, 3, 5][level], seed);
        Self(board, matching)
    }

    fn triples(&self) -> impl Iterator<Item = Triple> {
        self.1.cells().map(|cell| Triple::of_cell(cell, self.0.matrix().blocks()))
    }

    fn first_wrong(&self, answer: &[Target]) -> Option<Triple> {
        self.triples().find(|it| !answer.contains(&Target::Entry(Cell::new(it.row, it.layer))))
    }

    fn reason(triple: Triple) -> String {
        let kind = if triple.cell().is_star() {
            "a star, so it is in the first half of the layers"
        } else {
            "a 1, so it is in the second half of the layers"
        };
        format!(
            "Row {}’s pick is {kind}, at the place of block {}",
            triple.row + 1,
            triple.row / 2 + 1
        )
    }
}

impl Exercise for CarryToTriples {
    fn drawn(&self) -> String {
        [spell_cells("ones", self.0.matrix().ones()), spell_cells("chosen", self.1.cells())]
            .join("\n")
    }

    fn prompt(&self) -> String {
        "Each circled cell becomes a triple (row, column, layer). For each row, click its triple’s \
         layer."
            .into()
    }

    fn hint(&self) -> String {
        format!(
            "Block b’s stars lie in layer b. The 1s in its two rows lie in layer {} + b.",
            self.0.matrix().blocks()
        )
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        let Target::Entry(cell) = target else { return answer.to_vec() };
        let mut answer = toggled(answer, target, true);
        answer.retain(|&it| {
            it == target || !matches!(it, Target::Entry(other) if other.row == cell.row)
        });
        answer
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let matrix = self.0.matrix();
        let mut grid = Grid::new(matrix.dimension(), |it| {
            Entry::new(
                "·",
                Ink::Muted,
                if answer.contains(&Target::Entry(it)) { Mark::Chosen } else { Mark::Plain },
            )
        });
        grid.labels[0] =
            self.1.cells().map(|it| format!("({}, {}, ?)", it.row + 1, it.column + 1)).collect();
        let mut marks = Marks::of_matching(matrix, &self.1);
        if let Some(wrong) = self.first_wrong(answer).filter(|_| judged) {
            grid.shade_row(wrong.row, Ink::Conflict.tint(0.18));
            marks.bands.push((Group::Row(wrong.row), Ink::Conflict));
        }
        vec![
            panel("Layers", Grid { interactive: true, ..grid }),
            panel("Matrix", MatrixFigure::new(&self.0, &marks.into())),
        ]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        self.first_wrong(answer)
            .map_or(Ok("Every row, column and layer is used once.".into()), |it| {
                Err(Self::reason(it) + ".")
            })
    }

    fn model(&self) -> Vec<(Option<Target>, String)> {
        self.triples()
            .map(|it| {
                (
                    Some(Target::Entry(Cell::new(it.row, it.layer))),
                    format!("{}: layer {}.", Self::reason(it), it.layer + 1),
                )
            })
            .collect()
    }
}
