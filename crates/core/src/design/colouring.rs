//! A clause gadget for 3-Colouring. Its vertices are T, F and B, then the literals a, b and c, and
//! then its own new ones. A colour is the number of the vertex T, F or B that has it.
//!
//! One lemma proves a gadget right for every formula: with the literals coloured T or F, the new
//! vertices can be coloured just when one literal is T.

use super::small_formulas::{self, clause_lengths, namings};
use super::{Counterexample, Direction, SEARCHED, Verdict};
use crate::bits::{assignments, number_of};

pub const T: u32 = 0;
pub const F: u32 = 1;
pub const B: u32 = 2;
pub const FIRST_LITERAL: u32 = 3;
pub const FIRST_NEW: u32 = 6;
pub const MOST_NEW: u32 = 8;
/// The table of a ∨ b ∨ c.
pub const OR: u8 = 0b1111_1110;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ColouringGadget {
    /// How many new vertices it has.
    pub extra: u32,
    /// Each with its lower end first, and none twice.
    pub edges: Vec<[u32; 2]>,
}

/// A colouring of a gadget, or the first dead end of a search that found none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attempt {
    pub colours: Vec<Option<u32>>,
    pub obstacle: Option<Obstacle>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// An edge between two given vertices of one colour.
    Clash([u32; 2]),
    /// A vertex whose neighbours have all three colours, and whether there was no choice on the way.
    Stuck { vertex: u32, is_forced: bool },
}

pub fn colour_of(value: bool) -> u32 {
    if value { T } else { F }
}

/// "T", "a" or "u1".
pub fn vertex_name(vertex: u32) -> String {
    match ["T", "F", "B", "a", "b", "c"].get(vertex as usize) {
        Some(&name) => name.into(),
        None => format!("u{}", vertex - FIRST_NEW + 1),
    }
}

impl ColouringGadget {
    /// Two triangles. The first passes on "a or b", and the second, which has T, tests that or c.
    pub fn textbook() -> Self {
        let [a, b, c, u1, u2, u3, u4, u5] = [3, 4, 5, 6, 7, 8, 9, 10];
        let edges = vec![
            [a, u1],
            [b, u2],
            [u1, u2],
            [u1, u3],
            [u2, u3],
            [u3, u4],
            [c, u5],
            [u4, u5],
            [T, u4],
            [T, u5],
        ];
        Self { extra: 5, edges }
    }

    pub fn vertices(&self) -> u32 {
        FIRST_NEW + self.extra
    }

    /// Draws the edge, or rubs it out.
    pub fn toggle(&mut self, ends: [u32; 2]) {
        match self.edges.iter().position(|&other| other == ends) {
            Some(place) => _ = self.edges.remove(place),
            None => self.edges.push(ends),
        }
    }

    /// Colours the new vertices, given the colours of the first literals. Any others have no edges.
    pub fn colour(&self, literals: &[u32]) -> Attempt {
        let mut colours = vec![None; self.vertices() as usize];
        for (own, &colour) in colours.iter_mut().zip([T, F, B].iter().chain(literals)) {
            *own = Some(colour);
        }
        let clashes = |ends: &&[u32; 2]| {
            let [one, other] = ends.map(|end| colours[end as usize]);
            one.is_some() && one == other
        };
        match self.edges.iter().find(clashes) {
            Some(&ends) => Attempt { colours, obstacle: Some(Obstacle::Clash(ends)) },
            None => self.extend(colours, true),
        }
    }

    /// The vertex with the fewest colours left goes first.
    fn extend(&self, colours: Vec<Option<u32>>, is_forced: bool) -> Attempt {
        let blank =
            (FIRST_NEW..self.vertices()).filter(|&vertex| colours[vertex as usize].is_none());
        let options = blank.map(|vertex| (vertex, self.free_colours(&colours, vertex)));
        let Some((vertex, free)) = options.min_by_key(|(_, free)| free.len()) else {
            return Attempt { colours, obstacle: None };
        };
        let mut dead_end = None;
        for &colour in &free {
            let mut next = colours.clone();
            next[vertex as usize] = Some(colour);
            let attempt = self.extend(next, is_forced && free.len() == 1);
            if attempt.obstacle.is_none() {
                return attempt;
            }
            dead_end.get_or_insert(attempt);
        }
        dead_end
            .unwrap_or(Attempt { colours, obstacle: Some(Obstacle::Stuck { vertex, is_forced }) })
    }

    fn free_colours(&self, colours: &[Option<u32>], vertex: u32) -> Vec<u32> {
        let mut free = vec![T, F, B];
        for &[low, high] in self.edges.iter().filter(|ends| ends.contains(&vertex)) {
            free.retain(|&colour| Some(colour) != colours[(low + high - vertex) as usize]);
        }
        free
    }

    /// Bit r says whether it can be coloured when a, b and c spell r in binary.
    pub fn table(&self) -> u8 {
        let allows = |values: &Vec<bool>| {
            let colours: Vec<u32> = values.iter().copied().map(colour_of).collect();
            self.colour(&colours).obstacle.is_none()
        };
        assignments(3).filter(allows).map(|values| 1 << number_of(&values)).sum()
    }

    pub fn judge(&self) -> Verdict {
        match self.table() {
            OR => Verdict::Proved,
            table => counterexample(table, SEARCHED).map_or(Verdict::Unproved, Verdict::Refuted),
        }
    }
}

/// A smallest formula of up to `most` literals, at most 5, that a gadget with this table gets wrong.
pub fn counterexample(table: u8, most: usize) -> Option<Counterexample> {
    for size in 1..=most {
        let cuts = clause_lengths(size);
        for variables in namings(size) {
            for lengths in &cuts {
                for negated in 0..1 << size {
                    let [holds, is_colourable] =
                        [OR, table].map(|table| passes(table, &variables, lengths, negated));
                    if holds != is_colourable {
                        let clauses = small_formulas::clauses(&variables, lengths, negated);
                        let fails = if holds { Direction::YesToNo } else { Direction::NoToYes };
                        return Some(Counterexample { clauses, fails });
                    }
                }
            }
        }
    }
    None
}

/// Whether some assignment passes the table in every clause. Copies of a gadget share only vertices
/// whose colours are fixed, so that is whether the graph can be coloured.
fn passes(table: u8, variables: &[i32], lengths: &[u32], negated: u32) -> bool {
    /// A bit for each assignment of five variables, set where this one is true.
    const TRUE_IN: [u32; 5] = [0xaaaa_aaaa, 0xcccc_cccc, 0xf0f0_f0f0, 0xff00_ff00, 0xffff_0000];
    let flipped_if = |mask: u32, bit: u32| if bit & 1 == 1 { !mask } else { mask };
    let (mut first, mut passing) = (0, u32::MAX);
    for &length in lengths {
        let [a, b, c] = [0, 1, 2].map(|place| {
            let literal = first + place.min(length - 1);
            flipped_if(TRUE_IN[variables[literal as usize] as usize - 1], negated >> literal)
        });
        let spelling =
            |row: u32| flipped_if(!a, row >> 2) & flipped_if(!b, row >> 1) & flipped_if(!c, row);
        passing &=
            (0..8).filter(|row| table >> row & 1 == 1).fold(0, |any, row| any | spelling(row));
        first += length;
    }
    passing != 0
}
