//! 3D matching as a cube (paper, §3): a stack of layers, seen in the round or laid out flat.

use oit_core::Triple;

use crate::rails::Rails;
use crate::scene::Face;
use crate::{Drawing, Handling, Ink, Mark, Point, Rect, Scene, Target, View, point};

/// How far the cube is turned and tipped at first, in radians. No row of triples is then seen end on.
const FIRST_POSE: Point = Point { x: 0.3, y: 0.42 };

/// The same triples and marks as a [`Rails`], drawn another way.
pub struct Cube {
    pub content: Rails,
    /// The layer that is being built.
    pub layer: Option<u32>,
    pub flat: bool,
}

impl Cube {
    fn size(&self) -> f64 {
        self.content.triples.size.max(1).into()
    }

    /// How many slices lie side by side. They stand beside the cube, in a panel that is tall.
    fn across(&self) -> u32 {
        (self.size() * 0.7).sqrt().ceil() as u32
    }

    /// A point of a layer, given in cells, and how near it is to the eye.
    fn project(&self, view: &View, at: Point, layer: u32) -> (Point, f64) {
        if !self.flat {
            return self.in_the_round(view, at, f64::from(layer) + 0.5);
        }
        let (across, down) = (layer % self.across(), layer / self.across());
        let corner = point(1.15 * f64::from(across), 1.35 * f64::from(down));
        (view.place(corner + at * (1.0 / self.size())), 0.0)
    }

    /// The floor is at height 0, and a layer is one cell thick.
    fn in_the_round(&self, view: &View, at: Point, height: f64) -> (Point, f64) {
        let [x, y, z] = [at.x, at.y, height].map(|it| it / self.size() - 0.5);
        let (sin, cos) = (FIRST_POSE.x - view.turn.x).sin_cos();
        let (x, depth) = (x * cos - y * sin, x * sin + y * cos);
        let (sin, cos) = (FIRST_POSE.y + view.turn.y).clamp(-1.57, 1.57).sin_cos();
        (view.place(point(x, depth * sin - z * cos)), depth * cos + z * sin)
    }

    /// The matrix, as the triples' shadow on the floor. A line drops from each one that matters now.
    fn paint_shadow(&self, scene: &mut Scene, view: &View) {
        for (index, triple) in self.shown() {
            let corner = point(triple.column, triple.row);
            let floor = |x: f64, y: f64| self.in_the_round(view, corner + point(x, y), 0.0).0;
            let is_chosen = self.content.marks.get(index) == Mark::Chosen;
            let ink = if is_chosen { Ink::Chosen } else { self.content.origin.ink(index, triple) };
            let is_lit = self.content.origin.lights(view.focus, index, triple);
            let matters = is_chosen || is_lit || Some(triple.layer) == self.layer;
            let tile = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|(x, y)| floor(x, y));
            scene.polygon(tile, ink.tint(if matters { 0.6 } else { 0.16 }));
            if matters {
                scene.path(
                    [self.spot(view, triple).0, floor(0.5, 0.5)],
                    ink.line(view.scale).faded(0.35),
                );
            }
        }
    }

    fn spot(&self, view: &View, triple: Triple) -> (Point, f64) {
        self.project(view, crate::matrix::centre(triple.cell()), triple.layer)
    }

    fn outline(&self, view: &View, layer: u32) -> [Point; 4] {
        self.corners().map(|at| self.project(view, at, layer).0)
    }

    fn corners(&self) -> [Point; 4] {
        [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(x, y)| point(x, y) * self.size())
    }

    fn shown(&self) -> impl Iterator<Item = (usize, Triple)> {
        self.content
            .triples
            .triples
            .iter()
            .copied()
            .enumerate()
            .filter(|it| self.content.marks.get(it.0) != Mark::Hidden)
    }

    fn paint_frame(&self, scene: &mut Scene, view: &View) {
        let (top, font) =
            (self.content.triples.size.saturating_sub(1), Face::Sans.at(11.5 * view.scale));
        for layer in (0..=top).filter(|&it| self.flat || Some(it) == self.layer) {
            let outline = self.outline(view, layer);
            let current = Some(layer) == self.layer;
            scene.polygon(
                outline,
                if current { Ink::Focus.tint(0.3) } else { Ink::Muted.tint(0.04) },
            );
            scene.polygon(outline, if current { Ink::Muted } else { Ink::Faint }.line(view.scale));
            if self.flat && view.camera.zoom > 22.0 {
                scene.text(
                    outline[0].towards(outline[1], 0.5) - point(0, 0.6 * font.size),
                    (layer + 1).to_string(),
                    font,
                    Ink::Muted,
                );
            }
        }
        if !self.flat {
            let [floor, roof] = [0.0, self.size()]
                .map(|height| self.corners().map(|at| self.in_the_round(view, at, height).0));
            scene.polygon(floor, Ink::Muted.tint(0.05));
            [floor, roof].into_iter().for_each(|it| scene.polygon(it, Ink::Faint.line(view.scale)));
            (0..4).for_each(|corner| {
                scene.path([floor[corner], roof[corner]], Ink::Faint.line(view.scale))
            });
            let middle = view.place(Point::default());
            for (name, from, to) in [
                ("columns", floor[3], floor[2]),
                ("rows", floor[1], floor[2]),
                ("layers", floor[1], roof[1]),
            ] {
                let at = from.towards(to, 0.5);
                scene.text(at + (at - middle).unit() * (24.0 * view.scale), name, font, Ink::Muted);
            }
        }
    }
}

