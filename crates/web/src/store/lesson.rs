//! How a document moves between the slides of its lesson.
//!
//! While a slide is showing, the document is that slide. On leaving it, any change goes to
//! [`Slide::edited`], so the author's slide stays as it was made and the reader's edit is kept.

use std::rc::Rc;

use oit_formats::Document;
use oit_formats::stored::document::Slide;

use super::keys::{LAST_STEP, SLIDE};

/// The slide that is showing, with its position.
pub fn current_slide(document: &Document) -> Option<(usize, &Slide)> {
    let index = SLIDE.get(document)?;
    Some((index, document.lesson.get(index)?))
}

/// What is on screen, without the lesson.
pub fn view_of(document: &Document) -> Document {
    let mut view = Document { lesson: Rc::default(), ..document.clone() };
    view.settings.retain(|key, _| !key.starts_with("lesson."));
    view
}

/// Whether the slide that is showing has been changed, beyond its page and its step.
pub fn is_edited(document: &Document) -> bool {
    current_slide(document).is_some_and(|(_, slide)| {
        let made = view_of(&slide.state);
        made != Document { page: made.page, step: made.step, ..view_of(document) }
    })
}

/// The lesson, with any change to the slide that is showing put away in it.
pub fn with_edit_kept(document: &Document) -> Rc<Vec<Slide>> {
    let mut lesson = document.lesson.clone();
    if let Some((index, slide)) = current_slide(document) {
        let edited = is_edited(document).then(|| view_of(document));
        if edited != slide.edited {
            Rc::make_mut(&mut lesson)[index].edited = edited;
        }
    }
    lesson
}

/// The document that shows a slide as the reader left it, if there is such a slide.
pub fn showing(lesson: Rc<Vec<Slide>>, index: usize) -> Option<Document> {
    let slide = lesson.get(index)?;
    let mut document = slide.edited.as_ref().unwrap_or(&slide.state).clone();
    if let Some(last) = LAST_STEP.get(&slide.state) {
        LAST_STEP.set(&mut document, last);
    }
    SLIDE.set(&mut document, index);
    Some(Document { lesson, ..document })
}

/// Puts the slide that is showing back as its author made it.
pub fn reset_slide(document: &mut Document) {
    let Some((index, _)) = current_slide(document) else { return };
    let mut lesson = document.lesson.clone();
    Rc::make_mut(&mut lesson)[index].edited = None;
    if let Some(reset) = showing(lesson, index) {
        *document = reset;
    }
}

/// A document with nothing but this one's lesson.
pub fn alone(document: &Document) -> Document {
    Document { lesson: with_edit_kept(document), ..Document::default() }
}
