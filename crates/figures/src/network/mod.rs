//! Nodes and links: the factor graph, and every other graph on the site.

mod parts;

use std::rc::Rc;

use parts::{CHIP_SHARES, SMALLEST_LABELLED};
pub use parts::{Chip, Form, Link, Node};

use crate::geometry::nearest;
use crate::scene::{Face, Shape, arc};
use crate::{
    Board, Drawing, Handling, Ink, Margins, Point, Rect, Scene, Spot, Target, View, ZoomLimits,
    point,
};

/// A node's radius, in the drawing's units.
pub const RADIUS: f64 = 17.0;
/// With more links than this on screen, only the lit ones are drawn.
pub const MOST_LINKS: usize = 1_500;
const MOST_SPOTS: usize = 160;
/// Far out, nodes are sampled so that about this many are drawn.
const MOST_DOTS: usize = 20_000;

#[derive(Default)]
pub struct Network {
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    /// Always in view, so that a small drawing does not jump about as it is edited.
    pub frame: Option<Rect>,
    /// Says what lights up with what. Without it, only the thing pointed at does.
    pub board: Option<Rc<Board>>,
    pub spotlight: Option<Target>,
    /// Whether it can be panned and zoomed.
    pub roomy: bool,
    /// Whether the reader draws its links.
    pub is_open: bool,
    /// Words that stand among the nodes.
    pub labels: Vec<(Point, String)>,
    pub description: String,
}

impl Network {
    fn radius(view: &View) -> f64 {
        let plain = RADIUS * view.camera.zoom;
        // Shrinking slower than the distances keeps labels readable for longer.
        (plain * (RADIUS / plain).clamp(1.0, 1.15)).clamp(1.2, 21.0 * view.scale)
    }

    fn is_lit(&self, view: &View, target: Option<Target>) -> bool {
        let Some((focus, item)) = view.focus.or(self.spotlight).zip(target) else { return false };
        self.board.as_ref().map_or(focus == item, |board| board.lights(focus, item))
    }

    fn path(&self, view: &View, link: &Link) -> Vec<Point> {
        let [from, to] = link.ends.map(|end| view.place(self.nodes[end].at));
        let radius = Self::radius(view);
        if link.ends[0] == link.ends[1] {
            let centre = from - point(0, 1.1 * radius);
            return (0..=20)
                .map(|piece| {
                    centre + Point::on_circle(f64::from(piece) / 20.0 + 0.5) * (0.8 * radius)
                })
                .collect();
        }
        let gap = if link.directed { (radius + 2.0) / (to - from).length().max(1.0) } else { 0.0 };
        arc(from, to, link.bend * view.camera.zoom, [0.0, 1.0 - gap])
    }

    /// Slides each link's chip along it to the first place that is clear, or else to the clearest.
    pub fn with_chips_apart(mut self) -> Self {
        if self.links.len() > MOST_SPOTS || self.links.iter().all(|link| link.chip.is_none()) {
            return self;
        }
        // Each place that is taken, and the room that it needs.
        let mut taken: Vec<(Point, f64)> =
            self.nodes.iter().map(|node| (node.at, 1.7 * RADIUS)).collect();
        for link in &mut self.links {
            let [from, to] = link.ends.map(|end| self.nodes[end].at);
            let (mut least, mut place) = (f64::INFINITY, from);
            for share in CHIP_SHARES {
                let at = from.along_arc(to, link.bend, share);
                let overlap = taken
                    .iter()
                    .map(|&(other, room)| (room - (other - at).length()).max(0.0))
                    .sum();
                if overlap < least {
                    (least, place, link.chip_share) = (overlap, at, share);
                }
            }
            taken.push((place, 1.15 * RADIUS));
        }
        self
    }

    /// Bends each link by as little as takes it clear of the nodes that it does not join.
    pub fn with_links_clear(mut self) -> Self {
        if self.links.len() > MOST_SPOTS {
            return self;
        }
        for link in &mut self.links {
            let [from, to] = link.ends.map(|end| self.nodes[end].at);
            let mut least = f64::INFINITY;
            for bend in [0.0, 22.0, -22.0, 38.0, -38.0, 56.0, -56.0] {
                let path = arc(from, to, bend, [0.0, 1.0]);
                let others = self.nodes.iter().filter(|node| node.at != from && node.at != to);
                let overlap = others
                    .map(|node| (1.5 * RADIUS - node.at.distance_to_path(&path)).max(0.0))
                    .sum();
                if overlap < least {
                    (least, link.bend) = (overlap, bend);
                }
                if least == 0.0 {
                    break;
                }
            }
        }
        self
    }

    /// Dims all but one node, its links and its neighbours.
    pub fn dimmed_round(mut self, target: Target) -> Self {
        let Some(centre) = self.nodes.iter().position(|node| node.target == Some(target)) else {
            return self;
        };
        for node in &mut self.nodes {
            node.is_dim = node.target != Some(target);
        }
        for link in &mut self.links {
            if link.ends.contains(&centre) {
                for end in link.ends {
                    self.nodes[end].is_dim = false;
                }
            } else {
                (link.pen, link.chip) = (link.pen.faded(0.2), None);
            }
        }
        Self { spotlight: self.spotlight.or(Some(target)), ..self }
    }

    fn chip_place(&self, link: &Link) -> Point {
        let [from, to] = link.ends.map(|end| self.nodes[end].at);
        if from == to {
            from - point(0, 1.9 * RADIUS)
        } else {
            from.along_arc(to, link.bend, link.chip_share)
        }
    }

    fn is_crowded(&self) -> bool {
        self.nodes.len() + self.links.len() > MOST_SPOTS
    }

