//! The worker that solves, checks, searches and measures.

fn main() {
    oit_workers::serve(|job, report| job.run(&js_sys::Date::now, report));
}
