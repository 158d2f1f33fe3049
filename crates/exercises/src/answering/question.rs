//! Questions with a few answers to choose from. Choice `c` of question `q` is the entry (q, c).

use oit_core::Cell;
use oit_figures::Target;

use crate::answering::answer;

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub text: String,
    pub choices: Vec<Reply>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Reply {
    pub text: String,
    /// Why it is wrong. `None` if it is right.
    pub objection: Option<String>,
}

impl Reply {
    pub fn right(text: impl Into<String>) -> Self {
        Self { text: text.into(), objection: None }
    }

    pub fn wrong(text: impl Into<String>, objection: impl Into<String>) -> Self {
        Self { text: text.into(), objection: Some(objection.into()) }
    }
}

/// The answer after a click, which counts only if it is on a choice.
pub fn click(questions: &[Question], answer: &[Target], target: Target) -> Vec<Target> {
    match target {
        Target::Entry(entry) if reply(questions, entry).is_some() => {
            answer::with_entry(answer, entry)
        }
        _ => answer.to_vec(),
    }
}

/// Objects to the first question that is unanswered or wrong.
pub fn judge(questions: &[Question], answer: &[Target]) -> Result<(), String> {
    for row in 0..questions.len() as u32 {
        let chosen =
            answer::entry_in(answer, row).and_then(|column| reply(questions, Cell { row, column }));
        let chosen = chosen.ok_or(format!("Question {} has no answer yet.", row + 1))?;
        if let Some(objection) = &chosen.objection {
            return Err(objection.clone());
        }
    }
    Ok(())
}

/// The right choice of each question.
pub fn model(questions: &[Question]) -> Vec<Target> {
    let right = |(row, question): (u32, &Question)| {
        let column = question.choices.iter().position(|reply| reply.objection.is_none())?;
        Some(Target::Entry(Cell::new(row, column as u32)))
    };
    (0..).zip(questions).filter_map(right).collect()
}

fn reply(questions: &[Question], entry: Cell) -> Option<&Reply> {
    questions.get(entry.row as usize)?.choices.get(entry.column as usize)
}
