//! From a course system's files to its class list. The files are written to each system's layout.

use oit_exercises::answering::answer;
use oit_exercises::homework::class::{self, Marked, Rulings, Standing};
use oit_exercises::homework::scorm::{self, Suspended};
use oit_exercises::homework::{
    Assigned, FILE, Row, STUDENT, Upload, gradescope, level_item, one_of_each,
};
use oit_exercises::levels::LEVELS;
use oit_formats::course::package::zipped;
use oit_formats::stored::homework::{GENERATORS, Homework, Item};

fn assigned(exercises: Vec<Item>) -> Assigned {
    let (title, seed) = ("Week 3".into(), "7".into());
    Assigned::new(Homework {
        title,
        seed,
        generators: GENERATORS,
        hints: true,
        checking: true,
        ask_for: String::new(),
        exercises,
    })
    .unwrap()
}

/// Three exercises, the first of which is a level of Learn.
fn week() -> Assigned {
    assigned([vec![level_item("ring")], one_of_each("easy")[..2].to_vec()].concat())
}

fn hand_in(id: &str, right: usize) -> String {
    let week = week();
    week.hand_in(
        id,
        |index| if index < right { week.model_answer(id, index) } else { String::new() },
    )
    .write()
}

fn graded(zip: &[u8]) -> Vec<Row> {
    Upload::unpack("week_1_2_all.zip", zip)
        .iter()
        .map(|upload| Row::grade(&[week()], upload))
        .collect()
}

fn rows(files: &[(&str, String)]) -> Vec<Row> {
    graded(
        &zipped(&files.iter().map(|(name, text)| (*name, text.as_bytes())).collect::<Vec<_>>())
            .unwrap(),
    )
}

fn marked(list: impl AsRef<[u8]>, rows: &[Row]) -> Result<Marked, String> {
    class::mark(list.as_ref(), rows, "Week 3", 3, &Rulings::default()).marked
}

fn text(marked: &Marked) -> &str {
    str::from_utf8(&marked.file).unwrap().strip_prefix('\u{feff}').unwrap()
}

fn marks(marked: &Marked) -> Vec<&str> {
    marked.students.iter().map(|student| student.mark.as_str()).collect()
}

const CANVAS: &str = "Student,ID,SIS User ID,SIS Login ID,Section,Week 3 (91),Week 30 (92)\r
,,,,,Manual Posting,\r
    Points Possible,,,,,10.00,5.00\r
\"Lee, Ann\",11,007,ann@uni.example,A,,1.50\r
\"Ng, Bo\",12,008,bo@uni.example,A,4.00,\r
\"Côté, Cy\",13,009,cy@uni.example,B,,\r
\"Day, Di\",14,010,di@uni.example,B,,\r
\"Eng, Ed\",15,011,ed@uni.example,B,,\r
\"Fox, Fi\",16,012,fi@uni.example,B,,\r
\"Gil, Gu\",17,013,gu@uni.example,B,,\r
\"Hu, Ha\",18,014,ha@uni.example,B,,\r
";

fn canvas_files() -> Vec<Row> {
    let pasted = format!(
        "<html><body><h1>Week 3: Gu</h1><p>Here:</p><p>{}<br></p></body></html>",
        hand_in("013", 3).replace('"', "&quot;")
    );
    rows(&[
        ("ngbo_12_501_hand-in.json", hand_in("ann", 3)),
        ("leeann_11_502_hand-in.json", hand_in("ann", 1)),
        ("leeann_LATE_11_503_hand-in-1.json", hand_in("\u{200b}ＡＮＮ@uni.example ", 2)),
        ("leeann_11_504_photo.jpg", "\u{1}\u{2}".into()),
        ("cotecy_13_505_x_11_2_hand-in.json", hand_in("cyy", 3)),
        ("daydi_14_506_hand-in.json", hand_in("student", 3)),
        ("enged_15_507_hand-in.json", hand_in("Student", 3)),
        ("foxfi_16_508_essay.txt", "Dear".into()),
        ("gilgu_17_text.html", pasted),
        ("leftlo_99_509_hand-in.json", hand_in("ha", 3)),
    ])
}

#[test]
fn each_rule_of_whose_a_hand_in_is() {
    let marked = marked(CANVAS, &canvas_files()).unwrap();
    let standings: Vec<Standing> = marked.students.iter().map(|student| student.standing).collect();
    use Standing::*;
    assert_eq!(
        standings,
        [Marked, SentAnothers, Slip, SharesSlip, SharesSlip, Unreadable, Marked, Missing]
    );
    assert!(marked.students[1].note.contains("Lee, Ann") && marked.strays.len() == 1);
    let expected = CANVAS
        .replace("A,,1.50", "A,6.67,1.50")
        .replace("cy@uni.example,B,", "cy@uni.example,B,10")
        .replace("gu@uni.example,B,", "gu@uni.example,B,10");
    assert_eq!(text(&marked), expected);
}

