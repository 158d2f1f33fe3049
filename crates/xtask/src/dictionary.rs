//! Finds a gadget with the fewest 1s for every class, and writes the stored dictionary.

use std::fmt::Write;

use anyhow::{Context, Result};
use oit_core::ClauseKind;
use oit_core::gadget::table;

pub fn generate() -> Result<()> {
    let classes =
        (1..=4).flat_map(|arity| table::classes(arity).into_iter().map(move |it| (arity, it)));
    let adder = (5, table::tabulate(5, |values| ClauseKind::Adder.accepts(values)));
    let mut text = String::new();
    for (arity, class) in classes.chain([adder]) {
        let mut best = None;
        oit_solve::gadget::search(arity as u32, class, oit_solve::PATIENT, &mut |it| {
            best = Some(it)
        });
        let gadget = best.with_context(|| format!("class {class} has no gadget"))?;
        eprintln!("{arity} literals, class {class}: {} ones", gadget.ones().len());
        let rows: Vec<String> = gadget.to_rows().iter().map(u64::to_string).collect();
        writeln!(text, "{arity}\t{class}\t{}", rows.join(","))?;
    }
    Ok(std::fs::write("crates/core/src/gadget/dictionary.tsv", text)?)
}
