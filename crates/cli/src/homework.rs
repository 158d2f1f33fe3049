//! `one-in-two homework`.

use anyhow::{Error, Result};
use oit_exercises::homework::{Assigned, check_id, one_of_each};
use oit_formats::stored::homework::{self, GENERATORS, Item};

use crate::arguments::Homework;
use crate::{grade, load, output};

pub fn run(request: Homework) -> Result<()> {
    match request {
        Homework::New { seed, title, level, kinds, ask_for, no_hints, no_checking } => {
            let item = |kind: String| Item {
                kind: kind.trim().into(),
                level: level.into(),
                count: 1,
                formula: None,
            };
            let exercises = if kinds.is_empty() {
                one_of_each(level)
            } else {
                kinds.into_iter().map(item).collect()
            };
            let homework = homework::Homework {
                title,
                seed,
                generators: GENERATORS,
                hints: !no_hints,
                checking: !no_checking,
                ask_for: ask_for.unwrap_or_default(),
                exercises,
            };
            output::print(Assigned::new(homework).map_err(Error::msg)?.homework.write())
        }
        Homework::Answers { homework, student } => {
            let assigned = load::homework(&homework)?;
            check_id(&student).map_err(Error::msg)?;
            output::print(
                assigned.hand_in(&student, |index| assigned.model_answer(&student, index)).write(),
            )
        }
        Homework::Grade(request) => grade::run(&request),
    }
}
