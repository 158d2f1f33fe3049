//! Input as people write it. The browser tests put the same cases through the page.
//!
//! A case holds if the output has its `verdict` or `cost`, or if the message matches `says`.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use flate2::Compression;
use flate2::write::GzEncoder;
use regex_lite::Regex;
use serde_json::Value;

#[test]
fn every_case_holds() {
    let mut failures = Vec::new();
    for line in include_str!("../../../tests/typed-inputs.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let Output { stdout, stderr, .. } = solve(&case);
        let answer: Value = serde_json::from_slice(&stdout).unwrap_or_default();
        let message = String::from_utf8(stderr).unwrap();
        let has_verdict = case["verdict"].is_string() && case["verdict"] == answer["verdict"];
        let has_cost = case["cost"].is_number() && case["cost"].as_f64() == answer["cost"].as_f64();
        let says =
            case["says"].as_str().is_some_and(|says| Regex::new(says).unwrap().is_match(&message));
        if !(has_verdict || has_cost || says) {
            failures.push(format!("{line}\n{answer}\n{message}"));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn solve(case: &Value) -> Output {
    let flags = case["flags"].as_array().into_iter().flatten().filter_map(Value::as_str);
    let mut child = Command::new(env!("CARGO_BIN_EXE_one-in-two"))
        .args(["solve", "-", "--json"])
        .args(flags)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut input: Box<dyn Write> = Box::new(child.stdin.take().unwrap());
    if case["packed"] == "gzip" {
        input = Box::new(GzEncoder::new(input, Compression::default()));
    }
    input.write_all(case["input"].as_str().unwrap().as_bytes()).unwrap();
    drop(input);
    child.wait_with_output().unwrap()
}
