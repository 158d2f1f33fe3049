//! What is kept between visits, and what may take its place. `docs/formats.md` has the format.
//!
//! All of it works on the [`Storage`] trait, so it is tested without a browser.

mod archive;
mod area;
pub mod backup;
mod library;
pub mod progress;
mod released;
mod shelf;
mod shelver;
mod split;
mod tab;
#[cfg(test)]
mod tests;
mod writer;

pub use area::{Area, Refusal, Storage};
pub use library::Library;
pub use shelf::{Kind, Record, Shelf};
pub use tab::{Arrival, Entry, Tab, Unsaved};
