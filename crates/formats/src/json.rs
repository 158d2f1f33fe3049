//! The two JSON instances: a matrix's 1s, and 3DM triples.

use oit_core::{Cell, Matrix, Triple, Triples, limits};
use serde::Deserialize;

use crate::diagnostic::{over_limit, quoted, span_of};
use crate::{Diagnostic, Instance};

#[derive(Deserialize)]
struct Fields {
    dimension: Option<u32>,
    ones: Option<Vec<[u32; 2]>>,
    size: Option<u32>,
    triples: Option<Vec<[u32; 3]>>,
}

/// A formula may open with a brace too.
pub fn recognise(text: &str) -> bool {
    let before_comments = text.split('#').next().unwrap_or_default();
    text.trim_start().starts_with('{') && before_comments.contains(['"', ':'])
}

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Instance, Diagnostic> {
    let fields: Fields = serde_json::from_str(text).map_err(|error| explain(text, &error))?;
    // The four fields hold only numbers, so any other quoted text belongs to another field.
    let mut strings = text.split('"').skip(1).step_by(2);
    if let Some(key) = strings.find(|key| !["dimension", "ones", "size", "triples"].contains(key)) {
        warnings.push(at_entry(text, key, None, format!("The field {} is not used.", quoted(key))));
    }
    match fields {
        Fields { dimension: Some(dimension), ones: Some(ones), size: None, triples: None } => {
            check(text, ("dimension", dimension), ("ones", &ones))?;
            if dimension % 2 == 1 {
                return Err(at_entry(
                    text,
                    "dimension",
                    None,
                    "The dimension must be even, as blocks are 2×2.".into(),
                ));
            }
            let cells: Vec<Cell> =
                ones.iter().map(|[row, column]| Cell::new(row - 1, column - 1)).collect();
            if let Some(entry) = cells.iter().position(|cell| cell.in_block()) {
                return Err(at_entry(
                    text,
                    "ones",
                    Some(entry),
                    "This 1 lies in a diagonal block, where only * and · can be.".into(),
                ));
            }
            Ok(Instance::Matrix(Matrix::new(dimension, cells)))
        }
        Fields { size: Some(size), triples: Some(triples), dimension: None, ones: None } => {
            check(text, ("size", size), ("triples", &triples))?;
            let triple = |[row, column, layer]: [u32; 3]| Triple {
                row: row - 1,
                column: column - 1,
                layer: layer - 1,
            };
            Ok(Instance::Triples(Triples {
                size,
                triples: triples.into_iter().map(triple).collect(),
            }))
        }
        _ => Err(Diagnostic::at(
            text,
            0..0,
            "An instance in JSON has either “dimension” and “ones”, or “size” and “triples”.",
        )),
    }
}

fn check<const N: usize>(
    text: &str,
    (size_key, size): (&str, u32),
    (list_key, entries): (&str, &[[u32; N]]),
) -> Result<(), Diagnostic> {
    if size as usize > limits::DIMENSION {
        return Err(at_entry(text, size_key, None, over_limit("rows", limits::DIMENSION)));
    }
    match entries.iter().position(|entry| entry.iter().any(|index| !(1..=size).contains(index))) {
        Some(entry) => Err(at_entry(
            text,
            list_key,
            Some(entry),
            format!("Indices run from 1 to the {size_key}, {size}."),
        )),
        None => Ok(()),
    }
}

/// Points at a field, or at one entry of its list.
fn at_entry(text: &str, key: &str, entry: Option<usize>, message: String) -> Diagnostic {
    let field = text.find(&format!("\"{key}\"")).unwrap_or(0);
    let bracket = entry.and_then(|entry| text[field..].match_indices('[').nth(entry + 1));
    let start = field + bracket.map_or(0, |(offset, _)| offset);
    Diagnostic::at(text, start..start, message)
}

pub fn explain(text: &str, error: &serde_json::Error) -> Diagnostic {
    let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(&text[..0]);
    let columns = line.char_indices().map(|(at, _)| at).take_while(|&at| at < error.column());
    let start = span_of(text, line).start + columns.last().unwrap_or(0);
    let full = error.to_string();
    let reason = full.rsplit_once(" at line ").map_or(&full[..], |(reason, _)| reason);
    let message = match error.is_eof() {
        true => "The JSON ends too soon. It may be cut short.".into(),
        false => {
            format!("The JSON cannot be read: {}.", reason.replace("u32", "a whole number from 1"))
        }
    };
    Diagnostic::at(text, start..start, message)
}
