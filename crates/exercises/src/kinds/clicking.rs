//! Exercises whose answer is a set of things clicked.

use std::rc::Rc;

use oit_core::Cell;
use oit_figures::Target;
use oit_frame::{Frame, Panel, Story};

use super::exercise::Exercise;
use crate::answering::answer;
use crate::answering::form::Form;

/// As [`Exercise`], with the answer already read into clicks.
pub trait Clicking {
    fn drawn(&self) -> String;

    fn prompt(&self) -> String;

    fn hint(&self) -> String;

    /// The answer after a click on `target`. Most clicks go in or out of it.
    fn click(&self, answer: &[Target], target: Target) -> Vec<Target>;

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel>;

    /// An exercise that has one takes its clicks there, and has to refuse stray ones itself.
    fn form(&self, _answer: &[Target]) -> Option<Form> {
        None
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String>;

    /// One right answer, click by click, with the reason for each.
    fn model(&self) -> Vec<ModelStep>;
}

pub struct ModelStep {
    /// A remark has no click.
    pub click: Option<Target>,
    pub reason: String,
}

impl ModelStep {
    pub fn click(target: Target, reason: String) -> Self {
        Self { click: Some(target), reason }
    }

    pub fn remark(reason: String) -> Self {
        Self { click: None, reason }
    }
}

impl<T: Clicking + 'static> Exercise for T {
    fn drawn(&self) -> String {
        Clicking::drawn(self)
    }

    fn prompt(&self) -> String {
        Clicking::prompt(self)
    }

    fn hint(&self) -> String {
        Clicking::hint(self)
    }

    fn figures(&self, answer: &str, judged: bool) -> Story {
        Story::of(vec![Frame::new("", self.panels(&replay(self, answer), judged))])
    }

    fn form(&self, answer: &str) -> Option<Form> {
        Clicking::form(self, &replay(self, answer))
    }

    fn after_click(&self, answer: &str, target: Target) -> String {
        answer::spelled(&self.click(&replay(self, answer), target))
    }

    fn mark(&self, answer: &str) -> Result<String, String> {
        self.judge(&replay(self, answer))
    }

    fn model_answer(&self) -> String {
        answer::spelled(&clicks_of(&self.model()))
    }

    fn model_story(self: Rc<Self>) -> Story {
        let steps = self.model();
        Story::new(steps.len(), move |last| {
            Frame::new(&steps[last].reason, self.panels(&clicks_of(&steps[..=last]), false))
        })
    }
}

fn clicks_of(steps: &[ModelStep]) -> Vec<Target> {
    steps.iter().filter_map(|step| step.click).collect()
}

/// The stored answer, click by click, so that it has only what clicking could have given.
fn replay(exercise: &impl Clicking, stored: &str) -> Vec<Target> {
    let mut clicks = answer::clicks(stored);
    if !clicks.is_empty() && exercise.form(&[]).is_none() {
        let panels = exercise.panels(&[], false);
        let is_drawn = |panel: &Panel, target| {
            panel.drawing.locate(target).is_some_and(|at| panel.drawing.bounds().contains(at))
        };
        clicks.retain(|&target| panels.iter().any(|panel| is_drawn(panel, target)));
    }
    clicks.into_iter().fold(Vec::new(), |answer, target| exercise.click(&answer, target))
}

/// A line of [`Exercise::drawn`].
pub fn spell_cells(name: &str, cells: impl IntoIterator<Item = Cell>) -> String {
    let places: Vec<String> =
        cells.into_iter().map(|cell| format!(" {},{}", cell.row + 1, cell.column + 1)).collect();
    format!("{name}:{}", places.concat())
}
