//! Grades as a spreadsheet reads them, and as Gradescope does.

use serde_json::json;

use super::grade::{Gradebook, Row};
use super::tasks::Assigned;

pub fn csv(assigned: &Assigned, book: &Gradebook) -> String {
    let count = assigned.tasks.len();
    let numbers: String = (1..=count).map(|number| format!(",exercise_{number}")).collect();
    let mut text = format!("student,score,max_score,file,note{numbers}\n");
    for row in &book.rows {
        let score = row.score().map(|score| score.to_string()).unwrap_or_default();
        text += &format!(
            "{},{score},{count},{},{}",
            field(&row.student),
            field(&row.file),
            field(&row.note)
        );
        for index in 0..count {
            text += row
                .marks
                .get(index)
                .map_or(",", |mark| if mark.verdict.is_ok() { ",1" } else { ",0" });
        }
        text.push('\n');
    }
    text
}

/// Gradescope's `results.json`.
pub fn gradescope(assigned: &Assigned, row: &Row) -> String {
    let test = |(index, task): (usize, &super::Task)| {
        let verdict = row.marks.get(index).map_or(Err(&row.note), |mark| mark.verdict.as_ref());
        let (Ok(output) | Err(output)) = verdict;
        json!({
            "name": format!("{}. {}", index + 1, task.title),
            "score": u8::from(verdict.is_ok()),
            "max_score": 1,
            "status": if verdict.is_ok() { "passed" } else { "failed" },
            "output": output,
            "output_format": "text",
            // Otherwise handing in again and again would be a way to check.
            "visibility": if assigned.homework.checking { "visible" } else { "after_published" },
        })
    };
    let output = if row.score().is_some() {
        format!("Graded as student {}.", row.student)
    } else {
        row.note.clone()
    };
    let tests: Vec<_> = assigned.tasks.iter().enumerate().map(test).collect();
    format!(
        "{:#}\n",
        json!({ "score": row.score().unwrap_or(0), "output": output, "output_format": "text", "tests": tests })
    )
}

/// A spreadsheet would run text that starts like a formula, and would change a number such as 007
/// or 1E5. An apostrophe in front keeps either as it is.
fn field(text: &str) -> String {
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
        let spelt = ["12345", "007", "1E5", "=1+1", "a,\"b\"", "Nan"].map(super::field);
        assert_eq!(spelt, ["12345", "'007", "'1E5", "'=1+1", "\"a,\"\"b\"\"\"", "Nan"]);
    }
}
