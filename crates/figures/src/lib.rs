//! Pictures. A [`Drawing`] turns core values and a [`View`] into a [`Scene`], which the screen,
//! SVG and TikZ all draw. Nothing here knows the browser.

pub mod beamer;
mod board;
mod cell_spots;
pub mod chart;
mod correspondence;
pub mod cube;
pub mod diagrams;
mod drawing;
pub mod focus;
mod geometry;
mod glyphs;
pub mod graph;
pub mod grid;
mod ink;
pub mod latex;
pub mod layout;
mod marks;
pub mod matrix;
pub mod network;
pub mod rails;
pub mod scene;
mod stress;
mod subscript;
pub mod svg;
mod text;
pub mod textbook;
pub mod tikz;
mod view;

pub use board::{Board, Target};
pub use correspondence::Correspondence;
pub use drawing::{Drawing, Handling, Margins, Spot, ZoomLimits};
pub use geometry::{Point, Rect, point};
pub use ink::{Ink, Pen};
pub use marks::{Mark, Marks};
pub use scene::Scene;
pub use subscript::Subscripted;
pub use view::{Camera, View};
