//! A gadget as a trade. Each upper block has one row left, and must find it a partner among the
//! columns that the lower blocks have left. Each 1 is a line from its row to its column. The rings'
//! corner is drawn the same way, with the lower blocks on the left.

use std::ops::Range;

use oit_core::words::{counted, truth_letter};
use oit_core::{Cell, FormulaToMatrix};

use super::block_icon::BlockIcon;
use super::subject::Subject;
use crate::geometry::nearest;
use crate::scene::{Anchor, Face};
use crate::{
    Drawing, Handling, Ink, Margins, Mark, Point, Rect, Scene, Spot, Target, View, ZoomLimits,
    point,
};

const WIDTH: f64 = 4.6;
const SPACING: f64 = 1.75;
/// From a block's centre to the end of its second row, and how large that end is drawn.
const END: Point = Point { x: 1.0, y: 0.42 };
const END_RADIUS: f64 = 0.31;
/// With fewer pixels to a unit, an end has no room for its label.
const LABELLED_ZOOM: f64 = 34.0;
/// A gadget with more 1s than this is a blot of ink.
const MOST_LINKS: usize = 600;

pub struct Trade {
    subject: Subject,
    edges: Range<u32>,
    links: Vec<Cell>,
    is_of_rings: bool,
    /// Whether the reader draws the lines. The ends are then vertices: the matrix's rows, and
    /// after them its columns.
    is_open: bool,
    /// The end from which the reader has begun a line.
    held: Option<u32>,
}

/// Where a row or a column leaves its block.
#[derive(Clone, Copy)]
struct End {
    line: u32,
    is_row: bool,
}

impl Trade {
    /// `None` if there is no such clause, or it is too large to draw this way.
    pub fn new(subject: Subject, clause: u32) -> Option<Self> {
        let reduction =
            subject.board.reduction().filter(|reduction| clause < reduction.count_clauses())?;
        let edges = reduction.edges_of(clause);
        Self::of_corner(subject, edges, false)
    }

    /// The lower left corner of a formula's matrix.
    pub fn of_rings(subject: Subject) -> Option<Self> {
        let edges = 0..subject.board.reduction()?.count_edges();
        Self::of_corner(subject, edges, true)
    }

    /// Lets the reader draw its lines.
    pub fn opened(self, held: Option<u32>) -> Self {
        Self { is_open: true, held, ..self }
    }

    fn of_corner(subject: Subject, edges: Range<u32>, is_of_rings: bool) -> Option<Self> {
        let matrix = subject.board.matrix();
        let top = if is_of_rings { matrix.blocks() } else { 0 };
        let ones = (top + 2 * edges.start..top + 2 * edges.end)
            .flat_map(|row| matrix.row(row).iter().map(move |&column| Cell::new(row, column)));
        let mut links: Vec<Cell> = ones.take(MOST_LINKS + 1).collect();
        links.sort_by_key(|&link| (subject.mark(link) == Mark::Chosen, !subject.is_out(link)));
        let trade = Self { subject, edges, links, is_of_rings, is_open: false, held: None };
        (trade.links.len() <= MOST_LINKS).then_some(trade)
    }

    fn reduction(&self) -> &FormulaToMatrix {
        self.subject.board.reduction().expect("a trade is made only from a formula")
    }

    /// The blocks that give their rows stand on the left.
    fn gives_rows(&self, block: u32) -> bool {
        (block < self.reduction().count_edges()) != self.is_of_rings
    }

    fn icon(&self, block: u32) -> BlockIcon {
        let place = self.reduction().edge_at(2 * block) - self.edges.start;
        let x = if self.gives_rows(block) { 0.0 } else { WIDTH };
        BlockIcon { block, centre: point(x, SPACING * f64::from(place)) }
    }

    fn blocks(&self) -> Vec<u32> {
        let lower = self.reduction().count_edges();
        self.edges.clone().chain(self.edges.clone().map(|edge| lower + edge)).collect()
    }

    fn ends(&self) -> impl Iterator<Item = End> {
        let lines = self.blocks().into_iter().flat_map(|block| [2 * block, 2 * block + 1]);
        lines.map(|line| End { line, is_row: self.gives_rows(line / 2) })
    }

    fn end_at(&self, line: u32) -> Point {
        let inward = if self.gives_rows(line / 2) { END.x } else { -END.x };
        self.icon(line / 2).centre + point(inward, if line % 2 == 1 { END.y } else { -END.y })
    }

    fn vertex(&self, End { line, is_row }: End) -> u32 {
        if is_row { line } else { self.reduction().matrix.dimension() + line }
    }

    fn path(&self, view: &View, link: Cell) -> Vec<Point> {
        vec![view.place(self.end_at(link.row)), view.place(self.end_at(link.column))]
    }

