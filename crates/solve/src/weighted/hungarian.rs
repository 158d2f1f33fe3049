//! Plain assignment by the Hungarian method, in its shortest-path form.
//!
//! Rows and columns have prices. No cell of a matched row costs less than its two prices, and each
//! pick costs exactly that, so the picks are the cheapest for the rows matched so far.

use std::borrow::Cow;

use oit_core::weights::Amount;
use oit_core::{Cell, Weights};

use super::cost::Cost;

const FREE: u32 = u32::MAX;

pub struct Hungarian<'a, C: Cost> {
    size: usize,
    costs: Cow<'a, [C]>,
    row_prices: Vec<C>,
    column_prices: Vec<C>,
    column_of: Vec<u32>,
    row_of: Vec<u32>,
    /// The search: each column's distance and the row it is reached from.
    distance: Vec<C>,
    via: Vec<u32>,
    searched: Vec<SearchedRow<C>>,
    /// The distance that the search has got to.
    radius: C,
    cells_visited: u64,
}

struct SearchedRow<C> {
    row: u32,
    distance: C,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// Prices have moved by `rise`, which makes this cell tight and so reaches its column.
    Reached { cell: Cell, rise: Amount },
    /// The path to the column just reached has been flipped.
    Matched,
    /// The rows searched have no column left.
    Stuck,
}

impl<'a, C: Cost> Hungarian<'a, C> {
    /// Starts with no picks, and every price at 0.
    pub fn new(weights: &'a Weights) -> Self {
        let size = weights.size as usize;
        Self {
            size,
            costs: C::cells(weights),
            row_prices: vec![C::ZERO; size],
            column_prices: vec![C::ZERO; size],
            column_of: vec![FREE; size],
            row_of: vec![FREE; size],
            distance: vec![C::INFINITE; size],
            via: vec![FREE; size],
            searched: Vec::new(),
            radius: C::ZERO,
            cells_visited: 0,
        }
    }

    /// Matches one more row, and returns false if it cannot be.
    pub fn augment(&mut self, start: u32, observe: &mut impl FnMut(&Self, Event)) -> bool {
        let mut open: Vec<u32> = (0..self.size as u32).collect();
        self.distance.fill(C::INFINITE);
        self.radius = C::ZERO;
        let mut row = start;
        let mut end = loop {
            self.searched.push(SearchedRow { row, distance: self.radius });
            let Some(nearest) = self.scan(row, &open) else {
                observe(self, Event::Stuck);
                return false;
            };
            let column = open.swap_remove(nearest);
            let rise = self.distance[column as usize] - self.radius;
            self.radius += rise;
            let cell = Cell::new(self.via[column as usize], column);
            observe(self, Event::Reached { cell, rise: rise.into() });
            row = self.row_of[column as usize];
            if row == FREE {
                break column;
            }
        };
        [self.row_prices, self.column_prices] = self.own_prices();
        self.searched.clear();
        while end != FREE {
            let row = self.via[end as usize];
            self.row_of[end as usize] = row;
            end = std::mem::replace(&mut self.column_of[row as usize], end);
        }
        observe(self, Event::Matched);
        true
    }

    /// Shortens the ways to the `open` columns through `row`, and returns the nearest one's place.
    fn scan(&mut self, row: u32, open: &[u32]) -> Option<usize> {
        self.cells_visited += open.len() as u64;
        let costs = &self.costs[row as usize * self.size..][..self.size];
        let base = self.radius - self.row_prices[row as usize];
        let (mut nearest, mut least) = (0, C::INFINITE);
        for (place, &column) in open.iter().enumerate() {
            let column = column as usize;
            let distance = &mut self.distance[column];
            // Only a forbidden cell can wrap, and testing for one last is faster.
            let through = base.wrapping_shift(costs[column], self.column_prices[column]);
            if through < *distance && costs[column] != C::INFINITE {
                *distance = through;
                self.via[column] = row;
            }
            // Among equals a free column ends the search soonest.
            if *distance <= least && (*distance < least || self.row_of[column] == FREE) {
                (nearest, least) = (place, *distance);
            }
        }
        (least != C::INFINITE).then_some(nearest)
    }

    /// The cells picked so far, from the top row down.
    pub fn picks(&self) -> impl Iterator<Item = Cell> {
        let cells = (0..).zip(&self.column_of).map(|(row, &column)| Cell { row, column });
        cells.filter(|cell| cell.column != FREE)
    }

    /// The rows that the search under way has reached.
    pub fn searched_rows(&self) -> impl Iterator<Item = u32> {
        self.searched.iter().map(|searched| searched.row)
    }

    /// The prices of the rows and of the columns, with the search under way taken into account.
    pub fn prices(&self) -> [Vec<Amount>; 2] {
        self.own_prices().map(|prices| prices.into_iter().map(C::into).collect())
    }

    fn own_prices(&self) -> [Vec<C>; 2] {
        let (mut rows, mut columns) = (self.row_prices.clone(), self.column_prices.clone());
        for &SearchedRow { row, distance } in &self.searched {
            rows[row as usize] += self.radius - distance;
            let column = self.column_of[row as usize];
            if column != FREE {
                columns[column as usize] -= self.radius - distance;
            }
        }
        [rows, columns]
    }

    pub(super) fn cells_visited(&self) -> u64 {
        self.cells_visited
    }
}
