//! What a design is made of, and the matrix that it gives a formula.

use serde::{Deserialize, Serialize};

use crate::{Cell, ClauseKind, Formula, FormulaToMatrix, Matrix};

pub const LONGEST_CLAUSE: usize = 3;

/// Each table has a number for each row, whose highest bit is the leftmost column.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Design {
    /// From the rows of an edge's lower block to the columns of its own upper block.
    pub own: [u8; 2],
    /// From the same rows to the columns of its predecessor's upper block.
    pub previous: [u8; 2],
    /// Whether a variable's first edge has its last as predecessor, or has none.
    pub closed: bool,
    /// What a negated literal swaps in its gadget.
    pub swap_rows: bool,
    pub swap_columns: bool,
    /// For one, two and three literals, with two rows for each.
    pub gadgets: [Vec<u8>; LONGEST_CLAUSE],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Table {
    Own,
    Previous,
    /// For this many literals.
    Gadget(u32),
}

/// The least change to a design. Made twice, it is undone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Cell(Table, Cell),
    Closed,
    SwapRows,
    SwapColumns,
}

impl Table {
    pub const ALL: [Self; 5] =
        [Self::Own, Self::Previous, Self::Gadget(1), Self::Gadget(2), Self::Gadget(3)];

    pub fn size(self) -> u32 {
        if let Self::Gadget(literals) = self { 2 * literals } else { 2 }
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        let size = self.size();
        (0..size * size).map(move |place| Cell::new(place / size, place % size))
    }
}

impl Edit {
    pub const SWITCHES: [Self; 3] = [Self::Closed, Self::SwapRows, Self::SwapColumns];

    pub fn all() -> impl Iterator<Item = Self> {
        let cells = Table::ALL
            .into_iter()
            .flat_map(|table| table.cells().map(move |cell| Self::Cell(table, cell)));
        cells.chain(Self::SWITCHES)
    }
}

impl Design {
    pub fn paper() -> Self {
        let gadgets = [vec![0, 1], vec![1, 4, 2, 9], vec![5, 16, 8, 36, 2, 33]];
        Self {
            own: [0, 1],
            previous: [2, 0],
            closed: true,
            swap_rows: true,
            swap_columns: true,
            gadgets,
        }
    }

    /// No 1s, and every switch off.
    pub fn blank() -> Self {
        let gadgets = [2, 4, 6].map(|rows| vec![0; rows]);
        Self {
            own: [0; 2],
            previous: [0; 2],
            closed: false,
            swap_rows: false,
            swap_columns: false,
            gadgets,
        }
    }

    /// Whether a design says what to do with this formula: plain clauses of one to three literals.
    pub fn covers(formula: &Formula) -> bool {
        formula.clauses.iter().all(|clause| {
            clause.kind == ClauseKind::SAT && (1..=LONGEST_CLAUSE).contains(&clause.literals.len())
        })
    }

    pub fn rows(&self, table: Table) -> &[u8] {
        match table {
            Table::Own => &self.own,
            Table::Previous => &self.previous,
            Table::Gadget(literals) => &self.gadgets[literals as usize - 1],
        }
    }

    #[inline]
    pub fn has(&self, table: Table, cell: Cell) -> bool {
        self.rows(table)[cell.row as usize] >> (table.size() - 1 - cell.column) & 1 == 1
    }

    /// Whether the cell that an edit is about holds a 1, or its switch is on.
    pub fn is_set(&self, edit: Edit) -> bool {
        match edit {
            Edit::Cell(table, cell) => self.has(table, cell),
            Edit::Closed => self.closed,
            Edit::SwapRows => self.swap_rows,
            Edit::SwapColumns => self.swap_columns,
        }
    }

    pub fn edited(mut self, edit: Edit) -> Self {
        match edit {
            Edit::Cell(table, cell) => {
                let rows = match table {
                    Table::Own => &mut self.own[..],
                    Table::Previous => &mut self.previous,
                    Table::Gadget(literals) => &mut self.gadgets[literals as usize - 1],
                };
                rows[cell.row as usize] ^= 1 << (table.size() - 1 - cell.column);
            }
            Edit::Closed => self.closed ^= true,
            Edit::SwapRows => self.swap_rows ^= true,
            Edit::SwapColumns => self.swap_columns ^= true,
        }
        self
    }

    /// The edits that turn this design into `other`.
    pub fn edits_to(&self, other: &Self) -> Vec<Edit> {
        Edit::all().filter(|&edit| self.is_set(edit) != other.is_set(edit)).collect()
    }

    pub fn count_ones(&self) -> u32 {
        Table::ALL.iter().flat_map(|&table| self.rows(table)).map(|row| row.count_ones()).sum()
    }

    /// The paper's blocks for a formula that it [`covers`](Self::covers), with this design's 1s.
    pub fn matrix(&self, layout: &FormulaToMatrix) -> Matrix {
        let half = layout.matrix.blocks();
        let ones_of = |table: Table| table.cells().filter(move |&cell| self.has(table, cell));
        let mut ones = Vec::new();
        for edge in 0..layout.count_edges() {
            let previous = layout.edge(edge).previous;
            let link = |to: u32| {
                move |one: Cell| Cell::new(half + 2 * edge + one.row, 2 * to + one.column)
            };
            ones.extend(ones_of(Table::Own).map(link(edge)));
            if self.closed || previous < edge {
                ones.extend(ones_of(Table::Previous).map(link(previous)));
            }
        }
        for edges in (0..layout.count_clauses()).map(|clause| layout.edges_of(clause)) {
            let place = |line: u32, swaps: bool| {
                2 * edges.start
                    + (line ^ u32::from(swaps && layout.is_negated(edges.start + line / 2)))
            };
            let placed = |one: Cell| {
                Cell::new(
                    place(one.row, self.swap_rows),
                    half + place(one.column, self.swap_columns),
                )
            };
            ones.extend(ones_of(Table::Gadget(edges.len() as u32)).map(placed));
        }
        Matrix::new(2 * half, ones)
    }
}