impl Drawing for Cube {
    fn bounds(&self) -> Rect {
        let down = self.content.triples.size.div_ceil(self.across());
        match self.flat {
            true => Rect {
                min: point(0, -0.3),
                max: point(1.15 * f64::from(self.across()) - 0.15, 1.35 * f64::from(down) - 0.35),
            },
            false => Rect::around(Point::default(), 0.78),
        }
    }

    fn zoom_limits(&self) -> [f64; 2] {
        if self.flat { [150.0, 900.0] } else { [600.0; 2] }
    }

    fn handling(&self) -> Handling {
        if self.flat { Handling::Pan } else { Handling::Turn }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        self.paint_frame(&mut scene, view);
        if !self.flat {
            self.paint_shadow(&mut scene, view);
        }
        let Rails { marks, origin, .. } = &self.content;
        let mut spots: Vec<_> = self.shown().map(|it| (self.spot(view, it.1), it)).collect();
        spots.sort_by(|a, b| a.0.1.total_cmp(&b.0.1));
        let radius = (0.4 * view.camera.zoom / self.size())
            .clamp(2.2 * view.scale, 7.0 * view.scale)
            * if self.flat { 1.0 } else { 0.9 };
        for ((at, nearness), (index, triple)) in spots {
            let radius = radius
                * (1.0 + 0.35 * nearness)
                * if marks.is_fresh(index) { view.progress } else { 1.0 };
            if origin.lights(view.focus, index, triple) {
                scene.circle(at, radius + 4.0, Ink::Focus.fill());
            }
            match marks.get(index) {
                Mark::Chosen => {
                    scene.circle(at, radius, Ink::Chosen.fill());
                    scene.circle(at, radius + 2.0, Ink::Chosen.line(1.0));
                }
                mark => {
                    scene.circle(at, radius, origin.ink(index, triple).tint(mark.alpha().powi(2)))
                }
            }
        }
        scene
    }

    fn moves(&self) -> bool {
        self.content.moves()
    }

    fn describe(&self) -> String {
        self.content.describe()
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let distances = self.shown().map(|it| ((self.spot(view, it.1).0 - at).length(), it));
        let (_, (index, triple)) =
            distances.filter(|it| it.0 < 9.0).min_by(|a, b| a.0.total_cmp(&b.0))?;
        Some(self.content.origin.target(index, triple))
    }
}
