//! The matrix panel: picking cells, editing them, and the counts beside their formulas.

use std::rc::Rc;

use oit_core::words::{counted, grouped};
use oit_core::{FormulaToMatrix, Matrix};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Marks, Target};
use oit_formats::export::{self, Format};
use oit_stories::explain::{self, Size};
use yew::prelude::*;

use super::selection::{PanelProps, Selection};
use super::{downloads, picks};
use crate::browser;
use crate::figure::{Figure, Gesture, absent, same};
use crate::store::{Action, Store, use_store};
use crate::widgets::{Same, button, icon_button, on, switch};

/// Up to this dimension an edited matrix is written out in full, and above it as JSON.
const MOST_TYPED: u32 = 20;

#[function_component]
pub fn MatrixPanel(props: &PanelProps) -> Html {
    match use_store().model.board() {
        Some(board) => {
            html! { <BoardPanel board={Same(board.clone())} marks={props.marks.clone()} selection={props.selection.clone()} /> }
        }
        None => absent("Matrix", "This instance did not come from a matrix."),
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    board: Same<Board>,
    marks: Same<Marks>,
    selection: Selection,
}

#[function_component]
fn BoardPanel(Props { board, marks, selection }: &Props) -> Html {
    let store = use_store();
    let matrix = board.matrix();
    let editing = use_state_eq(|| false);
    let is_bare = board.reduction().is_none();
    let editable = *editing && is_bare;
    let last_board = use_mut_ref(|| board.clone());
    let drawing = use_memo((board.clone(), marks.clone(), editable), |_| {
        // An edit's motion is played once, and not again at each step of the timeline.
        let is_new = last_board.replace(board.clone()) != *board;
        let morph = store.morph.clone().filter(|_| is_new);
        same(MatrixFigure { morph, editable, ..MatrixFigure::new(board, marks) })
    });
    let ongesture = {
        let (store, selection) = (store.clone(), selection.clone());
        Callback::from(move |gesture| respond(&store, &selection, editable, gesture))
    };
    let set_editing = Callback::from(move |is_on| editing.set(is_on));
    let detach = {
        let (store, board, set_editing) = (store.clone(), board.clone(), set_editing.clone());
        on(move || {
            store.dispatch(rewrite(board.matrix()));
            set_editing.emit(true);
        })
    };

    let subtitle = format!(
        "{0} × {0} · {1}",
        grouped(matrix.dimension()),
        counted(matrix.count_ones(), "one")
    );
    let exported = board.clone();
    let menu = html! {
        <>
            if !is_bare { { button("Edit it cell by cell", "", detach) } }
            { downloads::items(&store, "matrix", Callback::from(move |format| export::matrix(exported.matrix(), format))) }
            <hr />
        </>
    };
    html! {
            <Figure
                title="Matrix"
                drawing={(*drawing).clone()}
                focus={selection.focus}
                reveal={selection.selected}
                {ongesture}
    subtitle={Html::from(subtitle)}
                {menu}
            >
                if let Some(reduction) = board.reduction() {
     { sizes(reduction) }
     } else {
     { tools(&store, board, editable, set_editing) }
                }
            </Figure>
        }
}

fn respond(store: &Store, selection: &Selection, editable: bool, gesture: Gesture) {
    let (cell, bars) = match gesture {
        Gesture::Hover(target) => return selection.hover.emit(target),
        Gesture::Tap(Some(Target::Cell(cell))) => (cell, false),
        Gesture::OtherTap(Target::Cell(cell)) => (cell, true),
        _ => return selection.select.emit(None),
    };
    // A finger cannot hover, so its tap also selects.
    selection.select.emit(browser::matches_media("(hover: none)").then_some(Target::Cell(cell)));
    if let Some(matrix) = store.model.matrix().filter(|_| editable) {
        store.dispatch(rewrite(&matrix.toggled(cell)));
    } else {
        picks::tap(store, cell, bars);
    }
}

/// For a matrix that came from no formula.
fn tools(store: &Store, board: &Rc<Board>, editable: bool, set_editing: Callback<bool>) -> Html {
    let blocks = board.matrix().blocks();
    let resize = |blocks: u32| {
        let board = board.clone();
        store.on(move |_| rewrite(&board.matrix().resized(blocks)))
    };
    html! {
        <div class="tools">
            { switch("Edit cells", editable, set_editing) }
            <span class="grow" />
            { icon_button("Remove a block", "subtract", blocks > 1, resize(blocks.saturating_sub(1))) }
            <span>{ counted(blocks, "block") }</span>
            { icon_button("Add a block", "add", true, resize(blocks + 1)) }
        </div>
    }
}

fn sizes(reduction: &FormulaToMatrix) -> Html {
    let size = |Size { name, formula, count }| {
        html! { <span>{ name }{ " " }{ typeset(formula) }{ " = " }<b>{ count }</b></span> }
    };
    html! {
        <p class="sizes">
            <span>
                <var>{ "E" }</var>
                { format!(" = {}, ", explain::edge_count(reduction)) }
                <var>{ "m" }</var>
                { format!(" = {}", counted(reduction.count_clauses(), "clause")) }
            </span>
            { for explain::sizes(reduction).map(size) }
        </p>
    }
}

/// Sets the E and the m of a formula such as `2E + m` in italics.
fn typeset(formula: &str) -> Html {
    let word = |word: &str| match word.strip_suffix(['E', 'm']) {
        Some(factor) => html! { <>{ factor }<var>{ &word[factor.len()..] }</var>{ " " }</> },
        None => html! { { format!("{word} ") } },
    };
    formula.split(' ').map(word).collect()
}

/// Makes `matrix` the instance.
fn rewrite(matrix: &Matrix) -> Action {
    let is_small = (2..=MOST_TYPED).contains(&matrix.dimension());
    let format = if is_small { Format::Text } else { Format::Json };
    match export::matrix(matrix, format) {
        Ok(text) => Action::Rewrite(text.trim_end().into(), Vec::new()),
        Err(reason) => Action::Alert(Some(reason.to_string())),
    }
}
