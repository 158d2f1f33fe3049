//! What the Gadgets page's sections share, and the ways from one to another.

use oit_core::Clause;
use oit_core::bits::bits_of;
use oit_core::words::truth_letter;
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_frame::prose::further;
use oit_stories::gadgets::search::WANTED;
use oit_stories::gadgets::{BENCH, CLAUSE, SEARCH, SECTIONS, spell};
use yew::prelude::*;

use crate::pages::layout::{further_tabs, layout, prose};
use crate::store::{Action, Store, change};
use crate::widgets::button;

pub fn section(store: &Store, controls: Html, stage: Html) -> Html {
    let sections = SECTIONS.get(&store.document).prose;
    layout(
        further_tabs(store, &further::GADGETS),
        html! { <>{ for sections.iter().map(prose) }{ controls }</> },
        stage,
    )
}

pub fn put_on_bench(clause: Clause) -> Action {
    change("", move |document| {
        CLAUSE.set(document, spell(&clause));
        SECTIONS.set(document, &BENCH);
        document.step = None;
    })
}

/// For a table on five literals.
pub fn search_for(table: u64) -> Action {
    change("", move |document| {
        WANTED.set(document, table as u32);
        SECTIONS.set(document, &SEARCH);
    })
}

/// Adds the clause to the workbench's formula, or puts it in the place of any other instance.
pub fn workbench_button(store: &Store, clause: &Clause) -> Html {
    let text = if store.model.source().is_some_and(|source| source.is_formula_text()) {
        format!("{}\n{}", store.model.text.trim_end(), spell(clause))
    } else {
        spell(clause)
    };
    let document = Document { page: Page::Workbench, ..store.with_instance(Document::of(&text)) };
    button(
        "Add it to the workbench",
        "small outlined",
        store.on(move |_| Action::Open(Ok(document.clone()))),
    )
}

/// A button for each row, which `toggle` is told of. `current` is marked.
pub fn truth_table(arity: usize, table: u64, current: Option<u64>, toggle: &Callback<u64>) -> Html {
    let row = |row: u64| {
        html! {
            <button
                type="button"
                class={(Some(row) == current).then_some("current")}
                aria-pressed={(table >> row & 1 == 1).to_string()}
                onclick={toggle.reform(move |_| row)}
            >
                { bits_of(row, arity).into_iter().map(truth_letter).collect::<String>() }
            </button>
        }
    };
    html! {
        <div class="truth" role="group" aria-label="Truth table">{ for (0..1 << arity).map(row) }</div>
    }
}
