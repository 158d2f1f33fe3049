//! Formula to matrix (paper, §2), with a record of where each cell came from.
//!
//! With E edges, edge e owns block e (its upper block, the paper's 1-block) and block E + e
//! (its lower block, the paper's 2-block).

use std::collections::BTreeMap;
use std::ops::Range;

use crate::matrix::{kept_index, starred_index};
use crate::problem::{Reduction, TooLarge};
use crate::words::grouped;
use crate::{
    Cell, Clause, ClauseKind, Formula, Gadget, Lists, Literal, Matching, Matrix, Var, limits,
};

#[derive(Debug, PartialEq, Eq)]
pub struct FormulaToMatrix {
    pub formula: Formula,
    pub matrix: Matrix,
    /// The literal occurrences, clause by clause and left to right.
    pub edges: Vec<Edge>,
    /// Each clause's first edge, and then the number of edges.
    clause_starts: Vec<u32>,
    /// Each variable's edges, in rising order.
    rings: Lists,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub clause: u32,
    /// An empty clause has one dummy edge, which has no literal.
    pub literal: Option<Literal>,
    /// The edge before this one in its variable's ring.
    pub previous: u32,
}

/// Why a star or a 1 is in the matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The star that gives a block of `edge` this value.
    Star { edge: u32, is_lower: bool, value: bool },
    /// Truth setting: ties the lower block of `edge` to the upper block of `from`.
    Ring { edge: u32, from: u32 },
    /// Clause testing: lies in a row of one edge and a column of another.
    Gadget { clause: u32, row_edge: u32, column_edge: u32 },
}

impl Reduction for FormulaToMatrix {
    type From = Formula;
    type To = Matrix;

    fn new(formula: &Formula) -> Result<Self, TooLarge> {
        let (gadgets, total) = gadgets_of(formula)?;
        let (mut edges, clause_starts) = number_edges(formula);
        let by_var = (0..).zip(&edges).filter_map(|(id, edge)| Some((edge.literal?.var.0, id)));
        let rings = Lists::grouping(formula.names.len(), by_var);
        for ring in formula.vars().map(|var| rings.get(var.0)) {
            for (place, &edge) in ring.iter().enumerate() {
                edges[edge as usize].previous = ring[(place + ring.len() - 1) % ring.len()];
            }
        }

        let half = 2 * edges.len() as u32;
        let mut ones = Vec::with_capacity(total);
        for (clause, &first) in formula.clauses.iter().zip(&clause_starts) {
            let gadget = &gadgets[&(&clause.kind, clause.literals.len() as u32)];
            ones.extend(clause_cells(gadget, clause, first, half));
        }
        ones.extend((0..).zip(&edges).flat_map(|(id, edge)| ring_link(half, edge.previous, id)));
        let matrix = Matrix::new(2 * half, ones);
        Ok(Self { formula: formula.clone(), matrix, edges, clause_starts, rings })
    }

    fn target(&self) -> &Matrix {
        &self.matrix
    }

    fn forward(&self, model: &Vec<bool>) -> Matching {
        self.try_forward(model).expect("a model breaks no clause")
    }

    /// A variable in no clause is free, and gets false.
    fn back(&self, matching: &Matching) -> Vec<bool> {
        let value = |var| self.ring(var).first().is_some_and(|&edge| matching.block_value(edge));
        self.formula.vars().map(value).collect()
    }
}

impl FormulaToMatrix {
    pub fn count_edges(&self) -> u32 {
        self.edges.len() as u32
    }

    pub fn count_clauses(&self) -> u32 {
        self.formula.clauses.len() as u32
    }

    pub fn edge(&self, edge: u32) -> Edge {
        self.edges[edge as usize]
    }

    pub fn clause(&self, clause: u32) -> &Clause {
        &self.formula.clauses[clause as usize]
    }

    /// `None` for an empty clause's dummy edge.
    pub fn var_of(&self, edge: u32) -> Option<Var> {
        Some(self.edge(edge).literal?.var)
    }

    pub fn is_negated(&self, edge: u32) -> bool {
        self.edge(edge).literal.is_some_and(|literal| literal.negated)
    }

    pub fn edges_of(&self, clause: u32) -> Range<u32> {
        self.clause_starts[clause as usize]..self.clause_starts[clause as usize + 1]
    }

    /// The variable's edges, in rising order.
    pub fn ring(&self, var: Var) -> &[u32] {
        self.rings.get(var.0)
    }

    /// The edge whose upper or lower block holds this row or column.
    pub fn edge_at(&self, index: u32) -> u32 {
        index / 2 % self.count_edges()
    }

    /// The clauses whose gadgets lie on any of these rows or columns, in rising order.
    pub fn clauses_on(&self, rows: &[u32], columns: &[u32]) -> Vec<u32> {
        let half = self.matrix.blocks();
        let upper_rows = rows.iter().filter(|&&row| row < half);
        let lines = upper_rows.chain(columns.iter().filter(|&&column| column >= half));
        let mut clauses: Vec<u32> =
            lines.map(|&line| self.edge(self.edge_at(line)).clause).collect();
        clauses.sort_unstable();
        clauses.dedup();
        clauses
    }

    /// The two cells that tie `edge` to the edge before it.
    pub fn ring_cells(&self, edge: u32) -> [Cell; 2] {
        ring_link(2 * self.count_edges(), self.edge(edge).previous, edge)
    }

