//! The graph panel: the factor graph, or a graph being coloured, and what drawing on it does.

use std::rc::Rc;

use oit_core::Var;
use oit_core::colouring::Graph;
use oit_figures::layout::{self, Position};
use oit_figures::network::MOST_LINKS;
use oit_figures::{Target, graph, point};
use oit_formats::formula::Edit;
use yew::prelude::*;

use super::{DECORATED, PanelProps, Selection, inspector};

use crate::figure::{Figure, Gesture, same};
use crate::store::{Action, SOLUTION, Store, change, node_of, use_store};
use crate::widgets::{Same, button, control, number_field, on};

#[function_component]
pub fn GraphPanel(PanelProps { marks, selection, colours }: &PanelProps) -> Html {
    let store = use_store();
    let model = &store.model;
    // A drag is shown from here, and reaches the document only when it ends.
    let dragged = use_state_eq(|| None::<(usize, Position)>);
    let key = (
        Same(model.clone()),
        Same(model.positions(&store.document.positions)),
        marks.clone(),
        DECORATED.is_on(&store.document),
        colours.clone(),
        *dragged,
    );
    let drawing = use_memo(key, |(model, positions, marks, decorated, colours, dragged)| {
        let mut positions = positions.to_vec();
        if let Some((node, at)) = dragged.filter(|it| it.0 < positions.len()) {
            positions[node] = at;
        }
        same(match &model.graph {
            Some((graph, _)) => graph::coloured_graph(graph, &positions, colours, &marks.failing),
            None => graph::factor_graph(&model.board, &positions, marks, *decorated),
        })
    });
    let (now, chosen, preview) = (store.clone(), selection.clone(), dragged.setter());
    let ongesture =
        Callback::from(move |gesture| {
            match gesture {
                Gesture::Drag(drag) => preview.set(drag.and_then(|(node, at)| {
                    Some((node_of(&now.model, node)?, layout::position(at)))
                })),
                Gesture::Move(..) | Gesture::Join(..) => preview.set(None),
                _ => {}
            }
            respond(&now, &chosen, gesture).into_iter().for_each(|action| now.dispatch(action));
        });

    let edges = model
        .graph
        .as_ref()
        .map(|it| it.0.edges.len())
        .or(model.reduction().map(|it| it.edges.len()));
    let cover = edges.is_none().then(|| html! {
        <p class="empty">{ "This instance came from no formula, so it has no factor graph." }</p>
    });
    let subtitle = html! { if edges > Some(MOST_LINKS) { { "zoom in or point to see edges" } } };
    let beacon = marks.spotlight.or_else(|| store.morph.as_ref()?.cause(&model.board));
    html! {
        <Figure
            title={if model.graph.is_some() { "Graph" } else { "Factor graph" }}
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
                <div class="tools">{ tools(&store, selection) }</div>
                <div class="tools inspector">{ inspector::view(&store, selection) }</div>
            }
        </Figure>
    }
}

pub fn respond(store: &Store, selection: &Selection, gesture: Gesture) -> Option<Action> {
    let place_of = |edge: u32| {
        let reduction = store.model.reduction()?;
        let clause = reduction.edge(edge).literal.map(|_| reduction.edge(edge).clause)?;
        Some((clause as usize, (edge - reduction.edges_of(clause).start) as usize))
    };
    match gesture {
        Gesture::Hover(target) => selection.hover.emit(target),
        Gesture::Tap(target) => selection.select.emit(target),
        Gesture::OtherTap(target @ (Target::Edge(_) | Target::Link(_))) => {
            selection.select.emit(Some(target))
        }
        Gesture::Delete(_) => {
            [&selection.select, &selection.hover].iter().for_each(|it| it.emit(None))
        }
        _ => {}
    }
    Some(match gesture {
        Gesture::Tap(Some(Target::Edge(edge))) => {
            place_of(edge).map(|(clause, place)| Action::Edit(Edit::Negate { clause, place }))?
        }
        Gesture::OtherTap(target) => {
            return respond(store, selection, Gesture::Join(selection.selected?, target));
        }
        Gesture::Join(Target::Var(var), Target::Clause(clause))
        | Gesture::Join(Target::Clause(clause), Target::Var(var)) => {
            Action::Edit(Edit::Connect(var, clause as usize))
        }
        Gesture::Join(Target::Vertex(a), Target::Vertex(b)) => redraw(store, |graph, _| {
            let ends = [a.min(b), a.max(b)];
            graph.edges.extend((!graph.edges.contains(&ends)).then_some(ends));
        })?,
        Gesture::Move(target, at) => {
            let (node, mut positions) = (
                node_of(&store.model, target)?,
                store.model.positions(&store.document.positions).to_vec(),
            );
            *positions.get_mut(node)? = layout::position(at);
            change("", move |document| document.positions = Rc::new(positions))
        }
        Gesture::Delete(Target::Var(var)) => Action::Edit(Edit::RemoveVariable(var)),
        Gesture::Delete(Target::Clause(clause)) => {
            Action::Edit(Edit::RemoveClause(clause as usize))
        }
        Gesture::Delete(Target::Edge(edge)) => place_of(edge)
            .map(|(clause, place)| Action::Edit(Edit::Disconnect { clause, place }))?,
        Gesture::Delete(Target::Link(link)) => redraw(store, |graph, _| {
            _ = graph.edges.drain(link as usize..graph.edges.len().min(link as usize + 1))
        })?,
        Gesture::Delete(Target::Vertex(gone)) if store.model.graph.as_ref()?.0.vertices > gone => {
            redraw(store, |graph, positions| {
                graph.edges.retain(|ends| !ends.contains(&gone));
                graph.edges.iter_mut().flatten().for_each(|end| *end -= u32::from(*end > gone));
                graph.vertices -= 1;
                positions.remove(gone as usize);
            })?
        }
        _ => return None,
    })
}

