//! The Assignment page: one table of weights, its optima side by side, and a story for each problem.

use std::rc::Rc;

use oit_core::words::counted;
use oit_core::{Variant, Weights, random};
use oit_figures::Target;
use oit_formats::weights;
use oit_jobs::{Job, Report, Standing};
use oit_stories::assignment::{
    self, Answers, CHEAP, DELTA, FREE_STARS, RULES, SECTION, SEED, SIZE,
};
use yew::prelude::*;

use super::stage::{Stage, without_step};
use crate::crew::{Crew, use_crew};
use crate::prose::ASSIGNMENT;
use crate::store::{Store, change, use_store};
use crate::widgets::{
    Same, button, control, error, file_button, on, slider_showing, tabs, text_field,
};

#[function_component]
pub fn Assignment() -> Html {
    let store = use_store();
    let document = &store.document;
    let read = use_memo(document.settings.get("weights").cloned().map(Same), |_| {
        let mut warnings = Vec::new();
        weights::read(document.weights(), &mut warnings).map(|weights| (Rc::new(weights), warnings))
    });
    // While the text has a mistake in it, the last good table stays.
    let last_good = use_mut_ref(|| Rc::new(Weights { size: 0, cells: Vec::new(), decimals: 0 }));
    let table =
        read.as_ref().as_ref().map_or_else(|_| last_good.borrow().clone(), |it| it.0.clone());
    last_good.replace(table.clone());

    let crews = [
        use_optimum(&store, &table, Variant::Assignment),
        use_optimum(&store, &table, Variant::OneInTwo),
        use_optimum(&store, &table, Variant::OneOrTwo),
        use_optimum(&store, &table, Variant::OneInFour),
    ];
    let answers: Answers = crews.each_ref().map(|crew| {
        crew.find(|report| if let Report::Standing(it) = report { Some(it.clone()) } else { None })
    });
    let story = use_memo(
        (Same(table.clone()), without_step(document), answers.clone()),
        |(table, document, answers)| assignment::story(table, answers, document),
    );

    let section = SECTION.whole(document) as usize;
    let dials = dials(&store, &table);
    let draw = store.on(|_| {
        change("", |document| {
            // A large table's best weights are tiny, and would all round to 0.
            let (size, seed) = (SIZE.whole(document), SEED.whole(document).into());
            document.set(
                "weights",
                weights::write(&random::weights(size, if size <= 20 { 2 } else { 4 }, seed)),
            );
            document.set("assignment.picks", "");
        })
    });
    let warnings = read.iter().flat_map(|it| &it.1);
    let side = html! {
        <>
            { ASSIGNMENT[0][section].view() }
            { optima(&table, FREE_STARS.is_on(document), &crews, &answers) }
            <div class="bar">
                <h3 class="grow">{ "Weights" }</h3>
                { control(&store, FREE_STARS) }
                { file_button("Open…", crate::shell::open_file(&store)) }
            </div>
            { super::table_box(&store, "weights", document.weights()) }
            { error(read.as_ref().as_ref().err()) }
            { for warnings.map(|it| html! { <p class="note warning">{it.to_string()}</p> }) }
            <div class="controls">
                { control(&store, SIZE) }
                { control(&store, SEED) }
                { button("Draw at random", "small outlined", draw) }
            </div>
        </>
    };
    let pick = store.on(|cell| change("", move |document| assignment::toggle_pick(document, cell)));
    let ontap = Callback::from(move |(_, target)| {
        if let Target::Entry(cell) = target {
            pick.emit(cell)
        }
    });
    super::layout(
        tabs(&store, SECTION, &|_| false),
        side,
        html! { <Stage story={Same(story)} {dials} {ontap} /> },
    )
}

