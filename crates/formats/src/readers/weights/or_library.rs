//! OR-Library's assignment format: the size alone on a line, and then the weights with any line
//! breaks. Many programs write “rows columns” there instead.

use oit_core::limits;
use oit_core::words::counted;

use crate::readers::table::cell::is_value;
use crate::readers::table::rows::{Row, Sheet, Style, too_large};
use crate::text::diagnostic::Diagnostic;

/// The rows, or `None` if the text does not start with its size.
pub fn unwrap<'a>(
    sheet: &Sheet<'a>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Option<Vec<Row<'a>>>, Diagnostic> {
    let titles = sheet.rows.iter().take_while(|row| !is_value(row[0])).count();
    let [first, rest @ ..] = &sheet.rows[titles..] else { return Ok(None) };
    if rest.is_empty() || !matches!(sheet.style, Style::Spaced | Style::Separated) {
        return Ok(None);
    }
    let warn = |cell, message: &str| Diagnostic::on(sheet.text, cell, message);
    let found: usize = rest.iter().map(Vec::len).sum();
    let sizes: Option<Vec<usize>> =
        first.iter().take(3).map(|cell| cell.parse().ok().filter(|&size| size > 0)).collect();
    let width = match sizes.as_deref() {
        Some(&[size]) if size.checked_mul(size) == Some(found) => size,
        Some(&[size]) => {
            let cause = if size > limits::WEIGHT_ROWS {
                too_large()
            } else {
                format!(
                    "A size of {size} calls for {}, and {found} follow.",
                    counted(size * size, "weight")
                )
            };
            let advice =
                " A number alone on a line is read as the size. Write one column as [[7], [3]].";
            return Err(warn(first[0], &(cause + advice)));
        }
        // Above two columns, the two sizes could as well be a row.
        Some(&[rows, columns])
            if columns != 2
                && rest.len() == rows
                && rest.iter().all(|row| row.len() == columns) =>
        {
            warnings.push(warn(first[0], "This line is taken as the numbers of rows and columns."));
            columns
        }
        Some(&[rows, 2]) if rest.len() == rows && found == 2 * rows && rows > 1 => {
            let message =
                "This line could be the numbers of rows and columns, but is read as weights.";
            warnings.push(warn(first[0], message).affecting_answer());
            return Ok(None);
        }
        _ => return Ok(None),
    };
    if titles > 0 {
        warnings.push(warn(sheet.rows[0][0], "What stands above the size is taken as a title."));
    }
    Ok(Some(rest.concat().chunks(width).map(<[_]>::to_vec).collect()))
}
