//! Asking the worker for an answer.
//!
//! The request lives in the document, so that a link to a solved instance opens solved.

use std::rc::Rc;

use oit_core::Reduction;
use oit_jobs::{Job, Report, Verdict};
use oit_stories::Moment;
use yew::prelude::*;

use super::answer_marks;
use crate::browser;
use crate::store::keys::{SEARCH, SOLUTION};
use crate::store::{Action, Store, change};
use crate::widgets::Same;
use crate::worker_pool::{WorkerPool, use_worker_pool};

/// Larger matrices are counted only on request.
const MOST_COUNTED_UNASKED: u32 = 400;

/// A link may ask for any solution, and each earlier one has to be found first.
const MOST_SKIPPED: u32 = 10_000;

pub struct Answer {
    /// Solving, or checking a file of evidence.
    pub solver: WorkerPool,
    pub counter: WorkerPool,
    pub downloader: WorkerPool,
    /// Which solution is wanted, from 0.
    pub index: u32,
    pub is_cover: bool,
    pub verdict: Option<Verdict>,
    pub assignment: Option<Rc<Vec<bool>>>,
    pub colours: Rc<Vec<u32>>,
    pub moment: Option<Rc<Moment>>,
}

#[hook]
pub fn use_answer(store: &Store) -> Answer {
    // A text that has never been read leaves the blank formula, whose answer would mislead.
    let is_unread = store.typo.is_some() && store.model.text.is_empty();
    let request = store.document.settings.get(SOLUTION).filter(|_| !is_unread).cloned();
    let (index, is_cover) = (
        store.document.setting(SOLUTION).unwrap_or(0u32).min(MOST_SKIPPED),
        request.as_deref() == Some("cover"),
    );
    let model = Same(store.model.clone());
    let key = (model.clone(), request);
    let (solver, counter, downloader) = (
        use_worker_pool(key.clone()),
        use_worker_pool(model.clone()),
        use_worker_pool(model.clone()),
    );
    let pool = solver.clone();
    use_effect_with(key.clone(), move |(model, request)| {
        if request.is_some() {
            let puzzle = if is_cover { model.as_cover() } else { model.puzzle() };
            pool.start(vec![Job::Solve { puzzle, skipped: index }]);
        }
    });
    let files = downloader.clone();
    use_effect_with((model.clone(), downloader.version()), move |_| {
        let file = files
            .find(|report| if let Report::File(text) = report { Some(text.clone()) } else { None });
        if let Some(text) = file {
            browser::download("evidence.txt", &text);
        }
    });

    let verdict = solver.find(|report| {
        if let Report::Verdict { verdict, .. } = report { Some(verdict.clone()) } else { None }
    });
    let clash = solver
        .find(|report| if let Report::Clash(clash) = report { Some(clash.clone()) } else { None });
    let matching = match &verdict {
        Some(Verdict::Matching(matching)) => Some(matching.clone()),
        Some(Verdict::Cover(chosen)) if !model.only_triples => {
            Some(model.triples().matching_of(chosen))
        }
        _ => None,
    };
    let pool = counter.clone();
    use_effect_with((model.clone(), matching.is_some()), move |(model, is_solved)| {
        if *is_solved && pool.version() == 0 && model.matrix().dimension() <= MOST_COUNTED_UNASKED {
            pool.start(vec![Job::Count(model.matrix().clone())]);
        }
    });
    let shown = use_memo((key, solver.version(), verdict.is_some()), |_| {
        let assignment = model
            .reduction()
            .zip(matching.as_ref())
            .map(|(reduction, matching)| Rc::new(reduction.back(matching)));
        (
            assignment,
            verdict
                .as_ref()
                .and_then(|verdict| {
                    answer_marks::moment(&model, verdict, matching.as_ref(), clash.as_ref())
                })
                .map(Rc::new),
        )
    });
    let (assignment, moment) = (*shown).clone();
    let colours = assignment.as_ref().and_then(|values| model.colours_of(values));
    Answer {
        solver,
        counter,
        downloader,
        index,
        is_cover,
        verdict,
        assignment,
        colours: Rc::new(colours.unwrap_or_default()),
        moment,
    }
}

/// Asks for a solution by its number, or for a "cover".
///
/// The solver takes no notice of the reader's picks, so they are cleared. Undo brings them back.
pub fn ask(request: impl ToString) -> Action {
    let request = request.to_string();
    change("solve", move |document| {
        (document.picks, document.step) = Default::default();
        document.settings.remove(SEARCH);
        document.set(SOLUTION, request);
    })
}