    /// A line's end is tied to the star in that line, and fades when the star takes it.
    fn paint_end(&self, scene: &mut Scene, view: &View, end: End) {
        let (zoom, icon) = (view.camera.zoom, self.icon(end.line / 2));
        let side = icon.centre.x + if end.is_row { 0.5 } else { -0.5 };
        let at = view.place(self.end_at(end.line));
        let alpha = if self.subject.is_struck(end.line) { 0.3 } else { 1.0 };
        let outline = Ink::Text.line(1.2 * view.scale).faded(alpha);
        scene.path([view.place(point(side, icon.star_at(end.line).y)), at], outline);
        if zoom < LABELLED_ZOOM {
            return scene.circle(at, 0.1 * zoom, Ink::Text.tint(alpha));
        }
        let (radius, vertex) = (END_RADIUS * zoom, self.vertex(end));
        if self.held == Some(vertex) || view.focus == Some(Target::Vertex(vertex)) {
            scene.circle(at, radius + 6.0, Ink::Focus.fill());
        }
        scene.circle(at, radius, Ink::Paper.fill());
        scene.circle(at, radius, outline);
        scene.text(at, spare_if(end.line), Face::Sans.at(0.27 * zoom), Ink::Text.tint(alpha));
    }

    fn paint_literal(&self, scene: &mut Scene, view: &View, edge: u32) {
        let zoom = view.camera.zoom;
        let name = self.subject.block_name(edge);
        let value = self.subject.marks.block_value(edge).filter(|_| !self.is_of_rings);
        let sign = if self.reduction().is_negated(edge) { "¬" } else { "" };
        let at = view.place(point(-0.68, self.icon(edge).centre.y));
        let (literal, room) = (format!("{sign}{name}"), 1.1 * zoom);
        let font = Face::Italic.at(0.42 * zoom).anchored(Anchor::End).fitted(&literal, room);
        let Some(value) = value else { return scene.text(at, literal, font, Ink::Text) };
        scene.text(at - point(0, 0.2 * zoom), literal, font, Ink::Text);
        let holds = value != self.reduction().is_negated(edge);
        let font = Face::Sans.at(0.27 * zoom).anchored(Anchor::End);
        scene.text(at + point(0, 0.22 * zoom), format!("is {holds}"), font, Ink::Muted);
        if !sign.is_empty() {
            let reason = format!("as {name} = {}", truth_letter(value));
            scene.text(at + point(0, 0.54 * zoom), &reason, font.fitted(&reason, room), Ink::Muted);
        }
    }
}

/// The value of its block that leaves a line spare.
fn spare_if(line: u32) -> String {
    format!("if {}", truth_letter(line % 2 == 1))
}

impl Drawing for Trade {
    fn bounds(&self) -> Rect {
        let last = SPACING * (self.edges.len() - 1) as f64;
        Rect { min: point(-1.6, -1.2), max: point(WIDTH + 0.65, last + 0.78) }
    }

    fn margins(&self) -> Margins {
        Margins { top_left: point(8, 4), bottom_right: point(8, 4) }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 76.0, closest: 120.0 }
    }

    fn handling(&self) -> Handling {
        if self.is_open { Handling::Join } else { Handling::Pan }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        for &link in &self.links {
            self.subject.paint_link(&mut scene, view, link, self.path(view, link));
        }
        for end in self.ends() {
            self.paint_end(&mut scene, view, end);
        }
        for block in self.blocks() {
            self.icon(block).paint(&mut scene, view, &self.subject);
        }
        for edge in self.edges.clone() {
            self.paint_literal(&mut scene, view, edge);
        }
        let font = Face::Sans.at(0.27 * view.camera.zoom);
        let headings = match self.is_of_rings {
            true => ["lower: spare rows", "upper: spare columns"],
            false => ["upper: spare rows", "lower: spare columns"],
        };
        for (x, heading) in [0.45, WIDTH - 0.65].into_iter().zip(headings) {
            scene.text(view.place(point(x, -1.0)), heading, font, Ink::Muted);
        }
        scene
    }

    fn describe(&self) -> String {
        let chosen = self.links.iter().filter(|&&link| self.subject.mark(link) == Mark::Chosen);
        let open = self.links.iter().filter(|&&link| !self.subject.is_out(link));
        format!(
            "{} on {}, as {} from spare rows to spare columns. The stars leave {}, and {} are chosen.",
            if self.is_of_rings { "The blue corner" } else { "A gadget" },
            counted(self.edges.len(), "literal"),
            counted(self.links.len(), "line"),
            open.count(),
            chosen.count()
        )
    }

    fn hit(&self, view: &View, pixel: Point) -> Option<Target> {
        let at = view.unplace(pixel);
        let end = nearest(self.ends(), END.y + 0.02, |end| (self.end_at(end.line) - at).length());
        if let Some(end) = end.filter(|_| self.is_open) {
            return Some(Target::Vertex(self.vertex(end)));
        }
        let star = self.blocks().into_iter().find_map(|block| self.icon(block).hit(at));
        let distance = |link: &Cell| pixel.distance_to_path(&self.path(view, *link));
        star.or(nearest(self.links.iter().copied(), 10.0, distance)).map(Target::Cell)
    }

    fn spots(&self, view: &View) -> Vec<Spot> {
        let spot = |end: End| Spot {
            target: Target::Vertex(self.vertex(end)),
            at: view.place(self.end_at(end.line)),
            name: format!(
                "{} {} {}",
                if end.is_row { "Row" } else { "Column" },
                self.subject.block_name(end.line / 2),
                spare_if(end.line)
            ),
        };
        self.ends().filter(|_| self.is_open).map(spot).collect()
    }

    fn moves(&self) -> bool {
        !self.subject.marks.fresh.is_empty()
    }
}
