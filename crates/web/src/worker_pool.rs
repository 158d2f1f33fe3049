//! Runs jobs in web workers. To stop a job, its worker is ended, which takes effect at once.
//!
//! gloo-worker cannot do that: it asks a worker to close, by a message that a busy one never reads.
//! Nor does it report a worker that fails to load or runs out of memory.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::mem::discriminant;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use oit_jobs::{Job, Report};
use wasm_bindgen::JsCast;
use web_sys::MessageEvent;
use yew::prelude::*;

use crate::browser;

const REDRAW_EVERY_MS: u32 = 120;
const MOST_WORKERS: usize = 6;

thread_local! {
    /// Workers that have loaded and have nothing to do. Any pool may take one that has its program.
    static IDLE: RefCell<Vec<(&'static str, web_sys::Worker)>> = const { RefCell::new(Vec::new()) };
}

/// A handle on some jobs and their reports. Its component is redrawn as reports arrive.
#[derive(Clone)]
pub struct WorkerPool {
    state: Rc<RefCell<State>>,
    redraw: Callback<()>,
}

/// A pool whose jobs and reports last until `key` changes.
#[hook]
pub fn use_worker_pool<K: PartialEq + 'static>(key: K) -> WorkerPool {
    let update = use_force_update();
    WorkerPool {
        state: use_memo(key, |_| RefCell::default()),
        redraw: Callback::from(move |()| update.force_update()),
    }
}

impl WorkerPool {
    /// Drops any earlier jobs and their reports.
    pub fn start(&self, jobs: Vec<Job>) {
        self.state.replace(State { version: self.version() + 1, ..State::default() });
        self.add(jobs);
    }

    /// More jobs for a pool that has done its own. The earlier reports stay.
    pub fn add(&self, jobs: Vec<Job>) {
        let cores = browser::window().navigator().hardware_concurrency() as usize;
        let count = jobs.len().min(cores.clamp(1, MOST_WORKERS));
        for job in jobs {
            self.state.borrow_mut().enqueue(job);
        }
        for _ in 0..count {
            self.spawn();
        }
        self.redraw.emit(());
    }

    /// Keeps the reports so far.
    pub fn stop(&self) {
        self.state.borrow_mut().waiting.clear();
        self.state.borrow_mut().workers.clear();
        self.redraw.emit(());
    }

    pub fn is_busy(&self) -> bool {
        let state = self.state.borrow();
        state.done < state.reports.len() && state.workers.iter().any(Option::is_some)
    }

    /// Rises with every start and every report.
    pub fn version(&self) -> u32 {
        self.state.borrow().version
    }

