//! The workbench: its settings, and the stories that only its timeline tells.

mod naive;
pub mod search;
mod settings;
pub mod why;

pub use settings::{DECORATED, Request, SEARCH, SOLUTION, WHY, ask_nothing};
