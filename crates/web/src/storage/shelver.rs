//! Keeps one tab's lessons, homework and answers on the shelf.
//!
//! A record is written over only while it holds what this tab last saw there, and a homework only until
//! it is taken. Otherwise the change goes to a new record.

use std::collections::BTreeMap;

use oit_exercises::homework::FILE;

use super::area::Refusal;
use super::shelf::{Header, Kind, Record, Shelf};
use super::split;
use crate::store::answers::Answers;
use crate::store::{Version, WorkId, homework};

pub struct Shelver {
    pub shelf: Shelf,
    /// The record that stands for each thing in each of the tab's pieces of work, as it last saw it.
    claims: BTreeMap<(WorkId, Kind), Record>,
    /// The answers that the shelf is known to have had.
    seen: Answers,
}

impl Shelver {
    pub fn new(shelf: Shelf) -> Self {
        Self { shelf, claims: BTreeMap::new(), seen: Answers::default() }
    }

    pub fn read_answers(&mut self) -> Answers {
        let answers = self.shelf.answers();
        self.seen.merge(answers.clone());
        answers
    }

    pub fn save_answers(&mut self, answers: &Answers) -> Result<(), Refusal> {
        for (key, answer) in &answers.0 {
            if self.seen.0.get(key).is_none_or(|seen| seen.time < answer.time) {
                self.shelf.write_answer(key, answer)?;
                self.seen.0.insert(key.clone(), answer.clone());
            }
        }
        Ok(())
    }

    /// Shelves the things in a version, and returns the piece that is left.
    pub fn save(&mut self, Version { id, work }: &Version) -> Result<Version, Refusal> {
        if homework::is_alone(&work.document) {
            self.shelf.mark_taken(FILE.get(&work.document))?;
        }
        let work = split::piece(work, &mut |record| self.keep(*id, record))?;
        Ok(Version { id: *id, work })
    }

    fn keep(&mut self, id: WorkId, record: Record) -> Result<String, Refusal> {
        let kind = record.kind;
        let is_same = |other: &&Record| {
            other.kind == kind
                && other.body == record.body
                && (kind != Kind::Student || other.key == record.key)
        };
        let claim = self.claims.get(&(id, kind));
        let kept = if let Some(claim) = claim.filter(is_same) {
            return Ok(claim.key.clone());
        } else if kind == Kind::Student {
            self.shelf.write(&record)?;
            record
        } else if let Some(stored) = self.shelf.find(kind, &record.body) {
            stored
        } else if let Some(carried) = self
            .claims
            .values()
            .find(is_same)
            .filter(|carried| self.shelf.read(kind, &carried.key).is_some())
        {
            // It came along from other work, and has since been taken further.
            carried.clone()
        } else {
            self.write(claim, record)?
        };
        let key = kept.key.clone();
        self.claims.insert((id, kind), kept);
        Ok(key)
    }

    fn write(&self, claim: Option<&Record>, mut record: Record) -> Result<Record, Refusal> {
        if let Some(claim) = claim {
            record.header =
                Header { time: record.header.time, taken: false, ..claim.header.clone() };
            let stored = self.shelf.read(record.kind, &claim.key);
            if stored.is_some_and(|stored| stored.body == claim.body && !stored.header.taken) {
                record.key = claim.key.clone();
                return self.shelf.write(&record).map(|()| record);
            }
        }
        Ok(Record { key: self.shelf.add(record.clone())?, ..record })
    }
}
