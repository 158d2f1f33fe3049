//! `one-in-two homework grade`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::{slice, thread};

use anyhow::{Context, Error, Result, bail};
use oit_exercises::homework::class::{self, Rulings, Standing};
use oit_exercises::homework::{Assigned, Gradebook, Row, Upload, csv, gradescope};
use oit_formats::course::zip::{self, File};
use oit_formats::course::{class_list, sender};
use oit_formats::stored::homework::HAND_IN_BYTES;

use crate::arguments::{Grade, GradeFormat};
use crate::{load, output};

const DEEPEST_FOLDER: u32 = 8;

pub fn run(request: &Grade) -> Result<()> {
    let assigned = load::homework(&request.homework)?;
    let rows = || {
        let uploads: Vec<Upload> =
            request.hand_ins.iter().flat_map(|path| gather(path, 0)).collect();
        grade(&assigned, &uploads)
    };
    match (request.format, &request.roster) {
        (Some(GradeFormat::Gradebook) | None, Some(list)) => {
            mark_list(&assigned, &rows(), list, request.column.clone())
        }
        (_, Some(_)) => bail!("--roster goes with --format gradebook."),
        (Some(GradeFormat::Gradescope), _) if request.hand_ins.len() > 1 => {
            bail!("--format gradescope takes one hand-in, or the folder that holds it.")
        }
        (Some(GradeFormat::Gradescope), _) => {
            let ids = request.sender.as_deref().map(senders_ids).transpose()?;
            output::print(gradescope(&assigned, rows(), ids.as_deref()))
        }
        _ if request.sender.is_some() => bail!("--sender goes with --format gradescope."),
        _ => {
            let mut book = Gradebook::default();
            for row in rows() {
                book.add(row);
            }
            output::print(csv(&assigned, &book))
        }
    }
}

fn mark_list(assigned: &Assigned, rows: &[Row], path: &Path, column: Option<String>) -> Result<()> {
    let list = load::bytes(path, class_list::MOST_BYTES as u64 + 1)?;
    let rulings = Rulings { column, ..Rulings::default() };
    let outcome =
        class::mark(&list, rows, &assigned.homework.title, assigned.tasks.len(), &rulings);
    let marked = outcome.marked.map_err(Error::msg).with_context(|| path.display().to_string())?;
    // A name in a note must not move the cursor or colour the terminal.
    let tell = |who: &str, note: &str| {
        output::tell("note", format!("{who}: {note}").replace(char::is_control, " "))
    };
    for student in marked.students.iter().filter(|student| student.standing != Standing::Marked) {
        tell(
            &student.label,
            if student.standing == Standing::Missing {
                "Nothing was handed in."
            } else {
                &student.note
            },
        );
    }
    for warning in &marked.warnings {
        output::warn(warning);
    }
    for stray in &marked.strays {
        tell(&stray.file, &stray.note);
    }
    let mut out = output::open();
    output::report(out.write_all(&marked.file).and_then(|()| out.flush()))
}

fn senders_ids(path: &Path) -> Result<Vec<String>> {
    let bytes = load::bytes(path, oit_core::limits::INPUT_BYTES as u64 + 1)?;
    oit_formats::decode(&bytes)
        .and_then(|text| sender::gradescope_ids(&text))
        .with_context(|| path.display().to_string())
}

/// The files at a path. One that cannot be read is listed with the reason.
fn gather(path: &Path, depth: u32) -> Vec<Upload> {
    let name = &path.display().to_string();
    if depth < DEEPEST_FOLDER
        && let Ok(folder) = path.read_dir()
    {
        let kept =
            folder.flatten().filter(|entry| !zip::is_clutter(&entry.file_name().to_string_lossy()));
        let mut paths: Vec<PathBuf> = kept.map(|entry| entry.path()).collect();
        paths.sort();
        return paths.iter().flat_map(|path| gather(path, depth + 1)).collect();
    }
    match load::bytes(
        path,
        if zip::is_archive(name) { zip::MOST_BYTES } else { HAND_IN_BYTES + 1 } as u64,
    ) {
        Ok(bytes) => Upload::unpack(name, &bytes),
        Err(error) => vec![Upload::read(File { name, bytes: Err(format!("{error:#}")) })],
    }
}

fn grade(assigned: &Assigned, uploads: &[Upload]) -> Vec<Row> {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let grade_all = |share: &[Upload]| -> Vec<Row> {
        share.iter().map(|upload| Row::grade(slice::from_ref(assigned), upload)).collect()
    };
    thread::scope(|scope| {
        let shares = uploads.chunks(uploads.len().div_ceil(cores).max(1));
        let graders: Vec<_> = shares.map(|share| scope.spawn(move || grade_all(share))).collect();
        graders
            .into_iter()
            .flat_map(|grader| grader.join().expect("grading does not panic"))
            .collect()
    })
}
