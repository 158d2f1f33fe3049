//! The document: all that a link, a saved file or the browser's storage holds.

use std::collections::BTreeMap;
use std::rc::Rc;

use oit_core::Cell;
use oit_core::chain::Pick;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::readers::json;
use crate::stored::released;
use crate::text::diagnostic::Diagnostic;

/// Version 2 holds choices by slug, and counts the steps of today's Proof. Version 3 adds the page Teach.
const VERSION: u32 = 3;

/// The settings that the command line reads too.
pub const WEIGHTS: &str = "weights";
pub const MAXIMIZE: &str = "assignment.maximize";
pub const DECORATED: &str = "decorated";

/// The Assignment page's table until the reader changes it: the paper's worked example.
pub const WORKED_EXAMPLE: &str =
    "3 7 2 4 1 1\n1 6 1 7 8 2\n3 3 2 5 6 3\n4 2 8 6 2 5\n5 5 1 6 3 4\n4 9 8 1 4 3";

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Document {
    /// The last input that could be read.
    pub text: Rc<str>,
    /// What the Formula box holds, while that cannot be read.
    #[serde(skip_serializing_if = "is_default")]
    pub draft: Option<Rc<str>>,
    /// For a graph. `None` means three.
    #[serde(skip_serializing_if = "is_default")]
    pub colors: Option<u32>,
    /// The variables and then the clauses, or a graph's vertices. Empty for an automatic layout.
    #[serde(skip_serializing_if = "is_default")]
    pub positions: Rc<Vec<[i32; 2]>>,
    #[serde(skip_serializing_if = "is_default", with = "picks")]
    pub picks: Vec<Pick>,
    #[serde(skip_serializing_if = "is_default")]
    pub page: Page,
    /// The timeline's position from 0. `None` is where the page rests when it opens.
    #[serde(skip_serializing_if = "is_default")]
    pub step: Option<u32>,
    /// The controls of every page that differ from their defaults.
    #[serde(skip_serializing_if = "is_default")]
    pub settings: BTreeMap<String, Rc<str>>,
    #[serde(skip_serializing_if = "is_default")]
    pub lesson: Rc<Vec<Slide>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Slide {
    /// Markdown.
    pub note: String,
    pub state: Document,
    /// The slide as the reader left it, if they changed it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub edited: Option<Document>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Page {
    #[default]
    Workbench,
    Proof,
    Gadgets,
    Assignment,
    Experiments,
    Practice,
    Learn,
    Teach,
}

#[derive(Deserialize)]
struct Stamp {
    #[serde(rename = "one-in-two")]
    version: u32,
}

impl Document {
    pub fn of(text: &str) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub fn colours(&self) -> u32 {
        self.colors.unwrap_or(3).max(1)
    }

    /// The Assignment page's table.
    pub fn weights(&self) -> &str {
        self.settings.get(WEIGHTS).map_or(WORKED_EXAMPLE, |text| text)
    }

    pub fn set(&mut self, key: &str, value: impl ToString) {
        self.settings.insert(key.into(), value.to_string().into());
    }

    /// Whether a switch that is off by default has been turned on.
    pub fn is_on(&self, key: &str) -> bool {
        self.setting::<u8>(key).is_some_and(|value| value > 0)
    }

    /// A setting, unless it is absent or is not a `T`.
    pub fn setting<T: DeserializeOwned>(&self, key: &str) -> Option<T> {
        serde_json::from_str(self.settings.get(key)?).ok()
    }

    pub fn to_json(&self) -> String {
        let fields = serde_json::to_string(self).unwrap_or_default();
        // A document gets the earliest version that can hold it, so that older copies of the site open it.
        let is_alike =
            self.settings.is_empty() && self.lesson.is_empty() && self.page == Page::Workbench;
        let mut views = self
            .lesson
            .iter()
            .flat_map(|slide| slide.edited.iter().chain([&slide.state]))
            .chain([self]);
        let version = if is_alike {
            1
        } else if views.any(|view| view.page == Page::Teach) {
            VERSION
        } else {
            2
        };
        format!("{{\"one-in-two\":{version},{}", &fields[1..])
    }

    pub fn from_json(text: &str) -> Result<Self, Diagnostic> {
        let explain = |error| json::explain(text, &error);
        match serde_json::from_str(text).map_err(explain)? {
            Stamp { version: version @ 1..=VERSION } => {
                let mut document: Self = serde_json::from_str(text).map_err(explain)?;
                if version == 1 {
                    document.upgrade();
                }
                Ok(Self { text: crate::text::decode::tidy(&document.text).into(), ..document })
            }
            Stamp { version } => Err(Diagnostic::overall(format!(
                "This was saved in format {version}, and this version reads formats 1 to {VERSION}. \
                 Open it in a newer One-in-Two."
            ))),
        }
    }

    /// From version 1.
    fn upgrade(&mut self) {
        released::positions_to_slugs(&mut self.settings);
        if self.page == Page::Proof {
            if let Some(step) = self.step.take() {
                self.set(released::PROOF_STEP, step);
            }
            if let Some(last) = self.settings.remove("lesson.last") {
                self.set(released::PROOF_LAST_STEP, last);
            }
        }
        for slide in Rc::make_mut(&mut self.lesson) {
            slide.state.upgrade();
            if let Some(edited) = &mut slide.edited {
                edited.upgrade();
            }
        }
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// A pick is stored as `[row, column, chosen]`, counting from 1.
mod picks {
    use std::num::NonZeroU32;

    use serde::{Deserialize, Deserializer, Serializer};

    use super::{Cell, Pick};

    pub fn serialize<S: Serializer>(picks: &[Pick], to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(
            picks.iter().map(|pick| (pick.cell.row + 1, pick.cell.column + 1, pick.chosen)),
        )
    }

    pub fn deserialize<'a, D: Deserializer<'a>>(from: D) -> Result<Vec<Pick>, D::Error> {
        let pick = |(row, column, chosen): (NonZeroU32, NonZeroU32, bool)| Pick {
            cell: Cell::new(row.get() - 1, column.get() - 1),
            chosen,
        };
        Ok(Vec::deserialize(from)?.into_iter().map(pick).collect())
    }
}
