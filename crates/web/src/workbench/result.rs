//! The Result panel: Solve and Stop, the verdict, and whatever the timeline has lifted out.

use std::rc::Rc;

use oit_core::words::{counted, grouped};
use oit_formats::document::Page;
use oit_jobs::{Counts, Job, Report, Verdict};
use oit_stories::chain::Telling;
use oit_stories::{Model, Moment, Panel, search};
use yew::prelude::*;

use super::answer::Answer;
use super::picks;
use crate::browser;
use crate::figure::Figure;
use crate::store::keys::SEARCH;
use crate::store::{Action, SOLUTION, Store, browse, change};
use crate::widgets::{Menu, Same, button, error, facts, file_button, icon_button, on};

const MOST_VALUES_SHOWN: usize = 150;
/// With more values than this, the panel grows.
const MOST_VALUES_BRIEF: usize = 9;

/// The solver takes no notice of the reader's picks, so they are cleared. Undo brings them back.
fn ask(request: impl ToString) -> Action {
    let request = request.to_string();
    change("solve", move |document| {
        (document.picks, document.step) = Default::default();
        document.settings.remove(SEARCH);
        document.set(SOLUTION, request);
    })
}

pub fn view(
    store: &Store,
    answer: &Answer,
    moment: &Moment,
    telling: Option<&Rc<Telling>>,
    is_at_end: bool,
) -> Html {
    let model = &store.model;
    let is_solving = answer.solver.is_busy() && answer.verdict.is_none();
    let can_solve = !is_solving && model.weights.is_none() && store.typo.is_none();
    let (pool, now) = (answer.solver.clone(), store.clone());
    let solve = on(move || {
        // After Stop the request is unchanged, so asking again would start nothing.
        if now.document.setting(SOLUTION) == Some(0) {
            pool.start(vec![Job::Solve { puzzle: now.model.puzzle(), skipped: 0 }]);
        }
        now.dispatch(ask(0));
    });
    let pools = [answer.solver.clone(), answer.downloader.clone()];
    let by_hand =
        telling.filter(|_| is_at_end).and_then(|it| it.chain.matching(model.matrix())).is_some();
    let is_searching = store.document.settings.contains_key(SEARCH);
    let (tone, headline, detail) =
        if is_searching { Default::default() } else { verdict(model, answer, by_hand) };
    html! {
        <div class="panel result">
            <div class="bar">
                <h2 class="grow">{ "Result" }</h2>
                if is_solving || answer.downloader.is_busy() {
                    { button("Stop", "outlined", on(move || pools.iter().for_each(|it| it.stop()))) }
                }
                <button
                    type="button"
                    class="primary"
                    disabled={!can_solve}
                    onclick={solve}
                >
                    { "Solve" }
                </button>
                <Menu label="Answer options" dots=true items={menu(store, answer)} />
            </div>
            <div class="scroll" tabindex="0" role="group" aria-label="Answer">
                <div role="status" aria-label="Result">
                    if !headline.is_empty() {
                        <p class={classes!("verdict", tone)}>{ headline }</p>
                        { " " }
                    }
                    { values(model, answer) }
                    { " " }
                    <p
                        class="note"
                    >
                        { detail }
                    </p>
                </div>
                if is_solving { <progress aria-label="Solving" /> }
                { error(answer.solver.failure().or(answer.downloader.failure())) }
                { solutions(store, answer) }
                if model.weights.is_some() {
                    { button("Open it on the Assignment page", "outlined", move_to_assignment(store)) }
                }
                if is_searching {
                    { facts(&moment.facts) }
                    { button("Leave the search", "small outlined", store.on(|_| ask_nothing())) }
                } else if let Some(telling) = telling {
                    { picks::list(store, telling, &moment.culprits) }
                }
            </div>
            if let Some(inset) = &moment.inset { <div class="inset">{ aside(inset) }</div> }
        </div>
    }
}

/// A figure that the timeline has brought, with its line of text.
pub fn aside((panel, line): &(Panel, String)) -> Html {
    html! {
        <Figure title={panel.title.clone()} drawing={Same(panel.drawing.clone())}>
            <p class="note">{ line }</p>
        </Figure>
    }
}

