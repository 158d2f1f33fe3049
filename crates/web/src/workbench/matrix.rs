//! The matrix panel: picking cells, editing them, and the counts beside their formulas.

use oit_core::Matrix;
use oit_core::words::{counted, grouped};
use oit_figures::Target;
use oit_figures::matrix::MatrixFigure;
use oit_formats::export::{self, Format};
use oit_stories::{Model, explain};
use yew::prelude::*;

use super::{PanelProps, picks};
use crate::browser;
use crate::figure::{Figure, Gesture, same};
use crate::store::{Action, Store, use_store};
use crate::widgets::{Same, button, icon_button, on, switch};

/// Up to this dimension an edited matrix is written out in full, and above it as JSON.
const MOST_TYPED: u32 = 20;

#[function_component]
pub fn MatrixPanel(PanelProps { marks, selection, .. }: &PanelProps) -> Html {
    let store = use_store();
    let (model, editing, morphed) = (&store.model, use_state_eq(|| false), use_mut_ref(|| None));
    let is_bare = model.reduction().is_none();
    let editable = *editing && is_bare;
    let drawing = use_memo((Same(model.clone()), marks.clone(), editable), |_| {
        // An edit's motion is played once, and not again at each step of the timeline.
        let is_new = morphed
            .replace(Some(Same(model.clone())))
            .is_some_and(|last| last != Same(model.clone()));
        same(MatrixFigure {
            morph: store.morph.clone().filter(|_| is_new),
            editable,
            ..MatrixFigure::new(&model.board, marks)
        })
    });
    let (now, chosen) = (store.clone(), selection.clone());
    let ongesture = Callback::from(move |gesture| {
        let (cell, bars) = match gesture {
            Gesture::Hover(target) => return chosen.hover.emit(target),
            Gesture::Tap(Some(Target::Cell(cell))) => (cell, false),
            Gesture::OtherTap(Target::Cell(cell)) => (cell, true),
            _ => return chosen.select.emit(None),
        };
        chosen
            .select
            .emit(Some(Target::Cell(cell)).filter(|_| browser::matches_media("(hover: none)")));
        let action = if editable {
            Some(rewrite(&now.model.matrix().toggled(cell)))
        } else {
            picks::tap(&now, cell, bars)
        };
        action.into_iter().for_each(|action| now.dispatch(action));
    });

    let matrix = model.matrix();
    let is_absent = model.only_triples || model.weights.is_some();
    let cover = is_absent
        .then(|| html! { <p class="empty">{ "This instance did not come from a matrix." }</p> });
    let subtitle = html! {
        if !is_absent {
            { format!("{0} × {0} · {1}", grouped(matrix.dimension()), counted(matrix.count_ones(), "one")) }
        }
    };
    let resize = |by: i32| {
        let model = model.clone();
        store.on(move |_| {
            rewrite(&model.matrix().resized(model.matrix().blocks().saturating_add_signed(by)))
        })
    };
    let (setter, begin) = (editing.setter(), store.clone());
    let detach = on(move || {
        begin.dispatch(rewrite(begin.model.matrix()));
        setter.set(true);
    });
    let menu = html! {
        if !is_absent {
            if !is_bare { { button("Edit it cell by cell", "", detach) } }
            { downloads(&store, "matrix", |model, format| export::matrix(model.matrix(), format)) }
            <hr />
        }
    };
    let setter = editing.setter();
    html! {
        <Figure
            title="Matrix"
            drawing={(*drawing).clone()}
            focus={selection.focus}
            reveal={selection.selected}
            {ongesture}
            {subtitle}
            {cover}
            {menu}
        >
            if let Some(reduction) = model.reduction() {
                <p class="sizes">
                    <span>
                        <var>{ "E" }</var>
                        { format!(" = {}, ", counted(reduction.count_edges(), "edge")) }
                        <var>{ "m" }</var>
                        { format!(" = {}", counted(reduction.count_clauses(), "clause")) }
                    </span>
                    { for explain::sizes(reduction).map(|[name, formula, count]| html! { <span>{name}{" "}{typeset(&formula)}{" = "}<b>{count}</b></span> }) }
                </p>
            } else if !is_absent {
                <div class="tools">
                    { switch("Edit cells", editable, Callback::from(move |it| setter.set(it))) }
                    <span class="grow" />
                    { icon_button("Remove a block", "subtract", matrix.blocks() > 1, resize(-1)) }
                    <span>{ counted(matrix.blocks(), "block") }</span>
                    { icon_button("Add a block", "add", true, resize(1)) }
                </div>
            }
        </Figure>
    }
}

fn typeset(formula: &str) -> Html {
    let word = |word: &str| match word.strip_suffix(['E', 'm']) {
        Some(factor) => html! { <>{ factor }<var>{ &word[factor.len()..] }</var>{ " " }</> },
        None => html! { { format!("{word} ") } },
    };
    formula.split(' ').map(word).collect()
}

fn rewrite(matrix: &Matrix) -> Action {
    let format =
        if (2..=MOST_TYPED).contains(&matrix.dimension()) { Format::Text } else { Format::Json };
    match export::matrix(matrix, format) {
        Ok(text) => Action::Rewrite(text.trim_end().into(), Vec::new()),
        Err(reason) => Action::Alert(Some(reason.to_string())),
    }
}

/// Menu items that save the instance for people and for other solvers.
pub fn downloads(
    store: &Store,
    name: &'static str,
    write: fn(&Model, Format) -> Result<String, oit_formats::Diagnostic>,
) -> Html {
    let formats = [
        (Format::Json, "JSON", "json"),
        (Format::Latex, "LaTeX", "tex"),
        (Format::Dimacs, "DIMACS", "cnf"),
    ];
    let item = |(format, label, ending): (Format, &str, &'static str)| {
        let store = store.clone();
        button(
            format!("Save as {label}"),
            "",
            on(move || match write(&store.model, format) {
                Ok(text) => browser::download(&format!("{name}.{ending}"), &text),
                Err(reason) => store.dispatch(Action::Alert(Some(reason.to_string()))),
            }),
        )
    };
    formats.map(item).into_iter().collect()
}
