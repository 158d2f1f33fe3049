//! The settings that the store itself has to know, by their keys in a document.

/// Asks for an answer: which solution, from 0, or "cover".
pub const SOLUTION: &str = "solution";
/// Puts a search on the workbench's timeline.
pub const SEARCH: &str = "search";
/// The Assignment page's table.
pub const WEIGHTS: &str = "weights";

/// Opens the lesson editor.
pub const LESSON_OPEN: &str = "lesson.open";
/// Which slide of the lesson is showing.
pub const SLIDE: &str = "lesson.slide";
/// The step at which that slide ends.
pub const LAST_STEP: &str = "lesson.last";

/// Settings that hold what the user has written. Like the instance's text, they are work to keep.
pub const WRITTEN: [&str; 3] = [WEIGHTS, "experiments.table", "gadgets.clause"];
/// Settings that hold what the user has clicked together or found, which is work too.
pub const MARKED: [&str; 6] = [
    "assignment.picks",
    "assignment.bound",
    "experiments.places",
    "gadgets.wanted",
    "gadgets.found",
    "proof.table",
];
