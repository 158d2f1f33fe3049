//! Everything that lies behind the glyphs: the quadrants, the gadgets' boxes, and tinted lines.

use oit_core::FormulaToMatrix;
use oit_core::chain::Group;

use super::figure::MatrixFigure;
use crate::geometry::centre;
use crate::{Ink, Mark, Pen, Rect, Scene, Target, View, point};

impl MatrixFigure {
    pub(super) fn paint_ground(&self, scene: &mut Scene, view: &View) {
        let (size, rule) = (f64::from(self.dimension()), Ink::Faint.line(view.scale));
        if let Some(reduction) = self.board.reduction() {
            let half = size / 2.0;
            paint_area(
                scene,
                view,
                Rect::new(point(0, half), point(half, half)),
                Ink::Truth.tint(0.06),
            );
            if view.camera.zoom > 0.5 {
                self.paint_gadgets(scene, view, reduction);
            }
            paint_area(scene, view, Rect::new(point(half, 0), point(0, size)), rule);
            paint_area(scene, view, Rect::new(point(0, half), point(size, 0)), rule);
        }
        paint_area(scene, view, self.square(), rule);
        for &(group, ink) in &self.marks.bands {
            let alpha = if ink == Ink::Focus { 0.3 } else { 0.16 };
            paint_area(scene, view, self.band(view, group), ink.tint(alpha));
        }
        if let Some(Target::Cell(cell)) = view.focus.filter(|&focus| self.board.has(focus)) {
            for line in [Group::Row(cell.row), Group::Column(cell.column)] {
                paint_area(scene, view, self.band(view, line), Ink::Muted.tint(0.09));
            }
            paint_area(scene, view, Rect::around(centre(cell), 0.5), Ink::Muted.line(view.scale));
        }
    }

    fn paint_gadgets(&self, scene: &mut Scene, view: &View, reduction: &FormulaToMatrix) {
        let [rows, _] = self.visible(view);
        let edges = rows.start / 2..rows.end.div_ceil(2).min(reduction.count_edges());
        let mut clauses: Vec<u32> = edges.map(|edge| reduction.edge(edge).clause).collect();
        clauses.dedup();
        for clause in clauses {
            let edges = reduction.edges_of(clause);
            let (top, side) = (2 * edges.start, 2 * edges.len() as u32);
            let gadget = Rect::new(point(self.dimension() / 2 + top, top), point(side, side));
            if self.marks.failing.binary_search(&clause).is_ok() {
                paint_area(scene, view, gadget, Ink::Conflict.tint(0.16));
                paint_area(scene, view, gadget, Ink::Conflict.line(2.0 * view.scale));
            } else if self.has_gadget(top) {
                paint_area(scene, view, gadget, Ink::Hue(1).tint(0.16));
            }
        }
    }

    /// Whether the gadget whose first row is `top` has been built.
    fn has_gadget(&self, top: u32) -> bool {
        let mut ones = self.cells_in(top..top + 2, self.dimension() / 2..self.dimension());
        self.is_built(top) && ones.all(|(index, _)| self.marks.get(index) != Mark::Hidden)
    }

    /// A group's cells. Far out, a row or a column is widened so that it still shows.
    fn band(&self, view: &View, group: Group) -> Rect {
        let thickness = (1.5 / view.camera.zoom).max(1.0);
        match group {
            Group::Row(row) => Rect::new(point(0, row), point(self.dimension(), thickness)),
            Group::Column(column) => {
                Rect::new(point(column, 0), point(thickness, self.dimension()))
            }
            Group::Block(block) => Rect::new(point(2 * block, 2 * block), point(2, 2)),
        }
    }
}

/// Draws as much of a rectangle of cells as is on screen.
fn paint_area(scene: &mut Scene, view: &View, cells: Rect, pen: Pen) {
    if let Some(shown) = view.place_rect(cells).within(view.screen().grown(4.0)) {
        scene.rect(shown, pen);
    }
}