#[test]
fn the_lecturer_can_settle_each_by_hand() {
    let rulings = Rulings {
        column: Some("week 30".into()),
        marks: vec![
            ("Ng, Bo (bo@uni.example)".into(), "2,5".into()),
            ("Côté, Cy (cy@uni.example)".into(), String::new()),
        ],
        owners: vec![(9, "HA".into())],
    };
    let marked =
        class::mark(CANVAS.as_bytes(), &canvas_files(), "Week 3", 3, &rulings).marked.unwrap();
    assert_eq!(marks(&marked), ["3.33", "2.5", "", "", "", "", "5", "5"]);
}

#[test]
fn every_ordinary_saving_of_a_list_gives_the_same_marks() {
    let files = canvas_files();
    let parted = |separator: &str| {
        CANVAS.replace(", ", "\u{1}").replace(',', separator).replace('\u{1}', ", ")
    };
    let utf16 = |text: String| {
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>()
    };
    let savings: Vec<Vec<u8>> = vec![
        format!("\u{feff}{CANVAS}").into(),
        CANVAS.replace("\r\n", "\n").trim_end().into(),
        CANVAS.replace("\r\n", "\r").into(),
        CANVAS.chars().map(|glyph| glyph as u8).collect(),
        parted(";").replace('"', "").replace(".00", ",00").replace(".50", ",50").into(),
        format!("sep=;\r\n{}", parted(";")).into(),
        utf16(parted("\t")),
        format!("Algorithms,,,,,,\r\n,,,,,,\r\n{CANVAS},,,,,,\r\n").into(),
        CANVAS.replace(",00", ",").replace(",01", ",1").into(),
        CANVAS.replace(",,\r", "\r").replace("Lee, Ann", "Lee,\nAnn").into(),
    ];
    for list in &savings {
        let marked = marked(list, &files)
            .unwrap_or_else(|error| panic!("{}: {error}", String::from_utf8_lossy(list)));
        assert_eq!(
            marks(&marked),
            ["6.67", "", "10", "", "", "", "10", ""],
            "{}",
            String::from_utf8_lossy(list)
        );
    }
    assert!(text(&marked(&savings[4], &files).unwrap()).contains(";A;6,67;1,50"));
    assert!(marked(&savings[6], &files).unwrap().file.starts_with(b"\xff\xfeS\0"));
}

#[test]
fn moodle_in_any_language_gets_grades_and_notes() {
    let files = rows(&[
        ("Ann Lee_71_assignsubmission_file/hand-in.json", hand_in("ann", 2)),
        ("Ann Lee_72_assignsubmission_file_hand-in.json", hand_in("=<b>", 3)),
    ]);
    let english = "Identifier,\"Full name\",\"Email address\",Status,Grade,\"Maximum Grade\",\"Last modified (grade)\",\"Feedback comments\"
\"Participant 71\",\"Ann Lee\",ann@uni.example,Submitted,,100.00,-,Good
\"Participant 72\",\"Ann Lee\",lee@uni.example,Submitted,,100.00,-,
";
    let german = "ID,Vollständiger Name,E-Mail-Adresse,Status,Bewertung,Bestwertung,Zuletzt geändert (Bewertung),Feedback als Kommentar
Teilnehmer/in71,Ann Lee,ann@uni.example,Abgegeben,,\"100,00\",-,Good
Teilnehmer/in72,Ann Lee,lee@uni.example,Abgegeben,,\"100,00\",-,
";
    for (list, first) in
        [(english, ",66.67,100.00,-,Good\n"), (german, ",\"66,67\",\"100,00\",-,Good\n")]
    {
        let marked = marked(list, &files).unwrap();
        assert!(
            text(&marked).contains(first)
                && text(&marked).contains("The id “=&lt;b>” names nobody"),
            "{}",
            text(&marked)
        );
        assert_eq!(marks(&marked), ["66.67", "100"]);
    }
}

#[test]
fn blackboard_has_receipts_and_underscores() {
    let files = rows(&[
        ("HW_1_2_a_lee_attempt_2026-10-01-10-00-00.txt", "Name: Ann".into()),
        ("HW_1_2_a_lee_attempt_2026-10-01-10-00-00_hand-in.json", hand_in("1001", 3)),
        ("HW_1_2_lee_attempt_2026-10-01-11-00-00.txt", "Name: Bo".into()),
    ]);
    let list = "Last Name\tFirst Name\tUsername\tStudent ID\tWeek 3 [Total Pts: 6 Score] |77\nLee\tAnn\ta_lee\t1001\t\nLee\tBo\tlee\t1002\t\n";
    let marked = marked(list, &files).unwrap();
    assert_eq!((marks(&marked), &*marked.students[0].note), (vec!["6", ""], ""));
    assert!(marked.students[1].note.contains("only a receipt"));
}

