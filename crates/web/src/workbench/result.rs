//! The Result panel: Solve and Stop, the verdict, and whatever the timeline has lifted out.

use std::rc::Rc;

use oit_core::words::counted;
use oit_formats::stored::document::Page;
use oit_instance::Model;
use oit_jobs::{Counts, Report, Verdict};
use oit_narration::chain::Implications;
use oit_narration::{Aside, Marking};
use oit_stories::assignment;
use oit_stories::workbench::{self, Request, SEARCH, SOLUTION, WHY};
use yew::prelude::*;

use super::answer::{self, Answer, ask};
use super::verdict::{self, Summary};
use super::{answer_menu, picks};
use crate::figure::Figure;
use crate::store::{Action, Store, browse, change};
use crate::widgets::{Menu, Same, button, error, facts, icon_button, on, sentence};

/// `is_at_end` says whether the timeline shows all that the reader's picks imply.
pub fn view(
    store: &Store,
    answer: &Answer,
    marking: &Marking,
    implications: Option<&Rc<Implications>>,
    is_at_end: bool,
) -> Html {
    let model = &store.model;
    let is_solving = answer.solver.is_busy() && answer.verdict.is_none();
    let can_solve = !is_solving && model.weights().is_none() && store.typo.is_none();
    let (pool, now) = (answer.solver.clone(), store.clone());
    let solve = on(move || {
        // After Stop the request is unchanged, so asking again would start nothing.
        if SOLUTION.get(&now.document) == Some(Request::Matching(0)) {
            answer::start(&pool, &now.model, Request::Matching(0));
        }
        now.dispatch(ask(Request::Matching(0)));
    });
    let pools = [answer.solver.clone(), answer.downloader.clone()];
    let by_hand = implications
        .filter(|implications| is_at_end && !implications.chain.steps.is_empty())
        .and_then(|implications| implications.chain.matching(implications.board.matrix()))
        .is_some();
    let is_searching = SEARCH.get(&store.document);
    let summary =
        if is_searching { Summary::default() } else { Summary::of(model, answer, by_hand) };
    let stop = on(move || {
        for pool in &pools {
            pool.stop();
        }
    });
    html! {
        <div class="panel result">
            <div class="bar">
                <h2 class="grow">{ "Result" }</h2>
                if answer.marking.is_some() && !matches!(answer.verdict, Some(Verdict::Cover(_)) if model.has_only_triples()) {
                    { why_button(store) }
                }
                if is_solving || answer.downloader.is_busy() {
                    { button("Stop", "outlined", stop) }
                }
                <button
                    type="button"
                    class="primary"
                    disabled={!can_solve}
                    onclick={solve}
                >
                    { "Solve" }
                </button>
                <Menu label="Answer options" dots=true items={answer_menu::menu(store, answer)} />
            </div>
            <div class="scroll" tabindex="0" role="group" aria-label="Answer">
                { verdict::view(model, answer, summary) }
                if is_solving { <progress aria-label="Solving" /> }
                { error(answer.solver.failure().or(answer.downloader.failure())) }
                { solutions(store, answer) }
                if model.weights().is_some() {
                    { button("Open it on the Assignment page", "outlined", move_to_assignment(store)) }
                }
                if is_searching {
                    { facts(&marking.facts) }
                    { button("Leave the search", "small outlined", store.on(|_| ask_nothing())) }
                } else if let Some(implications) = implications {
                    { picks::list(store, implications, &marking.culprits) }
                }
            </div>
            if let Some(inset) = &marking.inset { <div class="inset">{ aside(inset) }</div> }
        </div>
    }
}

/// A figure that the timeline has brought, with its line of text.
pub fn aside(Aside { panel, note }: &Aside) -> Html {
    html! {
        <Figure title={panel.title.clone()} drawing={Same(panel.drawing.clone())}>
            <p class="note">{ sentence(note) }</p>
        </Figure>
    }
}

fn why_button(store: &Store) -> Html {
    let is_on = WHY.get(&store.document);
    let onclick = store.on(move |_| {
        browse(move |document| {
            WHY.set(document, !is_on);
            document.step = (!is_on).then_some(0);
        })
    });
    html! { <button type="button" class="outlined" aria-pressed={is_on.to_string()} {onclick}>{ "Why?" }</button> }
}

fn ask_nothing() -> Action {
    browse(|document| {
        document.step = None;
        workbench::ask_nothing(document);
    })
}

fn solutions(store: &Store, answer: &Answer) -> Html {
    let counts = answer
        .counter
        .find(|report| if let Report::Counts(counts) = report { Some(*counts) } else { None });
    let index = if let Some(Request::Matching(skipped)) = answer.request { skipped } else { 0 };
    let has_steps =
        matches!(answer.verdict, Some(Verdict::Matching(_) | Verdict::NoOther)) || index > 0;
    let is_last = answer.verdict == Some(Verdict::NoOther)
        || counts
            .is_some_and(|counts| counts.complete && counts.star_choices <= u64::from(index) + 1);
    html! {
        <>
            if has_steps {
                <div class="row">
                    { icon_button("Previous solution", "previous", index > 0, store.on(move |_| ask(Request::Matching(index - 1)))) }
                    <span>{ format!("Solution {}", index + 1) }</span>
                    { icon_button("Next solution", "next", !is_last, store.on(move |_| ask(Request::Matching(index + 1)))) }
                    <span class="note grow">{ counts.map(|counts| tally(&store.model, counts)) }</span>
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
        Some(reduction) => {
            // A variable in no clause doubles the models, and leaves the matrix as it is.
            let free =
                reduction.formula.vars().filter(|&var| reduction.ring(var).is_empty()).count()
                    as u32;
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

fn move_to_assignment(store: &Store) -> Callback<MouseEvent> {
    store.on(|_| {
        change("", |document| {
            let table = std::mem::take(&mut document.text);
            assignment::TABLE.set(document, table);
            document.page = Page::Assignment;
        })
    })
}
