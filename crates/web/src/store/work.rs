//! A piece of work: a document, with where it came from and when it last changed.

use std::rc::Rc;

use oit_formats::Document;
use serde::{Deserialize, Serialize};

use super::contents::Contents;

/// Milliseconds since 1970.
pub type Time = u64;

#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    pub document: Rc<Document>,
    pub origin: Origin,
    pub time: Time,
}

/// In the order of how much it would hurt to lose the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    /// Bundled with the site, and unchanged.
    Example,
    /// Opened from a link, and unchanged.
    Link,
    /// Made or changed by the user, or opened from their file.
    Own,
}

/// Tells one tab's pieces of work apart. Editing keeps it, and opening something takes a new one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct WorkId(pub u32);

/// A piece of work as it was at one moment in this tab.
#[derive(Clone, Debug, PartialEq)]
pub struct Version {
    pub id: WorkId,
    pub work: Work,
}

impl Work {
    /// A document that holds nothing but what is bundled is an example, wherever it came from.
    pub fn new(document: Document, origin: Origin, time: Time) -> Self {
        let origin = if Contents::of(&document).is_empty() { Origin::Example } else { origin };
        Self { document: Rc::new(document), origin, time }
    }

    pub fn contents(&self) -> Contents {
        Contents::of(&self.document)
    }
}
