//! Lays a graph out so that distances on the page follow distances in the graph: stress
//! minimisation by stochastic gradient descent (Zheng, Pawar and Goodman, 2018).

use std::collections::VecDeque;

use fastrand::Rng;
use oit_core::{Lists, random};

use crate::geometry::{Point, point};

/// The least distance between two nodes.
pub const SPACING: f64 = 56.0;
const EDGE_LENGTH: f64 = 78.0;
const ROUNDS: i32 = 24;
const PARTING_ROUNDS: u32 = 6;

struct Pair {
    nodes: [usize; 2],
    /// The edges on a shortest path between them.
    steps: f64,
}

/// A point for each node, round the origin. The time goes with the square of the nodes.
pub fn layout(nodes: usize, edges: &[[u32; 2]]) -> Vec<Point> {
    let both_ways = edges.iter().flat_map(|&[from, to]| [(from, to), (to, from)]);
    let mut pairs = pairs(&Lists::grouping(nodes, both_ways));
    let mut rng = Rng::with_seed(1);
    let mut points: Vec<Point> = (0..nodes).map(|_| point(rng.f64(), rng.f64()) * 300.0).collect();
    let longest = pairs.iter().map(|pair| pair.steps).fold(1.0, f64::max);
    // A dense graph has short distances, and needs longer edges to have room for its nodes.
    let unit = EDGE_LENGTH.max(1.15 * SPACING * (nodes as f64).sqrt() / longest);
    random::shuffle(&mut pairs, &mut rng);
    let mut rate = longest * longest;
    let cooling = (0.03 / rate).powf(1.0 / f64::from(ROUNDS - 1));
    for _ in 0..ROUNDS {
        for &Pair { nodes, steps } in &pairs {
            let share = (rate / (steps * steps)).min(1.0);
            pull(&mut points, nodes, |length| (length - steps * unit) * share);
        }
        rate *= cooling;
    }
    for _ in 0..PARTING_ROUNDS {
        for pair in &pairs {
            pull(&mut points, pair.nodes, |length| (length - SPACING).min(0.0));
        }
    }
    let sum = points.iter().fold(Point::default(), |sum, &at| sum + at);
    let centre = sum * (1.0 / nodes.max(1) as f64);
    points.into_iter().map(|at| at - centre).collect()
}

/// Brings two nodes closer by `amount`, which is told how far apart they are.
fn pull(points: &mut [Point], [first, second]: [usize; 2], amount: impl Fn(f64) -> f64) {
    let gap = points[first] - points[second];
    let shift = gap.unit() * (amount(gap.length()) / 2.0);
    points[first] = points[first] - shift;
    points[second] = points[second] + shift;
}

/// Every pair of nodes. Those that no path joins count as a step farther than the farthest.
fn pairs(neighbours: &Lists) -> Vec<Pair> {
    let distances: Vec<_> =
        (0..neighbours.count()).map(|start| distances_from(neighbours, start)).collect();
    let far = distances.iter().flatten().flatten().max().unwrap_or(&0) + 1;
    let mut pairs = Vec::new();
    for (first, distances) in distances.iter().enumerate() {
        for (second, steps) in distances[..first].iter().enumerate() {
            pairs.push(Pair { nodes: [first, second], steps: steps.unwrap_or(far).into() });
        }
    }
    pairs
}

fn distances_from(neighbours: &Lists, start: u32) -> Vec<Option<u32>> {
    let mut distances = vec![None; neighbours.count() as usize];
    distances[start as usize] = Some(0);
    let mut queue = VecDeque::from([(start, 0)]);
    while let Some((node, distance)) = queue.pop_front() {
        for &next in neighbours.get(node) {
            if distances[next as usize].is_none() {
                distances[next as usize] = Some(distance + 1);
                queue.push_back((next, distance + 1));
            }
        }
    }
    distances
}
