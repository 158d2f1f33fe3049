//! The four families of gadgets that work at any length (paper, §4).

use super::Gadget;
use crate::Cell;
use crate::matrix::kept_index;

const F: bool = false;
const T: bool = true;

/// The cell that survives when literal `row` is `row_value` and literal `column` is `column_value`.
fn cell(row: u32, row_value: bool, column: u32, column_value: bool) -> Cell {
    Cell::new(kept_index(row, row_value), kept_index(column, column_value))
}

fn diagonal(literal: u32, value: bool) -> Cell {
    cell(literal, value, literal, value)
}

/// Four cells, of which one survives whatever the two literals are.
fn full(row: u32, column: u32) -> [Cell; 4] {
    [(F, F), (F, T), (T, F), (T, T)].map(|(first, second)| cell(row, first, column, second))
}

/// From `least` to `most` literals are true.
///
/// Literals below `least` are content when true, those from `most` on when false, and the rest
/// either way. A false literal can pair up with a true one of a later group.
pub fn range(arity: u32, least: u32, most: u32) -> Gadget {
    let most = most.min(arity);
    let mut ones = Vec::new();
    if least <= most {
        ones.extend((0..most).map(|literal| diagonal(literal, T)));
        ones.extend((least..arity).map(|literal| diagonal(literal, F)));
        for early in 0..most {
            for late in if early < least { least } else { most }..arity {
                ones.extend([cell(early, F, late, T), cell(late, T, early, F)]);
            }
        }
    }
    Gadget::new(arity, ones)
}

pub fn range_ones(arity: u32, least: u32, most: u32) -> u64 {
    let [arity, least, most] = [arity, least, most.min(arity)].map(u64::from);
    match most.checked_sub(least) {
        None => 0,
        Some(middle) => arity + middle + 2 * (least * (arity - least) + middle * (arity - most)),
    }
}

/// False on two rows only. Negating and reordering brings them to 0…00…0 and 0…01…1.
pub fn except(first: &[bool], second: &[bool]) -> Gadget {
    let arity = first.len() as u32;
    let (mut order, differing): (Vec<u32>, Vec<u32>) =
        (0..arity).partition(|&literal| first[literal as usize] == second[literal as usize]);
    let gadget = match differing.len() as u32 {
        0 => range(arity, 1, arity),
        all if all == arity => range(arity, 1, arity - 1),
        some => two_false(arity, some),
    };
    order.extend(differing);
    let wiring: Vec<_> = order.into_iter().map(|it| (it, first[it as usize])).collect();
    gadget.rewired(&wiring)
}

/// False on all-false, and where exactly the last `tail` literals are true.
fn two_false(arity: u32, tail: u32) -> Gadget {
    let head = arity - tail;
    let mut ones = vec![diagonal(0, T)];
    for literal in 1..arity {
        ones.extend([diagonal(literal, F), diagonal(literal, T)]);
        ones.extend([cell(0, F, literal, T), cell(literal, literal < head, 0, F)]);
    }
    for literal in head..arity - 1 {
        ones.extend([cell(literal, T, literal + 1, F), cell(literal + 1, T, literal, F)]);
    }
    Gadget::new(arity, ones)
}

/// The literals spell at most `digits`.
pub fn threshold(digits: &[bool]) -> Gadget {
    let last = digits.len() as u32 - 1;
    let mut ones = vec![diagonal(last, F)];
    for (literal, &digit) in (0..).zip(digits) {
        ones.push(diagonal(literal, digit));
        if literal < last {
            ones.extend(full(literal + 1, literal));
            if digit {
                ones.extend([cell(literal, F, last, F), cell(literal, F, last, T)]);
            }
        }
    }
    Gadget::new(last + 1, ones)
}

/// Two numbers of `width` bits differ.
pub fn distinct(width: u32) -> Gadget {
    let last = 2 * width - 1;
    let mut ones = full(last, 0).to_vec();
    for bit in 0..width {
        ones.extend([cell(bit, F, width + bit, T), cell(bit, T, width + bit, F)]);
    }
    ones.extend((1..last).flat_map(|literal| [diagonal(literal, F), diagonal(literal, T)]));
    ones.extend((0..last).filter(|&it| it != width - 1).flat_map(|it| full(it, it + 1)));
    Gadget::new(last + 1, ones)
}
