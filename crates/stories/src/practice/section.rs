//! What a tab of the Practice page holds.

use super::exercise::Kind;

pub enum Section {
    Exercise(Kind),
    Studio,
    Homework,
}

impl Section {
    pub fn kind(&self) -> Option<&Kind> {
        if let Self::Exercise(kind) = self { Some(kind) } else { None }
    }
}
