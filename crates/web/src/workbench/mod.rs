//! The workbench: one instance as text, graph, matrix and triples, with one selection across them.

mod answer;
mod graph;
mod inspector;
mod matrix;
mod picks;
mod result;
mod text;
mod triples;

use std::rc::Rc;

use oit_figures::matrix::MatrixFigure;
use oit_figures::{Marks, Target};
use oit_stories::chain::Telling;
use oit_stories::{Control, Moment, Shot, Story, build, explain, panel, search};
use yew::prelude::*;

use crate::store::keys::SEARCH;
use crate::store::{Store, use_store};
use crate::timeline::Timeline;
use crate::widgets::{Panels, Same};

const DECORATED: Control = Control::switch("decorated", "Decorated", false);

/// What the reader is pointing at, and what they last tapped.
#[derive(Clone, PartialEq)]
pub struct Selection {
    pub focus: Option<Target>,
    pub selected: Option<Target>,
    pub hover: Callback<Option<Target>>,
    pub select: Callback<Option<Target>>,
}

#[derive(Properties, PartialEq)]
pub struct PanelProps {
    pub marks: Same<Marks>,
    pub selection: Selection,
    /// Each vertex's colour, once a graph is coloured.
    #[prop_or_default]
    pub colours: Rc<Vec<u32>>,
}

#[function_component]
pub fn Workbench() -> Html {
    let store = use_store();
    let (model, document) = (&store.model, &store.document);
    let selection = use_selection(&store);
    let answer = answer::use_answer(&store);
    let (telling, story) = &*use_memo(
        (Same(model.clone()), document.picks.clone(), document.settings.contains_key(SEARCH)),
        |(model, picks, searches)| {
            let telling = (!picks.is_empty()).then(|| Telling::new(&model.board, picks));
            let story = searches
                .then(|| search::story(&model.board))
                .flatten()
                .or(telling.as_ref().map(Telling::story));
            (telling, Rc::new(story.unwrap_or_else(|| build::story(model))))
        },
    )
    .clone();
    let step = document.step.map_or(usize::MAX, |it| it as usize).min(story.length - 1);
    let told = use_memo((Same(story.clone()), step), |(story, step)| story.frame(*step));
    let moment = answer.moment.clone().filter(|_| document.step.is_none()).unwrap_or(told);

    let marks = Same(moment.marks.clone());
    let colours = answer.colours.clone();
    let why = selection.focus.and_then(|it| explain::explain(&model.board, it));
    let items = vec![
        ("Formula".into(), "at-text", html! { <text::TextBox selection={selection.clone()} /> }),
        (
            "Graph".into(),
            "at-graph tabbed",
            html! { <graph::GraphPanel marks={marks.clone()} selection={selection.clone()} {colours} /> },
        ),
        (
            "Matrix".into(),
            "at-matrix tabbed",
            html! { <matrix::MatrixPanel marks={marks.clone()} selection={selection.clone()} /> },
        ),
        (
            "Result".into(),
            "at-result",
            result::view(&store, &answer, &moment, telling.as_ref(), step + 1 == story.length),
        ),
        match &moment.rival {
            Some(rival) => {
                (rival.0.title.clone().into(), "at-triples tabbed", result::aside(rival))
            }
            None => (
                "Triples".into(),
                "at-triples tabbed",
                html! { <triples::TriplesPanel {marks} {selection} /> },
            ),
        },
    ];
    let [graph, matrix, result, triples] = [1, 2, 3, 4];
    let leading = match () {
        _ if model.only_triples => [triples, result],
        _ if moment.rival.is_some() => [matrix, triples],
        _ if model.graph.is_some() => [graph, matrix],
        _ => [matrix, graph],
    };
    html! {
        <div class="workbench">
            <Panels class={classes!("bench", model.only_triples.then_some("of-triples"))} {items} {leading} />
            <Timeline
                why={AttrValue::from(why.unwrap_or_default())}
                length={story.length}
                {step}
                caption={moment.caption.clone()}
                chapters={story.chapters.clone()}
                frame={exporter(&store, story)}
            />
        </div>
    }
}

#[hook]
fn use_selection(store: &Store) -> Selection {
    let (hovered, selected) = (use_state_eq(|| None), use_state_eq(|| None));
    let (hover, select) = (hovered.setter(), selected.setter());
    let existing = |target: Option<Target>| target.filter(|&it| store.model.board.has(it));
    Selection {
        focus: existing(*hovered).or(existing(*selected)),
        selected: existing(*selected),
        hover: use_callback((), move |target, ()| hover.set(target)),
        select: use_callback((), move |target, ()| select.set(target)),
    }
}

fn exporter(store: &Store, story: &Rc<Story<Moment>>) -> Callback<usize, Shot> {
    let (store, story) = (store.clone(), story.clone());
    Callback::from(move |step| {
        let Moment { caption, marks, .. } = story.frame(step);
        let mut panels = vec![panel("Matrix", MatrixFigure::new(&store.model.board, &marks))];
        let positions = store.model.positions(&store.document.positions);
        panels.extend(store.model.source.as_ref().map(|_| {
            panel(
                "Graph",
                oit_figures::graph::factor_graph(
                    &store.model.board,
                    &positions,
                    &marks,
                    DECORATED.is_on(&store.document),
                ),
            )
        }));
        Shot::new(caption, panels)
    })
}
