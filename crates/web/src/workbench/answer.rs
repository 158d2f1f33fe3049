//! Asking the worker for an answer, and turning a checked one into marks on the figures.
//!
//! The request lives in the document, so that a link to a solved instance opens solved.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::words::listed;
use oit_core::{Matching, Reduction};
use oit_figures::{Ink, Mark, Marks};
use oit_jobs::{Clash, Job, Report, Verdict};
use oit_stories::{Model, Moment};
use yew::prelude::*;

use crate::browser;
use crate::store::{SOLUTION, Store};
use crate::widgets::Same;
use crate::worker_pool::{WorkerPool, use_worker_pool};

/// Larger matrices are counted only on request.
const MOST_COUNTED_UNASKED: u32 = 400;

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
    let request = store.document.settings.get(SOLUTION).cloned();
    let (index, is_cover) = (
        store.document.setting(SOLUTION).unwrap_or(0u32).min(10_000),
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
        file.into_iter().for_each(|text| browser::download("evidence.txt", &text));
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
            .map(|(it, matching)| Rc::new(it.back(matching)));
        (
            assignment,
            verdict
                .as_ref()
                .and_then(|it| moment(&model, it, matching.as_ref(), clash.as_ref()))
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

fn moment(
    model: &Model,
    verdict: &Verdict,
    matching: Option<&Matching>,
    clash: Option<&Clash>,
) -> Option<Moment> {
    let (caption, marks) = match (verdict, matching, clash) {
        (_, Some(matching), _) => {
            let caption = match model.reduction() {
                Some(_) => {
                    "The green picks are a matching. Its stars spell an assignment on the graph, \
                     and its cells are a cover of the triples."
                }
                None => "The green picks are a matching, and its cells are a cover of the triples.",
            };
            (caption.into(), Marks::of_matching(model.matrix(), matching).since(&Marks::default()))
        }
        (Verdict::Cover(chosen), ..) => {
            let mut cells = vec![Mark::Dim; model.triples().triples.len()];
            chosen.iter().for_each(|&it| cells[it as usize] = Mark::Chosen);
            (
                "The marked triples use every row, column and layer once.".into(),
                Marks { cells, ..Marks::default() },
            )
        }
        (Verdict::Refuted { .. }, _, Some(clash)) => clashing(model, clash),
        (Verdict::Refuted { .. }, ..) => (
            "There is no solution, and a separate checker has replayed the proof of that.".into(),
            Marks::default(),
        ),
        _ => return None,
    };
    Some(Moment { caption, marks: Rc::new(marks), ..Moment::default() })
}

fn clashing(model: &Model, Clash { rows, columns }: &Clash) -> (String, Marks) {
    if let Some(reduction) = model.reduction() {
        let failing = reduction.clauses_on(rows, columns);
        let caption = match &failing[..] {
            [only] => format!(
                "The gadget of C{} cannot be matched under any stars that the rings allow.",
                only + 1
            ),
            all if all.len() > 9 => format!(
                "The {} outlined gadgets clash: no choice of stars that the rings allow can match \
                 them all.",
                all.len()
            ),
            all => format!(
                "The gadgets of {} clash: no choice of stars that the rings allow can match them \
                 all.",
                listed(all.iter().map(|it| format!("C{}", it + 1)))
            ),
        };
        return (caption, Marks { failing, ..Marks::default() });
    }
    let lines =
        rows.iter().copied().map(Group::Row).chain(columns.iter().copied().map(Group::Column));
    let caption = format!(
        "No choice of stars leaves picks for all of {}.",
        listed(lines.clone().map(oit_stories::explain::group_name))
    );
    (
        caption,
        Marks {
            bands: lines.take(2_000).map(|it| (it, Ink::Conflict)).collect(),
            ..Marks::default()
        },
    )
}
