//! Tables of weights: CSV, a spreadsheet's paste, or OR-Library's assignment format.

use oit_core::{Cell, Weights, limits};

use crate::diagnostic::quoted;
use crate::{Diagnostic, grid};

/// `digits` × 10^−`places`.
#[derive(Clone, Copy)]
struct Decimal {
    digits: i128,
    places: i32,
}

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Weights, Diagnostic> {
    crate::decode::refuse_oversize(text.len())?;
    let rows = grid::rows(text)?;
    let rows = match unwrap_rows(text, &rows, warnings)? {
        Some(unwrapped) => unwrapped,
        None => grid::square(text, rows, is_weight, warnings)?,
    };
    if rows.len() > limits::WEIGHT_ROWS {
        return Err(Diagnostic::on(text, rows[limits::WEIGHT_ROWS][0], grid::too_large()));
    }
    let parsed = |cell: &str| {
        weight(cell).ok_or_else(|| {
            let subject = if cell.is_empty() { "An empty cell".into() } else { quoted(cell) };
            Diagnostic::on(
                text,
                cell,
                format!("{subject} is not a weight. Write a number, or inf to forbid the cell."),
            )
        })
    };
    let mut places = 0;
    for cell in rows.iter().flatten() {
        places = places.max(parsed(cell)?.map_or(0, |number| number.places));
    }
    if let Some(cell) = rows.iter().flatten().find(|cell| may_be_thousands(cell)) {
        warnings.push(Diagnostic::on(
            text,
            cell,
            format!(
                "The comma in {} is read as a decimal point, not as marking thousands.",
                quoted(cell)
            ),
        ));
    }
    let scaled = |cell: &&str| {
        let Some(number) = parsed(cell)? else { return Ok(Weights::FORBIDDEN) };
        let value = 10i128
            .checked_pow((places - number.places) as u32)
            .and_then(|it| it.checked_mul(number.digits));
        let value =
            value.filter(|value| value.abs() < 10i128.pow(limits::WEIGHT_DIGITS) && places <= 18);
        value.map(|value| value as i64).ok_or_else(|| {
            Diagnostic::on(text, cell, format!("With the table's {places} decimal places, this passes the limit of {} digits in a weight. Round the table.", limits::WEIGHT_DIGITS))
        })
    };
    let cells = rows.iter().flatten().map(scaled).collect::<Result<_, _>>()?;
    Ok(Weights { size: rows.len() as u32, cells, decimals: places as u32 })
}

/// The table with its columns aligned.
pub fn write(weights: &Weights) -> String {
    let spelt = |row| (0..weights.size).map(move |column| weights.spell_cell(Cell { row, column }));
    let width = (0..weights.size).flat_map(spelt).map(|cell| cell.len()).max().unwrap_or(0);
    let line = |row| spelt(row).map(|cell| format!("{cell:>width$}")).collect::<Vec<_>>().join(" ");
    (0..weights.size).map(line).collect::<Vec<_>>().join("\n")
}

/// A bound, rounded down to the units of a table with `decimals` places.
pub fn amount(text: &str, decimals: u32) -> Option<i64> {
    let Decimal { digits, places } = weight(text.trim())??;
    let shift = 10i128.checked_pow((decimals as i32 - places).unsigned_abs())?;
    let scaled = if places <= decimals as i32 {
        digits.checked_mul(shift)?
    } else {
        digits.div_euclid(shift)
    };
    scaled.try_into().ok()
}

/// OR-Library gives the size alone on a line, and then the weights with any line breaks.
fn unwrap_rows<'a>(
    text: &str,
    rows: &[grid::Row<'a>],
    warnings: &mut Vec<Diagnostic>,
) -> Result<Option<Vec<grid::Row<'a>>>, Diagnostic> {
    let titles = rows.iter().take_while(|row| !is_weight(row[0])).count();
    let [first, rest @ ..] = &rows[titles..] else { return Ok(None) };
    let ([word], Some(_)) = (&first[..], rest.first()) else { return Ok(None) };
    let Ok(size @ 1..) = word.parse::<usize>() else { return Ok(None) };
    if size > limits::WEIGHT_ROWS {
        return Err(Diagnostic::on(text, word, grid::too_large()));
    }
    let cells = rest.concat();
    if cells.len() != size * size {
        let found = cells.len();
        return Err(Diagnostic::on(
            text,
            word,
            format!("A size of {size} calls for {} weights, and {found} follow.", size * size),
        ));
    }
    if titles > 0 {
        warnings.push(Diagnostic::on(
            text,
            rows[0][0],
            "What stands above the size is taken as a title.",
        ));
    }
    Ok(Some(cells.chunks(size).map(<[_]>::to_vec).collect()))
}

pub(crate) fn is_weight(cell: &str) -> bool {
    weight(cell).is_some()
}

fn may_be_thousands(cell: &str) -> bool {
    cell.split_once(',').is_some_and(|(whole, rest)| rest.len() == 3 && !whole.ends_with('0'))
}

/// The inner `None` is a forbidden cell.
fn weight(cell: &str) -> Option<Option<Decimal>> {
    let unsigned = cell.strip_prefix(['-', '−', '–', '+']).unwrap_or(cell);
    let negative = unsigned.len() < cell.len() && !cell.starts_with('+');
    if ["inf", "infinity", "∞", "·", "."].iter().any(|it| it.eq_ignore_ascii_case(unsigned)) {
        return (!negative).then_some(None);
    } else if cell == "*" {
        return Some(Some(Decimal { digits: 0, places: 0 }));
    }
    let (number, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = number.split_once(['.', ',']).unwrap_or((number, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let fraction = fraction.trim_end_matches('0');
    let push = |total: i128, digit: char| {
        Some(total.saturating_mul(10).saturating_add(digit.to_digit(10)?.into()))
    };
    let digits = whole.chars().chain(fraction.chars()).try_fold(0, push)?;
    let places = fraction.len() as i32 - i32::from(exponent.parse::<i16>().ok()?);
    Some(Some(Decimal { digits: if negative { -digits } else { digits }, places }))
}
