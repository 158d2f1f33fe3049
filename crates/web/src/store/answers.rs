//! The user's own answers, which belong to no one document.
//!
//! The document on screen shows them wherever it has no answer of its own. Where it has another, from
//! a link or a file, that one is *foreign*: it shows, and the user's stays as it is until they edit it.
//! A slide keeps its answers to itself.

use std::collections::BTreeMap;
use std::rc::Rc;

use oit_exercises::answering::answer::PREFIX;
use oit_formats::Document;

use super::lesson::current_slide;
use super::work::Time;

/// By the key of their setting.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answers(pub BTreeMap<String, Answer>);

/// One that was cleared is blank, so that other tabs learn of that too.
#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub text: Rc<str>,
    pub time: Time,
}

/// Texts by the key of their setting.
pub type Texts = BTreeMap<String, Rc<str>>;

impl Answers {
    pub fn text(&self, key: &str) -> Rc<str> {
        self.0.get(key).map(|answer| answer.text.clone()).unwrap_or_default()
    }

    /// Returns what they replace.
    pub fn set(&mut self, texts: Texts, now: Time) -> Texts {
        let mut replaced = Texts::new();
        for (key, text) in texts {
            // A change outranks what it replaces, even if the clock has been put back.
            let time = self.0.get(&key).map_or(now, |old| now.max(old.time.saturating_add(1)));
            replaced.insert(key.clone(), self.text(&key));
            self.0.insert(key, Answer { text, time });
        }
        replaced
    }

    /// Of two answers to one exercise, keeps the later.
    pub fn merge(&mut self, other: Self) {
        for (key, answer) in other.0 {
            if self
                .0
                .get(&key)
                .is_none_or(|own| (own.time, &own.text) < (answer.time, &answer.text))
            {
                self.0.insert(key, answer);
            }
        }
    }

    pub fn foreign(&self, document: &Document) -> Texts {
        let mut texts = held(document);
        texts.retain(|key, text| *text != self.text(key));
        texts
    }

    /// The document with only its foreign answers, as it is stored.
    pub fn taken_from(&self, mut document: Rc<Document>) -> Rc<Document> {
        for (key, text) in held(&document) {
            if text == self.text(&key) {
                Rc::make_mut(&mut document).settings.remove(&key);
            }
        }
        document
    }

    /// The document as it is shown.
    pub fn laid_under(&self, mut document: Rc<Document>) -> Rc<Document> {
        if current_slide(&document).is_none() {
            for (key, answer) in &self.0 {
                if !answer.text.is_empty() && !document.settings.contains_key(key) {
                    Rc::make_mut(&mut document).settings.insert(key.clone(), answer.text.clone());
                }
            }
        }
        document
    }
}

/// The answers that differ after an edit. One that has gone is blank.
pub fn edited(before: &Document, after: &Document) -> Texts {
    let mut texts = held(after);
    if current_slide(after).is_none() {
        for (key, old) in held(before) {
            if *texts.entry(key.clone()).or_default() == old {
                texts.remove(&key);
            }
        }
    }
    texts
}

/// A document's answers, unless it is showing a slide.
pub fn held(document: &Document) -> Texts {
    let mut texts = Texts::new();
    if current_slide(document).is_none() {
        for (key, text) in document.settings.iter().filter(|(key, _)| key.starts_with(PREFIX)) {
            texts.insert(key.clone(), text.clone());
        }
    }
    texts
}
