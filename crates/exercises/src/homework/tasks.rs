//! What a homework file sets each student.

use std::rc::Rc;

use oit_core::words::{listed, quoted};
use oit_formats::stored::homework::{GENERATORS, HandIn, Homework, Item, canonical_id, hash};

use crate::kinds::{Exercise, KINDS, Kind, LEVEL, Level};
use crate::studio::layout_of;

pub const MOST_EXERCISES: usize = 60;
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
    kind: &'static Kind,
    level: Level,
    formula: Option<String>,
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

    pub fn exercise(&self, student: &str, index: usize) -> Rc<dyn Exercise> {
        // The generators count up from their seed, so it leaves them room.
        let seed = hash(&[&self.homework.seed, &canonical_id(student), &index.to_string()]);
        let seed = fastrand::Rng::with_seed(seed).u64(..) >> 16;
        self.tasks[index].draw(seed).expect("the task was drawn once when it was set")
    }

    /// The name under which a student's answer is kept.
    pub fn answer_name(&self, student: &str, index: usize) -> String {
        format!("homework.{}.{:x}.{}", self.fingerprint, hash(&[canonical_id(student)]), index + 1)
    }

    pub fn hand_in(&self, student: &str, answer: impl Fn(usize) -> String) -> HandIn {
        HandIn {
            homework: self.fingerprint.clone(),
            student: student.trim().into(),
            answers: (0..self.tasks.len()).map(answer).collect(),
        }
    }
}

impl Task {
    fn new(item: &Item) -> Result<Self, String> {
        let Some(kind) = KINDS.iter().find(|kind| kind.slug == item.kind) else {
            let slugs: Vec<String> =
                one_of_each("easy").into_iter().map(|item| item.kind).collect();
            return Err(format!(
                "there is no kind {}. The kinds are {}.",
                quoted(&item.kind),
                slugs.join(", ")
            ));
        };
        let levels = || listed(LEVEL.options.iter().map(|level| level.slug));
        let level = LEVEL.find(&item.level).ok_or_else(|| {
            format!("there is no level {}. The levels are {}.", quoted(&item.level), levels())
        })?;
        let task =
            Self { title: kind.title, kind, level: level.value, formula: item.formula.clone() };
        task.draw(0)?;
        Ok(task)
    }

    fn draw(&self, seed: u64) -> Result<Rc<dyn Exercise>, String> {
        let title = self.title;
        let Some(formula) = &self.formula else {
            let draw = self
                .kind
                .draw_varied
                .ok_or(format!("one answer fits every “{title}”, so it cannot be homework."))?;
            return Ok(draw(self.level, seed));
        };
        let draw = self
            .kind
            .draw_on
            .ok_or(format!("“{title}” cannot be set on a formula of your own."))?;
        draw(layout_of(formula, MOST_LITERALS)?, seed)
            .ok_or(format!("“{title}” needs a formula that has a solution with a true variable."))
    }
}

/// One exercise of each kind that homework can have.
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
