//! Truth tables as numbers, and their classes under reordering and negating literals.
//!
//! Bit a of a table's number is its value on row a, whose highest bit is the first literal.

use crate::formula::bits_of;

/// Where each literal goes, and whether it is negated on the way.
pub type Wiring = Vec<(u32, bool)>;

/// The number of the table on up to six literals that `holds` describes.
pub fn tabulate(arity: usize, mut holds: impl FnMut(&[bool]) -> bool) -> u64 {
    (0..1 << arity)
        .filter(|&row| holds(&bits_of(row, arity)))
        .fold(0, |table, row| table | 1 << row)
}

/// The table that a gadget for `table` computes after [`super::Gadget::rewired`].
pub fn rewired(table: u64, wiring: &[(u32, bool)]) -> u64 {
    let last = (wiring.len() as u32).saturating_sub(1);
    let moved = |row: u32| {
        (0..).zip(wiring).fold(0, |moved, (literal, &(position, negated))| {
            moved | ((row >> (last - literal) & 1) ^ u32::from(negated)) << (last - position)
        })
    };
    let true_rows = (0..1 << wiring.len()).filter(|row| table >> row & 1 == 1);
    true_rows.fold(0, |result, row| result | 1 << moved(row))
}

/// Calls `visit` with each of the k!·2^k wirings, the identity first.
pub fn for_each_wiring(arity: usize, visit: &mut impl FnMut(&[(u32, bool)])) {
    fn extend(wiring: &mut Wiring, arity: usize, visit: &mut impl FnMut(&[(u32, bool)])) {
        if wiring.len() == arity {
            return visit(wiring);
        }
        for position in 0..arity as u32 {
            if wiring.iter().all(|&(taken, _)| taken != position) {
                for negated in [false, true] {
                    wiring.push((position, negated));
                    extend(wiring, arity, visit);
                    wiring.pop();
                }
            }
        }
    }
    extend(&mut Vec::new(), arity, visit);
}

/// The lowest number in the class of `table`, and the wiring that turns it into `table`.
pub fn classify(arity: usize, table: u64) -> (u64, Wiring) {
    let mut lowest: Option<(u64, Wiring)> = None;
    for_each_wiring(arity, &mut |wiring| {
        let number = rewired(table, wiring);
        if lowest.as_ref().is_none_or(|(best, _)| number < *best) {
            let mut inverse = wiring.to_vec();
            for (literal, &(position, negated)) in (0..).zip(wiring) {
                inverse[position as usize] = (literal, negated);
            }
            lowest = Some((number, inverse));
        }
    });
    lowest.unwrap_or_default()
}

/// The name of every class on up to four literals, in rising order.
pub fn classes(arity: usize) -> Vec<u64> {
    let mut seen = vec![false; 1 << (1 << arity)];
    let mut names = Vec::new();
    for table in 0..seen.len() as u64 {
        if !seen[table as usize] {
            names.push(table);
            for_each_wiring(arity, &mut |wiring| seen[rewired(table, wiring) as usize] = true);
        }
    }
    names
}
