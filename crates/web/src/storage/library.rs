//! All the work that a deployment has kept, as the user sees it.

use std::cmp::Reverse;
use std::rc::Rc;

use oit_formats::Document;

use super::archive::Archive;
use super::area::Area;
use super::{released, split};
use crate::store::{Origin, Work};

pub struct Library(Archive);

impl Library {
    pub fn new(local: Area) -> Self {
        Self(Archive(local))
    }

    /// Everything, the latest first.
    pub fn all(&self) -> Vec<Work> {
        let mut all: Vec<Work> = self.0.records().into_iter().map(|record| record.work).collect();
        all.extend(released::remaining(&self.0.0));
        all.sort_by_key(|work| Reverse(work.time));
        all
    }

    /// What to list as earlier work: each piece once, without examples and what is `open`.
    pub fn earlier(&self, open: &Document) -> Vec<Work> {
        let open = Work::new(open.clone(), Origin::Own, 0);
        let piece = split::piece(&open, &mut |record| Ok(record.key)).unwrap_or(open);
        let mut seen = vec![piece.contents()];
        let mut earlier = Vec::new();
        for work in self.all() {
            let contents = work.contents();
            if work.origin != Origin::Example && !seen.contains(&contents) {
                seen.push(contents);
                earlier.push(Work {
                    document: Rc::new(split::without_keys((*work.document).clone())),
                    ..work
                });
            }
        }
        earlier
    }

    /// Removes every copy of a piece of work.
    pub fn forget(&self, work: &Work) {
        let contents = work.contents();
        let is_copy = |other: &Work| other.contents() == contents;
        for record in self.0.records().iter().filter(|record| is_copy(&record.work)) {
            self.0.remove(&record.key);
        }
        released::forget(&self.0.0, is_copy);
    }

    /// Whether the work's time is a real one. The first release stored none.
    pub fn is_dated(work: &Work) -> bool {
        work.time > released::UNDATED
    }
}
