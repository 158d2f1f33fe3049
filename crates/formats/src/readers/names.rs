//! Gives numbers to things that an input calls by name.

use std::borrow::Cow;
use std::collections::HashMap;

/// Each name's number is its place in the order of first appearance.
#[derive(Clone, Default)]
pub struct Names<'a> {
    order: Vec<Cow<'a, str>>,
    numbers: HashMap<Cow<'a, str>, u32>,
}

impl<'a> Names<'a> {
    /// The name's number, which is the next free one if the name is new.
    pub fn number(&mut self, name: impl Into<Cow<'a, str>>) -> u32 {
        *self.numbers.entry(name.into()).or_insert_with_key(|name| {
            self.order.push(name.clone());
            self.order.len() as u32 - 1
        })
    }

    pub fn contains(&self, name: &str) -> bool {
        self.numbers.contains_key(name)
    }

    pub fn in_order(&self) -> &[Cow<'a, str>] {
        &self.order
    }

    pub fn count(&self) -> u32 {
        self.order.len() as u32
    }

    /// The first few, for a message.
    pub fn listed(&self) -> String {
        const MOST: usize = 12;
        let shown = self.order.iter().take(MOST).map(|name| crate::text::diagnostic::quoted(name));
        let more = (self.order.len() > MOST).then(|| "…".to_owned());
        shown.chain(more).collect::<Vec<_>>().join(", ")
    }
}

impl<'a> FromIterator<&'a str> for Names<'a> {
    fn from_iter<I: IntoIterator<Item = &'a str>>(all: I) -> Self {
        let mut names = Self::default();
        for name in all {
            names.number(name);
        }
        names
    }
}
