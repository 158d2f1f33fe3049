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
    let (for_variables, for_clauses) = positions.split_at(reduction.formula.names.len());
    let variables = reduction.formula.vars().zip(for_variables).map(|(var, &at)| {
        let form = if decorated { Form::Triangle } else { Form::Circle };
        let value = reduction.ring(var).iter().find_map(|&edge| marks.block_value(edge));
        let node = Node::new(place(at), form, reduction.formula.name(var), Ink::Truth);
        Node { target: Some(Target::Var(var)), chip: value.map(Chip::of_value), ..node }
    });
    let clauses = (0..reduction.count_clauses())
        .zip(for_clauses)
        .map(|(id, &at)| clause_node(reduction, marks, id, at));
    let nodes: Vec<Node> = variables.chain(clauses).take(MOST_NODES).collect();
    let links =
        (0..reduction.count_edges()).filter_map(|id| edge_link(reduction, marks, id, decorated));
    let links = fanned(links.filter(|link| link.ends[1] < nodes.len()).collect());
    let network = Network {
        nodes,
        links,
        frame: Some(FRAME),
        board: Some(board.clone()),
        spotlight: marks.spotlight,
        roomy: true,
        description: summary(reduction),
        ..Network::default()
    };
    network.with_chips_apart()
}

fn clause_node(reduction: &FormulaToMatrix, marks: &Marks, id: u32, at: Position) -> Node {
    let kind = &reduction.clause(id).kind;
    let fails = marks.failing.binary_search(&id).is_ok();
    let ink = if fails { Ink::Conflict } else { Ink::Clause };
    Node {
        target: Some(Target::Clause(id)),
        note: if *kind == ClauseKind::SAT { String::new() } else { kind.badge() },
        chip: fails.then(|| Chip { text: "!".into(), ink, solid: true }),
        ..Node::new(place(at), Form::Square, format!("C{}", id + 1), ink)
    }
}

/// From a variable to a clause. Its chip is the variable's copy. An empty clause's edge has none.
fn edge_link(reduction: &FormulaToMatrix, marks: &Marks, id: u32, decorated: bool) -> Option<Link> {
    let edge = reduction.edge(id);
    let literal = edge.literal?;
    let chip = match marks.block_value(id) {
        Some(value) if reduction.edges.len() <= MOST_COPIES => Some(Chip::of_value(value)),
        _ => decorated.then(|| Chip { text: String::new(), ink: Ink::Truth, solid: false }),
    };
    let clause_node = reduction.formula.names.len() + edge.clause as usize;
    let link =
        Link::new(literal.var.index(), clause_node, Ink::Muted.line(1.5).dashed(literal.negated));
    Some(Link { target: Some(Target::Edge(id)), chip, ..link })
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
        let mut node = Node::new(place(at), Form::Circle, graph.name(id), Ink::Muted);
        node.target = Some(Target::Vertex(id));
        if let Some(colour) = colours.get(id as usize) {
            node.ink = Ink::Hue((colour % u32::from(Ink::HUES)) as u8);
            node.tint = 0.45;
            node.chip = Some(Chip { text: (colour + 1).to_string(), ink: Ink::Text, solid: false });
        }
        node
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
    for clause in links.chunk_by_mut(|left, right| left.ends[1] == right.ends[1]) {
        // In a longer clause, edges are too thin to tell apart anyway.
        for index in 0..clause.len().min(64) {
            let twins =
                clause[..index].iter().filter(|link| link.ends == clause[index].ends).count();
            if twins > 0 {
                let side = if twins.is_multiple_of(2) { -1.0 } else { 1.0 };
                clause[index].bend = 26.0 * twins.div_ceil(2) as f64 * side;
                clause[index].chip_share += 0.14;
            }
        }
    }
    links
}
