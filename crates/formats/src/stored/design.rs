//! A design as JSON.

use oit_core::design::{Design, Table};
use serde_json::{Map, Value};

use crate::stored::stamp;
use crate::text::diagnostic::Diagnostic;

pub const STAMP: &str = "one-in-two-design";
/// The document's setting that holds the studio's design.
pub const SETTING: &str = "design";

pub fn write(design: &Design) -> String {
    let Design { own, previous, closed, swap_rows, swap_columns, gadgets } = design;
    format!(
        r#"{{"{STAMP}": 1, "own": {own:?}, "previous": {previous:?}, "closed": {closed}, "swap_rows": {swap_rows}, "swap_columns": {swap_columns}, "gadgets": {gadgets:?}}}"#
    )
}

/// A refusal names the part that is wrong.
pub fn read(text: &str) -> Result<Design, Diagnostic> {
    parts(&stamp::open(text, STAMP, "a design")?).map_err(Diagnostic::overall)
}

fn parts(fields: &Map<String, Value>) -> Result<Design, String> {
    let field = |key: &str| fields.get(key).ok_or(format!("The design has no “{key}”."));
    let switch = |key: &str| field(key)?.as_bool().ok_or(format!("“{key}” must be true or false."));
    let link = |key: &str, table| {
        rows(field(key)?, table, &format!("“{key}”")).map(|rows| [rows[0], rows[1]])
    };
    let (own, previous) = (link("own", Table::Own)?, link("previous", Table::Previous)?);
    let Some([one, two, three]) = field("gadgets")?.as_array().map(Vec::as_slice) else {
        return Err("“gadgets” must list three tables: for one, two and three literals.".into());
    };
    let gadget = |value, literals| {
        rows(value, Table::Gadget(literals), &format!("Table {literals} of “gadgets”"))
    };
    Ok(Design {
        own,
        previous,
        closed: switch("closed")?,
        swap_rows: switch("swap_rows")?,
        swap_columns: switch("swap_columns")?,
        gadgets: [gadget(one, 1)?, gadget(two, 2)?, gadget(three, 3)?],
    })
}

fn rows(value: &Value, table: Table, name: &str) -> Result<Vec<u8>, String> {
    let (size, most) = (table.size() as usize, f64::from((1 << table.size()) - 1));
    let rows = value
        .as_array()
        .filter(|rows| rows.len() == size)
        .ok_or(format!("{name} must be a list of {size} rows."))?;
    let row = |(number, row): (u32, &Value)| {
        let bits = row.as_f64().filter(|bits| bits.fract() == 0.0 && (0.0..=most).contains(bits));
        bits.map(|bits| bits as u8)
            .ok_or(format!("{name} needs a whole number from 0 to {most} in row {number}."))
    };
    (1..).zip(rows).map(row).collect()
}
