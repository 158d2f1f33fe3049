//! Puzzles that are questions: reading a matching back, and saying what the reduction proves.

use std::rc::Rc;

use oit_core::Reduction;
use oit_core::words::truth_letter;
use oit_figures::diagrams::Pipeline;
use oit_figures::matrix::MatrixFigure;
use oit_figures::textbook::vertex_sets::Vertices;
use oit_figures::{Board, Marks, Target};
use oit_frame::{Panel, panel};
use oit_narration::stars::circled;

use super::puzzle::{Attempt, Fault, Puzzle, PuzzleView};
use super::{cases, graphs};
use crate::answering::answer::entry_in;
use crate::answering::question::{self, Question, Reply};

pub struct Quiz {
    questions: Vec<Question>,
    figure: Box<Illustrate>,
}

/// The picture that goes with an answer.
type Illustrate = dyn Fn(&[Target]) -> Option<Panel>;

impl Quiz {
    pub fn read_back() -> Self {
        let reduction = cases::reduction("(!a | b) & (!b | !c)");
        let values = vec![true, true, false];
        let marks: Rc<Marks> =
            circled(&reduction.matrix, reduction.forward(&values).cells()).into();
        let ask = |(name, &value): (&String, &bool)| {
            let objection = format!(
                "Every block of {name} has its {} star circled. A star gives the value of the variable, even where the literal is negated.",
                truth_letter(value)
            );
            let reply = |claim: bool| {
                if claim == value {
                    Reply::right(claim.to_string())
                } else {
                    Reply::wrong(claim.to_string(), &objection)
                }
            };
            Question { text: format!("{name} is"), choices: vec![reply(true), reply(false)] }
        };
        let mut questions: Vec<Question> =
            reduction.formula.names.iter().zip(&values).map(ask).collect();
        questions.push(Question {
            text: "Could another matching’s stars make a clause false?".into(),
            choices: vec![
                Reply::wrong("Yes, so each must be tested", "A false clause leaves a row of its gadget with no 1, and a matching has a pick in every row."),
                Reply::right("No, a row would starve"),
            ],
        });
        let board = Rc::new(Board::Reduced(reduction));
        Self {
            questions,
            figure: Box::new(move |_| Some(panel("A matching", MatrixFigure::new(&board, &marks)))),
        }
    }

    /// The same for an independent set.
    pub fn read_picks() -> Self {
        let (occurrences, edges) = graphs::conflicts(graphs::THREE_CLAUSES);
        let ask = |name: &str, right: usize, objection: &str| {
            let reply = |(place, text)| {
                if place == right { Reply::right(text) } else { Reply::wrong(text, objection) }
            };
            let choices =
                ["true", "false", "either will do"].into_iter().enumerate().map(reply).collect();
            Question { text: format!("Make {name}"), choices }
        };
        let questions = vec![
            ask("a", 1, "¬a is circled, and every circled literal must be true."),
            ask("b", 0, "b is circled, and every circled literal must be true."),
            ask(
                "c",
                2,
                "Neither c nor ¬c is circled. Every clause has its true literal without them.",
            ),
            Question {
                text: "Could an independent set of three miss a clause?".into(),
                choices: vec![
                    Reply::wrong(
                        "Yes, by taking two from another",
                        "Any two vertices of one clause are joined, so at most one of them is picked.",
                    ),
                    Reply::right("No, each gives at most one"),
                ],
            },
        ];
        let figure = panel(
            "An independent set",
            Vertices::of_literals(&occurrences).picked(&edges, &[1, 2, 5]),
        );
        Self { questions, figure: Box::new(move |_| Some(figure.clone())) }
    }

    pub fn direction() -> Self {
        let ask = |text: &str, choices| Question { text: text.into(), choices };
        let questions = vec![
            ask(
                "What have you built?",
                vec![
                    Reply::wrong(
                        "A way to turn any matrix into a formula",
                        "You started from clauses and ended with 1s. Most matrices come from no formula at all.",
                    ),
                    Reply::right("A way to turn any formula into a matrix"),
                ],
            ),
            ask(
                "So a fast solver for…",
                vec![
                    Reply::right("One-in-Two would give one for SAT"),
                    Reply::wrong(
                        "SAT would give one for One-in-Two",
                        "Follow the arrows. A formula goes in, and it is the matrix that needs a solver.",
                    ),
                ],
            ),
            ask(
                "SAT is NP-hard. What follows?",
                vec![
                    Reply::wrong(
                        "One-in-Two is no harder than SAT",
                        "That would take a translation the other way, from every matrix to a formula.",
                    ),
                    Reply::wrong(
                        "Every matrix is hard to solve",
                        "You solved some in seconds. Hardness is about the worst instances.",
                    ),
                    Reply::right("One-in-Two is at least as hard as SAT"),
                ],
            ),
        ];
        // The picture is the machine that the reader's first answer describes.
        let figure = |answer: &[Target]| {
            let pipeline = match entry_in(answer, 0)? {
                0 => Pipeline {
                    instances: ["a matrix", "a formula"],
                    problems: ["One-in-Two", "SAT"],
                },
                _ => Pipeline {
                    instances: ["a formula", "a matrix"],
                    problems: ["SAT", "One-in-Two"],
                },
            };
            Some(panel("Your first answer, as a machine", pipeline))
        };
        Self { questions, figure: Box::new(figure) }
    }
}

impl Puzzle for Quiz {
    fn view(&self, attempt: &Attempt) -> PuzzleView {
        PuzzleView {
            questions: self.questions.clone(),
            figure: (self.figure)(&attempt.answer),
            ..PuzzleView::default()
        }
    }

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt {
        Attempt { answer: question::click(&self.questions, &attempt.answer, target), case: None }
    }

    fn judge(&self, answer: &[Target]) -> Result<(), Fault> {
        Ok(question::judge(&self.questions, answer)?)
    }

    fn model(&self) -> Vec<Target> {
        question::model(&self.questions)
    }
}
