//! What a kind of exercise is, and what one exercise can do.

use std::rc::Rc;

use oit_core::FormulaToMatrix;
use oit_figures::Target;
use oit_frame::{Frame, Story};

use crate::answering::answer;
use crate::answering::form::Form;

/// An answer is text, as a link or a hand-in holds it, and so may be anything.
pub trait Exercise {
    /// What the seed drew, as plain text that no change of wording or of pictures alters.
    fn drawn(&self) -> String;

    fn prompt(&self) -> String;

    fn hint(&self) -> String;

    /// The figures. With `judged`, a wrong answer's counterexample is drawn in.
    fn figures(&self, answer: &str, judged: bool) -> Story;

    /// Any buttons and fields that stand beside them.
    fn form(&self, answer: &str) -> Option<Form>;

    /// The answer after a click on `target`.
    fn after_click(&self, answer: &str, target: Target) -> String;

    /// Praise, or what exactly is wrong.
    fn mark(&self, answer: &str) -> Result<String, String>;

    fn model_answer(&self) -> String;

    /// The model answer with its reasons.
    fn model_story(self: Rc<Self>) -> Story;
}

pub type Draw = fn(Level, u64) -> Rc<dyn Exercise>;
/// `None` if the formula does not suit the kind.
pub type DrawOn = fn(FormulaToMatrix, u64) -> Option<Rc<dyn Exercise>>;

pub struct Kind {
    /// Goes into each of its seeds and stored names. It never changes, and no two kinds share one.
    pub number: u32,
    /// What links and homework call it. It never changes.
    pub slug: &'static str,
    pub title: &'static str,
    /// For Practice sets: version 1 of the generators.
    pub draw: Draw,
    /// For homework: version 2, which varies enough for a class. `None` if one answer fits all.
    pub draw_varied: Option<Draw>,
    /// For homework on the lecturer's own formula.
    pub draw_on: Option<DrawOn>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Easy,
    Medium,
    Hard,
}

impl Kind {
    /// A kind that draws the same way for homework.
    pub const fn new(number: u32, slug: &'static str, title: &'static str, draw: Draw) -> Self {
        Self { number, slug, title, draw, draw_varied: Some(draw), draw_on: None }
    }

    pub fn exercise(&self, level: Level, set: u32) -> Rc<dyn Exercise> {
        (self.draw)(level, u64::from(set) << 32 | u64::from(3 * self.number + level as u32) << 24)
    }

    /// The name under which an exercise's answer and progress are kept.
    pub fn name(&self, level: Level, set: u32) -> String {
        answer::practice_name(set, level as u32, self.number)
    }
}

impl Level {
    /// The one of three values, from easy to hard, that goes with this level.
    pub fn pick<T>(self, [easy, medium, hard]: [T; 3]) -> T {
        match self {
            Self::Easy => easy,
            Self::Medium => medium,
            Self::Hard => hard,
        }
    }
}

/// The question, to be answered with a pen.
pub fn on_paper(exercise: &dyn Exercise) -> Frame {
    let mut prompt = exercise
        .prompt()
        .replace("Click", "Mark")
        .replace("click", "mark")
        .replace("Type", "Write");
    let mut panels = exercise.figures("", false).frame(0).panels;
    if let Some(form) = exercise.form("") {
        prompt += &form.in_words();
        if form.typed.is_none() || !form.boards.is_empty() {
            panels = form
                .boards
                .iter()
                .map(|board| oit_frame::panel(&board.title, board.grid()))
                .collect();
        }
    }
    Frame::new(prompt, panels)
}
