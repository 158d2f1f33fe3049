//! What a picture of the matrix holds, and what all of its painters ask of it.

use std::ops::Range;
use std::rc::Rc;

use oit_core::Cell;

use super::morph::Morph;
use crate::{Board, Margins, Mark, Marks, Point, Rect, Target, View, point};

pub struct MatrixFigure {
    pub board: Rc<Board>,
    pub marks: Rc<Marks>,
    /// How the matrix looked before the last edit.
    pub morph: Option<Rc<Morph>>,
    /// Whether the 0s can be pointed at.
    pub editable: bool,
}

impl MatrixFigure {
    pub fn new(board: &Rc<Board>, marks: &Rc<Marks>) -> Self {
        Self { board: board.clone(), marks: marks.clone(), morph: None, editable: false }
    }

    pub(super) fn dimension(&self) -> u32 {
        self.board.matrix().dimension()
    }

    /// The rows and the columns that are on screen.
    pub(super) fn visible(&self, view: &View) -> [Range<u32>; 2] {
        let (min, max) = (view.unplace(Point::default()), view.unplace(view.size));
        let index = |at: f64| (at as u32).min(self.dimension());
        [index(min.y)..index(max.y + 1.0), index(min.x)..index(max.x + 1.0)]
    }

    pub(super) fn is_built(&self, index: u32) -> bool {
        self.marks.get(index as usize) != Mark::Hidden
    }

    /// The stars and 1s in a window, each with its index.
    pub(super) fn cells_in(
        &self,
        rows: impl Iterator<Item = u32>,
        columns: Range<u32>,
    ) -> impl Iterator<Item = (usize, Cell)> {
        let matrix = self.board.matrix();
        rows.flat_map(move |row| {
            let ones = matrix.row(row);
            let [start, end] = [columns.start, columns.end]
                .map(|column| ones.partition_point(|&one| one < column));
            let first = matrix.dimension() as usize + matrix.rows().span(row).start;
            let star = columns.contains(&row).then_some((row as usize, Cell::star(row)));
            star.into_iter()
                .chain((start..end).map(move |at| (first + at, Cell::new(row, ones[at]))))
        })
    }

    pub(super) fn is_lit(&self, view: &View, target: Target) -> bool {
        view.focus.or(self.marks.spotlight).is_some_and(|focus| self.board.lights(focus, target))
    }

    pub(super) fn square(&self) -> Rect {
        Rect::new(Point::default(), point(self.dimension(), self.dimension()))
    }

    pub(super) fn room_for_labels(&self) -> Margins {
        let top_left = if self.board.reduction().is_some() { point(54, 38) } else { point(8, 8) };
        Margins { top_left, bottom_right: point(26, 20) }
    }
}
