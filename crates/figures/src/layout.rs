//! Where the nodes of a graph go when the user has not said.

use oit_core::colouring::Graph;
use oit_core::{Edge, FormulaToMatrix};

use crate::stress::{self, SPACING};
use crate::{Correspondence, Point, Rect, point};

/// A node's place as documents store it, in whole units.
pub type Position = [i32; 2];

/// The room that a small graph is drawn in.
pub const FRAME: Rect =
    Rect { min: Point { x: -115.0, y: -100.0 }, max: Point { x: 115.0, y: 100.0 } };
/// After an edit that adds more nodes than this, the whole is laid out afresh.
const MOST_NEW_NODES: usize = 6;
/// Stress layout takes time in proportion to the square of the nodes.
const MOST_STRESSED: usize = 330;

pub fn place([x, y]: Position) -> Point {
    point(x, y)
}

pub fn position(at: Point) -> Position {
    [at.x, at.y].map(|coordinate| coordinate.round().clamp(-1e7, 1e7) as i32)
}

/// The variables and then the clauses.
pub fn factor_graph(reduction: &FormulaToMatrix) -> Vec<Position> {
    let (variables, clauses) = (reduction.formula.names.len(), reduction.formula.clauses.len());
    if variables.max(clauses) <= 5 {
        let column = |count: usize, x: f64| {
            let gap = (200.0 / (count as f64 - 1.0)).clamp(SPACING, 90.0);
            (0..count)
                .map(move |row| position(point(x, gap * (row as f64 - (count as f64 - 1.0) / 2.0))))
        };
        return column(variables, -95.0).chain(column(clauses, 95.0)).collect();
    }
    let ends = |edge: &Edge| Some([edge.literal?.var.0, variables as u32 + edge.clause]);
    spread(variables + clauses, || reduction.edges.iter().filter_map(ends).collect())
}

pub fn graph(graph: &Graph) -> Vec<Position> {
    spread(graph.vertices as usize, || graph.edges.clone())
}

/// Keeps the nodes that survive an edit where they were, and finds room for the new ones.
/// `None` if so little survives that the formula is better laid out afresh.
pub fn carried(
    old: &[Position],
    old_variables: usize,
    correspondence: &Correspondence,
) -> Option<Vec<Position>> {
    let variables = correspondence.vars.iter().map(|&var| Some(old[var? as usize]));
    let clauses =
        correspondence.clauses.iter().map(|&clause| Some(old[old_variables + clause? as usize]));
    let known: Vec<Option<Position>> = variables.chain(clauses).collect();
    let mut taken: Vec<Position> = known.iter().flatten().copied().collect();
    if known.len() - taken.len() > MOST_NEW_NODES {
        return None;
    }
    let mut positions = Vec::new();
    for (node, known) in known.into_iter().enumerate() {
        let top = point(if node < correspondence.vars.len() { -95 } else { 95 }, -90);
        let position = known.unwrap_or_else(|| vacancy(&taken, top));
        if known.is_none() {
            taken.push(position);
        }
        positions.push(position);
    }
    Some(positions)
}

/// A free place under `top`, or failing that, on a spiral round it.
pub fn vacancy(taken: &[Position], top: Point) -> Position {
    let below = [0.0, 90.0, 180.0, 270.0, 360.0].map(|drop| top + point(0, drop));
    let around = (1..2000)
        .map(f64::from)
        .map(|step| top + Point::on_circle(step * 0.382) * (step.sqrt() * SPACING));
    let is_free =
        |at: &Point| taken.iter().all(|&other| (place(other) - *at).length() >= SPACING - 4.0);
    position(below.into_iter().chain(around).find(is_free).unwrap_or(top))
}

/// By stress, or on a square lattice if the nodes are too many for that.
fn spread(nodes: usize, edges: impl FnOnce() -> Vec<[u32; 2]>) -> Vec<Position> {
    if nodes <= MOST_STRESSED {
        return stress::layout(nodes, &edges()).into_iter().map(position).collect();
    }
    let width = nodes.isqrt() as u32 + 1;
    (0..nodes as u32).map(|node| position(point(node % width, node / width) * SPACING)).collect()
}
