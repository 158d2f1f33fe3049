//! A setting that the reader can change, described so that any page can draw it.

use oit_formats::Document;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Control {
    /// Its name in [`Document::settings`], and so in links.
    pub key: &'static str,
    pub label: &'static str,
    pub dial: Dial,
    pub default: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dial {
    Slider {
        least: f64,
        most: f64,
        step: f64,
    },
    /// A whole number to type.
    Count {
        least: u32,
        most: u32,
    },
    /// Stored by position, so new choices go last.
    Choice(&'static [&'static str]),
    Switch,
}

impl Control {
    pub const fn slider(
        key: &'static str,
        label: &'static str,
        [least, most, step]: [f64; 3],
        default: f64,
    ) -> Self {
        Self { key, label, dial: Dial::Slider { least, most, step }, default }
    }

    pub const fn count(
        key: &'static str,
        label: &'static str,
        [least, most]: [u32; 2],
        default: u32,
    ) -> Self {
        Self { key, label, dial: Dial::Count { least, most }, default: default as f64 }
    }

    pub const fn choice(
        key: &'static str,
        label: &'static str,
        choices: &'static [&'static str],
    ) -> Self {
        Self { key, label, dial: Dial::Choice(choices), default: 0.0 }
    }

    pub const fn switch(key: &'static str, label: &'static str, default: bool) -> Self {
        Self { key, label, dial: Dial::Switch, default: default as u8 as f64 }
    }

    pub const fn seed(key: &'static str) -> Self {
        Self::count(key, "Seed", [0, 999_999], 1)
    }

    /// Always within the dial's range, whatever a link says.
    pub fn value(&self, document: &Document) -> f64 {
        let (least, most) = match self.dial {
            Dial::Slider { least, most, .. } => (least, most),
            Dial::Count { least, most } => (least.into(), most.into()),
            Dial::Choice(choices) => (0.0, choices.len() as f64 - 1.0),
            Dial::Switch => (0.0, 1.0),
        };
        document
            .setting(self.key)
            .filter(|it: &f64| it.is_finite())
            .unwrap_or(self.default)
            .clamp(least, most)
    }

    pub fn whole(&self, document: &Document) -> u32 {
        self.value(document) as u32
    }

    pub fn is_on(&self, document: &Document) -> bool {
        self.whole(document) == 1
    }
}
