//! The paper's notation for one cell, shared by the matrix and the small tables.

use oit_core::words::truth_letter;

use crate::scene::{Face, arc};
use crate::{Ink, Mark, Pen, Point, Scene, View, point};

/// In a smaller cell, the serif face's hairlines are lost on a projector or a phone.
const SMALLEST_SERIF: f64 = 26.0;
/// In a smaller cell, a star has no room for its letter.
const SMALLEST_LETTERED: f64 = 20.0;

impl Scene {
    /// Draws `text` in a cell `size` pixels wide. `*` and `·` are drawn, so that they sit centred.
    pub(crate) fn glyph(&mut self, centre: Point, size: f64, text: &str, pen: Pen) {
        match text {
            "" => {}
            "*" => {
                let length = (0.24 * size).max(0.3 * size.min(18.0));
                let width = (0.065 * size).max(0.09 * size.min(18.0)).max(1.0);
                for spoke in 0..3 {
                    let reach = Point::on_circle(f64::from(spoke) / 6.0) * length;
                    self.path([centre - reach, centre + reach], Pen { width: Some(width), ..pen });
                }
            }
            "·" => self.circle(centre, (0.06 * size).max(0.9), pen),
            _ if size < SMALLEST_SERIF => {
                self.text(centre, text, Face::Sans.at(0.62 * size + 6.0), pen)
            }
            _ => self.text(centre, text, Face::Serif.at(0.86 * size), pen),
        }
    }

    /// The star in the row and the column with this index, marked T or F where there is room.
    pub(crate) fn star(&mut self, centre: Point, size: f64, index: u32, pen: Pen) {
        if size < SMALLEST_LETTERED {
            return self.glyph(centre, size, "*", pen);
        }
        self.glyph(centre + point(-0.12, -0.06) * size, 0.78 * size, "*", pen);
        let font = Face::Sans.at((0.38 * size).max(9.0));
        self.text(
            centre + point(0.19, 0.11) * size,
            truth_letter(index.is_multiple_of(2)),
            font,
            pen,
        );
    }

    /// Marks a cell that the reader picked.
    pub(crate) fn pin(&mut self, centre: Point, size: f64) {
        let (corner, radius) = (centre + point(0.45, -0.45) * size, (0.15 * size).min(4.5));
        self.circle(corner, 1.5 * radius, Ink::Paper.fill());
        self.circle(corner, radius, Ink::Text.fill());
    }

    /// Circles a chosen cell or strikes a barred one, as far as `progress` has got.
    pub(crate) fn mark(&mut self, centre: Point, size: f64, mark: Mark, progress: f64) {
        let width = (0.08 * size).clamp(1.3, 3.0);
        if mark == Mark::Chosen {
            let radius = 0.47 * size * (1.0 + 1.2 * (1.0 - progress));
            self.circle(centre, radius, Ink::Chosen.tint(0.14 * progress));
            self.circle(centre, radius, Ink::Chosen.line(width).faded(progress));
        } else if mark == Mark::Barred {
            let reach = point(0.36 * size, -0.36 * size);
            let start = centre - reach;
            self.path([start, start + reach * (2.0 * progress)], Ink::Muted.line(width));
        }
    }

    /// An arrow that travels from one cell to another.
    pub(crate) fn implication(&mut self, [from, to]: [Point; 2], size: f64, view: &View) {
        let length = (to - from).length().max(1.0);
        let (gap, bend) = if length < 2.5 * size {
            (0.2, 0.9 * size)
        } else {
            (0.55 * size / length, (0.12 * length).clamp(0.5 * size, 3.0 * size.max(8.0)))
        };
        let path = arc(from, to, bend, [gap, gap + (1.0 - 2.0 * gap) * view.progress.max(0.02)]);
        self.path(path.clone(), Ink::Paper.line(4.5 * view.scale).faded(0.7));
        self.arrow(path, Ink::Text.line(1.7 * view.scale));
    }
}
