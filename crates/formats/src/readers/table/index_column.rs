//! Tells a column that only numbers the rows from a column of weights.

use std::collections::HashSet;

use super::cell::is_among;
use super::headings::{Headed, as_labels, as_weight};
use super::rows::{column, counts_up};
use crate::text::diagnostic::Diagnostic;

/// What stands above a column whose numbers are labels.
const HEADERS: &str = "id index idx no no. nr # row rowid";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Labels,
    LikelyLabels,
    LikelyWeights,
    Weights,
}

/// The first or the last column of numbers, if it is labels. `is_aside` marks those without numbers.
pub fn find(table: &Headed, is_aside: &[bool], warnings: &mut Vec<Diagnostic>) -> Option<usize> {
    let numeric: Vec<usize> = (0..is_aside.len()).filter(|&index| !is_aside[index]).collect();
    let [first, .., last] = numeric[..] else { return None };
    for index in [first, last] {
        let is_beside_text = is_aside[if index == first { index + 1 } else { index - 1 }];
        let cells = column(&table.rows, index);
        let warn = |message| Diagnostic::on(table.text, cells[0], message);
        let taken = || warn("The numbers in this column are taken as row labels.");
        match judge(table, index, numeric.len(), is_beside_text) {
            Verdict::Labels => {
                warnings.push(taken());
                return Some(index);
            }
            Verdict::LikelyLabels => {
                warnings.push(
                    taken().or_read("Read them as weights", vec![as_weight(table.text, cells[0])]),
                );
                return Some(index);
            }
            Verdict::LikelyWeights if index == first => {
                let doubt =
                    warn("The first column counts up like row labels, but is read as weights.");
                warnings.push(doubt.or_read("Read it as labels", as_labels(table.text, &cells)));
            }
            Verdict::LikelyWeights | Verdict::Weights => {}
        }
    }
    None
}

/// `columns` counts those with numbers, this one among them.
fn judge(table: &Headed, index: usize, columns: usize, is_beside_text: bool) -> Verdict {
    let cells = column(&table.rows, index);
    let rows = cells.len();
    let is_counting = counts_up(&cells);
    let is_distinct = cells.iter().collect::<HashSet<_>>().len() == rows;
    let (is_square_now, leaves_square) = (rows == columns, rows + 1 == columns);
    let label = table.column_label(index).unwrap_or_default();
    let is_under_corner = index == 0 && table.header().is_some() && label.is_empty();
    let is_called_index = is_among(label, HEADERS) || label.starts_with("Unnamed");
    let has_heading = !table.headings.is_empty();
    if index == 0 && table.has_index
        || is_under_corner && is_counting && (cells[0] == "0" || !is_square_now)
        || is_under_corner && is_distinct && leaves_square
        || is_called_index && is_distinct && !is_square_now
        || is_beside_text && is_counting
    {
        Verdict::Labels
    } else if is_counting && leaves_square && (rows > 2 || index == 0 && has_heading) {
        // A named column at the right, or one after other labels, is what its header says.
        if index > 0 && !label.is_empty() { Verdict::LikelyWeights } else { Verdict::LikelyLabels }
    } else if is_counting && rows > 2 && (has_heading || !is_square_now) {
        Verdict::LikelyWeights
    } else {
        Verdict::Weights
    }
}
