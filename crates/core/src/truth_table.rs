//! Truth tables as numbers, and their classes under reordering and negating literals.
//!
//! Bit a of a table's number is its value on row a, whose highest bit is the first literal.

use crate::bits::bits_of;

/// Where a literal goes, and whether it is negated on the way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wire {
    pub position: u32,
    pub negated: bool,
}

/// A wire for each literal.
pub type Wiring = Vec<Wire>;

/// The wiring that moves nothing, and negates the literals for which `negations` is true.
pub fn negating(negations: impl IntoIterator<Item = bool>) -> Wiring {
    (0..).zip(negations).map(|(position, negated)| Wire { position, negated }).collect()
}

/// The number of the table on up to six literals that `holds` describes.
pub fn tabulate(arity: usize, mut holds: impl FnMut(&[bool]) -> bool) -> u64 {
    (0..1 << arity)
        .filter(|&row| holds(&bits_of(row, arity)))
        .fold(0, |table, row| table | 1 << row)
}

/// The table that a gadget for `table` computes after [`crate::Gadget::rewired`].
pub fn rewired(table: u64, wiring: &[Wire]) -> u64 {
    let true_rows = (0..1 << wiring.len()).filter(|row| table >> row & 1 == 1);
    true_rows.fold(0, |result, row| result | 1 << moved_row(row, wiring))
}

fn moved_row(row: u32, wiring: &[Wire]) -> u32 {
    let last = (wiring.len() as u32).saturating_sub(1);
    (0..).zip(wiring).fold(0, |moved, (literal, &Wire { position, negated })| {
        moved | ((row >> (last - literal) & 1) ^ u32::from(negated)) << (last - position)
    })
}

/// Calls `visit` with each of the k!·2^k wirings, the identity first.
pub fn for_each_wiring(arity: usize, visit: &mut impl FnMut(&[Wire])) {
    fn extend(wiring: &mut Wiring, arity: usize, visit: &mut impl FnMut(&[Wire])) {
        if wiring.len() == arity {
            return visit(wiring);
        }
        for position in 0..arity as u32 {
            if wiring.iter().all(|wire| wire.position != position) {
                for negated in [false, true] {
                    wiring.push(Wire { position, negated });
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
            for (literal, &Wire { position, negated }) in (0..).zip(wiring) {
                inverse[position as usize] = Wire { position: literal, negated };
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

/// How many classes there are on up to six literals. By Burnside's lemma it is the mean, over all
/// wirings, of the tables that a wiring leaves as they are: two for each of its cycles on the rows.
pub fn count_classes(arity: usize) -> u128 {
    let (mut fixed_tables, mut wirings) = (0, 0);
    for_each_wiring(arity, &mut |wiring| {
        let (mut seen, mut cycles) = (0u64, 0);
        for mut row in 0..1 << arity {
            cycles += u32::from(seen >> row & 1 == 0);
            while seen >> row & 1 == 0 {
                seen |= 1 << row;
                row = moved_row(row, wiring);
            }
        }
        fixed_tables += 1u128 << cycles;
        wirings += 1;
    });
    fixed_tables / wirings
}

/// The paper's algebraic signature of a table on four literals, before it is scaled by 10¹⁶.
pub fn signature(table: u16) -> f64 {
    use std::f64::consts::{E, PI};
    const BY_DISTANCE: [f64; 5] =
        [1.0, 1.0 / 1.202_056_903_159_594_2, -0.577_215_664_901_532_9, 1.0 / E, -1.0 / PI];
    let table = if table.count_ones() > 8 { !table } else { table };
    let rows = || (0..16u32).filter(move |row| table >> row & 1 == 1);
    let mut matrix: Vec<Vec<f64>> = rows()
        .map(|a| rows().map(|b| BY_DISTANCE[(a ^ b).count_ones() as usize]).collect())
        .collect();
    let mut determinant = 1.0;
    while let Some(pivot) =
        (0..matrix.len()).max_by(|&a, &b| matrix[a][0].abs().total_cmp(&matrix[b][0].abs()))
    {
        let top = matrix.remove(pivot);
        determinant *= if pivot % 2 == 0 { top[0] } else { -top[0] };
        for row in &mut matrix {
            let factor = row.remove(0) / top[0];
            for (entry, above) in row.iter_mut().zip(&top[1..]) {
                *entry -= factor * above;
            }
        }
    }
    determinant
}
