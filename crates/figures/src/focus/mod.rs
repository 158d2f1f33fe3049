//! Focus: the matrix folded to some of its rows and columns, which can then be drawn large.

mod folded;
mod ground;
mod labels;
mod lines;
mod motion;
mod unfolding;

pub use folded::{Entrance, Folded};
pub use lines::Lines;
pub use unfolding::Unfolding;
