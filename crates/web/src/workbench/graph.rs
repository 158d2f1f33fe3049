//! The graph panel: the factor graph, or a graph being coloured.

use std::rc::Rc;

use oit_core::Var;
use oit_figures::layout::{self, Position};
use oit_figures::network::{MOST_LINKS, Network};
use oit_figures::{Marks, Target, graph};
use oit_formats::Edit;
use oit_formats::readers::formula;
use oit_instance::Solution;
use oit_narration::focus::Focus;
use oit_stories::workbench::{DECORATED, SOLUTION};
use yew::prelude::*;

use super::selection::Selection;
use super::{editing, inspector};
use crate::figure::{Figure, Gesture, same};
use crate::store::{Action, Store, change, node_of, use_store};
use crate::widgets::{Same, button, control, number_field, on};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub marks: Same<Marks>,
    pub selection: Selection,
    pub solution: Same<Solution>,
    pub part: Focus,
}

/// A drag is shown from this, and reaches the document only when it ends.
#[derive(Clone, Copy, PartialEq)]
struct Dragged {
    node: usize,
    to: Position,
}

#[function_component]
pub fn GraphPanel(Props { marks, selection, solution, part }: &Props) -> Html {
    let store = use_store();
    let model = &store.model;
    let dragged = use_state_eq(|| None);
    let positions = Same(model.positions(&store.document.positions));
    let decorated = DECORATED.get(&store.document);
    let key = (
        Same(model.clone()),
        positions.clone(),
        marks.clone(),
        decorated,
        solution.clone(),
        *dragged,
        *part,
    );
    let drawing = use_memo(key, |_| {
        let mut positions = positions.to_vec();
        if let Some(Dragged { node, to }) = *dragged
            && let Some(position) = positions.get_mut(node)
        {
            *position = to;
        }
        same(match (model.graph(), model.board()) {
            (Some(graph), _) => graph::coloured_graph(
                graph,
                &positions,
                solution.colours.as_deref().unwrap_or_default(),
                &marks.failing,
            ),
            (None, Some(board)) => {
                let whole = graph::factor_graph(board, &positions, marks, decorated);
                match part.target() {
                    Some(node) => whole.dimmed_round(node),
                    None => whole,
                }
            }
            (None, None) => Network::default(),
        })
    });
    let ongesture = {
        let (store, selection) = (store.clone(), selection.clone());
        Callback::from(move |gesture| {
            match gesture {
                Gesture::Drag(Some((target, at))) => {
                    let to = layout::position(at);
                    dragged.set(node_of(&store.model, target).map(|node| Dragged { node, to }));
                }
                Gesture::Drag(None) | Gesture::Move(..) | Gesture::Join(..) => dragged.set(None),
                _ => {}
            }
            editing::respond(&store, &selection, gesture);
        })
    };

    let edges = match model.graph() {
        Some(graph) => Some(graph.edges.len()),
        None => model.reduction().map(|reduction| reduction.edges.len()),
    };
    let cover = edges.is_none().then(|| html! {
        <p class="empty">{ "This instance came from no formula, so it has no factor graph." }</p>
    });
    let subtitle = html! { if edges > Some(MOST_LINKS) { { "zoom in or point to see edges" } } };
    let beacon = marks.spotlight.or_else(|| store.morph.as_ref()?.cause(model.board()?));
    html! {
        <Figure
            title={if model.graph().is_some() { "Graph" } else { "Factor graph" }}
            drawing={(*drawing).clone()}
            focus={selection.focus}
            {ongesture}
            editable=true
            {beacon}
            {subtitle}
            {cover}
            menu={menu(&store)}
        >
            if edges.is_some() {
                <div class="tools">
                    if model.graph().is_some() { { colouring_tools(&store) } } else { { formula_tools(&store, selection) } }
                </div>
                <div class="tools inspector">{ inspector::view(&store, selection) }</div>
            }
        </Figure>
    }
}

fn colouring_tools(store: &Store) -> Html {
    let add_vertex = {
        let store = store.clone();
        on(move || editing::add_vertex(&store))
    };
    let recolour = store.on(|colours: u32| {
        change("colours", move |document| {
            document.colors = Some(colours);
            document.picks.clear();
            document.step = None;
            SOLUTION.clear(document);
        })
    });
    html! {
        <>
            { button("+ Vertex", "outlined small", add_vertex) }
            { number_field("Colours", store.document.colours(), [1, 1_000], recolour) }
        </>
    }
}

fn formula_tools(store: &Store, selection: &Selection) -> Html {
    let add_variable = {
        let (store, select) = (store.clone(), selection.select.clone());
        on(move || {
            let Some(reduction) = store.model.reduction() else { return };
            let names = &reduction.formula.names;
            store.dispatch(Action::Edit(Edit::AddVariable(unused_name(names))));
            select.emit(Some(Target::Var(Var(names.len() as u32))));
        })
    };
    let add_clause = {
        let (store, select) = (store.clone(), selection.select.clone());
        on(move || {
            let Some(reduction) = store.model.reduction() else { return };
            store.dispatch(Action::Edit(Edit::AddClause));
            select.emit(Some(Target::Clause(reduction.count_clauses())));
        })
    };
    let add_button = |noun: &str, onclick: Callback<MouseEvent>| {
        html! {
            <button type="button" class="outlined small" aria-label={format!("Add {noun}")} {onclick}>
                { format!("+ {noun}") }
            </button>
        }
    };
    html! {
        <>
            { add_button("variable", add_variable) }
            { add_button("clause", add_clause) }
            <span class="grow" />
            { control(store, &DECORATED) }
        </>
    }
}

/// The first of a to z, and then x1, x2 and so on, that is not in `names`.
fn unused_name(names: &[String]) -> String {
    let letters = ('a'..='z').map(String::from);
    let numbered = (1..).map(|number| format!("x{number}"));
    letters.chain(numbered).find(|name| !names.contains(name)).unwrap_or_default()
}

fn menu(store: &Store) -> Html {
    let tidy = store.on(|_| change("", |document| document.positions = Rc::default()));
    let model = store.model.clone();
    let as_formula = store.on(move |_| {
        let text = model.reduction().map(|reduction| formula::print(&reduction.formula));
        Action::Rewrite(text.unwrap_or_default(), Vec::new())
    });
    html! {
        <>
            { button("Tidy the layout", "", tidy) }
            if store.model.graph().is_some() { { button("Turn it into its clauses", "", as_formula) } }
        </>
    }
}
