//! 3D matching as three rails of elements. Each triple is a line from a row, through a column,
//! to a layer. One unit is one element down, and the rails always span the width.

use std::rc::Rc;

use oit_core::words::counted;
use oit_core::{Triple, Triples};

use crate::geometry::nearest;
use crate::scene::{Anchor, Face};
use crate::text::{round_step, ticks};
use crate::{
    Board, Drawing, Ink, Margins, Mark, Marks, Point, Rect, Scene, Target, View, ZoomLimits, point,
};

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

/// Where the triples came from, which decides their colours and what lights them.
#[derive(Clone)]
pub enum Provenance {
    /// One triple per cell of this board.
    Cells(Rc<Board>),
    /// Each triple's colour. Any past the end are plain.
    Inks(Vec<Ink>),
}

impl Provenance {
    /// What pointing at a triple points at.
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

    /// Whether a triple lights up while the reader points at `focus`.
    pub fn lights(&self, focus: Option<Target>, index: usize, triple: Triple) -> bool {
        focus.is_some_and(|focus| match self {
            Self::Cells(board) => board.lights(focus, Target::Cell(triple.cell())),
            Self::Inks(_) => focus == Target::Triple(index as u32),
        })
    }
}

impl Rails {
    /// Every `step`th triple with its index, if it has been built.
    pub(crate) fn built(&self, step: usize) -> impl Iterator<Item = (usize, Triple)> + Clone {
        let numbered = self.triples.triples.iter().copied().enumerate().step_by(step);
        numbered.filter(|&(index, _)| self.marks.get(index) != Mark::Hidden)
    }

    /// Green if the triple is chosen, and otherwise the colour of where it came from.
    pub(crate) fn ink(&self, index: usize, triple: Triple) -> Ink {
        if self.marks.get(index) == Mark::Chosen {
            Ink::Chosen
        } else {
            self.origin.ink(index, triple)
        }
    }

    /// The pixels on each side for the elements' names.
    fn margin(&self, view: &View) -> f64 {
        view.scale * if self.legend.is_some() { 68.0 } else { 30.0 }
    }

    fn element_at(&self, view: &View, rail: usize, element: u32) -> Point {
        let margin = self.margin(view).max((view.size.x - 520.0 * view.scale) / 2.0);
        point(
            margin + (view.size.x - 2.0 * margin) * rail as f64 / 2.0,
            view.place(point(0, f64::from(element) + 0.5)).y,
        )
    }

    fn path(&self, view: &View, triple: Triple) -> [Point; 3] {
        [0, 1, 2].map(|rail| self.element_at(view, rail, triple.coordinates()[rail]))
    }

    /// The triples whose rows are on screen, thinned to as many as can be told apart.
    fn shown(&self, view: &View) -> Vec<(usize, Triple)> {
        let rows = view.unplace(Point::default()).y - 1.0..view.unplace(view.size).y;
        // Reading a sample first keeps the work in step with what is on screen.
        let share = (rows.end - rows.start) / f64::from(self.triples.size.max(1));
        let skim = (self.triples.triples.len() as f64 * share.min(1.0)) as usize / (8 * MOST_LINES);
        let are_few = self.triples.triples.len() <= MOST_LINES;
        let visible =
            self.built(skim | 1).filter(|(_, triple)| are_few || rows.contains(&triple.row.into()));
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
                    [elements.start, elements.end].map(|end| self.element_at(view, rail, end)),
                    Ink::Muted.line(2.0),
                );
            } else {
                let radius = (0.24 * zoom).clamp(1.5, 5.0 * scale);
                for element in elements.clone() {
                    scene.circle(self.element_at(view, rail, element), radius, Ink::Text.fill());
                }
            }
        }
        for number in ticks(&elements, step) {
            for (side, shift, anchor) in [(0, -7.0, Anchor::End), (1, 7.0, Anchor::Start)] {
                let (name, size) = match &self.legend {
                    Some(legend) => (legend.elements[side][number as usize - 1].clone(), 13.0),
                    None => (number.to_string(), 10.5),
                };
                let font = Face::Sans.at((size * scale).min(zoom * f64::from(step)));
                let font = font.fitted(&name, self.margin(view) - 8.0 * scale).anchored(anchor);
                let at = self.element_at(view, 2 * side, number - 1) + point(shift * scale, 0);
                scene.text(at, name, font, Ink::Muted);
            }
        }
    }

    /// The rails' names stay at the top of the screen.
    fn paint_headings(&self, scene: &mut Scene, view: &View) {
        let scale = view.scale;
        scene
            .rect(Rect::new(Point::default(), point(view.size.x, 18.0 * scale)), Ink::Paper.fill());
        let names =
            self.legend.as_ref().map_or(["rows", "columns", "layers"], |legend| legend.rails);
        for (rail, name) in names.into_iter().enumerate() {
            let y = (view.place(Point::default()).y - 11.0 * scale).max(9.0 * scale);
            scene.text(
                point(self.element_at(view, rail, 0).x, y),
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

    fn margins(&self) -> Margins {
        Margins { top_left: point(200, 20), bottom_right: point(200, 6) }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 56.0, closest: 64.0 }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let mut shown = self.shown(view);
        let crowd = (70.0 / shown.len() as f64).sqrt().clamp(0.25, 1.0);
        shown.sort_by_key(|&(index, _)| self.marks.get(index) == Mark::Chosen);
        for (index, triple) in shown {
            let pen = match self.marks.get(index) {
                Mark::Chosen => Ink::Chosen.line(2.0 * view.scale * crowd),
                Mark::Plain => self.origin.ink(index, triple).line(view.scale).faded(0.62 * crowd),
                _ => Ink::Muted.line(view.scale).faded(0.16 * crowd),
            };
            scene.path(self.path(view, triple), pen.faded(self.marks.growth(index, view.progress)));
        }
        if let focus @ Some(_) = view.focus.or(self.marks.spotlight) {
            let lit =
                self.built(1).filter(|&(index, triple)| self.origin.lights(focus, index, triple));
            for (index, triple) in lit.take(MOST_LINES) {
                scene.path(self.path(view, triple), Ink::Focus.line(6.0 * view.scale).faded(0.7));
                scene.path(self.path(view, triple), self.ink(index, triple).line(1.5 * view.scale));
            }
        }
        self.paint_elements(&mut scene, view);
        self.paint_headings(&mut scene, view);
        scene
    }

    fn moves(&self) -> bool {
        self.marks.fresh.len() > 2 && self.triples.triples.len() <= MOST_LINES
    }

    fn describe(&self) -> String {
        let chosen = self.marks.count(Mark::Chosen);
        format!(
            "{} on {} a side, {chosen} chosen.",
            counted(self.triples.triples.len(), "triple"),
            counted(self.triples.size, "element")
        )
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let distance =
            |&(_, triple): &(usize, Triple)| at.distance_to_path(&self.path(view, triple));
        let (index, triple) = nearest(self.shown(view).into_iter(), 8.0, distance)?;
        Some(self.origin.target(index, triple))
    }

    fn neighbour(&self, from: Option<Target>, [right, down]: [i32; 2]) -> Option<Target> {
        let targets = || {
            self.triples
                .triples
                .iter()
                .enumerate()
                .map(|(index, &triple)| self.origin.target(index, triple))
        };
        let at = from.and_then(|from| targets().position(|target| target == from));
        targets().nth(at.map_or(0, |at| at.saturating_add_signed((right + down) as isize))).or(from)
    }
}
