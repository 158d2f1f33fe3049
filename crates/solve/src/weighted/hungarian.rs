//! Plain assignment by the Hungarian method, in its shortest-path form.
//!
//! Rows and columns have prices. No cell of a matched row costs less than its two prices, and each
//! pick costs exactly that, so the picks are the cheapest for the rows matched so far.

use oit_core::{Cell, Weights};

const FREE: u32 = u32::MAX;
const FAR: i64 = i64::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// Prices have moved by `rise`, which makes this cell tight and so reaches its column.
    Reached { cell: Cell, rise: i64 },
    /// The path to the column just reached has been flipped.
    Matched,
    /// The rows searched have no column left.
    Stuck,
}

pub struct Hungarian<'a> {
    weights: &'a Weights,
    prices: [Vec<i64>; 2],
    column_of: Vec<u32>,
    row_of: Vec<u32>,
    /// The search: each column's distance and the row it is reached from.
    distance: Vec<i64>,
    via: Vec<u32>,
    /// The rows searched, each with its distance, and the distance got to.
    tree: Vec<(u32, i64)>,
    horizon: i64,
}

impl<'a> Hungarian<'a> {
    pub fn new(weights: &'a Weights) -> Self {
        let size = weights.size as usize;
        let (zeros, free) = (vec![0; size], vec![FREE; size]);
        let (column_of, row_of, via) = (free.clone(), free.clone(), free);
        let (prices, distance) = ([zeros.clone(), zeros.clone()], zeros);
        Self { weights, prices, column_of, row_of, distance, via, tree: Vec::new(), horizon: 0 }
    }

    pub fn picks(&self) -> impl Iterator<Item = Cell> {
        (0..)
            .zip(&self.column_of)
            .filter(|it| *it.1 != FREE)
            .map(|(row, &column)| Cell { row, column })
    }

    pub fn searched_rows(&self) -> impl Iterator<Item = u32> {
        self.tree.iter().map(|it| it.0)
    }

    /// The prices of the rows and of the columns, with the search under way taken into account.
    pub fn prices(&self) -> [Vec<i64>; 2] {
        let mut prices = self.prices.clone();
        reprice(&mut prices, &self.tree, self.horizon, &self.column_of);
        prices
    }

    /// Matches one more row, and returns false if it cannot be.
    pub fn augment(&mut self, start: u32, observe: &mut impl FnMut(&Self, Event)) -> bool {
        let size = self.weights.size as usize;
        let mut open: Vec<u32> = (0..self.weights.size).collect();
        self.distance.fill(FAR);
        self.horizon = 0;
        let mut row = start;
        let mut end = loop {
            self.tree.push((row, self.horizon));
            let costs = &self.weights.cells[row as usize * size..][..size];
            let base = self.horizon - self.prices[0][row as usize];
            let (mut nearest, mut least) = (0, FAR);
            for (place, &column) in open.iter().enumerate() {
                let (cost, distance) =
                    (costs[column as usize], &mut self.distance[column as usize]);
                let through = base.wrapping_add(cost).wrapping_sub(self.prices[1][column as usize]);
                if through < *distance && cost != Weights::FORBIDDEN {
                    (*distance, self.via[column as usize]) = (through, row);
                }
                // Among equals a free column ends the search soonest.
                if *distance <= least && (*distance < least || self.row_of[column as usize] == FREE)
                {
                    (nearest, least) = (place, *distance);
                }
            }
            if least == FAR {
                observe(self, Event::Stuck);
                return false;
            }
            let column = open.swap_remove(nearest);
            let rise = least - std::mem::replace(&mut self.horizon, least);
            observe(
                self,
                Event::Reached { cell: Cell::new(self.via[column as usize], column), rise },
            );
            row = self.row_of[column as usize];
            if row == FREE {
                break column;
            }
        };
        reprice(&mut self.prices, &self.tree, self.horizon, &self.column_of);
        self.tree.clear();
        while end != FREE {
            let row = self.via[end as usize];
            self.row_of[end as usize] = row;
            end = std::mem::replace(&mut self.column_of[row as usize], end);
        }
        observe(self, Event::Matched);
        true
    }
}

fn reprice(prices: &mut [Vec<i64>; 2], tree: &[(u32, i64)], horizon: i64, column_of: &[u32]) {
    for &(row, distance) in tree {
        prices[0][row as usize] += horizon - distance;
        if let Some(price) = prices[1].get_mut(column_of[row as usize] as usize) {
            *price -= horizon - distance;
        }
    }
}
