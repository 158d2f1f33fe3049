//! The Gadgets page, and its bench: one clause, its truth table and its gadget.

use std::rc::Rc;

use oit_core::Clause;
use oit_core::bits::{bits_of, number_of};
use oit_core::families::{Custom, Table};
use oit_core::truth_table::negating;
use oit_figures::Target;
use oit_formats::document::Page;
use oit_formats::{Document, formula};
use oit_stories::gadgets::{self, Bench, MOST_LITERALS, SECTION, family_member, spell};
use yew::prelude::*;

use super::dictionary::Dictionary;
use super::search::Search;
use super::stage::{Stage, step_of};
use crate::prose::GADGETS;
use crate::store::{Action, Store, browse, change, use_store};
use crate::widgets::{Same, button, select, switch, tabs, text_field};

/// A longer truth table would not fit beside the figure.
const MOST_TABULATED: usize = 5;

#[function_component]
pub fn Gadgets() -> Html {
    let store = use_store();
    match SECTION.whole(&store.document) {
        0 => html! { <Workshop /> },
        1 => html! { <Dictionary /> },
        2 => html! { <Search /> },
        _ => html! { <Limits /> },
    }
}

pub fn layout(store: &Store, controls: Html, stage: Html) -> Html {
    let prose = GADGETS[0][SECTION.whole(&store.document) as usize].view();
    super::layout(tabs(store, SECTION, &|_| false), html! { <>{ prose }{ controls }</> }, stage)
}

#[function_component]
fn Limits() -> Html {
    let story = use_memo((), |()| gadgets::limits());
    layout(&use_store(), Html::default(), html! { <Stage story={Same(story)} /> })
}

pub fn put_on_bench(clause: Clause) -> Action {
    change("", move |document| {
        document.set("gadgets.clause", spell(&clause));
        document.set(SECTION.key, 0);
        document.step = None;
    })
}

/// Adds the clause to the workbench's formula, or puts it in the place of any other instance.
pub fn workbench_button(store: &Store, clause: &Clause) -> Html {
    let text = match store.model.source.as_ref().is_some_and(|it| it.is_formula_text()) {
        true => format!("{}\n{}", store.model.text.trim_end(), spell(clause)),
        false => spell(clause),
    };
    let document = Document { page: Page::Workbench, ..store.with_instance(Document::of(&text)) };
    button(
        "Add it to the workbench",
        "small outlined",
        store.on(move |_| Action::Open(Ok(document.clone()))),
    )
}

/// A button for each row, which `toggle` is told of. `current` is marked.
pub fn truth_table(
    arity: usize,
    holds: &dyn Fn(&[bool]) -> bool,
    current: Option<u64>,
    toggle: &Callback<u64>,
) -> Html {
    let row = |row: u64| {
        let values = bits_of(row, arity);
        let digits: String = values.iter().map(|&it| if it { 'T' } else { 'F' }).collect();
        html! {
            <button
                type="button"
                class={(Some(row) == current).then_some("current")}
                aria-pressed={holds(&values).to_string()}
                onclick={toggle.reform(move |_| row)}
            >
                { digits }
            </button>
        }
    };
    html! {
        <div class="truth" role="group" aria-label="Truth table">
            { for (0..1 << arity).map(row) }
        </div>
    }
}

#[function_component]
fn Workshop() -> Html {
    let store = use_store();
    let bench = Bench::of(&store.document);
    let story = use_memo(bench.clone(), Bench::story);
    let (arity, form) = (bench.arity(), bench.clause.kind.call().form);
    let (forms, position) = gadgets::forms_beside(&bench.clause.kind);
    let titles: Vec<&str> = forms.iter().map(|form| form.title).collect();
    let shown = bench.values_at(step_of(&store.document, &story));
    let (gadget, values) = (Rc::new(bench.clause.kind.gadget(arity as u32)), number_of(&shown));
    let flip = |(place, (letter, &value)): (usize, (char, &bool))| {
        switch(
            letter.to_string(),
            value,
            store.on(move |_| {
                browse(move |document| {
                    document.set("gadgets.values", values ^ 1 << (arity - 1 - place));
                    document.step = None;
                })
            }),
        )
    };
    let table = (arity <= MOST_TABULATED).then(|| gadget.truth_table());
    let toggle = store.on(move |row: u64| match table.unwrap_or(0) ^ 1 << row {
        table if arity <= 4 => put_on_bench(Clause::positive(Table(table as u16), arity)),
        table => super::search::begin(table),
    });
    let edited = gadget.clone();
    let ontap =
        store.on(move |cell| put_on_bench(Clause::positive(Custom(edited.toggled(cell)), arity)));
    let ontap = ontap.filter_reform(|(panel, target)| {
        if let (0, Target::Entry(cell)) = (panel, target) { Some(cell) } else { None }
    });
    let lengths: Vec<String> = (1..=MOST_LITERALS).map(|it| it.to_string()).collect();
    let controls = html! {
        <>
            <div class="controls">
                <label class="field">
                    <span>{ "Family" }</span>
                    { select(None, &titles, position, store.on(move |it: usize| put_on_bench(family_member(forms[it], arity)))) }
                </label>
                <label class="field">
                    <span>{ "Literals" }</span>
                    { select(None, &lengths, arity - 1, store.on(move |it: usize| put_on_bench(family_member(form, it + 1)))) }
                </label>
            </div>
            <div class="row wide">
                { text_field("Clause", spell(&bench.clause), store.on(typed)) }
            </div>

            if let Some(table) = table {
                <h3>{ format!("Truth table {table}") }</h3>
                { truth_table(arity, &|it| table >> number_of(it) & 1 == 1, Some(values), &toggle) }
            }
            <div
                class="row"
            >
                { workbench_button(&store, &bench.clause) }
            </div>
        </>
    };
    let dials = html! {
        <div class="row" role="group" aria-label="Values">
            <span class="note">{ "True literals" }</span>
            { for ('a'..).zip(&shown).enumerate().map(flip) }
        </div>
    };
    layout(
        &store,
        controls,
        html! { <Stage story={Same(story)} {dials} ontap={move |it| _ = ontap.emit(it)} /> },
    )
}

fn typed(text: String) -> Action {
    match formula::read(&text, &mut Vec::new()) {
        Ok((formula, _))
            if formula.clauses.len() == 1
                && (1..=MOST_LITERALS).contains(&formula.clauses[0].literals.len()) =>
        {
            let Clause { kind, literals } = formula.clauses[0].clone();
            let wiring = negating(literals.iter().map(|literal| literal.negated));
            match (wiring.iter().any(|wire| wire.negated), literals.len()) {
                (false, arity) => put_on_bench(Clause::positive(kind, arity)),
                (true, arity @ ..=6) => put_on_bench(Clause::positive(
                    Custom(kind.gadget(arity as u32).rewired(&wiring)),
                    arity,
                )),
                _ => Action::Alert(Some(
                    "The bench takes negations on up to six literals. Flip the values instead."
                        .into(),
                )),
            }
        }
        Ok(_) => Action::Alert(Some(format!(
            "The bench takes one clause of 1 to {MOST_LITERALS} literals."
        ))),
        Err(error) => Action::Alert(Some(error.to_string())),
    }
}
