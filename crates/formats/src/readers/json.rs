//! The JSON instances: a matrix's 1s, 3DM triples, and a graph's edges.

use std::fmt;

use oit_core::colouring::Graph;
use oit_core::words::quoted;
use oit_core::{Cell, Matrix, Triple, Triples, limits};
use serde::de::{Error, Unexpected, Visitor};
use serde::{Deserialize, Deserializer};

use crate::readers::graph::Builder;
use crate::readers::instance::Instance;
use crate::text::diagnostic::{Diagnostic, over_limit, span_of};

const KEYS: [&str; 6] = ["dimension", "ones", "size", "triples", "vertices", "edges"];

#[derive(Deserialize)]
struct Fields {
    dimension: Option<Whole>,
    ones: Option<Vec<[Whole; 2]>>,
    size: Option<Whole>,
    triples: Option<Vec<[Whole; 3]>>,
    vertices: Option<Whole>,
    edges: Option<Vec<[Whole; 2]>>,
}

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Instance, Diagnostic> {
    let fields: Fields = serde_json::from_str(text).map_err(|error| explain(text, &error))?;
    // These fields hold only numbers, so any other quoted text belongs to another field.
    if let Some(key) = text.split('"').skip(1).step_by(2).find(|key| !KEYS.contains(key)) {
        warnings.push(at_field(text, key, format!("The field {} is not used.", quoted(key))));
    }
    match fields {
        Fields {
            dimension: Some(dimension), ones: Some(ones), size: None, triples: None, ..
        } => matrix(text, dimension.0, &ones).map(Instance::Matrix),
        Fields {
            size: Some(size), triples: Some(entries), dimension: None, ones: None, ..
        } => triples(text, size.0, &entries).map(Instance::Triples),
        Fields {
            vertices: Some(vertices),
            edges: Some(edges),
            dimension: None,
            size: None,
            ..
        } => graph(text, vertices.0, &edges).map(Instance::Graph),
        _ => {
            let message = "An instance in JSON has either “dimension” and “ones”, or “size” and “triples”, or “vertices” and “edges”.";
            Err(Diagnostic::at(text, 0..0, message))
        }
    }
}

/// A formula or a set may open with a brace too, but not with a key.
pub fn recognise(text: &str) -> bool {
    let Some(inside) = text.trim_start().strip_prefix('{').map(str::trim_start) else {
        return false;
    };
    let after_key = match inside.strip_prefix(['"', '\'', '“']) {
        Some(key) => key.split_once(['"', '\'', '”']).map_or("", |(_, rest)| rest),
        None => inside.trim_start_matches(char::is_alphanumeric),
    };
    after_key.trim_start().starts_with(':')
        || inside.starts_with('"') && after_key.trim().is_empty()
}

/// Says where and why the text is not the JSON that was expected.
pub fn explain(text: &str, error: &serde_json::Error) -> Diagnostic {
    let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(&text[..0]);
    let columns = line.char_indices().map(|(at, _)| at).take_while(|&at| at < error.column());
    let start = span_of(text, line).start + columns.last().unwrap_or(0);
    let full = error.to_string();
    let reason = full.rsplit_once(" at line ").map_or(&full[..], |(reason, _)| reason);
    let message = if error.is_eof() {
        "The JSON ends too soon. It may be cut short.".into()
    } else {
        format!("The JSON cannot be read: {}.", reason.replace("u32", Whole::EXPECTED))
    };
    Diagnostic::at(text, start..start, message)
}

fn matrix(text: &str, dimension: u32, ones: &[[Whole; 2]]) -> Result<Matrix, Diagnostic> {
    check_indices(text, ["dimension", "ones"], dimension, ones)?;
    if dimension % 2 == 1 {
        return Err(at_field(text, "dimension", "The dimension must be even, as blocks are 2×2."));
    }
    let cells: Vec<Cell> =
        ones.iter().map(|[row, column]| Cell::new(row.0 - 1, column.0 - 1)).collect();
    if let Some(entry) = cells.iter().position(|cell| cell.in_block()) {
        let message = "This 1 lies in a diagonal block, where only * and · can be.";
        return Err(at_entry(text, "ones", entry, message));
    }
    Ok(Matrix::new(dimension, cells))
}

fn triples(text: &str, size: u32, entries: &[[Whole; 3]]) -> Result<Triples, Diagnostic> {
    check_indices(text, ["size", "triples"], size, entries)?;
    let triple = |[row, column, layer]: &[Whole; 3]| Triple {
        row: row.0 - 1,
        column: column.0 - 1,
        layer: layer.0 - 1,
    };
    Ok(Triples { size, triples: entries.iter().map(triple).collect() })
}

fn graph(text: &str, vertices: u32, edges: &[[Whole; 2]]) -> Result<Graph, Diagnostic> {
    let mut graph = Builder::new(text);
    graph.reserve(vertices, &text[..0])?;
    check_indices(text, ["vertices", "edges"], vertices, edges)?;
    for [from, to] in edges {
        graph.join([from.0 - 1, to.0 - 1], &text[..0])?;
    }
    Ok(graph.finish())
}

fn check_indices<const N: usize>(
    text: &str,
    [size_key, list_key]: [&str; 2],
    size: u32,
    entries: &[[Whole; N]],
) -> Result<(), Diagnostic> {
    if size as usize > limits::DIMENSION {
        return Err(at_field(text, size_key, over_limit("rows", limits::DIMENSION)));
    }
    let is_outside = |index: &Whole| !(1..=size).contains(&index.0);
    match entries.iter().position(|entry| entry.iter().any(is_outside)) {
        Some(entry) => Err(at_entry(
            text,
            list_key,
            entry,
            format!("Indices run from 1 to the {size_key}, {size}."),
        )),
        None => Ok(()),
    }
}

fn field_start(text: &str, key: &str) -> usize {
    text.find(&format!("\"{key}\"")).unwrap_or(0)
}

fn at_field(text: &str, key: &str, message: impl Into<String>) -> Diagnostic {
    let start = field_start(text, key);
    Diagnostic::at(text, start..start, message)
}

/// Points at one entry of a field's list.
fn at_entry(text: &str, key: &str, entry: usize, message: impl Into<String>) -> Diagnostic {
    let field = field_start(text, key);
    let bracket = text[field..].match_indices('[').nth(entry + 1);
    let start = field + bracket.map_or(0, |(offset, _)| offset);
    Diagnostic::at(text, start..start, message)
}

/// A whole number, which NumPy, R and MATLAB may write as `4.0`.
struct Whole(u32);

impl Whole {
    const EXPECTED: &str = "a whole number from 1";
}

impl<'de> Deserialize<'de> for Whole {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_f64(WholeVisitor)
    }
}

struct WholeVisitor;

impl Visitor<'_> for WholeVisitor {
    type Value = Whole;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(Whole::EXPECTED)
    }

    /// One too large to hold is still whole, so that a limit refuses it.
    fn visit_u64<E: Error>(self, number: u64) -> Result<Whole, E> {
        Ok(Whole(number.try_into().unwrap_or(u32::MAX)))
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<Whole, E> {
        if number >= 0.0 && number.fract() == 0.0 {
            Ok(Whole(number as u32))
        } else {
            Err(E::invalid_value(Unexpected::Float(number), &self))
        }
    }
}
