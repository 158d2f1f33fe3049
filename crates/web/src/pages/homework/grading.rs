//! Takes in a class's files, and has a worker grade them. They are other people's work, and so are
//! never stored.

use std::rc::Rc;

use oit_exercises::homework::class::Rulings;
use oit_exercises::homework::{Assigned, FILE, Gradebook};
use oit_formats::course::{sender, zip};
use oit_formats::stored::backup;
use oit_formats::stored::homework::{self, HAND_IN_BYTES};
use oit_jobs::{CourseJob, Job, Report};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, FileList};
use yew::prelude::*;

use crate::store::homework::{Role, is_alone, take_role};
use crate::store::{Action, Store, browse};
use crate::widgets::{Same, use_listener};
use crate::worker_pool::use_worker_pool;
use crate::{browser, session, shell};

#[derive(Clone, PartialEq)]
pub struct Grading {
    /// The homework's file, and then its other versions.
    pub versions: Rc<Vec<String>>,
    pub book: Same<Gradebook>,
    /// The percentage that is done, while the worker is busy.
    pub progress: Option<u64>,
    pub failure: Option<String>,
    pub list: Option<Same<Named>>,
    /// What the lecturer has settled by hand. It outlasts a replay, and a new export of the list.
    pub rulings: UseStateHandle<Rulings>,
    /// Takes hand-ins, zips and a class list.
    pub receive: Callback<Vec<File>>,
    pub receive_list: Callback<File>,
}

pub struct Named {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// Takes the files that are dropped anywhere on the page.
#[hook]
pub fn use_grading(store: &Store) -> Grading {
    let file = FILE.get(&store.document).to_owned();
    let versions = use_memo(file.clone(), |file| {
        session::save_now(store);
        let is_usable = |version: &String| Assigned::read(version).is_ok();
        session::shelf().versions(file).into_iter().filter(is_usable).collect::<Vec<String>>()
    });
    let pool = use_worker_pool(file);
    let list = use_state(|| None);
    let rulings = use_state(Rulings::default);
    let unsettled = rulings.setter();
    use_effect_with(versions.clone(), move |_| unsettled.set(Rulings::default()));
    let book =
        use_memo((pool.progress(), versions.clone()), |_| {
            let mut book = Gradebook::default();
            let batches = pool.gather(|_, report| {
                if let Report::Graded(rows) = report { Some(rows.clone()) } else { None }
            });
            for row in batches.into_iter().flatten() {
                book.add(row);
            }
            book
        });
    let (reader, grader, known, set_list) =
        (store.clone(), pool.clone(), versions.clone(), list.setter());
    let take = Callback::from(move |(files, is_list): (Vec<File>, bool)| {
        let (store, pool, versions, set_list) =
            (reader.clone(), grader.clone(), known.clone(), set_list.clone());
        spawn_local(async move {
            let mut uploads = Vec::new();
            for file in &files {
                let name = file.name();
                let is_list = is_list || looks_like_list(&name);
                let limit = if is_list || zip::is_archive(&name) || files.len() == 1 {
                    zip::MOST_BYTES
                } else {
                    HAND_IN_BYTES + 1
                };
                match browser::read_bytes(file, limit).await {
                    Ok(bytes)
                        if files.len() == 1
                            && (versions.is_empty() || is_the_sites_own(&bytes))
                            && !zip::is_archive(&name) =>
                    {
                        return shell::open_text(&store, oit_formats::decode(&bytes));
                    }
                    Ok(bytes) if is_list => {
                        set_list.set(Some(Same(Rc::new(Named { name, bytes }))))
                    }
                    Ok(bytes) => uploads.push((name, bytes)),
                    Err(reason) => {
                        store.dispatch(Action::Alert(Some(format!("“{name}”: {reason}"))))
                    }
                }
            }
            if versions.is_empty() {
                return store.dispatch(Action::Alert(Some(
                    "Open the homework first, and then drop its hand-ins.".into(),
                )));
            } else if !uploads.is_empty() {
                pool.add(vec![Job::Course(CourseJob::Grade {
                    versions: versions.to_vec(),
                    files: uploads,
                })]);
            }
            store.dispatch(browse(|document| take_role(document, Role::Grade)));
        });
    });
    let receive = take.reform(|files| (files, false));
    let (dropped, is_students) = (receive.clone(), is_alone(&store.document));
    use_listener("drop", move |event| {
        let files = listed(
            event
                .unchecked_ref::<DragEvent>()
                .data_transfer()
                .and_then(|transfer| transfer.files()),
        );
        if !files.is_empty() && !is_students {
            event.prevent_default();
            dropped.emit(files);
        }
    });
    let percentage = |report: &Report| {
        if let Report::Progress(percentage) = report { Some(*percentage) } else { None }
    };
    Grading {
        versions,
        book: Same(book),
        progress: pool.is_busy().then(|| pool.find(percentage).unwrap_or(0)),
        failure: pool.failure(),
        list: (*list).clone(),
        rulings,
        receive,
        receive_list: take.reform(|file| (vec![file], true)),
    }
}

pub fn listed(files: Option<FileList>) -> Vec<File> {
    files
        .iter()
        .flat_map(|files| (0..files.length()).filter_map(|index| files.get(index)))
        .collect()
}

/// A spreadsheet that no student sent.
fn looks_like_list(name: &str) -> bool {
    let ending = name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
    ["csv", "tsv", "xls", "xlsx", "ods"].contains(&&*ending) && !sender::is_students(name)
}

/// Whether this is a homework or some other work to open, and no hand-in.
fn is_the_sites_own(bytes: &[u8]) -> bool {
    let has_stamp = |text: &str, stamp: &str| text.contains(&format!("\"{stamp}\""));
    oit_formats::decode(bytes).is_ok_and(|text| {
        [homework::STAMP, backup::STAMP, "one-in-two"].iter().any(|stamp| has_stamp(&text, stamp))
    })
}
