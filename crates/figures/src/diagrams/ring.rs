//! A variable's ring as a circle. Every block must pair off with one neighbour, and an even circle
//! has just two ways to do that.

use std::f64::consts::TAU;

use oit_core::words::{counted, truth_letter};
use oit_core::{Cell, Var};

use super::block_icon::BlockIcon;
use super::subject::Subject;
use crate::scene::Face;
use crate::{Drawing, Ink, Mark, Point, Rect, Scene, Target, View, ZoomLimits};

/// The distance between neighbouring blocks, along the circle.
const SPACING: f64 = 2.1;

pub struct Ring {
    subject: Subject,
    name: String,
    /// Clockwise: an edge's lower block, its upper block, the next edge's lower block, and so on.
    blocks: Vec<u32>,
    /// The 1 that joins each block to the next. Inside an edge it is the one for true.
    links: Vec<Cell>,
    /// Each edge's clause.
    clauses: Vec<u32>,
}

impl Ring {
    /// `None` if the variable has no blocks.
    pub fn new(subject: Subject, var: Var) -> Option<Self> {
        let reduction = subject.board.reduction()?;
        let edges = Some(reduction.ring(var)).filter(|edges| !edges.is_empty())?;
        let (mut blocks, mut links) = (Vec::new(), Vec::new());
        for (&edge, &next) in edges.iter().zip(edges.iter().cycle().skip(1)) {
            blocks.extend([reduction.count_edges() + edge, edge]);
            let ([_, when_true], [when_false, _]) =
                (reduction.ring_cells(edge), reduction.ring_cells(next));
            links.extend([when_true, when_false]);
        }
        let clauses = edges.iter().map(|&edge| reduction.edge(edge).clause).collect();
        let name = reduction.formula.name(var).into();
        Some(Self { subject, name, blocks, links, clauses })
    }

    fn radius(&self) -> f64 {
        (SPACING * self.blocks.len() as f64 / TAU).max(1.85)
    }

    /// Blocks stand at the whole positions, and `outward` is measured from the circle.
    fn at(&self, position: f64, outward: f64) -> Point {
        Point::on_circle((position - 0.5) / self.blocks.len() as f64) * (self.radius() + outward)
    }

    fn stretch(&self, view: &View, from: f64, to: f64, outward: f64) -> Vec<Point> {
        let along = |piece: u8| from + (to - from) * f64::from(piece) / 16.0;
        (0..=16).map(|piece| view.place(self.at(along(piece), outward))).collect()
    }

    fn icons(&self) -> impl Iterator<Item = BlockIcon> {
        (0..)
            .zip(&self.blocks)
            .map(|(place, &block)| BlockIcon { block, centre: self.at(f64::from(place), 0.0) })
    }

    /// Where a star or a 1 of this ring stands round the circle.
    fn position_of(&self, cell: Cell) -> Option<f64> {
        if cell.is_star() {
            self.blocks.iter().position(|&block| block == cell.row / 2).map(|place| place as f64)
        } else {
            self.links.iter().position(|&link| link == cell).map(|place| place as f64 + 0.5)
        }
    }

    /// The implications so far, as arrows that run round outside the circle.
    fn paint_trail(&self, scene: &mut Scene, view: &View) {
        let (marks, lap) = (&self.subject.marks, self.blocks.len() as f64);
        for &[cause, effect] in &marks.trail {
            let (Some(from), Some(to)) = (self.position_of(cause), self.position_of(effect)) else {
                continue;
            };
            let run = (to - from + 1.5 * lap).rem_euclid(lap) - 0.5 * lap;
            if run != 0.0 {
                let is_latest = marks.arrow == Some([cause, effect]);
                let reach = if is_latest { view.progress.max(0.2) } else { 1.0 };
                let path = self.stretch(view, from + 0.08 * run, from + 0.92 * run * reach, 1.05);
                scene.arrow(
                    path,
                    Ink::Text.line(1.6 * view.scale).faded(if is_latest { 1.0 } else { 0.5 }),
                );
            }
        }
    }
}

impl Drawing for Ring {
    fn bounds(&self) -> Rect {
        Rect::around(Point::default(), self.radius() + 1.35)
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 92.0, closest: 120.0 }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let zoom = view.camera.zoom;
        let font = Face::Sans.at((0.3 * zoom).clamp(9.0, 17.0 * view.scale));
        for (place, &link) in self.links.iter().enumerate() {
            let (from, is_for_true) = (place as f64, place.is_multiple_of(2));
            self.subject.paint_link(
                &mut scene,
                view,
                link,
                self.stretch(view, from, from + 1.0, 0.0),
            );
            let mark = self.subject.mark(link);
            if zoom >= 12.0 && mark != Mark::Hidden {
                let ink = if mark == Mark::Chosen { Ink::Chosen } else { Ink::Truth };
                let inward = -(0.4f64).max(11.0 / zoom);
                scene.text(
                    view.place(self.at(from + 0.5, inward)),
                    truth_letter(is_for_true),
                    font,
                    ink,
                );
            }
        }
        for (place, icon) in self.icons().enumerate() {
            icon.paint(&mut scene, view, &self.subject);
            icon.caption(&mut scene, view, if place.is_multiple_of(2) { "lower" } else { "upper" });
        }
        for (edge, clause) in (0..).zip(&self.clauses).filter(|_| zoom >= 12.0) {
            let at = view.place(self.at(2.0 * f64::from(edge) + 0.5, 0.45));
            scene.text(at, format!("in C{}", clause + 1), font, Ink::Muted);
        }
        self.paint_trail(&mut scene, view);
        let font = Face::Italic.at((0.6 * zoom).max(22.0 * view.scale));
        let room = (self.radius() - 0.5) * zoom;
        scene.text(
            view.place(Point::default()),
            &self.name,
            font.fitted(&self.name, room),
            Ink::Text,
        );
        scene
    }

    fn describe(&self) -> String {
        let values = self.blocks.iter().filter_map(|&block| self.subject.marks.block_value(block));
        let (set, true_ones) = (values.clone().count(), values.filter(|&value| value).count());
        format!(
            "The ring of {}: {} in a circle, each joined to the next by a 1. {true_ones} are true, and {} false.",
            self.name,
            counted(self.blocks.len(), "block"),
            set - true_ones
        )
    }

    fn hit(&self, view: &View, pixel: Point) -> Option<Target> {
        let star = self.icons().find_map(|icon| icon.hit(view.unplace(pixel)));
        let is_near = |place: usize| {
            pixel.distance_to_path(&self.stretch(view, place as f64, place as f64 + 1.0, 0.0))
                < 12.0
        };
        let link =
            || (0..self.links.len()).find(|&place| is_near(place)).map(|place| self.links[place]);
        star.or_else(link).map(Target::Cell)
    }

    fn moves(&self) -> bool {
        !self.subject.marks.fresh.is_empty() || !self.subject.marks.trail.is_empty()
    }
}
