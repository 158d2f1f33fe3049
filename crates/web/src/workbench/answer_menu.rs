//! The Result panel's menu: other ways to solve, and files of evidence.

use oit_formats::Diagnostic;
use oit_instance::Model;
use oit_jobs::Job;
use oit_narration::names;
use oit_stories::workbench::{Request, SEARCH, SOLUTION, search};
use yew::prelude::*;

use super::answer::{Answer, ask};
use crate::browser;
use crate::store::{Action, Store};
use crate::widgets::{button, file_button, on};
use crate::worker_pool::WorkerPool;

/// Makes the menu's items when it opens.
pub fn menu(store: &Store, answer: &Answer) -> Callback<(), Html> {
    let (store, solver, counter, downloader) =
        (store.clone(), answer.solver.clone(), answer.counter.clone(), answer.downloader.clone());
    let assignment = answer.solution.assignment.clone();
    Callback::from(move |()| {
        let model = &store.model;
        let start = |pool: &WorkerPool, job: fn(&Model) -> Option<Job>| {
            let (pool, model) = (pool.clone(), model.clone());
            on(move || pool.start(Vec::from_iter(job(&model))))
        };
        let (pool, now) = (solver.clone(), store.clone());
        let check = Callback::from(move |file: Result<Vec<u8>, Diagnostic>| match file {
            Ok(evidence) => pool.start(Vec::from_iter(
                now.model.puzzle().map(|puzzle| Job::Check { puzzle, evidence }),
            )),
            Err(reason) => now.dispatch(Action::Alert(Some(reason.to_string()))),
        });
        let save_values = assignment.clone().map(|values| {
            let model = model.clone();
            on(move || {
                if let Some(reduction) = model.reduction() {
                    let lines = names::assignment_text(reduction, &values).replace(", ", "\n");
                    browser::download("assignment.txt", &lines);
                }
            })
        });
        html! {
            <>
                if model.board().is_some() {
                    { button("Watch a search", "", watch_search(&store)) }
                    { button("Count the solutions", "", start(&counter, |model| model.matrix().cloned().map(Job::Count))) }
                    { button("Cover the triples directly", "", store.on(|_| ask(Request::Cover))) }
                    <hr />
                }
                if let Some(save) = save_values {
                    { button("Save the assignment", "", save) }
                }
                { button("Save the evidence", "", start(&downloader, |model| model.puzzle().map(Job::Evidence))) }
                { button("Save a proof for VeriPB", "", start(&downloader, |model| model.puzzle().map(Job::VeriPb))) }
                { file_button("Check an evidence file…", Callback::from(move |file| browser::read_evidence(file, check.clone()))) }
            </>
        }
    })
}

fn watch_search(store: &Store) -> Callback<MouseEvent> {
    let fits = store.model.matrix().is_some_and(search::fits);
    store.on(move |_| {
        if !fits {
            return Action::Alert(Some(format!(
                "A search can be watched on up to {} blocks. Try a smaller instance.",
                search::MOST_BLOCKS
            )));
        }
        Action::Cue(Box::new(|document| {
            SOLUTION.clear(document);
            SEARCH.set(document, true);
            document.step = Some(0);
        }))
    })
}
