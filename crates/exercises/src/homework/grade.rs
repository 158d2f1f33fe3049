//! Grades hand-ins. Whatever is wrong with one stays in its own row.

use std::collections::BTreeMap;

use oit_formats::course::zip::File;
use oit_formats::stored::homework::{HandIn, canonical_id};

use super::tasks::{Assigned, check_id};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub file: String,
    /// Empty if it cannot be read.
    pub student: String,
    /// One for each exercise. Empty if the hand-in cannot be graded.
    pub marks: Vec<Mark>,
    /// Why it cannot be, or what it repeats.
    pub note: String,
    pub is_repeat: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub answer: String,
    /// Praise, or what is wrong.
    pub verdict: Result<String, String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Gradebook {
    pub rows: Vec<Row>,
    /// The file that each student was first graded from.
    first_files: BTreeMap<String, String>,
}

impl Row {
    pub fn grade(assigned: &Assigned, file: &File) -> Self {
        let mut row = Self { file: file.name.clone(), ..Self::default() };
        if let Err(reason) = row.fill(assigned, file) {
            row.note = reason;
        }
        row
    }

    /// `None` if it cannot be graded.
    pub fn score(&self) -> Option<usize> {
        (!self.marks.is_empty())
            .then(|| self.marks.iter().filter(|mark| mark.verdict.is_ok()).count())
    }

    fn fill(&mut self, assigned: &Assigned, file: &File) -> Result<(), String> {
        let HandIn { homework, student, mut answers } =
            HandIn::read(file.bytes.as_ref()?).map_err(|error| error.to_string())?;
        check_id(&student)?;
        self.student = student;
        if homework != assigned.fingerprint {
            return Err("It answers another homework.".into());
        } else if answers.len() > assigned.tasks.len() {
            return Err(format!(
                "It is damaged: it has {} answers to {} exercises.",
                answers.len(),
                assigned.tasks.len()
            ));
        }
        answers.resize(assigned.tasks.len(), String::new());
        for (index, answer) in answers.into_iter().enumerate() {
            let verdict = match answer.trim() {
                "" => Err("No answer was given.".into()),
                answer => assigned.exercise(&self.student, index).mark(answer),
            };
            self.marks.push(Mark { answer, verdict });
        }
        Ok(())
    }
}

impl Gradebook {
    pub fn add(&mut self, mut row: Row) {
        if row.score().is_some() {
            let id = canonical_id(&row.student);
            if let Some(first) = self.first_files.get(&id) {
                (row.note, row.is_repeat) =
                    (format!("Repeated: this student has already handed in {first}."), true);
            }
            self.first_files.entry(id).or_insert_with(|| row.file.clone());
        }
        self.rows.push(row);
    }

    /// The share of students who got an exercise right, each by their first hand-in.
    pub fn success_rate(&self, exercise: usize) -> Option<f64> {
        let firsts = self.rows.iter().filter(|row| !row.is_repeat);
        let right =
            firsts.filter_map(|row| row.marks.get(exercise)).filter(|mark| mark.verdict.is_ok());
        (!self.first_files.is_empty()).then(|| right.count() as f64 / self.first_files.len() as f64)
    }
}
