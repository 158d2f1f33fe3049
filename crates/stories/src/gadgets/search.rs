//! The search for a five-literal gadget, and what it has reached.

use oit_core::Gadget;
use oit_core::words::counted;
use oit_frame::control::Count;
use oit_frame::setting::{Setting, Text};
use oit_frame::{Frame, Story, panel};
use oit_narration::minor::Trial;

pub const SECONDS: Count = Count::new("gadgets.seconds", "Seconds", 1..=600, 20);
/// The number of the truth table to find a gadget for.
pub const WANTED: Setting<u32> = Setting::new("gadgets.wanted");
/// The best gadget so far, as its rows, so that it travels in the link.
pub const FOUND: Text = Text::new("gadgets.found", "");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Search {
    NotBegun,
    Running {
        conflicts: u64,
    },
    Stopped,
    OutOfTime,
    /// Nothing smaller than the best gadget exists, or no gadget at all.
    Exhausted,
}

impl Search {
    /// `best` is the smallest gadget so far.
    pub fn story(self, best: Option<&Gadget>) -> Story {
        let found =
            best.map(|gadget| format!("a gadget with {}", counted(gadget.ones().len(), "one")));
        let caption = match (self, found) {
            (Self::Exhausted, Some(found)) => {
                format!("Proven minimal: {found}, and there is none with fewer.")
            }
            (Self::Exhausted, None) => "Impossible: no 10 × 10 gadget has this table.".into(),
            (Self::OutOfTime, Some(found)) => {
                format!("Found {found}. Time ran out before it could be shrunk or proven minimal.")
            }
            (Self::OutOfTime, None) => {
                "Out of time: no gadget was found, and none was ruled out.".into()
            }
            (Self::Running { conflicts }, Some(found)) => {
                format!(
                    "Found {found}. Looking for a smaller one: {}.",
                    counted(conflicts, "conflict")
                )
            }
            (Self::Running { conflicts }, None) => {
                format!("Searching: {}.", counted(conflicts, "conflict"))
            }
            (_, Some(found)) => format!("Found {found}. It may not be the smallest."),
            (Self::Stopped, None) => "Stopped, with no gadget found.".into(),
            (Self::NotBegun, None) => "Click a table together, and start the search.".into(),
        };
        let trial =
            Trial::lettered(best.cloned().unwrap_or(Gadget::new(5, Vec::new())), vec![false; 5]);
        Story::of(vec![Frame::new(caption, [panel("Gadget", trial.bare_grid())])])
    }
}
