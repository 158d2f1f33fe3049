//! Rows and columns that sum a table up, and are no part of it.

use super::cell::{Content, content, is_among, is_value};
use super::rows::{Row, column};
use crate::text::diagnostic::{Diagnostic, TextEdit, quoted, span_of};

const SUMMARIES: &str = "total totals totale totaal subtotal sum sums summe somme suma gesamt σ Σ ∑ \
                         all average avg mean minimum maximum";
/// The margins of a transportation problem.
const AMOUNTS: &str = "supply demand capacity";

/// Whether a label says that its row or column is not weights.
pub fn is_summary(label: &str) -> bool {
    let label = label.trim_end_matches([':', '.']);
    let is_total = |word: &str| is_among(word, "total totals sum");
    is_among(label, SUMMARIES)
        || is_among(label, AMOUNTS)
        || label.split([' ', '_']).count() == 2 && label.split([' ', '_']).any(is_total)
}

/// The warning for skipping the `cells` of a row or a column that `label` names.
pub fn skip(text: &str, label: &str, cells: &[&str], line: &str) -> Result<Diagnostic, Diagnostic> {
    let is_other_amount = |cell: &&&str| is_value(cell) && **cell != "1";
    if let Some(cell) = cells.iter().find(is_other_amount).filter(|_| is_among(label, AMOUNTS)) {
        let message = format!(
            "A {} of {cell} makes this a transportation problem. In assignment each is 1, so \
             repeat that row or column instead.",
            label.to_lowercase()
        );
        return Err(Diagnostic::on(text, cell, message));
    }
    let message = format!("The {line} {} sums up the others, and is not read.", quoted(label));
    Ok(Diagnostic::on(text, label, message).affecting_answer())
}

/// Drops the rows whose label, at either end, calls them totals.
pub fn drop_named_rows(
    text: &str,
    rows: &mut Vec<Row>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<(), Diagnostic> {
    fn summary<'a>(row: &Row<'a>) -> Option<&'a str> {
        let ends = row.iter().take(2).chain(row.last());
        ends.copied().find(|label| !is_value(label) && is_summary(label))
    }
    if rows.iter().all(|row| summary(row).is_some()) {
        return Ok(());
    }
    let mut named = Vec::new();
    for row in rows.iter() {
        if let Some(label) = summary(row).filter(|label| !named.contains(label) && named.len() < 8)
        {
            named.push(label);
            // The corner where supply meets demand holds their total.
            let is_grand_total = |cell: &&str| row.len() > 3 && cell.parse() == Ok(row.len() - 2);
            let cells = &row[..row.len() - usize::from(row.last().is_some_and(is_grand_total))];
            warnings.push(skip(text, label, cells, "row")?);
        }
    }
    rows.retain(|row| summary(row).is_none());
    Ok(())
}

/// Deals with a last row or column that has no such label, yet is the sum of the others. It is
/// dropped if that leaves a square, or if it alone has no label. Otherwise it stays, with a warning.
pub fn drop_sums(text: &str, rows: &mut Vec<Row>, labels: &[&str], warnings: &mut Vec<Diagnostic>) {
    let (height, width) = (rows.len(), rows[0].len());
    let has_sum_row =
        height > 2 && width > 1 && (0..width).all(|index| ends_in_sum(&column(rows, index)));
    let has_sum_column = width > 2 && height > 1 && rows.iter().all(|row| ends_in_sum(row));
    let is_zero = |cell: &&str| approximate(cell) == Some(0.0);
    if !has_sum_row && !has_sum_column || rows.iter().flatten().all(is_zero) {
        return;
    }
    let is_unlabelled = matches!(labels, [.., above, last] if last.is_empty() && !above.is_empty());
    let drops_row = has_sum_row && (is_unlabelled || height == width + 1 && width > 2);
    let drops_column = has_sum_column && (drops_row || width == height + 1 && height > 2);
    let warn = |line: &str, cells: &[&str], is_dropped: bool| {
        let outcome = if is_dropped { "and is not read" } else { "but is read as weights" };
        let message = format!("The last {line} is the sum of the others, {outcome}.");
        let warning = Diagnostic::on(text, cells[0], message).affecting_answer();
        if is_dropped {
            return warning;
        }
        let edits = cells.iter().map(|cell| TextEdit::new(span_of(text, cell), "")).collect();
        warning.or_read(format!("Remove that {line}"), edits)
    };
    if has_sum_row {
        warnings.push(warn("row", &rows[height - 1], drops_row));
    }
    if has_sum_column {
        warnings.push(warn("column", &column(rows, width - 1), drops_column));
    }
    rows.truncate(height - usize::from(drops_row));
    for row in rows {
        row.truncate(width - usize::from(drops_column));
    }
}

fn ends_in_sum(cells: &[&str]) -> bool {
    let numbers: Option<Vec<f64>> = cells.iter().map(|cell| approximate(cell)).collect();
    let Some([terms @ .., total]) = numbers.as_deref() else { return false };
    let smallest =
        terms.iter().map(|term| term.abs()).filter(|&term| term > 0.0).fold(total.abs(), f64::min);
    // Measured against the smallest term, so that one huge weight does not pass for the sum.
    (terms.iter().sum::<f64>() - total).abs() <= 1e-6 * smallest && smallest >= 1e-9 * total.abs()
}

fn approximate(cell: &str) -> Option<f64> {
    if let Content::Number(number) = content(cell) { Some(number.approximate()) } else { None }
}
