//! The reason for a verdict, as a story on the workbench.

mod cases;
mod count;
mod no;
mod yes;

pub use count::{count, count_caption};
pub use no::no;
pub use yes::yes;
