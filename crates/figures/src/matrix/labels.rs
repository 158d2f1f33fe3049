//! The margins: clauses and variables on the left and the top, numbers on the right and below.
//! They stay at the edge of the screen when the matrix runs past it.

use std::ops::Range;

use oit_core::FormulaToMatrix;

use super::figure::MatrixFigure;
use crate::scene::{Anchor, Face};
use crate::text::{round_step, shortened, ticks};
use crate::{Ink, Point, Rect, Scene, Target, View, point};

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
        let room = self.room_for_labels().room(view.size, view.scale);
        let whole = view.place_rect(self.square());
        let Some(Rect { min, max }) = whole.within(room) else { return };
        let strips = [
            (whole.min.x + 1.0 < min.x, Rect::new(point(0, 0), point(min.x, view.size.y))),
            (whole.min.y + 1.0 < min.y, Rect::new(point(0, 0), point(view.size.x, min.y))),
            (whole.max.x - 1.0 > max.x, Rect { min: point(max.x, 0), max: view.size }),
            (whole.max.y - 1.0 > max.y, Rect { min: point(0, max.y), max: view.size }),
        ];
        for (is_overrun, strip) in strips {
            if is_overrun {
                scene.rect(strip, Ink::Paper.tint(0.94));
            }
        }
        let [rows, columns] = self.visible(view);
        for axis in [
            Axis { is_rows: true, along: min.y..max.y, across: min.x..max.x, indices: rows },
            Axis { is_rows: false, along: min.x..max.x, across: min.y..max.y, indices: columns },
        ] {
            axis.paint_numbers(scene, view);
            if let Some(reduction) = self.board.reduction().filter(|_| view.camera.zoom >= 2.0) {
                self.paint_owners(scene, view, &axis, reduction);
            }
        }
    }

    /// The literal that each block stands for, and the clause that each run of blocks is in.
    fn paint_owners(
        &self,
        scene: &mut Scene,
        view: &View,
        axis: &Axis,
        reduction: &FormulaToMatrix,
    ) {
        let shows_variables = view.camera.zoom >= 6.5;
        let depth = if shows_variables { axis.choose(32.0, 21.0) } else { 6.0 };
        let blocks = axis.indices.start / 2..axis.indices.end.div_ceil(2);
        for block in blocks.clone().filter(|&block| self.is_built(2 * block)) {
            let id = reduction.edge_at(2 * block);
            let edge = reduction.edge(id);
            if shows_variables {
                let name =
                    edge.literal.map_or("∅", |literal| reduction.formula.name(literal.var));
                axis.paint_variable(scene, view, block, name, self.is_lit(view, Target::Edge(id)));
            }
            let edges = reduction.edges_of(edge.clause);
            if id == edges.start || block == blocks.start {
                let first = block - (id - edges.start);
                axis.paint_clause(
                    scene,
                    view,
                    first..first + edges.len() as u32,
                    edge.clause,
                    depth,
                );
            }
        }
    }
}

impl Axis {
    fn choose<T>(&self, for_rows: T, for_columns: T) -> T {
        if self.is_rows { for_rows } else { for_columns }
    }

    fn pixel(&self, view: &View, index: f64) -> f64 {
        let at = view.place(point(index, index));
        self.choose(at.y, at.x)
    }

    fn point(&self, along: f64, across: f64) -> Point {
        self.choose(point(across, along), point(along, across))
    }

    fn paint_variable(&self, scene: &mut Scene, view: &View, block: u32, name: &str, is_lit: bool) {
        let middle = self.pixel(view, f64::from(2 * block + 1));
        if !self.along.contains(&middle) {
            return;
        }
        let at = self.point(middle, self.across.start - self.choose(16.0, 10.0) * view.scale);
        let room = self.choose(29.0 * view.scale, 1.9 * view.camera.zoom);
        let name = shortened(name, (room / 4.2) as usize);
        if is_lit {
            scene.circle(at, 9.0 * view.scale, Ink::Focus.tint(0.7));
        }
        scene.text(at, &name, Face::Italic.at(14.0 * view.scale).fitted(&name, room), Ink::Text);
    }

    /// A rule along the clause's blocks, `depth` pixels out, and its name if that fits.
    fn paint_clause(
        &self,
        scene: &mut Scene,
        view: &View,
        blocks: Range<u32>,
        clause: u32,
        depth: f64,
    ) {
        let scale = view.scale;
        let start = self.pixel(view, f64::from(2 * blocks.start)).max(self.along.start) + 2.0;
        let end = self.pixel(view, f64::from(2 * blocks.end)).min(self.along.end) - 2.0;
        let (name, font) = (format!("C{}", clause + 1), Face::Sans.at(11.5 * scale));
        if end - start < self.choose(font.size * 0.8, font.width(&name)) {
            return;
        }
        let rule = self.across.start - depth * scale;
        scene.path([self.point(start, rule), self.point(end, rule)], Ink::Faint.line(scale));
        let at = self.point((start + end) / 2.0, rule - self.choose(11.0, 8.0) * scale);
        scene.text(at, &name, self.choose(font.fitted(&name, 21.0 * scale), font), Ink::Muted);
    }

    fn paint_numbers(&self, scene: &mut Scene, view: &View) {
        let font = Face::Sans.at(10.5 * view.scale);
        let widest = self.indices.end.to_string();
        let need = self.choose(font.size, font.width(&widest) + 3.0);
        let need = if view.camera.zoom < 4.0 { 3.0 * need } else { need };
        let step = round_step(need / view.camera.zoom);
        for number in ticks(&self.indices, step) {
            let along = self.pixel(view, f64::from(number) - 0.5);
            if !self.along.contains(&along) {
                continue;
            }
            let text =
                if step >= 1000 { format!("{}k", number / 1000) } else { number.to_string() };
            let at = self.point(along, self.across.end + self.choose(3.0, 9.0) * view.scale);
            let beside = font.anchored(Anchor::Start).fitted(&text, 23.0 * view.scale);
            scene.text(at, text, self.choose(beside, font), Ink::Muted);
        }
    }
}
