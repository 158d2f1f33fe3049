use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

/// The exit code, standard output and standard error.
fn run(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_one-in-two"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn json_of(arguments: &[&str], input: &str) -> Value {
    let (_, output, errors) = run(arguments, input);
    serde_json::from_str(&output).expect(&errors)
}

fn scratch(name: &str) -> String {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name).to_str().unwrap().into()
}

const WORKED: &str = "3 7 2 4 1 1\n1 6 1 7 8 2\n3 3 2 5 6 3\n4 2 8 6 2 5\n5 5 1 6 3 4\n4 9 8 1 4 3";

#[test]
fn reduce_writes_instances_that_solve_reads() {
    for (to, key, count) in [("matrix", "ones", 12), ("3dm", "triples", 24)] {
        let instance = json_of(&["reduce", "-", "--to", to, "--format", "json"], "(a | !b) & (b)");
        assert_eq!(instance[key].as_array().unwrap().len(), count);
        assert_eq!(
            json_of(&["solve", "-", "--json"], &instance.to_string())["matching"],
            json!([1, 8, 3, 10, 5, 12, 7, 2, 9, 4, 11, 6])
        );
    }
}

#[test]
fn solve_prints_as_sat_solvers_do() {
    assert_eq!(
        run(&["solve", "-"], "p cnf 3 2\n1 0\n-2 0\n"),
        (10, "s SATISFIABLE\nv 1 -2 -3 0\n".into(), "".into())
    );
    assert_eq!(
        json_of(&["solve", "-", "--json"], "a & !b")["assignment"],
        json!({"a": true, "b": false})
    );
    let (code, output, errors) = run(&["solve", "-"], "p cnf 1 2\n-1 0\n0");
    assert_eq!((code, &output[..]), (20, "s UNSATISFIABLE\n"));
    assert!(errors.contains("Clause 2 is an empty clause"));
    assert_eq!(run(&["solve", "-", "--nae"], "1 2 0\n2 3 0\n1 3 0").0, 20);
}

#[test]
fn numbered_names_print_as_numbers_in_any_order() {
    assert_eq!(run(&["solve", "-"], "x7 & !x2").1, "s SATISFIABLE\nv -2 7 0\n");
    assert_eq!(run(&["solve", "-"], "x7 & !b").1, "s SATISFIABLE\nv x7 -b 0\n");
}

#[test]
fn nae_leaves_a_split_constraint_as_it_is() {
    assert_eq!(run(&["solve", "-", "--nae"], "a ^ b ^ c ^ d ^ e").0, 10);
    assert_eq!(run(&["solve", "-", "--nae"], "(a ^ b ^ c ^ d ^ e) & (a)").0, 20);
}

