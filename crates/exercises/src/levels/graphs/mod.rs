//! The puzzles of Learn's second part, which are played on graphs.

mod choose;
mod forbid;
mod paint;
mod workshop;

pub use choose::Choose;
pub use forbid::Forbid;
use oit_core::reductions::textbook::Occurrences;
pub use paint::Paint;
pub use workshop::Workshop;

use super::cases;

/// The formula whose graph is read back, and then covered.
pub const THREE_CLAUSES: &str = "(a | b) & (!a | !c) & (!b | !a | c)";

/// The literals of one of the levels' own formulas, and the edges between those that conflict.
pub fn conflicts(formula: &str) -> (Occurrences, Vec<[u32; 2]>) {
    let small = "the levels' formulas are small";
    let occurrences = Occurrences::new(&cases::reduction(formula).formula).expect(small);
    let edges = occurrences.conflicts().expect(small).edges;
    (occurrences, edges)
}
