//! The worker that grades hand-ins and packs homework.

use oit_jobs::Job;

fn main() {
    oit_workers::serve(|job, report| {
        if let Job::Course(job) = job {
            job.run(report);
        }
    });
}
