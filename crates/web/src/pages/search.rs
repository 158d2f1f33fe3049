//! The Gadgets page's search for a gadget on five literals.

use oit_core::bits::number_of;
use oit_core::families::{Adder, Custom};
use oit_core::truth_table::tabulate;
use oit_core::{Clause, Family, Gadget};
use oit_jobs::{Job, Report};
use oit_stories::gadgets::hunt::Hunt;
use oit_stories::gadgets::{SECONDS, SECTION};
use yew::prelude::*;

use super::gadgets::{layout, put_on_bench, truth_table, workbench_button};
use super::stage::Stage;
use crate::store::{Action, change, use_store};
use crate::widgets::{Same, button, control, error, on};
use crate::worker_pool::use_worker_pool;

const TABLE: &str = "gadgets.wanted";
/// The best gadget so far, as its rows, so that it travels in the link.
const FOUND: &str = "gadgets.found";

pub fn begin(table: u64) -> Action {
    change("", move |document| {
        document.set(TABLE, table);
        document.set(SECTION.key, 2);
    })
}

#[function_component]
pub fn Search() -> Html {
    let store = use_store();
    let of_count = |holds: fn(usize) -> bool| {
        tabulate(5, |values| holds(values.iter().filter(|&&it| it).count()))
    };
    let presets = [
        ("Adder", tabulate(5, |it| Adder.accepts(it))),
        ("Majority", of_count(|it| it > 2)),
        ("Parity", of_count(|it| it % 2 == 1)),
        ("Empty", 0),
    ];
    let table = store.document.setting::<u32>(TABLE).map_or(presets[0].1, u64::from);
    let pool = use_worker_pool(table);
    let stored: Vec<u64> = store
        .document
        .settings
        .get(FOUND)
        .iter()
        .flat_map(|it| it.split(' '))
        .filter_map(|it| it.parse().ok())
        .collect();
    let fresh = pool
        .find(|report| if let Report::Gadget(rows) = report { Some(rows.clone()) } else { None });
    let keep = store.on(|rows: Vec<u64>| {
        crate::store::browse(move |document| {
            document.set(FOUND, rows.iter().map(u64::to_string).collect::<Vec<_>>().join(" "))
        })
    });
    use_effect_with(fresh.clone(), move |rows| {
        rows.clone().into_iter().for_each(|it| keep.emit(it))
    });
    let gadget = Some(fresh.unwrap_or(stored))
        .filter(|it| it.len() == 10)
        .map(|it| Gadget::from_rows(&it))
        .filter(|it| it.truth_table() == table);

    let conflicts = pool
        .find(|report| if let Report::Progress(count) = report { Some(*count) } else { None })
        .unwrap_or(0);
    let ending =
        pool.find(
            |report| if let Report::Searched(finished) = report { Some(*finished) } else { None },
        );
    let hunt = match ending {
        Some(true) => Hunt::Exhausted,
        Some(false) => Hunt::OutOfTime,
        None if pool.is_busy() => Hunt::Running { conflicts },
        None if pool.version() > 0 => Hunt::Stopped,
        None => Hunt::NotBegun,
    };
    let story = use_memo((hunt, gadget.clone()), |(hunt, gadget)| hunt.story(gadget.as_ref()));
    let (starter, stopper, seconds) = (pool.clone(), pool.clone(), SECONDS.value(&store.document));
    let controls = html! {
        <>
            <div class="row">
                { for presets.map(|(name, table)| button(name, "small outlined", store.on(move |_| begin(table)))) }
            </div>
            { truth_table(5, &|it| table >> number_of(it) & 1 == 1, None, &store.on(move |row: u64| begin(table ^ 1 << row))) }
            <div class="row">
                { control(&store, SECONDS) }
                if pool.is_busy() {
                    { button("Stop", "outlined", on(move || stopper.stop())) }
                    <progress aria-label="Searching" />
                } else {
                    { button("Find a gadget", "primary", on(move || starter.start(vec![Job::FindGadget { arity: 5, table, seconds }]))) }
                }
            </div>
            { error(pool.failure()) }
            if let Some(clause) = gadget.map(|it| Clause::positive(Custom(it), 5)) {
                <div class="row">
                    { workbench_button(&store, &clause) }
                    { button("Put it on the bench", "small outlined", store.on(move |_| put_on_bench(clause.clone()))) }
                </div>
            }
        </>
    };
    layout(&store, controls, html! { <Stage story={Same(story)} /> })
}
