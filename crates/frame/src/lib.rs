//! The frame that every page is told in. It knows nothing of what is told.

pub mod control;
pub mod prose;
pub mod setting;
mod story;
mod topic;

pub use story::{Bookmark, Fact, Frame, Panel, Story, panel};
pub use topic::{Registry, Topic};
