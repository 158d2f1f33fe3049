//! A topic is a chapter, a section, an experiment, a kind of exercise or a level. It is one value,
//! listed once in its page's registry.

use crate::control::{Choice, Control, Named};
use crate::prose::Section;

pub struct Topic<T> {
    /// What links call it. It never changes.
    pub slug: &'static str,
    /// The name of its tab.
    pub title: &'static str,
    pub prose: &'static [Section],
    /// The settings that stand beside its prose.
    pub controls: &'static [&'static dyn Control],
    /// What its page needs in order to tell it.
    pub body: T,
}

/// A page's topics, in the order of their tabs, and the setting that says which one is showing.
pub type Registry<T> = Choice<Topic<T>>;

impl<T> Named for Topic<T> {
    fn slug(&self) -> &'static str {
        self.slug
    }

    fn title(&self) -> &'static str {
        self.title
    }
}
