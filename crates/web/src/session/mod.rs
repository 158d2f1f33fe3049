//! The effects that tie the store to the browser: its storage, its history and its address bar.

mod areas;
mod history;
mod keeper;
pub mod label;
mod lists;
mod progress;

pub use areas::local;
pub use keeper::{Keeper, first_state, latest_json, push_page, save_now, take_answers};
pub use lists::{forget, mark_taken, shelf, use_records};
pub use progress::use_progress;
