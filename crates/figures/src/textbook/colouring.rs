//! A colouring gadget by itself, and a formula's whole graph.

use oit_core::Reduction;
use oit_core::design::colouring::{
    B, ColouringGadget, F, FIRST_LITERAL, FIRST_NEW, Obstacle, T, vertex_name,
};
use oit_core::reductions::textbook::FormulaToColouring;

use super::{edge, finished};
use crate::network::{Chip, Form, Link, Network, Node};
use crate::{Ink, Point, Rect, Target, point};

/// Each vertex of a gadget: T, F and B on the right, the literals on the left, and the new ones
/// between, where the textbook's two triangles look like triangles.
const PLACES: [[i16; 2]; 14] = [
    [268, 160],
    [268, 60],
    [312, 110],
    [0, 10],
    [0, 105],
    [0, 200],
    [72, 10],
    [72, 105],
    [134, 58],
    [196, 115],
    [150, 200],
    [200, 10],
    [76, 160],
    [232, 208],
];
const PALETTE: [[u32; 2]; 3] = [[T, F], [T, B], [F, B]];
/// The widths of a variable and of a clause in a whole graph.
const VARIABLE: f64 = 135.0;
const CLAUSE: f64 = 190.0;

/// A gadget at one moment.
pub struct Sketch<'a> {
    pub gadget: &'a ColouringGadget,
    /// The names of the literals that are shown.
    pub literals: &'a [&'a str],
    /// By vertex. Any past the end are blank.
    pub colours: &'a [Option<u32>],
    /// What to point out, and in which ink.
    pub obstacle: Option<(Obstacle, Ink)>,
    /// Whether the reader draws its edges, and the vertex from which they have begun one.
    pub is_open: bool,
    pub held: Option<u32>,
}

impl Sketch<'_> {
    /// What a new vertex's edges to the given ones leave it, once the literals have colours.
    fn colours_left(&self, vertex: u32) -> String {
        if vertex < FIRST_NEW || self.colours.is_empty() || self.literals.is_empty() {
            return String::new();
        }
        let takes = |colour: u32| {
            let mut given =
                self.gadget.edges.iter().filter(|ends| ends[0] < FIRST_NEW && ends[1] == vertex);
            given.any(|ends| self.colours[ends[0] as usize] == Some(colour))
        };
        let left: Vec<String> =
            [T, F, B].into_iter().filter(|&colour| !takes(colour)).map(vertex_name).collect();
        match &left[..] {
            [only] => format!("only {only}"),
            [one, other] => format!("{one} or {other}"),
            _ => String::new(),
        }
    }

    pub fn network(&self) -> Network {
        let literals = FIRST_LITERAL..FIRST_LITERAL + self.literals.len() as u32;
        let shown: Vec<u32> = (0..literals.end).chain(FIRST_NEW..self.gadget.vertices()).collect();
        let node = |&vertex: &u32| {
            let name = match literals.contains(&vertex) {
                true => self.literals[(vertex - FIRST_LITERAL) as usize].into(),
                false => vertex_name(vertex),
            };
            let colour = self.colours.get(vertex as usize).copied().flatten();
            let mut node = if vertex <= B {
                swatch(place(vertex), vertex)
            } else {
                coloured(place(vertex), name, colour)
            };
            if let Some((Obstacle::Stuck { vertex: stuck, .. }, ink)) = self.obstacle
                && stuck == vertex
            {
                mark_stuck(&mut node, ink);
            }
            Node { target: Some(Target::Vertex(vertex)), note: self.colours_left(vertex), ..node }
        };
        let link = |ends: [u32; 2]| {
            let pen = match self.obstacle {
                Some((Obstacle::Clash(clash), ink)) if clash == ends => ink.line(4.5),
                Some((Obstacle::Stuck { vertex, .. }, ink)) if ends.contains(&vertex) => {
                    ink.line(3.5)
                }
                _ if ends[1] <= B => Ink::Muted.line(1.5),
                _ if ends[1] < FIRST_NEW => Ink::Truth.line(2.0),
                _ => Ink::Clause.line(2.0),
            };
            let [Ok(from), Ok(to)] = ends.map(|end| shown.binary_search(&end)) else { return None };
            Some(Link { ends: [from, to], ..edge(ends, pen) })
        };
        let left = if self.literals.is_empty() { 72 } else { 0 };
        finished(Network {
            nodes: shown.iter().map(node).collect(),
            links: PALETTE.iter().chain(&self.gadget.edges).copied().filter_map(link).collect(),
            frame: Some(Rect { min: point(left, 0), max: point(312, 208) }),
            spotlight: self.held.map(Target::Vertex),
            is_open: self.is_open,
            ..Network::default()
        })
    }
}

