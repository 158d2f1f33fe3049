//! A colouring gadget as JSON.

use oit_core::design::colouring::{ColouringGadget, FIRST_NEW, MOST_NEW, vertex_name};
use oit_core::words::quoted;
use serde_json::{Map, Value};

use crate::stored::stamp;
use crate::text::diagnostic::Diagnostic;

pub const STAMP: &str = "one-in-two-coloring-gadget";
/// The document's setting that holds the studio's gadget.
pub const SETTING: &str = "studio.gadget";
/// The setting, and its value, that turn the studio to its gadget.
pub const SHOWN: (&str, &str) = ("studio.subject", "3-coloring");

pub fn write(ColouringGadget { extra, edges }: &ColouringGadget) -> String {
    let edges: Vec<[String; 2]> = edges.iter().map(|ends| ends.map(vertex_name)).collect();
    format!(r#"{{"{STAMP}": 1, "extra": {extra}, "edges": {edges:?}}}"#)
}

/// A refusal names the part that is wrong. An edge that is given twice counts once.
pub fn read(text: &str) -> Result<ColouringGadget, Diagnostic> {
    parts(&stamp::open(text, STAMP, "a colouring gadget")?).map_err(Diagnostic::overall)
}

fn parts(fields: &Map<String, Value>) -> Result<ColouringGadget, String> {
    let field = |key: &str| fields.get(key).ok_or(format!("The gadget has no “{key}”."));
    let given = field("extra")?.as_f64();
    let extra = (0..=MOST_NEW).find(|&count| given == Some(count.into()));
    let extra = extra.ok_or(format!("“extra” must be a whole number from 0 to {MOST_NEW}."))?;
    let mut gadget = ColouringGadget { extra, edges: Vec::new() };
    let listed = field("edges")?.as_array().ok_or("“edges” must be a list of pairs of names.")?;
    for (number, value) in (1..).zip(listed) {
        let ends =
            edge(value, &gadget).map_err(|reason| format!("Edge {number} of “edges” {reason}."))?;
        if !gadget.edges.contains(&ends) {
            gadget.edges.push(ends);
        }
    }
    Ok(gadget)
}

fn edge(value: &Value, gadget: &ColouringGadget) -> Result<[u32; 2], String> {
    let Some([Value::String(from), Value::String(to)]) = value.as_array().map(Vec::as_slice) else {
        return Err(r#"must be two names, as in ["a", "u1"]"#.into());
    };
    let vertex = |name: &str| {
        (0..gadget.vertices()).find(|&vertex| vertex_name(vertex) == name).ok_or_else(|| {
            let names: Vec<String> = (0..gadget.vertices()).map(vertex_name).collect();
            format!("names {}, and the vertices are {}", quoted(name), names.join(", "))
        })
    };
    match (vertex(from)?, vertex(to)?) {
        (one, other) if one == other => Err(format!("joins {from} to itself")),
        (one, other) if one.max(other) < FIRST_NEW => {
            Err(format!("joins {from} to {to}, and must have a new vertex at one end or both"))
        }
        (one, other) => Ok([one.min(other), one.max(other)]),
    }
}
