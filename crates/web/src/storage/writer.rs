//! Decides where a tab's work is written, so that no write destroys anything.
//!
//! - Work that the tab has not changed is not written.
//! - A record is written over only while it holds what this tab last saw there.
//! - A record that the tab found, and did not make, is only ever added to. Any other change to its
//!   writing goes to a new record.
//! - Only examples and unchanged links are removed, for room or for their number.

use std::collections::BTreeMap;

use super::archive::{Archive, Record};
use super::area::Refusal;
use super::released;
use crate::store::contents::Contents;
use crate::store::{Origin, Version, Work, WorkId};

const MOST_LINKS: usize = 20;

pub struct Writer {
    archive: Archive,
    /// Starts the key of each record that this writer makes. No other writer has it.
    name: String,
    records_made: u32,
    claims: BTreeMap<WorkId, Claim>,
}

/// The record that stands for one of the tab's pieces of work.
#[derive(Clone)]
struct Claim {
    key: String,
    /// The work as the tab last wrote it, or saw it there.
    saved: Work,
    /// What the record held when the tab found it. `None` if the tab made the record.
    found: Option<Work>,
}

impl Writer {
    pub fn new(archive: Archive, name: String) -> Self {
        Self { archive, name, records_made: 0, claims: BTreeMap::new() }
    }

    /// After `Ok`, the storage has held all that was made in this version.
    pub fn save(&mut self, Version { id, work }: &Version) -> Result<(), Refusal> {
        let claim = self.claims.get(id).cloned();
        if claim.as_ref().is_some_and(|claim| claim.saved == *work) {
            return Ok(());
        }
        let contents = work.contents();
        if let Some(claim) = claim
            && let Some(stored) = self.archive.read(&claim.key)
        {
            let saved = claim.saved.contents();
            if stored.contents() != saved {
                // Another tab has taken the work further. Merely looking at it here adds nothing.
                if contents == saved && !contents.is_empty() {
                    return Ok(());
                }
            } else if claim.found.as_ref().is_none_or(|found| may_replace(&contents, found)) {
                return self.write(*id, Claim { saved: work.clone(), ..claim });
            }
        }
        self.save_unclaimed(*id, work, &contents)
    }

    /// The key of the record that this tab made for a piece of work.
    pub fn own_key(&self, id: WorkId) -> Option<&str> {
        self.claims.get(&id).filter(|claim| claim.found.is_none()).map(|claim| &*claim.key)
    }

    /// Carries on with a record that this tab made before it was reloaded.
    pub fn reclaim(&mut self, Version { id, work }: Version, key: String) {
        if self.archive.read(&key).is_some_and(|stored| stored.contents() == work.contents()) {
            self.claims.insert(id, Claim { key, saved: work, found: None });
        }
    }

    fn save_unclaimed(
        &mut self,
        id: WorkId,
        work: &Work,
        contents: &Contents,
    ) -> Result<(), Refusal> {
        let records = self.archive.records();
        let same = records.iter().find(|record| record.work.contents() == *contents);
        let is_part = |record: &&Record| {
            let part = record.work.contents();
            work.origin == Origin::Own && !part.is_empty() && part.is_within(contents)
        };
        if let Some(record) = same.or_else(|| records.iter().find(is_part)) {
            let found = Some(record.work.clone());
            let claim = Claim { key: record.key.clone(), saved: work.clone(), found };
            if same.is_some() && record.work.time >= work.time && record.work.origin >= work.origin
            {
                self.claims.insert(id, claim);
                return Ok(());
            }
            return self.write(id, claim);
        }
        let released = released::remaining(&self.archive.0);
        if !contents.is_empty() && released.iter().any(|old| old.contents() == *contents) {
            return Ok(());
        }
        self.records_made += 1;
        let key = format!("{}-{}", self.name, self.records_made);
        self.write(id, Claim { key, saved: work.clone(), found: None })?;
        match work.origin {
            Origin::Example => self.archive.trim(1, |other| other.origin == Origin::Example),
            Origin::Link => self.archive.trim(MOST_LINKS, |other| other.origin == Origin::Link),
            Origin::Own => {}
        }
        Ok(())
    }

    fn write(&mut self, id: WorkId, claim: Claim) -> Result<(), Refusal> {
        let mut work = claim.saved.clone();
        if work.contents().is_empty() {
            work.origin = Origin::Example;
        } else if let Some(found) = &claim.found {
            // Opening a link to one's own work does not make it any less one's own.
            work.origin = work.origin.max(found.origin);
        }
        let expendable = |other: &Work| other.origin <= work.origin.min(Origin::Link);
        self.archive.write(&claim.key, &work, expendable)?;
        self.claims.insert(id, claim);
        Ok(())
    }
}

/// Whether `contents` may be written over a record that was `found`.
fn may_replace(contents: &Contents, found: &Work) -> bool {
    let found = found.contents();
    // Every tab that shows an example shares one record, so work that starts there leaves it.
    if found.is_empty() { contents.is_empty() } else { found.is_continued_by(contents) }
}
