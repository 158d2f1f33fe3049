//! One-in-Two Assignment without its block rule: plain assignment over the cells still in play,
//! with a toll on each block's stars. It is repaired, not solved again, after each change.

use oit_core::{Cell, Weights};

const FREE: u32 = u32::MAX;

/// The cells of each row. Those in play come first, so that restoring a count restores them.
pub struct Table {
    rows: Vec<Vec<Entry>>,
    pub augmentations: u64,
    distance: Vec<i64>,
    via: Vec<u32>,
    /// Columns that a search has touched, with the settled ones first.
    touched: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Entry {
    column: u32,
    cost: i64,
}

/// What differs between the nodes of the search tree.
#[derive(Clone)]
pub struct Relaxation {
    pub tolls: Vec<i64>,
    pub column_of: Vec<u32>,
    row_of: Vec<u32>,
    row_price: Vec<i64>,
    column_price: Vec<i64>,
    in_play: Vec<u32>,
}

impl Table {
    pub fn new(weights: &Weights, scale: i64) -> (Self, Relaxation) {
        let size = weights.size as usize;
        let entry =
            |cell: Cell| Some(Entry { column: cell.column, cost: scale * weights.get(cell)? });
        let row = |row| {
            (0..weights.size)
                .filter(move |&it| it != row ^ 1)
                .filter_map(move |it| entry(Cell::new(row, it)))
        };
        let rows: Vec<Vec<Entry>> = (0..weights.size).map(|it| row(it).collect()).collect();
        let relaxation = Relaxation {
            tolls: vec![0; size / 2],
            column_of: vec![FREE; size],
            row_of: vec![FREE; size],
            row_price: vec![0; size],
            column_price: vec![0; size],
            in_play: rows.iter().map(|row| row.len() as u32).collect(),
        };
        (
            Self {
                rows,
                augmentations: 0,
                distance: vec![i64::MAX; size],
                via: vec![0; size],
                touched: vec![],
            },
            relaxation,
        )
    }

    /// Matches every free row, and returns the bound: the least cost, less one toll a block.
    pub fn solve(&mut self, state: &mut Relaxation) -> Option<i128> {
        for row in 0..self.rows.len() as u32 {
            if state.column_of[row as usize] == FREE {
                self.augment(state, row)?;
            }
        }
        let total = |amounts: &[i64]| amounts.iter().map(|&it| i128::from(it)).sum::<i128>();
        Some(total(&state.row_price) + total(&state.column_price) - total(&state.tolls))
    }

    pub fn set_toll(&self, state: &mut Relaxation, block: u32, toll: i64) {
        let rise = toll - std::mem::replace(&mut state.tolls[block as usize], toll);
        for row in [2 * block, 2 * block + 1] {
            let uses_star = state.column_of[row as usize] == row;
            if uses_star && rise < 0 {
                state.row_price[row as usize] += rise;
            } else if uses_star || rise < 0 {
                let slacks = self
                    .entries(state, row)
                    .iter()
                    .map(|it| (state.slack(row, it), it.column != state.column_of[row as usize]));
                match slacks.min() {
                    Some((slack, false)) => state.row_price[row as usize] += slack,
                    _ => state.release(row),
                }
            }
        }
    }

    /// Takes out of play the cells of `row` that `keep` rejects, given their columns and slacks.
    pub fn retain(&mut self, state: &mut Relaxation, row: u32, keep: impl Fn(u32, i64) -> bool) {
        let (entries, mut count) =
            (&mut self.rows[row as usize], state.in_play[row as usize] as usize);
        for place in (0..count).rev() {
            let entry = entries[place];
            if !keep(entry.column, state.slack(row, &entry)) {
                count -= 1;
                entries.swap(place, count);
                if state.column_of[row as usize] == entry.column {
                    state.release(row);
                }
            }
        }
        state.in_play[row as usize] = count as u32;
    }

    /// The slack of the row's star, and the least of its other cells, as far as they are in play.
    pub fn slacks(&self, state: &Relaxation, row: u32) -> [Option<i64>; 2] {
        [true, false].map(|star| {
            self.entries(state, row)
                .iter()
                .filter(|it| (it.column == row) == star)
                .map(|it| state.slack(row, it))
                .min()
        })
    }

    fn entries(&self, state: &Relaxation, row: u32) -> &[Entry] {
        &self.rows[row as usize][..state.in_play[row as usize] as usize]
    }

    fn augment(&mut self, state: &mut Relaxation, start: u32) -> Option<()> {
        self.augmentations += 1;
        self.touched.drain(..).for_each(|column| self.distance[column as usize] = i64::MAX);
        let (mut row, mut horizon, mut settled) = (start, 0, 0);
        let mut end = loop {
            for entry in &self.rows[row as usize][..state.in_play[row as usize] as usize] {
                let (through, distance) =
                    (horizon + state.slack(row, entry), &mut self.distance[entry.column as usize]);
                if through < *distance {
                    if *distance == i64::MAX {
                        self.touched.push(entry.column);
                    }
                    (*distance, self.via[entry.column as usize]) = (through, row);
                }
            }
            let nearest = (settled..self.touched.len())
                .min_by_key(|&at| self.distance[self.touched[at] as usize])?;
            self.touched.swap(settled, nearest);
            let column = self.touched[settled];
            (row, horizon) = (state.row_of[column as usize], self.distance[column as usize]);
            if row == FREE {
                break column;
            }
            settled += 1;
        };
        state.row_price[start as usize] += horizon;
        for &column in &self.touched[..settled] {
            let shift = horizon - self.distance[column as usize];
            state.column_price[column as usize] -= shift;
            state.row_price[state.row_of[column as usize] as usize] += shift;
        }
        while end != FREE {
            let row = self.via[end as usize];
            state.row_of[end as usize] = row;
            end = std::mem::replace(&mut state.column_of[row as usize], end);
        }
        Some(())
    }
}

impl Relaxation {
    pub fn uses_star(&self, row: u32) -> bool {
        self.column_of[row as usize] == row
    }

    /// How much more the cell costs than its two prices.
    #[inline]
    fn slack(&self, row: u32, entry: &Entry) -> i64 {
        let toll = if entry.column == row { self.tolls[row as usize / 2] } else { 0 };
        entry.cost + toll - self.row_price[row as usize] - self.column_price[entry.column as usize]
    }

    fn release(&mut self, row: u32) {
        let column = std::mem::replace(&mut self.column_of[row as usize], FREE);
        if column != FREE {
            self.row_of[column as usize] = FREE;
        }
    }
}
