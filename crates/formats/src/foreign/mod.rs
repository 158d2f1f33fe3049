//! Names the formats that are not read, so that none is mistaken for one that is.

mod binary;
mod text;

pub use binary::refuse_bytes;
pub use text::refuse;
