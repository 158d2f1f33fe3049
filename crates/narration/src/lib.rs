//! What several pages say of a matrix: the names of its parts, why each is there, and the stories
//! of building it and of following a choice through it.

pub mod augmenting_paths;
pub mod chain;
pub mod construction;
pub mod explain;
pub mod focus;
mod marking;
pub mod minor;
pub mod names;
mod pairing;
pub mod small_boards;
pub mod stars;
pub mod verbatim;

pub use marking::{Aside, Marking};
