//! 3D matching as three rails of elements. Each triple is a line from a row, through a column,
//! to a layer. One unit is one element down, and the rails always span the width.

use std::rc::Rc;

use oit_core::words::counted;
use oit_core::{Triple, Triples};

use crate::matrix::round_step;
use crate::scene::{Anchor, Face};
use crate::{Board, Drawing, Ink, Mark, Marks, Point, Rect, Scene, Target, View, point};

/// Past this many triples, an even sample is drawn.
pub const MOST_LINES: usize = 260;

pub struct Rails {
    pub triples: Rc<Triples>,
    pub marks: Rc<Marks>,
    pub origin: Provenance,
    pub legend: Option<Legend>,
}

/// Names for the rails, and for the elements of the outer two, in the place of numbers.
pub struct Legend {
    pub rails: [&'static str; 3],
    pub elements: [Vec<String>; 2],
}

#[derive(Clone)]
pub enum Provenance {
    /// One triple per cell of this board.
    Cells(Rc<Board>),
    /// Each triple's colour. Any past the end are plain.
    Inks(Vec<Ink>),
}

impl Provenance {
    pub fn target(&self, index: usize, triple: Triple) -> Target {
        match self {
            Self::Cells(_) => Target::Cell(triple.cell()),
            Self::Inks(_) => Target::Triple(index as u32),
        }
    }

    pub fn ink(&self, index: usize, triple: Triple) -> Ink {
        match self {
            Self::Cells(board) => board.ink(triple.cell()),
            Self::Inks(inks) => inks.get(index).copied().unwrap_or(Ink::Text),
        }
    }

    pub fn lights(&self, focus: Option<Target>, index: usize, triple: Triple) -> bool {
        focus.is_some_and(|focus| match self {
            Self::Cells(board) => board.lights(focus, Target::Cell(triple.cell())),
            Self::Inks(_) => focus == Target::Triple(index as u32),
        })
    }
}

impl Rails {
    /// The pixels on each side for the elements' names.
    fn margin(&self, view: &View) -> f64 {
        view.scale * if self.legend.is_some() { 68.0 } else { 30.0 }
    }

    fn stop(&self, view: &View, rail: usize, element: u32) -> Point {
        let margin = self.margin(view).max((view.size.x - 520.0 * view.scale) / 2.0);
        point(
            margin + (view.size.x - 2.0 * margin) * rail as f64 / 2.0,
            view.place(point(0, f64::from(element) + 0.5)).y,
        )
    }

    fn course(&self, view: &View, triple: Triple) -> [Point; 3] {
        [0, 1, 2].map(|rail| self.stop(view, rail, triple.coordinates()[rail]))
    }

    /// The triples whose rows are on screen, thinned to as many as can be told apart.
    fn shown(&self, view: &View) -> Vec<(usize, Triple)> {
        let rows = view.unplace(Point::default()).y - 1.0..view.unplace(view.size).y;
        // Reading a sample first keeps the work in step with what is on screen.
        let share = (rows.end - rows.start) / f64::from(self.triples.size.max(1));
        let skim = (self.triples.triples.len() as f64 * share.min(1.0)) as usize / (8 * MOST_LINES);
        let all = self.triples.triples.iter().copied().enumerate().step_by(skim | 1);
        let few = self.triples.triples.len() <= MOST_LINES;
        let visible = all.filter(|&(at, it)| {
            (few || rows.contains(&it.row.into())) && self.marks.get(at) != Mark::Hidden
        });
        let stride = 1 + visible.clone().count() / (MOST_LINES + 1);
        visible.step_by(stride | 1).collect()
    }

