//! Plain formula text: its spellings, its clauses, its errors, and edits to it.

use oit_core::{ClauseKind, Formula, Var, brute, random};
use oit_formats::Edit;
use oit_formats::readers::formula::{self, Source, print};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

fn read(text: &str) -> (Formula, Source) {
    formula::read(text, &mut Vec::new()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn models(text: &str) -> usize {
    brute::models(&read(text).0).count()
}

#[test]
fn every_spelling_reads_the_same() {
    for text in [
        "(x_1 || ~b) && (x₁)",
        "(x_{1} ∨ ¬b) ∧ x1",
        r"(x1 \/ -b) /\ x1",
        "(x1 OR Not b) AND x1",
        r"$\left(x_1 \lor \neg b\right) \land x_1$",
        r"(x_1 \vee \bar{b}) \wedge \lnot \overline{x_{1}}",
        r"(x_1 \vee \bar b) \wedge \neg \bar{x}_{1}",
        "x1 | −b # a comment\n\nx1",
        "x1 |\n !b\nx1",
        "x1\n\n| !b\nx1\n",
        "(x1\t|\u{a0}\n!b\n) & [x1]",
    ] {
        assert_eq!(print(&read(text).0), "(x1 | !b) & (x1)", "{text}");
    }
    assert_eq!(read("αβ | 変数 | x_{1,2} | x12").0.names, ["αβ", "変数", "x1_2", "x12"]);
}

#[test]
fn a_name_may_have_combining_marks() {
    assert_eq!(read("सत्य | ไม่ | e\u{301}").0.names, ["सत्य", "ไม่", "é"]);
}

#[test]
fn binding_and_free_form_constraints() {
    assert_eq!(
        ["a -> b -> c", "~a => ~b", "((a)) & (((~a)))", "a | b & c", "a ^ b | c"].map(models),
        [7, 3, 0, 5, 6]
    );
    assert_eq!(print(&read("(a & b) -> c").0), "table(191; a, b, c)");
    assert_eq!(read("a ⊕ b ⊕ c").0, read("table(0x96; a, b, c)").0);
    assert_eq!(read("a | (b | !c)").0.clauses[0].kind, ClauseKind::SAT);
}

#[test]
fn splitting_keeps_the_count_of_models() {
    assert_eq!(models("a ^ b ^ c ^ d ^ e ^ f"), 32);
    assert_eq!(models("a & b | c & d | e & f"), 37);
    assert_eq!(models("a -> b -> c -> d -> h1"), 31);
    assert_eq!(models("!(a <-> b <-> c <-> d <-> e)"), 16);
    for call in [
        "nae(a, b, c, d, e)",
        "atmost(1; a, b, !c, d, e)",
        "atleast(2; a, b, c, d, e)",
        "leq(19; a, b, c, d, e)",
        "except(00000, 01101; a, b, c, d, e)",
        "distinct(a, b, c; d, e, a)",
    ] {
        assert_eq!(models(call) + models(&format!("!{call}")), 32, "{call}");
    }
}

#[test]
fn every_kind_prints_as_it_is_typed() {
    let text = "nae(a, b, !c)\nexactly(1; a, b)\natleast(2; a, b)\natmost(1; a, b)\nbetween(1, 2; \
                a, b, c)\nexcept(000, 011; a, b, c)\nleq(5; a, b, c)\ndistinct(a, b; c, \
                d)\ntable(150; a, b, c)\nadder(a, b, c; s, carry)\ngadget(2, 1; a)\n()\nvars(z)";
    assert_eq!(print(&read(text).0), text);
}

#[test]
fn errors_name_the_place_and_the_fix() {
    for (text, expected) in [
        ("(a | b\n& c", "Line 1, column 1: This bracket is never closed. Add “)”."),
        ("a\n(é @ b)", "Line 2, column 4: “@” has no meaning here. A formula has brackets"),
        ("a b", "Line 1, column 3: An operator is missing before “b”."),
        ("a |\n", "Line 1, column 3: The formula stops here."),
        ("a)", "Line 1, column 2: “)” closes no bracket."),
        ("table(256; a, b, c)", "Line 1, column 1: With 3 literals, tables are numbered below 256"),
        ("exactly(a, b)", "Line 1, column 10: This does not fit the form exactly(1; a, b, c)."),
        (&"(".repeat(300), "Line 1, column 257: This passes the limit of 256 brackets"),
    ] {
        let error = formula::read(text, &mut Vec::new()).unwrap_err().to_string();
        assert!(error.starts_with(expected), "{error}");
    }
    assert_eq!(models(&format!("{}a{}", "(".repeat(256), ")".repeat(256))), 1);
    let (nested, _) = read(&format!("{}a{}", "(b | c & ".repeat(256), ")".repeat(256)));
    assert_eq!(nested.names.len(), 3);
    assert_eq!(models(&format!("{}a", "!a -> ".repeat(50_000))), 1);
}

fn check(text: &str, edit: Edit, expected: &str) {
    let (formula, source) = read(text);
    assert_eq!(edit.apply(text, &formula, &source).unwrap_or_else(|error| error), expected);
}

#[test]
fn edits_keep_the_users_text() {
    let text = "# mine\n(x_1 ∨ ¬b)  ∧  (b)   # why\n";
    check(text, Edit::Negate { clause: 0, place: 0 }, "# mine\n(¬x_1 ∨ ¬b)  ∧  (b)   # why\n");
    check(text, Edit::Connect(Var(0), 1), "# mine\n(x_1 ∨ ¬b)  ∧  (b ∨ x_1)   # why\n");
    check(text, Edit::Rename(Var(1), "y".into()), "# mine\n(x_1 ∨ ¬y)  ∧  (y)   # why\n");
    check(text, Edit::RemoveClause(1), "# mine\n(x_1 ∨ ¬b)   # why\n");
    check(text, Edit::RemoveClause(0), "# mine\n(b)   # why\nvars(x_1)");
    check(text, Edit::AddClause, "# mine\n(x_1 ∨ ¬b)  ∧  (b) ∧ ()   # why\n");
    check("()\nvars(a)", Edit::Connect(Var(0), 0), "(a)");
    check("a | b", Edit::Retype { clause: 0, name: "nae".into(), numbers: "".into() }, "nae(a, b)");
    check("a | b", Edit::Rename(Var(0), "b".into()), "Another variable is already called “b”.");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_edit_of_any_formula_reads_back(seed: u64, target: Index, gesture in 0..4) {
        let text = format!("# note\n{}\n(p ^ q ^ r ^ s ^ t)", print(&random::unruly_formula(seed)));
        let (before, source) = read(&text);
        let (names, clauses) = (before.names.len(), before.clauses.len());
        let (edit, expected) = match gesture {
            0 => (Edit::RemoveVariable(Var(target.index(names) as u32)), [names - 1, clauses]),
            1 => (Edit::RemoveClause(target.index(clauses)), [names, clauses - 1]),
            2 => (Edit::AddVariable("new".into()), [names + 1, clauses]),
            _ => (Edit::AddClause, [names, clauses + 1]),
        };
        let edited = edit.apply(&text, &before, &source).unwrap();
        let (after, _) = read(&edited);
        prop_assert!(edited.starts_with("# note\n"));
        prop_assert_eq!([after.names.len(), after.clauses.len()], expected, "{}", edited);
    }
}
