//! The file that holds all of a user's work: the browser storage's records, and a checksum of them.

use serde_json::{Value, json};

use super::homework::hash;
use super::stamp;
use crate::text::diagnostic::{Diagnostic, quoted};

pub const STAMP: &str = "one-in-two-backup";
/// Several times what a browser stores for a site.
const MOST_BYTES: usize = 32 << 20;

/// Whether the text opens as such a file does.
pub fn recognise(text: &str) -> bool {
    text.trim_start()
        .strip_prefix('{')
        .is_some_and(|rest| rest.trim_start().starts_with(&format!("\"{STAMP}\"")))
}

/// Each record is a name and a value.
pub fn write(records: &[(String, String)]) -> String {
    let pairs: Vec<Value> = records.iter().map(|(name, value)| json!([name, value])).collect();
    format!(
        "{{\"{STAMP}\":1,\"checksum\":\"{}\",\"records\":{}}}\n",
        checksum(records),
        Value::Array(pairs)
    )
}

pub fn read(text: &str) -> Result<Vec<(String, String)>, Diagnostic> {
    if text.len() > MOST_BYTES {
        return Err(Diagnostic::overall(format!(
            "Saved work has at most {} MB, and this is larger. Nothing was changed.",
            MOST_BYTES >> 20
        )));
    }
    let fields = stamp::open(text, STAMP, "saved work").map_err(|error| Diagnostic {
        message: error.message.clone() + " Nothing was changed.",
        ..error
    })?;
    let pair = |pair: &Value| Some((pair[0].as_str()?.into(), pair[1].as_str()?.into()));
    let records: Option<Vec<_>> =
        fields.get("records").and_then(|records| records.as_array()?.iter().map(pair).collect());
    let records = records.ok_or_else(|| damaged("records"))?;
    if fields.get("checksum").and_then(Value::as_str) != Some(&checksum(&records)) {
        return Err(damaged("checksum"));
    }
    Ok(records)
}

pub fn damaged(part: &str) -> Diagnostic {
    Diagnostic::overall(format!(
        "This saved work is damaged: {} is wrong. Nothing was changed.",
        quoted(part)
    ))
}

fn checksum(records: &[(String, String)]) -> String {
    let parts: Vec<&String> = records.iter().flat_map(|(name, value)| [name, value]).collect();
    format!("{:016x}", hash(&parts))
}
