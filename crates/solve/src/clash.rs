//! Narrows a refutation down to a few parts of the matrix that cannot all be matched: an
//! unsatisfiable core.
//!
//! A part is a component of 1s in which a block's two rows, and its two columns, stay together.
//! In a formula's matrix the parts are the gadgets and the rings. Each part's clauses are switched
//! on by a selector, which the engine is asked to assume.

use std::collections::{BTreeMap, BTreeSet};

use oit_core::Matrix;
use oit_core::refutation::{Fact, Refutation, Side, Step};
use serde::{Deserialize, Serialize};

use crate::classes::Classes;
use crate::compile::visit_obstacles;
use crate::components::{BySide, Ones, SIDES};
use crate::engine::Engine;
use crate::watch::{Stopped, Watch};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Clash {
    /// The lines whose needs cannot all be met, in rising order.
    pub rows: Vec<u32>,
    pub columns: Vec<u32>,
    /// If counting alone refutes the matrix: one need more than there are groups.
    pub count: Option<Shortfall>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shortfall {
    /// A line from the part that states each need. The last need is the one that is left over.
    pub needs: Vec<(Side, u32)>,
    /// Facts about blocks, of which at most one in each group holds.
    pub groups: Vec<Vec<Fact>>,
}

/// Drops parts for as long as the rest still clash and `watch` allows.
pub fn clash(matrix: &Matrix, refutation: &Refutation, watch: Watch) -> Option<Clash> {
    if let Some(count) = shortfall(refutation) {
        let [rows, columns] = SIDES.map(|wanted| {
            let lines: BTreeSet<u32> = count
                .needs
                .iter()
                .filter(|(side, _)| *side == wanted)
                .map(|&(_, line)| line)
                .collect();
            lines.into_iter().collect()
        });
        return Some(Clash { rows, columns, count: Some(count) });
    }
    let ones = Ones::new(matrix);
    let part_of = label_parts(&ones);
    // One part that is the whole matrix says nothing, so then each step stands alone.
    let is_connected =
        2 * part_of.iter().filter(|&&part| part == part_of[0]).count() > part_of.len();
    let mut engine = Engine::with_rare_restarts(matrix.blocks(), watch);
    let mut parts: BTreeMap<u32, Part> = BTreeMap::new();
    // The refutation has only the merges it needed, and those may belong to gadgets it did not.
    let merges: Vec<Step> = (0..matrix.dimension())
        .filter(|&row| ones.lone(row).is_some())
        .map(|row| Step::Merge { row })
        .collect();
    // A set of gadgets is minimal only if each is known whole, and the refutation is trimmed.
    let mut obstacles = Vec::new();
    let is_complete = visit_obstacles(&ones, &Classes::new(&ones), |side, lines, clause| {
        obstacles.push(Step::Hall { side, lines: lines.to_vec(), clause: clause.to_vec() });
    });
    let found = refutation.steps.iter().filter(|step| matches!(step, Step::Hall { .. }));
    if is_connected {
        obstacles.clear();
    }
    let obstacles = obstacles.iter().chain(found.filter(|_| is_connected || !is_complete));
    for (number, step) in (0..).zip(merges.iter().chain(obstacles)) {
        let (side, lines) = match step {
            Step::Merge { row } => (Side::Rows, std::slice::from_ref(row)),
            Step::Hall { side, lines, .. } => (*side, &lines[..]),
            _ => continue,
        };
        let label = if is_connected { number } else { part_of[node(side, lines[0])] };
        let part = parts.entry(label).or_insert_with(|| Part::new(engine.fresh()));
        part.lines[side].extend(lines);
        if let Step::Hall { clause, .. } = step {
            part.has_obstacle = true;
            engine.add(clause.iter().copied().chain([!part.selector]));
        } else {
            let (row, column) = (Fact(lines[0]), Fact(matrix.row(lines[0])[0]));
            engine.add([!row, column, !part.selector]);
            engine.add([row, !column, !part.selector]);
        }
    }

    let selectors = |has_obstacle| -> Vec<Fact> {
        let parts = parts.values().filter(|part| part.has_obstacle == has_obstacle);
        parts.map(|part| part.selector).collect()
    };
    // Rings go last: dropping one early would make more gadgets necessary.
    let (gadgets, rings) = (selectors(true), selectors(false));
    let gadgets = shrink(&mut engine, &rings, gadgets).ok()?;
    let rings = shrink(&mut engine, &gadgets, rings.clone()).unwrap_or(rings);
    let needed: BTreeSet<Fact> = gadgets.into_iter().chain(rings).collect();
    let [rows, columns] = SIDES.map(|side| {
        let parts = parts.values().filter(|part| needed.contains(&part.selector));
        let lines: BTreeSet<u32> = parts.flat_map(|part| &part.lines[side]).copied().collect();
        lines.into_iter().collect()
    });
    Some(Clash { rows, columns, count: None })
}

fn shortfall(Refutation { steps }: &Refutation) -> Option<Shortfall> {
    let (needs, groups) = steps.iter().rev().find_map(|step| match step {
        Step::Count { needs, groups, clause } if clause.is_empty() => Some((needs, groups)),
        _ => None,
    })?;
    let need = |&step: &u32| match &steps[step as usize] {
        Step::Hall { side, lines, .. } => Some((*side, lines[0])),
        _ => None,
    };
    let group = |&step: &u32| {
        if let Step::Group(facts) = &steps[step as usize] { Some(facts.clone()) } else { None }
    };
    Some(Shortfall {
        needs: needs.iter().map(need).collect::<Option<_>>()?,
        groups: groups.iter().map(group).collect::<Option<_>>()?,
    })
}

struct Part {
    selector: Fact,
    lines: BySide<Vec<u32>>,
    /// If not, it only ties blocks together.
    has_obstacle: bool,
}

impl Part {
    fn new(selector: Fact) -> Self {
        Self { selector, lines: BySide::default(), has_obstacle: false }
    }
}

/// A subset of `untried` that still clashes with `fixed`.
fn shrink(
    engine: &mut Engine,
    fixed: &[Fact],
    mut untried: Vec<Fact>,
) -> Result<Vec<Fact>, Stopped> {
    let keep_core = |engine: &Engine, untried: &mut Vec<Fact>| {
        let core: BTreeSet<Fact> = engine.core().collect();
        untried.retain(|selector| core.contains(selector));
    };
    engine.solve(&[fixed, &untried].concat())?;
    keep_core(engine, &mut untried);
    let mut needed = Vec::new();
    while let Some(suspect) = untried.pop() {
        match engine.solve(&[fixed, &needed, &untried].concat()) {
            Ok(false) => keep_core(engine, &mut untried),
            Ok(true) => needed.push(suspect),
            Err(Stopped) => needed.extend(untried.drain(..).chain([suspect])),
        }
    }
    Ok(needed)
}

/// A block's rows are one node, and its columns the next.
fn node(side: Side, line: u32) -> usize {
    (line & !1) as usize + side as usize
}

/// Labels each node with the first node of its part.
fn label_parts(ones: &Ones) -> Vec<u32> {
    const UNSEEN: u32 = u32::MAX;
    let mut labels = vec![UNSEEN; ones.dimension() as usize];
    for start in 0..ones.dimension() {
        let mut stack = vec![start as usize];
        while let Some(current) = stack.pop() {
            if labels[current] == UNSEEN {
                labels[current] = start;
                let (side, first) = (SIDES[current % 2], current as u32 & !1);
                let partners = (first..first + 2).flat_map(|line| ones.partners(side, line));
                stack.extend(partners.map(|&partner| node(side.other(), partner)));
            }
        }
    }
    labels
}
