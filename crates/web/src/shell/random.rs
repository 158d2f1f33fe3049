//! The dialog that draws a random instance.

use oit_core::{ClauseKind, limits, random};
use oit_formats::export::{self, Format};
use oit_formats::{Document, formula};
use oit_stories::Control;
use yew::prelude::*;

use crate::store::{Action, Store};
use crate::widgets::{button, controls, on};

const KIND: Control = Control::choice("random.kind", "Kind", &["SAT", "NAE-SAT", "Matrix"]);
const LENGTH: Control = Control::count("random.length", "Literals per clause", [1, 12], 3);
const VARIABLES: Control = Control::count("random.variables", "Variables", [1, 50_000], 5);
const CLAUSES: Control =
    Control::count("random.clauses", "Clauses", [0, limits::LITERALS as u32 / 12], 6);
const BLOCKS: Control = Control::count("random.blocks", "Blocks", [1, 50_000], 8);
const DENSITY: Control = Control::slider("random.density", "Ones per row", [0.5, 10.0, 0.1], 2.5);
const SEED: Control = Control::seed("random.seed");

/// A matrix with more blocks is written as JSON.
const MOST_TYPED_BLOCKS: u32 = 10;

pub fn form(store: &Store, done: Callback<()>) -> Html {
    let fields: &[Control] = match clause_kind(&store.document) {
        Some(_) => &[KIND, LENGTH, VARIABLES, CLAUSES, SEED],
        None => &[KIND, BLOCKS, DENSITY, SEED],
    };
    let generate = {
        let store = store.clone();
        on(move || {
            let instance = Document::of(draw(&store.document).trim_end());
            store.dispatch(Action::Open(Ok(store.with_instance(instance))));
            done.emit(());
        })
    };
    html! {
        <>
            { controls(store, fields) }
            <div class="row">{ button("Generate", "primary", generate) }</div>
        </>
    }
}

/// `None` if a matrix is wanted.
fn clause_kind(document: &Document) -> Option<ClauseKind> {
    [ClauseKind::SAT, ClauseKind::NAE].get(KIND.whole(document) as usize).cloned()
}

fn draw(document: &Document) -> String {
    let seed = SEED.whole(document).into();
    if let Some(kind) = clause_kind(document) {
        let [length, variables, clauses] =
            [LENGTH, VARIABLES, CLAUSES].map(|control| control.whole(document));
        return formula::print(&random::formula(&kind, length, variables, clauses, seed));
    }
    let blocks = BLOCKS.whole(document);
    let format = if blocks <= MOST_TYPED_BLOCKS { Format::Text } else { Format::Json };
    export::matrix(&random::matrix(blocks, DENSITY.value(document), seed), format)
        .unwrap_or_default()
}
