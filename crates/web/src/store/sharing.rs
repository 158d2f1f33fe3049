//! What of the document goes into a link or a file. Each is whole by itself, and holds no id or answer
//! that is not in view.

use oit_exercises::answering::answer::PREFIX;
use oit_exercises::homework::FILE;
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_formats::stored::examples;
use oit_stories::practice::SECTIONS;

use super::homework;
use super::keys::LESSON_OPEN;
use super::lesson::{current_slide, showing};

/// For a saved file, which has the answers in Learn and Practice from any page.
pub fn for_file(document: &Document) -> Document {
    let mut document = document.clone();
    if current_slide(&document).is_some() {
        return document;
    }
    let is_homework = homework::is_showing(&document) && !FILE.get(&document).is_empty();
    let own = homework::students_name(&document).map(|name| homework::answers_prefix(&name));
    let is_part = |key: &str| {
        key.starts_with("homework.") || own.as_ref().is_some_and(|own| key.starts_with(own))
    };
    if is_homework && !LESSON_OPEN.is_set(&document) {
        document.settings.retain(|key, _| is_part(key) || key == SECTIONS.key);
        return Document {
            page: document.page,
            settings: document.settings,
            ..examples::opening()
        };
    }
    let is_private = |key: &str| key.strip_prefix(PREFIX).unwrap_or(key).starts_with("homework.");
    document.settings.retain(|key, _| !is_private(key) || is_homework && is_part(key));
    document
}

/// For the address bar and for a slide.
pub fn in_view(document: &Document) -> Document {
    let mut document = for_file(document);
    if current_slide(&document).is_none() {
        let page = document.page;
        document.settings.retain(|key, _| match key.strip_prefix(PREFIX) {
            Some(name) if name.starts_with("learn.") => page == Page::Learn,
            Some(name) if name.starts_with("practice.") => page == Page::Practice,
            _ => true,
        });
    }
    document
}

/// What to hand to somebody else. From the editor, that is the lesson at its first slide.
pub fn for_reader(document: &Document) -> Document {
    let is_editing = LESSON_OPEN.is_set(document) && current_slide(document).is_none();
    let first_slide = showing(document.lesson.clone(), 0).filter(|_| is_editing);
    first_slide.unwrap_or_else(|| homework::as_linked(in_view(document)))
}
