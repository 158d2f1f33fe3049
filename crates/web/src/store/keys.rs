//! The settings that the store itself has to know.

use oit_exercises::{homework, studio};
use oit_frame::setting::{Setting, Text};
use oit_stories::{assignment, experiments, gadgets, proof};

/// Set while the lesson editor is open.
pub const LESSON_OPEN: Setting<u8> = Setting::new("lesson.open");
/// Which slide of the lesson is showing.
pub const SLIDE: Setting<usize> = Setting::new("lesson.slide");
/// The step at which that slide ends.
pub const LAST_STEP: Setting<u32> = Setting::new("lesson.last");

/// Set in a slide that shows its note and no page.
pub const ALONE: Setting<u8> = Setting::new("lesson.alone");

/// Starts the key of each setting that says only how the panels are looked at.
pub const VIEW: &str = "view.";
/// The title of the figure that fills the window.
pub const ENLARGED: Text = Text::new("view.enlarged", "");
/// The panel that a phone shows, and those that are presented, by their places from 0.
pub const TAB: Setting<usize> = Setting::new("view.tab");
pub const STAGED: Text = Text::new("view.panels", "");

/// Settings that hold what the user has written. Like the instance's text, they are work to keep.
pub const WRITTEN: &[&str] =
    &[assignment::TABLE.key, experiments::TABLE.key, gadgets::CLAUSE.key, studio::SAMPLE.key];
/// Settings that hold what the user has clicked together or found, which is work too.
pub const MARKED: &[&str] = &[
    assignment::PICKS.key,
    assignment::BOUND.key,
    experiments::PLACES.key,
    gadgets::search::WANTED.key,
    gadgets::search::FOUND.key,
    homework::FILE.key,
    homework::STUDENT.key,
    proof::TABLE.key,
    studio::DESIGN.key,
    studio::GADGET.key,
];
