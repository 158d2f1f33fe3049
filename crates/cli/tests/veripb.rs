//! An outside checker confirms our answers. `cargo xtask test` installs it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use oit_core::{ClauseKind, random};
use oit_formats::readers::formula;
use oit_formats::writers::{self, Format};

struct Case {
    model: PathBuf,
    proof: PathBuf,
    /// The first word of each step of our own evidence.
    steps: BTreeSet<String>,
}

fn solved(name: &str, text: &str) -> Case {
    let path =
        |ending: &str| Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.{ending}"));
    let run = |command: &str, flags: &[&str]| {
        Command::new(env!("CARGO_BIN_EXE_one-in-two"))
            .arg(command)
            .arg(path("txt"))
            .args(flags)
            .output()
            .unwrap()
    };
    fs::write(path("txt"), text).unwrap();
    fs::write(path("opb"), run("reduce", &["--format", "opb"]).stdout).unwrap();
    run("solve", &["--proof", path("pbp").to_str().unwrap(), "--proof-format", "veripb"]);
    run("solve", &["--proof", path("evidence").to_str().unwrap()]);
    assert!(run("check", &[path("evidence").to_str().unwrap()]).status.success(), "{name}");
    let evidence = fs::read_to_string(path("evidence")).unwrap();
    let steps = evidence
        .lines()
        .skip(1)
        .filter_map(|line| line.split(' ').next())
        .map(String::from)
        .collect();
    Case { model: path("opb"), proof: path("pbp"), steps }
}

/// What VeriPB says.
fn verify(case: &Case) -> String {
    let output = Command::new("veripb")
        .arg(&case.model)
        .arg(&case.proof)
        .output()
        .expect("veripb is on PATH");
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

/// With `is_gated`, there is one hole to spare, but a switch closes the first or the second.
fn pigeons(count: u32, is_gated: bool) -> String {
    let holes = count - u32::from(!is_gated);
    let mut text = String::new();
    for pigeon in 0..count {
        text += &format!(
            "({})\n",
            (0..holes).map(|hole| format!("p{pigeon}h{hole}")).collect::<Vec<_>>().join(" | ")
        );
        if is_gated {
            text += &format!(
                "(!p{pigeon}h0 | s | t) & (!p{pigeon}h0 | s | !t) & (!p{pigeon}h1 | !s | t) & (!p{pigeon}h1 | !s | !t)\n"
            );
        }
        for (hole, other) in (0..holes).flat_map(|hole| (0..pigeon).map(move |other| (hole, other)))
        {
            text += &format!("(!p{pigeon}h{hole} | !p{other}h{hole})\n");
        }
    }
    text
}

/// Each vertex of a complete graph is on just one chosen edge.
fn pairing_off(vertices: u32) -> String {
    let mut text = String::new();
    for vertex in 0..vertices {
        let others = (0..vertices).filter(|&other| other != vertex);
        let edges: Vec<String> =
            others.map(|other| format!("e{}_{}", vertex.min(other), vertex.max(other))).collect();
        text += &format!("({})\n", edges.join(" | "));
        for (place, second) in edges.iter().enumerate() {
            text.extend(edges[..place].iter().map(|first| format!("(!{first} | !{second})\n")));
        }
    }
    text
}

#[test]
#[ignore = "needs veripb"]
fn refutations_with_every_kind_of_step_are_verified() {
    let mut texts = vec![
        pigeons(9, false),
        pigeons(7, true),
        pairing_off(5),
        pairing_off(11),
        // Refuted by looking ahead.
        formula::print(&random::formula(&ClauseKind::SAT, 3, 150, 700, 1)),
        // Long enough for the clauses to be simplified, shortened and cleared out.
        formula::print(&random::formula(&ClauseKind::SAT, 4, 55, 600, 1)),
        "(a ^ b ^ c ^ d) & (c ^ e ^ f) & (a ^ e ^ g) & (b ^ f ^ h) & (d ^ g ^ h) & (i ^ j) & (h | i | k)".into(),
        "(a) & ()".into(),
        r#"{"dimension": 4, "ones": [[1, 3], [2, 4], [3, 2], [4, 1]]}"#.into(),
        // The table of addition modulo 4 has no transversal.
        (0..16).map(|cell| format!("(r{}, c{}, s{})\n", cell / 4, cell % 4, (cell / 4 + cell) % 4)).collect(),
        "(a, x, 1), (b, y, 1), (a, y, 2), (b, y, 2), (c, z, 1), (c, x, 3), (a, z, 1)".into(),
        r#"{"size": 2, "triples": [[1, 1, 1], [2, 2, 1]]}"#.into(),
    ];
    texts.extend(
        (1..=4).map(|seed| writers::matrix(&random::matrix(60, 2.6, seed), Format::Json).unwrap()),
    );
    let mut steps = BTreeSet::new();
    for (number, text) in texts.iter().enumerate() {
        let case = solved(&format!("case-{number}"), text);
        let is_yes = case.steps.contains("matching") || case.steps.contains("triples");
        let verdict = verify(&case);
        assert!(
            verdict.contains(if is_yes {
                "s VERIFIED SATISFIABLE"
            } else {
                "s VERIFIED UNSATISFIABLE"
            }),
            "case {number}: {verdict}"
        );
        steps.extend(case.steps);
    }
    for step in
        ["merge", "rows", "columns", "cover", "learn", "derive", "group", "count", "odd", "sum"]
    {
        assert!(steps.contains(step), "no case has a step “{step}”");
    }
}

#[test]
#[ignore = "needs veripb"]
fn a_solution_is_verified_and_a_damaged_refutation_is_not() {
    assert!(verify(&solved("yes", "(a | b) & (!a)")).contains("s VERIFIED SATISFIABLE"));
    let case = solved("damaged", &pigeons(6, false));
    let proof = fs::read_to_string(&case.proof).unwrap();
    let count = proof.lines().rfind(|line| line.starts_with("pol")).unwrap();
    fs::write(&case.proof, proof.replace(count, "pol 1 ;")).unwrap();
    assert!(!verify(&case).contains("s VERIFIED"));
}
