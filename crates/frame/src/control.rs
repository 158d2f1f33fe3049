//! Settings that the reader changes with a control, described so that any page can draw them.
//!
//! A value is always within its control's range, whatever a link says.

use std::ops::RangeInclusive;

use oit_formats::Document;

use crate::setting::Setting;

pub trait Control {
    /// How it looks while it shows this document.
    fn field(&self, document: &Document) -> Field;
}

pub struct Field {
    /// Its name in [`Document::settings`], and so in links.
    pub key: &'static str,
    pub label: &'static str,
    pub widget: Widget,
}

pub enum Widget {
    Slider {
        range: RangeInclusive<f64>,
        step: f64,
        value: f64,
    },
    /// A whole number to type.
    Count {
        range: RangeInclusive<u32>,
        value: u32,
    },
    Choice(Options),
    Switch(bool),
}

pub struct Options {
    pub slugs: Vec<&'static str>,
    pub titles: Vec<&'static str>,
    pub chosen: usize,
}

/// A real number.
pub struct Slider {
    setting: Setting<f64>,
    label: &'static str,
    range: RangeInclusive<f64>,
    step: f64,
    default: f64,
}

impl Slider {
    pub const fn new(
        key: &'static str,
        label: &'static str,
        range: RangeInclusive<f64>,
        step: f64,
        default: f64,
    ) -> Self {
        Self { setting: Setting::new(key), label, range, step, default }
    }

    pub fn get(&self, document: &Document) -> f64 {
        let stored = self.setting.get(document).filter(|value| value.is_finite());
        stored.unwrap_or(self.default).clamp(*self.range.start(), *self.range.end())
    }
}

impl Control for Slider {
    fn field(&self, document: &Document) -> Field {
        let widget = Widget::Slider {
            range: self.range.clone(),
            step: self.step,
            value: self.get(document),
        };
        Field { key: self.setting.key, label: self.label, widget }
    }
}

/// A whole number.
pub struct Count {
    setting: Setting<f64>,
    label: &'static str,
    range: RangeInclusive<u32>,
    /// Makes it a slider.
    step: Option<u32>,
    default: u32,
}

impl Count {
    pub const fn new(
        key: &'static str,
        label: &'static str,
        range: RangeInclusive<u32>,
        default: u32,
    ) -> Self {
        Self { setting: Setting::new(key), label, range, step: None, default }
    }

    pub const fn slider(
        key: &'static str,
        label: &'static str,
        range: RangeInclusive<u32>,
        step: u32,
        default: u32,
    ) -> Self {
        Self { step: Some(step), ..Self::new(key, label, range, default) }
    }

    pub const fn seed(key: &'static str) -> Self {
        Self::new(key, "Seed", 0..=999_999, 1)
    }

    pub fn get(&self, document: &Document) -> u32 {
        let stored = self.setting.get(document).filter(|value| value.is_finite());
        stored
            .map_or(self.default, |value| value as u32)
            .clamp(*self.range.start(), *self.range.end())
    }

    pub fn set(&self, document: &mut Document, value: u32) {
        self.setting.set(document, value.into());
    }
}

impl Control for Count {
    fn field(&self, document: &Document) -> Field {
        let (range, value) = (self.range.clone(), self.get(document));
        let widget = match self.step {
            None => Widget::Count { range, value },
            Some(step) => Widget::Slider {
                range: f64::from(*range.start())..=f64::from(*range.end()),
                step: step.into(),
                value: value.into(),
            },
        };
        Field { key: self.setting.key, label: self.label, widget }
    }
}

/// Stored as 1 or 0.
pub struct Switch {
    setting: Setting<u8>,
    label: &'static str,
    default: bool,
}

impl Switch {
    pub const fn new(key: &'static str, label: &'static str, default: bool) -> Self {
        Self { setting: Setting::new(key), label, default }
    }

    pub fn get(&self, document: &Document) -> bool {
        self.setting.get(document).map_or(self.default, |value| value > 0)
    }

    pub fn set(&self, document: &mut Document, is_on: bool) {
        if is_on == self.default {
            self.setting.clear(document);
        } else {
            self.setting.set(document, is_on.into());
        }
    }
}

impl Control for Switch {
    fn field(&self, document: &Document) -> Field {
        Field {
            key: self.setting.key,
            label: self.label,
            widget: Widget::Switch(self.get(document)),
        }
    }
}

/// One of a list, stored by its slug. The list can be put in any order.
pub struct Choice<T: 'static> {
    pub key: &'static str,
    pub label: &'static str,
    pub options: &'static [T],
    /// The slug of the default. Without one, the first is.
    pub default: Option<&'static str>,
}

pub trait Named {
    /// What links call it. It never changes.
    fn slug(&self) -> &'static str;

    fn title(&self) -> &'static str;
}

/// An option that is just a value.
pub struct Labelled<T> {
    pub slug: &'static str,
    pub title: &'static str,
    pub value: T,
}

pub const fn option<T>(slug: &'static str, title: &'static str, value: T) -> Labelled<T> {
    Labelled { slug, title, value }
}

impl<T> Named for Labelled<T> {
    fn slug(&self) -> &'static str {
        self.slug
    }

    fn title(&self) -> &'static str {
        self.title
    }
}

impl<T: Named> Choice<T> {
    pub const fn new(key: &'static str, label: &'static str, options: &'static [T]) -> Self {
        Self { key, label, options, default: None }
    }

    pub fn get(&self, document: &Document) -> &'static T {
        &self.options[self.position(document)]
    }

    pub fn set(&self, document: &mut Document, option: &T) {
        document.set(self.key, option.slug());
    }

    pub fn find(&self, slug: &str) -> Option<&'static T> {
        self.options.iter().find(|option| option.slug() == slug)
    }

    /// The option after the chosen one.
    pub fn next(&self, document: &Document) -> Option<&'static T> {
        self.options.get(self.position(document) + 1)
    }

    pub fn position(&self, document: &Document) -> usize {
        let place = |slug: &str| self.options.iter().position(|option| option.slug() == slug);
        let stored = document.settings.get(self.key).and_then(|slug| place(slug));
        stored.or_else(|| place(self.default?)).unwrap_or(0)
    }
}

impl<T: Named> Control for Choice<T> {
    fn field(&self, document: &Document) -> Field {
        let options = Options {
            slugs: self.options.iter().map(T::slug).collect(),
            titles: self.options.iter().map(T::title).collect(),
            chosen: self.position(document),
        };
        Field { key: self.key, label: self.label, widget: Widget::Choice(options) }
    }
}
