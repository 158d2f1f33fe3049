//! The Gadgets page's dictionary: the 402 classes, with search.

use oit_core::Clause;
use oit_core::families::Table;
use oit_core::truth_table::classify;
use oit_core::words::listed;
use oit_figures::Target;
use oit_stories::gadgets::dictionary::{self, Class, TABLE};
use yew::prelude::*;

use super::shared::{put_on_bench, section};
use crate::browser::value_of;
use crate::pages::stage::Stage;
use crate::store::{browse, use_store};
use crate::widgets::{Same, button};

#[function_component]
pub fn Dictionary() -> Html {
    let store = use_store();
    let (index, query) = (use_memo((), |()| dictionary::index()), use_state_eq(String::new));
    let table = dictionary::shown(&store.document);
    let (story, class) =
        (use_memo(table, |&table| dictionary::entry(table)), classify(4, table.into()).0);
    let found = dictionary::search(&index, &query);
    let show = store.on(|table: u16| browse(move |document| TABLE.set(document, table)));
    let line = |entry: &&Class| {
        let number = entry.number;
        html! {
            <li>
                <button
                    type="button"
                    aria-pressed={(u64::from(number) == class).to_string()}
                    onclick={show.reform(move |_| number)}
                >
                    <b>{ number }</b>
                    { " " }
                    <span>{ format!("{} ones", entry.ones) }</span>
                    { " " }
                    <span>if !entry.rules.is_empty() { { format!("rule {}", listed(&entry.rules)) } }</span>
                    { " " }
                    <span class={entry.paper.word()}>{ entry.paper.word() }</span>
                </button>
            </li>
        }
    };
    let (setter, all, jump) = (query.setter(), index.clone(), show.clone());
    let oninput = move |event: InputEvent| {
        let query = value_of(&event);
        if let [only] = dictionary::search(&all, &query)[..] {
            jump.emit(query.trim().parse().unwrap_or(only.number));
        }
        setter.set(query);
    };
    let controls = html! {
        <>
            <div class="row wide">
                <input
                    type="text"
                    aria-label="Search the classes"
                    placeholder="8411, a ^ b | c & d, wrong, rule 5, 12 ones"
                    spellcheck="false"
                    {oninput}
                />
            </div>
            <div class="row">
                <span class="note grow" aria-live="polite">
                    { format!("{} of {} classes", found.len(), index.len()) }
                </span>
                { button("Put it on the bench", "small outlined", store.on(move |_| put_on_bench(Clause::positive(Table(table), 4)))) }
            </div>
            <ul class="classes" aria-label="Classes">{ for found.iter().map(line) }</ul>
        </>
    };
    let ontap = Callback::from(move |(_, target)| {
        if let Target::Item(row) = target {
            show.emit(table ^ 1 << row)
        }
    });
    section(&store, controls, html! { <Stage story={Same(story)} {ontap} /> })
}
