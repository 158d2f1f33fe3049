//! What stands beside the figures where the reader works by buttons and fields.

use oit_core::words::listed;
use oit_figures::Target;

use crate::answering::question::Question;
use crate::answering::tiles::Tiles;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Form {
    pub title: &'static str,
    /// The label of a box in which the answer is typed.
    pub typed: Option<&'static str>,
    pub boards: Vec<Tiles>,
    pub toggles: Vec<Toggle>,
    pub questions: Vec<Question>,
    /// The choices that have been made among the questions.
    pub replies: Vec<Target>,
    /// A line under it all.
    pub note: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Toggle {
    pub label: &'static str,
    pub is_on: bool,
    /// `None` if it cannot be changed.
    pub target: Option<Target>,
}

impl Form {
    /// Its switches, questions and boards' titles, for paper.
    pub fn in_words(&self) -> String {
        let mut words = String::new();
        if !self.boards.is_empty() {
            words += &format!(
                " The tables are {}.",
                listed(self.boards.iter().map(|board| format!("“{}”", board.title)))
            );
        }
        for Toggle { label, is_on, .. } in &self.toggles {
            words += &format!(" {label}: {}.", if *is_on { "yes" } else { "no" });
        }
        for (number, question) in (1..).zip(&self.questions) {
            words += &format!(" ({number}) {}", question.text);
            for (letter, reply) in ('a'..='z').zip(&question.choices) {
                words += &format!(" ({letter}) {}.", reply.text);
            }
        }
        words
    }
}
