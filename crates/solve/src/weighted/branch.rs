//! Branch and bound on the stars.
//!
//! The bound is Lagrangian: the block rule is dropped, and a toll steers each block towards one
//! star. A cell whose slack passes the gap to the best solution is out of play below that node.
//! All of it is in whole numbers, so no rounding can cut off an optimum.

use oit_core::{Matching, Weights};

use super::Standing;
use super::relaxation::{Relaxation, Table};

const ROOT_ROUNDS: u32 = 120;
const NODE_ROUNDS: u32 = 7;
/// Weights are scaled up to about this, so that tolls can be finer than the weights are.
const RESOLUTION: i64 = 1 << 30;

pub fn search(
    weights: &Weights,
    both_allowed: bool,
    watch: &mut dyn FnMut(&Standing) -> bool,
) -> Standing {
    let allowed = weights.cells.iter().filter(|&&it| it != Weights::FORBIDDEN);
    let largest = allowed.map(|it| it.abs()).max().unwrap_or(0).max(1);
    let scale = (RESOLUTION / largest).max(1);
    let (table, state) = Table::new(weights, scale);
    let blocks = weights.size as usize / 2;
    let (standing, gains) = (Standing::default(), vec![[(0.0, 0.0); 2]; blocks]);
    let mut search = Search {
        weights,
        both_allowed,
        scale,
        largest: largest * scale,
        table,
        standing,
        gains,
        watch,
    };
    let root = Node { state, settled: vec![false; blocks], usage: vec![0.5; 2 * blocks] };
    if search.explore(root, None, i128::MAX).is_some() {
        search.standing.finished = true;
        search.standing.bound = search.standing.best.as_ref().map(|best| best.1);
    }
    Standing { augmentations: search.table.augmentations, ..search.standing }
}

struct Search<'a> {
    weights: &'a Weights,
    both_allowed: bool,
    scale: i64,
    largest: i64,
    table: Table,
    standing: Standing,
    /// For each star, how much forcing it has raised the bound in all, and over how much usage.
    gains: Vec<[(f64, f64); 2]>,
    watch: &'a mut dyn FnMut(&Standing) -> bool,
}

#[derive(Clone)]
struct Node {
    state: Relaxation,
    settled: Vec<bool>,
    /// How often of late the relaxation has used each star.
    usage: Vec<f64>,
}