#[test]
fn triples_are_answered_alike_in_any_order() {
    let proof = scratch("cover.txt");
    std::fs::write(&proof, "one-in-two evidence 1\ntriples 2 4 5 6").unwrap();
    for first in ["[1,1,1],[2,2,1]", "[2,2,1],[2,2,1]"] {
        let instance =
            format!(r#"{{"size":4,"triples":[{first},[3,3,2],[4,4,2],[1,3,3],[3,1,4]]}}"#);
        let found = json_of(&["solve", "-", "--json"], &instance);
        assert_eq!(found["triples"].as_array().unwrap().len(), 4);
        assert_eq!(run(&["check", "-", &proof], &instance).0, 0);
    }
    assert_eq!(run(&["check", "-", &proof], "*.00\n.*00\n00*.\n00.*").0, 1);
}

#[test]
fn a_timeout_gives_unknown() {
    let hard = oit_formats::readers::formula::print(&oit_core::random::formula(
        &oit_core::ClauseKind::SAT,
        3,
        600,
        2700,
        1,
    ));
    assert_eq!(
        run(&["solve", "-", "--timeout", "0.05"], &hard),
        (0, "s UNKNOWN\n".into(), "".into())
    );
}

#[test]
fn bad_input_exits_1_and_bad_usage_2() {
    let (code, output, errors) = run(&["solve", "-"], "a | + b");
    assert_eq!((code, &output[..]), (1, ""));
    assert!(errors.contains("Line 1, column 5"));
    assert_eq!(run(&["solve", "no-such-file"], "").0, 1);
    assert_eq!(run(&["solve", "-", "--colors", "0"], "").0, 2);
    assert!(
        run(&["solve", "-", "--problem", "one-in-two"], "1 2 3\n4 5 6\n7 8 9")
            .2
            .contains("odd size")
    );
    let wide = (0..9000).map(|number| format!("x{number}")).collect::<Vec<_>>().join(", ");
    assert!(
        run(&["reduce", "-"], &format!("exactly(4500; {wide})"))
            .2
            .contains("the limit is 20,000,000")
    );
}

#[test]
fn evidence_is_checked_for_both_answers() {
    let proof = scratch("evidence.txt");
    for (formula, other, code) in
        [("a & !b", "a & b", 10), ("(a | b) & !a & !b", "(a | b) & !a & b", 20)]
    {
        assert_eq!(run(&["solve", "-", "--proof", &proof], formula).0, code);
        assert_eq!(run(&["check", "-", &proof], formula).0, 0);
        assert_eq!(run(&["check", "-", &proof], other).0, 1);
    }
}

#[test]
fn a_link_is_an_input() {
    let (_, link, _) = run(
        &["link", "-", "--colors", "2", "--base", "https://example.org/x/"],
        "p edge 3 3\ne 1 2\ne 2 3\ne 1 3",
    );
    assert!(link.starts_with("https://example.org/x/#s1="));
    assert_eq!(run(&["solve", "-"], &link).0, 20);
    assert_eq!(run(&["solve", link.trim(), "--colors", "3"], "").0, 10);
    assert_eq!(run(&["solve", "?example=contradiction"], "").0, 20);
}

#[test]
fn colouring_at_the_edges() {
    assert_eq!(
        json_of(&["solve", "-", "--json", "--colors", "1"], "p edge 2 0")["colors"],
        json!([1, 1])
    );
    assert_eq!(run(&["solve", "-", "--colors", "1"], "p edge 2 1\ne 1 2").0, 20);
    assert!(
        run(&["solve", "-", "--colors", "5"], "p edge 2 2\ne 1 2\ne 2 2")
            .2
            .contains("Vertex 2 has a loop")
    );
}

#[test]
fn weights_have_exact_totals() {
    let cost = |problem, table| {
        json_of(&["solve", "-", "--json", "--problem", problem], table)["cost"].clone()
    };
    assert_eq!(
        ["assignment", "one-in-two", "one-in-four"].map(|problem| cost(problem, WORKED)),
        [json!(9), json!(13), json!(4)]
    );
    assert_eq!(cost("assignment", "0,1;5\n5;0,2"), json!(0.3));
    assert_eq!(run(&["solve", "-", "--problem", "assignment"], "1 inf\n2 inf").0, 20);
}

#[test]
fn the_gap_and_its_refusal() {
    let found = json_of(
        &["gap", "-", "--boundary", "open", "--at", "0.3", "--json"],
        "3 7 2 4\n1 6 1 7\n3 3 2 5\n4 2 8 6",
    );
    assert!((found["gap"].as_f64().unwrap() - 0.1598).abs() < 1e-6);
    assert!(run(&["gap", "-"], WORKED).2.contains("6^12 states"));
    let padded = "3 7 2 0\n1 6 1 0\n3 3 2 0\n4 2 8 0";
    assert_eq!(run(&["gap", "-", "--at", "1"], padded).0, 0);
    assert!(
        run(&["gap", "-", "--at", "1", "--c", "5"], padded).2.contains("no One-in-Two matching")
    );
}

#[test]
fn figures_are_written_in_both_formats() {
    for view in ["graph", "matrix", "3dm"] {
        assert!(run(&["figure", "-", "--view", view], "(a_b | !α)").1.ends_with("</svg>\n"));
        let tikz = run(&["figure", "-", "--view", view, "--format", "tikz"], "(a_b | !α)").1;
        assert!(tikz.is_ascii() && tikz.ends_with("\\end{tikzpicture}\n"));
    }
}

/// The folder of public files that `ONE_IN_TWO_CORPUS` names.
fn corpus() -> PathBuf {
    std::env::var_os("ONE_IN_TWO_CORPUS").expect("ONE_IN_TWO_CORPUS is set").into()
}

/// `solve` prints no verdict that its checker has not accepted.
#[test]
#[ignore = "needs ONE_IN_TWO_CORPUS"]
fn every_public_formula_gets_its_known_verdict() {
    let corpus = corpus();
    let answers = std::fs::read_to_string(corpus.join("answers.tsv")).unwrap();
    let rows: Vec<Vec<&str>> = answers.lines().map(|line| line.split('\t').collect()).collect();
    let formulas: Vec<_> = rows.iter().filter(|row| row[0].ends_with(".cnf")).collect();
    assert!(formulas.len() > 100);
    for row in formulas {
        let (code, _, errors) = run(&["solve", corpus.join(row[0]).to_str().unwrap()], "");
        assert_eq!(code, if row[1] == "SAT" { 10 } else { 20 }, "{}: {errors}", row[0]);
    }
}

#[test]
#[ignore = "needs ONE_IN_TWO_CORPUS"]
fn public_graphs_and_weights_get_their_known_answers() {
    let corpus = corpus();
    let graphs = [
        ("myciel3", 4),
        ("myciel4", 5),
        ("queen5_5", 5),
        ("games120", 9),
        ("jean", 10),
        ("anna", 11),
    ];
    for (name, colours) in graphs {
        let graph = std::fs::read_to_string(corpus.join(format!("col/{name}.col"))).unwrap();
        let found = json_of(&["solve", "-", "--json", "--colors", &colours.to_string()], &graph);
        let colour =
            |vertex: &str| found["colors"][vertex.parse::<usize>().unwrap() - 1].as_u64().unwrap();
        for (from, to) in
            graph.lines().filter_map(|line| line.strip_prefix("e ")?.trim().split_once(' '))
        {
            assert!(colour(from) != colour(to) && colour(from).max(colour(to)) <= colours);
        }
        assert_eq!(
            run(&["solve", "-", "--colors", &(colours - 1).to_string()], &graph).0,
            20,
            "{name}"
        );
    }
    let path = corpus.join("orlib/assign100.txt");
    assert_eq!(
        json_of(&["solve", path.to_str().unwrap(), "--json", "--problem", "assignment"], "")["cost"],
        305
    );
}
