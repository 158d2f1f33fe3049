//! Long work. The page posts a [`Job`] to a worker, and gets [`Report`]s back until `Done`.
//! The command line calls the same functions. Every answer has passed the checker before it is
//! reported.

mod course;
mod decide;
mod failure;
mod maths;
mod messages;
mod optimise;
mod run;

pub use decide::{Decision, Verdict, check, decide};
pub use failure::Failure;
pub use messages::{CourseJob, Job, Report};
pub use oit_experiments::{Reading, Task};
pub use oit_solve::weighted::{Solution, Standing};
pub use oit_solve::{Clash, Counts, Shortfall};
pub use optimise::{check_standing, optimise};
