//! The kinds of homework on colouring gadgets.

use std::collections::BTreeMap;

use oit_exercises::kinds::{HOMEWORK_ONLY, LEVEL};

#[test]
fn each_accepts_its_model_refuses_less_and_differs_across_a_class() {
    for kind in HOMEWORK_ONLY {
        for level in LEVEL.options {
            let mut sharers: BTreeMap<String, u32> = BTreeMap::new();
            for student in 0..100 {
                let exercise = kind.exercise(level.value, student);
                assert!(exercise.mark(&exercise.model_answer()).is_ok(), "{}", exercise.drawn());
                for wrong in ["", "(a)", "(a) & (!a)", "e99.1 i99 n99 e1.2"] {
                    assert!(exercise.mark(wrong).is_err(), "{wrong}: {}", exercise.drawn());
                    assert!(!exercise.figures(wrong, true).frame(0).panels.is_empty());
                }
                *sharers.entry(exercise.drawn()).or_default() += 1;
            }
            assert!(
                sharers.values().all(|&count| count <= 5),
                "{} {}: {sharers:?}",
                kind.slug,
                level.slug
            );
        }
    }
}

#[test]
fn they_draw_what_they_drew() {
    let mut drawn = String::new();
    for kind in HOMEWORK_ONLY {
        for (level, set) in LEVEL.options.iter().zip(1..) {
            drawn += &format!(
                "{} {} {set}: {}\n",
                kind.slug,
                level.slug,
                kind.exercise(level.value, set).drawn()
            );
        }
    }
    assert_eq!(drawn, include_str!("../../../tests/frozen/homework/coloring-exercises.txt"));
}
