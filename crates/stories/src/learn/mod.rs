//! The Learn page. Its levels are in `exercises`, as they can be homework too.

use oit_exercises::answering::answer;
use oit_exercises::levels::{self, Attempt};
use oit_formats::Document;
use oit_frame::{Frame, Story, panel};

/// The level that a document shows, as it goes on paper.
pub fn printed(document: &Document) -> Story {
    let level = levels::LEVELS.get(document);
    let attempt =
        Attempt { answer: answer::read(document, &levels::name(level)), case: document.step };
    let view = (level.body.puzzle)().view(&attempt);
    let boards = view.boards.iter().map(|board| panel("Puzzle", board.grid()));
    let questions: Vec<&str> =
        view.questions.iter().map(|question| question.text.as_str()).collect();
    let caption = format!("{} {} {}", level.body.goal.text, view.caption, questions.join(" … "));
    Story::of(vec![Frame::new(
        caption,
        view.lead.clone().into_iter().chain(boards).chain(view.figure.clone()).collect::<Vec<_>>(),
    )])
}
