//! The reason for a verdict, as a story on the workbench.

mod cases;
mod no;
mod yes;

pub use no::no;
pub use yes::yes;
