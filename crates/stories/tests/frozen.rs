//! A class's link must go on giving the exercises that it gave. See `tests/frozen/README.md`.

use oit_formats::Document;
use oit_stories::practice;

#[test]
fn released_sets_draw_what_they_drew() {
    let exercises: Vec<&str> =
        include_str!("../../../tests/frozen/exercises.txt").split_terminator("\n\n").collect();
    assert_eq!(exercises.len(), 7 * 3 * 3);
    for exercise in exercises {
        let (document, drawn) = exercise.split_once('\n').unwrap();
        assert_eq!(practice::drawn(&Document::from_json(document).unwrap()), drawn, "{document}");
    }
}
