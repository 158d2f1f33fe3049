//! Grading a large class.

use anyhow::{Error, Result, ensure};
use oit_exercises::homework::{Assigned, Row, one_of_each};
use oit_formats::course::zip::File;
use oit_formats::stored::homework::{GENERATORS, Homework};

use crate::score::Score;
use crate::timing::timed;

const STUDENTS: u32 = 1_000;

pub fn grading(score: &mut Score) -> Result<()> {
    let mut slowest: f64 = 0.0;
    for level in ["easy", "medium", "hard"] {
        let homework = Homework {
            title: String::new(),
            seed: "1".into(),
            generators: GENERATORS,
            hints: true,
            checking: true,
            exercises: one_of_each(level),
        };
        let assigned = Assigned::new(homework).map_err(Error::msg)?;
        let file = |number: u32| {
            let name = format!("s{number}");
            let hand_in =
                assigned.hand_in(&name, |index| assigned.exercise(&name, index).model_answer());
            File { name, bytes: Ok(hand_in.write().into_bytes()) }
        };
        let files: Vec<File> = (0..STUDENTS).map(file).collect();
        let (is_right, seconds) = timed(|| {
            files
                .iter()
                .all(|file| Row::grade(&assigned, file).score() == Some(assigned.tasks.len()))
        });
        ensure!(is_right, "a model hand-in lost a mark");
        slowest = slowest.max(seconds);
    }
    score.at_most("1,000 hand-ins graded on one thread, at the slowest level (s)", slowest, 10.0);
    Ok(())
}
