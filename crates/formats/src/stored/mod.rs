//! The site's own files and links. Each has a version, and opens in every later release.

pub mod backup;
pub mod colouring_gadget;
pub mod design;
pub mod document;
pub mod evidence;
pub mod examples;
pub mod homework;
pub mod lessons;
pub mod link;
pub(crate) mod open;
pub mod released;
mod stamp;
