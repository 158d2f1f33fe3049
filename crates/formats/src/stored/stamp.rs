//! The field that says which of the site's own JSON files this is, and in which version.

use serde_json::{Map, Value};

use crate::readers::json;
use crate::text::diagnostic::Diagnostic;

/// The file's fields, if it has the stamp `key` with a version that can be read. `noun` names its kind.
pub fn open(text: &str, key: &str, noun: &str) -> Result<Map<String, Value>, Diagnostic> {
    let plain = crate::text::normalise::normalise(text, &mut Vec::new());
    let value: Value =
        serde_json::from_str(&plain).map_err(|error| json::explain(&plain, &error))?;
    let stranger = || Diagnostic::overall(format!("This is not {noun}: it has no field “{key}”."));
    let Value::Object(fields) = value else { return Err(stranger()) };
    match fields.get(key).ok_or_else(stranger)? {
        version if version.as_f64() == Some(1.0) => Ok(fields),
        version => Err(Diagnostic::overall(format!(
            "“{key}” is {version}, and this version of One-in-Two reads only format 1."
        ))),
    }
}
