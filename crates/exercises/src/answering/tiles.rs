//! A small board whose cells are real buttons: a matrix, or a window on one.

use std::ops::Range;

use oit_core::Cell;
use oit_core::chain::Group;
use oit_core::words::{counted, truth_letter};
use oit_figures::grid::{Entry, Grid};
use oit_figures::{Board, Ink, Mark, Marks, Target};

#[derive(Clone, Debug, PartialEq)]
pub struct Tiles {
    /// Stands above the board, unless it is empty.
    pub title: String,
    /// For each pair of rows, and each pair of columns.
    pub row_labels: Vec<PairLabel>,
    pub column_labels: Vec<PairLabel>,
    pub rows: Vec<Vec<Tile>>,
}

/// What the margin says of a block's two rows, or of its two columns.
#[derive(Clone, Debug, PartialEq)]
pub struct PairLabel {
    pub name: String,
    pub note: String,
    pub lines: [String; 2],
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tile {
    /// Its place in the matrix.
    pub cell: Cell,
    /// Its place as the reader counts it.
    pub place: Cell,
    /// What pressing it is. `None` if it cannot be pressed.
    pub target: Option<Target>,
    pub glyph: Glyph,
    pub ink: Ink,
    pub is_chosen: bool,
    /// Whether a pick has taken its row, and whether one has taken its column.
    pub is_struck: [bool; 2],
    /// Vermilion if its line or its block is at fault, and grey if its row starves as it should.
    pub band: Option<Ink>,
    /// A word or two in its corner.
    pub note: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyph {
    /// The star that gives its block this value.
    Star(bool),
    Dot,
    One,
    Zero,
}

/// The rows and the columns of a matrix that a board shows. Both hold whole blocks.
#[derive(Clone)]
pub struct Window {
    pub rows: Range<u32>,
    pub columns: Range<u32>,
}

impl Window {
    pub fn whole(board: &Board) -> Self {
        Self { rows: 0..board.matrix().dimension(), columns: 0..board.matrix().dimension() }
    }

    pub fn has(&self, cell: Cell) -> bool {
        self.rows.contains(&cell.row) && self.columns.contains(&cell.column)
    }
}

impl Tiles {
    /// The window as `marks` leave it. Chosen stars strike out their lines, and the cells for which
    /// `is_open` holds can be pressed.
    pub fn new(
        board: &Board,
        marks: &Marks,
        window: &Window,
        is_open: impl Fn(Cell) -> bool,
    ) -> Self {
        let matrix = board.matrix();
        let is_chosen =
            |cell| matrix.index_of(cell).is_some_and(|index| marks.get(index) == Mark::Chosen);
        let band = |cell: Cell| {
            let holds_it = |group: Group| match group {
                Group::Row(row) => cell.row == row,
                Group::Column(column) => cell.column == column,
                Group::Block(block) => cell.in_block() && cell.row / 2 == block,
            };
            marks.bands.iter().find(|&&(group, _)| holds_it(group)).map(|&(_, ink)| ink)
        };
        let tile = |cell: Cell| Tile {
            cell,
            place: cell,
            target: is_open(cell).then_some(Target::Cell(cell)),
            glyph: match cell {
                _ if cell.is_star() => Glyph::Star(cell.row.is_multiple_of(2)),
                _ if cell.in_block() => Glyph::Dot,
                _ if matrix.index_of(cell).is_some() => Glyph::One,
                _ => Glyph::Zero,
            },
            ink: board.ink(cell),
            is_chosen: is_chosen(cell),
            is_struck: [cell.row, cell.column]
                .map(|line| is_chosen(Cell::star(line)) && !is_chosen(cell)),
            band: band(cell),
            note: String::new(),
        };
        let labels = |lines: &Range<u32>| {
            lines.clone().step_by(2).map(|first| label(board, first)).collect()
        };
        let row = |row| window.columns.clone().map(|column| tile(Cell { row, column })).collect();
        Self {
            title: String::new(),
            row_labels: labels(&window.rows),
            column_labels: labels(&window.columns),
            rows: window.rows.clone().map(row).collect(),
        }
    }

    pub fn titled(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    /// For a corner that has no stars: calls each line by the value that leaves it spare.
    pub fn by_spare_lines(mut self) -> Self {
        for label in self.row_labels.iter_mut().chain(&mut self.column_labels) {
            label.lines = [false, true].map(|value| format!("if {}", truth_letter(value)));
        }
        self
    }

    /// The same for one clause's corner, whose cells count from 1.
    pub fn as_gadget(mut self) -> Self {
        for label in self.row_labels.iter_mut().chain(&mut self.column_labels) {
            label.note.clear();
        }
        for (row, tiles) in (0..).zip(&mut self.rows) {
            for (column, tile) in (0..).zip(tiles) {
                tile.place = Cell { row, column };
            }
        }
        self.by_spare_lines()
    }

    pub fn tiles_mut(&mut self) -> impl Iterator<Item = &mut Tile> {
        self.rows.iter_mut().flatten()
    }

    /// The same board as a drawing, for paper.
    pub fn grid(&self) -> Grid {
        let mut grid = Grid::new(self.rows.len() as u32, |cell| {
            let tile = &self.rows[cell.row as usize][cell.column as usize];
            let text = match tile.glyph {
                Glyph::Star(_) => "*",
                Glyph::Dot => "·",
                Glyph::One => "1",
                Glyph::Zero => "",
            };
            Entry::new(text, tile.ink, if tile.is_chosen { Mark::Chosen } else { Mark::Plain })
        });
        let spelt =
            |label: &PairLabel| label.lines.clone().map(|line| format!("{} {line}", label.name));
        grid.labels = [&self.row_labels, &self.column_labels]
            .map(|labels| labels.iter().flat_map(spelt).collect());
        let corners = (0..).zip(&self.rows).flat_map(|(row, tiles)| {
            (0..).zip(tiles).map(move |(column, tile)| (row, column, tile))
        });
        for (row, column, _) in corners.filter(|(.., tile)| tile.glyph == Glyph::Star(true)) {
            grid.box_block(row / 2, column / 2, Ink::Text.line(1.0));
        }
        grid
    }

    /// For those who cannot see it.
    pub fn summary(&self) -> String {
        let count = |holds: fn(&&Tile) -> bool| self.rows.iter().flatten().filter(holds).count();
        format!(
            "A {} by {} matrix with {}: {} chosen.",
            self.rows.len(),
            2 * self.column_labels.len(),
            counted(count(|tile| tile.glyph == Glyph::One), "one"),
            count(|tile| tile.is_chosen)
        )
    }
}

impl Tile {
    /// "Row 1, column 3: 1, chosen".
    pub fn name(&self) -> String {
        let content = match self.glyph {
            Glyph::Star(value) => format!("{} star", truth_letter(value)),
            Glyph::Dot => "dot".into(),
            Glyph::One => "1".into(),
            Glyph::Zero => "0".into(),
        };
        let mut name =
            format!("Row {}, column {}: {content}", self.place.row + 1, self.place.column + 1);
        let states = [
            (!self.note.is_empty(), self.note.as_str()),
            (self.is_chosen, "chosen"),
            (self.is_struck.contains(&true), "struck out"),
            (self.band == Some(Ink::Conflict), "at fault"),
            (self.band == Some(Ink::Muted), "starves"),
        ];
        for (_, state) in states.iter().filter(|(holds, _)| *holds) {
            name += &format!(", {state}");
        }
        name
    }
}

/// "a", "b" and so on, for the blocks of a small matrix that came from no formula.
pub fn block_letter(block: u32) -> String {
    ('a'..='z').nth(block as usize).unwrap_or('?').into()
}

fn label(board: &Board, first: u32) -> PairLabel {
    let lines = [first + 1, first + 2].map(|number| number.to_string());
    let Some(reduction) = board.reduction() else {
        return PairLabel { name: block_letter(first / 2), note: String::new(), lines };
    };
    let edge = reduction.edge_at(first);
    let note = match reduction.count_clauses() {
        1 if first / 2 == edge => "upper".into(),
        1 => "lower".into(),
        _ => oit_narration::names::clause_name(reduction.edge(edge).clause),
    };
    PairLabel { name: oit_narration::names::var_name(reduction, edge).into(), note, lines }
}
