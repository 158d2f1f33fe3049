//! What the commands do when time, room or a reader runs out.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use oit_core::{ClauseKind, random};
use serde_json::Value;

const CONTRADICTION: &str = "(a | b) & !a & !b";

/// An empty folder that holds `input`, in which the command runs.
struct Folder(PathBuf);

impl Folder {
    fn new(name: &str, input: &str) -> Self {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("limits").join(name);
        _ = fs::remove_dir_all(&path);
        fs::create_dir_all(&path).unwrap();
        fs::write(path.join("input"), input).unwrap();
        Self(path)
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_one-in-two"));
        command.args(arguments.split(' ')).current_dir(&self.0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn run(&self, arguments: &str) -> Ending {
        self.command(arguments).output().unwrap().into()
    }

    /// Runs with a standard input that stays open, and so is never read to its end.
    fn run_on_endless_input(&self, arguments: &str) -> Ending {
        let mut child = self.command(arguments).spawn().unwrap();
        let _input = child.stdin.take();
        child.wait_with_output().unwrap().into()
    }

    fn files(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).unwrap();
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }
}

#[derive(Debug)]
struct Ending {
    code: i32,
    output: String,
    errors: String,
}

impl From<Output> for Ending {
    fn from(output: Output) -> Self {
        Self {
            code: output.status.code().unwrap(),
            output: String::from_utf8(output.stdout).unwrap(),
            errors: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

#[test]
fn the_timeout_covers_reading() {
    let ending = Folder::new("reading", "").run_on_endless_input("solve - --timeout 0 --json");
    assert_eq!((ending.code, &*ending.output), (0, "{\"verdict\": \"unknown\"}\n"));
}

#[test]
fn a_timeout_on_weights_gives_a_matching_its_cost_and_a_bound() {
    const SIZE: u64 = 320;
    let row =
        |row| (1..=SIZE).map(|column| format!("{} ", row * column)).collect::<String>() + "\n";
    let folder = Folder::new("weights", &(1..=SIZE).map(row).collect::<String>());
    for problem in ["assignment", "one-in-two", "one-or-two", "one-in-four"] {
        let ending = folder.run(&format!("solve input --json --timeout 0 --problem {problem}"));
        let answer: Value = serde_json::from_str(&ending.output).unwrap();
        assert_eq!((ending.code, answer["verdict"].as_str()), (0, Some("unknown")), "{problem}");
        // A machine too busy to read the table in time has nothing more to give.
        let Some(columns) = answer["matching"].as_array() else { continue };
        let picks = (1..=SIZE).zip(columns.iter().map(|column| column.as_u64().unwrap()));
        let is_free = |row: u64, column: u64| {
            problem == "one-in-four" && row.div_ceil(2) == column.div_ceil(2)
        };
        let cost: u64 = picks
            .filter(|&(row, column)| !is_free(row, column))
            .map(|(row, column)| row * column)
            .sum();
        assert_eq!(answer["cost"], cost);
        assert!((1..=cost).contains(&answer["bound"].as_u64().unwrap()));
    }
}

#[test]
fn an_unwritable_proof_is_found_before_the_input_is_read() {
    let folder = Folder::new("unwritable", "");
    for path in ["missing/proof", ".", "input/proof"] {
        let ending = folder.run_on_endless_input(&format!("solve - --proof {path}"));
        assert_eq!((ending.code, &*ending.output), (1, ""));
        assert!(ending.errors.contains(&format!("cannot write {path}")), "{ending:?}");
    }
    assert!(folder.run("solve input --proof ./input").errors.contains("write over"));
}

#[test]
fn without_an_answer_no_file_is_made_or_changed() {
    let hard =
        oit_formats::readers::formula::print(&random::formula(&ClauseKind::SAT, 3, 600, 2700, 1));
    for (input, code) in [(&*hard, 0), ("a | | b", 1), ("1 2\n3 4", 1)] {
        let folder = Folder::new("unanswered", input);
        fs::write(folder.0.join("old"), "precious").unwrap();
        for proof in ["old", "new"] {
            assert_eq!(folder.run(&format!("solve input --timeout 0 --proof {proof}")).code, code);
        }
        assert_eq!(folder.files(), ["input", "old"]);
        assert_eq!(fs::read_to_string(folder.0.join("old")).unwrap(), "precious");
    }
}

#[test]
fn an_answer_replaces_a_longer_file_whole() {
    let folder = Folder::new("replaced", CONTRADICTION);
    fs::write(folder.0.join("proof"), "nonsense\n".repeat(1000)).unwrap();
    assert_eq!(folder.run("solve input --proof proof").code, 20);
    assert_eq!(folder.run("check input proof").output, "s VERIFIED UNSATISFIABLE\n");
    assert_eq!(folder.files(), ["input", "proof"]);
}

#[cfg(unix)]
#[test]
fn a_proof_is_written_through_a_link() {
    let folder = Folder::new("linked", CONTRADICTION);
    std::os::unix::fs::symlink("proof", folder.0.join("link")).unwrap();
    assert_eq!(folder.run("solve input --proof link").code, 20);
    fs::write(folder.0.join("proof"), "nonsense\n".repeat(1000)).unwrap();
    assert_eq!(folder.run("solve input --proof link").code, 20);
    assert_eq!(folder.run("check input proof").code, 0);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_named_and_costs_no_answer() {
    let folder = Folder::new("full", CONTRADICTION);
    let ending = folder.run("solve input --proof /dev/full");
    assert_eq!((ending.code, &*ending.output), (1, "s UNSATISFIABLE\n"));
    assert!(ending.errors.contains("cannot write /dev/full"));
    for command in ["reduce input", "reduce input --to 3dm", "figure input", "solve input"] {
        let full = File::create("/dev/full").unwrap();
        let ending = Ending::from(folder.command(command).stdout(full).output().unwrap());
        assert!(
            ending.code == 1 && ending.errors.contains("cannot write the output"),
            "{ending:?}"
        );
    }
}

#[test]
fn check_refuses_a_file_past_its_limit_and_reads_one_past_the_inputs() {
    let folder = Folder::new("long", CONTRADICTION);
    File::create(folder.0.join("hollow")).unwrap().set_len((1 << 30) + 1).unwrap();
    let ending = folder.run("check input hollow");
    fs::remove_file(folder.0.join("hollow")).unwrap();
    assert!(ending.code == 1 && ending.errors.contains("limit of 1,024 MB"), "{ending:?}");

    folder.run("solve input --proof proof");
    let mut proof = File::options().append(true).open(folder.0.join("proof")).unwrap();
    proof.write_all(&vec![b' '; 65 << 20]).unwrap();
    assert_eq!(folder.run("check input proof").code, 0);
    fs::remove_file(folder.0.join("proof")).unwrap();
}

/// In DIMACS this is hundreds of megabytes, of which only the first lines are ever made.
#[test]
fn reduce_streams_and_ends_quietly_when_its_reader_does() {
    let names: Vec<String> = (1..=60).map(|number| format!("x{number}")).collect();
    let folder =
        Folder::new("streamed", &format!("exactly(30; {})\n", names.join(", ")).repeat(300));
    for target in ["matrix", "3dm"] {
        for format in ["json", "mtx", "dimacs", "lp"] {
            let arguments = format!("reduce input --to {target} --format {format}");
            let mut child = folder.command(&arguments).spawn().unwrap();
            assert!(!BufReader::new(child.stdout.take().unwrap()).fill_buf().unwrap().is_empty());
            let ending = Ending::from(child.wait_with_output().unwrap());
            assert_eq!((ending.code, &*ending.errors), (0, ""), "{arguments}");
        }
    }
}
