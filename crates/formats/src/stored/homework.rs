//! The two files of homework: what a lecturer sets, and what a student hands in.

use oit_core::unicode::Form;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::document::{Document, Page};
use super::examples;
use crate::course::text_entry::pasted_object;
use crate::stored::stamp;
use crate::text::diagnostic::Diagnostic;

pub const STAMP: &str = "one-in-two-homework";
pub const HAND_IN_STAMP: &str = "one-in-two-hand-in";
/// The document's setting that holds the homework.
pub const SETTING: &str = "homework.file";
pub const STUDENT_SETTING: &str = "homework.student";
/// What draws a student's instances. Practice sets are drawn by version 1.
pub const GENERATORS: u32 = 2;
pub const HAND_IN_BYTES: usize = 1 << 18;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Homework {
    pub title: String,
    pub seed: String,
    pub generators: u32,
    pub hints: bool,
    /// Whether students can check an answer before they hand it in.
    pub checking: bool,
    /// The lecturer's words for the id that students should type, such as “Your university email”.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub ask_for: String,
    pub exercises: Vec<Item>,
}

/// Some exercises of one kind. The kind and the level are slugs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Item {
    pub kind: String,
    pub level: String,
    pub count: u32,
    /// The lecturer's own formula, in place of a random one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub formula: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct HandIn {
    /// The [`Homework::fingerprint`] of what it answers.
    pub homework: String,
    pub student: String,
    /// One for each exercise, as the setting `answer.NAME` would hold it.
    pub answers: Vec<String>,
    /// The homework itself, so that the student can carry on anywhere. Grading never looks at it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub set: Option<Homework>,
}

impl Homework {
    /// It does not know the kinds of exercise, and so does not check them.
    pub fn read(text: &str) -> Result<Self, Diagnostic> {
        let fields = Value::Object(stamp::open(text, STAMP, "a homework file")?);
        serde_json::from_value(fields)
            .map_err(|error| Diagnostic::overall(format!("The homework cannot be read: {error}.")))
    }

    pub fn write(&self) -> String {
        stamped(STAMP, self)
    }

    /// What the class's link holds.
    pub fn class_view(&self) -> Document {
        let mut document = Document { page: Page::Practice, ..examples::opening() };
        document.set("practice.kind", "homework");
        document.set(SETTING, self.write());
        document
    }

    /// Names the exercises that it sets. The title and the two switches can change without changing this.
    pub fn fingerprint(&self) -> String {
        let mut parts = vec![self.seed.clone(), self.generators.to_string()];
        for Item { kind, level, count, formula } in &self.exercises {
            parts.extend([
                kind.clone(),
                level.clone(),
                count.to_string(),
                formula.clone().unwrap_or_default(),
            ]);
        }
        format!("{:016x}", hash(&parts))
    }
}

impl HandIn {
    /// An answer that is null counts as blank. Any other field, such as a score, is ignored.
    pub fn read(bytes: &[u8]) -> Result<Self, Diagnostic> {
        if bytes.len() > HAND_IN_BYTES {
            return Err(Diagnostic::overall(format!(
                "It is too large: a hand-in has at most {} KB.",
                HAND_IN_BYTES >> 10
            )));
        }
        let text = crate::text::decode::decode(bytes)?;
        let open = |text: &str| stamp::open(text, HAND_IN_STAMP, "a hand-in");
        let fields = open(&text).or_else(|error| {
            pasted_object(&text, HAND_IN_STAMP)
                .filter(|object| object != text.trim())
                .map_or(Err(error), |object| open(&object))
        })?;
        let damaged = |key: &str| {
            Diagnostic::overall(format!("It is damaged: “{key}” is missing or is not text."))
        };
        let text = |key: &str| {
            fields.get(key).and_then(Value::as_str).map(String::from).ok_or_else(|| damaged(key))
        };
        let answer =
            |answer: &Value| answer.as_str().or(answer.is_null().then_some("")).map(String::from);
        let answers = fields
            .get("answers")
            .and_then(|answers| answers.as_array()?.iter().map(answer).collect());
        Ok(Self {
            homework: text("homework")?,
            student: text("student")?,
            answers: answers.ok_or_else(|| damaged("answers"))?,
            set: fields.get("set").and_then(|set| serde_json::from_value(set.clone()).ok()),
        })
    }

    pub fn write(&self) -> String {
        stamped(HAND_IN_STAMP, self)
    }

    /// The student's view of `homework`, with these answers in it.
    pub fn reopened(&self, homework: &Homework) -> Document {
        let mut document = homework.class_view();
        document.set(STUDENT_SETTING, &self.student);
        let name = answers_name(&self.homework, &self.student);
        for (number, answer) in (1..).zip(&self.answers).filter(|(_, answer)| !answer.is_empty()) {
            document.set(&format!("answer.homework.{name}.{number}"), answer);
        }
        document
    }
}

/// Names one student's answers to one homework.
pub fn answers_name(fingerprint: &str, student: &str) -> String {
    format!("{fingerprint}.{:x}", hash(&[canonical_id(student)]))
}

/// FNV-1a over the parts, each with the byte 255 after it. Seeds come from this, so it never changes.
pub fn hash(parts: &[impl AsRef<str>]) -> u64 {
    let bytes = parts.iter().flat_map(|part| part.as_ref().bytes().chain([255]));
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// An id as it is compared and seeded: letter case, outer spaces and how accents are composed do not count.
pub fn canonical_id(id: &str) -> String {
    Form::Nfc.of(id.trim()).to_lowercase()
}

fn stamped(stamp: &str, fields: &impl Serialize) -> String {
    let fields = serde_json::to_string(fields).unwrap_or_default();
    format!("{{\"{stamp}\":1,{}\n", &fields[1..])
}
