//! The web worker. Jobs and reports cross as postcard bytes, and an empty message means "ready".

use js_sys::{Date, Uint8Array};
use oit_jobs::Job;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn main() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let post = {
        let scope = scope.clone();
        move |bytes: &[u8]| scope.post_message(&Uint8Array::from(bytes)).unwrap_throw()
    };
    post(&[]);
    let run = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let job: Job =
            postcard::from_bytes(&Uint8Array::new(&event.data()).to_vec()).unwrap_throw();
        job.run(&Date::now, &mut |report| post(&postcard::to_allocvec(&report).unwrap_throw()));
    });
    scope.set_onmessage(Some(run.into_js_value().unchecked_ref()));
}
