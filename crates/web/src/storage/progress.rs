//! The names of all that the user has solved.
//!
//! Each name is a key of its own, so tabs that solve things at once lose none.

use std::collections::BTreeSet;

use oit_exercises::answering::answer;

use super::area::{Area, Refusal};

pub const SOLVED: &str = "solved:";
/// The first release's list, with a line for each exercise: its set, its level and its kind.
const RELEASED: &str = "practice-1";

pub fn solved(local: &Area) -> BTreeSet<String> {
    let released = local.released().get(RELEASED).unwrap_or_default();
    let released = released.lines().filter_map(released_name);
    local.names_after(SOLVED).into_iter().chain(released).collect()
}

pub fn mark_solved(local: &Area, name: &str) -> Result<(), Refusal> {
    local.set(&format!("{SOLVED}{name}"), "1")
}

fn released_name(line: &str) -> Option<String> {
    let mut numbers = line.split_whitespace().map(|number| number.parse().ok());
    let (set, level, kind) = (numbers.next()??, numbers.next()??, numbers.next()??);
    Some(answer::practice_name(set, level, kind))
}