#[test]
fn a_lecturers_own_table_gets_a_new_column() {
    let files = rows(&[
        ("a.json", hand_in("s1", 2)),
        ("b.json", hand_in("S1", 3)),
        ("c.json", hand_in("s9", 3)),
    ]);
    let marked = marked("Name;Matrikel\n=Ann;s1\nBo;s2\n", &files).unwrap();
    assert_eq!(
        (text(&marked), marked.strays.len()),
        ("Name;Matrikel;Week 3\n=Ann;s1;3\nBo;s2;\n", 1)
    );
    let hostile =
        class::mark(b"id\ns1\n", &files, "=1+1, or", 3, &Rulings::default()).marked.unwrap();
    assert_eq!(text(&hostile), "id,\"'=1+1, or\"\ns1,3\n");
}

#[test]
fn a_list_that_is_not_understood_is_told_what_it_lacks() {
    for (list, lacking) in [
        (CANVAS.replace("Student,ID,", "Student,Number,"), "lacks the column “ID”"),
        (CANVAS.replace("Week 30", "Week 3"), "Several columns"),
        ("Full name,Grade,Maximum Grade\nAnn,,10.00\n".into(), "lacks the column “Identifier”"),
        ("Name,Room\nZed,1\n".into(), "lacks a column of the ids"),
        ("ann,Ann\nbo,Bo\n".into(), "lacks a"),
        (String::new(), "is empty"),
    ] {
        let refusal = marked(&list, &canvas_files()).unwrap_err();
        assert!(refusal.contains(lacking), "{refusal}");
    }
}

#[test]
fn no_damaged_byte_of_a_zip_gives_another_mark() {
    let zip = zipped(&[("hand-in.json", hand_in("ann", 3).as_bytes())]).unwrap();
    for place in 0..zip.len() {
        let mut damaged = zip.clone();
        damaged[place] ^= 4;
        for row in graded(&damaged) {
            assert!(
                row.score() == Some(3) && row.student == "ann"
                    || row.score().is_none() && !row.note.is_empty(),
                "{place}"
            );
        }
    }
}

#[test]
fn a_large_inner_zip_is_read_whole() {
    let mut rng = fastrand::Rng::with_seed(1);
    let photo: Vec<u8> = (0..600_000).map(|_| rng.u8(..)).collect();
    let inner =
        zipped(&[("photo.jpg", &photo), ("hand-in.json", hand_in("ann", 3).as_bytes())]).unwrap();
    let rows = graded(&zipped(&[("leeann_11_1_work.zip", &inner)]).unwrap());
    assert_eq!(
        rows.iter().map(|row| (row.is_foreign, row.score())).collect::<Vec<_>>(),
        [(true, None), (false, Some(3))]
    );
}

#[test]
fn a_hand_in_is_graded_against_the_version_that_it_answers() {
    let upload = &Upload::unpack("ann.json", hand_in("ann", 3).as_bytes())[0];
    let row = Row::grade(&[assigned(one_of_each("easy")), week()], upload);
    assert_eq!((row.version, row.score(), row.marks.len()), (1, Some(3), 3));
}

#[test]
fn gradescope_counts_only_the_senders_own() {
    let score = |ids: &[&str], sender: Option<&[String]>| {
        let files: Vec<(&str, String)> =
            ids.iter().map(|id| ("hand-in.json", hand_in(id, 2))).collect();
        let results: serde_json::Value =
            serde_json::from_str(&gradescope(&week(), rows(&files), sender)).unwrap();
        (results["score"].as_u64().unwrap(), results["output"].as_str().unwrap().to_owned())
    };
    let ann = ["ann@uni.example".to_owned()];
    assert_eq!(
        [
            score(&["ann", "ann"], None).0,
            score(&["ann", "bo"], None).0,
            score(&["bo", "Ann"], Some(&ann)).0
        ],
        [2, 0, 2]
    );
    let (copied, message) = score(&["bo"], Some(&ann));
    assert!(copied == 0 && message.contains("ann@uni.example, ann"), "{message}");
}

#[test]
fn every_level_can_be_homework() {
    let all = assigned(LEVELS.options.iter().map(|level| level_item(level.slug)).collect());
    for index in 0..all.tasks.len() {
        assert!(
            all.mark("ann", index, &all.model_answer("ann", index)).is_ok()
                && all.mark("ann", index, "i99").is_err(),
            "{index}"
        );
    }
}

