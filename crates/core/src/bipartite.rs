//! Plain bipartite matching by augmenting paths (paper, §1.2).

use crate::lists::Lists;
use crate::matrix::Cell;

/// Matches the rows of a square table one at a time.
pub struct Matcher<'a> {
    rows: &'a Lists,
    column_of: Vec<Option<u32>>,
    row_of: Vec<Option<u32>>,
    /// For each column, the last search that reached it and the row it came from.
    reached: Vec<Option<(u32, u32)>>,
}

/// Rows whose cells lie in fewer columns than there are rows: Hall's obstacle to a matching.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shortage {
    pub rows: Vec<u32>,
    pub columns: Vec<u32>,
}

/// The column of each row, or the reason why there is no perfect matching.
pub fn perfect_matching(rows: &Lists) -> Result<Vec<u32>, Shortage> {
    let mut matcher = Matcher::new(rows);
    for row in 0..rows.count() {
        matcher.augment(row)?;
    }
    Ok(matcher.column_of.into_iter().flatten().collect())
}

impl<'a> Matcher<'a> {
    pub fn new(rows: &'a Lists) -> Self {
        let size = rows.count() as usize;
        let free = vec![None; size];
        Self { rows, column_of: free.clone(), row_of: free, reached: vec![None; size] }
    }

    pub fn picks(&self) -> impl Iterator<Item = Cell> {
        (0..).zip(&self.column_of).filter_map(|(row, column)| Some(Cell::new(row, (*column)?)))
    }

    /// Matches `start` along a shortest path, and returns the new picks from `start` onwards.
    pub fn augment(&mut self, start: u32) -> Result<Vec<Cell>, Shortage> {
        let mut seen = Shortage { rows: vec![start], columns: Vec::new() };
        let mut next = 0;
        while let Some(&row) = seen.rows.get(next) {
            next += 1;
            for &column in self.rows.get(row) {
                let reached = &mut self.reached[column as usize];
                if reached.is_some_and(|(search, _)| search == start) {
                    continue;
                }
                *reached = Some((start, row));
                match self.row_of[column as usize] {
                    Some(holder) => seen.rows.push(holder),
                    None => return Ok(self.flip_path_to(column)),
                }
                seen.columns.push(column);
            }
        }
        seen.rows.sort_unstable();
        seen.columns.sort_unstable();
        Err(seen)
    }

    fn flip_path_to(&mut self, end: u32) -> Vec<Cell> {
        let mut path = Vec::new();
        let mut freed = Some(end);
        while let Some(column) = freed
            && let Some((_, row)) = self.reached[column as usize]
        {
            path.push(Cell { row, column });
            self.row_of[column as usize] = Some(row);
            freed = self.column_of[row as usize].replace(column);
        }
        path.reverse();
        path
    }
}
