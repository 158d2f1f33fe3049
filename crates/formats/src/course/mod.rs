//! What course systems give and take. `docs/teaching.md` describes each system's files.

pub mod class_list;
pub mod columns;
pub mod marks;
pub mod package;
pub mod sender;
pub(crate) mod text_entry;
pub mod zip;
mod zip_names;

pub use crate::text::fold::folded;
