//! Colouring gadgets as the reader draws them: in Learn, in the studio and in homework.

mod bench;
mod tables;
mod telling;

pub use bench::{Bench, Draft};
pub use tables::gadget_for;
pub use telling::{counterexample_frame, fault, summary};
