//! What the command line says about tables and graphs.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

struct Outcome {
    output: String,
    errors: String,
}

/// Spaces part the arguments.
fn run(arguments: &str, input: &str) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_one-in-two"));
    command
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let done = child.wait_with_output().unwrap();
    Outcome {
        output: String::from_utf8(done.stdout).unwrap(),
        errors: String::from_utf8(done.stderr).unwrap(),
    }
}

fn answer(flags: &str, input: &str) -> Value {
    let Outcome { output, errors } = run(&format!("solve - --json {flags}"), input);
    serde_json::from_str(&output).expect(&errors)
}

#[test]
fn a_rectangle_leaves_its_longer_side_partly_unassigned() {
    let tall = "6 2\n3 8\n1 5";
    assert_eq!(answer("--problem assignment", tall)["matching"], json!([2, null, 1]));
    assert_eq!(run("solve - --problem assignment", tall).output, "s SATISFIABLE\no 3\nv 2 - 1 0\n");
    assert_eq!(answer("--problem assignment", "7 3 9 5\n4 8 2 6")["matching"], json!([2, 3]));
    assert_eq!(answer("--problem assignment", "inf 2\ninf 8\ninf 5")["verdict"], "unsat");
    for problem in ["one-in-two", "one-or-two", "one-in-four"] {
        assert!(run(&format!("solve - --problem {problem}"), tall).errors.contains("not square"));
    }
    assert!(run("gap -", "7 3 9 5\n4 8 2 6").errors.contains("not square"));
}

#[test]
fn every_problem_can_be_maximised_also_through_a_link() {
    let profits = "Profit\n3 7 2 4\n1 6 1 7\n3 3 2 5\n4 2 8 inf";
    for (problem, largest) in
        [("assignment", 25), ("one-in-two", 16), ("one-or-two", 16), ("one-in-four", 11)]
    {
        let flags = format!("--problem {problem}");
        assert_eq!(answer(&format!("{flags} --maximize"), profits)["cost"], largest, "{problem}");
        let link = run("link - --maximize", profits).output;
        assert_eq!(answer(&flags, &link)["cost"], largest, "{problem}");
    }
    assert!(run("solve - --problem assignment", profits).errors.contains("--maximize"));
    assert!(!run("solve - --maximize", profits).errors.contains("--maximize"));
}

#[test]
fn a_total_is_exact_or_refused() {
    let total = |flags: &str, table| {
        let Outcome { output, errors } =
            run(&format!("solve - --problem assignment{flags}"), table);
        output.lines().nth(1).map_or(errors, String::from)
    };
    assert_eq!(total("", "1e18 1e18\n0.12 0.31"), "o 1000000000000000000.12");
    assert_eq!(total("", "7e-20 3e-20\n4e-20 8e-20"), "o 7e-20");
    assert_eq!(total("", "1e300 0.12\n0.33 1e300"), "o 0.45");
    assert_eq!(total(" --maximize", "-1e300 0.12\n0.33 5"), "o 0.45");
    assert!(total(" --maximize", "1e300 0.12\n0.33 5").contains("error: The optimum would use"));
    assert!(total("", "1e300 1e300\n0.33 5").contains("error: There is no solution without"));
}

#[test]
fn a_colouring_names_its_vertices() {
    let path = "Oslo Rome\nRome Bern";
    assert_eq!(answer("--colors 2", path)["vertices"], json!(["Oslo", "Rome", "Bern"]));
    assert!(run("solve - --colors 2", path).output.contains("c vertex Bern has colour"));
    assert!(run("solve -", "graph { a -- b -- b }").errors.contains("Vertex b has a loop"));
}

#[test]
fn a_link_with_colours_opens_as_the_graph() {
    let link = run("link - --colors 2", "0 1 1\n1 0 1\n1 1 0").output;
    assert_eq!(run("solve -", &link).output, "s UNSATISFIABLE\n");
}

#[test]
fn a_star_on_the_diagonal_is_doubted_only_in_plain_assignment() {
    let errors = |problem| run(&format!("solve - --problem {problem}"), "* 3\n4 *").errors;
    assert!(errors("assignment").contains("a * is read as 0"));
    assert_eq!(errors("one-or-two"), "");
}
