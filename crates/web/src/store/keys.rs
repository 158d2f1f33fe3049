//! The settings that the store itself has to know.

use oit_stories::setting::Setting;
use oit_stories::{assignment, experiments, gadgets, proof};

/// Set while the lesson editor is open.
pub const LESSON_OPEN: Setting<u8> = Setting::new("lesson.open");
/// Which slide of the lesson is showing.
pub const SLIDE: Setting<usize> = Setting::new("lesson.slide");
/// The step at which that slide ends.
pub const LAST_STEP: Setting<u32> = Setting::new("lesson.last");

/// Settings that hold what the user has written. Like the instance's text, they are work to keep.
pub const WRITTEN: &[&str] = &[assignment::TABLE.key, experiments::TABLE.key, gadgets::CLAUSE.key];
/// Settings that hold what the user has clicked together or found, which is work too.
pub const MARKED: &[&str] = &[
    assignment::PICKS.key,
    assignment::BOUND.key,
    experiments::PLACES.key,
    gadgets::search::WANTED.key,
    gadgets::search::FOUND.key,
    proof::TABLE.key,
];
