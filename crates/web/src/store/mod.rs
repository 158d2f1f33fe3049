//! The one state, and the one reducer that changes it. Only `handle` knows the browser.

mod action;
pub mod answers;
pub mod contents;
mod handle;
pub mod homework;
mod instance;
pub mod keys;
pub mod lesson;
mod reducer;
pub mod sharing;
mod state;
#[cfg(test)]
mod tests;
mod work;

pub use action::{Action, Direction, THE_END, browse, change, go_to, rewind, turn_to, visit};
pub use handle::{Store, use_store};
pub use instance::node_of;
#[cfg(test)]
pub use reducer::reduce;
pub use state::State;
pub use work::{Origin, Time, Version, Work, WorkId};
