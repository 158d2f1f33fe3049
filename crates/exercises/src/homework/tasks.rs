//! What a homework file sets each student.

use std::rc::Rc;

use oit_core::words::{listed, quoted};
use oit_formats::stored::homework::{
    GENERATORS, HandIn, Homework, Item, answers_name, canonical_id, hash,
};
use oit_frame::Topic;

use crate::answering::answer;
use crate::kinds::{Exercise, HOMEWORK_ONLY, KINDS, Kind, LEVEL, Level, for_homework};
use crate::levels::{self, LEVELS};
use crate::studio::layout_of;

pub const MOST_EXERCISES: usize = 60;
/// A level of Learn is the kind that has this before its slug.
const LEVEL_KIND: &str = "learn.";
const LONGEST_ID: usize = 120;
const MOST_LITERALS: u32 = 12;

/// A homework whose every exercise can be drawn.
pub struct Assigned {
    pub homework: Homework,
    pub fingerprint: String,
    pub tasks: Vec<Task>,
}

/// One exercise, before it is drawn for a student.
pub struct Task {
    pub title: &'static str,
    source: Source,
}

enum Source {
    Drawn {
        kind: &'static Kind,
        level: Level,
        formula: Option<String>,
    },
    /// A level of Learn, which is the same for everybody.
    Level {
        slug: &'static str,
    },
}

impl Assigned {
    /// A refusal names the exercise that is wrong.
    pub fn new(homework: Homework) -> Result<Self, String> {
        if homework.generators != GENERATORS {
            return Err(format!(
                "It is drawn by generators {}, and this version has {GENERATORS}.",
                homework.generators
            ));
        }
        let count: u64 = homework.exercises.iter().map(|item| u64::from(item.count)).sum();
        if !(1..=MOST_EXERCISES as u64).contains(&count) {
            return Err(format!(
                "Homework has from 1 to {MOST_EXERCISES} exercises, and this has {count}."
            ));
        }
        let mut tasks = Vec::new();
        for (number, item) in (1..).zip(&homework.exercises) {
            for _ in 0..item.count {
                tasks.push(
                    Task::new(item)
                        .map_err(|reason| format!("Line {number} of the exercises: {reason}"))?,
                );
            }
        }
        Ok(Self { fingerprint: homework.fingerprint(), homework, tasks })
    }

    pub fn read(text: &str) -> Result<Self, String> {
        Self::new(Homework::read(text).map_err(|error| error.to_string())?)
    }

    /// `None` for a level of Learn.
    pub fn exercise(&self, student: &str, index: usize) -> Option<Rc<dyn Exercise>> {
        // The generators count up from their seed, so it leaves them room.
        let seed = hash(&[&self.homework.seed, &canonical_id(student), &index.to_string()]);
        let seed = fastrand::Rng::with_seed(seed).u64(..) >> 16;
        self.tasks[index].draw(seed).ok()
    }

    /// Praise, or what exactly is wrong.
    pub fn mark(&self, student: &str, index: usize, answer: &str) -> Result<String, String> {
        match (answer.trim(), self.tasks[index].level()) {
            ("", _) => Err("No answer was given.".into()),
            (answer, Some(level)) => match (level.body.puzzle)().judge(&answer::clicks(answer)) {
                Ok(()) => Ok("The level is solved.".into()),
                Err(fault) => Err(fault.reason),
            },
            (answer, None) => {
                self.exercise(student, index).ok_or("It cannot be drawn.")?.mark(answer)
            }
        }
    }

    pub fn model_answer(&self, student: &str, index: usize) -> String {
        match self.tasks[index].level() {
            Some(level) => answer::spelled(&(level.body.puzzle)().model()),
            None => self
                .exercise(student, index)
                .map(|exercise| exercise.model_answer())
                .unwrap_or_default(),
        }
    }

    /// The name under which a student's answer is kept.
    pub fn answer_name(&self, student: &str, index: usize) -> String {
        format!("homework.{}.{}", answers_name(&self.fingerprint, student), index + 1)
    }

    pub fn hand_in(&self, student: &str, answer: impl Fn(usize) -> String) -> HandIn {
        HandIn {
            homework: self.fingerprint.clone(),
            student: student.trim().into(),
            answers: (0..self.tasks.len()).map(answer).collect(),
            set: None,
        }
    }
}

impl Task {
    /// The level of Learn, if that is what this is.
    pub fn level(&self) -> Option<&'static Topic<levels::Level>> {
        if let Source::Level { slug } = self.source { LEVELS.find(slug) } else { None }
    }

    fn new(item: &Item) -> Result<Self, String> {
        if let Some(level) = LEVELS.find(item.kind.strip_prefix(LEVEL_KIND).unwrap_or(&item.kind))
            && KINDS.iter().all(|kind| kind.slug != item.kind)
        {
            return Ok(Self { title: level.title, source: Source::Level { slug: level.slug } });
        }
        let Some(kind) = KINDS.iter().chain(HOMEWORK_ONLY).find(|kind| kind.slug == item.kind)
        else {
            let slugs: Vec<&str> = for_homework().map(|kind| kind.slug).collect();
            return Err(format!(
                "there is no kind {}. The kinds are {}, and Learn’s levels, as in learn.ring.",
                quoted(&item.kind),
                slugs.join(", ")
            ));
        };
        let levels = || listed(LEVEL.options.iter().map(|level| level.slug));
        let level = LEVEL.find(&item.level).ok_or_else(|| {
            format!("there is no level {}. The levels are {}.", quoted(&item.level), levels())
        })?;
        let source = Source::Drawn { kind, level: level.value, formula: item.formula.clone() };
        let task = Self { title: kind.title, source };
        task.draw(0)?;
        Ok(task)
    }

    fn draw(&self, seed: u64) -> Result<Rc<dyn Exercise>, String> {
        let title = self.title;
        let Source::Drawn { kind, level, formula } = &self.source else {
            return Err(format!("“{title}” is not drawn."));
        };
        let Some(formula) = formula else {
            let draw = kind
                .draw_varied
                .ok_or(format!("one answer fits every “{title}”, so it cannot be homework."))?;
            return Ok(draw(*level, seed));
        };
        let draw =
            kind.draw_on.ok_or(format!("“{title}” cannot be set on a formula of your own."))?;
        draw(layout_of(formula, MOST_LITERALS)?, seed)
            .ok_or(format!("“{title}” needs a formula that has a solution with a true variable."))
    }
}

/// The line that sets a level of Learn.
pub fn level_item(slug: &str) -> Item {
    Item { kind: format!("{LEVEL_KIND}{slug}"), level: "easy".into(), count: 1, formula: None }
}

/// One exercise of each kind that a homework has by default. Later kinds never join these.
pub fn one_of_each(level: &str) -> Vec<Item> {
    let kinds = KINDS.iter().filter(|kind| kind.draw_varied.is_some());
    kinds
        .map(|kind| Item { kind: kind.slug.into(), level: level.into(), count: 1, formula: None })
        .collect()
}

pub fn check_id(id: &str) -> Result<(), String> {
    if id.trim().is_empty() {
        Err("The student id is empty.".into())
    } else if id.chars().count() > LONGEST_ID {
        Err(format!("The student id is too long: it has at most {LONGEST_ID} characters."))
    } else {
        Ok(())
    }
}
