//! The Experiments page. A study runs as soon as it is shown, and again when a control changes.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use oit_experiments::Reading;
use oit_figures::Target;
use oit_formats::Document;
use oit_frame::Story;
use oit_frame::prose::further;
use oit_jobs::{Job, Report};
use oit_stories::experiments::{self, Findings, STUDIES, Study, TABLE};
use yew::prelude::*;

use super::layout::{further_tabs, layout, prose, table_box};
use super::stage::Stage;
use crate::browser;
use crate::store::{change, use_store};
use crate::widgets::{Same, button, control, controls, error, on};
use crate::worker_pool::{WorkerPool, use_worker_pool};

/// A slider in motion would otherwise end and start workers at every notch.
const SETTLE_MS: u32 = 120;

/// The findings that are on the stage.
#[derive(Clone)]
struct Shown {
    slug: &'static str,
    story: Rc<Story>,
    csv: Rc<str>,
}

#[function_component]
pub fn Experiments() -> Html {
    let store = use_store();
    let topic = STUDIES.get(&store.document);
    let (slug, study) = (topic.slug, &topic.body);
    let mut settings = store.document.settings.clone();
    settings.retain(|key, _| key.starts_with("experiments."));
    let tasks = use_memo(settings.clone(), |_| (study.tasks)(&store.document));
    let pool = use_worker_pool(settings.clone());
    let run = {
        let (pool, tasks) = (pool.clone(), tasks.clone());
        on::<()>(move || pool.start(tasks.iter().flatten().cloned().map(Job::Measure).collect()))
    };
    let (soon, last_study) = (run.clone(), use_mut_ref(|| None));
    use_effect_with(settings.clone(), move |_| {
        let timer = Timeout::new(
            if last_study.replace(Some(slug)) == Some(slug) { SETTLE_MS } else { 0 },
            move || soon.emit(()),
        );
        move || drop(timer)
    });

    let goes_on = use_follow_up(study, &store.document, &pool);

    let last_shown = use_mut_ref(|| None::<Shown>);
    let shown = use_memo((settings, pool.version()), |_| {
        let readings = readings(&pool);
        // Until the first result comes, the last picture stays, so that a slider does not flicker.
        let awaits = readings.is_empty() && matches!(&*tasks, Ok(tasks) if !tasks.is_empty());
        let kept = last_shown.take().filter(|shown| shown.slug == slug && awaits);
        let shown = kept.unwrap_or_else(|| {
            let Findings { frame, csv } = (study.findings)(&store.document, &readings);
            Shown { slug, story: Rc::new(Story::of(vec![frame])), csv: csv.into() }
        });
        last_shown.replace(Some(shown.clone()));
        shown
    });

    let ((done, all), stopper, csv) = (pool.progress(), pool.clone(), shown.csv.clone());
    let side = html! {
        <>
            { for topic.prose.iter().map(prose) }
            { controls(&store, topic.controls) }
            if (study.takes_table)(&store.document) {
                { table_box(&store, &TABLE) }
            }
            { error(tasks.as_ref().as_ref().err().cloned().or(pool.failure())) }
            <div
                class="row"
            >
                if pool.is_busy() {
                    { button("Stop", "outlined small", on(move || stopper.stop())) }
                    <progress aria-label="Progress" max={all.to_string()} value={done.to_string()} />
                } else if done < all {
                    { button("Run again", "outlined small", run.reform(|_| ())) }
                }
                <span class="note grow" role="status" aria-label="Result">
                    if all > 0 {
                        { if pool.is_busy() || goes_on { "Running".into() } else if done < all { format!("Stopped at {done} of {all}") } else { "Finished".into() } }
                    }
                </span>
                { button("Save as CSV", "small outlined", on(move || browser::download("experiment.csv", &csv))) }
            </div>
        </>
    };
    let moved = store.on(|(layer, cell)| {
        change("", move |document| experiments::move_particle(document, layer, cell))
    });
    let ontap = Callback::from(move |(layer, target)| {
        if let Target::Entry(cell) = target {
            moved.emit((layer, cell))
        }
    });
    let dials = (study.dial)(&store.document).map(|dial| control(&store, dial));
    layout(
        further_tabs(&store, &further::EXPERIMENTS),
        side,
        html! { <Stage story={Same(shown.story.clone())} {dials} {ontap} /> },
    )
}

fn readings(pool: &WorkerPool) -> Vec<Reading> {
    pool.gather(
        |_, report| {
            if let Report::Readings(readings) = report { Some(readings.clone()) } else { None }
        },
    )
    .concat()
}

/// Gives a pool that is done any further tasks, and says whether there are some.
#[hook]
fn use_follow_up(study: &Study, document: &Document, pool: &WorkerPool) -> bool {
    let (done, all) = pool.progress();
    let is_done = all > 0 && done == all && pool.failure().is_none();
    let more = if is_done { (study.follow_up)(document, &readings(pool)) } else { Vec::new() };
    let (goes_on, pool) = (!more.is_empty(), pool.clone());
    use_effect_with((goes_on, all), move |_| {
        if goes_on {
            pool.add(more.into_iter().map(Job::Measure).collect());
        }
    });
    goes_on
}
