//! What the two web workers share. Jobs and reports cross as postcard bytes, and an empty message means
//! "ready". `worker_pool.rs` in the web crate is the other side, and says why this is not a gloo-worker.

use js_sys::Uint8Array;
use oit_jobs::{Job, Report};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Has `run` do each job that the page sends.
pub fn serve(run: fn(Job, &mut dyn FnMut(Report))) {
    let run_job = move |event: MessageEvent| {
        let job = postcard::from_bytes(&Uint8Array::new(&event.data()).to_vec()).unwrap_throw();
        run(job, &mut |report| post(&postcard::to_allocvec(&report).unwrap_throw()));
    };
    let listener = Closure::<dyn Fn(MessageEvent)>::new(run_job).into_js_value();
    scope().set_onmessage(Some(listener.unchecked_ref()));
    post(&[]);
}

fn post(bytes: &[u8]) {
    scope().post_message(&Uint8Array::from(bytes)).unwrap_throw();
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}
