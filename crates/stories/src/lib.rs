//! What each page shows: its topics, their settings, and their stories.

pub mod answer;
pub mod assignment;
pub mod build;
pub mod chain;
pub mod control;
pub mod experiments;
pub mod explain;
pub mod focus;
pub mod gadgets;
pub mod learn;
mod marking;
pub mod minor;
mod model;
mod naive;
pub mod names;
pub mod pages;
pub mod paper;
pub mod paths;
pub mod practice;
pub mod proof;
pub mod prose;
pub mod question;
pub mod search;
pub mod setting;
pub mod small_boards;
pub mod stars;
mod story;
pub mod tiles;
mod topic;
pub mod why;
pub mod workbench;

pub use marking::{Aside, Marking};
pub use model::{Entry, Model, Solution};
pub use story::{Bookmark, Fact, Frame, Panel, Story, panel};
pub use topic::{Registry, Topic};