    /// How many jobs are done, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        let state = self.state.borrow();
        (state.done, state.reports.len())
    }

    /// What `pick` takes from the reports, in the order of the jobs. It is told each one's job.
    pub fn gather<T>(&self, mut pick: impl FnMut(usize, &Report) -> Option<T>) -> Vec<T> {
        let mut picked = Vec::new();
        for (job, reports) in self.state.borrow().reports.iter().enumerate() {
            picked.extend(reports.iter().filter_map(|report| pick(job, report)));
        }
        picked
    }

    /// The last thing that `pick` takes from the reports.
    pub fn find<T>(&self, pick: impl Fn(&Report) -> Option<T>) -> Option<T> {
        self.gather(|_, report| pick(report)).pop()
    }

    pub fn failure(&self) -> Option<String> {
        self.find(|report| match report {
            Report::Failed(reason) => Some(reason.clone()),
            _ => None,
        })
    }

    fn spawn(&self) {
        let program = self.state.borrow().program;
        let idle = IDLE.with_borrow_mut(|idle| {
            Some(idle.remove(idle.iter().position(|(other, _)| *other == program)?).1)
        });
        let has_loaded = idle.is_some();
        let Some(handle) = idle.or_else(|| browser::spawn_worker(program).ok()) else {
            return self.give_up();
        };
        let slot = self.state.borrow().workers.len();
        let listeners = [
            self.listen(&handle, "message", move |pool, event| pool.receive(slot, event)),
            self.listen(&handle, "error", |pool, _| pool.give_up()),
        ];
        let mut state = self.state.borrow_mut();
        state.workers.push(Some(Worker { handle, status: Status::Loading, _listeners: listeners }));
        if has_loaded {
            state.assign(slot);
        }
    }

    /// The listener does not keep the pool alive, so a pool that is dropped ends its workers.
    fn listen(
        &self,
        worker: &web_sys::Worker,
        name: &'static str,
        react: impl Fn(&Self, &Event) + 'static,
    ) -> EventListener {
        let state = Rc::downgrade(&self.state);
        let redraw = self.redraw.clone();
        EventListener::new(worker, name, move |event| {
            if let Some(state) = state.upgrade() {
                react(&Self { state, redraw: redraw.clone() }, event);
            }
        })
    }

    fn receive(&self, slot: usize, event: &Event) {
        let bytes = Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec();
        let mut state = self.state.borrow_mut();
        let Some(Some(worker)) = state.workers.get(slot) else { return };
        // A worker's first message says that it has loaded.
        let Status::Running { job } = worker.status else { return state.assign(slot) };
        match postcard::from_bytes(&bytes) {
            Ok(Report::Done) | Err(_) => {
                state.done += 1;
                state.assign(slot);
            }
            Ok(report) => state.record(job, report),
        }
        // The first result and the last are shown at once, and the others in batches.
        let is_first = state.done == 1 && state.redraw_timer.is_none();
        if is_first || state.done == state.reports.len() {
            drop(state);
            self.redraw.emit(());
        } else if state.redraw_timer.is_none() {
            state.redraw_timer = Some(self.redraw_soon());
        }
    }

    fn redraw_soon(&self) -> Timeout {
        let state = Rc::downgrade(&self.state);
        let redraw = self.redraw.clone();
        Timeout::new(REDRAW_EVERY_MS, move || {
            if let Some(state) = state.upgrade() {
                state.borrow_mut().redraw_timer = None;
            }
            redraw.emit(());
        })
    }

    fn give_up(&self) {
        let reason = "The background worker could not run, or ran out of memory. Your work is \
                      safe: save it from the More menu, and reload.";
        self.state.borrow_mut().record(0, Report::Failed(reason.into()));
        self.stop();
    }
}

#[derive(Default)]
struct State {
    /// Which of the two workers does this pool's jobs.
    program: &'static str,
    /// The jobs that no worker has yet.
    waiting: VecDeque<Queued>,
    /// A slot is empty once its worker has gone idle.
    workers: Vec<Option<Worker>>,
    /// For each job, the latest report of each kind.
    reports: Vec<Vec<Report>>,
    done: usize,
    version: u32,
    redraw_timer: Option<Timeout>,
}

struct Queued {
    index: usize,
    job: Job,
}

impl State {
    fn enqueue(&mut self, job: Job) {
        self.program = if matches!(job, Job::Course(_)) { "oit-grader" } else { "oit-worker" };
        self.waiting.push_back(Queued { index: self.reports.len(), job });
        self.reports.push(Vec::new());
    }

    fn record(&mut self, job: usize, report: Report) {
        self.version += 1;
        self.reports[job].retain(|old| discriminant(old) != discriminant(&report));
        self.reports[job].push(report);
    }

    /// Gives a free worker the next job, or lets it go idle.
    fn assign(&mut self, slot: usize) {
        let Some(worker) = &mut self.workers[slot] else { return };
        if let Some(Queued { index, job }) = self.waiting.pop_front() {
            worker.status = Status::Running { job: index };
            let bytes = postcard::to_allocvec(&job).unwrap_or_default();
            _ = worker.handle.post_message(&Uint8Array::from(&bytes[..]));
        } else {
            worker.status = Status::Idle;
            IDLE.with_borrow_mut(|idle| idle.push((self.program, worker.handle.clone())));
            self.workers[slot] = None;
        }
    }
}

/// Dropping one ends it, unless it is idle.
struct Worker {
    handle: web_sys::Worker,
    status: Status,
    _listeners: [EventListener; 2],
}

#[derive(PartialEq)]
enum Status {
    Loading,
    Running { job: usize },
    Idle,
}

impl Drop for Worker {
    fn drop(&mut self) {
        if self.status != Status::Idle {
            self.handle.terminate();
        }
    }
}
