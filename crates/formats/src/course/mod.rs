//! What course systems give and take.

pub mod zip;
