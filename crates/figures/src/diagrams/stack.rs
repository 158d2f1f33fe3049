//! A very small matrix lifted into its cube, with the layers drawn apart and named.

use oit_core::words::counted;
use oit_core::{Cell, Triple};

use super::subject::Subject;
use crate::geometry::centre;
use crate::scene::{Anchor, Face};
use crate::{Drawing, Ink, Mark, Point, Rect, Scene, Target, View, point};

/// How far a row lies from the one behind it.
const SLANT: Point = Point { x: -0.5, y: 0.56 };
const GAP: f64 = 0.45;

pub struct Stack {
    pub subject: Subject,
    /// The layer of each star and 1, where they are not the reduction's own.
    pub layers: Option<Vec<u32>>,
}

impl Stack {
    pub fn new(subject: Subject) -> Self {
        Self { subject, layers: None }
    }

    fn size(&self) -> f64 {
        self.subject.board.matrix().dimension().into()
    }

    /// Where a point of a layer, given in cells, is drawn.
    fn project(&self, at: Point, layer: u32) -> Point {
        point(at.x, f64::from(layer) * (self.size() * SLANT.y + GAP)) + SLANT * at.y
    }

    fn triple(&self, cell: Cell) -> Triple {
        let matrix = self.subject.board.matrix();
        let own = Triple::of_cell(cell, matrix.blocks());
        let given = self.layers.as_ref().zip(matrix.index_of(cell));
        Triple { layer: given.map_or(own.layer, |(layers, index)| layers[index]), ..own }
    }

    fn spot(&self, cell: Cell) -> Point {
        self.project(centre(cell), self.triple(cell).layer)
    }

    fn shown(&self) -> impl Iterator<Item = Cell> {
        self.subject.board.matrix().cells().filter(|&cell| self.subject.mark(cell) != Mark::Hidden)
    }

    fn paint_layer(&self, scene: &mut Scene, view: &View, layer: u32) {
        let (size, blocks) = (self.size(), self.subject.board.matrix().blocks());
        let place = |x: f64, y: f64| view.place(self.project(point(x, y), layer));
        let outline = [place(0.0, 0.0), place(size, 0.0), place(size, size), place(0.0, size)];
        let is_chosen = |cell: &Cell| {
            self.triple(*cell).layer == layer && self.subject.mark(*cell) == Mark::Chosen
        };
        let is_overused = self.shown().filter(is_chosen).count() > 1;
        let ink = if is_overused { Ink::Conflict } else { Ink::Hue(7) };
        scene.polygon(outline, ink.tint(if is_overused { 0.14 } else { 0.06 }));
        for line in (1..2 * blocks).map(f64::from) {
            scene.path([place(line, 0.0), place(line, size)], Ink::Faint.line(view.scale));
            scene.path([place(0.0, line), place(size, line)], Ink::Faint.line(view.scale));
        }
        scene.polygon(outline, ink.line(1.4 * view.scale));
        let font = Face::Sans.at(0.4 * view.camera.zoom).anchored(Anchor::Start);
        let at = place(size + 0.7, size / 2.0);
        let contents = if layer < blocks { "stars" } else { "1s" };
        let note = match self.layers {
            Some(_) if is_overused => "used twice".into(),
            Some(_) => String::new(),
            None => format!("{contents} of {}", self.subject.block_name(layer % blocks)),
        };
        scene.text(at - point(0, 0.6 * font.size), format!("Layer {}", layer + 1), font, ink);
        scene.text(
            at + point(-0.2 * view.camera.zoom, 0.6 * font.size),
            &note,
            font.fitted(&note, 3.2 * view.camera.zoom),
            Ink::Muted,
        );
    }
}

impl Drawing for Stack {
    fn bounds(&self) -> Rect {
        let size = self.size();
        Rect {
            min: point(SLANT.x * size, 0),
            max: point(size + 2.8, size * (size * SLANT.y + GAP) - GAP),
        }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        for layer in 0..self.subject.board.matrix().dimension() {
            self.paint_layer(&mut scene, view, layer);
        }
        let size = 0.66 * view.camera.zoom;
        for cell in self.shown() {
            let (mark, progress) = (self.subject.mark(cell), self.subject.progress(view, cell));
            let mut at = self.spot(cell);
            if mark == Mark::Plain {
                // A cell that has just been lifted comes from the top sheet, where the matrix lay.
                at = self.project(centre(cell), 0).towards(at, progress);
            }
            if self.subject.is_lit(view, cell) {
                scene.circle(view.place(at), 0.5 * size, Ink::Focus.tint(0.8));
            }
            let pen = self.subject.board.ink(cell).tint(mark.alpha());
            scene.glyph(view.place(at), size, if cell.is_star() { "*" } else { "1" }, pen);
            scene.mark(view.place(at), size, mark, progress);
        }
        scene
    }

    fn describe(&self) -> String {
        let matrix = self.subject.board.matrix();
        let chosen = self.shown().filter(|&cell| self.subject.mark(cell) == Mark::Chosen).count();
        let contents = match self.layers {
            Some(_) => String::new(),
            None => format!(
                " The first {} hold a block’s stars each, and the others its 1s.",
                matrix.blocks()
            ),
        };
        format!(
            "A cube of {}.{contents} {chosen} of {} are chosen.",
            counted(matrix.dimension(), "layer"),
            counted(self.shown().count(), "triple")
        )
    }

    fn hit(&self, view: &View, pixel: Point) -> Option<Target> {
        let distance = |cell: &Cell| (self.spot(*cell) - view.unplace(pixel)).length();
        let near = self.shown().filter(|cell| distance(cell) < 0.6);
        near.min_by(|a, b| distance(a).total_cmp(&distance(b))).map(Target::Cell)
    }

    fn moves(&self) -> bool {
        !self.subject.marks.fresh.is_empty()
    }
}
