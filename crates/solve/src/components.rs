//! The 1s as a graph between rows and columns, and its connected components.

use oit_core::refutation::Side;
use oit_core::{Lists, Matrix};

pub const SIDES: [Side; 2] = [Side::Rows, Side::Columns];

pub struct Ones<'a> {
    rows: &'a Lists,
    columns: Lists,
}

/// A component's rows and columns, indexed by [`Side`].
pub type Component = [Vec<u32>; 2];

impl<'a> Ones<'a> {
    pub fn new(matrix: &'a Matrix) -> Self {
        Self { rows: matrix.rows(), columns: matrix.columns() }
    }

    pub fn dimension(&self) -> u32 {
        self.rows.count()
    }

    /// The lines that cross this one in a 1.
    #[inline]
    pub fn partners(&self, side: Side, line: u32) -> &[u32] {
        match side {
            Side::Rows => self.rows.get(line),
            Side::Columns => self.columns.get(line),
        }
    }

    /// The column of a 1 that is alone in both `row` and that column.
    #[inline]
    pub fn lone(&self, row: u32) -> Option<u32> {
        match self.rows.get(row) {
            &[column] if self.columns.span(column).len() == 1 => Some(column),
            _ => None,
        }
    }

    /// Visits every component but the lone 1s, with each line's position in its component.
    pub fn for_each_component(&self, mut visit: impl FnMut(&Component, &[Vec<u32>; 2])) {
        const UNSEEN: u32 = u32::MAX;
        let mut places = SIDES.map(|_| vec![UNSEEN; self.dimension() as usize]);
        for row in 0..self.dimension() {
            if let Some(column) = self.lone(row) {
                (places[0][row as usize], places[1][column as usize]) = (0, 0);
            }
        }
        let mut component = Component::default();
        for (side, start) in
            [0, 1].into_iter().flat_map(|side| (0..self.dimension()).map(move |it| (side, it)))
        {
            if places[side][start as usize] != UNSEEN {
                continue;
            }
            component.iter_mut().for_each(Vec::clear);
            places[side][start as usize] = 0;
            component[side].push(start);
            let mut done = [0, 0];
            while let Some(side) = (0..2).find(|&side| done[side] < component[side].len()) {
                for &partner in self.partners(SIDES[side], component[side][done[side]]) {
                    let place = &mut places[1 - side][partner as usize];
                    if *place == UNSEEN {
                        *place = component[1 - side].len() as u32;
                        component[1 - side].push(partner);
                    }
                }
                done[side] += 1;
            }
            visit(&component, &places);
        }
    }
}
