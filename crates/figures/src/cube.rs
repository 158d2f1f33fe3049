//! 3D matching as a cube (paper, §3): a stack of layers, seen in the round or laid out flat.

use oit_core::Triple;

use crate::geometry::{centre, nearest};
use crate::rails::Rails;
use crate::scene::Face;
use crate::{Drawing, Handling, Ink, Mark, Point, Rect, Scene, Target, View, ZoomLimits, point};

/// How far the cube is turned and tipped at first, in radians. No row of triples is then seen end on.
const FIRST_POSE: Point = Point { x: 0.3, y: 0.42 };

/// The same triples and marks as a [`Rails`], drawn another way.
pub struct Cube {
    pub content: Rails,
    /// The layer that is being built.
    pub layer: Option<u32>,
    pub flat: bool,
}

/// A point of the cube, as it is seen.
struct Projected {
    pixel: Point,
    /// Towards the eye, with the cube's centre at 0 and its side 1 long.
    nearness: f64,
}

impl Cube {
    fn size(&self) -> f64 {
        self.content.triples.size.max(1).into()
    }

    /// How many slices lie side by side. They stand beside the cube, in a panel that is tall.
    fn across(&self) -> u32 {
        (self.size() * 0.7).sqrt().ceil() as u32
    }

    /// A point of a layer, given in cells.
    fn project(&self, view: &View, at: Point, layer: u32) -> Projected {
        if !self.flat {
            return self.in_the_round(view, at, f64::from(layer) + 0.5);
        }
        let (across, down) = (layer % self.across(), layer / self.across());
        let corner = point(1.15 * f64::from(across), 1.35 * f64::from(down));
        Projected { pixel: view.place(corner + at * (1.0 / self.size())), nearness: 0.0 }
    }

    /// The floor is at height 0, and a layer is one cell thick.
    fn in_the_round(&self, view: &View, at: Point, height: f64) -> Projected {
        let [x, y, z] = [at.x, at.y, height].map(|cells| cells / self.size() - 0.5);
        let (sin, cos) = (FIRST_POSE.x - view.turn.x).sin_cos();
        let (x, depth) = (x * cos - y * sin, x * sin + y * cos);
        let (sin, cos) = (FIRST_POSE.y + view.turn.y).clamp(-1.57, 1.57).sin_cos();
        Projected {
            pixel: view.place(point(x, depth * sin - z * cos)),
            nearness: depth * cos + z * sin,
        }
    }

