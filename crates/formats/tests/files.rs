//! Each kind of file is told from the others, and its faults are named.

use oit_core::reductions::MatrixToTriples;
use oit_core::{brute, random};
use oit_formats::writers::{self, Format};
use oit_formats::{Input, Instance, open, read};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// `/` ends a line.
fn input(text: &str) -> Input {
    read(&text.replace(" / ", "\n")).unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn a_doubtful_reading_gets_a_warning() {
    for (text, warning) in [
        ("1.200;900 / 800;7", "not as thousands"),
        ("Worker,1,2,3 / A,5,6,1 / B,7,9,1", "counts up like column labels"),
        ("id,A,B / 1,5,6 / 2,7,9 / 3,4,4", "counts up like row labels"),
        ("p edge 4 6 / e 1 2 / e 1 3 / e 1 4", "cut short"),
        ("1 2 0 / -1 0 c why / -2", "no closing 0"),
        ("{a | b} & 0", "constant"),
        ("Week 3 / 1 2 0 / -1 0", "title"),
        ("p edge 2 1 / n 1 5 / e 1 2 c why", "“n” lines"),
    ] {
        assert!(input(text).warnings.iter().any(|found| found.message.contains(warning)), "{text}");
    }
    assert!(matches!(input("5 1 2 / 3 4 1 / 2 6 0").instance, Instance::Weights(_)));
    assert!(open("https://example.org/#f=a%20%26%20b%E2%88").is_err());
}

#[test]
fn a_formula_is_not_mistaken_for_anything_else() {
    for text in [
        "a | b # clause 1, 2, 3",
        "a | b # see *.cnf",
        "{a | b} # note: \"x\"",
        "1 | -2",
        "inf -> 2",
        "a|b#f=c",
        "a|b#http://example.org/",
    ] {
        let opened = read(&open(text).unwrap().text).map(|input| input.instance);
        assert!(
            matches!(opened, Ok(Instance::Formula(formula, _)) if formula.names.len() == 2),
            "{text}"
        );
    }
    let titled = "https://example.org/set\np cnf 1 1\n1 0";
    assert_eq!(&*open(titled).unwrap().text, titled);
}

#[test]
fn faults_are_named_with_their_place() {
    for (text, expected) in [
        ("1 2 3\n4 5\n6 7 8", "Line 2, column 3: The table is ragged"),
        ("\"10,500\",900\n800,7", "Line 1, column 2: The comma in “10,500” may mark thousands"),
        ("N,A,B\nAnn,5\nBob,5,6\nCy,7,9", "Line 3, column 7: The table is ragged"),
        (",7,2\n1,6,1\n3,3,2", "Line 1, column 1: An empty cell is not a weight"),
        ("Costs; 2024\n\"1,200\",5\n3,9", "Line 2, column 2: The comma in “1,200”"),
        ("-1\np cnf 1 1\n1 0", "Line 1, column 1: This looks like data"),
        ("* . 0 0\n. * 0 0\n0 0 * 1\n0 0 . *", "Line 3, column 7: “1” lies in a block"),
        ("p cnf 2 1\n1 x 0", "Line 2, column 3: “x” is not a whole number"),
        ("p cnf 2000000 1\n1 0", "Line 1, column 7: This passes the limit of 1,000,000 variables"),
        ("3000\n1 2 3", "Line 1, column 1: This passes the limit of 2,000 rows"),
        (
            "{\"dimension\": 4,\n \"ones\": [[1, 3], [0, 2]]}",
            "Line 2, column 19: Indices run from 1",
        ),
        ("{\"size\": 4, \"triples\": [[1, 3", "Line 1, column 29: The JSON ends too soon"),
    ] {
        let error = read(text).unwrap_err().to_string();
        assert!(error.starts_with(expected), "{error}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn exports_read_back_as_the_same_instance(blocks in 1..=3u32, seed: u64) {
        let matrix = random::matrix(blocks, 2.0, seed);
        let written = |format| read(&writers::matrix(&matrix, format).unwrap()).unwrap().instance;
        assert_eq!(written(Format::Json), Instance::Matrix(matrix.clone()));
        assert_eq!(written(Format::Text), Instance::Matrix(matrix.clone()));
        let Instance::Formula(plain, _) = written(Format::Dimacs) else { panic!() };
        if plain.names.len() <= 14 {
            assert_eq!(brute::models(&plain).count(), brute::matchings(&matrix).len());
        }
        let triples = MatrixToTriples::of(&matrix).into_target();
        assert_eq!(
            read(&writers::triples(&triples, Format::Json).unwrap()).unwrap().instance,
            Instance::Triples(triples)
        );
    }
}
