//! One-in-Two Assignment without its block rule: plain assignment over the cells still in play,
//! with a Lagrange multiplier added to each block's stars. It is repaired, not solved again, after
//! each change.

use oit_core::weights::Amount;
use oit_core::{Cell, Weights};

use super::cost::Cost;

const FREE: u32 = u32::MAX;

/// What differs between the nodes of the search tree.
#[derive(Clone)]
pub struct Relaxation<C> {
    pub multipliers: Vec<C>,
    pub column_of: Vec<u32>,
    pub column_prices: Vec<C>,
    row_of: Vec<u32>,
    row_prices: Vec<C>,
    /// For each row, how many of its entries in the [`Table`] are in play.
    in_play: Vec<u32>,
}

/// The cells of each row. Those in play come first, so that restoring a count restores them.
pub struct Table<C> {
    rows: Vec<Vec<Entry<C>>>,
    pub augmentations: u64,
    pub cells_visited: u64,
    distance: Vec<C>,
    via: Vec<u32>,
    /// Columns that a search has touched, with the settled ones first.
    touched: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Entry<C> {
    column: u32,
    cost: C,
}

impl<C: Cost> Relaxation<C> {
    /// Every cell is in play, and no row is matched.
    pub fn new(table: &Table<C>) -> Self {
        let size = table.rows.len();
        Self {
            multipliers: vec![C::ZERO; size / 2],
            column_of: vec![FREE; size],
            column_prices: vec![C::ZERO; size],
            row_of: vec![FREE; size],
            row_prices: vec![C::ZERO; size],
            in_play: table.rows.iter().map(|row| row.len() as u32).collect(),
        }
    }

    pub fn is_matched(&self, row: u32) -> bool {
        self.column_of[row as usize] != FREE
    }

    pub fn uses_star(&self, row: u32) -> bool {
        self.column_of[row as usize] == row
    }

    pub fn stars_used(&self, block: u32) -> u8 {
        u8::from(self.uses_star(2 * block)) + u8::from(self.uses_star(2 * block + 1))
    }

    /// The least cost, less each block's multiplier. Every row must be matched.
    pub fn bound(&self) -> Amount {
        let total = |amounts: &[C]| amounts.iter().copied().map(C::into).sum::<Amount>();
        total(&self.row_prices) + total(&self.column_prices) - total(&self.multipliers)
    }

    /// How much more the cell costs than its two prices.
    #[inline]
    fn slack(&self, row: u32, entry: &Entry<C>) -> C {
        let multiplier =
            if entry.column == row { self.multipliers[row as usize / 2] } else { C::ZERO };
        let prices = self.row_prices[row as usize] + self.column_prices[entry.column as usize];
        entry.cost + multiplier - prices
    }

    fn unmatch(&mut self, row: u32) {
        let column = std::mem::replace(&mut self.column_of[row as usize], FREE);
        if column != FREE {
            self.row_of[column as usize] = FREE;
        }
    }
}

impl<C: Cost> Table<C> {
    /// Holds every allowed cell but the dots, with its weight times `scale`.
    pub fn new(weights: &Weights, scale: Amount) -> Self {
        let entries = |row| {
            let columns = (0..weights.size).filter(|&column| column != row ^ 1);
            let entry = |column| {
                Some(Entry { column, cost: C::of(scale * weights.get(Cell { row, column })?) })
            };
            columns.filter_map(entry).collect()
        };
        Self {
            rows: (0..weights.size).map(entries).collect(),
            augmentations: 0,
            cells_visited: 0,
            distance: vec![C::INFINITE; weights.size as usize],
            via: vec![0; weights.size as usize],
            touched: Vec::new(),
        }
    }

    /// Changes a block's multiplier, and unmatches those of its rows whose pick is then too dear.
    pub fn set_multiplier(&self, state: &mut Relaxation<C>, block: u32, multiplier: C) {
        let old = std::mem::replace(&mut state.multipliers[block as usize], multiplier);
        let rise = multiplier - old;
        for row in [2 * block, 2 * block + 1] {
            if state.uses_star(row) && rise < C::ZERO {
                state.row_prices[row as usize] += rise;
            } else if state.uses_star(row) || rise < C::ZERO {
                let pick = state.column_of[row as usize];
                let entries = self.entries(state, row).iter();
                match entries.min_by_key(|entry| (state.slack(row, entry), entry.column != pick)) {
                    Some(cheapest) if cheapest.column == pick => {
                        let slack = state.slack(row, cheapest);
                        state.row_prices[row as usize] += slack;
                    }
                    _ => state.unmatch(row),
                }
            }
        }
    }

    /// Takes out of play the cells of `row` that `keep` rejects, given their columns and slacks.
    pub fn retain(&mut self, state: &mut Relaxation<C>, row: u32, keep: impl Fn(u32, C) -> bool) {
        let entries = &mut self.rows[row as usize];
        let mut count = state.in_play[row as usize] as usize;
        self.cells_visited += count as u64;
        for place in (0..count).rev() {
            let entry = entries[place];
            if !keep(entry.column, state.slack(row, &entry)) {
                count -= 1;
                entries.swap(place, count);
                if state.column_of[row as usize] == entry.column {
                    state.unmatch(row);
                }
            }
        }
        state.in_play[row as usize] = count as u32;
    }

    /// The slack of the row's star, if that is in play.
    pub fn star_slack(&self, state: &Relaxation<C>, row: u32) -> Option<C> {
        let star = self.entries(state, row).iter().find(|entry| entry.column == row)?;
        Some(state.slack(row, star))
    }

    /// Matches a free row along a shortest path, and returns false if there is none.
    pub fn augment(&mut self, state: &mut Relaxation<C>, start: u32) -> bool {
        self.augmentations += 1;
        for column in self.touched.drain(..) {
            self.distance[column as usize] = C::INFINITE;
        }
        let (mut row, mut radius, mut settled) = (start, C::ZERO, 0);
        let mut end = loop {
            self.scan(state, row, radius);
            let open = settled..self.touched.len();
            self.cells_visited += open.len() as u64;
            let nearest = open.min_by_key(|&place| self.distance[self.touched[place] as usize]);
            let Some(nearest) = nearest else { return false };
            self.touched.swap(settled, nearest);
            let column = self.touched[settled];
            (row, radius) = (state.row_of[column as usize], self.distance[column as usize]);
            if row == FREE {
                break column;
            }
            settled += 1;
        };
        state.row_prices[start as usize] += radius;
        for &column in &self.touched[..settled] {
            let shift = radius - self.distance[column as usize];
            state.column_prices[column as usize] -= shift;
            state.row_prices[state.row_of[column as usize] as usize] += shift;
        }
        while end != FREE {
            let row = self.via[end as usize];
            state.row_of[end as usize] = row;
            end = std::mem::replace(&mut state.column_of[row as usize], end);
        }
        true
    }

    /// Shortens the ways to the columns through `row`, which lies at distance `radius`.
    #[inline]
    fn scan(&mut self, state: &Relaxation<C>, row: u32, radius: C) {
        let entries = &self.rows[row as usize][..state.in_play[row as usize] as usize];
        self.cells_visited += entries.len() as u64;
        for entry in entries {
            let through = radius + state.slack(row, entry);
            let distance = &mut self.distance[entry.column as usize];
            if through < *distance {
                if *distance == C::INFINITE {
                    self.touched.push(entry.column);
                }
                *distance = through;
                self.via[entry.column as usize] = row;
            }
        }
    }

    fn entries(&self, state: &Relaxation<C>, row: u32) -> &[Entry<C>] {
        &self.rows[row as usize][..state.in_play[row as usize] as usize]
    }
}
