//! The workbench's layout, and the story on its timeline.

use std::rc::Rc;

use oit_core::chain::Pick;
use oit_figures::graph::factor_graph;
use oit_figures::matrix::MatrixFigure;
use oit_stories::chain::Implications;
use oit_stories::{Frame, Marking, Model, Story, build, explain, panel, search};
use yew::prelude::*;

use super::graph::GraphPanel;
use super::matrix::MatrixPanel;
use super::selection::use_selection;
use super::text::TextBox;
use super::triples::TriplesPanel;
use super::{answer, result};
use crate::store::{Store, use_store};
use crate::timeline::Timeline;
use crate::widgets::{Panels, Same, Slot};
use oit_stories::workbench::{DECORATED, SEARCH};

#[function_component]
pub fn Workbench() -> Html {
    let store = use_store();
    let (model, document) = (&store.model, &store.document);
    let selection = use_selection(&store);
    let answer = answer::use_answer(&store);
    let plot = use_memo(
        (Same(model.clone()), document.picks.clone(), SEARCH.get(document)),
        |(model, picks, searches)| Plot::new(model, picks, *searches),
    );
    let story = &plot.story;
    let last = story.length - 1;
    let step = document.step.map_or(last, |step| last.min(step as usize));
    let told = use_memo((Same(story.clone()), step), |(story, step)| story.frame(*step));
    // A solution shows until the reader moves the timeline.
    let marking = answer.marking.clone().filter(|_| document.step.is_none()).unwrap_or(told);

    let marks = Same(marking.marks.clone());
    let why = selection.focus.and_then(|target| explain::explain(model.board()?, target));
    let text = html! { <TextBox selection={selection.clone()} /> };
    let graph = html! {
        <GraphPanel marks={marks.clone()} selection={selection.clone()} solution={Same(answer.solution.clone())} />
    };
    let matrix = html! { <MatrixPanel marks={marks.clone()} selection={selection.clone()} /> };
    let result = result::view(&store, &answer, &marking, plot.implications.as_ref(), step == last);
    let (last_name, last_panel) = match &marking.rival {
        Some(rival) => (rival.panel.title.clone(), result::aside(rival)),
        None => ("Triples".into(), html! { <TriplesPanel {marks} {selection} /> }),
    };
    let items = vec![
        Slot::new("Formula", "at-text", text),
        Slot::new("Graph", "at-graph tabbed", graph),
        Slot::new("Matrix", "at-matrix tabbed", matrix),
        Slot::new("Result", "at-result", result),
        Slot::new(last_name, "at-triples tabbed", last_panel),
    ];
    html! {
        <div class="workbench">
            <Panels
                class={classes!("bench", model.has_only_triples().then_some("of-triples"))}
                {items}
                leading={leading_panels(model, &marking)}
            />
            <Timeline
                why={AttrValue::from(why.unwrap_or_default())}
                length={story.length}
                {step}
                caption={marking.caption.clone()}
                bookmarks={story.bookmarks.clone()}
                frame={exporter(&store, story)}
            />
        </div>
    }
}

/// What the timeline plays.
struct Plot {
    story: Rc<Story<Marking>>,
    /// What follows from the reader's picks, if there are any.
    implications: Option<Rc<Implications>>,
}

impl Plot {
    /// A search if one is asked for, or else the picks' consequences, or else the construction.
    fn new(model: &Rc<Model>, picks: &[Pick], searches: bool) -> Self {
        let board = model.board();
        let implications =
            board.filter(|_| !picks.is_empty()).map(|board| Implications::new(board, picks));
        let search = board.filter(|_| searches).and_then(search::story);
        let story = search
            .or_else(|| implications.as_ref().map(Implications::story))
            .unwrap_or_else(|| build::story(model));
        Self { story: Rc::new(story), implications }
    }
}

/// The two panels that say most about this instance, by their places among the slots.
fn leading_panels(model: &Model, marking: &Marking) -> [usize; 2] {
    let [graph, matrix, result, triples] = [1, 2, 3, 4];
    if model.has_only_triples() {
        [triples, result]
    } else if marking.rival.is_some() {
        [matrix, triples]
    } else if model.graph().is_some() {
        [graph, matrix]
    } else {
        [matrix, graph]
    }
}

/// Any step as figures, for saving the animation.
fn exporter(store: &Store, story: &Rc<Story<Marking>>) -> Callback<usize, Frame> {
    let (store, story) = (store.clone(), story.clone());
    Callback::from(move |step| {
        let (model, document) = (&store.model, &store.document);
        let Marking { caption, marks, .. } = story.frame(step);
        let Some(board) = model.board() else { return Frame::new(caption, []) };
        let mut panels = vec![panel("Matrix", MatrixFigure::new(board, &marks))];
        if model.source().is_some() {
            let positions = model.positions(&document.positions);
            panels.push(panel(
                "Graph",
                factor_graph(board, &positions, &marks, DECORATED.get(document)),
            ));
        }
        Frame::new(caption, panels)
    })
}
