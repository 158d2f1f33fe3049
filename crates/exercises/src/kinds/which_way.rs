//! The logic of reductions: which direction shows what.

use std::rc::Rc;

use fastrand::Rng;
use oit_core::random::shuffle;
use oit_figures::Target;
use oit_frame::Panel;

use super::clicking::{Clicking, ModelStep};
use super::exercise::Kind;
use crate::answering::form::Form;
use crate::answering::question::{self, Question, Reply};

pub const KIND: Kind = Kind::new(10, "which-way", "Which way?", |level, seed| {
    Rc::new(WhichWay::new(level.pick([3, 4, 5]), seed))
});

/// Made-up problems, so that nothing but the reductions says how hard they are.
const NAMES: [&str; 8] =
    ["Tiling", "Seating", "Routing", "Packing", "Rota", "Wiring", "Folding", "Sharing"];

struct WhichWay(Vec<Question>);

impl WhichWay {
    fn new(count: usize, seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let mut topics = [0, 1, 2, 3, 4, 5, 6];
        shuffle(&mut topics[..count + 2], &mut rng);
        let ask = |&topic: &u32| {
            let mut names = NAMES;
            shuffle(&mut names, &mut rng);
            let mut question = question(topic, names[0], names[1], names[2]);
            shuffle(&mut question.choices, &mut rng);
            question
        };
        Self(topics[..count].iter().map(ask).collect())
    }
}

fn question(topic: u32, a: &str, b: &str, c: &str) -> Question {
    let meaning = format!(
        "That {a} reduces to {b} means that a solver for {b} solves {a} too, so {b} is at least as hard."
    );
    let wrong = |text: String| Reply::wrong(text, &meaning);
    let nothing = || String::from("Nothing about the other one");
    let (text, choices) = match topic {
        0 => (
            format!("{a} is NP-hard. What would show that {b} is NP-hard?"),
            vec![
                Reply::right(format!("Reducing {a} to {b}")),
                wrong(format!("Reducing {b} to {a}")),
                wrong(format!("A slow algorithm for {b}")),
            ],
        ),
        1 => (
            format!("{a} reduces to {b}, and {b} has a fast algorithm. What follows?"),
            vec![
                Reply::right(format!("{a} has a fast algorithm")),
                wrong(format!("{a} is NP-hard")),
                wrong(nothing()),
            ],
        ),
        2 => (
            format!("{a} reduces to {b}, and {a} has a fast algorithm. What follows?"),
            vec![
                Reply::right(nothing()),
                wrong(format!("{b} has a fast algorithm")),
                wrong(format!("{b} is NP-hard")),
            ],
        ),
        3 => (
            format!("{a} reduces to {b}, and {b} is NP-hard. What follows?"),
            vec![
                Reply::right(nothing()),
                wrong(format!("{a} is NP-hard")),
                wrong(format!("{a} has a fast algorithm")),
            ],
        ),
        4 => {
            let objection = format!(
                "A translation that always gave a “yes” of {b} would pass so far. A “no” must stay a “no”."
            );
            (
                format!(
                    "Your translation turns every “yes” of {a} into a “yes” of {b}. What is left to show?"
                ),
                vec![
                    Reply::right(format!(
                        "If the translation is a “yes” of {b}, the original was a “yes”"
                    )),
                    Reply::wrong(
                        format!("Every instance of {b} is the translation of one of {a}"),
                        &objection,
                    ),
                    Reply::wrong(
                        format!("If the translation is a “no” of {b}, the original was a “no”"),
                        &objection,
                    ),
                ],
            )
        }
        5 => (
            format!(
                "{c} reduces to {a}, {a} reduces to {b}, and {a} is NP-hard. Which else must be?"
            ),
            vec![
                Reply::right(format!("Only {b}")),
                wrong(format!("Only {c}")),
                wrong("Both".into()),
            ],
        ),
        _ => {
            let objection = format!(
                "The reduction shows that {b} is NP-hard. To be NP-complete, it must also be in NP."
            );
            (
                format!("{a} is NP-complete, and reduces to {b}. What more makes {b} NP-complete?"),
                vec![
                    Reply::right(format!("A “yes” of {b} has evidence that is quick to check")),
                    Reply::wrong(
                        format!("A “no” of {b} has evidence that is quick to check"),
                        &objection,
                    ),
                    Reply::wrong("Nothing: it is already", &objection),
                ],
            )
        }
    };
    Question { text, choices }
}

impl Clicking for WhichWay {
    fn drawn(&self) -> String {
        let texts: Vec<&str> = self.0.iter().map(|question| question.text.as_str()).collect();
        format!(
            "{}\nright: {}",
            texts.join("\n"),
            crate::answering::answer::spelled(&question::model(&self.0))
        )
    }

    fn prompt(&self) -> String {
        "These problems are made up, and every reduction is fast. Answer each question.".into()
    }

    fn hint(&self) -> String {
        "Draw an arrow for each reduction. Hardness travels along the arrows, and fast algorithms travel against them.".into()
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        question::click(&self.0, answer, target)
    }

    fn panels(&self, _: &[Target], _: bool) -> Vec<Panel> {
        Vec::new()
    }

    fn form(&self, answer: &[Target]) -> Option<Form> {
        Some(Form {
            title: "Questions",
            questions: self.0.clone(),
            replies: answer.to_vec(),
            ..Form::default()
        })
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        question::judge(&self.0, answer)
            .map(|()| "Hardness travels along a reduction, and fast algorithms against it.".into())
    }

    fn model(&self) -> Vec<ModelStep> {
        let step = |(question, target): (&Question, Target)| {
            let right = question.choices.iter().find(|reply| reply.objection.is_none());
            ModelStep::click(
                target,
                format!("{} {}.", question.text, right.map_or("", |reply| &reply.text)),
            )
        };
        self.0.iter().zip(question::model(&self.0)).map(step).collect()
    }
}
