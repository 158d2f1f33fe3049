//! The Assignment page: one table of weights, its optima side by side, and a story for each problem.

use std::rc::Rc;

use oit_core::weights::{Goal, Shape};
use oit_core::words::counted;
use oit_core::{Weights, random};
use oit_figures::Target;
use oit_formats::readers::weights;
use oit_formats::{Diagnostic, Document};
use oit_frame::prose::further;
use oit_stories::assignment::{
    BOUND, CHEAP, DELTA, Dials, FREE_STARS, MAXIMIZE, PICKS, RULES, SECTIONS, SEED, SIZE, TABLE,
    {self},
};
use yew::prelude::*;

use super::layout::{further_tabs, layout, prose, table_box};
use super::optima::use_optima;
use super::stage::{Stage, without_step};
use crate::store::{Store, change, use_store};
use crate::widgets::{
    Same, button, caveats, control, error, file_button, other_readings, slider_showing, text_field,
    warnings,
};

#[function_component]
pub fn Assignment() -> Html {
    let store = use_store();
    let document = &store.document;
    let table = use_table(document);
    let optima = use_optima(document, &table.weights);
    let story = use_memo(
        (Same(table.weights.clone()), without_step(document), optima.answers()),
        |(weights, document, answers)| assignment::story(weights, answers, document),
    );
    let side = html! {
        <>
            { for SECTIONS.get(document).prose.iter().map(prose) }
            { optima.view(html! { <>{ caveats(&table.warnings) }{ goal_note(&store) }</> }) }
            { editor(&store, &table) }
        </>
    };
    let dials = dials(&store, &table.weights);
    let pick = store.on(|cell| change("", move |document| assignment::toggle_pick(document, cell)));
    let ontap = Callback::from(move |(_, target)| {
        if let Target::Entry(cell) = target {
            pick.emit(cell);
        }
    });
    layout(
        further_tabs(&store, &further::ASSIGNMENT),
        side,
        html! { <Stage story={Same(story)} {dials} {ontap} /> },
    )
}

/// The text of the Weights box, as it was read.
struct Table {
    /// While the text has a mistake in it, the last good table stays.
    weights: Rc<Weights>,
    warnings: Vec<Diagnostic>,
    mistake: Option<Diagnostic>,
}

#[hook]
fn use_table(document: &Document) -> Rc<Table> {
    let last_good = use_mut_ref(|| Weights::from_fn(0, 0, |_| None));
    let key = (document.settings.get(TABLE.key).cloned().map(Same), assignment::goal(document));
    use_memo(key, |&(_, goal)| {
        let mut warnings = Vec::new();
        let read = oit_formats::read_weights(document.weights(), &mut warnings);
        warnings.extend(weights::doubt_stars(document.weights()));
        let mistake = read.map(|weights| last_good.replace(weights)).err();
        Table { weights: Rc::new(last_good.borrow().clone().with_goal(goal)), warnings, mistake }
    })
}

/// The Weights box, how its text was read, and the ways to fill it.
fn editor(store: &Store, table: &Table) -> Html {
    let text =
        store.document.settings.get(TABLE.key).cloned().unwrap_or_else(|| TABLE.default.into());
    let rewrite = store.on(|text: String| change("", |document| TABLE.set(document, text)));
    let Shape { rows, columns } = table.weights.shape;
    html! {
        <>
            <div class="bar">
                <h3 class="grow">{ "Weights" }</h3>
                { control(store, &MAXIMIZE) }
                { control(store, &FREE_STARS) }
                { file_button("Open…", crate::shell::open_file(store)) }
            </div>
            { table_box(store, &TABLE) }
            if let Some(mistake) = &table.mistake {
                { refusal(mistake, &text, &rewrite) }
            } else {
                <p class="note">
                    { format!("Read as {} and {}.", counted(rows, "row"), counted(columns, "column")) }
                </p>
                { warnings(&table.warnings, &text, &rewrite) }
            }
            <div class="controls">
                { control(store, &SIZE) }
                { control(store, &SEED) }
                { button("Draw at random", "small outlined", store.on(|_| change("", draw_at_random))) }
            </div>
        </>
    }
}

fn draw_at_random(document: &mut Document) {
    let size = SIZE.get(document);
    // A large table's best weights are tiny, and would all round to 0.
    let decimals = if size <= 20 { 2 } else { 4 };
    let table = random::weights(size, decimals, SEED.get(document).into());
    TABLE.set(document, weights::write(&table));
    PICKS.clear(document);
}

/// Offers to maximise a table whose words speak of profit.
fn goal_note(store: &Store) -> Html {
    let is_minimising = assignment::goal(&store.document) == Goal::Minimize;
    let maximize = store.on(|_| change("", |document| MAXIMIZE.set(document, true)));
    html! {
        if let Some(word) = weights::word_for_gain(store.document.weights()).filter(|_| is_minimising) {
            <p class="note warning">
                { format!("The table says “{word}”, yet Maximize is off, so these are the least totals. ") }
                { button("Find the largest", "small outlined", maximize) }
            </p>
        }
    }
}

/// The controls under the figure, if the section has any.
fn dials(store: &Store, table: &Weights) -> Option<Html> {
    let document = &store.document;
    Some(match SECTIONS.get(document).body.dials {
        Dials::Picks => {
            let bound = BOUND.get(document).to_owned();
            let set_bound =
                store.on(|text: String| change("", |document| BOUND.set(document, text)));
            let clear = store.on(|_| change("", |document| PICKS.clear(document)));
            html! {
                <>
                    if table.shape.is_square() { { control(store, &RULES) } }
                    { text_field("Bound k", bound, set_bound) }
                    if !assignment::hand_picks(document).is_empty() { { button("Clear picks", "small", clear) } }
                </>
            }
        }
        Dials::Cheap => {
            let side = if table.goal == Goal::Minimize { "up to" } else { "down to" };
            let limit = table.spell_briefly(assignment::cheap(table, document));
            slider_showing(store, &CHEAP, format!("{side} {limit}"))
        }
        Dials::Delta => slider_showing(
            store,
            &DELTA,
            table.spell_briefly(table.signed(assignment::delta(table, document))),
        ),
        Dials::None => return None,
    })
}

fn refusal(mistake: &Diagnostic, text: &Rc<str>, rewrite: &Callback<String>) -> Html {
    html! { <>{ error(Some(mistake)) }<div class="row">{ other_readings(mistake, text, rewrite) }</div></> }
}