/// Changes the graph that is being coloured.
fn redraw(store: &Store, revise: impl FnOnce(&mut Graph, &mut Vec<Position>)) -> Option<Action> {
    let (mut graph, mut positions) = (
        store.model.graph.as_ref()?.0.clone(),
        store.model.positions(&store.document.positions).to_vec(),
    );
    revise(&mut graph, &mut positions);
    Some(Action::Rewrite(oit_formats::graph::write(&graph, &store.model.text), positions))
}

fn tools(store: &Store, selection: &Selection) -> Html {
    let (now, select) = (store.clone(), selection.select.clone());
    if store.model.graph.is_some() {
        let add = on(move || {
            let added = redraw(&now, |graph, positions| {
                graph.vertices += 1;
                positions.push(layout::vacancy(
                    positions,
                    point([-95, 95, 0][positions.len() % 3], [-90, -90, 0][positions.len() % 3]),
                ));
            });
            added.into_iter().for_each(|action| now.dispatch(action));
        });
        let onchange = store.on(|colours: u32| {
            change("colours", move |document| {
                (document.colors, document.picks, document.step) =
                    (Some(colours), Vec::new(), None);
                document.settings.remove(SOLUTION);
            })
        });
        return html! {
            <>
                { button("+ Vertex", "outlined small", add) }
                { number_field("Colours", store.document.colours(), [1, 1_000], onchange) }
            </>
        };
    }
    let add_variable = on(move || {
        let names = now.model.reduction().map(|it| &it.formula.names[..]).unwrap_or_default();
        let mut free = ('a'..='z')
            .map(String::from)
            .chain((1..).map(|it| format!("x{it}")))
            .filter(|it| !names.contains(it));
        now.dispatch(Action::Edit(Edit::AddVariable(free.next().unwrap_or_default())));
        select.emit(Some(Target::Var(Var(names.len() as u32))));
    });
    let (now, select) = (store.clone(), selection.select.clone());
    let add_clause = on(move || {
        now.dispatch(Action::Edit(Edit::AddClause));
        select.emit(now.model.reduction().map(|it| Target::Clause(it.count_clauses())));
    });
    html! {
        <>
            <button
                type="button"
                class="outlined small"
                aria-label="Add variable"
                onclick={add_variable}
            >
                { "+ variable" }
            </button>
            <button
                type="button"
                class="outlined small"
                aria-label="Add clause"
                onclick={add_clause}
            >
                { "+ clause" }
            </button>
            <span class="grow" />
            { control(store, DECORATED) }
        </>
    }
}

fn menu(store: &Store) -> Html {
    let now = store.clone();
    let as_formula = on(move || {
        let text = now.model.reduction().map(|it| oit_formats::formula::print(&it.formula));
        now.dispatch(Action::Rewrite(text.unwrap_or_default(), Vec::new()));
    });
    html! {
        <>
            { button("Tidy the layout", "", store.on(|_| change("", |document| document.positions = Rc::default()))) }
            if store.model.graph.is_some() { { button("Turn it into its clauses", "", as_formula) } }
        </>
    }
}
