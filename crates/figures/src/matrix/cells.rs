//! The stars and the 1s. The work follows what is visible, however large the matrix.

use std::ops::Range;

use oit_core::Cell;

use super::{GLYPH_ZOOM, MatrixFigure, centre};
use crate::scene::Shape;
use crate::{Ink, Mark, Point, Rect, Scene, Target, View, point};

/// Far out, rows are sampled so that about this many cells are read for one picture.
const MOST_READ: usize = 90_000;

impl MatrixFigure {
    /// The stars and 1s in a window, each with its index.
    pub(super) fn cells_in(
        &self,
        rows: impl Iterator<Item = u32>,
        columns: Range<u32>,
    ) -> impl Iterator<Item = (usize, Cell)> {
        let matrix = self.board.matrix();
        rows.flat_map(move |row| {
            let ones = matrix.row(row);
            let [start, end] =
                [columns.start, columns.end].map(|it| ones.partition_point(|&one| one < it));
            let first = matrix.dimension() as usize + matrix.rows().span(row).start;
            let star = columns.contains(&row).then_some((row as usize, Cell::star(row)));
            star.into_iter()
                .chain((start..end).map(move |at| (first + at, Cell::new(row, ones[at]))))
        })
    }

    pub(super) fn paint_cells(&self, scene: &mut Scene, view: &View) {
        if view.camera.zoom >= GLYPH_ZOOM {
            self.paint_glyphs(scene, view);
        } else {
            self.paint_sparsity(scene, view);
        }
    }

    fn is_lit(&self, view: &View, cell: Cell) -> bool {
        view.focus
            .or(self.marks.spotlight)
            .is_some_and(|focus| self.board.lights(focus, Target::Cell(cell)))
    }

    /// Where a cell is on its way in, and how far it has grown.
    fn entrance(&self, view: &View, index: usize, cell: Cell) -> (Point, f64) {
        let home = view.place(centre(cell));
        if view.progress >= 1.0 {
            return (home, 1.0);
        }
        let flying = || (view.source.unwrap_or(home).towards(home, view.progress), view.progress);
        match self.morph.as_ref().map(|morph| morph.former_place(&self.board, cell)) {
            Some(Some(former)) => (view.place(former).towards(home, view.progress), 1.0),
            Some(None) => flying(),
            None if self.marks.is_fresh(index) && self.marks.get(index) == Mark::Plain => flying(),
            None => (home, 1.0),
        }
    }

    fn paint_glyphs(&self, scene: &mut Scene, view: &View) {
        let [rows, columns] = self.visible(view);
        let zoom = view.camera.zoom;
        if self.editable {
            for cell in
                rows.clone().flat_map(|row| columns.clone().map(move |it| Cell::new(row, it)))
            {
                if !cell.in_block() && zoom > 14.0 && self.board.matrix().index_of(cell).is_none() {
                    scene.glyph(view.place(centre(cell)), zoom, "0", Ink::Faint.fill());
                }
            }
        }
        for (index, cell) in
            self.cells_in(rows.start & !1..rows.end, columns.start & !1..columns.end)
        {
            let mark = self.marks.get(index);
            if mark == Mark::Hidden {
                continue;
            }
            let (at, growth) = self.entrance(view, index, cell);
            let size = zoom * (0.5 + 0.5 * growth);
            if self.is_lit(view, cell) {
                scene.rect(Rect::around(at, size / 2.0), Ink::Focus.tint(0.7));
            }
            if cell.is_star() && cell.row.is_multiple_of(2) {
                let pen = Ink::Muted.line(view.scale).faded(0.7 * growth);
                scene.rect(Rect::around(at + point(0.5, 0.5) * size, size), pen);
                [point(size, 0), point(0, size)]
                    .into_iter()
                    .for_each(|by| scene.glyph(at + by, size, "·", Ink::Muted.tint(growth)));
            }
            let pen = self.board.ink(cell).tint(mark.alpha() * growth);
            scene.glyph(at, size, if cell.is_star() { "*" } else { "1" }, pen);
            scene.mark(
                at,
                size,
                mark,
                if self.marks.is_fresh(index) { view.progress } else { 1.0 },
            );
        }
        for &pin in &self.marks.pins {
            let corner = view.place(centre(pin) + point(0.45, -0.45));
            scene.circle(corner, 0.22 * zoom, Ink::Paper.fill());
            scene.circle(corner, 0.15 * zoom, Ink::Text.fill());
        }
    }

    /// One square per cell, or per patch of pixels once cells are smaller than that.
    fn paint_sparsity(&self, scene: &mut Scene, view: &View) {
        let [rows, columns] = self.visible(view);
        let matrix = self.board.matrix();
        let side = view.camera.zoom.max(1.6 * view.scale);
        let stride =
            1 + rows.len() * (matrix.count_cells() / matrix.dimension() as usize + 1) / MOST_READ;
        let pens = [Ink::Faint, Ink::Text, Ink::Truth, Ink::Clause, Ink::Chosen, Ink::Focus];
        let mut squares: [Vec<Point>; 6] = Default::default();
        // For each pen and each column of patches, the last row of patches that has its square.
        let mut last = vec![[i32::MIN; 6]; (view.size.x / side) as usize + 3];
        let focused = view.focus.or(self.marks.spotlight).is_some();
        // An odd stride meets both rows of the blocks.
        for (index, cell) in self.cells_in(rows.step_by(stride | 1), columns) {
            let pen = match (self.marks.get(index), self.board.ink(cell)) {
                (Mark::Hidden, _) => continue,
                _ if focused && self.is_lit(view, cell) => 5,
                (Mark::Chosen, _) => 4,
                (Mark::Dim | Mark::Barred, _) => 0,
                (Mark::Plain, Ink::Truth) => 2,
                (Mark::Plain, Ink::Clause) => 3,
                (Mark::Plain, _) => 1,
            };
            let at = self.entrance(view, index, cell).0;
            let (patch, band) = ((at.x / side + 1.0) as usize, (at.y / side + 1.0) as i32);
            if last.get_mut(patch).is_some_and(|it| std::mem::replace(&mut it[pen], band) != band) {
                squares[pen].push(at - point(side, side) * 0.5);
            }
        }
        let halo = side + 6.0;
        let lit = std::mem::take(&mut squares[5]);
        scene.items.push((
            Shape::Squares(lit.iter().map(|&at| at - point(3, 3)).collect(), halo),
            Ink::Focus.fill(),
        ));
        squares[1].extend(lit);
        scene.items.extend(
            squares.into_iter().zip(pens).map(|(at, ink)| (Shape::Squares(at, side), ink.fill())),
        );
    }
}
