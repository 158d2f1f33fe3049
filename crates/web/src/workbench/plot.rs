//! What the workbench's timeline plays.

use std::rc::Rc;

use oit_core::chain::Pick;
use oit_frame::Story;
use oit_instance::Model;
use oit_narration::chain::Implications;
use oit_narration::{Marking, construction};
use oit_stories::workbench::{SEARCH, WHY, search, why};
use yew::prelude::*;

use super::answer::Answer;
use crate::store::Store;
use crate::widgets::Same;

pub struct Plot {
    pub story: Rc<Story<Marking>>,
    /// What follows from the reader's picks, if there are any.
    pub implications: Option<Rc<Implications>>,
}

/// The reason for the verdict if that is asked for. Otherwise a verdict is the last step.
#[hook]
pub fn use_plot(store: &Store, answer: &Answer) -> Rc<Plot> {
    let (model, document) = (&store.model, &store.document);
    let key = (
        Same(model.clone()),
        document.picks.clone(),
        SEARCH.get(document),
        WHY.get(document),
        answer.marking.clone().map(Same),
    );
    use_memo(key, |(model, picks, searches, explains, verdict)| {
        let (story, implications) = unsolved(model, picks, *searches);
        let story = match (verdict, model.board().zip(answer.solution.matching.as_ref())) {
            (None, _) => story,
            (Some(verdict), _)
                if !explains
                    || answer.solution.matching.is_none() && answer.solution.cover.is_some() =>
            {
                story.ending_with("Answer", Marking::clone(verdict))
            }
            (Some(_), Some((board, matching))) => why::yes(board, matching),
            (Some(verdict), None) => match model.board().zip(answer.shortfall.as_ref()) {
                Some((board, shortfall)) => why::count(board, shortfall, verdict),
                None => why::no(model.board(), verdict),
            },
        };
        Plot { story: Rc::new(story), implications }
    })
}

/// A search if one is asked for, or else the picks' consequences, or else the construction.
fn unsolved(
    model: &Rc<Model>,
    picks: &[Pick],
    searches: bool,
) -> (Story<Marking>, Option<Rc<Implications>>) {
    let board = model.board();
    let implications =
        board.filter(|_| !picks.is_empty()).map(|board| Implications::new(board, picks));
    let search = board.filter(|_| searches).and_then(search::story);
    let story = search
        .or_else(|| implications.as_ref().map(Implications::story))
        .unwrap_or_else(|| construction::story(model));
    (story, implications)
}
