//! A graph in which some vertices are picked.

use oit_core::Literal;
use oit_core::reductions::textbook::Occurrences;

use super::{edge, finished};
use crate::network::{Form, Network, Node};
use crate::{Ink, Pen, Point, Target};

#[derive(Clone, Default)]
pub struct Vertices {
    vertices: Vec<Vertex>,
    labels: Vec<(Point, String)>,
}

#[derive(Clone)]
struct Vertex {
    at: Point,
    name: String,
    /// For a formula's: its clause and its literal.
    origin: Option<(usize, Literal)>,
}

impl Vertices {
    /// Numbered from 1.
    pub fn at(places: impl Iterator<Item = Point>) -> Self {
        let vertex =
            |(number, at): (u32, Point)| Vertex { at, name: number.to_string(), origin: None };
        Self { vertices: (1..).zip(places).map(vertex).collect(), labels: Vec::new() }
    }

    /// Each clause is a small polygon, and the clauses stand round a circle.
    pub fn of_literals(occurrences: &Occurrences) -> Self {
        let reach = |count: usize| if count == 1 { 0.0 } else { (14.0 * count as f64).max(46.0) };
        let widest =
            occurrences.clauses.iter().map(|clause| reach(clause.len())).fold(20.0, f64::max);
        let count = occurrences.clauses.len() as f64;
        let radius =
            if count > 1.0 { (2.3 * widest).max(count * (2.0 * widest + 62.0) / 6.0) } else { 0.0 };
        let mut figure = Self::default();
        for (id, clause) in occurrences.clauses.iter().enumerate() {
            let direction = (id as f64 - 0.5) / count;
            let (outward, size) = (Point::on_circle(direction), clause.len() as f64);
            let own_reach = reach(clause.len()) * if count > 1.0 { 1.0 } else { 1.6 };
            for (place, vertex) in clause.clone().enumerate() {
                let corner = Point::on_circle(direction + (place as f64 + 0.5) / size) * own_reach;
                let literal = occurrences.literals[vertex as usize];
                let name = occurrences.plain_formula().spell(literal);
                figure.vertices.push(Vertex {
                    at: outward * radius + corner,
                    name,
                    origin: Some((id, literal)),
                });
            }
            let beyond = if clause.len() > 2 { 0.0 } else { 46.0 - own_reach / 2.0 };
            figure.labels.push((outward * (radius + beyond), format!("C{}", id + 1)));
        }
        figure
    }

    pub fn name(&self, vertex: u32) -> &str {
        &self.vertices[vertex as usize].name
    }

    pub fn count(&self) -> u32 {
        self.vertices.len() as u32
    }

    /// The usual pen for an edge.
    pub fn pen(&self, ends: [u32; 2]) -> Pen {
        let ink = match ends.map(|end| self.vertices[end as usize].origin) {
            [Some((one, _)), Some((other, _))] if one == other => Ink::Clause,
            [Some((_, one)), Some((_, other))] if one == !other => Ink::Truth,
            _ => Ink::Muted,
        };
        ink.line(2.0)
    }

    /// With `picks` circled. An open one lets the reader draw edges.
    pub fn network(
        &self,
        edges: &[[u32; 2]],
        pen: &dyn Fn([u32; 2]) -> Pen,
        picks: &[u32],
        is_open: bool,
    ) -> Network {
        let node = |(id, vertex): (u32, &Vertex)| Node {
            target: Some(Target::Vertex(id)),
            is_chosen: picks.contains(&id),
            detail: vertex
                .origin
                .map(|(clause, _)| format!(" in C{}", clause + 1))
                .unwrap_or_default(),
            tint: 0.03,
            ..Node::new(vertex.at, Form::Circle, &vertex.name, Ink::Text)
        };
        finished(Network {
            nodes: (0..).zip(&self.vertices).map(node).collect(),
            links: edges.iter().map(|&ends| edge(ends, pen(ends))).collect(),
            labels: self.labels.clone(),
            roomy: self.vertices.len() > 12,
            is_open,
            ..Network::default()
        })
    }

    /// With every edge in its usual pen.
    pub fn picked(&self, edges: &[[u32; 2]], picks: &[u32]) -> Network {
        self.network(edges, &|ends| self.pen(ends), picks, false)
    }

    /// With the edges among the picks in green, and the others faint.
    pub fn clique(&self, edges: &[[u32; 2]], picks: &[u32]) -> Network {
        let pen = |ends: [u32; 2]| match ends.iter().all(|end| picks.contains(end)) {
            true => Ink::Chosen.line(3.0),
            false => Ink::Muted.line(1.2).faded(0.45),
        };
        self.network(edges, &pen, picks, false)
    }
}
