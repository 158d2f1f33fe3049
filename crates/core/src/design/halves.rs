//! Tests a choice of stars against a design without building its matrix. The rings and the gadgets
//! share no row or column, so each half is tested by itself. Bit e of a number is about edge e.

use super::parts::{Design, Table};
use crate::Cell;

/// The values of all the upper blocks, and of all the lower ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stars {
    pub upper: u32,
    pub lower: u32,
}

impl Stars {
    pub fn all(edges: usize) -> impl Iterator<Item = Self> {
        (0..1 << (2 * edges))
            .map(move |both| Self { upper: both >> edges, lower: both & ((1 << edges) - 1) })
    }
}

impl Design {
    /// `previous` has the edge before each one, in a closed ring.
    pub(super) fn rings_allow(&self, previous: &[u32], stars: Stars) -> bool {
        let columns = |edge: u32| {
            let link = |table, to: u32| {
                u32::from(self.has(table, Cell::new(bit(stars.lower, edge), bit(stars.upper, to))))
                    << to
            };
            let before = previous[edge as usize];
            link(Table::Own, edge)
                | if self.closed || before < edge { link(Table::Previous, before) } else { 0 }
        };
        has_matching(&columns, previous.len() as u32, 0)
    }

    /// The clauses have these `lengths`, and their edges follow one another.
    pub(super) fn gadgets_allow(&self, lengths: &[u32], negated: u32, stars: Stars) -> bool {
        let rows = stars.upper ^ if self.swap_rows { negated } else { 0 };
        let columns = stars.lower ^ if self.swap_columns { negated } else { 0 };
        let mut first = 0;
        lengths.iter().all(|&length| {
            let kept = |values: u32, literal: u32| 2 * literal + bit(values, first + literal);
            let is_one = |row, column| {
                self.has(Table::Gadget(length), Cell::new(kept(rows, row), kept(columns, column)))
            };
            let allows = has_matching(
                &|row| (0..length).map(|column| u32::from(is_one(row, column)) << column).sum(),
                length,
                0,
            );
            first += length;
            allows
        })
    }
}

fn bit(bits: u32, place: u32) -> u32 {
    bits >> place & 1
}

/// Whether the first `rows` rows can each have one of their `columns` that is not `taken`.
fn has_matching(columns: &impl Fn(u32) -> u32, rows: u32, taken: u32) -> bool {
    let Some(row) = rows.checked_sub(1) else { return true };
    let mut free = columns(row) & !taken;
    while free != 0 {
        let column = 1 << free.trailing_zeros();
        if has_matching(columns, row, taken | column) {
            return true;
        }
        free ^= column;
    }
    false
}