fn ask_nothing() -> Action {
    browse(|document| {
        document.step = None;
        document.settings.retain(|key, _| key != SEARCH && key != SOLUTION);
    })
}

fn verdict(model: &Model, answer: &Answer, by_hand: bool) -> (&'static str, &'static str, String) {
    let effort = answer.solver.find(|report| match report {
        Report::Verdict { conflicts, milliseconds, .. } => Some(format!(
            "{}, {} ms",
            counted(*conflicts, "conflict"),
            grouped(milliseconds.max(1.0) as u64)
        )),
        _ => None,
    });
    let effort = effort.unwrap_or_default();
    let conflicts = answer
        .solver
        .find(|report| if let Report::Progress(count) = report { Some(*count) } else { None });
    let is_checking =
        answer.solver.find(|report| matches!(report, Report::Checking).then_some(())).is_some();
    let [yes, no] = if model.reduction().is_some() {
        ["Satisfiable", "Unsatisfiable"]
    } else {
        ["Solvable", "Unsolvable"]
    };
    match &answer.verdict {
        Some(Verdict::Matching(_)) => ("yes", yes, format!("Matching checked. {effort}.")),
        Some(Verdict::Cover(_)) => {
            ("yes", yes, format!("Found as an exact cover, and checked. {effort}."))
        }
        Some(Verdict::NoOther) => {
            ("", "No other solution", "Every choice of stars that works has been shown.".into())
        }
        Some(Verdict::Refuted { steps }) => {
            let reason = model.evident_obstacle().map(|it| it + " ").unwrap_or_default();
            (
                "no",
                no,
                format!("{reason}A proof of {} is checked. {effort}.", counted(*steps, "step")),
            )
        }
        None if answer.solver.is_busy() && is_checking => {
            ("", "Checking…", "The search is over. The checker is replaying it.".into())
        }
        None if answer.solver.is_busy() => {
            ("", "Solving…", format!("{} so far.", counted(conflicts.unwrap_or(0), "conflict")))
        }
        None if answer.solver.failure().is_some() => ("", "No answer", String::new()),
        None if answer.solver.version() > 0 => (
            "",
            "Stopped",
            format!("No answer after {}.", counted(conflicts.unwrap_or(0), "conflict")),
        ),
        None if by_hand => ("yes", yes, "You have solved it by hand.".into()),
        None if model.weights.is_some() => ("", "", "This is a table of weights.".into()),
        None if model.only_triples => ("", "", "Not solved yet.".into()),
        None => ("", "", "Not solved yet. The solver is given only the matrix.".into()),
    }
}

fn values(model: &Model, answer: &Answer) -> Html {
    let Some((reduction, assignment)) = model.reduction().zip(answer.assignment.as_ref()) else {
        return Html::default();
    };
    let pairs: Vec<(String, String)> = match &model.graph {
        Some(_) => (1..)
            .zip(answer.colours.iter())
            .take(MOST_VALUES_SHOWN + 1)
            .map(|(vertex, colour): (u32, _)| {
                (vertex.to_string(), format!(": colour {} ", colour + 1))
            })
            .collect(),
        None => reduction
            .formula
            .names
            .iter()
            .zip(assignment.iter())
            .take(MOST_VALUES_SHOWN + 1)
            .map(|(name, &value)| (name.clone(), format!(" = {} ", if value { "T" } else { "F" })))
            .collect(),
    };
    html! {
        <p class={classes!("values", (pairs.len() > MOST_VALUES_BRIEF).then_some("long"))}>
            { for pairs.iter().take(MOST_VALUES_SHOWN).map(|(name, value)| html! { <span><var>{name}</var>{value}</span> }) }
            if pairs.len() > MOST_VALUES_SHOWN {
                { "… Save the assignment from the menu to see the rest." }
            }
        </p>
    }
}

