//! The colour of each ink, as CSS spells it.

use std::cell::RefCell;
use std::rc::Rc;

use oit_figures::Ink;

use crate::browser;

thread_local! {
    /// Reading styles is slow, so the theme is kept, with the epoch in which it was read.
    static THEME: RefCell<Option<(u32, Rc<Palette>)>> = const { RefCell::new(None) };
}

pub struct Palette(Vec<(Ink, String)>);

impl Palette {
    /// The page's colours, read again when `epoch` changes.
    pub fn of_theme(epoch: u32) -> Rc<Self> {
        THEME.with_borrow_mut(|theme| {
            theme.take_if(|(read_in, _)| *read_in != epoch);
            let (_, palette) = theme.get_or_insert_with(|| (epoch, Rc::new(Self::read_theme())));
            palette.clone()
        })
    }

    pub fn for_paper() -> Self {
        Self::new(|ink| {
            let rgb = ink.on_paper();
            Some(format!("#{rgb:06x}"))
        })
    }

    pub fn colour(&self, ink: Ink) -> &str {
        self.0.iter().find(|(other, _)| *other == ink).map_or("", |(_, colour)| colour)
    }

    fn read_theme() -> Self {
        let root = browser::document().document_element();
        let style = root.and_then(|root| browser::window().get_computed_style(&root).ok()?);
        Self::new(|ink| {
            let name = ink.name();
            style.as_ref()?.get_property_value(&format!("--{name}")).ok()
        })
    }

    fn new(colour: impl Fn(Ink) -> Option<String>) -> Self {
        Self(Ink::all().map(|ink| (ink, colour(ink).unwrap_or_default())).collect())
    }
}
