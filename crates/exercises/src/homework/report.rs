//! Grades as a spreadsheet reads them, and as Gradescope does.

use oit_core::words::quoted;
use oit_formats::course::columns::spellings;
use oit_formats::course::folded;
use oit_formats::course::marks::text_cell;
use oit_formats::stored::homework::canonical_id;
use serde_json::json;

use super::grade::{Gradebook, Row};
use super::tasks::Assigned;

pub fn csv(assigned: &Assigned, book: &Gradebook) -> String {
    let count = book.rows.iter().map(|row| row.marks.len()).fold(assigned.tasks.len(), usize::max);
    let numbers: String = (1..=count).map(|number| format!(",exercise_{number}")).collect();
    let mut text = format!("student,score,max_score,file,note{numbers}\n");
    for row in &book.rows {
        let score = row.score().map(|score| score.to_string()).unwrap_or_default();
        text += &format!(
            "{},{score},{},{},{}",
            text_cell(&row.student),
            if row.marks.is_empty() { assigned.tasks.len() } else { row.marks.len() },
            text_cell(&row.file),
            text_cell(&row.note)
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

/// Gradescope's `results.json`, for the files of one submission. `sender` has the ids that its sender may use.
pub fn gradescope(assigned: &Assigned, rows: Vec<Row>, sender: Option<&[String]>) -> String {
    let row = the_hand_in(rows, sender);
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

/// Of one submission's files, the one that counts. With the sender's ids, that is the best of their own.
fn the_hand_in(rows: Vec<Row>, sender: Option<&[String]>) -> Row {
    let refusal = |note: String| Row { note, ..Row::default() };
    let (mut graded, others): (Vec<Row>, Vec<Row>) =
        rows.into_iter().partition(|row| row.score().is_some());
    let Some(first) = graded.first().cloned() else {
        let likeliest = others.into_iter().min_by_key(|row| row.is_foreign);
        return likeliest.unwrap_or_else(|| refusal("No file was handed in.".into()));
    };
    let Some(ids) = sender else {
        let is_copy = |row: &Row| {
            canonical_id(&row.student) == canonical_id(&first.student) && row.marks == first.marks
        };
        return if graded.iter().all(is_copy) {
            first
        } else {
            refusal("There is more than one hand-in here. Upload only your own.".into())
        };
    };
    let accepted: Vec<String> = ids.iter().flat_map(|id| spellings(id)).collect();
    graded.retain(|row| accepted.contains(&folded(&row.student)));
    graded.into_iter().max_by_key(Row::score).unwrap_or_else(|| {
        refusal(format!(
            "This hand-in has the id {}, which is not yours. Do the homework under one of these: {}.",
            quoted(&first.student),
            accepted.join(", ")
        ))
    })
}
