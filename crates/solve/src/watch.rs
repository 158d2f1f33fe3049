//! How a search is stopped, and how it ends.

/// Told the conflicts so far, many times a second. It returns false to stop the search.
pub type Watch<'a> = &'a dyn Fn(u64) -> bool;

/// Lets a search run to its end.
pub const PATIENT: Watch<'static> = &|_| true;

/// The watch said stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;
