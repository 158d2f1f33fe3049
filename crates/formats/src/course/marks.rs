//! Puts marks into a class list, and leaves every other cell as it was saved.

use super::class_list::ClassList;
use super::columns::{System, number};
use crate::text::diagnostic::{Diagnostic, quoted};
use crate::text::fold::folded;
use crate::text::records::fields;

/// Where the marks go.
pub struct Column {
    /// One past the last if it is new.
    pub place: usize,
    pub heading: String,
}

/// What is written into one student's row.
pub struct Entry {
    pub row: usize,
    pub mark: Option<f64>,
    pub note: String,
}

impl ClassList {
    /// The column called `asked`, or else Moodle's grade, or the one that has the homework's title, or a new one.
    pub fn marks_column(&self, asked: Option<&str>, title: &str) -> Result<Column, Diagnostic> {
        let headings = &self.table.headings;
        let wanted = folded(asked.unwrap_or(title));
        let is_exact = |&place: &usize| folded(&headings[place]) == wanted;
        let is_titled = |&place: &usize| {
            let heading = folded(&headings[place]);
            let rest = heading.trim_start_matches('\'').strip_prefix(&wanted);
            rest.is_some_and(|rest| {
                rest.is_empty() || rest.starts_with(" (") || rest.starts_with(" [")
            })
        };
        let mut matches: Vec<usize> = (0..headings.len()).filter(is_titled).collect();
        match (asked, self.columns.grade) {
            (None, Some(grade)) => matches = vec![grade],
            (Some(_), _) if matches.iter().any(is_exact) => matches.retain(is_exact),
            _ => {}
        }
        let refuse = |reason: String| Err(Diagnostic::overall(reason));
        match (&matches[..], asked) {
            (&[place], _) if self.says_who(place) => refuse(format!(
                "The column {} says who the students are. Name another for the marks.",
                quoted(&headings[place])
            )),
            (&[place], _) => Ok(Column { place, heading: headings[place].clone() }),
            ([], Some(asked)) => refuse(format!(
                "The class list lacks the column {}. Its columns are {}.",
                quoted(asked),
                self.table.listed()
            )),
            ([], None) => Ok(Column {
                place: headings.len(),
                heading: if wanted.is_empty() { "Homework" } else { title }.into(),
            }),
            _ => {
                let all: Vec<String> =
                    matches.iter().map(|&place| format!("“{}”", headings[place])).collect();
                refuse(format!(
                    "Several columns could take the marks: {}. Name the column.",
                    all.join(", ")
                ))
            }
        }
    }

    pub fn says_who(&self, place: usize) -> bool {
        [&self.columns.keys, &self.columns.ids, &self.columns.names]
            .iter()
            .any(|places| places.contains(&place))
    }

    /// The most that a student can get in a column, if the list says.
    pub fn maximum(&self, row: usize, column: &Column) -> Option<f64> {
        number(self.written_maximum(row, column)?).filter(|&maximum| maximum > 0.0)
    }

    fn written_maximum(&self, row: usize, column: &Column) -> Option<&str> {
        let table = &self.table;
        match self.columns.system {
            System::Canvas => table.rows[table.points_row()?].get(column.place).map(String::as_str),
            System::Moodle if Some(column.place) == self.columns.grade => table.rows[row]
                .get(table.find("Maximum Grade").unwrap_or(column.place + 1))
                .map(String::as_str),
            _ => {
                // Blackboard's “[Total Pts: 10 Score] |77”, in any language.
                let (heading, _) = table.headings.get(column.place)?.rsplit_once(']').filter(
                    |(heading, after)| after.contains('|') || heading.contains("[Total Pts"),
                )?;
                heading.rsplit_once('[')?.1.split([' ', ':']).find(|word| number(word).is_some())
            }
        }
    }

    /// The list with the entries in it. A new column on Canvas gets `total` as its maximum.
    pub fn with_marks(&self, column: &Column, total: usize, entries: &[Entry]) -> Vec<u8> {
        let mut changes: Vec<Vec<(usize, String)>> = vec![Vec::new(); self.spans.len()];
        if column.place == self.table.headings.len() {
            changes.fill(vec![(column.place, String::new())]);
            changes[0][0].1 = text_cell(&column.heading);
            if let Some(points) = self.table.points_row() {
                changes[points + 1][0].1 = total.to_string();
            }
        }
        let has_decimal_comma = self.has_decimal_comma();
        for Entry { row, mark, note } in entries {
            if let Some(mark) = mark.map(spell) {
                let mark = if has_decimal_comma { mark.replace('.', ",") } else { mark };
                changes[row + 1].push((
                    column.place,
                    if mark.contains(self.separator) { format!("\"{mark}\"") } else { mark },
                ));
            }
            if let Some(place) = self.columns.feedback {
                // Moodle shows this cell as HTML.
                let (old, note) = (
                    &self.table.rows[*row][place],
                    note.replace('&', "&amp;").replace('<', "&lt;"),
                );
                if !old.contains(&note) {
                    changes[row + 1].push((place, text_cell(format!("{old} {note}").trim())));
                }
            }
        }
        let (text, mut copied) = (&self.saved.text, 0);
        let mut marked = String::from('\u{feff}');
        for (span, changes) in
            self.spans.iter().zip(&changes).filter(|(_, changes)| !changes.is_empty())
        {
            let mut cells: Vec<&str> =
                fields(&text[span.clone()], |glyph| glyph == self.separator).collect();
            for (place, cell) in changes {
                cells.resize(cells.len().max(place + 1), "");
                cells[*place] = cell;
            }
            marked.extend([&text[copied..span.start], &cells.join(&self.separator.to_string())]);
            copied = span.end;
        }
        marked += &text[copied..];
        if self.saved.was_utf16 {
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else {
            marked.into_bytes()
        }
    }

    /// An importer reads numbers in the way that its export wrote them.
    fn has_decimal_comma(&self) -> bool {
        let mut cells = self.table.rows.iter().flatten().filter(|cell| number(cell).is_some());
        let decimals = |cell: &String| {
            cell.rfind(['.', ','])
                .filter(|at| cell.len() - at <= 3)
                .map(|at| cell[at..].starts_with(','))
        };
        cells.find_map(decimals).unwrap_or(false)
    }
}

/// A mark with at most two decimals.
pub fn spell(mark: f64) -> String {
    ((mark * 100.0).round() / 100.0).to_string()
}

/// A spreadsheet would run text that starts like a formula, and would change a number such as 007
/// or 1E5. An apostrophe in front keeps either as it is.
pub fn text_cell(text: &str) -> String {
    let is_formula =
        text.trim_start().starts_with(['=', '+', '-', '@', '＝']) || text.starts_with(['\t', '\r']);
    let is_changed = text
        .parse::<f64>()
        .is_ok_and(|number| number.is_finite() && (number.to_string() != text || text.len() > 11));
    let text = if is_formula || is_changed { format!("'{text}") } else { text.into() };
    if text.contains([',', ';', '"', '\t', '\n', '\r']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn ids_stay_text() {
        let spelt = ["12345", "007", "1E5", "=1+1", "a,\"b\"", "Nan"].map(super::text_cell);
        assert_eq!(spelt, ["12345", "'007", "'1E5", "'=1+1", "\"a,\"\"b\"\"\"", "Nan"]);
    }
}
