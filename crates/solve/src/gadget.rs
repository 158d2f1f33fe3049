//! Searches for a gadget with a given truth table, then for one with fewer 1s, and so on.

use oit_core::formula::bits_of;
use oit_core::matrix::kept_index;
use oit_core::refutation::Fact;
use oit_core::{Cell, Gadget};

use crate::Watch;
use crate::engine::Engine;

/// Calls `found` with each better gadget. Returns true if the search ran to its end: the last
/// gadget found then has the fewest 1s, and if none was found, none exists.
pub fn search(arity: u32, table: u64, watch: Watch, found: &mut dyn FnMut(Gadget)) -> bool {
    let size = 2 * arity;
    let cells: Vec<Cell> = (0..size * size).map(|it| Cell::new(it / size, it % size)).collect();
    let is_one = |cell: Cell| Fact::new(cell.row * size + cell.column, true);
    let mut engine = Engine::new(size * size, watch);
    for row in 0..1 << arity {
        let values = bits_of(row, arity as usize);
        let kept: Vec<u32> = (0..).zip(values).map(|(it, value)| kept_index(it, value)).collect();
        let minor_row = |&row: &u32| kept.iter().map(|&it| is_one(Cell::new(row, it))).collect();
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
            Some(true) => {}
            verdict => return verdict.is_some(),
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
            more_than = tally(&mut engine, &facts, count);
        }
        engine.add([!more_than[count - 1]]);
    }
}

fn require_matching(engine: &mut Engine, minor: &[Vec<Fact>]) {
    let size = minor.len();
    let picks: Vec<Fact> = (0..size * size).map(|_| engine.fresh()).collect();
    for (&pick, &one) in picks.iter().zip(minor.iter().flatten()) {
        engine.add([!pick, one]);
    }
    for (along, across) in [(1, size), (size, 1)] {
        for line in 0..size {
            let line: Vec<Fact> = (0..size).map(|it| picks[line * across + it * along]).collect();
            engine.add(line.iter().copied());
            for (place, &first) in line.iter().enumerate() {
                line[..place].iter().for_each(|&second| engine.add([!first, !second]));
            }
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

/// A totalizer: entry i of the result holds if more than i of `facts` do, for i below `cap`.
fn tally(engine: &mut Engine, facts: &[Fact], cap: usize) -> Vec<Fact> {
    if facts.len() == 1 {
        return facts.to_vec();
    }
    let (left, right) = facts.split_at(facts.len() / 2);
    let (left, right) = (tally(engine, left, cap), tally(engine, right, cap));
    let sum: Vec<Fact> = (0..facts.len().min(cap)).map(|_| engine.fresh()).collect();
    for from_left in 0..=left.len() {
        for from_right in usize::from(from_left == 0)..=right.len() {
            let reached = |side: &[Fact], count: usize| count.checked_sub(1).map(|it| !side[it]);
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
