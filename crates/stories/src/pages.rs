//! Which registry belongs to which page.

use oit_exercises::levels;
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_frame::control::{Control, Options, Widget};

use crate::{assignment, experiments, gadgets, practice, proof};

/// A page's topics, whatever their type.
pub struct Topics {
    /// The setting that says which is showing.
    pub key: &'static str,
    pub label: &'static str,
    pub options: Options,
}

/// The topics of the page that a document shows, if it has any.
pub fn topics(document: &Document) -> Option<Topics> {
    let registry: &dyn Control = match document.page {
        Page::Workbench | Page::Teach => return None,
        Page::Learn => &levels::LEVELS,
        Page::Proof => &proof::CHAPTERS,
        Page::Practice => &practice::SECTIONS,
        Page::Gadgets => &gadgets::SECTIONS,
        Page::Assignment => &assignment::SECTIONS,
        Page::Experiments => &experiments::STUDIES,
    };
    let field = registry.field(document);
    let Widget::Choice(options) = field.widget else { return None };
    Some(Topics { key: field.key, label: field.label, options })
}
