//! Pins the errors of `docs/errata.md`. Those of §6 are in the experiments' tests.

use std::collections::{BTreeMap, BTreeSet};

use oit_core::families::{Family, Range, Threshold};
use oit_core::reductions::MatrixToTriples;
use oit_core::truth_table::{self, classify, signature};
use oit_core::{Cell, FormulaToMatrix, Matching, Reduction, brute, random};
use oit_stories::gadgets::dictionary::{self, Standing};

#[test]
fn a_ring_works_in_either_direction() {
    for seed in 0..150 {
        let reduction = FormulaToMatrix::new(&random::unruly_formula(seed)).unwrap();
        let half = reduction.matrix.blocks();
        let turned = |one: Cell| {
            if one.row < half { one } else { Cell::new(one.column + half, one.row - half) }
        };
        let reversed =
            oit_core::Matrix::new(2 * half, reduction.matrix.ones().map(turned).collect());
        let stars = |matrix| {
            brute::matchings(matrix).iter().map(Matching::block_values).collect::<BTreeSet<_>>()
        };
        assert!(half > 12 || stars(&reversed) == stars(&reduction.matrix));
    }
}

#[test]
fn the_layers_of_the_ones_run_up_to_twice_the_blocks() {
    let layers: BTreeSet<u32> = MatrixToTriples::of(&random::matrix(3, 4.0, 0))
        .into_target()
        .triples
        .iter()
        .map(|triple| triple.layer + 1)
        .collect();
    assert_eq!(layers, (1..=6).collect());
}

#[test]
fn two_transpositions_leave_five_eighths_of_the_rows_free() {
    let is_fixed = |&number: &u64| {
        let holds = |values: &[bool]| number >> oit_core::bits::number_of(values) & 1 == 1;
        truth_table::tabulate(4, |values| holds(&[1, 0, 3, 2].map(|place| values[place]))) == number
    };
    assert_eq!((0..1 << 16).filter(is_fixed).count(), 1 << (16 * 5 / 8));
}

#[test]
fn a_range_may_need_the_larger_count_of_swaps() {
    // No literal of the first group is false, and yet the diagonal will not do.
    assert_eq!(Range { least: 0, most: 1 }.gadget(2).test(&[false, true]), Ok(vec![1, 0]));
}

#[test]
fn an_odd_threshold_has_one_fewer() {
    for bound in 0..32u64 {
        let printed = 5 * 5 - 4 + 2 * u64::from(bound.count_ones());
        assert_eq!(Threshold(oit_core::bits::bits_of(bound, 5)).count_ones(5), printed - bound % 2);
    }
}

#[test]
fn one_three_literal_matrix_computes_the_complement() {
    let wrong = dictionary::printed()
        .filter(|printed| printed.gadget.arity() == 3)
        .map(|printed| (printed.listed, printed.gadget.truth_table()));
    assert_eq!(
        wrong.filter(|(listed, computed)| listed != computed).collect::<Vec<_>>(),
        [(54, 201)]
    );
}

#[test]
fn the_printed_dictionary() {
    let printed: Vec<_> =
        dictionary::printed().filter(|printed| printed.gadget.arity() == 4).collect();
    let index = dictionary::index();
    let count = |standing| index.iter().filter(|class| class.paper == standing).count();
    assert_eq!([Standing::Exact, Standing::Rewired, Standing::Wrong].map(count), [71, 309, 4]);
    let class = |table| classify(4, table).0;
    let wrong: BTreeSet<u64> = printed
        .iter()
        .filter(|printed| class(printed.listed) != class(printed.gadget.truth_table()))
        .map(|printed| printed.listed)
        .collect();
    assert_eq!(wrong, [8411, 8443, 9435, 57124].into());
    let computed: BTreeSet<u64> =
        printed.iter().map(|printed| class(printed.gadget.truth_table())).collect();
    let absent = truth_table::classes(4)
        .into_iter()
        .filter(|class| (3..=13).contains(&class.count_ones()) && !computed.contains(class));
    assert_eq!(absent.collect::<Vec<_>>(), [105, 382, 383, 6375, 6383, 27135]);
    assert_eq!(printed.iter().filter(|printed| class(printed.listed) == printed.listed).count(), 2);
    assert_eq!(printed.iter().map(|printed| printed.gadget.ones().len()).sum::<usize>(), 5927);
}

#[test]
fn six_pairs_of_classes_share_a_signature() {
    assert!((signature(8226) * 1e16 + 15_162_648_248_230_256.0).abs() < 1000.0);
    let mut groups: BTreeMap<(u32, i64), Vec<u64>> = BTreeMap::new();
    for class in truth_table::classes(4) {
        groups
            .entry((class.count_ones(), (signature(class as u16) * 1e8).round() as i64))
            .or_default()
            .push(class);
    }
    let shared: BTreeSet<Vec<u64>> = groups.into_values().filter(|group| group.len() > 1).collect();
    assert_eq!(
        shared,
        [[105, 278], [382, 829], [383, 831], [5783, 6375], [6039, 6383], [27135, 27583]]
            .map(Vec::from)
            .into()
    );
}
