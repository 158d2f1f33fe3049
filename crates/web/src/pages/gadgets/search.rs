//! The Gadgets page's search for a gadget on five literals.

use oit_core::bits::count_true;
use oit_core::families::{Adder, Custom};
use oit_core::truth_table::tabulate;
use oit_core::{Clause, Family, Gadget};
use oit_jobs::{Job, Report};
use oit_stories::gadgets::search::{FOUND, SECONDS, Search, WANTED};
use yew::prelude::*;

use super::shared::{put_on_bench, search_for, section, truth_table, workbench_button};
use crate::pages::stage::Stage;
use crate::store::{Store, browse, use_store};
use crate::widgets::{Same, button, control, error, on};
use crate::worker_pool::{WorkerPool, use_worker_pool};

const ARITY: usize = 5;

#[function_component]
pub fn GadgetSearch() -> Html {
    let store = use_store();
    let adder = tabulate(ARITY, |values| Adder.accepts(values));
    let presets = [
        ("Adder", adder),
        ("Majority", tabulate(ARITY, |values| count_true(values) > 2)),
        ("Parity", tabulate(ARITY, |values| count_true(values) % 2 == 1)),
        ("Empty", 0),
    ];
    let table = WANTED.get(&store.document).map_or(adder, u64::from);
    let pool = use_worker_pool(table);
    let gadget = use_best_gadget(&store, &pool).filter(|gadget| gadget.truth_table() == table);
    let story = use_memo((progress(&pool), gadget.clone()), |(search, gadget)| {
        search.story(gadget.as_ref())
    });
    let (starter, stopper) = (pool.clone(), pool.clone());
    let job = Job::FindGadget {
        arity: ARITY as u32,
        table,
        seconds: SECONDS.get(&store.document).into(),
    };
    let controls = html! {
        <>
            <div class="row">
                { for presets.map(|(name, table)| button(name, "small outlined", store.on(move |_| search_for(table)))) }
            </div>
            { truth_table(ARITY, table, None, &store.on(move |row: u64| search_for(table ^ 1 << row))) }
            <div class="row">
                { control(&store, &SECONDS) }
                if pool.is_busy() {
                    { button("Stop", "outlined", on(move || stopper.stop())) }
                    <progress aria-label="Searching" />
                } else {
                    { button("Find a gadget", "primary", on(move || starter.start(vec![job.clone()]))) }
                }
            </div>
            { error(pool.failure()) }
            if let Some(clause) = gadget.map(|gadget| Clause::positive(Custom(gadget), ARITY)) {
                <div class="row">
                    { workbench_button(&store, &clause) }
                    { button("Put it on the bench", "small outlined", store.on(move |_| put_on_bench(clause.clone()))) }
                </div>
            }
        </>
    };
    section(&store, controls, html! { <Stage story={Same(story)} /> })
}

/// The latest that the search has found, which it also puts in the document, or else the stored one.
#[hook]
fn use_best_gadget(store: &Store, pool: &WorkerPool) -> Option<Gadget> {
    let fresh = pool
        .find(|report| if let Report::Gadget(rows) = report { Some(rows.clone()) } else { None });
    let keep = store.on(|text: String| browse(move |document| FOUND.set(document, text)));
    use_effect_with(fresh.clone(), move |rows| {
        if let Some(rows) = rows {
            keep.emit(rows.iter().map(u64::to_string).collect::<Vec<_>>().join(" "));
        }
    });
    let stored =
        || FOUND.get(&store.document).split(' ').filter_map(|row| row.parse().ok()).collect();
    let rows: Vec<u64> = fresh.unwrap_or_else(stored);
    (rows.len() == 2 * ARITY).then(|| Gadget::from_rows(&rows))
}

fn progress(pool: &WorkerPool) -> Search {
    let conflicts =
        pool.find(|report| if let Report::Progress(count) = report { Some(*count) } else { None });
    match pool
        .find(|report| if let Report::Searched(finished) = report { Some(*finished) } else { None })
    {
        Some(true) => Search::Exhausted,
        Some(false) => Search::OutOfTime,
        None if pool.is_busy() => Search::Running { conflicts: conflicts.unwrap_or(0) },
        None if pool.version() > 0 => Search::Stopped,
        None => Search::NotBegun,
    }
}
