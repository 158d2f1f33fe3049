//! Which parts of a formula are the same parts after an edit, so that pictures can follow them.

use std::collections::BTreeMap;

use oit_core::{Clause, FormulaToMatrix, Var};

/// How far along its old clause an edge's forerunner is looked for.
const LOOKAHEAD: usize = 8;

/// For each part of a formula, the part of an earlier version that it carries on from.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Correspondence {
    pub vars: Vec<Option<u32>>,
    pub clauses: Vec<Option<u32>>,
    pub edges: Vec<Option<u32>>,
}

impl Correspondence {
    pub fn between(old: &FormulaToMatrix, new: &FormulaToMatrix) -> Self {
        let vars = pair_up(&old.formula.names, &new.formula.names);
        let old_number = |var: Var| vars[var.index()];
        let clauses = pair_up(&clause_keys(old, |var| Some(var.0)), &clause_keys(new, old_number));
        let mut edges = Vec::new();
        for (clause, old_clause) in (0..).zip(&clauses) {
            let mut spare = old_clause.map_or(0..0, |old_clause| old.edges_of(old_clause));
            for edge in new.edges_of(clause) {
                let var = new.var_of(edge).and_then(old_number).map(Var);
                let found =
                    spare.clone().take(LOOKAHEAD).find(|&old_edge| old.var_of(old_edge) == var);
                if let Some(found) = found {
                    spare.start = found + 1;
                }
                edges.push(found);
            }
        }
        Self { vars, clauses, edges }
    }
}

/// What each clause is recognised by: its literals, with the variables numbered as they were.
fn clause_keys(
    reduction: &FormulaToMatrix,
    old_number: impl Fn(Var) -> Option<u32>,
) -> Vec<Vec<(Option<u32>, bool)>> {
    let key = |clause: &Clause| {
        clause.literals.iter().map(|literal| (old_number(literal.var), literal.negated)).collect()
    };
    reduction.formula.clauses.iter().map(key).collect()
}

/// Pairs equal items, and then as many of the rest as there are, in order: those were rewritten.
fn pair_up<T: Ord>(old: &[T], new: &[T]) -> Vec<Option<u32>> {
    let is_unmoved = |place: usize| old.len() == new.len() && old[place] == new[place];
    let mut unclaimed: BTreeMap<&T, Vec<u32>> = BTreeMap::new();
    for place in (0..old.len()).rev().filter(|&place| !is_unmoved(place)) {
        unclaimed.entry(&old[place]).or_default().push(place as u32);
    }
    let claim = |place: usize| {
        if is_unmoved(place) { Some(place as u32) } else { unclaimed.get_mut(&new[place])?.pop() }
    };
    let mut pairs: Vec<Option<u32>> = (0..new.len()).map(claim).collect();
    let mut rest: Vec<u32> = unclaimed.into_values().flatten().collect();
    rest.sort_unstable();
    for (pair, old_place) in pairs.iter_mut().filter(|pair| pair.is_none()).zip(rest) {
        *pair = Some(old_place);
    }
    pairs
}
