//! Plain assignment by the Hungarian method, in its shortest-path form.
//!
//! Rows and columns have prices. No cell of a matched row costs less than its two prices, and each
//! pick costs exactly that, so the picks are the cheapest for the rows matched so far.

use oit_core::{Cell, Weights};

const FREE: u32 = u32::MAX;
const UNREACHED: i64 = i64::MAX;

pub struct Hungarian<'a> {
    weights: &'a Weights,
    row_prices: Vec<i64>,
    column_prices: Vec<i64>,
    column_of: Vec<u32>,
    row_of: Vec<u32>,
    /// The search: each column's distance and the row it is reached from.
    distance: Vec<i64>,
    via: Vec<u32>,
    searched: Vec<SearchedRow>,
    /// The distance that the search has got to.
    radius: i64,
    cells_visited: u64,
}

struct SearchedRow {
    row: u32,
    distance: i64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// Prices have moved by `rise`, which makes this cell tight and so reaches its column.
    Reached { cell: Cell, rise: i64 },
    /// The path to the column just reached has been flipped.
    Matched,
    /// The rows searched have no column left.
    Stuck,
}

impl<'a> Hungarian<'a> {
    /// Starts with no picks, and every price at 0.
    pub fn new(weights: &'a Weights) -> Self {
        let size = weights.size as usize;
        Self {
            weights,
            row_prices: vec![0; size],
            column_prices: vec![0; size],
            column_of: vec![FREE; size],
            row_of: vec![FREE; size],
            distance: vec![UNREACHED; size],
            via: vec![FREE; size],
            searched: Vec::new(),
            radius: 0,
            cells_visited: 0,
        }
    }

    /// Matches one more row, and returns false if it cannot be.
    pub fn augment(&mut self, start: u32, observe: &mut impl FnMut(&Self, Event)) -> bool {
        let mut open: Vec<u32> = (0..self.weights.size).collect();
        self.distance.fill(UNREACHED);
        self.radius = 0;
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
            observe(self, Event::Reached { cell, rise });
            row = self.row_of[column as usize];
            if row == FREE {
                break column;
            }
        };
        [self.row_prices, self.column_prices] = self.prices();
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
        let size = self.weights.size as usize;
        let costs = &self.weights.cells[row as usize * size..][..size];
        let base = self.radius - self.row_prices[row as usize];
        let (mut nearest, mut least) = (0, UNREACHED);
        for (place, &column) in open.iter().enumerate() {
            let column = column as usize;
            let distance = &mut self.distance[column];
            // Only a forbidden cell can wrap, and testing for one last is faster.
            let through = base.wrapping_add(costs[column]).wrapping_sub(self.column_prices[column]);
            if through < *distance && costs[column] != Weights::FORBIDDEN {
                *distance = through;
                self.via[column] = row;
            }
            // Among equals a free column ends the search soonest.
            if *distance <= least && (*distance < least || self.row_of[column] == FREE) {
                (nearest, least) = (place, *distance);
            }
        }
        (least != UNREACHED).then_some(nearest)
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
    pub fn prices(&self) -> [Vec<i64>; 2] {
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
