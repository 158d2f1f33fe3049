//! The margins: clauses and literals on the left and the top, numbers on the right and below.
//! They stay at the edge of the screen when the matrix runs past it.

use std::ops::Range;

use oit_core::FormulaToMatrix;

use super::MatrixFigure;
use crate::scene::{Anchor, Face};
use crate::{Drawing, Ink, Point, Rect, Scene, Target, View, point};

/// The rows or the columns, so that one piece of code labels both.
struct Axis {
    is_rows: bool,
    /// The pixels along the axis that the matrix shows in, and those across it.
    along: Range<f64>,
    across: Range<f64>,
    indices: Range<u32>,
}

impl MatrixFigure {
    pub(super) fn paint_labels(&self, scene: &mut Scene, view: &View) {
        let [before, after] = self.margins().map(|margin| margin * view.scale);
        let room = Rect { min: before, max: view.size - after };
        let whole = view.place_rect(self.bounds());
        let Some(Rect { min, max }) = whole.within(room) else { return };
        let strips = [
            (whole.min.x + 1.0 < min.x, Rect::new(point(0, 0), point(min.x, view.size.y))),
            (whole.min.y + 1.0 < min.y, Rect::new(point(0, 0), point(view.size.x, min.y))),
            (whole.max.x - 1.0 > max.x, Rect { min: point(max.x, 0), max: view.size }),
            (whole.max.y - 1.0 > max.y, Rect { min: point(0, max.y), max: view.size }),
        ];
        strips.iter().filter(|it| it.0).for_each(|it| scene.rect(it.1, Ink::Paper.tint(0.94)));
        let [rows, columns] = self.visible(view);
        for axis in [
            Axis { is_rows: true, along: min.y..max.y, across: min.x..max.x, indices: rows },
            Axis { is_rows: false, along: min.x..max.x, across: min.y..max.y, indices: columns },
        ] {
            axis.numbers(scene, view);
            if let Some(reduction) = self.board.reduction().filter(|_| view.camera.zoom >= 2.0) {
                self.paint_owners(scene, view, &axis, reduction);
            }
        }
    }

    fn paint_owners(
        &self,
        scene: &mut Scene,
        view: &View,
        axis: &Axis,
        reduction: &FormulaToMatrix,
    ) {
        let (zoom, scale) = (view.camera.zoom, view.scale);
        let show_literals = zoom >= 6.5;
        let depth = if !show_literals {
            6.0
        } else if axis.is_rows {
            32.0
        } else {
            21.0
        };
        let rule = axis.across.start - depth * scale;
        for block in (axis.indices.start / 2..axis.indices.end.div_ceil(2))
            .filter(|&it| self.is_built(2 * it))
        {
            let id = reduction.edge_at(2 * block);
            let edge = reduction.edge(id);
            let middle = axis.pixel(view, f64::from(2 * block + 1));
            if show_literals && axis.along.contains(&middle) {
                let name = edge.literal.map_or("∅".into(), |it| reduction.formula.spell(it));
                let at = axis.point(
                    middle,
                    axis.across.start - if axis.is_rows { 16.0 } else { 10.0 } * scale,
                );
                let room = if axis.is_rows { 29.0 * scale } else { 1.9 * zoom };
                let name = crate::network::shortened(&name, (room / 4.2) as usize);
                if view
                    .focus
                    .or(self.marks.spotlight)
                    .is_some_and(|it| self.board.lights(it, Target::Edge(id)))
                {
                    scene.circle(at, 9.0 * scale, Ink::Focus.tint(0.7));
                }
                scene.text(at, &name, Face::Italic.at(14.0 * scale).fitted(&name, room), Ink::Text);
            }
            let edges = reduction.edges_of(edge.clause);
            if id == edges.start || block == axis.indices.start / 2 {
                let first = block - (id - edges.start);
                let start = axis.pixel(view, f64::from(2 * first)).max(axis.along.start) + 2.0;
                let end = axis
                    .pixel(view, f64::from(2 * (first + edges.len() as u32)))
                    .min(axis.along.end)
                    - 2.0;
                let (name, font) = (format!("C{}", edge.clause + 1), Face::Sans.at(11.5 * scale));
                if end - start >= if axis.is_rows { font.size * 0.8 } else { font.width(&name) } {
                    scene.path(
                        [axis.point(start, rule), axis.point(end, rule)],
                        Ink::Faint.line(scale),
                    );
                    let at = axis.point(
                        (start + end) / 2.0,
                        rule - if axis.is_rows { 11.0 } else { 8.0 } * scale,
                    );
                    scene.text(
                        at,
                        &name,
                        if axis.is_rows { font.fitted(&name, 21.0 * scale) } else { font },
                        Ink::Muted,
                    );
                }
            }
        }
    }
}

impl Axis {
    fn pixel(&self, view: &View, index: f64) -> f64 {
        let at = view.place(point(index, index));
        if self.is_rows { at.y } else { at.x }
    }

    fn point(&self, along: f64, across: f64) -> Point {
        if self.is_rows { point(across, along) } else { point(along, across) }
    }

    fn numbers(&self, scene: &mut Scene, view: &View) {
        let font = Face::Sans.at(10.5 * view.scale);
        let widest = self.indices.end.to_string();
        let need = if self.is_rows { font.size } else { font.width(&widest) + 3.0 };
        let need = if view.camera.zoom < 4.0 { 3.0 * need } else { need };
        let step = round_step(need / view.camera.zoom);
        for number in (self.indices.start / step + 1..=self.indices.end / step).map(|it| it * step)
        {
            let along = self.pixel(view, f64::from(number) - 0.5);
            let text =
                if step >= 1000 { format!("{}k", number / 1000) } else { number.to_string() };
            if !self.along.contains(&along) {
                continue;
            } else if self.is_rows {
                let font = font.anchored(Anchor::Start).fitted(&text, 23.0 * view.scale);
                scene.text(
                    self.point(along, self.across.end + 3.0 * view.scale),
                    text,
                    font,
                    Ink::Muted,
                );
            } else {
                scene.text(
                    self.point(along, self.across.end + 9.0 * view.scale),
                    text,
                    font,
                    Ink::Muted,
                );
            }
        }
    }
}

/// The first of 1, 2, 5, 10, 20, … that is at least `least`.
pub(crate) fn round_step(least: f64) -> u32 {
    let mut steps = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u32.pow(power)));
    steps.find(|&step| f64::from(step) >= least).unwrap_or(1_000_000_000)
}
