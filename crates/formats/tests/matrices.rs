//! Matrices and triples, typed or in Matrix Market files. In these texts ` / ` ends a line.

use oit_core::reductions::MatrixToTriples;
use oit_core::{Triple, Triples, random};
use oit_formats::readers::weights;
use oit_formats::writers::{self, Format};
use oit_formats::{Input, Instance, read, read_weights};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn input(text: &str) -> Input {
    read(&text.replace(" / ", "\n")).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn refusal(text: &str) -> String {
    read(&text.replace(" / ", "\n")).unwrap_err().to_string()
}

#[test]
fn a_matrix_reads_the_same_however_it_is_typed() {
    let expected = input(r#"{"dimension": 4, "ones": [[1, 3], [4, 2]]}"#).instance;
    for text in [
        "* · 1 0 / · * 0 0 / 0 0 * · / 0 1 · *",
        "*.10 / .*00 / 00*. / 01.*",
        "r1 *.10 / r2 .*00 / r3 00*. / r4 01.*",
        "My matrix / *,.,1,0 / .,*,0,0 / 0,0,*,. / 0,1,.,*",
        "  1 2 3 4 / 1 * . 1 0 / 2 . * 0 0 / 3 0 0 * . / 4 0 1 . *",
        "| * | . | 1 | 0 | / | . | * | 0 | 0 | / | 0 | 0 | * | . | / | 0 | 1 | . | * |",
        "%%MatrixMarket matrix coordinate pattern general / 4 4 2 / 1 3 / 4 2",
    ] {
        assert_eq!(input(text).instance, expected, "{text}");
    }
}

#[test]
fn triples_read_the_same_however_they_are_typed() {
    let expected = input(r#"{"size": 2, "triples": [[1, 1, 1], [2, 2, 2], [1, 2, 1]]}"#).instance;
    for text in [
        "(1, 1, 1) / (2, 2, 2) / (1, 2, 1)",
        "[(0, 0, 0), (1, 1, 1), (0, 1, 0)]",
        "{(a, x, 1), (b, y, 2), (a, y, 1)}",
        "T = {(1, 3, 5), (2, 4, 6), (1, 4, 5)}.",
        "[('Ann', 'Al', 'cat'), ('Bea', 'Bo', 'dog'), ('Ann', 'Bo', 'cat')]",
        r"$M = \{(w_1, x_{1}, y_1), (w_2, x_{2}, y_2), (w_1, x_{2}, y_1)\}$",
        "X = {b, a}, Y = {p, q}, Z = {u, v} / T = {⟨b, p, u⟩, ⟨a, q, v⟩, ⟨b, q, u⟩}",
        "Ann,Al,cat / Bea,Bo,dog / Ann,Bo,cat",
    ] {
        assert_eq!(input(text).instance, expected, "{text}");
    }
}

#[test]
fn triples_that_cannot_cover_say_why() {
    for (text, size, cause) in [
        ("{(a, x, 1), (b, x, 2)}", 2, "2, 1 and 2 elements"),
        ("(1, 1, 1) / (3, 3, 3)", 3, "Among the rows, 2 is in no triple"),
    ] {
        let Input { instance: Instance::Triples(triples), warnings } = input(text) else {
            panic!("{text}")
        };
        assert_eq!(triples.size, size);
        assert!(warnings.iter().any(|warning| warning.message.contains(cause)), "{warnings:?}");
    }
}

#[test]
fn a_formula_is_not_triples() {
    for text in ["nae(a, b, c)", "(a or b) / (b or c)", "a or b / b or c", "(a | b) # (a, b, c)"] {
        assert!(matches!(input(text).instance, Instance::Formula(..)), "{text}");
    }
}

#[test]
fn a_full_matrix_market_file_is_weights() {
    for (text, expected) in [
        ("array real general / % / 2 3 / 7 / 4 / 3 / 8 / 9 / 2e0", "7 3 9\n4 8 2"),
        ("array integer symmetric / 2 2 / 7 / 4 / 8", "7 4\n4 8"),
        ("coordinate integer general / 1 2 2 / 1 2 3 / 1 1 7", "7 3"),
    ] {
        let Instance::Weights(table) = input(&format!("%%MatrixMarket matrix {text}")).instance
        else {
            panic!("{text}")
        };
        assert_eq!(weights::write(&table), expected);
    }
}

#[test]
fn a_sparse_matrix_market_file_has_two_readings() {
    let text = "%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 1 7\n2 2 9";
    let refusal = read_weights(text, &mut Vec::new()).unwrap_err();
    assert!(refusal.message.contains("may be 0 or may be forbidden"));
    let forbidding = read_weights(&refusal.other_readings[0].apply(text).unwrap(), &mut Vec::new());
    assert_eq!(weights::write(&forbidding.unwrap()), "  7 inf\ninf   9");
}

#[test]
fn refusals_name_the_cause() {
    let banner = "%%MatrixMarket matrix coordinate";
    for (text, expected) in [
        (
            format!("{banner} complex general / 1 1 1 / 1 1 0 1"),
            "of the kind “complex” is not read",
        ),
        (
            format!("{banner} pattern general / 4 4 2 / 1 3"),
            "promises 2 entries, and has 1. It may be cut short",
        ),
        (format!("{banner} pattern general / 4 4 1 / 1 5"), "Line 3, column 1: An entry"),
        (
            format!("{banner} pattern general / 4 4 1 / 1 2"),
            "neither triples nor the 1s of a matrix",
        ),
        (format!("{banner} pattern general / 9999999999 4 0"), "passes the limit"),
        ("(1, 1, 1), (2, 2)".into(), "Line 1, column 12: “(2, 2)” does not have three elements"),
        ("X = {a}, Y = {b}, Z = {c}, T = {(a, c, b)}".into(), "“c” is not in the set “b”"),
        ("* . 0 0 / . * 0 0".into(), "The table is not square"),
    ] {
        assert!(refusal(&text).contains(expected), "{text}: {}", refusal(&text));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn a_matrix_and_its_triples_read_back(blocks in 1..5u32, per_row in 0.0..4.0, seed: u64) {
        let matrix = random::matrix(blocks, per_row, seed);
        let triples = MatrixToTriples::of(&matrix).into_target();
        for format in [Format::Text, Format::Latex, Format::Mtx] {
            let back = input(&writers::matrix(&matrix, format).unwrap());
            prop_assert_eq!(back, Input { instance: Instance::Matrix(matrix.clone()), warnings: Vec::new() });
            let back = input(&writers::triples(&triples, format).unwrap());
            prop_assert_eq!(back.instance, Instance::Triples(triples.clone()));
        }
    }

    #[test]
    fn any_triples_read_back_from_matrix_market(all in prop::collection::vec([0..2u32, 0..2u32, 0..2u32], 0..8)) {
        let triples = all.iter().map(|&[row, column, layer]| Triple { row, column, layer }).collect();
        let triples = Triples { size: 2, triples };
        let back = input(&writers::triples(&triples, Format::Mtx).unwrap());
        prop_assert_eq!(back.instance, Instance::Triples(triples));
    }
}

#[test]
fn a_comment_above_json_and_full_width_brackets_change_nothing() {
    let instance = |text: &str| oit_formats::read(text).unwrap().instance;
    let json = r#"{"dimension": 4, "ones": [[1, 3]]}"#;
    assert_eq!(instance(&format!("// für Woche 3\n{json}")), instance(json));
    assert_eq!(instance("（a, x, 1）\n(b, y, 2)"), instance("(a, x, 1)\n(b, y, 2)"));
}
