//! The things that are kept on their own: each lesson, each version of a homework, each student's
//! sitting at one, and each answer. Every one has a key to itself, so tabs never write over each other.

use std::rc::Rc;

use oit_exercises::answering::answer::PREFIX;
use oit_formats::Document;
use oit_formats::stored::document::Slide;
use oit_formats::stored::homework::hash;
use serde::{Deserialize, Serialize};

use super::area::{Area, Refusal};
use crate::store::Time;
use crate::store::answers::{Answer, Answers};
use crate::store::homework::answers_prefix;

#[derive(Clone)]
pub struct Shelf(pub Area);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// Its body is a document with only a lesson in it.
    Lesson,
    /// Its body is a homework file.
    Homework,
    /// Its body is the homework file too, and its key names the student's answers.
    Student,
    /// Its body is the answer, and its key names the exercise.
    Answer,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    pub kind: Kind,
    pub key: String,
    pub header: Header,
    pub body: String,
}

/// A record's first line.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Header {
    pub time: Time,
    /// What all versions of one homework share.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub family: String,
    /// Whether a class may have this version, so that it must never change.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub taken: bool,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub student: String,
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::Lesson, Self::Homework, Self::Student, Self::Answer];

    pub fn prefix(self) -> &'static str {
        ["lesson:", "homework:", "student:", "answer:"][self as usize]
    }
}

impl Record {
    pub fn new(kind: Kind, key: &str, body: &str, time: Time) -> Self {
        Self {
            kind,
            key: key.into(),
            header: Header { time, ..Header::default() },
            body: body.into(),
        }
    }

    /// A record whose key comes from its body, so that making it again adds nothing.
    pub fn of_body(kind: Kind, body: &str, time: Time) -> Self {
        Self::new(kind, &format!("{:x}", hash(&[body])), body, time)
    }

    pub fn decode(kind: Kind, key: &str, value: &str) -> Option<Self> {
        let (header, body) = value.split_once('\n')?;
        Some(Self {
            kind,
            key: key.into(),
            header: serde_json::from_str(header).ok()?,
            body: body.into(),
        })
    }

    pub fn name(&self) -> String {
        format!("{}{}", self.kind.prefix(), self.key)
    }

    pub fn encode(&self) -> String {
        format!("{}\n{}", serde_json::to_string(&self.header).unwrap_or_default(), self.body)
    }

    pub fn slides(&self) -> Option<Rc<Vec<Slide>>> {
        Some(Document::from_json(&self.body).ok()?.lesson)
    }
}

impl Shelf {
    pub fn new(local: &Area) -> Self {
        Self(local.shelf())
    }

    /// All of one kind that can be read, the latest first.
    pub fn records(&self, kind: Kind) -> Vec<Record> {
        let mut records: Vec<Record> = Vec::new();
        for record in
            self.0.names_after(kind.prefix()).iter().filter_map(|key| self.read(kind, key))
        {
            let is_later = |other: &Record| {
                (other.header.time, &other.key) > (record.header.time, &record.key)
            };
            records.insert(records.partition_point(is_later), record);
        }
        records
    }

    pub fn read(&self, kind: Kind, key: &str) -> Option<Record> {
        Record::decode(kind, key, &self.0.get(&format!("{}{key}", kind.prefix()))?)
    }

    pub fn find(&self, kind: Kind, body: &str) -> Option<Record> {
        self.records(kind).into_iter().find(|record| record.body == body)
    }

    pub fn write(&self, record: &Record) -> Result<(), Refusal> {
        self.0.set(&record.name(), &record.encode())
    }

    /// Writes a new record, and returns its key. If another has that key already, it gets a longer one.
    pub fn add(&self, mut record: Record) -> Result<String, Refusal> {
        while self.0.get(&record.name()).is_some() {
            record.key.push('+');
        }
        self.write(&record).map(|()| record.key)
    }

    /// A student's answers go with their record.
    pub fn forget(&self, record: &Record, now: Time) {
        self.0.remove(&record.name());
        if record.kind == Kind::Student {
            for key in self.answers_of(record).0.keys() {
                // A shorter value always fits.
                _ = self.write_answer(key, &Answer { text: Rc::default(), time: now });
            }
        }
    }

    pub fn answers(&self) -> Answers {
        self.answers_under(PREFIX)
    }

    pub fn answers_of(&self, student: &Record) -> Answers {
        self.answers_under(&answers_prefix(&student.key))
    }

    /// Writes an answer, unless a later one is there.
    pub fn write_answer(&self, key: &str, answer: &Answer) -> Result<(), Refusal> {
        let name = key.strip_prefix(PREFIX).unwrap_or(key);
        if self.read(Kind::Answer, name).is_some_and(|stored| stored.header.time > answer.time) {
            return Ok(());
        }
        self.write(&Record::new(Kind::Answer, name, &answer.text, answer.time))
    }

    /// Who last sat at the homework with this fingerprint.
    pub fn last_student(&self, fingerprint: &str) -> Option<Record> {
        self.records(Kind::Student).into_iter().find(|record| {
            record.key.split_once('.').is_some_and(|(homework, _)| homework == fingerprint)
        })
    }

    /// From now on, an edit of this homework makes a new version.
    pub fn mark_taken(&self, file: &str) -> Result<(), Refusal> {
        let Some(mut record) =
            self.find(Kind::Homework, file).filter(|record| !record.header.taken)
        else {
            return Ok(());
        };
        record.header.taken = true;
        self.write(&record)
    }

    /// A homework's file, and then those of its other versions.
    pub fn versions(&self, file: &str) -> Vec<String> {
        let family = self.find(Kind::Homework, file).map(|record| record.header.family);
        let is_other =
            |record: &Record| Some(&record.header.family) == family.as_ref() && record.body != file;
        let others =
            self.records(Kind::Homework).into_iter().filter(is_other).map(|record| record.body);
        [file.into()].into_iter().chain(others).collect()
    }

    fn answers_under(&self, start: &str) -> Answers {
        let (start, mut answers) = (&start[PREFIX.len()..], Answers::default());
        for rest in self.0.names_after(&format!("{}{start}", Kind::Answer.prefix())) {
            if let Some(Record { key, header, body, .. }) =
                self.read(Kind::Answer, &format!("{start}{rest}"))
            {
                answers.0.insert(
                    format!("{PREFIX}{key}"),
                    Answer { text: body.into(), time: header.time },
                );
            }
        }
        answers
    }
}
