//! The matrix panel: picking cells, editing them, and the counts beside their formulas.

use std::rc::Rc;

use oit_core::words::{counted, grouped};
use oit_core::{FormulaToMatrix, Matrix};
use oit_figures::diagrams::Subject;
use oit_figures::focus::{Entrance, Folded, Unfolding};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Marks, Target};
use oit_formats::writers::{self, Format};
use oit_narration::explain::{self, Size};
use oit_narration::focus::Focus;
use yew::prelude::*;

use super::selection::Selection;
use super::{downloads, focus, picks};
use crate::browser;
use crate::figure::{Figure, Gesture, absent, same};
use crate::store::{Action, Store, use_store};
use crate::widgets::{Same, button, icon_button, on, switch};

/// Up to this dimension an edited matrix is written out in full, and above it as JSON.
const MOST_TYPED: u32 = 20;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub marks: Same<Marks>,
    pub selection: Selection,
    pub part: Focus,
}

#[function_component]
pub fn MatrixPanel(Props { marks, selection, part }: &Props) -> Html {
    match use_store().model.board() {
        Some(board) => {
            html! { <BoardPanel board={Same(board.clone())} marks={marks.clone()} selection={selection.clone()} part={*part} /> }
        }
        None => absent("Matrix", "This instance did not come from a matrix."),
    }
}

#[derive(Properties, PartialEq)]
struct BoardProps {
    board: Same<Board>,
    marks: Same<Marks>,
    selection: Selection,
    part: Focus,
}

#[function_component]
fn BoardPanel(BoardProps { board, marks, selection, part }: &BoardProps) -> Html {
    let store = use_store();
    let matrix = board.matrix();
    let editing = use_state_eq(|| false);
    let is_bare = board.reduction().is_none();
    let editable = *editing && is_bare;
    let last_board = use_mut_ref(|| board.clone());
    let last_lines = use_mut_ref(|| part.lines(board));
    let drawing = use_memo((board.clone(), marks.clone(), editable, *part), |_| {
        // The motion of an edit or a fold is played once, and not again at each step of the timeline.
        let is_new = last_board.replace(board.clone()) != *board;
        let morph = store.morph.clone().filter(|_| is_new);
        let whole = MatrixFigure { morph, editable, ..MatrixFigure::new(board, marks) };
        let lines = part.lines(board);
        match (last_lines.replace(lines.clone()), lines) {
            (before, Some(lines)) => {
                let moves = !is_new && before.as_ref() != Some(&lines);
                let entrance = moves.then(|| before.map_or(Entrance::Whole, Entrance::Lines));
                let strikes = matches!(part, Focus::Clause(_));
                same(Folded { subject: Subject::new(board, marks), lines, entrance, strikes })
            }
            (Some(from), None) if !is_new => same(Unfolding { from, whole }),
            (_, None) => same(whole),
        }
    });
    let ongesture = gestures(&store, selection, editable);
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
            { downloads::items(&store, "matrix", Some(Rc::new(MatrixFigure::new(board, &Rc::default()))), Callback::from(move |format| writers::matrix(exported.matrix(), format))) }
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
            controls={board.reduction().filter(|_| matrix.dimension() > 0).map(|reduction| focus::chooser(&store, reduction, *part)).unwrap_or_default()}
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

/// What pointing and tapping do, in the matrix and in any picture of its cells.
pub fn gestures(store: &Store, selection: &Selection, editable: bool) -> Callback<Gesture> {
    let (store, selection) = (store.clone(), selection.clone());
    Callback::from(move |gesture| respond(&store, &selection, editable, gesture))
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
                <var translate="no">{ "E" }</var>
                { format!(" = {}, ", explain::edge_count(reduction)) }
                <var translate="no">{ "m" }</var>
                { format!(" = {}", counted(reduction.count_clauses(), "clause")) }
            </span>
            { for explain::sizes(reduction).map(size) }
        </p>
    }
}

/// Sets the E and the m of a formula such as `2E + m` in italics.
fn typeset(formula: &str) -> Html {
    let word = |word: &str| match word.strip_suffix(['E', 'm']) {
        Some(factor) => {
            html! { <>{ factor }<var translate="no">{ &word[factor.len()..] }</var>{ " " }</> }
        }
        None => html! { { format!("{word} ") } },
    };
    formula.split(' ').map(word).collect()
}

/// Makes `matrix` the instance.
fn rewrite(matrix: &Matrix) -> Action {
    let is_small = (2..=MOST_TYPED).contains(&matrix.dimension());
    let format = if is_small { Format::Text } else { Format::Json };
    match writers::matrix(matrix, format) {
        Ok(text) => Action::Rewrite(text.trim_end().into(), Vec::new()),
        Err(reason) => Action::Alert(Some(reason.to_string())),
    }
}