fn dials(store: &Store, table: &Weights) -> Option<Html> {
    let document = &store.document;
    Some(match SECTION.whole(document) {
        0 => {
            let bound = document.settings.get("assignment.bound").map(|it| it.to_string());
            let set_bound =
                store.on(|text: String| change("", |it| it.set("assignment.bound", text)));
            let clear = store.on(|_| change("", |it| it.set("assignment.picks", "")));
            html! {
                <>
                    { control(store, RULES) }
                    { text_field("Bound k", bound.unwrap_or_default(), set_bound) }
                    if !assignment::hand_picks(document).is_empty() { { button("Clear picks", "small", clear) } }
                </>
            }
        }
        1 => slider_showing(
            store,
            CHEAP,
            format!("up to {}", table.spell(assignment::cheap(table, document))),
        ),
        4 => slider_showing(store, DELTA, table.spell(assignment::delta(table, document))),
        _ => return None,
    })
}

/// Solves one problem whenever the table that it is asked of changes. One-or-Two waits to be looked at.
#[hook]
fn use_optimum(store: &Store, table: &Rc<Weights>, problem: Variant) -> Crew {
    let document = store.document.clone();
    let is_wanted = problem != Variant::OneOrTwo
        || SECTION.whole(&document) == 4
        || SECTION.whole(&document) == 0 && RULES.whole(&document) == 2;
    let is_starred = matches!(problem, Variant::OneInTwo | Variant::OneOrTwo);
    let key = (
        Same(table.clone()),
        is_wanted,
        is_starred && FREE_STARS.is_on(&document),
        (problem == Variant::OneOrTwo).then(|| DELTA.value(&document)),
    );
    let crew = use_crew(key.clone());
    let starter = crew.clone();
    use_effect_with(key, move |(table, ..)| {
        if is_wanted && table.size > 0 {
            starter
                .start(vec![Job::Optimise(assignment::posed(table, problem, &document), problem)]);
        }
    });
    crew
}

fn optima(table: &Weights, has_free_stars: bool, crews: &[Crew; 4], answers: &Answers) -> Html {
    let row = |problem: Variant| {
        let (cost, work) = match &answers[problem as usize] {
            None => ("…".into(), String::new()),
            Some(Standing { best, bound, finished, augmentations, nodes, .. }) => {
                let best = best.as_ref().map(|best| table.spell(best.cost));
                let cost = match (finished, bound) {
                    (true, _) => best.unwrap_or("none".into()),
                    (false, bound) => format!(
                        "{} to {}",
                        bound.map_or("?".into(), |it| table.spell(it)),
                        best.unwrap_or("?".into())
                    ),
                };
                (
                    cost,
                    format!(
                        "{}{}",
                        counted(*augmentations, "augmenting path"),
                        if *nodes > 0 {
                            format!(", {}", counted(*nodes, "subproblem"))
                        } else {
                            String::new()
                        }
                    ),
                )
            }
        };
        let free = match problem {
            Variant::OneInFour => ", free blocks",
            Variant::OneInTwo if has_free_stars => ", free stars",
            _ => "",
        };
        let is_odd = problem.has_blocks() && table.size % 2 == 1;
        html! {
            <tr>
                <th scope="row">{ problem.name() }<span class="note">{ free }</span></th>
                <td>{ if is_odd { "–".into() } else { cost } }</td>
                <td class="note">{ work }</td>
            </tr>
        }
    };
    let all = crews.clone();
    html! {
        <>
            <div role="status" aria-label="Result">
                <table class="optima">
                    <thead>
                        <tr>
                            <th scope="col">{ "Variant" }</th>
                            <th scope="col">{ "Optimum" }</th>
                            <th scope="col">{ "Work" }</th>
                        </tr>
                    </thead>
                    <tbody>
                        { for [Variant::Assignment, Variant::OneInFour, Variant::OneInTwo].map(row) }
                    </tbody>
                </table>
            </div>
            { error(crews[..2].iter().find_map(Crew::failure)) }
            if crews.iter().any(Crew::is_busy) {
                <div class="row">
                    <progress aria-label="Solving" />
                    { button("Stop", "outlined small", on(move || all.iter().for_each(Crew::stop))) }
                </div>
            }
        </>
    }
}
