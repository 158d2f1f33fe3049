//! A matrix with whatever is known of where it came from, and which things belong together.

use oit_core::{Cell, FormulaToMatrix, Matrix, Origin, Var};

use crate::ink::Ink;

#[derive(Debug, PartialEq, Eq)]
pub enum Board {
    Reduced(FormulaToMatrix),
    Bare(Matrix),
}

/// Something that the reader can point at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Var(Var),
    Clause(u32),
    Edge(u32),
    /// A cell of a matrix, and so its triple too.
    Cell(Cell),
    /// A triple that came from no cell.
    Triple(u32),
    Vertex(u32),
    /// An edge of a graph that is being coloured.
    Link(u32),
    /// A cell of a small table that is not the matrix.
    Entry(Cell),
    /// Whatever the drawing's owner has numbered.
    Item(u32),
}

impl Board {
    pub fn matrix(&self) -> &Matrix {
        match self {
            Self::Reduced(reduction) => &reduction.matrix,
            Self::Bare(matrix) => matrix,
        }
    }

    pub fn reduction(&self) -> Option<&FormulaToMatrix> {
        if let Self::Reduced(reduction) = self { Some(reduction) } else { None }
    }

    /// The colour of the part of the reduction that put a cell there.
    #[inline]
    pub fn ink(&self, cell: Cell) -> Ink {
        match self {
            Self::Reduced(_) if cell.is_star() => Ink::Text,
            Self::Reduced(reduction) if cell.row < reduction.matrix.blocks() => Ink::Clause,
            Self::Reduced(_) => Ink::Truth,
            Self::Bare(_) => Ink::Text,
        }
    }

    /// Whether the target still exists.
    pub fn has(&self, target: Target) -> bool {
        match (target, self.reduction()) {
            (Target::Cell(cell), _) => cell.row.max(cell.column) < self.matrix().dimension(),
            (Target::Var(var), Some(reduction)) => var.index() < reduction.formula.names.len(),
            (Target::Clause(clause), Some(reduction)) => clause < reduction.count_clauses(),
            (Target::Edge(edge), Some(reduction)) => edge < reduction.count_edges(),
            (Target::Var(_) | Target::Clause(_) | Target::Edge(_), None) => false,
            _ => true,
        }
    }

    /// Whether `item` lights up while the reader points at `focus`.
    pub fn lights(&self, focus: Target, item: Target) -> bool {
        let Some(reduction) = self.reduction().filter(|_| focus != item && self.has(focus)) else {
            return focus == item;
        };
        let origin = |cell| reduction.matrix.index_of(cell).map(|_| reduction.origin(cell));
        let owns = |node: Target, edge: u32| match node {
            Target::Var(var) => reduction.var_of(edge) == Some(var),
            Target::Clause(clause) => reduction.edge(edge).clause == clause,
            _ => node == Target::Edge(edge),
        };
        match (focus, item) {
            (Target::Cell(cell), other) | (other, Target::Cell(cell)) => {
                match (origin(cell), other) {
                    (None, _) | (Some(Origin::Gadget { .. }), Target::Var(_)) => false,
                    (Some(Origin::Star { .. } | Origin::Ring { .. }), Target::Clause(_)) => false,
                    _ => {
                        owns(other, reduction.edge_at(cell.row))
                            || owns(other, reduction.edge_at(cell.column))
                    }
                }
            }
            (Target::Edge(edge), node) | (node, Target::Edge(edge)) => owns(node, edge),
            _ => false,
        }
    }

    /// Where the target's cells are, for bringing them into view.
    pub fn home(&self, target: Target) -> Option<Cell> {
        if !self.has(target) {
            return None;
        }
        match (target, self.reduction()) {
            (Target::Cell(cell), _) => Some(cell),
            (Target::Edge(edge), _) => Some(Cell::star(2 * edge)),
            (Target::Var(var), Some(reduction)) => {
                Some(Cell::star(2 * reduction.ring(var).first()?))
            }
            (Target::Clause(clause), Some(reduction)) => {
                let first = 2 * reduction.edges_of(clause).start;
                Some(Cell::new(first, reduction.matrix.blocks() + first))
            }
            _ => None,
        }
    }
}
