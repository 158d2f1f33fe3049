//! A fold under way: each cell slides between its places at the two ends.

use oit_core::Cell;

use super::lines::Lines;
use crate::geometry::centre;
use crate::{Camera, Point};

/// Where the rows and columns lie on the screen at one end of a fold.
pub struct Layout<'a> {
    pub camera: Camera,
    /// `None` for the whole matrix.
    pub lines: Option<&'a Lines>,
}

/// A fold under way.
pub struct Motion<'a> {
    pub from: Layout<'a>,
    pub to: Layout<'a>,
    pub share: f64,
}

impl Layout<'_> {
    /// A cell that is folded away lies on the seam where its lines were.
    pub fn place(&self, cell: Cell) -> Point {
        let at = self.lines.map_or(centre(cell), |lines| lines.centre(cell));
        self.camera.origin + at * self.camera.zoom
    }

    pub fn presence(&self, cell: Cell) -> f64 {
        f64::from(self.lines.is_none_or(|lines| lines.has(cell)))
    }
}

impl Motion<'_> {
    fn between(&self, from: f64, to: f64) -> f64 {
        from + (to - from) * self.share
    }

    pub fn place(&self, cell: Cell) -> Point {
        self.from.place(cell).towards(self.to.place(cell), self.share)
    }

    pub fn cell_size(&self) -> f64 {
        self.between(self.from.camera.zoom, self.to.camera.zoom)
    }

    pub fn presence(&self, cell: Cell) -> f64 {
        self.between(self.from.presence(cell), self.to.presence(cell)).powi(3)
    }
}
