//! Branch and bound on the stars.
//!
//! The bound is Lagrangian: the block rule is dropped, and a multiplier steers each block towards
//! one star. A cell whose slack passes the gap to the best solution is out of play below that node.
//! All of it is in whole numbers, so no rounding can cut off an optimum.

use oit_core::weights::{Amount, Costs};
use oit_core::{Cell, Matching, Weights};

use super::cost::Cost;
use super::estimate;
use super::monitor::Monitor;
use super::relaxation::{Relaxation, Table};
use super::standing::{Solution, Standing};
use crate::watch::Stopped;

const ROOT_ROUNDS: u32 = 120;
const NODE_ROUNDS: u32 = 7;
const NODES_PER_DIVE: u64 = 64;
/// Weights are scaled up to about this, so that multipliers can be finer than the weights are.
const RESOLUTION: Amount = 1 << 30;
/// With 128 bits the largest weight says little about the rest, so all are scaled by up to this.
const WIDE_SCALE: Amount = 1 << 10;

/// Solves One-in-Two, or One-or-Two if `both_allowed`.
pub fn search<C: Cost>(
    weights: &Weights,
    both_allowed: bool,
    watch: &mut dyn FnMut(&Standing) -> bool,
) -> Standing {
    let largest = weights.allowed().map(Amount::abs).max().unwrap_or(0).max(1);
    let scale = match weights.costs() {
        Costs::Narrow(_) => (RESOLUTION / largest).max(1),
        Costs::Wide(_) => (Costs::WIDE_LIMIT / largest).clamp(1, WIDE_SCALE),
    };
    let table = Table::<C>::new(weights, scale);
    let stars = weights.size as usize;
    let root = Node {
        state: Relaxation::new(&table),
        settled: vec![false; stars / 2],
        usage: vec![0.5; stars],
    };
    let mut search = Search {
        weights,
        both_allowed,
        scale,
        largest: largest * scale,
        table,
        pseudocosts: vec![Pseudocost::default(); stars],
        monitor: Monitor::new(weights, watch),
    };
    if search.explore(root, None, Amount::MAX).is_ok() {
        search.monitor.standing.finish();
    }
    Standing { augmentations: search.table.augmentations, ..search.monitor.standing }
}

struct Search<'a, C> {
    weights: &'a Weights,
    both_allowed: bool,
    scale: Amount,
    /// The largest size of a scaled weight.
    largest: Amount,
    table: Table<C>,
    /// One for each star.
    pseudocosts: Vec<Pseudocost>,
    monitor: Monitor<'a>,
}

#[derive(Clone)]
struct Node<C> {
    state: Relaxation<C>,
    /// Whether each block has had a star forced.
    settled: Vec<bool>,
    /// How often of late the relaxation has used each star, from 0 to 1.
    usage: Vec<f64>,
}

/// How a node came from its parent.
#[derive(Clone, Copy)]
struct Branch {
    forced_star: u32,
    parent_bound: Amount,
    /// How far the parent was from using that star.
    shortfall: f64,
}

/// How much forcing a star has raised the bound in all, and over how much shortfall.
#[derive(Clone, Copy, Default)]
struct Pseudocost {
    rise: f64,
    shortfall: f64,
}

/// A relaxation in which every row is matched.
struct Solved<C> {
    bound: Amount,
    state: Relaxation<C>,
}

