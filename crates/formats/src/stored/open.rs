//! Tells the site's own files and links from an instance's text.

use super::document::{Document, Page};
use super::homework::{self, Homework};
use super::{design, examples, link};
use crate::readers::json;
use crate::stored::colouring_gadget;
use crate::stored::homework::HandIn;
use crate::text::diagnostic::Diagnostic;
use crate::text::normalise::normalise;

/// The document that a link or a saved file holds, or else a new one with `text` as its input.
pub fn open(text: &str) -> Result<Document, Diagnostic> {
    let plain = normalise(text, &mut Vec::new());
    let has_stamp = |key: &str| json::recognise(&plain) && plain.contains(&format!("\"{key}\""));
    let in_practice = |section: &str, key: &str, file: String| {
        let mut document = Document { page: Page::Practice, ..examples::opening() };
        document.set("practice.kind", section);
        document.set(key, file);
        document
    };
    if let Some(document) = link::recognise(&plain) {
        document
    } else if super::backup::recognise(&plain) {
        Err(Diagnostic::overall(
            "This is all of somebody’s work. Open it in the site, with More → Open a file….",
        ))
    } else if has_stamp("one-in-two") {
        Document::from_json(&plain)
    } else if has_stamp(design::STAMP) {
        Ok(in_practice("studio", design::SETTING, design::write(&design::read(&plain)?)))
    } else if has_stamp(colouring_gadget::STAMP) {
        let file = colouring_gadget::write(&colouring_gadget::read(&plain)?);
        let mut document = in_practice("studio", colouring_gadget::SETTING, file);
        document.set(colouring_gadget::SHOWN.0, colouring_gadget::SHOWN.1);
        Ok(document)
    } else if has_stamp(homework::STAMP) {
        Ok(Homework::read(&plain)?.class_view())
    } else if has_stamp(homework::HAND_IN_STAMP) {
        let hand_in = HandIn::read(plain.as_bytes())?;
        let set = hand_in.set.as_ref().filter(|set| set.fingerprint() == hand_in.homework);
        set.map(|set| hand_in.reopened(set)).ok_or_else(|| {
            Diagnostic::overall("This is a hand-in. To carry on with it, open its homework first. To grade it, go to Teach.")
        })
    } else {
        Ok(Document::of(text))
    }
}
