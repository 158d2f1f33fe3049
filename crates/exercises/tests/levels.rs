//! Learn's levels: each can be solved by pressing, and none by accident.

use std::rc::Rc;

use oit_core::{Cell, Matrix, bits, brute};
use oit_exercises::answering::answer::{self, toggled};
use oit_exercises::levels::{Attempt, LEVELS, Puzzle};
use oit_figures::{Ink, Target};
use proptest::prelude::*;

fn puzzle(slug: &str) -> Rc<dyn Puzzle> {
    (LEVELS.find(slug).unwrap().body.puzzle)()
}

fn words(html: &str) -> usize {
    let without = |text: &str, open: &str, close: &str, filler: &str| {
        let mut parts = text.split(open);
        let first = parts.next().unwrap().to_owned();
        parts.fold(first, |kept, part| kept + filler + part.split_once(close).unwrap().1)
    };
    let text = without(html, "<math", "</math>", "maths");
    let text = without(&text, "<span class=\"meaning\"", "</span>", "");
    without(&text, "<", ">", "").split_whitespace().count()
}

#[test]
fn each_level_is_brief_starts_unsolved_and_accepts_its_model() {
    for level in LEVELS.options {
        let (puzzle, goal) = ((level.body.puzzle)(), level.body.goal);
        assert!(words(goal.html) + words(goal.title) <= 60, "{}: {}", level.slug, words(goal.html));
        assert!(puzzle.judge(&[]).is_err(), "{}", level.slug);
        assert_eq!(puzzle.judge(&puzzle.model()), Ok(()), "{}", level.slug);
        for tool in puzzle.view(&Attempt::default()).tools {
            assert!(puzzle.judge(&tool.answer).is_err(), "{}", tool.label);
        }
    }
}

#[test]
fn two_blocks_take_just_the_answers_that_brute_force_does() {
    let open: Vec<Cell> = (0..16)
        .map(|place| Cell::new(place / 4, place % 4))
        .filter(|cell| !cell.in_block())
        .collect();
    for (slug, wanted) in
        [("agree", &["00", "11"][..]), ("differ", &["01", "10"]), ("either", &["01", "10", "11"])]
    {
        for choice in bits::assignments(open.len()) {
            let ones: Vec<Cell> = open
                .iter()
                .zip(choice)
                .filter(|(_, is_set)| *is_set)
                .map(|(&cell, _)| cell)
                .collect();
            let matchings = brute::matchings(&Matrix::new(4, ones.clone()));
            let mut allowed: Vec<String> =
                matchings.iter().map(|matching| bits::binary(&matching.block_values())).collect();
            allowed.sort();
            let answer: Vec<Target> = ones.into_iter().map(Target::Cell).collect();
            assert_eq!(
                puzzle(slug).judge(&answer).is_ok(),
                allowed == wanted,
                "{slug}: {answer:?}"
            );
        }
    }
}

#[test]
fn chained_pairs_fail_and_a_ring_may_run_either_way() {
    let ring = puzzle("ring");
    let chained = &ring.view(&Attempt::default()).tools[0].answer;
    assert!(ring.judge(chained).unwrap_err().reason.contains("rows 2 and 6 both need column 4"));
    let reversed = [[0, 4], [4, 2], [2, 0], [1, 3], [3, 5], [5, 1]]
        .map(|[row, column]| Target::Cell(Cell::new(row, column)));
    assert_eq!(ring.judge(&reversed), Ok(()));
}

#[test]
fn the_second_board_cannot_be_solved_from_its_first_star() {
    assert!(!puzzle("second-try").model().contains(&Target::Cell(Cell::star(0))));
}

#[test]
fn a_ring_that_knows_the_answer_is_refused() {
    let only_true = [[5, 1], [7, 3]].map(|[row, column]| Target::Cell(Cell::new(row, column)));
    assert!(
        puzzle("two-blocks")
            .judge(&only_true)
            .unwrap_err()
            .reason
            .starts_with("With a false and b false")
    );
}

#[test]
fn a_press_on_a_star_blames_its_row_and_keeps_the_case() {
    let both_true = Attempt { answer: Vec::new(), case: Some(3) };
    let pressed = puzzle("no-solution").press(&both_true, Target::Cell(Cell::star(3)));
    assert_eq!(pressed, Attempt { answer: vec![Target::Entry(Cell::new(3, 3))], case: Some(3) });
}

#[test]
fn the_readers_either_serves_in_the_corner() {
    let moved = |one: Cell| Target::Cell(Cell::new(one.row, one.column + 4));
    let answer: Vec<Target> = answer::cells(&puzzle("either").model()).map(moved).collect();
    assert_eq!(puzzle("corner").judge(&answer), Ok(()));
    assert!(puzzle("corner").judge(&answer[1..]).is_err());
}

#[test]
fn a_gadgets_line_is_drawn_by_two_presses_or_by_a_drag() {
    let gadget = puzzle("gadget");
    let after = |targets: &[Target]| {
        targets
            .iter()
            .fold(Attempt::default(), |attempt, &target| gadget.press(&attempt, target))
            .answer
    };
    let by_cell = after(&[Target::Cell(Cell::new(0, 9))]);
    assert_eq!(by_cell, [Target::Cell(Cell::new(0, 3))]);
    assert_eq!(after(&[Target::Vertex(21), Target::Vertex(0)]), by_cell);
    assert_eq!(after(&[Target::Entry(Cell::new(0, 21))]), by_cell);
    assert_eq!(after(&[Target::Vertex(0), Target::Vertex(3)]), []);
}