    fn paint_elements(&self, scene: &mut Scene, view: &View) {
        let (zoom, scale) = (view.camera.zoom, view.scale);
        let element = |y: f64| (view.unplace(point(0, y)).y as u32).min(self.triples.size);
        let elements = element(18.0 * scale)..element(view.size.y + zoom);
        let step = round_step(if zoom < 3.0 { 30.0 } else { 10.0 } * scale / zoom);
        for rail in 0..3 {
            if zoom < 4.0 {
                scene.path(
                    [elements.start, elements.end].map(|it| self.stop(view, rail, it)),
                    Ink::Muted.line(2.0),
                );
            } else {
                let radius = (0.24 * zoom).clamp(1.5, 5.0 * scale);
                elements.clone().for_each(|it| {
                    scene.circle(self.stop(view, rail, it), radius, Ink::Text.fill())
                });
            }
        }
        for number in (elements.start / step + 1..=elements.end / step).map(|it| it * step) {
            for (side, shift, anchor) in [(0, -7.0, Anchor::End), (1, 7.0, Anchor::Start)] {
                let (name, size) = match &self.legend {
                    Some(legend) => (legend.elements[side][number as usize - 1].clone(), 13.0),
                    None => (number.to_string(), 10.5),
                };
                let font = Face::Sans.at((size * scale).min(zoom * f64::from(step)));
                let font = font.fitted(&name, self.margin(view) - 8.0 * scale).anchored(anchor);
                let at = self.stop(view, 2 * side, number - 1) + point(shift * scale, 0);
                scene.text(at, name, font, Ink::Muted);
            }
        }
        scene
            .rect(Rect::new(Point::default(), point(view.size.x, 18.0 * scale)), Ink::Paper.fill());
        let names = self.legend.as_ref().map_or(["rows", "columns", "layers"], |it| it.rails);
        for (rail, name) in names.into_iter().enumerate() {
            let y = (view.place(Point::default()).y - 11.0 * scale).max(9.0 * scale);
            scene.text(
                point(self.stop(view, rail, 0).x, y),
                name,
                Face::Sans.at(12.0 * scale),
                Ink::Muted,
            );
        }
    }
}

impl Drawing for Rails {
    fn bounds(&self) -> Rect {
        Rect::new(Point::default(), point(1e-6, self.triples.size))
    }

    fn margins(&self) -> [Point; 2] {
        [point(200, 20), point(200, 6)]
    }

    fn zoom_limits(&self) -> [f64; 2] {
        [56.0, 64.0]
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let shown = self.shown(view);
        let crowd = (70.0 / shown.len() as f64).sqrt().clamp(0.25, 1.0);
        let (chosen, rest): (Vec<_>, Vec<_>) =
            shown.into_iter().partition(|it| self.marks.get(it.0) == Mark::Chosen);
        for (index, triple) in [rest, chosen].concat() {
            let pen = match self.marks.get(index) {
                Mark::Chosen => Ink::Chosen.line(2.0 * view.scale * crowd),
                Mark::Plain => self.origin.ink(index, triple).line(view.scale).faded(0.62 * crowd),
                _ => Ink::Muted.line(view.scale).faded(0.16 * crowd),
            };
            scene.path(
                self.course(view, triple),
                pen.faded(if self.marks.is_fresh(index) { view.progress } else { 1.0 }),
            );
        }
        let focus = view.focus.or(self.marks.spotlight);
        let all = self.triples.triples.iter().copied().enumerate().filter(|_| focus.is_some());
        let lit = all.filter(|&(at, it)| {
            self.origin.lights(focus, at, it) && self.marks.get(at) != Mark::Hidden
        });
        for (index, triple) in lit.take(MOST_LINES) {
            let ink = if self.marks.get(index) == Mark::Chosen {
                Ink::Chosen
            } else {
                self.origin.ink(index, triple)
            };
            scene.path(self.course(view, triple), Ink::Focus.line(6.0 * view.scale).faded(0.7));
            scene.path(self.course(view, triple), ink.line(1.5 * view.scale));
        }
        self.paint_elements(&mut scene, view);
        scene
    }

    fn moves(&self) -> bool {
        self.marks.fresh.len() > 2 && self.triples.triples.len() <= MOST_LINES
    }

    fn describe(&self) -> String {
        let chosen = self.marks.cells.iter().filter(|&&mark| mark == Mark::Chosen).count();
        format!(
            "{} on {} a side, {chosen} chosen.",
            counted(self.triples.triples.len(), "triple"),
            counted(self.triples.size, "element")
        )
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let distances = self
            .shown(view)
            .into_iter()
            .map(|it| (at.distance_to_path(&self.course(view, it.1)), it));
        let (_, (index, triple)) =
            distances.filter(|it| it.0 < 8.0).min_by(|a, b| a.0.total_cmp(&b.0))?;
        Some(self.origin.target(index, triple))
    }

    fn neighbour(&self, from: Option<Target>, [right, down]: [i32; 2]) -> Option<Target> {
        let targets =
            || self.triples.triples.iter().enumerate().map(|(at, &it)| self.origin.target(at, it));
        let at = from.and_then(|from| targets().position(|target| target == from));
        targets().nth(at.map_or(0, |at| at.saturating_add_signed((right + down) as isize))).or(from)
    }
}
