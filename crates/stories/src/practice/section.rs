//! What a tab of the Practice page holds.

use oit_exercises::kinds::Kind;

pub enum Section {
    Exercise(&'static Kind),
    Studio,
    Homework,
}

impl Section {
    pub fn kind(&self) -> Option<&'static Kind> {
        if let Self::Exercise(kind) = self { Some(kind) } else { None }
    }
}
