//! The Result panel's menu: other ways to solve, and files of evidence.

use oit_formats::Diagnostic;
use oit_jobs::Job;
use oit_stories::{Model, explain, search};
use yew::prelude::*;

use super::answer::{Answer, ask};
use crate::browser;
use crate::store::keys::{SEARCH, SOLUTION};
use crate::store::{Action, Store};
use crate::widgets::{button, file_button, on};
use crate::worker_pool::WorkerPool;

/// Makes the menu's items when it opens.
pub fn menu(store: &Store, answer: &Answer) -> Callback<(), Html> {
    let (store, solver, counter, downloader) =
        (store.clone(), answer.solver.clone(), answer.counter.clone(), answer.downloader.clone());
    let assignment = answer.assignment.clone();
    Callback::from(move |()| {
        let model = &store.model;
        let start = |pool: &WorkerPool, job: fn(&Model) -> Job| {
            let (pool, model) = (pool.clone(), model.clone());
            on(move || pool.start(vec![job(&model)]))
        };
        let (pool, now) = (solver.clone(), store.clone());
        let check = Callback::from(move |file: Result<Vec<u8>, Diagnostic>| match file {
            Ok(evidence) => pool.start(vec![Job::Check { puzzle: now.model.puzzle(), evidence }]),
            Err(reason) => now.dispatch(Action::Alert(Some(reason.to_string()))),
        });
        let save_values = assignment.clone().map(|values| {
            let model = model.clone();
            on(move || {
                if let Some(reduction) = model.reduction() {
                    let lines = explain::assignment_text(reduction, &values).replace(", ", "\n");
                    browser::download("assignment.txt", &lines);
                }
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
    store.on(move |_| {
        if !fits {
            return Action::Alert(Some(format!(
                "A search can be watched on up to {} blocks. Try a smaller instance.",
                search::MOST_BLOCKS
            )));
        }
        Action::Cue(Box::new(|document| {
            document.settings.remove(SOLUTION);
            document.set(SEARCH, 1);
            document.step = Some(0);
        }))
    })
}
