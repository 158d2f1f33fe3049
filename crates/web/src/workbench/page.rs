//! The workbench's layout, and the story on its timeline.

use std::rc::Rc;

use oit_figures::graph::factor_graph;
use oit_figures::matrix::MatrixFigure;
use oit_frame::{Frame, Panel, Story, panel};
use oit_narration::focus::Focus;
use oit_narration::{Marking, explain};
use oit_stories::workbench::DECORATED;
use yew::prelude::*;

use super::graph::GraphPanel;
use super::matrix::{self, MatrixPanel};
use super::plot::use_plot;
use super::selection::use_selection;
use super::text::TextBox;
use super::triples::TriplesPanel;
use super::{answer, focus, result};
use crate::figure::Figure;
use crate::look::Look;
use crate::store::{Store, use_store};
use crate::timeline::Timeline;
use crate::widgets::{Panels, Same, Slot};

#[function_component]
pub fn Workbench() -> Html {
    let store = use_store();
    let (model, document) = (&store.model, &store.document);
    let selection = use_selection(&store);
    let answer = answer::use_answer(&store);
    let plot = use_plot(&store, &answer);
    let story = &plot.story;
    let last = story.length - 1;
    let step = document.step.map_or(last, |step| last.min(step as usize));
    let marking = use_memo((Same(story.clone()), step), |(story, step)| story.frame(*step));
    let is_presenting = use_context::<Look>().unwrap_or_default().presenting;
    let part = focus::current(&store, &marking, is_presenting);
    let diagram = use_memo((Same(marking.clone()), part), |(marking, part)| {
        part.diagram(model.board()?, &marking.marks)
    });
    let marks = Same(marking.marks.clone());
    let why = selection.focus.and_then(|target| explain::explain(model.board()?, target));
    let text = html! { <TextBox selection={selection.clone()} /> };
    let graph = html! {
        <GraphPanel {part} marks={marks.clone()} selection={selection.clone()} solution={Same(answer.solution.clone())} />
    };
    let matrix =
        html! { <MatrixPanel {part} marks={marks.clone()} selection={selection.clone()} /> };
    let result = result::view(&store, &answer, &marking, plot.implications.as_ref(), step == last);
    let diagram = diagram.as_ref().as_ref().filter(|_| marking.rival.is_none()).map(|Panel { title, drawing, .. }| {
        let ongesture = matrix::gestures(&store, &selection, false);
        let figure = html! { <Figure title={title.clone()} drawing={Same(drawing.clone())} focus={selection.focus} {ongesture} /> };
        Slot::new(if matches!(part, Focus::Var(_)) { "Ring" } else { "Gadget" }, "at-diagram tabbed", figure)
    });
    let leading = leading_panels(&store, &marking, diagram.is_some());
    let (last_name, last_panel) = match &marking.rival {
        Some(rival) => (rival.panel.title.clone(), result::aside(rival)),
        None => ("Triples".into(), html! { <TriplesPanel {part} {marks} {selection} /> }),
    };
    let mut items = vec![
        Slot::new("Formula", "at-text", text),
        Slot::new("Graph", "at-graph tabbed", graph),
        Slot::new("Matrix", "at-matrix tabbed", matrix),
        Slot::new("Result", "at-result", result),
        Slot::new(last_name, "at-triples tabbed", last_panel),
    ];
    items.extend(diagram);
    html! {
        <div class="workbench">
            <Panels
                class={classes!("bench", model.has_only_triples().then_some("of-triples"))}
                {items}
                {leading}
            />
            <Timeline
                why={AttrValue::from(why.unwrap_or_default())}
                rest={last}
                length={story.length}
                {step}
                caption={marking.caption.clone()}
                bookmarks={story.bookmarks.clone()}
                frame={exporter(&store, story)}
            />
        </div>
    }
}

/// The two panels that say most about this instance, by their places among the slots.
fn leading_panels(store: &Store, marking: &Marking, has_diagram: bool) -> [usize; 2] {
    let [graph, matrix, result, triples, diagram] = [1, 2, 3, 4, 5];
    let model = &store.model;
    let is_being_drawn = !store.document.positions.is_empty()
        || model.matrix().is_some_and(|matrix| matrix.dimension() == 0);
    if model.has_only_triples() {
        [triples, result]
    } else if marking.rival.is_some() {
        [matrix, triples]
    } else if model.graph().is_some() || is_being_drawn {
        [graph, matrix]
    } else {
        [matrix, if has_diagram { diagram } else { graph }]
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
