//! What the released command line did, which every later one must do. See `tests/frozen/README.md`.

use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

const FROZEN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/frozen");

#[test]
fn reduce_writes_the_same_bytes() {
    replay("reduce");
}

#[test]
fn solve_gives_the_same_verdicts_and_fields() {
    replay("solve");
}

#[test]
fn check_accepts_and_rejects_the_same_evidence() {
    replay("check");
}

#[test]
fn evidence_of_version_2_checks_against_its_own_instance_alone() {
    let names = ["pigeons", "parity", "pairs"];
    for instance in names {
        for evidence in names {
            let run = format!("check evidence-2/{instance}.txt evidence-2/{evidence}.evidence");
            check(&json!({ "run": run, "exit": u32::from(instance != evidence) }));
        }
    }
}

#[test]
fn figure_link_and_gap_still_answer() {
    for command in ["figure", "link", "gap"] {
        replay(command);
    }
}

fn replay(command: &str) {
    let cases = std::fs::read_to_string(Path::new(FROZEN).join("commands.jsonl")).unwrap();
    let mut replayed = 0;
    for line in cases.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        if case["run"].as_str().unwrap().starts_with(command) {
            check(&case);
            replayed += 1;
        }
    }
    assert!(replayed > 0, "no case runs {command}");
}

fn check(case: &Value) {
    let run = case["run"].as_str().unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_one-in-two"))
        .args(run.split(' '))
        .current_dir(FROZEN)
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert_eq!(json!(output.status.code()), case["exit"], "{run}: {errors}");
    let text = String::from_utf8(output.stdout).unwrap();

    if let Some(file) = case["bytes"].as_str() {
        assert_eq!(text, std::fs::read_to_string(Path::new(FROZEN).join(file)).unwrap(), "{run}");
    }
    if let Some(digest) = case["sha256"].as_str() {
        assert_eq!(format!("{:x}", Sha256::digest(&text)), digest, "{run}");
    }
    if let Some(part) = case["contains"].as_str() {
        assert!(text.contains(part), "{run} lacks {part}");
    }
    for wanted in case["lines"].as_array().into_iter().flatten() {
        assert!(text.lines().any(|line| line == wanted), "{run} lacks {wanted}");
    }
    let answer: Value = serde_json::from_str(&text).unwrap_or_default();
    for (field, value) in case["values"].as_object().into_iter().flatten() {
        match (answer[field].as_f64(), value.as_f64()) {
            (Some(now), Some(then)) => assert!((now - then).abs() < 1e-6, "{run}: {field}"),
            _ => assert_eq!(&answer[field], value, "{run}: {field}"),
        }
    }
    for (field, expected) in case["shapes"].as_object().into_iter().flatten() {
        assert_eq!(&shape(&answer[field]), expected, "{run}: {field}");
    }
}

/// A list's length or an object's names, which stay the same whichever solution is found.
fn shape(value: &Value) -> Value {
    match value {
        Value::Array(items) => json!(items.len()),
        Value::Object(fields) => {
            let mut names: Vec<&String> = fields.keys().collect();
            names.sort();
            json!(names)
        }
        _ => Value::Null,
    }
}
