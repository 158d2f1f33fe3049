//! Settings that no control shows. Each is declared once, with its key in the document and its type.

use std::fmt::Display;
use std::marker::PhantomData;
use std::str::FromStr;

use oit_formats::Document;

/// A value that a document may lack.
pub struct Setting<T> {
    pub key: &'static str,
    kind: PhantomData<T>,
}

impl<T: FromStr + Display> Setting<T> {
    pub const fn new(key: &'static str) -> Self {
        Self { key, kind: PhantomData }
    }

    /// `None` also if a link holds something that is no `T`.
    pub fn get(&self, document: &Document) -> Option<T> {
        document.settings.get(self.key)?.trim().parse().ok()
    }

    pub fn set(&self, document: &mut Document, value: T) {
        document.set(self.key, value);
    }

    pub fn clear(&self, document: &mut Document) {
        document.settings.remove(self.key);
    }

    pub fn is_set(&self, document: &Document) -> bool {
        document.settings.contains_key(self.key)
    }
}

/// Text, which is borrowed from the document as it can be megabytes long.
pub struct Text {
    pub key: &'static str,
    pub default: &'static str,
}

impl Text {
    pub const fn new(key: &'static str, default: &'static str) -> Self {
        Self { key, default }
    }

    pub fn get<'a>(&self, document: &'a Document) -> &'a str {
        document.settings.get(self.key).map_or(self.default, |text| text)
    }

    pub fn set(&self, document: &mut Document, text: impl ToString) {
        document.set(self.key, text);
    }

    pub fn clear(&self, document: &mut Document) {
        document.settings.remove(self.key);
    }
}
