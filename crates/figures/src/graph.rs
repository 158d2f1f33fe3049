//! The factor graph, the decorated graph (paper, §2), and a graph being coloured.

use std::rc::Rc;

use oit_core::colouring::Graph;
use oit_core::words::counted;
use oit_core::{ClauseKind, FormulaToMatrix};

use crate::layout::{FRAME, Position, place};
use crate::network::{Chip, Form, Link, Network, Node};
use crate::{Board, Ink, Marks, Target};

/// Past this many nodes no screen could show them, so they are left out.
const MOST_NODES: usize = 100_000;

/// Past this many edges, only the variables show their values.
const MOST_COPIES: usize = 5_000;

/// `positions` has the variables and then the clauses.
pub fn factor_graph(
    board: &Rc<Board>,
    positions: &[Position],
    marks: &Marks,
    decorated: bool,
) -> Network {
    let Some(reduction) = board.reduction() else { return Network::default() };
    let formula = &reduction.formula;
    let variables = formula.vars().zip(positions).map(|(var, &at)| {
        let form = if decorated { Form::Triangle } else { Form::Circle };
        let value = reduction.ring(var).iter().find_map(|&edge| marks.block_value(edge));
        let node = Node::new(place(at), form, formula.name(var), Ink::Truth);
        Node { target: Some(Target::Var(var)), chip: value.map(Chip::of_value), ..node }
    });
    let clauses = (0..).zip(&formula.clauses).zip(&positions[formula.names.len()..]).map(
        |((id, clause), &at)| {
            let fails = marks.failing.binary_search(&id).is_ok();
            let node = Node::new(
                place(at),
                Form::Square,
                format!("C{}", id + 1),
                if fails { Ink::Conflict } else { Ink::Clause },
            );
            let note =
                if clause.kind == ClauseKind::SAT { String::new() } else { clause.kind.badge() };
            let chip = fails.then(|| Chip { text: "!".into(), ink: Ink::Conflict, solid: true });
            Node { target: Some(Target::Clause(id)), note, chip, ..node }
        },
    );
    let nodes: Vec<Node> = variables.chain(clauses).take(MOST_NODES).collect();
    let copy = |edge| {
        let blank =
            || decorated.then(|| Chip { text: String::new(), ink: Ink::Truth, solid: false });
        let value = marks.block_value(edge).filter(|_| reduction.edges.len() <= MOST_COPIES);
        value.map(Chip::of_value).or_else(blank)
    };
    let links = (0..).zip(&reduction.edges).filter_map(|(id, edge)| {
        let literal = edge.literal?;
        let link = Link::new(
            literal.var.index(),
            formula.names.len() + edge.clause as usize,
            Ink::Muted.line(1.5).dashed(literal.negated),
        );
        (link.ends[1] < nodes.len()).then(|| Link {
            target: Some(Target::Edge(id)),
            chip: copy(id),
            ..link
        })
    });
    let links = fanned(links.collect());
    let description = summary(reduction);
    Network {
        nodes,
        links,
        frame: Some(FRAME),
        board: Some(board.clone()),
        spotlight: marks.spotlight,
        roomy: true,
        description,
    }
    .with_chips_apart()
}

/// `colours` is empty, or has each vertex's colour. The first clauses are the edges, so
/// `failing` clauses mark edges.
pub fn coloured_graph(
    graph: &Graph,
    positions: &[Position],
    colours: &[u32],
    failing: &[u32],
) -> Network {
    let vertex = |(id, &at): (u32, &Position)| {
        let node = Node {
            target: Some(Target::Vertex(id)),
            ..Node::new(place(at), Form::Circle, graph.name(id), Ink::Muted)
        };
        match colours.get(id as usize) {
            None => node,
            Some(colour) => {
                let ink = Ink::Hue((colour % u32::from(Ink::HUES)) as u8);
                Node {
                    ink,
                    tint: 0.45,
                    chip: Some(Chip {
                        text: (colour + 1).to_string(),
                        ink: Ink::Text,
                        solid: false,
                    }),
                    ..node
                }
            }
        }
    };
    let link = |(id, &[from, to]): (u32, &[u32; 2])| {
        let clashes = from == to || failing.binary_search(&id).is_ok();
        let pen = if clashes { Ink::Conflict.line(3.0) } else { Ink::Muted.line(1.5) };
        Link { target: Some(Target::Link(id)), ..Link::new(from as usize, to as usize, pen) }
    };
    Network {
        nodes: (0..).zip(positions).map(vertex).collect(),
        links: (0..).zip(&graph.edges).map(link).collect(),
        frame: Some(FRAME),
        roomy: true,
        description: format!(
            "A graph with {} and {}.",
            counted(graph.vertices, "node"),
            counted(graph.edges.len(), "edge")
        ),
        ..Network::default()
    }
}

fn summary(reduction: &FormulaToMatrix) -> String {
    let variables = counted(reduction.formula.names.len(), "variable");
    let (clauses, edges) =
        (counted(reduction.count_clauses(), "clause"), counted(reduction.count_edges(), "edge"));
    format!("A factor graph with {variables}, {clauses} and {edges}.")
}

/// Bends links that join the same two nodes apart.
fn fanned(mut links: Vec<Link>) -> Vec<Link> {
    for clause in links.chunk_by_mut(|a, b| a.ends[1] == b.ends[1]) {
        // In a longer clause, edges are too thin to tell apart anyway.
        for at in 0..clause.len().min(64) {
            let earlier =
                clause[..at].iter().filter(|it| it.ends == clause[at].ends).count() as u32;
            clause[at].waist += if earlier > 0 { 0.14 } else { 0.0 };
            clause[at].bend = 26.0
                * f64::from(earlier.div_ceil(2))
                * if earlier.is_multiple_of(2) { -1.0 } else { 1.0 };
        }
    }
    links
}
