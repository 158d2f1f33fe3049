//! What a gesture on the graph does to the selection and to the instance.

use std::rc::Rc;

use oit_core::colouring::Graph;
use oit_figures::layout::{self, Position};
use oit_figures::{Point, Target, point};
use oit_formats::Edit;
use oit_instance::Model;

use super::focus;
use super::selection::Selection;
use crate::figure::Gesture;
use crate::store::{Action, Store, change, node_of};

/// A new vertex goes near one of these, in turn.
const VERTEX_PLACES: [[i32; 2]; 3] = [[-95, -90], [95, -90], [0, 0]];

pub fn respond(store: &Store, selection: &Selection, gesture: Gesture) {
    match gesture {
        Gesture::Hover(target) => selection.hover.emit(target),
        Gesture::Tap(target) => selection.select.emit(target),
        Gesture::OtherTap(target @ (Target::Edge(_) | Target::Link(_))) => {
            selection.select.emit(Some(target));
        }
        Gesture::Delete(_) => {
            selection.select.emit(None);
            selection.hover.emit(None);
        }
        _ => {}
    }
    let action = match gesture {
        Gesture::Tap(Some(Target::Edge(edge))) => literal_of(&store.model, edge)
            .map(|(clause, place)| Action::Edit(Edit::Negate { clause, place })),
        Gesture::Tap(target) => focus::after_tap(target),
        Gesture::OtherTap(target) => selection.selected.and_then(|from| join(store, from, target)),
        Gesture::Join(from, to) => join(store, from, to),
        Gesture::Move(node, to) => move_node(store, node, to),
        Gesture::Delete(target) => delete(store, target),
        _ => None,
    };
    if let Some(action) = action {
        store.dispatch(action);
    }
}

/// Adds a vertex to the graph that is being coloured.
pub fn add_vertex(store: &Store) {
    let action = redraw(store, |graph, positions| {
        let [x, y] = VERTEX_PLACES[positions.len() % VERTEX_PLACES.len()];
        graph.add_vertex();
        positions.push(layout::vacancy(positions, point(x, y)));
    });
    if let Some(action) = action {
        store.dispatch(action);
    }
}

fn join(store: &Store, from: Target, to: Target) -> Option<Action> {
    match (from, to) {
        (Target::Var(var), Target::Clause(clause)) | (Target::Clause(clause), Target::Var(var)) => {
            Some(Action::Edit(Edit::Connect(var, clause as usize)))
        }
        (Target::Vertex(from), Target::Vertex(to)) => redraw(store, |graph, _| {
            let ends = [from.min(to), from.max(to)];
            if !graph.edges.contains(&ends) {
                graph.edges.push(ends);
            }
        }),
        _ => None,
    }
}

fn move_node(store: &Store, node: Target, to: Point) -> Option<Action> {
    let mut positions = store.model.positions(&store.document.positions).to_vec();
    *positions.get_mut(node_of(&store.model, node)?)? = layout::position(to);
    Some(change("", move |document| document.positions = Rc::new(positions)))
}

fn delete(store: &Store, target: Target) -> Option<Action> {
    let graph = store.model.graph();
    match target {
        Target::Var(var) => Some(Action::Edit(Edit::RemoveVariable(var))),
        Target::Clause(clause) => Some(Action::Edit(Edit::RemoveClause(clause as usize))),
        Target::Edge(edge) => {
            let (clause, place) = literal_of(&store.model, edge)?;
            Some(Action::Edit(Edit::Disconnect { clause, place }))
        }
        Target::Link(link) if (link as usize) < graph?.edges.len() => {
            redraw(store, |graph, _| _ = graph.edges.remove(link as usize))
        }
        Target::Vertex(vertex) if vertex < graph?.vertices => redraw(store, |graph, positions| {
            graph.remove_vertex(vertex);
            positions.remove(vertex as usize);
        }),
        _ => None,
    }
}

/// The clause of an edge's literal, and its place in that clause. An empty clause's edge has none.
fn literal_of(model: &Model, edge: u32) -> Option<(usize, usize)> {
    let reduction = model.reduction()?;
    reduction.edge(edge).literal?;
    let clause = reduction.edge(edge).clause;
    Some((clause as usize, (edge - reduction.edges_of(clause).start) as usize))
}

/// Changes the graph that is being coloured.
fn redraw(store: &Store, revise: impl FnOnce(&mut Graph, &mut Vec<Position>)) -> Option<Action> {
    let mut graph = store.model.graph()?.clone();
    let mut positions = store.model.positions(&store.document.positions).to_vec();
    revise(&mut graph, &mut positions);
    Some(Action::Rewrite(oit_formats::readers::graph::write(&graph, &store.model.text), positions))
}
