//! Pieces of work in storage, each under a key of its own.
//!
//! There is no index, so two tabs that write different pieces never write the same key.

use std::cmp::Reverse;
use std::rc::Rc;

use oit_formats::Document;
use serde::{Deserialize, Serialize};

use super::area::{Area, Refusal};
use crate::store::{Origin, Time, Work};

pub const WORK: &str = "work:";

#[derive(Clone)]
pub struct Archive(pub Area);

#[derive(Clone)]
pub struct Record {
    pub key: String,
    pub work: Work,
}

/// A record's first line. The second is its document.
#[derive(Serialize, Deserialize)]
struct Header {
    time: Time,
    origin: Origin,
}

impl Archive {
    /// All that can be read, the latest first. The rest may be a newer version's, and is left alone.
    pub fn records(&self) -> Vec<Record> {
        let record = |key: String| Some(Record { work: self.read(&key)?, key });
        let mut records: Vec<_> = self.0.names_after(WORK).into_iter().filter_map(record).collect();
        records.sort_by_key(|record| Reverse((record.work.time, record.key.clone())));
        records
    }

    pub fn read(&self, key: &str) -> Option<Work> {
        decode(&self.0.get(&format!("{WORK}{key}"))?)
    }

    /// If there is no room, records that are `expendable` make it: examples, then links, the oldest
    /// first. A refusal leaves everything as it was.
    pub fn write(
        &self,
        key: &str,
        work: &Work,
        expendable: impl Fn(&Work) -> bool,
    ) -> Result<(), Refusal> {
        let (name, value) = (format!("{WORK}{key}"), encode(work));
        match self.0.set(&name, &value) {
            Err(Refusal::Full) => {}
            outcome => return outcome,
        }
        let mut others = self.records();
        others.retain(|other| other.key != key && expendable(&other.work));
        others.sort_by_key(|other| (other.work.origin, other.work.time));
        for other in &others {
            self.remove(&other.key);
            if self.0.set(&name, &value).is_ok() {
                return Ok(());
            }
        }
        for other in &others {
            self.0.set(&format!("{WORK}{}", other.key), &encode(&other.work))?;
        }
        Err(Refusal::Full)
    }

    pub fn remove(&self, key: &str) {
        self.0.remove(&format!("{WORK}{key}"));
    }

    /// Removes all but the latest `most` of the records that are `counted`.
    pub fn trim(&self, most: usize, counted: impl Fn(&Work) -> bool) {
        for record in self.records().iter().filter(|record| counted(&record.work)).skip(most) {
            self.remove(&record.key);
        }
    }
}

pub fn decode(value: &str) -> Option<Work> {
    let (header, document) = value.split_once('\n')?;
    let Header { time, origin } = serde_json::from_str(header).ok()?;
    Some(Work { document: Rc::new(Document::from_json(document).ok()?), origin, time })
}

pub fn encode(work: &Work) -> String {
    let header = Header { time: work.time, origin: work.origin };
    let header = serde_json::to_string(&header).expect("a header is a number and a word");
    format!("{header}\n{}", work.document.to_json())
}
