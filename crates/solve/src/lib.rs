//! The solvers. They are given a matrix, triples or weights, and never the formula behind them.

mod clash;
mod classes;
mod compile;
mod components;
mod count;
mod cover;
mod engine;
mod flips;
pub mod gadget;
mod hall;
mod pool;
mod solver;
mod walk;
mod watch;
pub mod weighted;

pub use clash::{Clash, clash};
pub use count::{Counts, count};
pub use cover::cover;
use oit_core::refutation::Refutation;
pub use solver::Solver;
pub use watch::{PATIENT, Watch};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer<T> {
    Yes(T),
    No(Refutation),
    Stopped,
}
