use oit_core::Cell;
use oit_figures::Target;
use oit_stories::practice::{KINDS, LEVEL, Level};

#[test]
fn every_exercise_accepts_its_model_and_refuses_less() {
    for kind in KINDS.options {
        for level in LEVEL.options {
            for set in 0..12 {
                let exercise = kind.body.exercise(level.value, set);
                let clicks: Vec<Target> =
                    exercise.model().iter().filter_map(|step| step.click).collect();
                let answer = |clicks: &[Target]| {
                    clicks.iter().fold(Vec::new(), |answer, &click| exercise.click(&answer, click))
                };
                let name = format!("{} {} {set}", kind.slug, level.slug);
                assert!(exercise.judge(&answer(&clicks)).is_ok(), "{name}");
                assert!(exercise.judge(&answer(&clicks[1..])).is_err(), "{name}");
            }
        }
    }
}

#[test]
fn a_true_implication_is_not_called_false() {
    let exercise = KINDS.find("next-implication").unwrap().body.exercise(Level::Easy, 1);
    let answer = exercise.click(&[], Target::Cell(Cell::new(5, 13)));
    assert!(exercise.judge(&answer).is_ok(), "{:?}", exercise.judge(&answer));
}
