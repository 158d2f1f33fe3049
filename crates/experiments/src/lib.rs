//! The experiments of the paper's §5 and §6. Each is a list of small seeded tasks, so that any
//! number of workers give the same result.

pub mod adiabatic;
mod ensembles;
mod landscape;
mod reading;
mod task;

pub use ensembles::Ensemble;
pub use reading::{Reading, mean_and_error};
pub use task::Task;