#[test]
fn a_wrong_assembly_names_the_assignment_and_the_clause() {
    let assemble = puzzle("assemble");
    let answer = toggled(&assemble.model(), Target::Cell(Cell::new(5, 11)));
    let reason = assemble.judge(&answer).unwrap_err().reason;
    assert!(reason.starts_with("With a true and b true, C2, (¬a), is false."), "{reason}");
}

#[test]
fn no_case_of_a_right_answer_has_a_red_row() {
    for level in LEVELS.options {
        let puzzle = (level.body.puzzle)();
        for case in (0..64).map(Some).chain([None]) {
            let boards = puzzle.view(&Attempt { answer: puzzle.model(), case }).boards;
            let mut tiles = boards.iter().flat_map(|board| board.rows.iter().flatten());
            assert!(tiles.all(|tile| tile.band != Some(Ink::Conflict)), "{} {case:?}", level.slug);
        }
    }
}

/// The attempt after these vertices are pressed in turn.
fn pressing(slug: &str, start: &[Target], vertices: &[u32]) -> Vec<Target> {
    let (puzzle, attempt) = (puzzle(slug), Attempt { answer: start.to_vec(), case: None });
    vertices
        .iter()
        .fold(attempt, |attempt, &vertex| puzzle.press(&attempt, Target::Vertex(vertex)))
        .answer
}

#[test]
fn just_the_five_independent_sets_and_the_covers_are_accepted() {
    let accepted = |slug: &str, count: usize, replies: &[Target]| {
        let picks = |taken: Vec<bool>| {
            (0..)
                .zip(taken)
                .filter(|(_, is_taken)| *is_taken)
                .map(|(vertex, _)| vertex)
                .collect::<Vec<_>>()
        };
        bits::assignments(count)
            .filter(|taken| {
                puzzle(slug).judge(&pressing(slug, replies, &picks(taken.clone()))).is_ok()
            })
            .count()
    };
    assert_eq!(accepted("independent", 10, &[]), 5);
    assert_eq!(accepted("cover", 7, &[Target::Entry(Cell::new(0, 1))]), 4);
    assert_eq!(accepted("cover", 7, &[Target::Entry(Cell::new(0, 0))]), 0);
}

#[test]
fn only_opposites_may_be_joined_across_clauses() {
    let judge = |vertices: &[u32]| puzzle("opposites").judge(&pressing("opposites", &[], vertices));
    assert_eq!(judge(&[0, 4, 3, 1]), Ok(()));
    assert!(judge(&[0, 4]).unwrap_err().reason.contains("b and ¬b picked, no edge is in the way"));
    assert!(judge(&[0, 4, 3, 1, 2, 3]).unwrap_err().reason.contains("should be allowed"));
    assert!(judge(&[0, 4, 3, 1, 4, 0]).is_err(), "a second press rubs the edge out");
}

#[test]
fn any_right_colouring_gadget_is_accepted_and_a_wrong_one_gets_its_case() {
    let smallest = puzzle("four-vertices").model();
    assert_eq!(puzzle("or-three").judge(&smallest), Ok(()));
    assert!(puzzle("four-vertices").judge(&puzzle("or-three").model()).is_err());

    let fault = puzzle("or-three").judge(&pressing("or-three", &smallest, &[6, 7])).unwrap_err();
    assert_eq!(fault.case, Some(7));
    assert!(
        fault.reason.starts_with("With a = F, b = F and c = F, the new vertices can be coloured")
    );
    // Two vertices that other clauses share may not be joined.
    assert_eq!(pressing("or-three", &smallest, &[3, 4, 3]), smallest);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    /// A link can hold any answer.
    #[test]
    fn no_attempt_breaks_a_level(
        places in prop::collection::vec((0..14u32, 0..14u32, 0..4u8), 0..12),
        case in prop::option::of(0..70u32),
    ) {
        let target = |&(row, column, kind): &(u32, u32, u8)| match kind {
            0 => Target::Cell(Cell::new(row, column)),
            1 => Target::Entry(Cell::new(row, column)),
            2 => Target::Vertex(row + column),
            _ => Target::Item(row),
        };
        let attempt = Attempt { answer: places.iter().map(target).collect(), case };
        for level in LEVELS.options {
            let puzzle = (level.body.puzzle)();
            let pressed = attempt.answer.iter().fold(attempt.clone(), |attempt, &target| puzzle.press(&attempt, target));
            for attempt in [&attempt, &pressed] {
                let table = puzzle.view(attempt).table;
                let findings = table.iter().flat_map(|table| &table.cases).flat_map(|case| &case.findings);
                let shows_fault = findings.into_iter().any(|finding| finding.is_right == Some(false));
                prop_assert!(!shows_fault || puzzle.judge(&attempt.answer).is_err(), "{}", level.slug);
            }
        }
    }
}
