//! The words by which the user knows a piece of work.

use oit_core::words::counted;
use oit_exercises::answering::answer;
use oit_exercises::{homework, studio};
use oit_formats::Document;
use oit_formats::stored::document::Slide;
use oit_stories::assignment;

use crate::storage::Library;
use crate::store::contents::{is_bundled, shown_text};
use crate::store::{Origin, Time, Work, keys};

const LONGEST_TITLE: usize = 36;

/// The start of its text. If that is a bundled one, what was written elsewhere says more.
pub fn title(document: &Document) -> String {
    let text = shown_text(document);
    let written = keys::WRITTEN.iter().filter_map(|key| document.settings.get(*key));
    let own = [text].into_iter().chain(written).find(|text| !is_bundled(text));
    first_words(own.unwrap_or(text)).unwrap_or("Blank formula".into())
}

/// A lesson goes by the first line of its notes.
pub fn lesson_title(slides: &[Slide]) -> String {
    let mut lines = slides.iter().flat_map(|slide| slide.note.lines());
    let written = lines.find_map(|line| first_words(line.trim_start_matches(['#', ' '])));
    written.unwrap_or_else(|| {
        format!(
            "A lesson on {}",
            slides.first().map(|slide| title(&slide.state)).unwrap_or_default()
        )
    })
}

fn first_words(text: &str) -> Option<String> {
    let mut letters = text.trim().chars();
    let start: String = letters.by_ref().take(LONGEST_TITLE).collect();
    (!start.is_empty()).then(|| if letters.next().is_some() { start + "…" } else { start })
}

/// Where it came from, what else it holds, and its age.
pub fn note(work: &Work, now: Time) -> String {
    let document = &work.document;
    let extras = [
        ("a lesson", !document.lesson.is_empty()),
        ("weights", document.settings.contains_key(assignment::TABLE.key)),
        ("a design", document.settings.contains_key(studio::DESIGN.key)),
        ("homework", document.settings.contains_key(homework::FILE.key)),
        ("answers", document.settings.keys().any(|key| key.starts_with(answer::PREFIX))),
    ];
    let extras: Vec<&str> = extras.iter().filter(|(_, has)| *has).map(|(name, _)| *name).collect();
    let mut note = String::from("Earlier work");
    if work.origin == Origin::Link {
        note += ", from a link";
    }
    if !extras.is_empty() {
        note += &format!(", with {}", extras.join(" and "));
    }
    if Library::is_dated(work) {
        note += &format!(" · {}", age(now.saturating_sub(work.time)));
    }
    note
}

pub fn age(milliseconds: Time) -> String {
    let minutes = (milliseconds / 60_000) as usize;
    match minutes {
        0 => "just now".into(),
        1..60 => counted(minutes, "minute") + " ago",
        60..1_440 => counted(minutes / 60, "hour") + " ago",
        _ => counted(minutes / 1_440, "day") + " ago",
    }
}

#[cfg(test)]
mod tests {
    use oit_formats::stored::examples::EXAMPLES;

    use super::*;

    #[test]
    fn work_is_listed_by_what_its_user_wrote() {
        let mut document = EXAMPLES[0].document();
        document.set(assignment::TABLE.key, "1 2\n3 4");
        assert_eq!(title(&document), "1 2\n3 4");
        document.draft = Some("é".repeat(40).into());
        assert_eq!(title(&document), "é".repeat(36) + "…");
        assert_eq!(title(&Document::default()), "Blank formula");

        let work = Work::new(document, Origin::Own, 5_000);
        assert_eq!(note(&work, 7_300_000), "Earlier work, with weights · 2 hours ago");
        assert_eq!(note(&work, 0), "Earlier work, with weights · just now");
    }
}