impl Search<'_> {
    /// Searches below a node, given the star forced to make it, its parent's bound and how little
    /// the parent used that star. `floor` bounds the nodes still waiting. `None` means stopped.
    fn explore(
        &mut self,
        mut node: Node,
        branch: Option<(u32, i128, f64)>,
        floor: i128,
    ) -> Option<()> {
        self.standing.nodes += 1;
        if branch.is_none() {
            self.round_off(&node)?;
        }
        let bound =
            self.tighten(&mut node, if branch.is_some() { NODE_ROUNDS } else { ROOT_ROUNDS });
        if let Some((star, before, shortfall)) = branch {
            let rise = (bound.unwrap_or(self.ceiling()) - before).max(0) as f64;
            let gain = &mut self.gains[star as usize / 2][star as usize % 2];
            *gain = (gain.0 + rise, gain.1 + shortfall);
        }
        let Some(bound) = bound else { return Some(()) };
        let bound = branch.map_or(bound, |(_, before, _)| bound.max(before));
        self.standing.bound = Some(-(-bound.min(floor)).div_euclid(self.scale.into()) as i64);
        self.report()?;
        if branch.is_none() || self.standing.nodes.is_multiple_of(64) {
            self.round_off(&node)?;
        }
        let Some(block) = self.most_telling(&node) else {
            return self.round_off(&node);
        };
        let first = 2 * block
            + u32::from(node.usage[2 * block as usize] < node.usage[2 * block as usize + 1]);
        for (star, floor) in [(first, floor.min(bound)), (first ^ 1, floor)] {
            let mut child = node.clone();
            self.force(&mut child, star, !self.both_allowed || star != first);
            self.explore(child, Some((star, bound, 1.05 - node.usage[star as usize])), floor)?;
        }
        Some(())
    }

    fn report(&mut self) -> Option<()> {
        self.standing.augmentations = self.table.augmentations;
        (self.watch)(&self.standing).then_some(())
    }

    /// The most that a better solution can cost.
    fn ceiling(&self) -> i128 {
        let any = i128::from(self.largest) * i128::from(self.weights.size);
        self.standing
            .best
            .as_ref()
            .map_or(any, |best| i128::from(best.1 - 1) * i128::from(self.scale))
    }

    /// Raises the bound by subgradient steps. `None` if the node holds nothing better.
    fn tighten(&mut self, node: &mut Node, rounds: u32) -> Option<i128> {
        let blocks = node.settled.len() as u32;
        let (mut best, mut pace, mut stalls) = (None::<(i128, Relaxation)>, 1.2, 0);
        let mut direction = vec![0.0; blocks as usize];
        for round in 0..rounds {
            let bound = self.table.solve(&mut node.state)?;
            self.offer(&node.state);
            let gap = Some(self.ceiling() - bound).filter(|&gap| gap >= 0)?;
            if best.as_ref().is_none_or(|best| bound > best.0) {
                best = Some((bound, node.state.clone()));
            } else {
                stalls += 1;
                pace *= if rounds == NODE_ROUNDS || stalls % 4 == 0 { 0.7 } else { 1.0 };
            }
            if round % 16 == 0 {
                self.discard(node, gap);
            }
            for (star, usage) in (0..).zip(&mut node.usage) {
                *usage += 0.2 * (f64::from(u8::from(node.state.uses_star(star))) - *usage);
            }
            for (block, heading) in (0..blocks).zip(&mut direction) {
                let excess = f64::from(stars(&node.state, block)) - 1.0;
                let is_slack =
                    self.both_allowed && excess > 0.0 && node.state.tolls[block as usize] == 0;
                *heading = if is_slack || node.settled[block as usize] {
                    0.0
                } else {
                    excess + 0.5 * *heading
                };
            }
            let length: f64 = direction.iter().map(|it| it * it).sum();
            if length == 0.0
                || round + 1 == rounds
                || (rounds == ROOT_ROUNDS && self.report().is_none())
            {
                break;
            }
            let step = pace * (gap as f64 + self.scale as f64).min(self.largest as f64) / length;
            for (block, heading) in (0..blocks).zip(&direction).filter(|it| it.1.abs() > 0.1) {
                let toll = node.state.tolls[block as usize].saturating_add((step * heading) as i64);
                let most = if self.both_allowed { 0 } else { 2 * self.largest };
                self.table.set_toll(&mut node.state, block, toll.clamp(-2 * self.largest, most));
            }
        }
        let (bound, state) = best?;
        node.state = state;
        self.discard(node, Some(self.ceiling() - bound).filter(|&gap| gap >= 0)?);
        Some(bound)
    }

    /// Drops the cells that cannot be in a better solution.
    fn discard(&mut self, node: &mut Node, gap: i128) {
        let gap = gap.try_into().unwrap_or(i64::MAX);
        for row in 0..self.weights.size {
            self.table.retain(&mut node.state, row, |_, slack| slack <= gap);
        }
    }

    /// The open block whose two branches promise to raise the bound most.
    fn most_telling(&self, node: &Node) -> Option<u32> {
        let all = self
            .gains
            .iter()
            .flatten()
            .fold((1.0, 1e-9), |sum, gain| (sum.0 + gain.0, sum.1 + gain.1));
        let promise = |star: u32| {
            let (gain, usage) = self.gains[star as usize / 2][star as usize % 2];
            let [own, _] = self.table.slacks(&node.state, star);
            let rate = (gain + 0.3 * all.0 / all.1) / (usage + 0.3);
            own.map_or(all.0 / all.1 * 1e3, |slack| {
                slack as f64 + rate * (1.01 - node.usage[star as usize])
            })
        };
        let open = (0..self.weights.size / 2).filter(|&block| !node.settled[block as usize]);
        open.map(|block| (promise(2 * block) * promise(2 * block + 1), block))
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map(|it| it.1)
    }

    fn force(&mut self, node: &mut Node, star: u32, bar_partner: bool) {
        node.settled[star as usize / 2] = true;
        self.table.retain(&mut node.state, star, |column, _| column == star);
        if bar_partner {
            self.table.retain(&mut node.state, star ^ 1, |column, _| column != star ^ 1);
        } else {
            self.table.set_toll(&mut node.state, star / 2, 0);
        }
    }

    /// Looks for a solution near the relaxation, by forcing each block's likelier star.
    fn round_off(&mut self, node: &Node) -> Option<()> {
        let mut trial = node.clone();
        let mut open: Vec<u32> =
            (0..self.weights.size / 2).filter(|&it| !node.settled[it as usize]).collect();
        let lean = |block: u32| node.usage[2 * block as usize] - node.usage[2 * block as usize + 1];
        open.sort_by(|&a, &b| lean(b).abs().total_cmp(&lean(a).abs()));
        for block in open {
            let likelier = 2 * block + u32::from(lean(block) < 0.0);
            // Siblings share the table's order of cells, so only one of them can be kept at a time.
            let mut attempt = |star| {
                let mut child = trial.clone();
                self.force(&mut child, star, !self.both_allowed);
                Some((self.table.solve(&mut child.state)?, child))
            };
            let other = attempt(likelier ^ 1).map(|it| it.0);
            let kept = attempt(likelier).filter(|it| other.is_none_or(|other| it.0 <= other));
            let Some((_, child)) = kept.or_else(|| attempt(likelier ^ 1)) else { return Some(()) };
            trial = child;
            self.report()?;
        }
        if self.table.solve(&mut trial.state).is_some() {
            self.offer(&trial.state);
        }
        Some(())
    }

    /// Keeps the relaxation's matching if it happens to obey the block rule, and is the best yet.
    fn offer(&mut self, state: &Relaxation) {
        let obeys =
            |block| stars(state, block) == 1 || self.both_allowed && stars(state, block) == 2;
        if (0..self.weights.size / 2).all(obeys) {
            let matching = Matching(state.column_of.clone());
            let cost = self.weights.cost(&matching);
            if let Some(cost) =
                cost.filter(|&cost| self.standing.best.as_ref().is_none_or(|best| cost < best.1))
            {
                self.standing.best = Some((matching, cost));
            }
        }
    }
}

fn stars(state: &Relaxation, block: u32) -> u8 {
    u8::from(state.uses_star(2 * block)) + u8::from(state.uses_star(2 * block + 1))
}
