//! `judge` and `homework`, on the frozen samples of their formats.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

const PROGRAM: &str = env!("CARGO_BIN_EXE_one-in-two");

fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

fn frozen(name: &str) -> String {
    project("tests/frozen/homework").join(name).display().to_string()
}

fn scratch(name: &str, contents: impl AsRef<[u8]>) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(&path, contents).unwrap();
    path.display().to_string()
}

/// The output, or else the error.
fn run(arguments: &[&str]) -> Result<String, String> {
    let output = Command::new(PROGRAM).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn a_design_is_judged_or_refused_with_its_part() {
    let paper = fs::read_to_string(frozen("design.json")).unwrap();
    let judge = |from: &str, to: &str| {
        run(&["judge", &scratch("design.json", paper.replace(from, to)), "--json"])
    };
    assert!(judge("", "").unwrap().contains(r#""verdict":"proved""#));
    let open: Value =
        serde_json::from_str(&judge(r#""closed": true"#, r#""closed": false"#).unwrap()).unwrap();
    assert_eq!(
        (open["counterexample"].to_string(), &open["fails"]),
        ("[[-1]]".into(), &"yes-to-no".into())
    );
    assert!(
        judge("[2, 0]", "[2, 4]")
            .unwrap_err()
            .contains("“previous” needs a whole number from 0 to 3 in row 2")
    );
    assert!(
        judge("2, 9]", "2]").unwrap_err().contains("Table 2 of “gadgets” must be a list of 4 rows")
    );
}

#[test]
fn released_hand_ins_keep_their_full_marks() {
    let table =
        run(&["homework", "grade", &frozen("homework.json"), &frozen("class.zip")]).unwrap();
    let starts: Vec<String> =
        table.lines().map(|line| line.split(',').take(3).collect::<Vec<_>>().join(",")).collect();
    assert_eq!(starts, ["student,score,max_score", "ada,33,33", "'007,33,33", "Łucja,33,33"]);
}

#[test]
fn each_bad_hand_in_has_its_own_row() {
    let homework = scratch("set.json", run(&["homework", "new", "--seed", "7"]).unwrap());
    let ada = run(&["homework", "answers", &homework, "--student", "ada"]).unwrap();
    let files = [
        scratch("ada.json", &ada),
        scratch("again.json", ada.replace("\"ada\"", "\" ADA\"")),
        scratch("copied.json", ada.replace("\"ada\"", "\"bob\",\"score\":10")),
        scratch("cut.json", &ada[..60]),
        scratch("huge.json", " ".repeat(1 << 20)),
        frozen("hand-in.json"),
        "missing.json".into(),
    ];
    let table =
        run(&[&["homework", "grade", &homework], &files.each_ref().map(String::as_str)[..]]
            .concat())
        .unwrap();
    let rows: Vec<&str> = table.lines().skip(1).collect();
    assert!(rows[0].starts_with("ada,10,10,") && rows[1].contains("Repeated"), "{table}");
    assert!(rows[2].split(',').nth(1).unwrap().parse::<u32>().unwrap() < 5, "{table}");
    for (row, reason) in
        rows[3..].iter().zip(["cut short", "too large", "another homework", "missing.json"])
    {
        assert!(row.split(',').nth(1) == Some("") && row.contains(reason), "{row}");
    }
    assert_eq!(rows.len(), files.len());
}

#[test]
#[cfg(unix)]
fn the_gradescope_scripts_grade_a_submission() {
    scratch("autograder/source/homework.json", fs::read(frozen("homework.json")).unwrap());
    scratch("autograder/source/one-in-two", fs::read(PROGRAM).unwrap());
    scratch(
        "autograder/submission_metadata.json",
        r#"{"users": [{"email": "Ada@uni.example", "id": 5, "name": "Ada"}]}"#,
    );
    scratch("autograder/submission/copy.json", fs::read(frozen("hand-in.json")).unwrap());
    scratch("autograder/submission/notes.txt", "not a hand-in");
    scratch(
        "autograder/submission/week 3/hand-in (1).json",
        fs::read(frozen("hand-in.json")).unwrap(),
    );
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("autograder");
    for script in ["setup.sh", "run_autograder"] {
        assert!(
            Command::new("bash")
                .arg(project("docs/gradescope").join(script))
                .env("AUTOGRADER", &root)
                .status()
                .unwrap()
                .success()
        );
    }
    let results: Value =
        serde_json::from_slice(&fs::read(root.join("results/results.json")).unwrap()).unwrap();
    assert_eq!(
        (results["score"].as_u64(), results["tests"].as_array().unwrap().len()),
        (Some(33), 33)
    );
}

#[test]
fn a_class_list_comes_back_with_its_marks() {
    let list = scratch("list.csv", "Name,Login,Mark\nAda,ada,\nBond,007,\nCy,cy,2\n");
    let grade = |more: &[&str]| {
        run(&[
            &[
                "homework",
                "grade",
                &frozen("homework.json"),
                &frozen("class.zip"),
                "--format",
                "gradebook",
            ],
            more,
        ]
        .concat())
    };
    assert_eq!(
        grade(&["--roster", &list, "--column", "mark"]).unwrap(),
        "\u{feff}Name,Login,Mark\nAda,ada,33\nBond,007,33\nCy,cy,2\n"
    );
    assert!(
        grade(&["--roster", &list, "--column", "Score"])
            .unwrap_err()
            .contains("lacks the column “Score”")
    );
    assert!(grade(&[]).unwrap_err().contains("--roster"));
}
