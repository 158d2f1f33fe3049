//! A matrix with whatever is known of where it came from, and which things belong together.

use std::collections::BTreeMap;

use oit_core::{Cell, Clause, FormulaToMatrix, Matrix, Origin, Var};

use crate::Ink;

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

    #[inline]
    pub fn ink(&self, cell: Cell) -> Ink {
        match self {
            Self::Reduced(_) if cell.is_star() => Ink::Text,
            Self::Reduced(it) if cell.row < it.matrix.blocks() => Ink::Clause,
            Self::Reduced(_) => Ink::Truth,
            Self::Bare(_) => Ink::Text,
        }
    }

    /// Whether the target still exists.
    pub fn has(&self, target: Target) -> bool {
        match (target, self.reduction()) {
            (Target::Cell(cell), _) => cell.row.max(cell.column) < self.matrix().dimension(),
            (Target::Var(var), Some(it)) => var.index() < it.formula.names.len(),
            (Target::Clause(clause), Some(it)) => clause < it.count_clauses(),
            (Target::Edge(edge), Some(it)) => edge < it.count_edges(),
            (Target::Var(_) | Target::Clause(_) | Target::Edge(_), None) => false,
            _ => true,
        }
    }

    /// Whether `item` lights up while the reader points at `focus`.
    pub fn lights(&self, focus: Target, item: Target) -> bool {
        let Some(it) = self.reduction().filter(|_| focus != item && self.has(focus)) else {
            return focus == item;
        };
        let origin = |cell| it.matrix.index_of(cell).map(|_| it.origin(cell));
        let owns = |node: Target, edge: u32| match node {
            Target::Var(var) => it.var_of(edge) == Some(var),
            Target::Clause(clause) => it.edge(edge).clause == clause,
            _ => node == Target::Edge(edge),
        };
        match (focus, item) {
            (Target::Cell(cell), other) | (other, Target::Cell(cell)) => {
                match (origin(cell), other) {
                    (None, _) | (Some(Origin::Gadget { .. }), Target::Var(_)) => false,
                    (Some(Origin::Star { .. } | Origin::Ring { .. }), Target::Clause(_)) => false,
                    _ => owns(other, it.edge_at(cell.row)) || owns(other, it.edge_at(cell.column)),
                }
            }
            (Target::Edge(edge), node) | (node, Target::Edge(edge)) => owns(node, edge),
            _ => false,
        }
    }

    /// Where the target's cells are, for bringing them into view.
    pub fn home(&self, target: Target) -> Option<Cell> {
        match (Some(target).filter(|&it| self.has(it))?, self.reduction()) {
            (Target::Cell(cell), _) => Some(cell),
            (Target::Edge(edge), _) => Some(Cell::star(2 * edge)),
            (Target::Var(var), Some(it)) => Some(Cell::star(2 * it.ring(var).first()?)),
            (Target::Clause(clause), Some(it)) => {
                let first = 2 * it.edges_of(clause).start;
                Some(Cell::new(first, it.matrix.blocks() + first))
            }
            _ => None,
        }
    }
}

/// For each part of a formula, the part of an earlier version that it carries on from.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Kinship {
    pub vars: Vec<Option<u32>>,
    pub clauses: Vec<Option<u32>>,
    pub edges: Vec<Option<u32>>,
}

impl Kinship {
    pub fn between(old: &FormulaToMatrix, new: &FormulaToMatrix) -> Self {
        let names = |it: &FormulaToMatrix| -> Vec<Key> {
            it.formula.names.iter().map(|name| name.chars().map(u32::from).collect()).collect()
        };
        let vars = pair_up(&names(old), &names(new));
        let clauses = |it: &FormulaToMatrix, number: &dyn Fn(Var) -> u32| -> Vec<Key> {
            let key = |clause: &Clause| {
                clause.literals.iter().flat_map(|it| [number(it.var), it.negated.into()]).collect()
            };
            it.formula.clauses.iter().map(key).collect()
        };
        let clauses = pair_up(
            &clauses(old, &|var| var.0),
            &clauses(new, &|var| vars[var.index()].unwrap_or(u32::MAX)),
        );
        let mut edges = Vec::new();
        for (clause, kin) in (0..).zip(&clauses) {
            let mut spare = kin.map_or(0..0, |kin| old.edges_of(kin));
            for edge in new.edges_of(clause) {
                let var = new.var_of(edge).and_then(|var| vars[var.index()]);
                let found = spare.clone().take(8).find(|&it| old.var_of(it).map(|it| it.0) == var);
                spare.start = found.map_or(spare.start, |found| found + 1);
                edges.push(found);
            }
        }
        Self { vars, clauses, edges }
    }
}

/// What a name or a clause is recognised by.
type Key = Vec<u32>;

/// Pairs equal items, and then as many of the rest as there are, in order: those were rewritten.
fn pair_up(old: &[Key], new: &[Key]) -> Vec<Option<u32>> {
    let mut unclaimed: BTreeMap<&Key, Vec<u32>> = BTreeMap::new();
    let mut pairs: Vec<Option<u32>> = (0..new.len())
        .map(|at| (old.len() == new.len() && old[at] == new[at]).then_some(at as u32))
        .collect();
    for (place, item) in
        old.iter().enumerate().rev().filter(|it| pairs.get(it.0).is_none_or(Option::is_none))
    {
        unclaimed.entry(item).or_default().push(place as u32);
    }
    for (pair, item) in pairs.iter_mut().zip(new).filter(|it| it.0.is_none()) {
        *pair = unclaimed.get_mut(item).and_then(Vec::pop);
    }
    let mut rest: Vec<u32> = unclaimed.into_values().flatten().collect();
    rest.sort_unstable();
    pairs
        .iter_mut()
        .filter(|pair| pair.is_none())
        .zip(rest)
        .for_each(|(pair, old)| *pair = Some(old));
    pairs
}
