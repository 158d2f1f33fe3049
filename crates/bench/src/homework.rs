//! Grading a large class, from a course system's zip to its class list.

use std::path::Path;

use anyhow::{Context, Error, Result, ensure};
use oit_exercises::homework::{Assigned, one_of_each};
use oit_formats::course::package::zipped;
use oit_formats::stored::homework::{GENERATORS, Homework};
use xshell::{Shell, cmd};

use crate::files::scratch;
use crate::score::Score;
use crate::timing::timed;

const STUDENTS: u32 = 2_000;
/// Runs a command, and prints its peak memory in kilobytes.
const PEAK: &str = "import resource, subprocess, sys
subprocess.run(sys.argv[2:], stdout=open(sys.argv[1], 'wb'), check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)";

pub fn grading(sh: &Shell, score: &mut Score) -> Result<()> {
    cmd!(sh, "cargo build --release --package one-in-two").run()?;
    let program = std::env::current_exe()?.with_file_name("one-in-two");
    let (mut seconds, mut megabytes) = (0.0_f64, 0.0_f64);
    for level in ["easy", "medium", "hard"] {
        let homework = Homework {
            title: "Week 1".into(),
            seed: "1".into(),
            generators: GENERATORS,
            hints: true,
            checking: true,
            ask_for: String::new(),
            exercises: one_of_each(level),
        };
        let file = scratch(sh, "homework.json", &homework.write())?;
        let [zip, list, marked] =
            ["class.zip", "class.csv", "marked.csv"].map(|name| file.with_file_name(name));
        write_class(sh, &Assigned::new(homework).map_err(Error::msg)?, &zip, &list)?;
        let grade = cmd!(
            sh,
            "python3 -c {PEAK} {marked} {program} homework grade {file} {zip} --roster {list} --format gradebook"
        );
        let (peak, time) = timed(|| grade.read());
        let full_marks = sh.read_file(marked)?.matches(",A,20\n").count();
        ensure!(full_marks == STUDENTS as usize, "a model hand-in lost a mark");
        seconds = seconds.max(time);
        megabytes = megabytes.max(peak?.parse::<f64>().context("no peak was printed")? / 1024.0);
    }
    score.at_most(
        "2,000 students graded into their class list, at the slowest level (s)",
        seconds,
        5.0,
    );
    score.at_most("The same: peak memory (MB)", megabytes, 300.0);
    Ok(())
}

/// Canvas's two files, with a model hand-in from every student.
fn write_class(sh: &Shell, assigned: &Assigned, zip: &Path, list: &Path) -> Result<()> {
    let mut rows =
        String::from("Student,ID,SIS Login ID,Section,Week 1 (7)\nPoints Possible,,,,20.00\n");
    let mut files = Vec::new();
    for number in 1..=STUDENTS {
        let id = format!("s{number}");
        rows += &format!("\"Student, No. {number}\",{number},{id},A,\n");
        let hand_in = assigned.hand_in(&id, |index| assigned.model_answer(&id, index));
        files.push((format!("student_{number}_9{number}_hand-in.json"), hand_in.write()));
    }
    let files: Vec<(&str, &[u8])> =
        files.iter().map(|(name, text)| (name.as_str(), text.as_bytes())).collect();
    sh.write_file(zip, zipped(&files)?)?;
    Ok(sh.write_file(list, rows)?)
}