fn solutions(store: &Store, answer: &Answer) -> Html {
    let counts = answer
        .counter
        .find(|report| if let Report::Counts(counts) = report { Some(*counts) } else { None });
    let steps =
        matches!(answer.verdict, Some(Verdict::Matching(_) | Verdict::NoOther)) || answer.index > 0;
    let index = answer.index;
    let is_last = answer.verdict == Some(Verdict::NoOther)
        || counts.is_some_and(|it| it.complete && it.star_choices <= u64::from(index) + 1);
    html! {
        <>
            if steps && !answer.is_cover {
                <div class="row">
                    { icon_button("Previous solution", "previous", index > 0, store.on(move |_| ask(index - 1))) }
                    <span>{ format!("Solution {}", index + 1) }</span>
                    { icon_button("Next solution", "next", !is_last, store.on(move |_| ask(index + 1))) }
                    <span class="note grow">{ counts.map(|it| tally(&store.model, it)) }</span>
                </div>
            } else if let Some(counts) = counts {
                <p class="note">{ tally(&store.model, counts) }</p>
            }
        </>
    }
}

fn tally(model: &Model, counts: Counts) -> String {
    let first = match model.reduction() {
        None => format!("{} of stars", counted(counts.star_choices, "choice")),
        Some(it) => {
            // A variable in no clause doubles the models, and leaves the matrix as it is.
            let free = it.formula.vars().filter(|&var| it.ring(var).is_empty()).count() as u32;
            match 1u64.checked_shl(free).and_then(|factor| factor.checked_mul(counts.star_choices))
            {
                Some(models) => counted(models, "model"),
                None => format!("{} × 2^{free} models", counts.star_choices),
            }
        }
    };
    format!(
        "{}{first}, {}",
        if counts.complete { "" } else { "At least " },
        counted(counts.matchings, "matching")
    )
}

fn menu(store: &Store, answer: &Answer) -> Callback<(), Html> {
    let (store, solver, counter, downloader) =
        (store.clone(), answer.solver.clone(), answer.counter.clone(), answer.downloader.clone());
    let assignment = answer.assignment.clone();
    Callback::from(move |()| {
        let model = &store.model;
        let start = |pool: &crate::worker_pool::WorkerPool, job: fn(&Model) -> Job| {
            let (pool, model) = (pool.clone(), model.clone());
            on(move || pool.start(vec![job(&model)]))
        };
        let (pool, now) = (solver.clone(), store.clone());
        let check =
            Callback::from(move |file: Result<Vec<u8>, oit_formats::Diagnostic>| match file {
                Ok(evidence) => {
                    pool.start(vec![Job::Check { puzzle: now.model.puzzle(), evidence }])
                }
                Err(reason) => now.dispatch(Action::Alert(Some(reason.to_string()))),
            });
        let save_values = assignment.clone().map(|values| {
            let model = model.clone();
            on(move || {
                model.reduction().into_iter().for_each(|it| {
                    browser::download(
                        "assignment.txt",
                        &oit_stories::explain::assignment_text(it, &values).replace(", ", "\n"),
                    )
                })
            })
        });
        html! {
            <>
                if !model.only_triples {
                    { button("Watch a search", "", watch_search(&store)) }
                    { button("Count the solutions", "", start(&counter, |model| Job::Count(model.matrix().clone()))) }
                    { button("Cover the triples directly", "", store.on(|_| ask("cover"))) }
                    <hr />
                }
                if let Some(save) = save_values {
                    { button("Save the assignment", "", save) }
                }
                { button("Save the evidence", "", start(&downloader, |model| Job::Evidence(model.puzzle()))) }
                { file_button("Check an evidence file…", Callback::from(move |file| browser::read_evidence(file, check.clone()))) }
            </>
        }
    })
}

fn watch_search(store: &Store) -> Callback<MouseEvent> {
    let fits = search::fits(store.model.matrix());
    store.on(move |_| match fits {
        false => Action::Alert(Some(format!(
            "A search can be watched on up to {} blocks. Try a smaller instance.",
            search::MOST_BLOCKS
        ))),
        true => Action::Cue(Box::new(|document| {
            document.settings.remove(SOLUTION);
            document.set(SEARCH, 1);
            document.step = Some(0);
        })),
    })
}

fn move_to_assignment(store: &Store) -> Callback<MouseEvent> {
    store.on(|_| {
        change("", |document| {
            document.settings.insert("weights".into(), std::mem::take(&mut document.text));
            document.page = Page::Assignment;
        })
    })
}
