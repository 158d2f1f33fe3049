//! From bytes to plain text, and messages that point into it. Every reader starts here.

mod binary;
pub mod decode;
pub mod diagnostic;
pub mod fold;
mod gzip;
pub mod normalise;
pub mod records;
