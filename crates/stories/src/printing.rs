//! Any page's story as it goes on paper, where nothing can be clicked and no worker runs.

use std::rc::Rc;

use oit_core::Matching;
use oit_exercises::kinds::on_paper;
use oit_figures::{Marks, beamer};
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_frame::{Frame, Story};
use oit_instance::Model;
use oit_narration::chain::Implications;
use oit_narration::focus::{FOCUS, matrix_panel};
use oit_narration::names::formula_text;
use oit_narration::{Marking, construction};

use crate::gadgets::{self, dictionary};
use crate::proof::{self, Stretch};
use crate::workbench::{WHY, why};
use crate::{assignment, practice};

/// What the solver has said of a document that asks it. Paper shows the same answer as the screen.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Answer {
    #[default]
    Unknown,
    Yes(Matching),
    No,
}

/// A page's story, and the steps at which it opens and ends unless the document says otherwise.
pub struct Told {
    pub story: Rc<Story>,
    pub stretch: Stretch,
}

/// `None` for a page that has nothing to show until a worker has run.
pub fn told(document: &Document, answer: &Answer) -> Option<Told> {
    let model = || Model::read(document.text.clone(), document.colors).ok();
    let story = match document.page {
        Page::Workbench => {
            let story = workbench(&model()?, document, answer)?;
            let stretch = Stretch { first: Some(story.length - 1), last: None };
            return Some(Told { story: Rc::new(story), stretch });
        }
        Page::Proof => {
            let (chapter, stage) =
                (proof::CHAPTERS.get(document), proof::Stage::new(&model()?, document).ok()?);
            let telling = chapter.body.tell(&stage).ok()?;
            return Some(Told {
                stretch: Stretch::of_released(chapter.slug, &stage, &telling),
                story: telling.story,
            });
        }
        Page::Learn => crate::learn::printed(document),
        Page::Teach => return None,
        Page::Practice => Story::of(vec![on_paper(&*practice::exercise(document)?)]),
        Page::Gadgets => match gadgets::SECTIONS.get(document).body {
            gadgets::Section::Bench => gadgets::Bench::of(document).story(),
            gadgets::Section::Dictionary => dictionary::entry(dictionary::shown(document)),
            gadgets::Section::Limits => gadgets::limits(),
            gadgets::Section::Search => return None,
        },
        Page::Assignment => {
            let weights = oit_formats::read_weights(document.weights(), &mut Vec::new()).ok()?;
            assignment::story(
                &Rc::new(weights.with_goal(assignment::goal(document))),
                &Default::default(),
                document,
            )
        }
        Page::Experiments => return None,
    };
    Some(Told { story: Rc::new(story), stretch: Stretch::default() })
}

/// The formula that a document's figures are about, if they are about one.
pub fn formula(document: &Document) -> Option<String> {
    let is_about_it = matches!(document.page, Page::Workbench | Page::Proof);
    let model = is_about_it.then(|| Model::read(document.text.clone(), document.colors))?.ok()?;
    Some(format!("On the formula {}.", formula_text(model.reduction()?)))
}

/// The caption without the sentences that tell the reader to use the mouse.
pub fn caption(text: &str) -> String {
    let is_order = |sentence: &&str| {
        ["Click ", "Press ", "Drag ", "Point at ", "Pick another", "Add two nodes"]
            .iter()
            .any(|verb| sentence.starts_with(verb))
    };
    text.split_inclusive(". ")
        .filter(|sentence| !is_order(sentence))
        .collect::<String>()
        .trim_end()
        .into()
}

/// `note` is LaTeX.
pub fn slide(frame: Frame, title: &str, note: String) -> beamer::Slide {
    let pictures = frame.panels.iter().take(2).map(|panel| panel.readable().clone()).collect();
    beamer::Slide { title: title.into(), note, caption: caption(&frame.caption), pictures }
}

fn workbench(model: &Model, document: &Document, answer: &Answer) -> Option<Story> {
    let board = model.board()?.clone();
    let unsolved = || match &document.picks[..] {
        [] => construction::story(model),
        picks => Implications::new(&board, picks).story(),
    };
    let answered = |caption: &str, marks: Marks| {
        let marking =
            Marking { caption: caption.into(), marks: Rc::new(marks), ..Marking::default() };
        unsolved().ending_with("Answer", marking)
    };
    let story = match (answer, WHY.get(document)) {
        (Answer::Unknown, _) => unsolved(),
        (Answer::Yes(matching), true) => why::yes(&board, matching),
        (Answer::No, true) => why::no(Some(&board), &Marking::default()),
        (Answer::Yes(matching), false) => answered(
            "The circled picks are a matching.",
            Marks::of_matching(board.matrix(), matching),
        ),
        (Answer::No, false) => answered("There is no matching.", Marks::default()),
    };
    let chosen = FOCUS.get(document);
    let bookmarks = story.bookmarks.clone();
    let mut framed = Story::new(story.length, move |step| {
        let Marking { caption, marks, focus, .. } = story.frame(step);
        let part = focus.or(chosen).filter(|part| part.lines(&board).is_some());
        let spotlight = part.and_then(|part| part.target()).or(marks.spotlight);
        let mut panels =
            vec![matrix_panel(&board, &Rc::new(Marks { spotlight, ..(*marks).clone() }))];
        panels.extend(part.and_then(|part| part.diagram(&board, &marks)));
        Frame::new(caption, panels)
    });
    framed.bookmarks = bookmarks;
    Some(framed)
}
