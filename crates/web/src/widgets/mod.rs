//! The small parts that every page is made of.

mod buttons;
mod confirm;
mod dialog;
mod events;
mod fields;
mod kept;
mod menu;
mod panels;
mod questions;
mod same;
mod settings;
mod tabs;
mod text;
mod tiles;
mod warnings;

pub use buttons::{button, icon, icon_button};
pub use confirm::{Question, confirm};
pub use dialog::Dialog;
pub use events::{on, sets, use_listener};
pub use fields::{file_button, number_field, read_only, select, switch, text_field};
pub use kept::Kept;
pub use menu::Menu;
pub use panels::{Panels, Slot};
pub use questions::questions;
pub use same::Same;
pub use settings::{control, controls, slider_showing};
pub use tabs::{tabs, tabs_in_parts};
pub use text::{error, facts, sentence};
pub use tiles::TileBoard;
pub use warnings::{caveats, other_readings, warnings};
