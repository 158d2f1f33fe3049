//! The Assignment page: one table of weights, its optima side by side, and a story for each problem.

use std::rc::Rc;

use oit_core::weights::{Goal, Shape};
use oit_core::words::counted;
use oit_core::{Weights, random};
use oit_figures::Target;
use oit_formats::{Diagnostic, Document, weights};
use oit_stories::assignment::{
    self, BOUND, CHEAP, DELTA, FREE_STARS, MAXIMIZE, PICKS, RULES, SECTION, SEED, SIZE, Section,
};
use yew::prelude::*;

use super::optima::use_optima;
use super::stage::{Stage, without_step};
use crate::prose::ASSIGNMENT;
use crate::store::{Store, change, use_store};
use crate::widgets::{Same, button, control, error, file_button, slider_showing, tabs, text_field};

/// The setting that holds the table's text.
const TEXT: &str = "weights";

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
            { ASSIGNMENT[0][SECTION.whole(document) as usize].view() }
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
    super::layout(
        tabs(&store, SECTION, &|_| false),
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
    let key = (document.settings.get(TEXT).cloned().map(Same), assignment::goal(document));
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
    let text = store.document.weights();
    let rewrite = store.on(|text: String| change("", |document| document.set(TEXT, text)));
    let Shape { rows, columns } = table.weights.shape;
    html! {
        <>
            <div class="bar">
                <h3 class="grow">{ "Weights" }</h3>
                { control(store, MAXIMIZE) }
                { control(store, FREE_STARS) }
                { file_button("Open…", crate::shell::open_file(store)) }
            </div>
            { super::table_box(store, TEXT, text) }
            if let Some(mistake) = &table.mistake {
                { refusal(mistake, text, rewrite) }
            } else {
                <p class="note">
                    { format!("Read as {} and {}.", counted(rows, "row"), counted(columns, "column")) }
                </p>
                { warnings(&table.warnings, text, rewrite) }
            }
            <div class="controls">
                { control(store, SIZE) }
                { control(store, SEED) }
                { button("Draw at random", "small outlined", store.on(|_| change("", draw_at_random))) }
            </div>
        </>
    }
}

fn draw_at_random(document: &mut Document) {
    let size = SIZE.whole(document);
    // A large table's best weights are tiny, and would all round to 0.
    let decimals = if size <= 20 { 2 } else { 4 };
    let table = random::weights(size, decimals, SEED.whole(document).into());
    document.set(TEXT, weights::write(&table));
    document.set(PICKS, "");
}

/// Offers to maximise a table whose words speak of profit.
fn goal_note(store: &Store) -> Html {
    let is_minimising = assignment::goal(&store.document) == Goal::Minimize;
    let maximize = store.on(|_| change("", |document| document.set(MAXIMIZE.key, 1)));
    html! {
        if let Some(word) = weights::word_for_gain(store.document.weights()).filter(|_| is_minimising) {
            <p class="note warning">
                { format!("The table says “{word}”, yet these are the least totals. ") }
                { button("Find the largest", "small outlined", maximize) }
            </p>
        }
    }
}

/// The controls under the figure, if the section has any.
fn dials(store: &Store, table: &Weights) -> Option<Html> {
    let document = &store.document;
    Some(match Section::of(document) {
        Section::ByHand => {
            let bound = document.settings.get(BOUND).map(ToString::to_string).unwrap_or_default();
            let set_bound =
                store.on(|text: String| change("", |document| document.set(BOUND, text)));
            let clear = store.on(|_| change("", |document| document.set(PICKS, "")));
            html! {
                <>
                    if table.shape.is_square() { { control(store, RULES) } }
                    { text_field("Bound k", bound, set_bound) }
                    if !assignment::hand_picks(document).is_empty() { { button("Clear picks", "small", clear) } }
                </>
            }
        }
        Section::Matching => {
            let side = if table.goal == Goal::Minimize { "up to" } else { "down to" };
            let limit = table.spell_briefly(assignment::cheap(table, document));
            slider_showing(store, CHEAP, format!("{side} {limit}"))
        }
        Section::OneOrTwo => slider_showing(
            store,
            DELTA,
            table.spell_briefly(table.signed(assignment::delta(table, document))),
        ),
        _ => return None,
    })
}

fn warnings(all: &[Diagnostic], text: &str, rewrite: Callback<String>) -> Html {
    let warning = |warning: &Diagnostic| {
        html! {
            <p class="note warning">{ warning.to_string() }{ readings(warning, text, &rewrite) }</p>
        }
    };
    all.iter().map(warning).collect()
}

fn refusal(mistake: &Diagnostic, text: &str, rewrite: Callback<String>) -> Html {
    html! { <>{ error(Some(mistake)) }<div class="row">{ readings(mistake, text, &rewrite) }</div></> }
}

fn readings(doubt: &Diagnostic, text: &str, rewrite: &Callback<String>) -> Html {
    let offer = |reading: &oit_formats::Reading| {
        let other = reading.apply(text)?;
        Some(button(
            reading.label.clone(),
            "small outlined",
            rewrite.reform(move |_| other.clone()),
        ))
    };
    doubt.other_readings.iter().filter_map(offer).collect()
}

fn caveats(all: &[Diagnostic]) -> Html {
    let caveats = all.iter().filter(|warning| warning.affects_answer);
    caveats.map(|warning| html! { <p class="note warning">{ warning.to_string() }</p> }).collect()
}
