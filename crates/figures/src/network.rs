//! Nodes and links: the factor graph, and every other graph on the site.

use std::rc::Rc;

use crate::scene::{Face, Shape, arc};
use crate::{Board, Drawing, Handling, Ink, Pen, Point, Rect, Scene, Spot, Target, View, point};

/// A node's radius, in the drawing's units.
pub const RADIUS: f64 = 17.0;
/// With more links than this on screen, only the lit ones are drawn.
pub const MOST_LINKS: usize = 1_500;
const MOST_SPOTS: usize = 160;
/// The best places for a chip come first: near the first end, as links tend to cross in the middle.
const WAISTS: [f64; 6] = [0.26, 0.38, 0.5, 0.62, 0.72, 0.18];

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
    pub description: String,
}

#[derive(Clone)]
pub struct Node {
    pub at: Point,
    pub form: Form,
    pub label: String,
    pub ink: Ink,
    pub tint: f64,
    /// A word under the node.
    pub note: String,
    pub chip: Option<Chip>,
    pub target: Option<Target>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Circle,
    Square,
    Triangle,
}

#[derive(Clone)]
pub struct Link {
    pub ends: [usize; 2],
    pub pen: Pen,
    pub bend: f64,
    /// How far along it its chip lies.
    pub waist: f64,
    pub directed: bool,
    pub chip: Option<Chip>,
    pub target: Option<Target>,
}

/// A small disc with a letter or a number in it.
#[derive(Clone)]
pub struct Chip {
    pub text: String,
    pub ink: Ink,
    pub solid: bool,
}

impl Node {
    pub fn new(at: Point, form: Form, label: impl ToString, ink: Ink) -> Self {
        Self {
            at,
            form,
            label: label.to_string(),
            ink,
            tint: 0.1,
            note: String::new(),
            chip: None,
            target: None,
        }
    }
}

impl Link {
    pub fn new(from: usize, to: usize, pen: Pen) -> Self {
        Self {
            ends: [from, to],
            pen,
            bend: 0.0,
            waist: WAISTS[0],
            directed: false,
            chip: None,
            target: None,
        }
    }
}

impl Chip {
    pub fn of_value(value: bool) -> Self {
        Self { text: if value { "T" } else { "F" }.into(), ink: Ink::Chosen, solid: value }
    }

    fn paint(&self, scene: &mut Scene, at: Point, radius: f64) {
        scene.circle(at, radius, if self.solid { self.ink } else { Ink::Paper }.fill());
        scene.circle(at, radius, self.ink.line(0.14 * radius));
        let font = Face::Sans.at(1.4 * radius).fitted(&self.text, 1.7 * radius);
        scene.text(at, &self.text, font, if self.solid { Ink::Paper } else { self.ink });
    }
}

