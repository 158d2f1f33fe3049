//! The three ways to give a homework out. Each marks it as taken, so that it no longer changes.

use oit_formats::stored::homework::Homework;
use oit_formats::stored::link;
use oit_jobs::{CourseJob, Job, Report};
use yew::prelude::*;

use crate::store::homework::PACKAGED;
use crate::store::{Action, use_store};
use crate::widgets::{button, error, on, read_only};
use crate::worker_pool::use_worker_pool;
use crate::{browser, session};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub homework: Homework,
}

#[function_component]
pub fn Giving(Props { homework }: &Props) -> Html {
    let store = use_store();
    let file = homework.write();
    let take = {
        let (store, file) = (store.clone(), file.clone());
        Callback::from(move |()| {
            session::save_now(&store);
            session::mark_taken(&file);
        })
    };
    let pool = use_worker_pool(file.clone());
    let (packer, taken) = (pool.clone(), take.clone());
    use_effect_with((pool.is_busy(), file.clone()), move |(is_busy, _)| {
        let package = |report: &Report| {
            if let Report::Package(bytes) = report { Some(bytes.clone()) } else { None }
        };
        if !is_busy && let Some(bytes) = packer.find(package) {
            taken.emit(());
            browser::download_bytes("homework-scorm.zip", &bytes);
        }
    });
    let mut view = homework.class_view();
    let address =
        link::fragment(&view).map(|fragment| browser::home() + &fragment).unwrap_or_default();
    PACKAGED.set(&mut view, 1);
    let pack = {
        let (pool, file) = (pool.clone(), file.clone());
        let ready = Callback::from(move |page: Result<String, String>| match page {
            Ok(page) => {
                pool.start(vec![Job::Course(CourseJob::Package { homework: file.clone(), page })])
            }
            Err(reason) => store.dispatch(Action::Alert(Some(reason))),
        });
        on(move || browser::offline_copy(&view, ready.clone()))
    };
    let save = take.reform(move |_| browser::download("homework.json", &file));
    html! {
        <>
            if !address.starts_with("file:") {
                <label class="field wide" onfocusin={take.reform(|_| ())}>
                    <span>{ "Link for the class" }</span>{ read_only("Link for the class", address, NodeRef::default()) }
                </label>
            }
            <div class="row">
                { button("Save the homework", "outlined", save) }
                { button("Save for a course system", "outlined", pack) }
            </div>
            if pool.is_busy() { <progress aria-label="Packing" /> }
            { error(pool.failure()) }
            <p class="note">
                { "For a course system, you upload one SCORM package, and scores reach its gradebook. Each score is worked out in the student’s browser, so a determined student could forge it. Hand-ins are graded in yours." }
            </p>
        </>
    }
}
