//! All the user's work as one file, and the way back. Opening it only ever adds.

use oit_formats::Diagnostic;
use oit_formats::stored::backup;
use oit_formats::stored::homework::{Homework, hash};

use super::archive::{self, Archive, WORK};
use super::area::Area;
use super::library::Library;
use super::progress::{self, SOLVED};
use super::shelf::{Kind, Record, Shelf};
use super::split;
use crate::store::answers::Texts;
use crate::store::{Origin, Work};

/// What opening a file did.
#[derive(Debug, Default, PartialEq)]
pub struct Merged {
    pub added: usize,
    /// The file's answers that are later than the user's own, which stay.
    pub later: Texts,
}

/// `unsaved` is work that the storage would not take.
pub fn write(local: &Area, unsaved: &[Work]) -> String {
    let mut records = Vec::new();
    let mut works = Library::new(local.clone()).all();
    works.retain(|work| work.origin != Origin::Example);
    for (number, work) in works.iter().chain(unsaved).enumerate() {
        records.push((format!("{WORK}{number}"), archive::encode(work)));
    }
    for record in Kind::ALL.into_iter().flat_map(|kind| Shelf::new(local).records(kind)) {
        records.push((record.name(), record.encode()));
    }
    records
        .extend(progress::solved(local).iter().map(|name| (format!("{SOLVED}{name}"), "1".into())));
    backup::write(&records)
}

/// A refusal leaves the storage as it was.
pub fn merge(local: &Area, text: &str) -> Result<Merged, Diagnostic> {
    let mut plan =
        Plan { local, shelf: Shelf::new(local), writes: Vec::new(), merged: Merged::default() };
    let works = Library::new(local.clone()).all();
    for (name, value) in backup::read(text)? {
        plan.take(&name, &value, &works).ok_or_else(|| backup::damaged(&name))?;
    }
    let before: Vec<Option<String>> =
        plan.writes.iter().map(|write| write.area.get(&write.name)).collect();
    if !plan.writes.iter().all(|write| write.area.set(&write.name, &write.value).is_ok()) {
        for (Write { area, name, .. }, old) in plan.writes.iter().zip(before).rev() {
            area.remove(name);
            _ = old.map(|old| area.set(name, &old));
        }
        return Err(Diagnostic::overall(
            "This work does not fit in the browser’s storage, or that is blocked. Nothing was changed. \
             Forget some earlier work under Examples, and open the file again.",
        ));
    }
    split::migrate(&Archive(local.clone()), &plan.shelf);
    Ok(plan.merged)
}

struct Plan<'a> {
    local: &'a Area,
    shelf: Shelf,
    writes: Vec<Write>,
    merged: Merged,
}

struct Write {
    area: Area,
    name: String,
    value: String,
}

impl Plan<'_> {
    /// `None` if the record cannot be read.
    fn take(&mut self, name: &str, value: &str, works: &[Work]) -> Option<()> {
        if name.starts_with(WORK) {
            let work = archive::decode(value)?;
            let name = format!("{WORK}{:x}", hash(&[value]));
            let contents = work.contents();
            if self.local.get(&name).is_none()
                && works.iter().all(|other| other.contents() != contents)
            {
                self.add(self.local.clone(), name, value.into());
            }
        } else if name.starts_with(SOLVED) {
            if self.local.get(name).is_none() {
                self.add(self.local.clone(), name.into(), "1".into());
            }
        } else {
            let decode =
                |kind: Kind| Record::decode(kind, name.strip_prefix(kind.prefix())?, value);
            self.shelve(Kind::ALL.into_iter().find_map(decode)?)?;
        }
        Some(())
    }

    fn shelve(&mut self, mut record: Record) -> Option<()> {
        match record.kind {
            Kind::Lesson => _ = record.slides()?,
            Kind::Homework | Kind::Student => _ = Homework::read(&record.body).ok()?,
            Kind::Answer => {}
        }
        let own = match record.kind {
            Kind::Lesson | Kind::Homework => self.shelf.find(record.kind, &record.body),
            Kind::Student | Kind::Answer => self.shelf.read(record.kind, &record.key),
        };
        match own {
            Some(own)
                if record.kind == Kind::Answer
                    && own.body != record.body
                    && !record.body.is_empty() =>
            {
                if !own.body.is_empty() {
                    if own.header.time < record.header.time {
                        self.merged
                            .later
                            .insert(format!("answer.{}", record.key), record.body.into());
                    }
                    return Some(());
                }
                record.header.time = record.header.time.max(own.header.time.saturating_add(1));
            }
            Some(mut own) if record.header.taken && !own.header.taken => {
                own.header.taken = true;
                record = own;
            }
            Some(_) => return Some(()),
            None if record.body.is_empty() => return Some(()),
            // The same key with another body is another state of one lesson or homework, and both stay.
            None if self.shelf.0.get(&record.name()).is_some() => {
                record.key += &format!("-{:x}", hash(&[&record.body]))
            }
            None => {}
        }
        // Under its new key it may have been edited since the file was first opened.
        while record.kind <= Kind::Homework
            && self
                .shelf
                .read(record.kind, &record.key)
                .is_some_and(|other| other.body != record.body)
        {
            record.key.push('+');
        }
        self.add(self.shelf.0.clone(), record.name(), record.encode());
        Some(())
    }

    fn add(&mut self, area: Area, name: String, value: String) {
        self.merged.added += 1;
        self.writes.push(Write { area, name, value });
    }
}
