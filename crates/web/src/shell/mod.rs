//! The frame round every page: the header, its menus and its dialogs.

mod examples;
mod files;
mod header;
mod more;
mod random;
mod share;
mod shortcuts;

pub use files::{open_file, open_text, save_all, use_dropped_files};
pub use header::Header;
