//! One block, lifted out of the matrix. It is one unit wide.

use oit_core::Cell;

use super::subject::Subject;
use crate::scene::Face;
use crate::{Ink, Mark, Point, Rect, Scene, View, point};

#[derive(Clone, Copy)]
pub struct BlockIcon {
    pub block: u32,
    pub centre: Point,
}

impl BlockIcon {
    /// Where the star in the row and the column with this index lies.
    pub fn star_at(self, index: u32) -> Point {
        self.centre + point(0.24, 0.24) * if index.is_multiple_of(2) { -1.0 } else { 1.0 }
    }

    /// The star nearest to a point of the block.
    pub fn hit(self, at: Point) -> Option<Cell> {
        let offset = at - self.centre;
        let second = u32::from(offset.x + offset.y > 0.0);
        Rect::around(self.centre, 0.55).contains(at).then(|| Cell::star(2 * self.block + second))
    }

    pub fn paint(self, scene: &mut Scene, view: &View, subject: &Subject) {
        let frame = view.place_rect(Rect::around(self.centre, 0.5));
        let cell_size = 0.48 * view.camera.zoom;
        scene.rect(frame, Ink::Paper.fill());
        scene.rect(frame, Ink::Text.line(1.2 * view.scale));
        if let Some(ink) = subject.blame(self.block) {
            scene.rect(frame.grown(4.0 * view.scale), ink.line(3.0 * view.scale));
        }
        for offset in [point(0.24, -0.24), point(-0.24, 0.24)] {
            scene.glyph(view.place(self.centre + offset), cell_size, "·", Ink::Muted.tint(0.6));
        }
        for index in [2 * self.block, 2 * self.block + 1] {
            let (star, at) = (Cell::star(index), view.place(self.star_at(index)));
            let mark = subject.mark(star);
            if subject.is_lit(view, star) {
                scene.rect(Rect::around(at, cell_size / 2.0), Ink::Focus.tint(0.7));
            }
            let is_passed_over = mark == Mark::Barred || subject.is_struck(index ^ 1);
            scene.star(
                at,
                cell_size,
                index,
                Ink::Text.tint(if is_passed_over { 0.4 } else { 1.0 }),
            );
            scene.mark(at, cell_size, mark, subject.progress(view, star));
        }
    }

    /// A word under the block, on a patch of paper so that lines pass behind it.
    pub fn caption(self, scene: &mut Scene, view: &View, word: &str) {
        let font = Face::Sans.at((0.22 * view.camera.zoom).min(13.0 * view.scale));
        if font.size >= 8.0 {
            let at = view.place(self.centre + point(0, 0.5)) + point(0, 0.75 * font.size);
            let half = point(font.width(word) / 2.0, 0.55 * font.size);
            scene.rect(Rect { min: at - half, max: at + half }, Ink::Paper.tint(0.9));
            scene.text(at, word, font, Ink::Muted);
        }
    }
}
