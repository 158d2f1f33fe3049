//! `reduce` to the four problems on graphs, and `judge` on a colouring gadget.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const GADGET: &str = include_str!("../../../tests/frozen/homework/coloring-gadget.json");

/// What the command prints when `input` is piped in, or else its error.
fn run(command: &str, input: &str) -> Result<String, String> {
    let mut program = Command::new(env!("CARGO_BIN_EXE_one-in-two"));
    program
        .args(command.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = program.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.stdout.is_empty() { Err(text(output.stderr)) } else { Ok(text(output.stdout)) }
}

fn fields(command: &str, input: &str) -> Value {
    serde_json::from_str(&run(command, input).unwrap()).unwrap()
}

#[test]
fn three_problems_come_from_one_graph() {
    let graph =
        |target: &str| fields(&format!("reduce - --to {target} --format json"), "(a | b) & (!a)");
    assert_eq!(graph("independent-set"), json!({"vertices": 3, "edges": [[1, 2], [1, 3]], "k": 2}));
    assert_eq!(graph("vertex-cover"), json!({"vertices": 3, "edges": [[1, 2], [1, 3]], "k": 1}));
    assert_eq!(graph("clique"), json!({"vertices": 3, "edges": [[2, 3]], "k": 2}));
    assert_eq!(
        run("reduce - --to clique --format dimacs", "(a | b) & (!a)").unwrap(),
        "c k 2\np edge 3 1\ne 2 3\n"
    );
}

#[test]
fn the_colouring_graph_reads_back_with_the_same_answer() {
    for formula in [
        "(a | b | c | d | e) & (!a)",
        "nae(a, b) & (a) & (b)",
        "p cnf 1 1\n0",
        "exactly(2; a, b, c, d, e) & (a)",
    ] {
        let answer = fields("solve - --json", formula)["verdict"].clone();
        for format in ["json", "dimacs", "dot"] {
            let graph =
                run(&format!("reduce - --to 3-coloring --format {format}"), formula).unwrap();
            assert_eq!(
                fields("solve - --json --colors 3", &graph)["verdict"],
                answer,
                "{formula} as {format}"
            );
        }
    }
}

#[test]
fn a_graph_that_cannot_be_written_is_refused_with_the_reason() {
    let opposed = format!("p cnf 1 10000\n{}", "1 0\n-1 0\n".repeat(5_000));
    assert!(
        run("reduce - --to independent-set", &opposed).unwrap_err().contains("25,000,000 edges")
    );
    assert!(
        run("reduce - --to clique --format lp", "(a)").unwrap_err().contains("json, dimacs or dot")
    );
    assert!(run("reduce - --format dot", "(a)").unwrap_err().contains("Only a graph"));
    assert!(
        run("reduce - --to clique", r#"{"dimension": 2, "ones": []}"#)
            .unwrap_err()
            .contains("starts from a formula")
    );
}

#[test]
fn a_gadget_is_judged_or_refused_with_its_part() {
    assert_eq!(fields("judge - --json", GADGET)["verdict"], "proved");
    let weaker = fields("judge - --json", &GADGET.replace(r#"["T", "u1"], "#, ""));
    assert_eq!(
        [&weaker["counterexample"], &weaker["fails"]],
        [&json!([[-1], [1]]), &json!("no-to-yes")]
    );
    let exchanged = GADGET.replace('T', "#").replace('F', "T").replace('#', "F");
    assert_eq!(fields("judge - --json", &exchanged)["verdict"], "unproved");
    for (from, to, reason) in [
        (r#""extra": 4"#, r#""extra": 9"#, "from 0 to 8"),
        (r#""extra": 4"#, r#""extra": 3"#, "Edge 3 of “edges” names “u4”"),
        (r#"["a", "u2"]"#, r#"["a", "b"]"#, "new vertex at one end"),
        (r#"["a", "u2"]"#, r#"["u2", "u2"]"#, "joins u2 to itself"),
        (r#"["a", "u2"]"#, "[1, 2]", "must be two names"),
    ] {
        assert!(
            run("judge -", &GADGET.replace(from, to)).unwrap_err().contains(reason),
            "{reason}"
        );
    }
}
