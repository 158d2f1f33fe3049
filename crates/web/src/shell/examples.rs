//! The Examples menu: bundled instances, random ones, and the user's earlier work.

use oit_core::{ClauseKind, limits, random};
use oit_formats::export::{self, Format};
use oit_formats::{Document, examples, formula};
use oit_stories::Control;
use yew::prelude::*;

use crate::store::{Action, Store, persist};
use crate::widgets::{button, controls};

const KIND: Control = Control::choice("random.kind", "Kind", &["SAT", "NAE-SAT", "Matrix"]);
const LENGTH: Control = Control::count("random.length", "Literals per clause", [1, 12], 3);
const VARIABLES: Control = Control::count("random.variables", "Variables", [1, 50_000], 5);
const CLAUSES: Control =
    Control::count("random.clauses", "Clauses", [0, limits::LITERALS as u32 / 12], 6);
const BLOCKS: Control = Control::count("random.blocks", "Blocks", [1, 50_000], 8);
const DENSITY: Control = Control::slider("random.density", "Ones per row", [0.5, 10.0, 0.1], 2.5);
const SEED: Control = Control::seed("random.seed");

pub fn items(store: &Store, random: Callback<MouseEvent>) -> Html {
    let entry = |title: String, note: &'static str, document: Document| {
        html! {
            <button type="button" onclick={store.on(move |_| Action::Open(Ok(document.clone())))}>
                <span>{ title }</span>
                <small>{ note }</small>
            </button>
        }
    };
    let earlier = |document: Document| {
        let text = document.draft.as_ref().unwrap_or(&document.text);
        let note =
            if document.lesson.is_empty() { "Earlier work" } else { "Earlier work, with a lesson" };
        entry(text.chars().take(36).collect(), note, document)
    };
    html! {
        <div class="examples">
            { for examples::EXAMPLES.iter().map(|it| entry(it.title.into(), it.point, store.with_instance(it.document()))) }
            <button type="button" onclick={random}>
                <span>{ "Random…" }</span>
                <small>{ "A seeded formula or matrix" }</small>
            </button>
            { entry("Blank formula".into(), "Draw your own", store.with_instance(Document::default())) }
            { entry("Blank graph".into(), "Draw one to colour", store.with_instance(Document::of("p edge 0 0"))) }
            { for persist::shelf().into_iter().map(earlier) }
        </div>
    }
}

pub fn random(store: &Store, done: Callback<()>) -> Html {
    let (kind, now) = (KIND.whole(&store.document), store.clone());
    let generate = crate::widgets::on(move || {
        let [length, variables, clauses, blocks, seed] =
            [LENGTH, VARIABLES, CLAUSES, BLOCKS, SEED].map(|it| it.whole(&now.document));
        let text = match kind {
            0 => formula::print(&random::formula(
                &ClauseKind::SAT,
                length,
                variables,
                clauses,
                seed.into(),
            )),
            1 => formula::print(&random::formula(
                &ClauseKind::NAE,
                length,
                variables,
                clauses,
                seed.into(),
            )),
            _ => {
                let matrix = random::matrix(blocks, DENSITY.value(&now.document), seed.into());
                export::matrix(&matrix, if blocks <= 10 { Format::Text } else { Format::Json })
                    .unwrap_or_default()
            }
        };
        now.dispatch(Action::Open(Ok(now.with_instance(Document::of(text.trim_end())))));
        done.emit(());
    });
    let fields: &[Control] = if kind == 2 {
        &[KIND, BLOCKS, DENSITY, SEED]
    } else {
        &[KIND, LENGTH, VARIABLES, CLAUSES, SEED]
    };
    html! {
        <>
            { controls(store, fields) }
            <div class="row">{ button("Generate", "primary", generate) }</div>
        </>
    }
}
