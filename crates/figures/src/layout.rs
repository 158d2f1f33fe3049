//! Where the nodes of a graph go when the user has not said.

use std::collections::VecDeque;

use fastrand::Rng;
use oit_core::colouring::Graph;
use oit_core::{FormulaToMatrix, Lists, random};

use crate::{Kinship, Point, Rect, point};

pub type Position = [i32; 2];

/// The room that a small graph is drawn in.
pub const FRAME: Rect =
    Rect { min: Point { x: -115.0, y: -100.0 }, max: Point { x: 115.0, y: 100.0 } };
const EDGE_LENGTH: f64 = 78.0;
const SPACING: f64 = 56.0;
/// Stress layout takes time in proportion to the square of the nodes.
const MOST_STRESSED: usize = 330;

pub fn place([x, y]: Position) -> Point {
    point(x, y)
}

pub fn position(at: Point) -> Position {
    [at.x, at.y].map(|it| it.round().clamp(-1e7, 1e7) as i32)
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
    let ends = |edge: &oit_core::Edge| Some([edge.literal?.var.0, variables as u32 + edge.clause]);
    spread(variables + clauses, || reduction.edges.iter().filter_map(ends).collect())
}

pub fn graph(graph: &Graph) -> Vec<Position> {
    spread(graph.vertices as usize, || graph.edges.clone())
}

/// Keeps the nodes that survive an edit where they were, and finds room for the new ones.
/// `None` if so little survives that the formula is better laid out afresh.
pub fn carried(old: &[Position], old_variables: usize, kinship: &Kinship) -> Option<Vec<Position>> {
    let variables = kinship.vars.iter().map(|kin| kin.map(|it| old[it as usize]));
    let clauses = kinship.clauses.iter().map(|kin| kin.map(|it| old[old_variables + it as usize]));
    let known: Vec<Option<Position>> = variables.chain(clauses).collect();
    let mut taken: Vec<Position> = known.iter().flatten().copied().collect();
    if known.len() - taken.len() > 6 {
        return None;
    }
    let settle = |(node, known): (usize, Option<Position>)| {
        known.unwrap_or_else(|| {
            taken.push(vacancy(
                &taken,
                point(if node < kinship.vars.len() { -95 } else { 95 }, -90),
            ));
            taken[taken.len() - 1]
        })
    };
    Some(known.into_iter().enumerate().map(settle).collect())
}

/// A free place under `top`, or failing that, on a spiral round it.
pub fn vacancy(taken: &[Position], top: Point) -> Position {
    let below = [0.0, 90.0, 180.0, 270.0, 360.0].map(|drop| top + point(0, drop));
    let around = (1..2000)
        .map(|it| top + Point::on_circle(f64::from(it) * 0.382) * (f64::from(it).sqrt() * SPACING));
    let is_free =
        |at: &Point| taken.iter().all(|&other| (place(other) - *at).length() >= SPACING - 4.0);
    position(below.into_iter().chain(around).find(is_free).unwrap_or(top))
}

fn spread(nodes: usize, edges: impl FnOnce() -> Vec<[u32; 2]>) -> Vec<Position> {
    if nodes > MOST_STRESSED {
        let width = nodes.isqrt() + 1;
        return (0..nodes)
            .map(|it| position(point((it % width) as u32, (it / width) as u32) * SPACING))
            .collect();
    }
    let edges = edges();
    let neighbours = Lists::grouping(nodes, edges.iter().flat_map(|&[a, b]| [(a, b), (b, a)]));
    let points = relax(nodes, distances(&neighbours));
    let centre =
        points.iter().fold(Point::default(), |sum, &at| sum + at) * (1.0 / nodes.max(1) as f64);
    points.into_iter().map(|at| position(at - centre)).collect()
}

/// Each pair of nodes with the number of edges between them. Parts that are apart count as far.
fn distances(neighbours: &Lists) -> Vec<(usize, usize, f64)> {
    let nodes = neighbours.count() as usize;
    let mut pairs = Vec::new();
    for start in 0..nodes {
        let mut steps = vec![None; nodes];
        let mut queue = VecDeque::from([(start as u32, 0u32)]);
        while let Some((node, distance)) = queue.pop_front() {
            if *steps[node as usize].get_or_insert(distance) == distance {
                let unseen =
                    neighbours.get(node).iter().filter(|&&it| steps[it as usize].is_none());
                let unseen: Vec<u32> = unseen.copied().collect();
                unseen.iter().for_each(|&next| steps[next as usize] = Some(distance + 1));
                queue.extend(unseen.into_iter().map(|next| (next, distance + 1)));
            }
        }
        pairs.extend((0..start).map(|other| (start, other, steps[other])));
    }
    let far = pairs.iter().filter_map(|pair| pair.2).max().unwrap_or(0) + 1;
    pairs.into_iter().map(|(a, b, steps)| (a, b, f64::from(steps.unwrap_or(far)))).collect()
}

/// Stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman, 2018), and then
/// a few rounds that part nodes which overlap.
fn relax(nodes: usize, mut pairs: Vec<(usize, usize, f64)>) -> Vec<Point> {
    const ROUNDS: i32 = 24;
    let mut rng = Rng::with_seed(1);
    let mut points: Vec<Point> = (0..nodes).map(|_| point(rng.f64(), rng.f64()) * 300.0).collect();
    let longest = pairs.iter().map(|pair| pair.2).fold(1.0, f64::max);
    // A dense graph has short distances, and needs longer edges to have room for its nodes.
    let unit = EDGE_LENGTH.max(1.15 * SPACING * (nodes as f64).sqrt() / longest);
    random::shuffle(&mut pairs, &mut rng);
    let mut pull = |a: usize, b: usize, strength: &dyn Fn(f64) -> f64| {
        let gap = points[a] - points[b];
        let shift = gap.unit() * (strength(gap.length()) / 2.0);
        (points[a], points[b]) = (points[a] - shift, points[b] + shift);
    };
    let mut rate = longest * longest;
    let cooling = (0.03 / rate).powf(1.0 / f64::from(ROUNDS - 1));
    for _ in 0..ROUNDS {
        for &(a, b, steps) in &pairs {
            pull(a, b, &|length| (length - steps * unit) * (rate / (steps * steps)).min(1.0));
        }
        rate *= cooling;
    }
    for _ in 0..6 {
        pairs.iter().for_each(|&(a, b, _)| pull(a, b, &|length| (length - SPACING).min(0.0)));
    }
    points
}
