//! The dialog that draws a random instance.

use oit_core::{ClauseKind, limits, random};
use oit_formats::Document;
use oit_formats::readers::formula;
use oit_formats::writers::{self, Format};
use oit_frame::control::{Choice, Control, Count, Labelled, Slider, option};
use yew::prelude::*;

use crate::store::{Action, Store};
use crate::widgets::{button, controls, on};

/// With no kind of clause, a matrix is drawn.
const KIND: Choice<Labelled<Option<ClauseKind>>> = Choice::new("random.kind", "Kind", KINDS);
const KINDS: &[Labelled<Option<ClauseKind>>] = &[
    option("sat", "SAT", Some(ClauseKind::SAT)),
    option("nae", "NAE-SAT", Some(ClauseKind::NAE)),
    option("matrix", "Matrix", None),
];
const LENGTH: Count = Count::new("random.length", "Literals per clause", 1..=12, 3);
const VARIABLES: Count = Count::new("random.variables", "Variables", 1..=50_000, 5);
const CLAUSES: Count = Count::new("random.clauses", "Clauses", 0..=limits::LITERALS as u32 / 12, 6);
const BLOCKS: Count = Count::new("random.blocks", "Blocks", 1..=50_000, 8);
const DENSITY: Slider = Slider::new("random.density", "Ones per row", 0.5..=10.0, 0.1, 2.5);
const SEED: Count = Count::seed("random.seed");

/// A matrix with more blocks is written as JSON.
const MOST_TYPED_BLOCKS: u32 = 10;

pub fn form(store: &Store, done: Callback<()>) -> Html {
    let fields: &[&dyn Control] = match KIND.get(&store.document).value {
        Some(_) => &[&KIND, &LENGTH, &VARIABLES, &CLAUSES, &SEED],
        None => &[&KIND, &BLOCKS, &DENSITY, &SEED],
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

fn draw(document: &Document) -> String {
    let seed = SEED.get(document).into();
    if let Some(kind) = &KIND.get(document).value {
        let [length, variables, clauses] =
            [LENGTH, VARIABLES, CLAUSES].map(|control| control.get(document));
        return formula::print(&random::formula(kind, length, variables, clauses, seed));
    }
    let blocks = BLOCKS.get(document);
    let format = if blocks <= MOST_TYPED_BLOCKS { Format::Text } else { Format::Json };
    writers::matrix(&random::matrix(blocks, DENSITY.get(document), seed), format)
        .unwrap_or_default()
}