pub(crate) fn shortened(name: &str, most: usize) -> String {
    match name.chars().nth(most.max(2)) {
        Some(_) => name.chars().take(most.max(2) - 1).chain(['…']).collect(),
        None => name.into(),
    }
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

    fn course(&self, view: &View, link: &Link) -> Vec<Point> {
        let [from, to] = link.ends.map(|end| view.place(self.nodes[end].at));
        let radius = Self::radius(view);
        if link.ends[0] == link.ends[1] {
            let centre = from - point(0, 1.1 * radius);
            return (0..=20)
                .map(|it| centre + Point::on_circle(f64::from(it) / 20.0 + 0.5) * (0.8 * radius))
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
        let mut taken: Vec<(Point, f64)> =
            self.nodes.iter().map(|it| (it.at, 1.7 * RADIUS)).collect();
        for link in &mut self.links {
            let [from, to] = link.ends.map(|end| self.nodes[end].at);
            let (mut least, mut place) = (f64::INFINITY, from);
            for waist in WAISTS {
                let at = from.along_arc(to, link.bend, waist);
                let overlap = taken
                    .iter()
                    .map(|&(other, room)| (room - (other - at).length()).max(0.0))
                    .sum();
                if overlap < least {
                    (least, place, link.waist) = (overlap, at, waist);
                }
            }
            taken.push((place, 1.15 * RADIUS));
        }
        self
    }

    fn waist(&self, link: &Link) -> Point {
        let [from, to] = link.ends.map(|end| self.nodes[end].at);
        if from == to {
            from - point(0, 1.9 * RADIUS)
        } else {
            from.along_arc(to, link.bend, link.waist)
        }
    }

    fn paint_node(&self, scene: &mut Scene, view: &View, node: &Node) {
        let (at, radius) = (view.place(node.at), Self::radius(view));
        let shape = |radius: f64| match node.form {
            Form::Circle => Shape::Circle(at, radius),
            Form::Square => Shape::Rect(Rect::around(at, 0.9 * radius)),
            Form::Triangle => Shape::Polygon(
                [0.0, 1.0, 2.0].map(|it| at + Point::on_circle(it / 3.0) * (1.35 * radius)).into(),
            ),
        };
        if self.is_lit(view, node.target) {
            scene.items.push((shape(radius + 5.0), Ink::Focus.tint(0.8)));
        }
        if radius < 5.0 {
            return scene.items.push((shape(radius), node.ink.fill()));
        }
        let outline = node.ink.line((0.1 * radius).clamp(1.0, 1.7 * view.scale));
        scene.items.extend(
            [Ink::Paper.fill(), node.ink.tint(node.tint), outline].map(|pen| (shape(radius), pen)),
        );
        if radius >= 7.0 {
            let label = shortened(&node.label, 7);
            let is_name =
                node.form != Form::Square && !label.starts_with(|it: char| it.is_ascii_digit());
            let font =
                if is_name { Face::Italic.at(1.08 * radius) } else { Face::Sans.at(0.85 * radius) };
            scene.text(at, &label, font.fitted(&label, 1.6 * radius), Ink::Text);
            if !node.note.is_empty() {
                let font = Face::Sans.at((0.68 * radius).max(9.0));
                scene.text(at + point(0, radius + 0.6 * font.size), &node.note, font, Ink::Muted);
            }
            node.chip.iter().for_each(|chip| {
                chip.paint(scene, at + point(-0.85, -0.85) * radius, 0.5 * radius)
            });
        }
    }

    fn node_name(node: &Node) -> String {
        let kind = match node.target {
            Some(Target::Var(_)) => "Variable ",
            Some(Target::Clause(_)) => "Clause ",
            Some(Target::Vertex(_)) => "Vertex ",
            _ => "",
        };
        format!("{kind}{}", node.label)
    }
}

impl Drawing for Network {
    fn bounds(&self) -> Rect {
        let start = self.frame.or(self.nodes.first().map(|node| Rect::around(node.at, 0.0)));
        self.nodes
            .iter()
            .fold(start.unwrap_or_default(), |bounds, node| bounds.including(node.at))
            .grown(RADIUS)
    }

    fn margins(&self) -> [Point; 2] {
        [point(14, 12), point(14, 20)]
    }

    fn zoom_limits(&self) -> [f64; 2] {
        [1.7, 3.0]
    }

    fn handling(&self) -> Handling {
        if self.roomy { Handling::Pan } else { Handling::Fixed }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let (radius, screen) = (Self::radius(view), view.screen().grown(40.0));
        let shown = |node: &Node| screen.contains(view.place(node.at));
        let on_screen = || {
            self.links.iter().filter(|link| link.ends.iter().any(|&end| shown(&self.nodes[end])))
        };
        let count = on_screen().count();
        let thinning = (radius / 12.0).clamp(0.4, 1.0) * view.scale;
        for link in on_screen() {
            let lit = self.is_lit(view, link.target);
            if lit {
                scene.path(self.course(view, link), Ink::Focus.line(8.0 * thinning).faded(0.8));
            } else if count > MOST_LINKS {
                continue;
            }
            let pen = Pen { width: link.pen.width.map(|it| it * thinning), ..link.pen };
            let pen = pen
                .faded(if count > 150 && !lit { 0.35 } else { 1.0 })
                .dashed(pen.dashed && radius > 4.0);
            if link.directed {
                scene.arrow(self.course(view, link), pen)
            } else {
                scene.path(self.course(view, link), pen)
            }
        }
        if radius >= 7.0 && count <= MOST_LINKS {
            for (link, chip) in on_screen().filter_map(|link| Some((link, link.chip.as_ref()?))) {
                chip.paint(&mut scene, view.place(self.waist(link)), 0.48 * radius);
            }
        }
        let tiny = radius < 2.5;
        for ink in [Ink::Truth, Ink::Clause, Ink::Conflict, Ink::Muted].into_iter().filter(|_| tiny)
        {
            let nodes = self.nodes.iter().filter(|node| node.ink == ink && shown(node));
            let stride = 1 + self.nodes.len() / 20_000;
            let corners =
                nodes.step_by(stride).map(|node| view.place(node.at) - point(radius, radius) * 0.6);
            scene.items.push((Shape::Squares(corners.collect(), 1.2 * radius), ink.fill()));
        }
        let own_shape = |node: &&Node| {
            shown(node)
                && (!tiny || matches!(node.ink, Ink::Hue(_)) || self.is_lit(view, node.target))
        };
        self.nodes
            .iter()
            .filter(own_shape)
            .for_each(|node| self.paint_node(&mut scene, view, node));
        scene
    }

    fn describe(&self) -> String {
        self.description.clone()
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let nearest = |found: &mut dyn Iterator<Item = (f64, Option<Target>)>, reach: f64| {
            found.filter(|it| it.0 <= reach && it.1.is_some()).min_by(|a, b| a.0.total_cmp(&b.0))?.1
        };
        let mut nodes =
            self.nodes.iter().map(|node| ((view.place(node.at) - at).length(), node.target));
        let links = self.links.iter().filter(|_| self.links.len() <= MOST_LINKS);
        let mut links =
            links.map(|link| (at.distance_to_path(&self.course(view, link)), link.target));
        nearest(&mut nodes, Self::radius(view) + 4.0).or_else(|| nearest(&mut links, 10.0))
    }

    fn spots(&self, view: &View) -> Vec<Spot> {
        let nodes = self.nodes.iter().filter_map(|node| {
            Some(Spot {
                target: node.target?,
                at: view.place(node.at),
                name: Self::node_name(node),
            })
        });
        let links = self.links.iter().filter_map(|link| {
            let [from, to] = link.ends.map(|end| &self.nodes[end].label);
            let name =
                format!("Edge {from} to {to}{}", if link.pen.dashed { ", negated" } else { "" });
            Some(Spot { target: link.target?, at: view.place(self.waist(link)), name })
        });
        match self.nodes.len() + self.links.len() {
            0..=MOST_SPOTS => nodes.chain(links).collect(),
            _ => Vec::new(),
        }
    }

    fn neighbour(&self, from: Option<Target>, [right, down]: [i32; 2]) -> Option<Target> {
        let at = self.nodes.iter().position(|node| node.target == from && from.is_some());
        let next = at.map_or(0, |at| at.saturating_add_signed((right + down) as isize));
        self.nodes
            .get(next)
            .map_or(from, |node| node.target)
            .filter(|_| self.nodes.len() + self.links.len() > MOST_SPOTS)
    }

    fn locate(&self, target: Target) -> Option<Point> {
        let node = self.nodes.iter().find(|node| node.target == Some(target)).map(|node| node.at);
        node.or_else(|| {
            Some(self.waist(self.links.iter().find(|link| link.target == Some(target))?))
        })
    }
}
