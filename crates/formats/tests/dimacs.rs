//! DIMACS CNF as it is found in the wild. In these texts, `/` ends a line.

use oit_formats::readers::formula;
use oit_formats::{Input, Instance, read};

#[test]
fn untidy_files() {
    for (text, expected, warning) in [
        ("p cnf 2 1 / 1 -2 0 / % / 0", "(x1 | !x2)", ""),
        ("p cnf 2 1 / 1 2 0 / 0", "(x1 | x2)", "padding"),
        ("p cnf 1 2 / -1 0 / 0", "(!x1) & ()", ""),
        ("1 2 0 / -1 0", "(x1 | x2) & (!x1)", "no “p cnf” header"),
        ("p cnf 2 3 / 1 2 0 / -1 0", "(x1 | x2) & (!x1)", "cut short"),
        ("p cnf 2 2 / 1 2 0 / -1 0 / -2 0", "(x1 | x2) & (!x1) & (!x2)", "All of them count"),
        ("p cnf 4 1 / -1 2 0", "(!x1 | x2) & vars(x3, x4)", ""),
        ("p cnf 2 2 / 1 2 0 / -1", "(x1 | x2) & (!x1)", "no closing 0"),
        ("p cnf 2 2 / 1 2 / -1", "(x1 | x2) & (!x1)", "each line"),
        ("p cnf 2 2 / 1 / 2 / 0 / -1 0", "(x1 | x2) & (!x1)", ""),
        ("c p cnf 9 9 / p cnf 2 1 / -1 0", "(!x1) & vars(x2)", ""),
        ("p cnf 2 3 / 1 -1 0 / 2 2 0 / -1 -1 2 0", "(x1 | !x1) & (x2 | x2) & (!x1 | !x1 | x2)", ""),
        ("Week 3 / P CNF 1 1 / 1 0", "(x1)", "title"),
        ("Instance 3 0 / p cnf 1 1 / 1 0", "(x1)", "title"),
        ("p cnf 1 1 / 1 0 / 0 / 0", "(x1)", "padding"),
        ("p cnf 2 2 / 1 2 c has 0 in it / -1", "(x1 | x2) & (!x1)", "each line"),
        ("1 / 2 0 / -1 0 / -2 0", "(x1 | x2) & (!x1) & (!x2)", "no “p cnf” header"),
        ("p cnf 2 2 / 1 2 0 / -1 0 c why / -2", "(x1 | x2) & (!x1) & (!x2)", "All of them count"),
    ] {
        let Input { instance, warnings } = read(&text.replace(" / ", "\n")).unwrap();
        let Instance::Formula(formula, _) = instance else { panic!("{text}") };
        assert_eq!(formula::print(&formula), expected);
        let last = warnings.last().map_or("", |last| &last.message);
        assert!(last.contains(warning) && last.is_empty() == warning.is_empty(), "{text}: {last}");
    }
}

#[test]
fn only_a_warning_about_the_clauses_affects_the_answer() {
    let affects = |text: &str| read(text).unwrap().warnings[0].affects_answer;
    assert!(affects("p cnf 2 3\n1 2 0"));
    assert!(!affects("Week 3\np cnf 2 1\n1 2 0"));
}

#[test]
fn a_square_of_clauses_can_be_made_a_table() {
    let text = "7 3 0\n4 8 0\n5 9 0";
    let table = read(text).unwrap().warnings[0].other_readings[0].apply(text).unwrap();
    assert!(matches!(read(&table).unwrap().instance, Instance::Weights(_)));
}
