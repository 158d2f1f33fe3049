//! Pictures. A [`Drawing`] turns core values and a [`View`] into a [`Scene`], which the screen,
//! SVG and TikZ all draw. Nothing here knows the browser.

mod board;
pub mod chart;
pub mod cube;
mod geometry;
mod glyphs;
pub mod graph;
pub mod grid;
pub mod layout;
mod marks;
pub mod matrix;
pub mod network;
pub mod rails;
pub mod scene;
pub mod svg;
pub mod tikz;
mod view;

pub use board::{Board, Kinship, Target};
pub use geometry::{Point, Rect, point};
pub use marks::{Mark, Marks};
pub use scene::{Ink, Pen, Scene};
pub use view::{Camera, Drawing, Handling, Spot, View};
