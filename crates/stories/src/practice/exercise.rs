//! What a kind of exercise is, and what one exercise can do.

use std::rc::Rc;

use oit_core::Cell;
use oit_figures::Target;

use crate::answer;
use crate::story::{Frame, Panel, Story};

pub trait Exercise {
    /// What the seed drew, as plain text that no change of wording or of pictures alters.
    fn drawn(&self) -> String;

    fn prompt(&self) -> String;

    fn hint(&self) -> String;

    /// The answer after a click on `target`. Most clicks go in or out of it.
    fn click(&self, answer: &[Target], target: Target) -> Vec<Target>;

    /// With `judged`, a wrong answer's counterexample is drawn in.
    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel>;

    /// Praise, or what exactly is wrong.
    fn judge(&self, answer: &[Target]) -> Result<String, String>;

    /// One right answer, click by click, with the reason for each.
    fn model(&self) -> Vec<ModelStep>;
}

pub struct Kind {
    /// Goes into each of its seeds and stored names. It never changes, and no two kinds share one.
    pub number: u32,
    pub draw: fn(Level, u64) -> Rc<dyn Exercise>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Easy,
    Medium,
    Hard,
}

pub struct ModelStep {
    /// A remark has no click.
    pub click: Option<Target>,
    pub reason: String,
}

impl Kind {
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

impl ModelStep {
    pub fn click(target: Target, reason: String) -> Self {
        Self { click: Some(target), reason }
    }

    pub fn remark(reason: String) -> Self {
        Self { click: None, reason }
    }
}

/// The question, to be answered with a pen.
pub fn on_paper(exercise: &dyn Exercise) -> Frame {
    let prompt = exercise.prompt().replace("Click", "Mark").replace("click", "mark");
    Frame::new(prompt, exercise.panels(&[], false))
}

/// The model answer, one click a step.
pub fn model_story(exercise: &Rc<dyn Exercise>) -> Story {
    let (exercise, steps) = (exercise.clone(), exercise.model());
    Story::new(steps.len(), move |last| {
        let answer: Vec<Target> = steps[..=last].iter().filter_map(|step| step.click).collect();
        Frame::new(&steps[last].reason, exercise.panels(&answer, false))
    })
}

/// A line of [`Exercise::drawn`].
pub(super) fn spell_cells(name: &str, cells: impl IntoIterator<Item = Cell>) -> String {
    let places: Vec<String> =
        cells.into_iter().map(|cell| format!(" {},{}", cell.row + 1, cell.column + 1)).collect();
    format!("{name}:{}", places.concat())
}