    /// The origin of a cell that holds a star or a 1.
    pub fn origin(&self, cell: Cell) -> Origin {
        let (edge, column_edge) = (self.edge_at(cell.row), self.edge_at(cell.column));
        let lower_half = cell.row >= self.matrix.blocks();
        if cell.is_star() {
            Origin::Star { edge, is_lower: lower_half, value: cell.row.is_multiple_of(2) }
        } else if lower_half {
            Origin::Ring { edge, from: column_edge }
        } else {
            Origin::Gadget { clause: self.edge(edge).clause, row_edge: edge, column_edge }
        }
    }

    /// The gadget of `clause` as it stands in the matrix, with its negations applied.
    pub fn placed_gadget(&self, clause: u32) -> Gadget {
        let edges = self.edges_of(clause);
        let (top, left) = (2 * edges.start, self.matrix.blocks() + 2 * edges.start);
        let ones = (top..2 * edges.end).flat_map(|row| {
            self.matrix.row(row).iter().map(move |column| Cell::new(row - top, column - left))
        });
        Gadget::new(edges.len() as u32, ones.collect())
    }

    /// The cell of the matrix at `(row, column)` of the minor that `values` leave of a gadget.
    pub fn minor_cell(&self, clause: u32, values: &[bool], row: u32, column: u32) -> Cell {
        let first = self.edges_of(clause).start;
        let kept = |literal: u32| kept_index(first + literal, values[literal as usize]);
        Cell::new(kept(row), self.matrix.blocks() + kept(column))
    }

    /// The value of each edge's copy of its variable. A dummy edge is false.
    pub fn edge_values(&self, assignment: &[bool]) -> Vec<bool> {
        let value =
            |edge: &Edge| edge.literal.is_some_and(|literal| assignment[literal.var.index()]);
        self.edges.iter().map(value).collect()
    }

    /// The three cells that `edge` picks outside its gadget: two stars, and a 1 of the ring.
    pub fn truth_cells(&self, edge: u32, value: bool) -> [Cell; 3] {
        let star = |block| Cell::star(starred_index(block, value));
        [star(edge), star(self.count_edges() + edge), self.ring_cells(edge)[usize::from(value)]]
    }

    /// Carries any assignment forward, or names the first clause that it breaks.
    pub fn try_forward(&self, assignment: &[bool]) -> Result<Matching, u32> {
        let values = self.edge_values(assignment);
        let mut columns = vec![0; self.matrix.dimension() as usize];
        let mut pick = |cell: Cell| columns[cell.row as usize] = cell.column;
        for (edge, &value) in (0..).zip(&values) {
            for cell in self.truth_cells(edge, value) {
                pick(cell);
            }
        }
        for clause in 0..self.count_clauses() {
            let edges = self.edges_of(clause);
            let values = &values[edges.start as usize..edges.end as usize];
            let minor = self.placed_gadget(clause).test(values).map_err(|_| clause)?;
            for (row, column) in (0..).zip(minor) {
                pick(self.minor_cell(clause, values, row, column));
            }
        }
        Ok(Matching(columns))
    }
}

/// By kind and length.
type Gadgets<'a> = BTreeMap<(&'a ClauseKind, u32), Gadget>;

/// Each gadget once, and the matrix's count of 1s. A gadget past the limit is never built.
fn gadgets_of(formula: &Formula) -> Result<(Gadgets<'_>, usize), TooLarge> {
    let (mut gadgets, mut ones) = (Gadgets::new(), 0);
    for (clause, Clause { kind, literals }) in formula.clauses.iter().enumerate() {
        let arity = literals.len() as u32;
        let known = gadgets.get(&(kind, arity)).map(|gadget| gadget.ones().len() as u64);
        ones += 2 * u64::from(arity.max(1)) + known.unwrap_or_else(|| kind.count_ones(arity));
        if ones > limits::ONES {
            let reason = format!(
                "With clause {} the matrix would have {} ones, and the limit is {}.",
                clause + 1,
                grouped(ones),
                grouped(limits::ONES)
            );
            return Err(TooLarge { reason, clause: Some(clause) });
        } else if known.is_none() {
            gadgets.insert((kind, arity), kind.gadget(arity));
        }
    }
    Ok((gadgets, ones as usize))
}

/// Numbers the edges, each as yet in a ring of its own.
fn number_edges(formula: &Formula) -> (Vec<Edge>, Vec<u32>) {
    let mut edges = Vec::new();
    let mut starts = vec![0];
    for (clause, Clause { literals, .. }) in (0..).zip(&formula.clauses) {
        for place in 0..literals.len().max(1) {
            let literal = literals.get(place).copied();
            edges.push(Edge { clause, literal, previous: edges.len() as u32 });
        }
        starts.push(edges.len() as u32);
    }
    (edges, starts)
}

/// The 1 that is picked when the variable is false, and the one picked when it is true.
fn ring_link(half: u32, previous: u32, edge: u32) -> [Cell; 2] {
    [Cell::new(half + 2 * edge, 2 * previous), Cell::new(half + 2 * edge + 1, 2 * edge + 1)]
}

/// Puts a gadget on the rows of its upper blocks and the columns of its lower blocks.
fn clause_cells(
    gadget: &Gadget,
    clause: &Clause,
    first_edge: u32,
    half: u32,
) -> impl Iterator<Item = Cell> {
    let place = move |index: u32| {
        let negated =
            clause.literals.get(index as usize / 2).is_some_and(|literal| literal.negated);
        2 * first_edge + (index ^ u32::from(negated))
    };
    gadget.ones().iter().map(move |one| Cell::new(place(one.row), half + place(one.column)))
}
