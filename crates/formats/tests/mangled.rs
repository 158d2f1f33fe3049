//! Whatever the bytes, every reader gives a value or an error, and its spans lie in the text.

use oit_core::{FormulaToMatrix, Reduction};
use oit_formats::stored::evidence::Evidence;
use oit_formats::stored::{examples, link};
use oit_formats::{Diagnostic, Hint, Instance, decode, open, read_as};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const SIGNS: &str = r#"a B x_1 AB 0 1 v é x̄ ¯ ' ( ) [ ] { } , ; : ? . = := + - * ~ ! ^ & | |- -> == nand And Not nae vars if then true \ \\ \neg \text{ \bar \begin{align} {\displaystyle # // /* */ ` ``` " ⊢"#;

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 4_000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_damaged_file(bytes in damaged_sample()) {
        if let Ok(text) = decode(&bytes) {
            _ = Evidence::read(&text);
            check(&open(&text).map_or(text, |document| document.text.to_string()));
        }
    }

    #[test]
    fn signs_in_any_order(parts in prop::collection::vec((select(SIGNS.split(' ').collect::<Vec<_>>()), select(&["", "", " ", "\n"][..])), 0..9)) {
        check(&parts.into_iter().flat_map(|(sign, gap)| [sign, gap]).collect::<String>());
    }
}

fn check(text: &str) {
    let check_spans = |diagnostic: &Diagnostic| {
        assert!(text.get(diagnostic.span.clone()).is_some(), "{diagnostic}");
        assert!(
            diagnostic.other_readings.iter().all(|reading| reading.apply(text).is_some()),
            "{diagnostic}"
        );
    };
    for hint in [Hint::Anything, Hint::Weights, Hint::Graph] {
        let input = match read_as(text, hint) {
            Ok(input) => input,
            Err(error) => {
                check_spans(&error);
                continue;
            }
        };
        for warning in &input.warnings {
            check_spans(warning);
        }
        if let Instance::Formula(formula, source) = input.instance
            && formula.names.len() < 999
        {
            assert_eq!(FormulaToMatrix::new(&formula).unwrap().edges.len(), source.edges.len());
            assert!(
                source
                    .edges
                    .iter()
                    .chain(&source.clauses)
                    .all(|span| text.get(span.clone()).is_some())
            );
        }
    }
}

fn samples() -> Vec<String> {
    let document = examples::EXAMPLES[0].document();
    let typed = include_str!("../../../tests/typed-inputs.jsonl").lines().map(|line| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        case["input"].as_str().unwrap().to_owned()
    });
    let others = [
        "p cnf 3 2\n1 -2 0\n3 0\n%\n0",
        "2\n1 2\n3 4",
        "#f=a%20%7C%20b",
        "one-in-two evidence 1\nrows 1 2 : -1\nlearn",
    ];
    (examples::EXAMPLES.iter().map(|example| example.text.to_owned()))
        .chain([link::fragment(&document).unwrap(), document.to_json()])
        .chain(others.map(String::from))
        .chain(typed)
        .collect()
}

/// A sample in which a few short runs of bytes give way to others, and which may be cut short.
fn damaged_sample() -> impl Strategy<Value = Vec<u8>> {
    let samples = samples();
    let all_bytes = samples.concat().into_bytes();
    let change = (any::<Index>(), 0..4usize, any::<Index>(), 0..6usize);
    let cut = prop::option::weighted(0.2, any::<Index>());
    (select(samples), prop::collection::vec(change, 1..4), cut).prop_map(
        move |(sample, changes, cut)| {
            let mut bytes = sample.into_bytes();
            for (place, removed, donor, added) in changes {
                let start = place.index(bytes.len() + 1);
                let graft = all_bytes[donor.index(all_bytes.len())..].iter().take(added).copied();
                bytes.splice(start..bytes.len().min(start + removed), graft);
            }
            if let Some(cut) = cut {
                bytes.truncate(cut.index(bytes.len() + 1));
            }
            bytes
        },
    )
}