    /// The matrix, as the triples' shadow on the floor. A line drops from each one that matters now.
    fn paint_shadow(&self, scene: &mut Scene, view: &View) {
        for (index, triple) in self.content.built(1) {
            let corner = point(triple.column, triple.row);
            let floor = |x: f64, y: f64| self.in_the_round(view, corner + point(x, y), 0.0).pixel;
            let is_chosen = self.content.marks.get(index) == Mark::Chosen;
            let ink = self.ink(index, triple);
            let is_lit = self.content.is_lit(view.focus, index);
            let matters = is_chosen || is_lit || Some(triple.layer) == self.layer;
            let tile = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|(x, y)| floor(x, y));
            scene.polygon(tile, ink.tint(if matters { 0.6 } else { 0.16 }));
            if matters {
                scene.path(
                    [self.spot(view, triple).pixel, floor(0.5, 0.5)],
                    ink.line(view.scale).faded(0.35),
                );
            }
        }
    }

    fn ink(&self, index: usize, triple: Triple) -> Ink {
        if self.content.marks.get(index) == Mark::Chosen {
            Ink::Chosen
        } else {
            self.content.ink(triple)
        }
    }

    fn spot(&self, view: &View, triple: Triple) -> Projected {
        self.project(view, centre(triple.cell()), triple.layer)
    }

    fn outline(&self, view: &View, layer: u32) -> [Point; 4] {
        self.corners().map(|at| self.project(view, at, layer).pixel)
    }

    fn corners(&self) -> [Point; 4] {
        [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(x, y)| point(x, y) * self.size())
    }

    /// Every layer if they lie flat, and otherwise the one that is being built.
    fn paint_layers(&self, scene: &mut Scene, view: &View) {
        let font = Face::Sans.at(11.5 * view.scale);
        for layer in 0..self.content.triples.size.max(1) {
            let (fill, border) = if Some(layer) == self.layer {
                (Ink::Focus.tint(0.3), Ink::Muted)
            } else if self.flat {
                (Ink::Muted.tint(0.04), Ink::Faint)
            } else {
                continue;
            };
            let outline = self.outline(view, layer);
            scene.polygon(outline, fill);
            scene.polygon(outline, border.line(view.scale));
            if self.flat && view.camera.zoom > 22.0 {
                let at = outline[0].towards(outline[1], 0.5) - point(0, 0.6 * font.size);
                scene.text(at, (layer + 1).to_string(), font, Ink::Muted);
            }
        }
    }

    /// The cube's edges, and the names of its axes.
    fn paint_box(&self, scene: &mut Scene, view: &View) {
        let square = |height| self.corners().map(|at| self.in_the_round(view, at, height).pixel);
        let (floor, roof, pen) = (square(0.0), square(self.size()), Ink::Faint.line(view.scale));
        scene.polygon(floor, Ink::Muted.tint(0.05));
        scene.polygon(floor, pen);
        scene.polygon(roof, pen);
        for corner in 0..4 {
            scene.path([floor[corner], roof[corner]], pen);
        }
        let middle = view.place(Point::default());
        for (name, from, to) in [
            ("columns", floor[3], floor[2]),
            ("rows", floor[1], floor[2]),
            ("layers", floor[1], roof[1]),
        ] {
            let at = from.towards(to, 0.5);
            let at = at + (at - middle).unit() * (24.0 * view.scale);
            scene.text(at, name, Face::Sans.at(11.5 * view.scale), Ink::Muted);
        }
    }

    /// From back to front, and the nearer the larger.
    fn paint_triples(&self, scene: &mut Scene, view: &View) {
        let marks = &self.content.marks;
        let mut balls: Vec<_> = self
            .content
            .built(1)
            .map(|(index, triple)| (self.spot(view, triple), index, triple))
            .collect();
        balls.sort_by(|(left, ..), (right, ..)| left.nearness.total_cmp(&right.nearness));
        let plain =
            (0.4 * view.camera.zoom / self.size()).clamp(2.2 * view.scale, 7.0 * view.scale);
        let plain = if self.flat { plain } else { 0.9 * plain };
        for (Projected { pixel, nearness }, index, triple) in balls {
            let radius = plain * (1.0 + 0.35 * nearness) * marks.growth(index, view.progress);
            if self.content.is_lit(view.focus, index) {
                scene.circle(pixel, radius + 4.0, Ink::Focus.fill());
            }
            let mark = marks.get(index);
            scene.circle(pixel, radius, self.ink(index, triple).tint(mark.alpha().powi(2)));
            if mark == Mark::Chosen {
                scene.circle(pixel, radius + 2.0, Ink::Chosen.line(1.0));
            }
        }
    }
}

impl Drawing for Cube {
    fn bounds(&self) -> Rect {
        if !self.flat {
            return Rect::around(Point::default(), 0.78);
        }
        let (across, down) = (self.across(), self.content.triples.size.div_ceil(self.across()));
        Rect {
            min: point(0, -0.3),
            max: point(1.15 * f64::from(across) - 0.15, 1.35 * f64::from(down) - 0.35),
        }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        if self.flat {
            ZoomLimits { fitted: 150.0, closest: 900.0 }
        } else {
            ZoomLimits { fitted: 600.0, closest: 600.0 }
        }
    }

    fn handling(&self) -> Handling {
        if self.flat { Handling::Pan } else { Handling::Turn }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        self.paint_layers(&mut scene, view);
        if !self.flat {
            self.paint_box(&mut scene, view);
            self.paint_shadow(&mut scene, view);
        }
        self.paint_triples(&mut scene, view);
        scene
    }

    fn moves(&self) -> bool {
        self.content.moves()
    }

    fn describe(&self) -> String {
        self.content.describe()
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let distance =
            |&(_, triple): &(usize, Triple)| (self.spot(view, triple).pixel - at).length();
        let (index, _) = nearest(self.content.built(1), 9.0, distance)?;
        Some(self.content.target(index))
    }
}
