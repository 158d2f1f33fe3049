//! Searches for a gadget with a given truth table, then for one with fewer 1s, and so on.

use oit_core::bits::bits_of;
use oit_core::matrix::kept_index;
use oit_core::refutation::Fact;
use oit_core::{Cell, Gadget};

use crate::engine::Engine;
use crate::watch::{Stopped, Watch};

/// Calls `found` with each better gadget. Returns true if the search ran to its end: the last
/// gadget found then has the fewest 1s, and if none was found, none exists.
pub fn search(arity: u32, table: u64, watch: Watch, found: &mut dyn FnMut(Gadget)) -> bool {
    let size = 2 * arity;
    let cells: Vec<Cell> =
        (0..size * size).map(|index| Cell::new(index / size, index % size)).collect();
    let is_one = |cell: Cell| Fact::new(cell.row * size + cell.column, true);
    let mut engine = Engine::new(size * size, watch);
    for row in 0..1 << arity {
        let values = bits_of(row, arity as usize);
        let kept: Vec<u32> =
            (0..).zip(values).map(|(block, value)| kept_index(block, value)).collect();
        let minor_row =
            |&row: &u32| kept.iter().map(|&column| is_one(Cell { row, column })).collect();
        let minor: Vec<Vec<Fact>> = kept.iter().map(minor_row).collect();
        if table >> row & 1 == 1 {
            require_matching(&mut engine, &minor);
        } else {
            forbid_matchings(&mut engine, &minor, &mut Vec::new());
        }
    }
    let mut more_than = Vec::new();
    loop {
        match engine.solve(&[]) {
            Ok(true) => {}
            Ok(false) => return true,
            Err(Stopped) => return false,
        }
        let ones = cells.iter().copied().filter(|&cell| engine.holds(is_one(cell)));
        let gadget = pruned(Gadget::new(arity, ones.collect()), table);
        let count = gadget.ones().len();
        found(gadget);
        if count == 0 {
            return true;
        }
        if more_than.is_empty() {
            let facts: Vec<Fact> = cells.iter().copied().map(is_one).collect();
            more_than = totalizer(&mut engine, &facts, count);
        }
        engine.add([!more_than[count - 1]]);
    }
}

/// Some permutation must meet only 1s.
fn require_matching(engine: &mut Engine, minor: &[Vec<Fact>]) {
    let size = minor.len();
    let picks: Vec<Fact> = (0..size * size).map(|_| engine.fresh()).collect();
    for (&pick, &one) in picks.iter().zip(minor.iter().flatten()) {
        engine.add([!pick, one]);
    }
    for column in 0..size {
        let column: Vec<Fact> = picks[column..].iter().step_by(size).copied().collect();
        exactly_one(engine, &column);
    }
    for row in 0..size {
        exactly_one(engine, &picks[row * size..][..size]);
    }
}

fn exactly_one(engine: &mut Engine, facts: &[Fact]) {
    engine.add(facts.iter().copied());
    for (place, &first) in facts.iter().enumerate() {
        for &second in &facts[..place] {
            engine.add([!first, !second]);
        }
    }
}

/// Every permutation that starts with `columns` must meet a 0.
fn forbid_matchings(engine: &mut Engine, minor: &[Vec<Fact>], columns: &mut Vec<usize>) {
    if columns.len() == minor.len() {
        return engine.add(minor.iter().zip(columns).map(|(row, column)| !row[*column]));
    }
    for column in 0..minor.len() {
        if !columns.contains(&column) {
            columns.push(column);
            forbid_matchings(engine, minor, columns);
            columns.pop();
        }
    }
}

/// Entry i of the result holds if more than i of `facts` do, for i below `cap`.
fn totalizer(engine: &mut Engine, facts: &[Fact], cap: usize) -> Vec<Fact> {
    if facts.len() == 1 {
        return facts.to_vec();
    }
    let (left, right) = facts.split_at(facts.len() / 2);
    let (left, right) = (totalizer(engine, left, cap), totalizer(engine, right, cap));
    let sum: Vec<Fact> = (0..facts.len().min(cap)).map(|_| engine.fresh()).collect();
    for from_left in 0..=left.len() {
        for from_right in usize::from(from_left == 0)..=right.len() {
            let reached =
                |side: &[Fact], count: usize| count.checked_sub(1).map(|entry| !side[entry]);
            let total = sum[(from_left + from_right).min(cap) - 1];
            let premises = reached(&left, from_left).into_iter().chain(reached(&right, from_right));
            engine.add(premises.chain([total]));
        }
    }
    sum
}

/// Removes the 1s that the table does not need, which saves the engine many rounds.
fn pruned(mut gadget: Gadget, table: u64) -> Gadget {
    for cell in gadget.ones().to_owned() {
        let smaller = gadget.toggled(cell);
        if smaller.truth_table() == table {
            gadget = smaller;
        }
    }
    gadget
}