#[test]
fn answers_fit_a_course_system_or_the_package_is_refused() {
    let levels = LEVELS.options[..11].iter().map(|level| level_item(level.slug));
    for exercises in [one_of_each("easy").into_iter().chain(levels).collect(), one_of_each("hard")]
    {
        let assigned = assigned(exercises);
        assert_eq!(scorm::check_room(&assigned), Ok(()));
        let mut answers: Vec<String> =
            (0..assigned.tasks.len()).map(|index| assigned.model_answer("ann", index)).collect();
        answers.extend(
            ["(é ∨ ¬𝑥) | a/b ~0041 <&>", "c99.1", " c1.1", "=", "v1v2", ""].map(String::from),
        );
        let state = Suspended { time: 5, is_handed_in: true, answers };
        let text = state.write("f");
        assert!(text.is_ascii() && Suspended::read(&text, "other").is_none());
        assert_eq!(Suspended::read(&text, "f"), Some(state));
    }
    for kind in ["break-it", "find-matching"] {
        let many = assigned(vec![Item {
            kind: kind.into(),
            level: "hard".into(),
            count: 60,
            formula: None,
        }]);
        assert!(scorm::check_room(&many).unwrap_err().contains("4,096"));
    }
    assert!(
        scorm::fits("(a ∨ b ∨ ¬c) ∧ (¬a ∨ c) ∧ (¬b ∨ c) ∧ (a ∨ b)")
            && !scorm::fits(&"∨".repeat(40))
    );
}

#[test]
fn the_frozen_samples_open() {
    let document =
        oit_formats::open(include_str!("../../../tests/frozen/course/hand-in.json")).unwrap();
    let assigned = Assigned::read(FILE.get(&document)).unwrap();
    let state = Suspended::read(
        include_str!("../../../tests/frozen/course/suspend-data.txt").trim(),
        &assigned.fingerprint,
    )
    .unwrap();
    assert_eq!((STUDENT.get(&document), &*assigned.homework.ask_for), ("ada", "Your login"));
    assert_eq!(state.answers, ["c1.3 c2.4 c3.1 c4.2", "(¬a | b)"]);
    assert_eq!(answer::stored(&document, &assigned.answer_name("ada", 0)), state.answers[0]);
    assert!(assigned.mark("ada", 0, &state.answers[0]).is_ok());
}

#[test]
fn an_own_table_is_not_taken_for_a_systems() {
    let files = rows(&[
        ("a.json", hand_in("student01", 3)),
        ("b.json", hand_in("student02", 2)),
        ("c.json", hand_in("5003", 1)),
    ]);
    for header in ["Login,Name,Student number,Quiz,Max,Notes", "ID,Student,Number,Quiz,Max,Section"]
    {
        let list = format!(
            "{header}\nstudent01,Ann Lee,5001,7,10.0,\nstudent02,Bo Ng,5002,7,10.0,\nstudent03,Cy Fox,5003,7,10.0,\n"
        );
        let marked = marked(list, &files).unwrap();
        assert_eq!((&*marked.column, marks(&marked)), ("Week 3", vec!["3", "2", "1"]));
    }
}

#[test]
fn an_own_table_knows_senders_by_name_or_says_that_it_cannot() {
    for [ann, bo] in [
        ["leeann_1_7_h.json", "ngbo_2_8_h.json"],
        ["Ann Lée_1_assignsubmission_file/h.json", "Bo Ng_2_assignsubmission_file/h.json"],
    ] {
        let files = rows(&[(ann, hand_in("ann", 1)), (bo, hand_in("ann", 3))]);
        for list in [
            "ID,Name,Login\n1,Bo Ng,bo\n2,Ann Lée,ann\n",
            "Nachname;Vorname;Kennung\nNg;Bo;bo\nLée;Ann;ann\n",
        ] {
            let marked = marked(list, &files).unwrap();
            assert_eq!(
                (marks(&marked), marked.students[0].standing),
                (vec!["", "1"], Standing::SentAnothers),
                "{list}"
            );
        }
        assert!(marked("Login\nbo\nann\n", &files).unwrap().warnings[0].contains("2 hand-ins"));
    }
}

#[test]
fn translated_lists_are_scaled() {
    let moodle = "Azonosító;Név;E-mail;Pont;Maximum;Módosítva\n7. résztvevő;Ann Lee;ann@uni.example;;100;-\n";
    let blackboard =
        "Nachname\tBenutzername\tWeek 3 [Gesamtpunktzahl: 100 Punktzahl] |12\nLee\tann\t\n";
    for (list, file) in [
        (moodle, "Ann Lee_7_assignsubmission_file/h.json"),
        (blackboard, "W_ann_attempt_2026-10-01_h.json"),
    ] {
        assert_eq!(marks(&marked(list, &rows(&[(file, hand_in("ann", 3))])).unwrap()), ["100"]);
    }
}
