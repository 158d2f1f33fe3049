//! A gadget with the fewest 1s for every truth table on up to four literals, and for the adder.
//!
//! `cargo xtask dictionary` writes `dictionary.tsv`: the number of literals, the class, the rows.

use std::sync::LazyLock;

use crate::gadget::Gadget;
use crate::truth_table::classify;

pub struct Entry {
    /// The lowest number in the class, which is the table that the gadget computes.
    pub class: u64,
    pub gadget: Gadget,
}

/// Every entry, by number of literals and then by class. The adder comes last.
pub static ENTRIES: LazyLock<Vec<Entry>> =
    LazyLock::new(|| include_str!("dictionary.tsv").lines().filter_map(entry).collect());

fn entry(line: &str) -> Option<Entry> {
    let mut numbers = line.split(['\t', ',']).skip(1).map(|field| field.parse().ok());
    let class = numbers.next()??;
    Some(Entry { class, gadget: Gadget::from_rows(&numbers.collect::<Option<Vec<u64>>>()?) })
}

/// The gadget for `table`: its class's, reordered and negated to fit.
pub fn gadget(arity: usize, table: u16) -> Gadget {
    let (class, wiring) = classify(arity, table.into());
    let key = |entry: &Entry| (entry.gadget.arity() as usize, entry.class);
    let index = ENTRIES.binary_search_by_key(&(arity, class), key);
    ENTRIES[index.expect("the dictionary has every class")].gadget.rewired(&wiring)
}

pub fn adder() -> Gadget {
    ENTRIES.last().expect("the dictionary ends with the adder").gadget.clone()
}