/// The colours above, the variables under them, and then the first `clauses` gadgets. Each gadget
/// has T, F and B drawn again beside it, so that its edges to them stay short. `colours` may be empty.
pub fn whole(reduction: &FormulaToColouring, clauses: usize, colours: &[Option<u32>]) -> Network {
    let (formula, gadget) = (reduction.plain.target(), &reduction.gadget);
    let colour = |vertex: u32| colours.get(vertex as usize).copied().flatten();
    let centred = |index: usize, count: usize| index as f64 - (count as f64 - 1.0) / 2.0;
    let mut network = Network { roomy: true, ..Network::default() };
    network.nodes.extend([
        swatch(point(-36, 0), T),
        swatch(point(36, 0), F),
        swatch(point(0, 52), B),
    ]);
    network.links.extend(PALETTE.map(|ends| edge(ends, Ink::Muted.line(1.5))));
    for var in formula.vars() {
        let (x, plain) = (
            VARIABLE * centred(var.index(), formula.names.len()),
            FormulaToColouring::vertex_of(var.positive()),
        );
        for (literal, shift) in [(var.positive(), -32.0), (!var.positive(), 32.0)] {
            let colour = colour(FormulaToColouring::vertex_of(literal));
            network.nodes.push(coloured(point(x + shift, 135), formula.spell(literal), colour));
        }
        network.links.extend(
            [[B, plain], [B, plain + 1], [plain, plain + 1]]
                .map(|ends| edge(ends, Ink::Truth.line(2.0))),
        );
    }
    for clause in 0..clauses {
        let middle = CLAUSE * centred(clause, formula.clauses.len());
        let at = |vertex: u32| {
            point(middle + 0.66 * (place(vertex).y - 105.0), 200.0 + 0.72 * place(vertex).x)
        };
        let mut node_of =
            [0, 1, 2, 3, 4, 5].map(|vertex| reduction.placed(clause, vertex)).to_vec();
        let mut is_stuck = false;
        for vertex in FIRST_NEW..gadget.vertices() {
            let colour = colour(reduction.placed(clause, vertex));
            is_stuck |= colour.is_none() && !colours.is_empty();
            node_of.push(network.nodes.len() as u32);
            network.nodes.push(coloured(at(vertex), vertex_name(vertex), colour));
        }
        for name in
            [T, F, B].into_iter().filter(|&name| gadget.edges.iter().any(|ends| ends[0] == name))
        {
            node_of[name as usize] = network.nodes.len() as u32;
            network.nodes.push(swatch(at(name), name));
        }
        let ink = if is_stuck { Ink::Conflict } else { Ink::Clause };
        for ends in &gadget.edges {
            let width = if (FIRST_LITERAL..FIRST_NEW).contains(&ends[0]) { 1.1 } else { 2.0 };
            network.links.push(edge(ends.map(|end| node_of[end as usize]), ink.line(width)));
        }
        network.labels.push((
            point(middle, 452),
            format!("C{}{}", clause + 1, if is_stuck { " is stuck" } else { "" }),
        ));
    }
    finished(network)
}

fn place(vertex: u32) -> Point {
    let [x, y] = PLACES[vertex as usize];
    point(x, y)
}

fn ink(colour: u32) -> Ink {
    Ink::Hue([2, 3, 4][colour as usize])
}

/// One of the three vertices that name the colours.
fn swatch(at: Point, colour: u32) -> Node {
    Node { tint: 0.5, ..Node::new(at, Form::Circle, vertex_name(colour), ink(colour)) }
}

/// A chip says the colour too.
fn coloured(at: Point, name: String, colour: Option<u32>) -> Node {
    let blank = Node { tint: 0.0, ..Node::new(at, Form::Circle, name, Ink::Text) };
    let Some(colour) = colour else { return blank };
    let chip = Some(Chip { text: vertex_name(colour), ink: Ink::Text, solid: false });
    Node { ink: ink(colour), tint: 0.5, chip, ..blank }
}

fn mark_stuck(node: &mut Node, ink: Ink) {
    node.ink = ink;
    node.chip = Some(Chip { text: "!".into(), ink, solid: true });
}
