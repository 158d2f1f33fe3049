//! Grades hand-ins. Whatever is wrong with one stays in its own row.

use std::collections::BTreeMap;

use oit_formats::course::zip::{self, File};
use oit_formats::stored::homework::{HAND_IN_BYTES, HAND_IN_STAMP, HandIn, canonical_id};
use serde::{Deserialize, Serialize};

use super::tasks::{Assigned, check_id};

/// A file that was sent. Only a hand-in's contents are kept, so photos take no room.
pub struct Upload {
    pub file: String,
    /// Or why it is none.
    pub hand_in: Result<HandIn, String>,
    /// Whether it is something else altogether, such as a photo, and not a damaged hand-in.
    pub is_foreign: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub file: String,
    /// Empty if it cannot be read.
    pub student: String,
    /// Which of the homework's versions it answers, by its place among those that were given.
    pub version: usize,
    /// One for each exercise. Empty if the hand-in cannot be graded.
    pub marks: Vec<Mark>,
    /// Why it cannot be, or what it repeats.
    pub note: String,
    pub is_repeat: bool,
    pub is_foreign: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

impl Upload {
    /// The file, or all that is in it if it is a zip.
    pub fn unpack(name: &str, bytes: &[u8]) -> Vec<Self> {
        let mut uploads = Vec::new();
        zip::unpack(name, bytes, HAND_IN_BYTES, &mut |file| uploads.push(Self::read(file)));
        uploads
    }

    pub fn read(File { name, bytes }: File) -> Self {
        let hand_in =
            bytes.clone().and_then(|bytes| HandIn::read(bytes).map_err(|error| error.to_string()));
        let has_stamp = |bytes: &[u8]| {
            String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]).contains(HAND_IN_STAMP)
        };
        let is_foreign = hand_in.is_err()
            && !name.ends_with(".json")
            && bytes.is_ok_and(|bytes| !has_stamp(bytes));
        Self { file: name.into(), hand_in, is_foreign }
    }
}

impl Row {
    /// Grades it against whichever of the homework's versions it answers.
    pub fn grade(versions: &[Assigned], upload: &Upload) -> Self {
        let mut row =
            Self { file: upload.file.clone(), is_foreign: upload.is_foreign, ..Self::default() };
        if let Err(reason) = row.fill(versions, upload) {
            row.note = reason;
        }
        row
    }

    /// `None` if it cannot be graded.
    pub fn score(&self) -> Option<usize> {
        (!self.marks.is_empty())
            .then(|| self.marks.iter().filter(|mark| mark.verdict.is_ok()).count())
    }

    /// The score, from 0 to 1.
    pub fn share(&self) -> Option<f64> {
        Some(self.score()? as f64 / self.marks.len() as f64)
    }

    fn fill(&mut self, versions: &[Assigned], upload: &Upload) -> Result<(), String> {
        let HandIn { homework, student, answers, .. } = upload.hand_in.as_ref()?;
        check_id(student)?;
        self.student = student.clone();
        let version = versions.iter().position(|version| version.fingerprint == *homework);
        self.version = version.ok_or("It answers another homework.")?;
        let assigned = &versions[self.version];
        if answers.len() > assigned.tasks.len() {
            return Err(format!(
                "It is damaged: it has {} answers to {} exercises.",
                answers.len(),
                assigned.tasks.len()
            ));
        }
        for index in 0..assigned.tasks.len() {
            let answer = answers.get(index).cloned().unwrap_or_default();
            self.marks.push(Mark { verdict: assigned.mark(student, index, &answer), answer });
        }
        if self.version > 0 {
            self.note =
                "It answers another version of this homework, and is graded against that.".into();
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

    /// The share of students who got an exercise right, each by their first hand-in to the first version.
    pub fn success_rate(&self, exercise: usize) -> Option<f64> {
        let firsts = self.rows.iter().filter(|row| !row.is_repeat && row.version == 0);
        let marks = firsts.filter_map(|row| row.marks.get(exercise));
        let (all, right) =
            (marks.clone().count(), marks.filter(|mark| mark.verdict.is_ok()).count());
        (all > 0).then(|| right as f64 / all as f64)
    }
}
