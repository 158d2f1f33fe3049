//! Exercises accept their model answers, refuse less, and differ across a class.

use std::collections::BTreeMap;

use oit_exercises::homework::{Assigned, one_of_each};
use oit_exercises::kinds::{Exercise, LEVEL, Level};
use oit_formats::stored::homework::{GENERATORS, Homework, Item};
use oit_stories::practice::{self, SECTIONS};

fn assigned(exercises: Vec<Item>) -> Result<Assigned, String> {
    Assigned::new(Homework {
        ask_for: String::new(),
        title: String::new(),
        seed: "1".into(),
        generators: GENERATORS,
        hints: true,
        checking: true,
        exercises,
    })
}

fn check(exercise: &dyn Exercise, name: &str) {
    let model = exercise.model_answer();
    assert!(exercise.mark(&model).is_ok(), "{name}: {:?}", exercise.mark(&model));
    for wrong in ["", "c999.1 e99.99 i7 v99 t4000000000"] {
        assert!(exercise.mark(wrong).is_err(), "{name}");
        exercise.figures(wrong, true).frame(0);
    }
}

#[test]
fn every_exercise_accepts_its_model_and_refuses_less() {
    for (topic, kind) in practice::kinds() {
        for level in LEVEL.options {
            for set in 0..8 {
                let (exercise, name) = (
                    kind.exercise(level.value, set),
                    format!("{} {} {set}", topic.slug, level.slug),
                );
                check(&*exercise, &name);
                if let Some((_, less)) = exercise.model_answer().split_once(' ') {
                    assert!(exercise.mark(less).is_err() || topic.slug == "mend-it", "{name}");
                }
            }
        }
    }
}

#[test]
fn among_a_hundred_students_at_most_five_share_an_instance() {
    for level in LEVEL.options {
        let homework = assigned(one_of_each(level.slug)).unwrap();
        for (index, task) in homework.tasks.iter().enumerate() {
            let name = format!("{} {}", task.title, level.slug);
            let mut sharers: BTreeMap<String, u32> = BTreeMap::new();
            for student in 0..100 {
                let exercise = homework.exercise(&format!("s{student:03}"), index).unwrap();
                if student < 10 {
                    check(&*exercise, &name);
                }
                *sharers.entry(exercise.drawn()).or_default() += 1;
            }
            // With so many different ones, six of a kind would be rare in any other class too.
            assert!(
                sharers.values().all(|&count| count <= 5) && sharers.len() >= 75,
                "{name}: {}",
                sharers.len()
            );
        }
    }
}

#[test]
fn a_lecturers_formula_is_used_or_refused_with_the_reason() {
    let item = |kind: &str, formula: &str| {
        vec![Item {
            kind: kind.into(),
            level: "easy".into(),
            count: 1,
            formula: Some(formula.into()),
        }]
    };
    for kind in ["find-matching", "next-implication", "read-assignment"] {
        check(
            &*assigned(item(kind, "(p | !q) & (q | r)")).unwrap().exercise("ada", 0).unwrap(),
            kind,
        );
    }
    assert!(
        assigned(item("read-assignment", "(p) & (!p)"))
            .err()
            .unwrap()
            .contains("needs a formula that has a solution")
    );
    assert!(assigned(item("mend-it", "(p)")).err().unwrap().contains("cannot be set on a formula"));
}

#[test]
fn a_true_implication_is_not_called_false() {
    let exercise =
        SECTIONS.find("next-implication").unwrap().body.kind().unwrap().exercise(Level::Easy, 1);
    assert!(exercise.mark("c6.14").is_ok());
}
