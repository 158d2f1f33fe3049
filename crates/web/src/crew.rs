//! The earlier names in `worker_pool`, until every caller has the new ones.

pub use crate::worker_pool::{WorkerPool as Crew, use_worker_pool as use_crew};