    fn paint_links(&self, scene: &mut Scene, view: &View) {
        let radius = Self::radius(view);
        let is_shown =
            |link: &&Link| link.ends.iter().any(|&end| is_near_screen(view, &self.nodes[end]));
        let shown = || self.links.iter().filter(is_shown);
        let count = shown().count();
        let thinning = (radius / 12.0).clamp(0.4, 1.0) * view.scale;
        for link in shown() {
            let is_lit = self.is_lit(view, link.target);
            if is_lit {
                scene.path(self.path(view, link), Ink::Focus.line(8.0 * thinning).faded(0.8));
            } else if count > MOST_LINKS {
                continue;
            }
            let alpha = if count > 150 && !is_lit { 0.35 } else { 1.0 };
            let pen =
                link.pen.scaled(thinning).faded(alpha).dashed(link.pen.dashed && radius > 4.0);
            if link.directed {
                scene.arrow(self.path(view, link), pen);
            } else {
                scene.path(self.path(view, link), pen);
            }
        }
        if radius >= SMALLEST_LABELLED && count <= MOST_LINKS {
            for link in shown() {
                if let Some(chip) = &link.chip {
                    chip.paint(scene, view.place(self.chip_place(link)), 0.48 * radius);
                }
            }
        }
    }

    /// Far out, plain nodes are dots, of which each ink's are one shape.
    fn paint_nodes(&self, scene: &mut Scene, view: &View) {
        let radius = Self::radius(view);
        let shown = || self.nodes.iter().filter(|node| is_near_screen(view, node));
        let as_dots = radius < 2.5;
        if as_dots {
            for ink in [Ink::Truth, Ink::Clause, Ink::Conflict, Ink::Muted] {
                let nodes = shown()
                    .filter(|node| node.ink == ink)
                    .step_by(1 + self.nodes.len() / MOST_DOTS);
                let corners = nodes.map(|node| view.place(node.at) - point(radius, radius) * 0.6);
                scene.push(Shape::Squares(corners.collect(), 1.2 * radius), ink.fill());
            }
        }
        for node in shown() {
            let (at, is_lit) = (view.place(node.at), self.is_lit(view, node.target));
            if is_lit {
                scene.push(node.shape(at, radius + 5.0), Ink::Focus.tint(0.8));
            }
            if !as_dots || is_lit || matches!(node.ink, Ink::Hue(_)) {
                node.paint(scene, at, radius, view.scale);
                if node.is_dim && !is_lit {
                    scene.push(node.shape(at, radius + 1.5), Ink::Paper.tint(0.75));
                }
            }
        }
    }
}

fn is_near_screen(view: &View, node: &Node) -> bool {
    view.screen().grown(40.0).contains(view.place(node.at))
}

impl Drawing for Network {
    fn bounds(&self) -> Rect {
        let start = self.frame.or(self.nodes.first().map(|node| Rect::around(node.at, 0.0)));
        let places =
            self.nodes.iter().map(|node| node.at).chain(self.labels.iter().map(|(at, _)| *at));
        places.fold(start.unwrap_or_default(), Rect::including).grown(RADIUS)
    }

    fn margins(&self) -> Margins {
        Margins { top_left: point(14, 12), bottom_right: point(14, 20) }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 1.7, closest: 3.0 }
    }

    fn handling(&self) -> Handling {
        match (self.is_open, self.roomy) {
            (true, _) => Handling::Join,
            (false, true) => Handling::Pan,
            (false, false) => Handling::Fixed,
        }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        self.paint_links(&mut scene, view);
        self.paint_nodes(&mut scene, view);
        for (at, text) in &self.labels {
            scene.text(
                view.place(*at),
                text,
                Face::Sans.at((0.85 * Self::radius(view)).max(10.0)),
                Ink::Muted,
            );
        }
        scene
    }

    fn describe(&self) -> String {
        self.description.clone()
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let nodes = self.nodes.iter().filter(|node| node.target.is_some());
        if let Some(node) =
            nearest(nodes, Self::radius(view) + 4.0, |node| (view.place(node.at) - at).length())
        {
            return node.target;
        }
        if self.links.len() > MOST_LINKS {
            return None;
        }
        let links = self.links.iter().filter(|link| link.target.is_some());
        nearest(links, 10.0, |link| at.distance_to_path(&self.path(view, link)))?.target
    }

    fn spots(&self, view: &View) -> Vec<Spot> {
        if self.is_crowded() {
            return Vec::new();
        }

        let nodes = self.nodes.iter().filter_map(|node| {
            Some(Spot { target: node.target?, at: view.place(node.at), name: node.name() })
        });
        // A link that can be drawn is rubbed out by its ends too, so it needs no button over them.
        let links = self.links.iter().filter(|_| !self.is_open).filter_map(|link| {
            let [from, to] = link.ends.map(|end| &self.nodes[end].label);
            let name =
                format!("Edge {from} to {to}{}", if link.pen.dashed { ", negated" } else { "" });
            Some(Spot { target: link.target?, at: view.place(self.chip_place(link)), name })
        });
        nodes.chain(links).collect()
    }

    fn neighbour(&self, from: Option<Target>, [right, down]: [i32; 2]) -> Option<Target> {
        if !self.is_crowded() {
            return None;
        }
        let at = self.nodes.iter().position(|node| node.target == from && from.is_some());
        let next = at.map_or(0, |at| at.saturating_add_signed((right + down) as isize));
        self.nodes.get(next).map_or(from, |node| node.target)
    }

    fn locate(&self, target: Target) -> Option<Point> {
        let node = self.nodes.iter().find(|node| node.target == Some(target)).map(|node| node.at);
        node.or_else(|| {
            Some(self.chip_place(self.links.iter().find(|link| link.target == Some(target))?))
        })
    }
}
