//! The Gadgets page's bench: one clause, its truth table and its gadget.

use oit_core::Clause;
use oit_core::bits::number_of;
use oit_core::families::{Custom, Table};
use oit_core::truth_table::negating;
use oit_figures::Target;
use oit_formats::readers::formula;
use oit_stories::gadgets::{Bench, MOST_LITERALS, VALUES, family_member, forms_beside, spell};
use yew::prelude::*;

use super::shared::{put_on_bench, search_for, section, truth_table, workbench_button};
use crate::pages::stage::{Stage, step_of};
use crate::store::{Action, Store, browse, use_store};
use crate::widgets::{Same, select, switch, text_field};

/// A longer truth table would not fit beside the figure.
const MOST_TABULATED: usize = 5;

#[function_component]
pub fn GadgetBench() -> Html {
    let store = use_store();
    let bench = Bench::of(&store.document);
    let story = use_memo(bench.clone(), Bench::story);
    let (arity, values) = (bench.arity(), bench.values_at(step_of(&store.document, &story)));
    let gadget = bench.clause.kind.gadget(arity as u32);
    let table = (arity <= MOST_TABULATED).then(|| gadget.truth_table());
    let controls = html! {
        <>
            { family_and_length(&store, &bench.clause) }
            <div class="row wide">{ text_field("Clause", spell(&bench.clause), store.on(typed)) }</div>
            if let Some(table) = table {
                <h3>{ format!("Truth table {table}") }</h3>
                { truth_table(arity, table, Some(number_of(&values)), &store.on(move |row: u64| tabulated(table ^ 1 << row, arity))) }
            }
            <div class="row">{ workbench_button(&store, &bench.clause) }</div>
        </>
    };
    let toggle =
        store.on(move |cell| put_on_bench(Clause::positive(Custom(gadget.toggled(cell)), arity)));
    let ontap = Callback::from(move |tapped| {
        if let (0, Target::Entry(cell)) = tapped {
            toggle.emit(cell);
        }
    });
    section(
        &store,
        controls,
        html! { <Stage story={Same(story)} dials={switches(&store, &values)} {ontap} /> },
    )
}

fn family_and_length(store: &Store, clause: &Clause) -> Html {
    let (arity, form) = (clause.literals.len(), clause.kind.call().form);
    let (forms, position) = forms_beside(&clause.kind);
    let titles: Vec<&str> = forms.iter().map(|form| form.title).collect();
    let lengths: Vec<String> = (1..=MOST_LITERALS).map(|length| length.to_string()).collect();
    let set_family =
        store.on(move |choice: usize| put_on_bench(family_member(forms[choice], arity)));
    let set_length = store.on(move |choice: usize| put_on_bench(family_member(form, choice + 1)));
    html! {
        <div class="controls">
            <label class="field"><span>{ "Family" }</span>{ select(None, &titles, position, set_family) }</label>
            <label class="field"><span>{ "Literals" }</span>{ select(None, &lengths, arity - 1, set_length) }</label>
        </div>
    }
}

/// A switch for each literal's value.
fn switches(store: &Store, values: &[bool]) -> Html {
    let flip = |(place, letter): (usize, char)| {
        let flipped = number_of(values) ^ 1 << (values.len() - 1 - place);
        let onchange = store.on(move |_| {
            browse(move |document| {
                VALUES.set(document, flipped);
                document.step = None;
            })
        });
        switch(letter.to_string(), values[place], onchange)
    };
    html! {
        <div class="row" role="group" aria-label="Values">
            <span class="note">{ "True literals" }</span>
            { for (0..values.len()).zip('a'..).map(flip) }
        </div>
    }
}

/// The dictionary has every table on four literals. One on five must be searched for.
fn tabulated(table: u64, arity: usize) -> Action {
    if arity <= 4 {
        put_on_bench(Clause::positive(Table(table as u16), arity))
    } else {
        search_for(table)
    }
}

fn typed(text: String) -> Action {
    match typed_clause(&text) {
        Ok(clause) => put_on_bench(clause),
        Err(reason) => Action::Alert(Some(reason)),
    }
}

/// Any negations are worked into the gadget.
fn typed_clause(text: &str) -> Result<Clause, String> {
    let (formula, _) = formula::read(text, &mut Vec::new()).map_err(|error| error.to_string())?;
    let Clause { kind, literals } = match &formula.clauses[..] {
        [clause] if (1..=MOST_LITERALS).contains(&clause.literals.len()) => clause.clone(),
        _ => return Err(format!("The bench takes one clause of 1 to {MOST_LITERALS} literals.")),
    };
    let (arity, wiring) =
        (literals.len(), negating(literals.iter().map(|literal| literal.negated)));
    if wiring.iter().all(|wire| !wire.negated) {
        Ok(Clause::positive(kind, arity))
    } else if arity <= Custom::MOST_LITERALS {
        Ok(Clause::positive(Custom(kind.gadget(arity as u32).rewired(&wiring)), arity))
    } else {
        Err("The bench takes negations on up to six literals. Flip the values instead.".into())
    }
}
