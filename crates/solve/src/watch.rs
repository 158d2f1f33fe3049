//! How a search is stopped, and how it ends.

use oit_core::refutation::Refutation;

/// Told the conflicts so far, many times a second. It returns false to stop the search.
pub type Watch<'a> = &'a dyn Fn(u64) -> bool;

/// Lets a search run to its end.
pub const NO_LIMIT: Watch<'static> = &|_| true;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome<T> {
    Yes(T),
    No(Refutation),
    Stopped,
}

/// The watch said stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;
