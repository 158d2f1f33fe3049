//! Type a formula that a flawed design gets wrong.

use std::ops::RangeInclusive;
use std::rc::Rc;

use oit_core::brute;
use oit_figures::Target;
use oit_figures::matrix::MatrixFigure;
use oit_formats::readers::formula;
use oit_formats::stored::design;
use oit_frame::{Frame, Story, panel};
use oit_narration::names::formula_text;

use super::draw::{Flawed, first_good, flawed};
use super::exercise::{Exercise, Kind};
use crate::answering::form::Form;
use crate::studio::{self, counterexample_frames, layout_of};

pub const KIND: Kind = Kind::new(7, "break-it", "Break it", |level, seed| {
    Rc::new(BreakDesign::new(level.pick([1..=3, 2..=3, 3..=3]), seed))
});

const MOST_LITERALS: u32 = 8;

struct BreakDesign(Flawed);

impl BreakDesign {
    /// The larger its smallest counterexample, the harder a flaw is to find.
    fn new(sizes: RangeInclusive<usize>, seed: u64) -> Self {
        let is_hard_enough =
            |drawn: &Flawed| sizes.contains(&drawn.counterexample.clauses.concat().len());
        Self(first_good(seed, |seed| Some(flawed(1, seed)).filter(is_hard_enough)))
    }
}

impl Exercise for BreakDesign {
    fn drawn(&self) -> String {
        design::write(&self.0.design)
    }

    fn prompt(&self) -> String {
        format!(
            "This design has a flaw. Type a formula of up to {MOST_LITERALS} literals that it gets wrong: a satisfiable \
             one whose matrix has no matching, or the other way round."
        )
    }

    fn hint(&self) -> String {
        format!(
            "{} Force the values that show it with clauses of one literal.",
            studio::failing_lemma(&self.0.design)
        )
    }

    fn figures(&self, answer: &str, judged: bool) -> Story {
        let design = &self.0.design;
        Story::of(match layout_of(answer, MOST_LITERALS) {
            Ok(layout) if judged => counterexample_frames(design, &layout.formula),
            Ok(layout) => {
                let matrix =
                    MatrixFigure::new(&studio::board(design, &layout.formula), &Rc::default());
                vec![Frame::new(
                    format!("The matrix that it gives {}.", formula_text(&layout)),
                    [panel("Matrix", matrix)],
                )]
            }
            Err(reason) => vec![Frame::new(reason, [])],
        })
    }

    fn form(&self, _: &str) -> Option<Form> {
        Some(Form {
            typed: Some("Your formula"),
            note: String::new(),
            ..studio::form(&self.0.design, false)
        })
    }

    fn after_click(&self, answer: &str, _: Target) -> String {
        answer.into()
    }

    fn mark(&self, answer: &str) -> Result<String, String> {
        let layout = layout_of(answer, MOST_LITERALS)?;
        match (brute::models(&layout.formula).next(), self.0.design.solve(&layout)) {
            (Some(_), None) => Ok("It is satisfiable, and its matrix has no matching.".into()),
            (None, Some(_)) => Ok("It is unsatisfiable, and yet its matrix has a matching.".into()),
            (Some(_), Some(_)) => {
                Err("The design gets that one right: it is satisfiable, and there is a matching."
                    .into())
            }
            (None, None) => Err(
                "The design gets that one right: it is unsatisfiable, and there is no matching."
                    .into(),
            ),
        }
    }

    fn model_answer(&self) -> String {
        let counterexample = self.0.counterexample.formula();
        let clauses = counterexample
            .clauses
            .iter()
            .map(|clause| formula::print_clause(&counterexample, clause));
        clauses.collect::<Vec<_>>().join(" & ")
    }

    fn model_story(self: Rc<Self>) -> Story {
        self.figures(&self.model_answer(), true)
    }
}
