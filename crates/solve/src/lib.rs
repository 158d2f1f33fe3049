//! The solvers. They are given a matrix, triples or weights, and never the formula behind them.

mod clash;
mod classes;
mod compile;
mod components;
mod count;
mod cover;
mod decision_tree;
mod engine;
pub mod gadget;
mod hall;
mod probsat;
mod solver;
mod sparse_set;
mod walk;
mod watch;
pub mod weighted;

pub use clash::{Clash, clash};
pub use count::{Counts, count};
pub use cover::cover;
pub use solver::Solver;
pub use watch::{NO_LIMIT, Outcome, Watch};
