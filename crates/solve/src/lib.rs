//! The solvers. They are given a matrix, triples or weights, and never the formula behind them.
//!
//! A browser optimises a WebAssembly function only between calls of it. So the hot loops are marked
//! `#[inline(never)]`, which keeps them out of the search loop, as that is called just once.

mod cdcl;
mod clash;
mod classes;
mod compile;
mod components;
mod count;
mod counting;
mod cover;
mod decision_tree;
mod engine;
pub mod gadget;
mod hall;
mod handshake;
mod log;
mod lookahead;
mod parity;
mod probsat;
mod simplify;
mod solver;
mod sparse_set;
mod walk;
mod watch;
pub mod weighted;

pub use clash::{Clash, Shortfall, clash};
pub use count::{Counts, count};
pub use cover::cover;
pub use solver::Solver;
pub use watch::{NO_LIMIT, Outcome, Watch};
