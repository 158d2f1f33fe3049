//! Asking the worker for an answer.
//!
//! The request lives in the document, so that a link to a solved instance opens solved.

use std::rc::Rc;

use oit_instance::{Model, Solution};
use oit_jobs::{Job, Report, Shortfall, Verdict};
use oit_narration::Marking;
use oit_stories::workbench::{self, Request, SOLUTION};
use yew::prelude::*;

use super::answer_marks;
use crate::browser;
use crate::store::{Action, Store, change};
use crate::widgets::Same;
use crate::worker_pool::{WorkerPool, use_worker_pool};

/// Larger matrices are counted only on request.
const MOST_COUNTED_UNASKED: u32 = 400;

pub struct Answer {
    /// Solving, or checking a file of evidence.
    pub solver: WorkerPool,
    pub counter: WorkerPool,
    pub downloader: WorkerPool,
    pub request: Option<Request>,
    pub verdict: Option<Verdict>,
    /// Empty unless the verdict is yes.
    pub solution: Rc<Solution>,
    pub marking: Option<Rc<Marking>>,
    /// If counting alone refutes it.
    pub shortfall: Option<Shortfall>,
}

#[hook]
pub fn use_answer(store: &Store) -> Answer {
    // A text that has never been read leaves the blank formula, whose answer would mislead.
    let is_unread = store.typo.is_some() && store.model.text.is_empty();
    let request = SOLUTION.get(&store.document).filter(|_| !is_unread);
    let model = Same(store.model.clone());
    let key = (model.clone(), request);
    let (solver, counter, downloader) = (
        use_worker_pool(key.clone()),
        use_worker_pool(model.clone()),
        use_worker_pool(model.clone()),
    );
    let pool = solver.clone();
    use_effect_with(key.clone(), move |(model, request)| {
        if let Some(request) = *request {
            start(&pool, model, request);
        }
    });
    let files = downloader.clone();
    use_effect_with((model.clone(), downloader.version()), move |_| {
        let file = files.find(|report| match report {
            Report::File { name, text } => Some((name.clone(), text.clone())),
            _ => None,
        });
        if let Some((name, text)) = file {
            browser::download(&name, &text);
        }
    });

    let verdict = solver.find(|report| {
        if let Report::Verdict { verdict, .. } = report { Some(verdict.clone()) } else { None }
    });
    let clash = solver
        .find(|report| if let Report::Clash(clash) = report { Some(clash.clone()) } else { None });
    let solution =
        use_memo((key.clone(), solver.version(), verdict.is_some()), |_| match &verdict {
            Some(Verdict::Matching(matching)) => model.read_matching(matching),
            Some(Verdict::Cover(cover)) => model.read_cover(cover),
            _ => Solution::default(),
        });
    let pool = counter.clone();
    use_effect_with((model.clone(), solution.matching.is_some()), move |(model, is_solved)| {
        if let Some(matrix) = model.matrix().filter(|_| *is_solved && pool.version() == 0)
            && matrix.dimension() <= MOST_COUNTED_UNASKED
        {
            pool.start(vec![Job::Count(matrix.clone())]);
        }
    });
    let marking = use_memo((key, solver.version(), verdict.is_some()), |_| {
        answer_marks::marking(&model, verdict.as_ref()?, &solution, clash.as_ref()).map(Rc::new)
    });
    let (marking, shortfall) = ((*marking).clone(), clash.and_then(|clash| clash.count));
    Answer { solver, counter, downloader, request, verdict, solution, marking, shortfall }
}

pub fn start(solver: &WorkerPool, model: &Model, request: Request) {
    if let Some(job) = job(model, request) {
        solver.start(vec![job]);
    }
}

pub fn job(model: &Model, request: Request) -> Option<Job> {
    let (puzzle, skipped) = match request {
        Request::Matching(skipped) => (model.puzzle()?, skipped),
        Request::Cover => (model.as_cover()?, 0),
    };
    Some(Job::Solve { puzzle, skipped })
}

/// The solver takes no notice of the reader's picks, so they are cleared. Undo brings them back.
pub fn ask(request: Request) -> Action {
    change("solve", move |document| {
        (document.picks, document.step) = Default::default();
        workbench::ask_nothing(document);
        SOLUTION.set(document, request);
    })
}
