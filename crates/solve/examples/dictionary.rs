//! Finds a gadget with the fewest 1s for every class, and prints the dictionary that `core` stores.
//! `cargo xtask dictionary` runs this.

use oit_core::families::Adder;
use oit_core::{Family, truth_table};

fn main() {
    for arity in 1..=4 {
        for class in truth_table::classes(arity) {
            print_entry(arity, class);
        }
    }
    print_entry(5, truth_table::tabulate(5, |values| Adder.accepts(values)));
}

fn print_entry(arity: usize, class: u64) {
    let mut best = None;
    oit_solve::gadget::search(arity as u32, class, oit_solve::NO_LIMIT, &mut |gadget| {
        best = Some(gadget);
    });
    let gadget = best.expect("every class has a gadget");
    eprintln!("{arity} literals, class {class}: {} ones", gadget.ones().len());
    let rows: Vec<String> = gadget.to_rows().iter().map(u64::to_string).collect();
    println!("{arity}\t{class}\t{}", rows.join(","));
}
