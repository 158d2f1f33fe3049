//! A perfect matching in a graph that is not bipartite, where Hall's argument says nothing: an odd
//! number of vertices cannot pair off.
//!
//! A *vertex* is a clause of which exactly one fact holds, and an *edge* is a fact of two vertices.

use oit_core::Lists;
use oit_core::refutation::Fact;
use rustc_hash::FxHashSet;

use crate::log::{Id, Log, Proved};

/// The step that states the empty clause, if some component of the graph has an odd number of vertices.
pub fn odd_component(clauses: &[Proved], subjects: u32, log: &mut Log) -> Option<Id> {
    let vertices = exactly_ones(clauses);
    let listings = (0..)
        .zip(&vertices)
        .flat_map(|(index, facts)| facts.iter().map(move |fact| (fact.0, index)));
    let ends = Lists::grouping(2 * subjects as usize, listings);
    let mut is_seen = vec![false; vertices.len()];
    for start in 0..vertices.len() {
        if std::mem::replace(&mut is_seen[start], true) {
            continue;
        }
        let (mut component, mut done, mut is_graph) = (vec![start], 0, true);
        while let Some(&vertex) = component.get(done) {
            done += 1;
            for edge in &vertices[vertex] {
                is_graph &= ends.get(edge.0).len() == 2;
                for &end in ends.get(edge.0).iter().take(2) {
                    if !std::mem::replace(&mut is_seen[end as usize], true) {
                        component.push(end as usize);
                    }
                }
            }
        }
        if is_graph && component.len() % 2 == 1 {
            let odd = component.into_iter().map(|vertex| log.odd(&vertices[vertex], &[])).collect();
            return Some(log.sum(odd));
        }
    }
    None
}

/// The different clauses in which each two facts are forbidden together by a clause of two.
fn exactly_ones(clauses: &[Proved]) -> Vec<Vec<Fact>> {
    let unordered = |first: Fact, second: Fact| (first.min(second), first.max(second));
    let mut forbidden = FxHashSet::default();
    for clause in clauses {
        if let [first, second] = clause.facts[..] {
            forbidden.insert(unordered(!first, !second));
        }
    }
    let is_exclusive = |facts: &&[Fact]| {
        facts.iter().enumerate().all(|(place, &second)| {
            facts[..place].iter().all(|&first| forbidden.contains(&unordered(first, second)))
        })
    };
    // For two facts, the clause that forbids them would pass as a vertex too.
    let all = clauses.iter().map(|clause| &clause.facts[..]);
    let mut vertices: Vec<Vec<Fact>> =
        all.filter(|facts| facts.len() > 2).filter(is_exclusive).map(<[Fact]>::to_vec).collect();
    for facts in &mut vertices {
        facts.sort_unstable();
    }
    vertices.sort_unstable();
    vertices.dedup();
    vertices
}
