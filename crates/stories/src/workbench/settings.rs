//! The workbench's settings.

use std::fmt;
use std::str::FromStr;

use oit_formats::stored::document::{self, Document};
use oit_frame::control::Switch;
use oit_frame::setting::Setting;

pub const DECORATED: Switch = Switch::new(document::DECORATED, "Decorated", false);
/// Puts a search on the timeline.
pub const SEARCH: Switch = Switch::new("search", "Watch a search", false);
/// Puts the reason for the verdict on the timeline.
pub const WHY: Switch = Switch::new("why", "Why?", false);
/// The request is in the document, so that a link to a solved instance opens solved.
pub const SOLUTION: Setting<Request> = Setting::new("solution");

/// Leaves the timeline to the reader's picks, or else to the construction.
pub fn ask_nothing(document: &mut Document) {
    SEARCH.set(document, false);
    WHY.set(document, false);
    SOLUTION.clear(document);
}

/// What the solver is asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    /// The matching with this many other choices of stars before it.
    Matching(u32),
    /// A cover, found on the triples directly.
    Cover,
}

const MOST_SKIPPED: u32 = 10_000;

impl FromStr for Request {
    type Err = std::convert::Infallible;

    /// Anything else asks for the first matching.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Ok(match text {
            "cover" => Self::Cover,
            _ => Self::Matching(text.parse().unwrap_or(0).min(MOST_SKIPPED)),
        })
    }
}

impl fmt::Display for Request {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Matching(skipped) => write!(out, "{skipped}"),
            Self::Cover => write!(out, "cover"),
        }
    }
}
