//! A gadget as a trade. Each upper block has one row left, and must find it a partner among the
//! columns that the lower blocks have left. Each 1 is a line from its row to its column.

use std::ops::Range;

use oit_core::words::{counted, truth_letter};
use oit_core::{Cell, FormulaToMatrix};

use super::block_icon::BlockIcon;
use super::subject::Subject;
use crate::scene::{Anchor, Face};
use crate::{Drawing, Ink, Mark, Point, Rect, Scene, Target, View, ZoomLimits, point};

const WIDTH: f64 = 3.9;
const SPACING: f64 = 1.65;
/// A gadget with more 1s than this is a blot of ink.
const MOST_LINKS: usize = 600;

pub struct Trade {
    subject: Subject,
    edges: Range<u32>,
    links: Vec<Cell>,
}

impl Trade {
    /// `None` if there is no such clause, or it is too large to draw this way.
    pub fn new(subject: Subject, clause: u32) -> Option<Self> {
        let reduction =
            subject.board.reduction().filter(|reduction| clause < reduction.count_clauses())?;
        let edges = reduction.edges_of(clause);
        let ones = (2 * edges.start..2 * edges.end).flat_map(|row| {
            reduction.matrix.row(row).iter().map(move |&column| Cell::new(row, column))
        });
        let mut links: Vec<Cell> = ones.take(MOST_LINKS + 1).collect();
        links.sort_by_key(|&link| (subject.mark(link) == Mark::Chosen, !subject.is_out(link)));
        (links.len() <= MOST_LINKS).then_some(Self { subject, edges, links })
    }

    fn reduction(&self) -> &FormulaToMatrix {
        self.subject.board.reduction().expect("a trade is made only from a formula")
    }

    /// Upper blocks stand on the left, and lower blocks on the right.
    fn icon(&self, block: u32) -> BlockIcon {
        let edge = self.reduction().edge_at(2 * block);
        let x = if block == edge { 0.0 } else { WIDTH };
        BlockIcon { block, centre: point(x, SPACING * f64::from(edge - self.edges.start)) }
    }

    fn icons(&self) -> impl Iterator<Item = BlockIcon> {
        let lower = self.reduction().count_edges();
        self.edges.clone().flat_map(move |edge| [self.icon(edge), self.icon(lower + edge)])
    }

    /// A line leaves level with the star that shares its row, and arrives level with the one that
    /// shares its column.
    fn path(&self, view: &View, link: Cell) -> Vec<Point> {
        let level = |index: u32| self.icon(index / 2).star_at(index).y;
        vec![
            view.place(point(0.5, level(link.row))),
            view.place(point(WIDTH - 0.5, level(link.column))),
        ]
    }

    fn paint_literal(&self, scene: &mut Scene, view: &View, edge: u32) {
        let zoom = view.camera.zoom;
        let (name, value) = (self.subject.block_name(edge), self.subject.marks.block_value(edge));
        let sign = if self.reduction().is_negated(edge) { "¬" } else { "" };
        let at = view.place(self.icon(edge).centre - point(0.75, 0));
        let (literal, room) = (format!("{sign}{name}"), 1.5 * zoom);
        let font = Face::Italic.at(0.42 * zoom).anchored(Anchor::End).fitted(&literal, room);
        let Some(value) = value else { return scene.text(at, literal, font, Ink::Text) };
        scene.text(at - point(0, 0.2 * zoom), literal, font, Ink::Text);
        let holds = value != self.reduction().is_negated(edge);
        let note = if sign.is_empty() {
            format!("is {holds}")
        } else {
            format!("is {holds}: {name} = {}", truth_letter(value))
        };
        let font = Face::Sans.at(0.25 * zoom).anchored(Anchor::End).fitted(&note, 1.15 * room);
        scene.text(at + point(0, 0.22 * zoom), note, font, Ink::Muted);
    }
}

impl Drawing for Trade {
    fn bounds(&self) -> Rect {
        let last = SPACING * (self.edges.len() - 1) as f64;
        Rect { min: point(-2.3, -1.35), max: point(WIDTH + 1.1, last + 0.7) }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 76.0, closest: 120.0 }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        for &link in &self.links {
            self.subject.paint_link(&mut scene, view, link, self.path(view, link));
        }
        for icon in self.icons() {
            icon.paint(&mut scene, view, &self.subject);
        }
        for edge in self.edges.clone() {
            self.paint_literal(&mut scene, view, edge);
        }
        let font = Face::Sans.at(0.25 * view.camera.zoom);
        for (x, lines) in
            [(0.0, ["rows of the", "upper blocks"]), (WIDTH, ["columns of the", "lower blocks"])]
        {
            for (y, line) in [-1.15, -0.85].into_iter().zip(lines) {
                scene.text(view.place(point(x, y)), line, font, Ink::Muted);
            }
        }
        scene
    }

    fn describe(&self) -> String {
        let chosen = self.links.iter().filter(|&&link| self.subject.mark(link) == Mark::Chosen);
        let open = self.links.iter().filter(|&&link| !self.subject.is_out(link));
        format!(
            "A gadget on {}, as {} from upper blocks to lower blocks. The stars leave {}, and {} are chosen.",
            counted(self.edges.len(), "literal"),
            counted(self.links.len(), "line"),
            open.count(),
            chosen.count()
        )
    }

    fn hit(&self, view: &View, pixel: Point) -> Option<Target> {
        let star = self.icons().find_map(|icon| icon.hit(view.unplace(pixel)));
        let distance = |link: &Cell| pixel.distance_to_path(&self.path(view, *link));
        let near = self.links.iter().copied().filter(|link| distance(link) < 10.0);
        star.or(near.min_by(|a, b| distance(a).total_cmp(&distance(b)))).map(Target::Cell)
    }

    fn moves(&self) -> bool {
        !self.subject.marks.fresh.is_empty()
    }
}
