//! Exercises in which the reader edits a design until it is proved: mending one, and building one.

use std::rc::Rc;

use oit_core::design::{Design, Edit};
use oit_core::words::counted;
use oit_figures::Target;
use oit_figures::matrix::MatrixFigure;
use oit_formats::stored::design;
use oit_frame::{Panel, panel};

use super::clicking::{Clicking, ModelStep};
use super::draw::{Flawed, QUICK_SEARCH, flawed};
use super::exercise::{Kind, Level};
use crate::answering::answer::toggled;
use crate::answering::form::Form;
use crate::studio::{self, SAMPLE, edit_name, edit_of, target_of};

pub const MEND: Kind = Kind::new(8, "mend-it", "Mend it", |level, seed| {
    Rc::new(EditDesign::mend(level.pick([1, 2, 3]), seed))
});

/// The paper's design answers every one of these, so homework leaves them out.
pub const BUILD: Kind = Kind {
    draw_varied: None,
    ..Kind::new(9, "build-it", "Build it", |level, _| Rc::new(EditDesign::build(level)))
};

struct EditDesign {
    given: Design,
    model: Vec<Edit>,
    limit: Limit,
}

enum Limit {
    Edits(usize),
    Ones(u32),
}

impl EditDesign {
    /// One edit is to spare. That is too few to go back to the paper's design.
    fn mend(flaws: usize, seed: u64) -> Self {
        let Flawed { design, mends, .. } = flawed(flaws, seed);
        Self { given: design, model: mends, limit: Limit::Edits(flaws + 1) }
    }

    fn build(level: Level) -> Self {
        let most = Design::paper().count_ones() + level.pick([20, 6, 0]);
        Self {
            given: Design::blank(),
            model: Design::blank().edits_to(&Design::paper()),
            limit: Limit::Ones(most),
        }
    }

    fn design(&self, answer: &[Target]) -> Design {
        answer.iter().filter_map(|&target| edit_of(target)).fold(self.given.clone(), Design::edited)
    }
}

impl Clicking for EditDesign {
    fn drawn(&self) -> String {
        design::write(&self.given)
    }

    fn prompt(&self) -> String {
        match self.limit {
            Limit::Edits(most) => format!(
                "This design is wrong. Change at most {most} cells or switches, so that both lemmas prove it."
            ),
            Limit::Ones(most) => format!(
                "Build a whole reduction from nothing, with at most {most} ones, so that both lemmas prove it. The paper has {}.",
                Design::paper().count_ones()
            ),
        }
    }

    fn hint(&self) -> String {
        match self.limit {
            Limit::Edits(_) => format!(
                "{} A 1 that no matching can use does no harm.",
                studio::failing_lemma(&self.given)
            ),
            Limit::Ones(_) => {
                "One link is for true and the other for false. Each gadget is a trade, as in Learn."
                    .into()
            }
        }
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        if edit_of(target).is_some() { toggled(answer, target) } else { answer.to_vec() }
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let design = self.design(answer);
        if judged && let Some(counterexample) = design.counterexample(QUICK_SEARCH) {
            return studio::counterexample_frames(&design, &counterexample.formula())
                .swap_remove(0)
                .panels;
        }
        let sample = studio::layout_of(SAMPLE.default, u32::MAX)
            .map(|layout| studio::board(&design, &layout.formula));
        sample
            .iter()
            .map(|board| panel("Matrix", MatrixFigure::new(board, &Rc::default())))
            .collect()
    }

    fn form(&self, answer: &[Target]) -> Option<Form> {
        let mut form = studio::form(&self.design(answer), true);
        if let Limit::Edits(most) = self.limit {
            form.note = format!("{} of {most} edits made.", answer.len());
        }
        Some(form)
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        let design = self.design(answer);
        if !design.is_proved() {
            let fault = design
                .counterexample(QUICK_SEARCH)
                .map(|counterexample| studio::fault(&design, &counterexample));
            return Err(fault.unwrap_or_else(|| studio::failing_lemma(&design)));
        }
        let (ones, par) = (design.count_ones(), Design::paper().count_ones());
        match self.limit {
            Limit::Edits(most) if answer.len() > most => Err(format!(
                "It is proved, but with {} of the {most} allowed.",
                counted(answer.len(), "edit")
            )),
            Limit::Ones(most) if ones > most => {
                Err(format!("It is proved, but it has {ones} ones, and {most} are allowed."))
            }
            _ => Ok(format!(
                "Both lemmas hold, so it is right for every formula. It has {ones} ones, and the paper has {par}."
            )),
        }
    }

    fn model(&self) -> Vec<ModelStep> {
        let step = |&edit: &Edit| {
            let verb = match (edit, self.given.is_set(edit)) {
                (Edit::Cell(..), true) => "Take the 1 from",
                (Edit::Cell(..), false) => "Put a 1 in",
                _ => "Switch on",
            };
            ModelStep::click(target_of(edit), format!("{verb} {}.", edit_name(edit)))
        };
        self.model.iter().map(step).collect()
    }
}
