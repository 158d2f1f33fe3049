//! What lies under a folded matrix's cells.

use oit_core::Cell;
use oit_core::chain::Group;

use super::lines::Lines;
use crate::diagrams::Subject;
use crate::{Ink, Pen, Rect, Scene, View, point};

/// The frame, the tinted corners and the bands, which appear as the fold ends.
pub fn paint(subject: &Subject, lines: &Lines, scene: &mut Scene, view: &View, arrival: f64) {
    let whole = lines.bounds();
    let mut area = |rect: Rect, pen: Pen| scene.rect(view.place_rect(rect), pen.faded(arrival));
    area(whole, Ink::Faint.line(view.scale));
    if subject.board.reduction().is_some() {
        let middle = lines.seam(subject.board.matrix().blocks());
        area(
            Rect { min: point(middle.x, 0), max: point(whole.max.x, middle.y) },
            Ink::Hue(1).tint(0.08),
        );
        area(
            Rect { min: point(0, middle.y), max: point(middle.x, whole.max.y) },
            Ink::Hue(0).tint(0.06),
        );
    }
    let row_band = |row| Some(Rect::new(point(0, lines.row_place(row)?), point(whole.max.x, 1)));
    let column_band =
        |column| Some(Rect::new(point(lines.column_place(column)?, 0), point(1, whole.max.y)));
    for &(group, ink) in &subject.marks.bands {
        let band = match group {
            Group::Row(row) => row_band(row),
            Group::Column(column) => column_band(column),
            Group::Block(block) => Some(Cell::star(2 * block))
                .filter(|&star| lines.has(star))
                .map(|star| Rect::around(lines.centre(star) + point(0.5, 0.5), 1.0)),
        };
        if let Some(band) = band {
            area(band, ink.tint(if ink == Ink::Focus { 0.3 } else { 0.18 }));
        }
    }
}

/// A line runs out from each chosen star, along its row and down its column.
pub fn paint_strikes(subject: &Subject, lines: &Lines, scene: &mut Scene, view: &View) {
    let whole = lines.bounds().max;
    for star in lines.rows.iter().map(|&row| Cell::star(row)) {
        if subject.is_struck(star.row) && lines.has(star) {
            let (at, reach) = (lines.centre(star), subject.progress(view, star));
            for ends in
                [[point(0, at.y), point(whole.x, at.y)], [point(at.x, 0), point(at.x, whole.y)]]
            {
                let [from, to] = ends.map(|end| at.towards(end, reach));
                let half = (to - from).unit().across() * 0.5;
                let strip = [from - half, from + half, to + half, to - half];
                scene.polygon(strip.map(|corner| view.place(corner)), Ink::Muted.tint(0.06));
                scene.path(
                    [view.place(from), view.place(to)],
                    Ink::Muted.line(view.scale).faded(0.6),
                );
            }
        }
    }
}
