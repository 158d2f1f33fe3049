//! Runs jobs in workers. To stop a job, its worker is ended, which takes effect at once.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::mem::discriminant;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use oit_jobs::{Job, Report};
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};
use yew::prelude::*;

use crate::browser;

const REDRAW_EVERY: u32 = 120;
const MOST_WORKERS: usize = 6;

thread_local! {
    /// Workers that have loaded and have nothing to do.
    static IDLE: RefCell<Vec<Worker>> = const { RefCell::new(Vec::new()) };
}

#[derive(Clone)]
pub struct Crew(Rc<RefCell<Work>>, Callback<()>);

#[derive(Default)]
struct Work {
    waiting: VecDeque<(usize, Job)>,
    hands: Vec<Option<Hand>>,
    /// For each job, the latest report of each kind.
    reports: Vec<Vec<Report>>,
    done: usize,
    /// Rises with every report.
    version: u32,
    redraw: Option<Timeout>,
}

struct Hand {
    worker: Worker,
    job: Option<usize>,
    _listeners: [EventListener; 2],
}

/// A crew whose work and reports last until `key` changes.
#[hook]
pub fn use_crew<K: PartialEq + 'static>(key: K) -> Crew {
    let update = use_force_update();
    Crew(use_memo(key, |_| RefCell::default()), Callback::from(move |()| update.force_update()))
}

impl Crew {
    /// Drops any earlier work.
    pub fn start(&self, jobs: Vec<Job>) {
        self.0.replace(Work { version: self.version() + 1, ..Work::default() });
        self.add(jobs);
    }

    /// More jobs for a crew that has done its work. The earlier reports stay.
    pub fn add(&self, jobs: Vec<Job>) {
        let cores = browser::window().navigator().hardware_concurrency() as usize;
        let count = jobs.len().min(cores.clamp(1, MOST_WORKERS));
        let mut work = self.0.borrow_mut();
        for job in jobs {
            let index = work.reports.len();
            work.waiting.push_back((index, job));
            work.reports.push(Vec::new());
        }
        drop(work);
        (0..count).for_each(|_| self.hire());
        self.1.emit(());
    }

    /// Keeps the reports so far.
    pub fn stop(&self) {
        let mut work = self.0.borrow_mut();
        (work.waiting, work.hands) = Default::default();
        drop(work);
        self.1.emit(());
    }

    pub fn is_busy(&self) -> bool {
        let work = self.0.borrow();
        work.done < work.reports.len() && work.hands.iter().any(Option::is_some)
    }

    pub fn version(&self) -> u32 {
        self.0.borrow().version
    }

    /// How many jobs are done, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        (self.0.borrow().done, self.0.borrow().reports.len())
    }

    /// What `pick` takes from the reports, in the order of the jobs.
    pub fn gather<T>(&self, mut pick: impl FnMut(usize, &Report) -> Option<T>) -> Vec<T> {
        let work = self.0.borrow();
        let all = work
            .reports
            .iter()
            .enumerate()
            .flat_map(|(job, reports)| reports.iter().map(move |it| (job, it)));
        all.filter_map(|(job, report)| pick(job, report)).collect()
    }

    pub fn find<T>(&self, pick: impl Fn(&Report) -> Option<T>) -> Option<T> {
        self.gather(|_, report| pick(report)).pop()
    }

    pub fn failure(&self) -> Option<String> {
        self.find(
            |report| if let Report::Failed(reason) = report { Some(reason.clone()) } else { None },
        )
    }

    fn hire(&self) {
        let idle = IDLE.with_borrow_mut(Vec::pop);
        let is_ready = idle.is_some();
        let Some(worker) = idle.or_else(|| browser::spawn_worker().ok()) else {
            return self.give_up();
        };
        let seat = self.0.borrow().hands.len();
        let listen = |name, react: fn(&Crew, usize, &Event)| {
            let (work, update) = (Rc::downgrade(&self.0), self.1.clone());
            EventListener::new(&worker, name, move |event| {
                Weak::upgrade(&work)
                    .into_iter()
                    .for_each(|work| react(&Crew(work, update.clone()), seat, event));
            })
        };
        let listeners =
            [listen("message", Self::receive), listen("error", |crew, _, _| crew.give_up())];
        self.0.borrow_mut().hands.push(Some(Hand { worker, job: None, _listeners: listeners }));
        if is_ready {
            self.0.borrow_mut().assign(seat);
        }
    }

    fn receive(&self, seat: usize, event: &Event) {
        let bytes = Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec();
        let mut work = self.0.borrow_mut();
        let job = work.hands.get(seat).and_then(|hand| hand.as_ref()?.job);
        match (job, postcard::from_bytes(&bytes)) {
            (None, _) => return work.assign(seat),
            (Some(_), Ok(Report::Done) | Err(_)) => {
                work.done += 1;
                work.assign(seat);
            }
            (Some(job), Ok(report)) => work.file(job, report),
        }
        if work.done == work.reports.len() || work.done == 1 && work.redraw.is_none() {
            drop(work);
            self.1.emit(());
        } else if work.redraw.is_none() {
            let (work_later, update) = (Rc::downgrade(&self.0), self.1.clone());
            work.redraw = Some(Timeout::new(REDRAW_EVERY, move || {
                work_later.upgrade().into_iter().for_each(|work| work.borrow_mut().redraw = None);
                update.emit(());
            }));
        }
    }

    fn give_up(&self) {
        let reason = "The background worker could not run, or ran out of memory. Your work is \
                      safe: save it from the More menu, and reload.";
        self.0.borrow_mut().file(0, Report::Failed(reason.into()));
        self.stop();
    }
}

impl Work {
    fn file(&mut self, job: usize, report: Report) {
        self.version += 1;
        self.reports[job].retain(|old| discriminant(old) != discriminant(&report));
        self.reports[job].push(report);
    }

    /// Gives a free worker the next job, or lets it rest.
    fn assign(&mut self, seat: usize) {
        let Some(hand) = &mut self.hands[seat] else { return };
        match self.waiting.pop_front() {
            Some((index, job)) => {
                hand.job = Some(index);
                _ = hand.worker.post_message(&Uint8Array::from(
                    &postcard::to_allocvec(&job).unwrap_or_default()[..],
                ));
            }
            None => {
                IDLE.with_borrow_mut(|idle| idle.push(hand.worker.clone()));
                self.hands[seat] = None;
            }
        }
    }
}

impl Drop for Hand {
    fn drop(&mut self) {
        if !IDLE.with_borrow(|idle| idle.contains(&self.worker)) {
            self.worker.terminate();
        }
    }
}
