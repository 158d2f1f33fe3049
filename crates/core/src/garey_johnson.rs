//! The classic reduction from SAT to 3DM (Garey and Johnson, *Computers and Intractability*,
//! §3.1.2), slimmed to one pair of ring tips per occurrence.
//!
//! Rows are the tips. Columns and layers pair up: first the rings' inner elements, then one pair
//! per clause, then the pairs that collect the leftover tips.

use crate::{ClauseKind, FormulaToMatrix, Triple, Triples};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    TruthSetting,
    ClauseTesting,
    Garbage,
}

/// The triples with the part that each belongs to, if every clause is a plain non-empty one.
pub fn reduce(source: &FormulaToMatrix) -> Option<(Triples, Vec<Part>)> {
    let mut clauses = source.formula.clauses.iter();
    if !clauses.all(|clause| clause.kind == ClauseKind::SAT && !clause.literals.is_empty()) {
        return None;
    }
    let (edges, clauses) = (source.count_edges(), source.count_clauses());
    // The tip that a ring leaves free for its clause when the variable has this value.
    let tip = |edge: u32, value: bool| 2 * edge + u32::from(value);
    let mut made = Vec::new();
    let mut add = |part, row, column, layer| made.push((Triple { row, column, layer }, part));
    for edge in 0..edges {
        add(Part::TruthSetting, tip(edge, false), edge, edge);
        add(Part::TruthSetting, tip(edge, true), source.edge(edge).previous, edge);
    }
    for edge in 0..edges {
        let pair = edges + source.edge(edge).clause;
        add(Part::ClauseTesting, tip(edge, !source.is_negated(edge)), pair, pair);
    }
    for pair in edges + clauses..2 * edges {
        for tip in 0..2 * edges {
            add(Part::Garbage, tip, pair, pair);
        }
    }
    let (triples, parts) = made.into_iter().unzip();
    Some((Triples { size: 2 * edges, triples }, parts))
}
