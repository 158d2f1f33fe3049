//! The 1s as a graph between rows and columns, and its connected components.
//!
//! A *line* is a row or a column, and its *partners* are the lines that cross it in a 1.

use std::ops::{Index, IndexMut};

use oit_core::refutation::Side;
use oit_core::{Lists, Matrix};

pub const SIDES: [Side; 2] = [Side::Rows, Side::Columns];

pub struct Ones<'a> {
    rows: &'a Lists,
    columns: Lists,
}

/// One value for the rows, and one for the columns.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct BySide<T>([T; 2]);

pub struct Component {
    pub lines: BySide<Vec<u32>>,
    /// For each line of the matrix, its place in the `lines` of its own component.
    pub places: BySide<Vec<u32>>,
}

impl<'a> Ones<'a> {
    pub fn new(matrix: &'a Matrix) -> Self {
        Self { rows: matrix.rows(), columns: matrix.columns() }
    }

    pub fn dimension(&self) -> u32 {
        self.rows.count()
    }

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

    /// Visits every component but the lone 1s.
    pub fn visit_components(&self, mut visit: impl FnMut(&Component)) {
        let places = BySide::new(|_| vec![UNSEEN; self.dimension() as usize]);
        let mut component = Component { lines: BySide::default(), places };
        for row in 0..self.dimension() {
            if let Some(column) = self.lone(row) {
                component.places[Side::Rows][row as usize] = 0;
                component.places[Side::Columns][column as usize] = 0;
            }
        }
        for side in SIDES {
            for start in 0..self.dimension() {
                if component.places[side][start as usize] == UNSEEN {
                    self.flood(&mut component, side, start);
                    visit(&component);
                }
            }
        }
    }

    /// Makes `component` the one that holds `start`.
    fn flood(&self, component: &mut Component, side: Side, start: u32) {
        component.lines[Side::Rows].clear();
        component.lines[Side::Columns].clear();
        component.reach(side, start);
        let mut done = BySide::<usize>::default();
        while let Some(side) =
            SIDES.into_iter().find(|&side| done[side] < component.lines[side].len())
        {
            for &partner in self.partners(side, component.lines[side][done[side]]) {
                component.reach(side.other(), partner);
            }
            done[side] += 1;
        }
    }
}

const UNSEEN: u32 = u32::MAX;

impl Component {
    #[inline]
    fn reach(&mut self, side: Side, line: u32) {
        let place = &mut self.places[side][line as usize];
        if *place == UNSEEN {
            *place = self.lines[side].len() as u32;
            self.lines[side].push(line);
        }
    }
}

impl<T> BySide<T> {
    pub fn new(value: impl FnMut(Side) -> T) -> Self {
        Self(SIDES.map(value))
    }

    pub fn of(rows: T, columns: T) -> Self {
        Self([rows, columns])
    }
}

impl<T> Index<Side> for BySide<T> {
    type Output = T;

    #[inline]
    fn index(&self, side: Side) -> &T {
        &self.0[side as usize]
    }
}

impl<T> IndexMut<Side> for BySide<T> {
    #[inline]
    fn index_mut(&mut self, side: Side) -> &mut T {
        &mut self.0[side as usize]
    }
}
