//! The chapters beyond the main path.

pub mod classic;
pub mod colouring;
pub mod independent_set;
pub mod map;
pub mod subset_sum;
