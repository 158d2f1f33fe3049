//! The stars and the 1s. The work follows what is visible, however large the matrix.

use oit_core::Cell;

use super::figure::MatrixFigure;
use crate::geometry::centre;
use crate::scene::Shape;
use crate::{Ink, Mark, Point, Rect, Scene, Target, View, point};

/// From this many pixels a cell, cells are drawn as glyphs.
pub(super) const GLYPH_ZOOM: f64 = 8.0;
/// Far out, rows are sampled so that about this many cells are read for one picture.
const MOST_READ: usize = 90_000;

/// The inks of the sparsity picture, from back to front.
const LAYERS: [Ink; 5] = [Ink::Faint, Ink::Text, Ink::Truth, Ink::Clause, Ink::Chosen];

/// A cell on its way in.
struct Entrance {
    at: Point,
    /// From 0 to 1.
    growth: f64,
}

impl MatrixFigure {
    pub(super) fn paint_cells(&self, scene: &mut Scene, view: &View) {
        if view.camera.zoom >= GLYPH_ZOOM {
            self.paint_glyphs(scene, view);
        } else {
            self.paint_sparsity(scene, view);
        }
    }

    fn entrance(&self, view: &View, index: usize, cell: Cell) -> Entrance {
        let home = view.place(centre(cell));
        let at_rest = Entrance { at: home, growth: 1.0 };
        if view.progress >= 1.0 {
            return at_rest;
        }
        let flying = Entrance {
            at: view.source.unwrap_or(home).towards(home, view.progress),
            growth: view.progress,
        };
        if let Some(morph) = &self.morph {
            let Some(former) = morph.former_place(&self.board, cell) else { return flying };
            return Entrance { at: view.place(former).towards(home, view.progress), growth: 1.0 };
        }
        if self.marks.is_fresh(index) && self.marks.get(index) == Mark::Plain {
            flying
        } else {
            at_rest
        }
    }

    fn paint_zeros(&self, scene: &mut Scene, view: &View) {
        let [rows, columns] = self.visible(view);
        for row in rows {
            for cell in columns.clone().map(|column| Cell { row, column }) {
                if !cell.in_block() && self.board.matrix().index_of(cell).is_none() {
                    scene.glyph(view.place(centre(cell)), view.camera.zoom, "0", Ink::Faint.fill());
                }
            }
        }
    }

    fn paint_glyphs(&self, scene: &mut Scene, view: &View) {
        let [rows, columns] = self.visible(view);
        let zoom = view.camera.zoom;
        if self.editable && zoom > 14.0 {
            self.paint_zeros(scene, view);
        }
        for (index, cell) in
            self.cells_in(rows.start & !1..rows.end, columns.start & !1..columns.end)
        {
            let mark = self.marks.get(index);
            if mark == Mark::Hidden {
                continue;
            }
            let Entrance { at, growth } = self.entrance(view, index, cell);
            let size = zoom * (0.5 + 0.5 * growth);
            if self.is_lit(view, Target::Cell(cell)) {
                scene.rect(Rect::around(at, size / 2.0), Ink::Focus.tint(0.7));
            }
            if cell.is_star() && cell.row.is_multiple_of(2) {
                let pen = Ink::Muted.line(view.scale).faded(0.7 * growth);
                scene.rect(Rect::around(at + point(0.5, 0.5) * size, size), pen);
                for offset in [point(size, 0), point(0, size)] {
                    scene.glyph(at + offset, size, "·", Ink::Muted.tint(growth));
                }
            }
            let pen = self.board.ink(cell).tint(mark.alpha() * growth);
            if cell.is_star() {
                scene.star(at, size, cell.row, pen);
            } else {
                scene.glyph(at, size, "1", pen);
            }
            scene.mark(at, size, mark, self.marks.growth(index, view.progress));
        }
        for &pin in &self.marks.pins {
            scene.pin(view.place(centre(pin)), zoom);
        }
    }

    /// One square per cell, or per patch of pixels once cells are smaller than that.
    fn paint_sparsity(&self, scene: &mut Scene, view: &View) {
        let [rows, columns] = self.visible(view);
        let matrix = self.board.matrix();
        let side = view.camera.zoom.max(1.6 * view.scale);
        let stride =
            1 + rows.len() * (matrix.count_cells() / matrix.dimension() as usize + 1) / MOST_READ;
        let mut layers = LAYERS.map(|_| Patches::new(view, side));
        let mut lit = Patches::new(view, side);
        // An odd stride meets both rows of the blocks.
        for (index, cell) in self.cells_in(rows.step_by(stride | 1), columns) {
            let ink = match self.marks.get(index) {
                Mark::Hidden => continue,
                Mark::Chosen => Ink::Chosen,
                Mark::Dim | Mark::Barred => Ink::Faint,
                Mark::Plain => self.board.ink(cell),
            };
            let at = self.entrance(view, index, cell).at;
            if self.is_lit(view, Target::Cell(cell)) {
                lit.add(at);
            } else if let Some(layer) = LAYERS.iter().position(|&layer| layer == ink) {
                layers[layer].add(at);
            }
        }
        let halos = lit.corners.iter().map(|&corner| corner - point(3, 3)).collect();
        scene.push(Shape::Squares(halos, side + 6.0), Ink::Focus.fill());
        for (mut layer, ink) in layers.into_iter().zip(LAYERS) {
            if ink == Ink::Text {
                layer.corners.append(&mut lit.corners);
            }
            scene.push(Shape::Squares(layer.corners, side), ink.fill());
        }
    }
}

/// Squares of one ink, at most one to a patch of pixels. They must come from the top down.
struct Patches {
    side: f64,
    corners: Vec<Point>,
    /// For each column of patches, the last row of patches that has its square.
    last_row: Vec<i32>,
}

impl Patches {
    fn new(view: &View, side: f64) -> Self {
        let last_row = vec![i32::MIN; (view.size.x / side) as usize + 3];
        Self { side, corners: Vec::new(), last_row }
    }

    fn add(&mut self, at: Point) {
        let (column, row) = ((at.x / self.side + 1.0) as usize, (at.y / self.side + 1.0) as i32);
        if let Some(last_row) = self.last_row.get_mut(column)
            && *last_row != row
        {
            *last_row = row;
            self.corners.push(at - point(self.side, self.side) * 0.5);
        }
    }
}
