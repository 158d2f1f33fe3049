//! `one-in-two homework`.

use std::path::{Path, PathBuf};
use std::thread;

use anyhow::{Context, Error, Result, bail};
use oit_exercises::homework::{Assigned, Gradebook, Row, check_id, csv, gradescope, one_of_each};
use oit_formats::course::zip::{self, File};
use oit_formats::stored::homework::{self, GENERATORS, HAND_IN_BYTES, Item};

use crate::arguments::{GradeFormat, Homework};
use crate::load;

const MOST_ZIP_BYTES: u64 = 256 << 20;
const DEEPEST_FOLDER: u32 = 8;

pub fn run(request: Homework) -> Result<String> {
    match request {
        Homework::New { seed, title, level, kinds, no_hints, no_checking } => {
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
                exercises,
            };
            Ok(Assigned::new(homework).map_err(Error::msg)?.homework.write())
        }
        Homework::Answers { homework, student } => {
            let assigned = read(&homework)?;
            check_id(&student).map_err(Error::msg)?;
            Ok(assigned
                .hand_in(&student, |index| assigned.exercise(&student, index).model_answer())
                .write())
        }
        Homework::Grade { homework, hand_ins, format } => {
            let assigned = read(&homework)?;
            let files: Vec<File> = hand_ins.iter().flat_map(|path| gather(path, 0)).collect();
            let book = grade(&assigned, &files);
            match format {
                GradeFormat::Csv => Ok(csv(&assigned, &book)),
                GradeFormat::Gradescope if hand_ins.len() > 1 => {
                    bail!("--format gradescope takes one hand-in, or the folder that holds it.")
                }
                GradeFormat::Gradescope => Ok(gradescope(&assigned, &the_hand_in(book))),
            }
        }
    }
}

fn read(path: &Path) -> Result<Assigned> {
    Assigned::read(&load::own_file(path, homework::SETTING)?)
        .map_err(Error::msg)
        .with_context(|| path.display().to_string())
}

/// The files at a path. One that cannot be read is listed with the reason.
fn gather(path: &Path, depth: u32) -> Vec<File> {
    let name = path.display().to_string();
    if depth < DEEPEST_FOLDER
        && let Ok(folder) = path.read_dir()
    {
        let kept =
            folder.flatten().filter(|entry| !zip::is_clutter(&entry.file_name().to_string_lossy()));
        let mut paths: Vec<PathBuf> = kept.map(|entry| entry.path()).collect();
        paths.sort();
        return paths.iter().flat_map(|path| gather(path, depth + 1)).collect();
    }
    let is_zip = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("zip"));
    match load::bytes(path, if is_zip { MOST_ZIP_BYTES } else { HAND_IN_BYTES as u64 + 1 }) {
        Ok(bytes) => zip::unpacked(&name, bytes, HAND_IN_BYTES),
        Err(error) => vec![File { name, bytes: Err(format!("{error:#}")) }],
    }
}

fn grade(assigned: &Assigned, files: &[File]) -> Gradebook {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let mut book = Gradebook::default();
    thread::scope(|scope| {
        let start = |share: &'_ [File]| -> Vec<Row> {
            share.iter().map(|file| Row::grade(assigned, file)).collect()
        };
        let shares = files.chunks(files.len().div_ceil(cores).max(1));
        let graders: Vec<_> = shares.map(|share| scope.spawn(move || start(share))).collect();
        for row in
            graders.into_iter().flat_map(|grader| grader.join().expect("grading does not panic"))
        {
            book.add(row);
        }
    });
    book
}

/// A student may upload other files beside their hand-in, but not a second hand-in.
fn the_hand_in(book: Gradebook) -> Row {
    let refusal = |note: &str| Row { note: note.into(), ..Row::default() };
    let (mut graded, others): (Vec<Row>, Vec<Row>) =
        book.rows.into_iter().partition(|row| row.score().is_some());
    if graded.len() > 1 {
        return refusal("There is more than one hand-in here. Upload only your own.");
    }
    graded.pop().or(others.into_iter().next()).unwrap_or_else(|| refusal("No file was handed in."))
}
