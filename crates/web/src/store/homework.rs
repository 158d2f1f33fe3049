//! How a document shows a homework: to its lecturer, who has a role, or to a student alone.

use oit_exercises::answering::answer::PREFIX;
use oit_exercises::homework::{FILE, STUDENT};
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_formats::stored::homework::{Homework, answers_name};
use oit_frame::control::{Choice, Labelled, option};
use oit_frame::setting::Setting;
use oit_stories::practice::{HOMEWORK, SECTIONS};

use super::contents::is_bundled;
use super::keys::LESSON_OPEN;
use super::lesson::current_slide;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Set,
    Answer,
    Grade,
}

/// A class link has none.
pub const ROLE: Choice<Labelled<Role>> = Choice {
    default: Some("answer"),
    ..Choice::new(
        "homework.role",
        "Homework",
        &[
            option("set", "Set", Role::Set),
            option("answer", "Answer", Role::Answer),
            option("grade", "Grade", Role::Grade),
        ],
    )
};

/// Set while Teach shows one homework, and not its lists.
pub const ON_TEACH: Setting<u8> = Setting::new("homework.teach");
/// Set in a package for a course system.
pub const PACKAGED: Setting<u8> = Setting::new("homework.scorm");

pub fn take_role(document: &mut Document, role: Role) {
    ROLE.set(document, &ROLE.options[role as usize]);
}

pub fn is_lecturers(document: &Document) -> bool {
    document.settings.contains_key(ROLE.key)
}

pub fn is_showing(document: &Document) -> bool {
    match document.page {
        Page::Practice => SECTIONS.get(document).slug == HOMEWORK.slug,
        page => page == Page::Teach && ON_TEACH.is_set(document),
    }
}

/// Whether this is the student's view, with nothing round it.
pub fn is_alone(document: &Document) -> bool {
    is_showing(document) && !is_lecturers(document) && !FILE.get(document).is_empty()
}

/// Names the answers of the student whose id is typed in.
pub fn students_name(document: &Document) -> Option<String> {
    let student = Some(STUDENT.get(document)).filter(|student| !student.is_empty())?;
    Some(answers_name(&Homework::read(FILE.get(document)).ok()?.fingerprint(), student))
}

/// Starts the key of each of those answers.
pub fn answers_prefix(name: &str) -> String {
    format!("{PREFIX}homework.{name}.")
}

pub fn close(document: &mut Document) {
    document.settings.retain(|key, _| !key.starts_with("homework."));
}

/// A link to the Answer role is a student's, whoever made it.
pub fn as_linked(mut document: Document) -> Document {
    if ROLE.get(&document).value == Role::Answer {
        document.settings.remove(ROLE.key);
    }
    document
}

/// A homework that comes with no work of its own opens beside what is `open`, and not in its place.
pub fn beside(open: &Document, opened: Document) -> Document {
    let is_its_own = |key: &String| {
        key.starts_with("homework.") || key.starts_with(PREFIX) || key == SECTIONS.key
    };
    let is_bare = is_bundled(&opened.text)
        && opened.lesson.is_empty()
        && opened.picks.is_empty()
        && opened.positions.is_empty()
        && opened.draft.is_none()
        && opened.settings.keys().all(is_its_own);
    if !is_bare
        || !is_showing(&opened)
        || FILE.get(&opened).is_empty()
        || current_slide(open).is_some()
    {
        return opened;
    }
    let mut document = Document { page: opened.page, step: opened.step, ..open.clone() };
    close(&mut document);
    document.settings.retain(|key, _| !key.starts_with(PREFIX) && key != LESSON_OPEN.key);
    document.settings.extend(opened.settings);
    document
}
