//! The solver's answer for each slide that asks it, so that paper can show what the screen does.

use std::rc::Rc;

use oit_formats::stored::document::{Page, Slide};
use oit_instance::Model;
use oit_jobs::{Report, Verdict};
use oit_stories::printing::Answer;
use oit_stories::workbench::{Request, SOLUTION};
use yew::prelude::*;

use crate::widgets::Same;
use crate::worker_pool::use_worker_pool;

/// A slide's question to the solver.
#[derive(PartialEq)]
struct Question {
    slide: usize,
    text: Rc<str>,
    colours: Option<u32>,
    request: Request,
}

/// One for each slide. It is unknown until a worker has answered.
#[hook]
pub fn use_answers(lesson: &Rc<Vec<Slide>>) -> Rc<Vec<Answer>> {
    let questions = use_memo(Same(lesson.clone()), |lesson| {
        let question = |(slide, Slide { state, .. }): (usize, &Slide)| {
            let request = SOLUTION.get(state).filter(|_| state.page == Page::Workbench)?;
            Some(Question { slide, text: state.text.clone(), colours: state.colors, request })
        };
        lesson.iter().enumerate().filter_map(question).collect::<Vec<_>>()
    });
    let asked = use_memo(questions.clone(), |questions| {
        let ask = |question: &Question| {
            let model = Model::read(question.text.clone(), question.colours).ok()?;
            Some((question.slide, crate::workbench::job(&model, question.request)?, model))
        };
        questions.iter().filter_map(ask).collect::<Vec<_>>()
    });
    let pool = use_worker_pool(questions);
    let starter = pool.clone();
    use_effect_with(Same(asked.clone()), move |asked| {
        if !asked.is_empty() {
            starter.start(asked.iter().map(|(_, job, _)| job.clone()).collect());
        }
    });
    use_memo((Same(asked), pool.version(), lesson.len()), |(asked, _, count)| {
        let mut answers = vec![Answer::Unknown; *count];
        pool.gather(|job, report| {
            let ((slide, _, model), Report::Verdict { verdict, .. }) = (&asked[job], report) else {
                return None;
            };
            answers[*slide] = match verdict {
                Verdict::Matching(matching) => Answer::Yes(matching.clone()),
                Verdict::Cover(cover) => Answer::Yes(model.read_cover(cover).matching?),
                Verdict::Refuted { .. } => Answer::No,
                Verdict::NoOther => Answer::Unknown,
            };
            Some(())
        });
        answers
    })
}