impl<C: Cost> Search<'_, C> {
    /// Searches below a node. `floor` bounds the nodes that are still waiting.
    fn explore(
        &mut self,
        mut node: Node<C>,
        branch: Option<Branch>,
        floor: Amount,
    ) -> Result<(), Stopped> {
        self.monitor.standing.nodes += 1;
        let is_root = branch.is_none();
        if is_root {
            self.dive(&node)?;
        }
        let bound = self.tighten(&mut node, is_root)?;
        if let Some(branch) = branch {
            let rise = bound.unwrap_or(self.cutoff()) - branch.parent_bound;
            let pseudocost = &mut self.pseudocosts[branch.forced_star as usize];
            pseudocost.rise += rise.max(0) as f64;
            pseudocost.shortfall += branch.shortfall;
        }
        let Some(bound) = bound else { return Ok(()) };
        let bound = branch.map_or(bound, |branch| bound.max(branch.parent_bound));
        self.raise_bound(bound.min(floor));
        self.report(&node.state)?;
        if is_root || self.monitor.standing.nodes.is_multiple_of(NODES_PER_DIVE) {
            self.dive(&node)?;
        }
        let Some(block) = self.branching_block(&node) else { return self.dive(&node) };
        let first = node.likelier_star(block);
        for (star, floor) in [(first, floor.min(bound)), (first ^ 1, floor)] {
            let mut child = node.clone();
            child.settled[block as usize] = true;
            self.force(&mut child.state, star, !self.both_allowed || star != first);
            let shortfall = 1.05 - node.usage[star as usize];
            let branch = Branch { forced_star: star, parent_bound: bound, shortfall };
            self.explore(child, Some(branch), floor)?;
        }
        Ok(())
    }

    /// Raises the bound by subgradient steps. `None` if the node holds nothing better.
    fn tighten(&mut self, node: &mut Node<C>, is_root: bool) -> Result<Option<Amount>, Stopped> {
        let rounds = if is_root { ROOT_ROUNDS } else { NODE_ROUNDS };
        let mut highest: Option<Solved<C>> = None;
        let (mut pace, mut stalls) = (1.2, 0);
        let mut direction = vec![0.0; node.settled.len()];
        for round in 0..rounds {
            let Some(bound) = self.relax(&mut node.state)? else { return Ok(None) };
            self.offer(&node.state);
            let gap = self.cutoff() - bound;
            if gap < 0 {
                return Ok(None);
            }
            if highest.as_ref().is_none_or(|highest| bound > highest.bound) {
                highest = Some(Solved { bound, state: node.state.clone() });
            } else {
                stalls += 1;
                if !is_root || stalls % 4 == 0 {
                    pace *= 0.7;
                }
            }
            if round % 16 == 0 {
                self.discard(&mut node.state, gap);
            }
            node.update_usage();
            self.steer(node, &mut direction);
            let length: f64 = direction.iter().map(|heading| heading * heading).sum();
            if length == 0.0 || round + 1 == rounds {
                break;
            }
            if is_root {
                self.raise_bound(bound);
                self.report(&node.state)?;
            }
            let step = pace * (gap as f64 + self.scale as f64).min(self.largest as f64) / length;
            self.move_multipliers(&mut node.state, &direction, step);
        }
        let Some(Solved { bound, state }) = highest else { return Ok(None) };
        node.state = state;
        let gap = self.cutoff() - bound;
        if gap < 0 {
            return Ok(None);
        }
        self.discard(&mut node.state, gap);
        Ok(Some(bound))
    }

    /// Turns `direction` towards the subgradient, which is each block's excess of stars.
    fn steer(&self, node: &Node<C>, direction: &mut [f64]) {
        for (block, heading) in direction.iter_mut().enumerate() {
            let excess = f64::from(node.state.stars_used(block as u32)) - 1.0;
            let is_slack =
                self.both_allowed && excess > 0.0 && node.state.multipliers[block] == C::ZERO;
            *heading = if is_slack || node.settled[block] { 0.0 } else { excess + 0.5 * *heading };
        }
    }

    fn move_multipliers(&self, state: &mut Relaxation<C>, direction: &[f64], step: f64) {
        let most = if self.both_allowed { 0 } else { 2 * self.largest };
        for (block, heading) in direction.iter().enumerate() {
            if heading.abs() > 0.1 {
                let moved =
                    state.multipliers[block].into().saturating_add((step * heading) as Amount);
                self.table.set_multiplier(
                    state,
                    block as u32,
                    C::of(moved.clamp(-2 * self.largest, most)),
                );
            }
        }
    }

    /// Matches every free row, and returns the bound. `None` if some row cannot be matched.
    fn relax(&mut self, state: &mut Relaxation<C>) -> Result<Option<Amount>, Stopped> {
        for row in 0..self.weights.size {
            if state.is_matched(row) {
                continue;
            }
            if !self.table.augment(state, row) {
                return Ok(None);
            }
            if self.monitor.is_due(self.table.cells_visited) {
                self.report(state)?;
            }
        }
        Ok(Some(state.bound()))
    }

    /// Drops the cells that cannot be in a better solution.
    fn discard(&mut self, state: &mut Relaxation<C>, gap: Amount) {
        let gap = C::of(gap.min(C::INFINITE.into()));
        for row in 0..self.weights.size {
            self.table.retain(state, row, |_, slack| slack <= gap);
        }
    }

    /// The open block whose two branches promise to raise the bound most.
    fn branching_block(&self, node: &Node<C>) -> Option<u32> {
        let mut total = Pseudocost { rise: 1.0, shortfall: 1e-9 };
        for pseudocost in &self.pseudocosts {
            total.rise += pseudocost.rise;
            total.shortfall += pseudocost.shortfall;
        }
        let mean_rate = total.rise / total.shortfall;
        let promise = |star: u32| {
            let Some(slack) = self.table.star_slack(&node.state, star) else {
                return 1e3 * mean_rate;
            };
            let Pseudocost { rise, shortfall } = self.pseudocosts[star as usize];
            let rate = (rise + 0.3 * mean_rate) / (shortfall + 0.3);
            slack.into() as f64 + rate * (1.01 - node.usage[star as usize])
        };
        let scores =
            node.open_blocks().map(|block| (block, promise(2 * block) * promise(2 * block + 1)));
        scores.max_by(|(_, left), (_, right)| left.total_cmp(right)).map(|(block, _)| block)
    }

    /// Makes a row pick its star, and perhaps bars the block's other star.
    fn force(&mut self, state: &mut Relaxation<C>, star: u32, bar_other: bool) {
        self.table.retain(state, star, |column, _| column == star);
        if bar_other {
            self.table.retain(state, star ^ 1, |column, _| column != star ^ 1);
        } else {
            self.table.set_multiplier(state, star / 2, C::ZERO);
        }
    }

    /// Looks for a solution near the relaxation, by forcing each block's cheaper star in turn.
    fn dive(&mut self, node: &Node<C>) -> Result<(), Stopped> {
        let mut state = node.state.clone();
        let mut open: Vec<u32> = node.open_blocks().collect();
        open.sort_by(|&left, &right| node.lean(right).abs().total_cmp(&node.lean(left).abs()));
        for block in open {
            let likelier = node.likelier_star(block);
            // Siblings share the table's order of cells, so only the last one made can be kept.
            let other_bound = self.probe(&state, likelier ^ 1)?.map(|other| other.bound);
            let child = match self.probe(&state, likelier)? {
                Some(child) if other_bound.is_none_or(|other| child.bound <= other) => Some(child),
                _ => self.probe(&state, likelier ^ 1)?,
            };
            let Some(child) = child else { return Ok(()) };
            state = child.state;
            self.report(&state)?;
        }
        if self.relax(&mut state)?.is_some() {
            self.offer(&state);
        }
        Ok(())
    }

    /// Solves a copy of the relaxation in which `star` is forced.
    fn probe(&mut self, state: &Relaxation<C>, star: u32) -> Result<Option<Solved<C>>, Stopped> {
        let mut state = state.clone();
        self.force(&mut state, star, !self.both_allowed);
        Ok(self.relax(&mut state)?.map(|bound| Solved { bound, state }))
    }

    /// Keeps the relaxation's matching if it happens to obey the block rule, and is the best yet.
    fn offer(&mut self, state: &Relaxation<C>) {
        let allowed = if self.both_allowed { 1..=2 } else { 1..=1 };
        if (0..self.weights.size / 2).all(|block| allowed.contains(&state.stars_used(block))) {
            let matching = Matching(state.column_of.clone());
            if let Some(cost) = self.weights.cost(&matching) {
                self.monitor.standing.offer(Solution { matching, cost });
            }
        }
    }

    /// The most that a better solution can cost, scaled.
    fn cutoff(&self) -> Amount {
        match &self.monitor.standing.best {
            Some(best) => (best.cost - 1) * self.scale,
            None => self.largest * Amount::from(self.weights.size),
        }
    }

    fn raise_bound(&mut self, scaled: Amount) {
        let rounded_up = -(-scaled).div_euclid(self.scale);
        self.monitor.standing.raise_bound(rounded_up);
    }

    fn report(&mut self, state: &Relaxation<C>) -> Result<(), Stopped> {
        let Self { weights, both_allowed, scale, .. } = *self;
        self.monitor.standing.augmentations = self.table.augmentations;
        self.monitor.report(self.table.cells_visited, |standing| {
            if let Some(solution) = estimate::one_in_two(weights, &likely_values(weights, state)) {
                standing.offer(solution);
            }
            if both_allowed && let Some(solution) = estimate::diagonal(weights) {
                standing.offer(solution);
            }
            let prices: Vec<Amount> =
                state.column_prices.iter().map(|&price| price.into() / scale).collect();
            if let Some(bound) = estimate::lower_bound(weights, &prices) {
                standing.raise_bound(bound);
            }
        })
    }
}

/// For each block, whether to take its first star: as the relaxation does, or else the cheaper.
fn likely_values<C: Cost>(weights: &Weights, state: &Relaxation<C>) -> Vec<bool> {
    let rank =
        |star| (!state.uses_star(star), weights.get(Cell::star(star)).unwrap_or(Amount::MAX));
    (0..weights.size / 2).map(|block| rank(2 * block) <= rank(2 * block + 1)).collect()
}

impl<C: Cost> Node<C> {
    fn open_blocks(&self) -> impl Iterator<Item = u32> {
        (0..self.settled.len() as u32).filter(|&block| !self.settled[block as usize])
    }

    /// How much more the block's first star has been used than its second.
    fn lean(&self, block: u32) -> f64 {
        self.usage[2 * block as usize] - self.usage[2 * block as usize + 1]
    }

    fn likelier_star(&self, block: u32) -> u32 {
        2 * block + u32::from(self.lean(block) < 0.0)
    }

    fn update_usage(&mut self) {
        for (star, usage) in (0..).zip(&mut self.usage) {
            *usage += 0.2 * (f64::from(self.state.uses_star(star)) - *usage);
        }
    }
}
