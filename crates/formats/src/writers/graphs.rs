//! The textbook's four problems on graphs. Vertices count from 1, and text is DIMACS.

use std::io::Write;

use oit_core::colouring::Graph;
use oit_core::reductions::textbook::{
    FormulaToClique, FormulaToColouring, FormulaToIndependentSet, FormulaToVertexCover,
};
use oit_core::{Formula, Reduction};

use super::target::{Error, Format, write_joined};

pub fn independent_set(
    formula: &Formula,
    format: Format,
    out: &mut dyn Write,
) -> Result<(), Error> {
    let reduction = FormulaToIndependentSet::new(formula)?;
    write(&reduction.target().graph, Some(reduction.target().k), format, out)
}

pub fn vertex_cover(formula: &Formula, format: Format, out: &mut dyn Write) -> Result<(), Error> {
    let reduction = FormulaToVertexCover::new(formula)?;
    write(&reduction.target().graph, Some(reduction.target().k), format, out)
}

pub fn clique(formula: &Formula, format: Format, out: &mut dyn Write) -> Result<(), Error> {
    let reduction = FormulaToClique::new(formula)?;
    write(&reduction.target().graph, Some(reduction.target().k), format, out)
}

pub fn colouring(formula: &Formula, format: Format, out: &mut dyn Write) -> Result<(), Error> {
    write(&FormulaToColouring::new(formula)?.target().graph, None, format, out)
}

fn write(graph: &Graph, k: Option<u32>, format: Format, out: &mut dyn Write) -> Result<(), Error> {
    let edges = graph.edges.iter().map(|ends| ends.map(|end| end + 1));
    match format {
        Format::Json => {
            write!(out, r#"{{"vertices": {}, "edges": ["#, graph.vertices)?;
            write_joined(out, edges.map(|[from, to]| format!("[{from}, {to}]")), ", ")?;
            writeln!(out, "]{}}}", k.map(|k| format!(r#", "k": {k}"#)).unwrap_or_default())?;
        }
        Format::Dimacs | Format::Text => {
            if let Some(k) = k {
                writeln!(out, "c k {k}")?;
            }
            writeln!(out, "p edge {} {}", graph.vertices, graph.edges.len())?;
            for [from, to] in edges {
                writeln!(out, "e {from} {to}")?;
            }
        }
        Format::Dot => {
            writeln!(out, "graph {{")?;
            if let Some(k) = k {
                writeln!(out, r#"  label="k = {k}";"#)?;
            }
            for vertex in 1..=graph.vertices {
                writeln!(out, "  {vertex};")?;
            }
            for [from, to] in edges {
                writeln!(out, "  {from} -- {to};")?;
            }
            writeln!(out, "}}")?;
        }
        other => {
            let reason =
                format!("A graph is written as json, dimacs or dot, and not as {}.", other.name());
            return Err(Error::Refused(reason));
        }
    }
    Ok(())
}
