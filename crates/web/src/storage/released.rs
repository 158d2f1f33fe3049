//! The work that the first release stored, which all deployments on an origin shared.
//!
//! Each deployment copies it once and leaves it for the others. What is too large to have twice,
//! or finds no room, is read where it lies.

use oit_formats::Document;

use super::archive::Archive;
use super::area::Area;
use crate::store::{Origin, Time, Work};

/// The document that was last open.
const WORK: &str = "work";
/// Earlier documents, one on each line, the latest first.
const EARLIER: &str = "earlier";
/// Marks a document as copied, so that it does not come back once it is changed or forgotten.
const COPIED: &str = "copied:";
const LONGEST_COPIED: usize = 100_000;
/// The release stored no times. Its documents get times up to this, which only keep their order.
pub const UNDATED: Time = 1_000;
const CRC_32: crc::Crc<u32, crc::NoTable> =
    crc::Crc::<u32, crc::NoTable>::new(&crc::CRC_32_ISO_HDLC);

struct Found {
    work: Work,
    checksum: String,
    length: usize,
}

/// Copies what this deployment has not seen yet.
pub fn migrate(archive: &Archive, now: Time) {
    for Found { mut work, checksum, length } in uncopied(&archive.0) {
        if work.time == UNDATED {
            // It was written since this deployment last looked, so it is what to open on.
            work.time = now.saturating_sub(1);
        }
        if length <= LONGEST_COPIED && archive.write(&checksum, &work, |_| false).is_ok() {
            let is_marked = archive.0.set(&format!("{COPIED}{checksum}"), "1").is_ok();
            if !is_marked {
                archive.remove(&checksum);
            }
        }
    }
}

/// The work that [`migrate`] has left where it lies, the latest first.
pub fn remaining(area: &Area) -> Vec<Work> {
    uncopied(area).into_iter().map(|found| found.work).collect()
}

/// What a tab had open when the site was updated under it.
pub fn of_tab(session: &Area, now: Time) -> Option<Work> {
    let document = Document::from_json(&session.released().get(WORK)?).ok()?;
    Some(Work::new(document, Origin::Own, now))
}

/// Removes what [`of_tab`] reads.
pub fn forget_tab(session: &Area) {
    session.released().remove(WORK);
}

/// Removes remaining work, which frees its room for every deployment.
pub fn forget(area: &Area, is_unwanted: impl Fn(&Work) -> bool) {
    let released = area.released();
    for name in [WORK, EARLIER] {
        let Some(text) = released.get(name) else { continue };
        let stays = |line: &&str| read(area, line, 0).is_none_or(|found| !is_unwanted(&found.work));
        let kept: Vec<&str> = text.lines().filter(stays).collect();
        if kept.is_empty() {
            released.remove(name);
        } else if kept.len() < text.lines().count() {
            // A shorter value always fits.
            _ = released.set(name, &(kept.join("\n") + "\n"));
        }
    }
}

fn uncopied(area: &Area) -> Vec<Found> {
    let [work, earlier] = [WORK, EARLIER].map(|name| area.released().get(name).unwrap_or_default());
    let mut all = Vec::new();
    for (age, json) in (0..).zip([work.trim()].into_iter().chain(earlier.lines())) {
        if let Some(found) = read(area, json, UNDATED.saturating_sub(age))
            && !all.iter().any(|other: &Found| other.checksum == found.checksum)
        {
            all.push(found);
        }
    }
    all
}

/// A released document, unless it has been copied.
fn read(area: &Area, json: &str, time: Time) -> Option<Found> {
    let checksum = format!("{:08x}", CRC_32.checksum(json.as_bytes()));
    if area.get(&format!("{COPIED}{checksum}")).is_some() {
        return None;
    }
    let work = Work::new(Document::from_json(json).ok()?, Origin::Own, time);
    Some(Found { work, checksum, length: json.len() })
}
