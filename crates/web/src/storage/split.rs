//! Parts a document into a piece for the workbench and things for the shelf, and joins them again.
//!
//! A piece keeps only the keys of its lesson and its homework, so that a visit resumes where the last ended.

use std::rc::Rc;

use oit_exercises::answering::answer::PREFIX;
use oit_exercises::homework::{FILE, STUDENT};
use oit_formats::Document;
use oit_formats::stored::homework::{Homework, hash};
use oit_frame::setting::Text;

use super::archive::Archive;
use super::area::Refusal;
use super::released;
use super::shelf::{Kind, Record, Shelf};
use crate::store::answers::{self, Answer};
use crate::store::contents::Contents;
use crate::store::homework::{self, ROLE, Role};
use crate::store::keys::SLIDE;
use crate::store::{Origin, Work, lesson};

const LESSON: Text = Text::new("kept.lesson", "");
const HOMEWORK: Text = Text::new("kept.homework", "");
const SITTING: Text = Text::new("kept.student", "");

/// Hands each thing in the work to `keep`, which returns its key, and gives what is left.
pub fn piece(
    work: &Work,
    keep: &mut dyn FnMut(Record) -> Result<String, Refusal>,
) -> Result<Work, Refusal> {
    let mut document = (*work.document).clone();
    let is_on_slide = lesson::current_slide(&document).is_some();
    let alone = lesson::alone(&document);
    if !Contents::of(&alone).is_empty() {
        let key = keep(Record::of_body(Kind::Lesson, &alone.to_json(), work.time))?;
        if let Some((slide, _)) = lesson::current_slide(&work.document) {
            document = Document { page: document.page, step: document.step, ..Document::default() };
            SLIDE.set(&mut document, slide);
        }
        document.lesson = Rc::default();
        LESSON.set(&mut document, key);
    }
    let file = FILE.get(&work.document);
    if !is_on_slide && !file.is_empty() {
        // Until an id is typed, the sitting is nobody's. After “Not you?”, that is a student to remember.
        let suffix = if document.settings.contains_key(STUDENT.key) { ".nobody" } else { "" };
        let nobodys = || {
            Some(Homework::read(file).ok()?.fingerprint() + suffix)
                .filter(|_| !homework::is_lecturers(&document))
        };
        if let Some(name) = homework::students_name(&document).or_else(nobodys) {
            let mut record = Record::new(Kind::Student, &name, file, work.time);
            record.header.student = STUDENT.get(&document).into();
            SITTING.set(&mut document, keep(record)?);
            STUDENT.clear(&mut document);
            FILE.clear(&mut document);
        }
        if homework::is_lecturers(&document) {
            let mut record = Record::of_body(Kind::Homework, file, work.time);
            // Versions that arrive one by one, or from an old format, are known by their seed and title.
            let family =
                Homework::read(file).map(|homework| hash(&[homework.seed, homework.title]));
            record.header.family = format!("{:x}", family.unwrap_or(0));
            // One that is not being set has come from a file or a link, so a class may have it.
            record.header.taken = ROLE.get(&document).value != Role::Set;
            HOMEWORK.set(&mut document, keep(record)?);
            FILE.clear(&mut document);
        }
    }
    Ok(if document == *work.document {
        work.clone()
    } else {
        Work::new(document, work.origin, work.time)
    })
}

/// The work that [`piece`] was given, with each thing as it now is on the shelf.
pub fn whole(piece: Work, shelf: &Shelf) -> Work {
    let mut document = (*piece.document).clone();
    let read = |kind, key: &Text| shelf.read(kind, key.get(&piece.document));
    if let Some(sitting) = read(Kind::Student, &SITTING) {
        FILE.set(&mut document, sitting.body);
        if sitting.key.contains('.') {
            STUDENT.set(&mut document, sitting.header.student);
        }
    }
    if let Some(homework) = read(Kind::Homework, &HOMEWORK) {
        FILE.set(&mut document, homework.body);
    }
    if let Some(slides) = read(Kind::Lesson, &LESSON).and_then(|record| record.slides()) {
        document =
            match SLIDE.get(&document).and_then(|slide| lesson::showing(slides.clone(), slide)) {
                Some(slide) => Document { page: document.page, step: document.step, ..slide },
                None => Document { lesson: slides, ..document },
            };
    }
    Work { document: Rc::new(without_keys(document)), ..piece }
}

/// A piece by itself.
pub fn without_keys(mut document: Document) -> Document {
    document.settings.retain(|key, _| !key.starts_with("kept."));
    if lesson::current_slide(&document).is_none() {
        SLIDE.clear(&mut document);
    }
    document
}

/// Moves to the shelf what formats 1 and 2 kept inside their documents. Where two of those answer one
/// exercise, the later is the user's, and the other stays in its piece. What finds no room stays too.
pub fn migrate(archive: &Archive, shelf: &Shelf) {
    let mut records = archive.records();
    let links: Vec<_> =
        records.extract_if(.., |record| record.work.origin != Origin::Own).collect();
    for record in records.iter().chain(&links) {
        if let Ok(piece) = shelve_old(&record.work, shelf)
            && piece.document != record.work.document
        {
            // A shorter value always fits.
            _ = archive.write(&record.key, &piece, |_| false);
        }
    }
    for work in released::remaining(&archive.0) {
        _ = shelve_old(&work, shelf);
    }
}

fn shelve_old(work: &Work, shelf: &Shelf) -> Result<Work, Refusal> {
    let mut document = (*work.document).clone();
    for (key, text) in answers::held(&document) {
        let name = &key[PREFIX.len()..];
        match shelf.read(Kind::Answer, name) {
            Some(own) if own.body != *text => continue,
            Some(_) => {}
            None => shelf.write_answer(&key, &Answer { text, time: work.time })?,
        }
        document.settings.remove(&key);
    }
    let is_unanswered =
        !FILE.get(&document).is_empty() && !document.settings.contains_key(STUDENT.key);
    if is_unanswered && work.origin == Origin::Own && !homework::is_lecturers(&document) {
        homework::take_role(&mut document, Role::Answer);
    }
    piece(&Work::new(document, work.origin, work.time), &mut |mut record| {
        // A fork of a lesson often has only the first slides of a later one.
        let slides = record.slides().filter(|_| record.kind == Kind::Lesson);
        let holds_it = |other: &Record| match (&slides, record.kind) {
            (Some(slides), _) => other.slides().is_some_and(|others| others.starts_with(slides)),
            (_, Kind::Student) => other.key == record.key,
            _ => other.body == record.body,
        };
        if let Some(other) = shelf.records(record.kind).into_iter().find(holds_it) {
            return Ok(other.key);
        }
        // Nothing says whether the class has it already.
        record.header.taken = record.kind == Kind::Homework;
        shelf.add(record)
    })
}
