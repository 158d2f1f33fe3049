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

impl Decimal {
    /// In units of the last of `places` places, which it must fit.
    fn rounded(self, places: i32) -> i64 {
        let factor = 10i128.checked_pow((places - self.places).unsigned_abs()).unwrap_or(i128::MAX);
        let nearest = || (self.digits.abs() / (factor / 10).max(1) + 5) / 10 * self.digits.signum();
        (if places >= self.places { self.digits.saturating_mul(factor) } else { nearest() }) as i64
    }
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
    let (mut places, mut whole_digits, mut finest) = (0, 0, rows[0][0]);
    for &cell in rows.iter().flatten() {
        let Some(number) = parsed(cell)?.filter(|it| it.digits != 0) else { continue };
        whole_digits =
            whole_digits.max(number.digits.unsigned_abs().ilog10() as i32 + 1 - number.places);
        if whole_digits > limits::WEIGHT_DIGITS as i32 {
            return Err(Diagnostic::on(
                text,
                cell,
                format!(
                    "This passes the limit of {} digits in a weight. To forbid a cell, write inf.",
                    limits::WEIGHT_DIGITS
                ),
            ));
        } else if number.places > places {
            (places, finest) = (number.places, cell);
        }
    }
    let room = limits::WEIGHT_DIGITS as i32 - whole_digits;
    if places > room {
        places = room;
        warnings.push(Diagnostic::on(
            text,
            finest,
            format!("Weights are rounded to {places} decimal places, so that totals stay exact."),
        ));
    }
    warnings.extend(doubt_thousands(text, &rows)?);
    let scaled =
        |cell: &&str| Ok(parsed(cell)?.map_or(Weights::FORBIDDEN, |it| it.rounded(places)));
    let cells = rows.iter().flatten().map(scaled).collect::<Result<_, Diagnostic>>()?;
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
    let refuse = |cause: String| {
        Err(Diagnostic::on(text, word, cause + " A number alone on a line is read as the size."))
    };
    if size > limits::WEIGHT_ROWS {
        return refuse(grid::too_large());
    }
    let cells = rest.concat();
    if cells.len() != size * size {
        let wanted = limits::counted(size * size, "weight");
        return refuse(format!("A size of {size} calls for {wanted}, and {} follow.", cells.len()));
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

/// "1,200" is a decimal between semicolons or beside other decimal commas, and otherwise too unsure
/// to solve with. Between semicolons, "1.200" is in doubt too.
fn doubt_thousands(text: &str, rows: &[grid::Row]) -> Result<Option<Diagnostic>, Diagnostic> {
    let could_group = |cell: &str, mark: char| {
        let parts = cell.trim_start_matches(['-', '−', '+']).split_once(mark);
        parts.is_some_and(|(whole, rest)| {
            rest.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0')
        })
    };
    let cells = || rows.iter().flatten();
    let semicolons = grid::content(text).last().is_some_and(|line| line.contains(';'));
    let is_settled = |mark| cells().any(|cell| cell.contains(mark) && !could_group(cell, mark));
    let doubtful =
        |mark| cells().find(|cell| could_group(cell, mark)).filter(|_| !is_settled(mark));
    match (doubtful(','), semicolons.then(|| doubtful('.')).flatten()) {
        (Some(cell), _) if !semicolons => Err(Diagnostic::on(
            text,
            cell,
            format!(
                "The comma in {} may mark thousands or decimals. Remove it, or write a point.",
                quoted(cell)
            ),
        )),
        (comma, point) => Ok(comma.or(point).map(|cell| {
            Diagnostic::on(
                text,
                cell,
                format!("{} is read as a decimal, not as thousands.", quoted(cell)),
            )
        })),
    }
}

/// The inner `None` is a forbidden cell.
fn weight(cell: &str) -> Option<Option<Decimal>> {
    let unsigned = cell.strip_prefix(['-', '−', '–', '+']).unwrap_or(cell);
    let negative = unsigned.len() < cell.len() && !cell.starts_with('+');
    if ["inf", "infinity", "∞", "·", ".", "⋅", "•"]
        .iter()
        .any(|it| it.eq_ignore_ascii_case(unsigned))
    {
        return (!negative).then_some(None);
    } else if cell == "*" || cell == "∗" {
        return Some(Some(Decimal { digits: 0, places: 0 }));
    }
    let (number, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = number.split_once(['.', ',']).unwrap_or((number, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let fraction = fraction.trim_end_matches('0');
    let (mut digits, mut places) =
        (0, fraction.len() as i32 - i32::from(exponent.parse::<i16>().ok()?));
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = i128::from(digit.to_digit(10)?);
        // Digits past the thirtieth lie far below any place that is kept.
        if digits < 10i128.pow(30) {
            digits = 10 * digits + digit;
        } else {
            places -= 1;
        }
    }
    Some(Some(Decimal { digits: if negative { -digits } else { digits }, places }))
}
