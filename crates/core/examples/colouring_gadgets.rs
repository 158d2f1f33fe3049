//! Prints a small colouring gadget for each table of three literals that a seeded search reaches,
//! as `colouring_gadgets.txt` in `exercises` has them.

use fastrand::Rng;
use oit_core::design::colouring::{ColouringGadget, FIRST_NEW};

const STEPS: u32 = 3_000;
const MOST_NEW: u32 = 6;

fn main() {
    let mut rng = Rng::with_seed(1);
    let mut found: Vec<Option<ColouringGadget>> = vec![None; 256];
    for extra in 1..=MOST_NEW {
        for wanted in 0..=u8::MAX {
            walk(wanted, extra, &mut rng, &mut found);
        }
    }
    for gadget in found {
        let spell = |ColouringGadget { extra, edges }| {
            edges
                .iter()
                .fold(extra.to_string(), |line, [low, high]| format!("{line} {low:x}{high:x}"))
        };
        println!("{}", gadget.map_or("-".into(), spell));
    }
}

/// Changes one edge at a time, mostly towards `wanted`, and keeps the first gadget of any table.
fn walk(wanted: u8, extra: u32, rng: &mut Rng, found: &mut [Option<ColouringGadget>]) {
    let (mut gadget, mut distance) =
        (ColouringGadget { extra, edges: Vec::new() }, wanted.count_zeros());
    for _ in 0..STEPS {
        if found[usize::from(wanted)].is_some() {
            return;
        }
        let high = rng.u32(FIRST_NEW..gadget.vertices());
        let ends = [rng.u32(0..high), high];
        gadget.toggle(ends);
        let table = gadget.table();
        found[usize::from(table)].get_or_insert_with(|| pruned(gadget.clone()));
        let next = (table ^ wanted).count_ones();
        if table != 0 && (next <= distance || rng.u32(0..30) == 0) {
            distance = next;
        } else {
            gadget.toggle(ends);
        }
    }
}

/// Without the edges that make no difference.
fn pruned(mut gadget: ColouringGadget) -> ColouringGadget {
    let table = gadget.table();
    for ends in gadget.edges.clone() {
        gadget.toggle(ends);
        if gadget.table() != table {
            gadget.toggle(ends);
        }
    }
    gadget.edges.sort_unstable();
    gadget
}
