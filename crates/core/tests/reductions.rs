//! Every reduction against brute force: yes stays yes, no stays no, and certificates survive both ways.

use std::cell::Cell;
use std::fmt::Debug;

use oit_core::brute::Exhaustive;
use oit_core::colouring::{Colouring, Graph};
use oit_core::reductions::*;
use oit_core::{Certificate, Formula, Matrix, Reduction, Triple, Triples, random};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

#[test]
fn colouring_to_formula() {
    check::<ColouringToFormula>(colourings());
}

#[test]
fn formula_to_matrix() {
    check::<FormulaToMatrix>(formulas());
}

#[test]
fn matrix_to_triples() {
    check::<MatrixToTriples>(matrices());
}

#[test]
fn triples_to_subset_sum() {
    check::<subset_sum::TriplesToSubsetSum>(triples());
}

#[test]
fn subset_sum_to_partition() {
    let numbers = proptest::collection::vec((0..12u8).prop_map_into(), 0..7);
    let sources = (numbers, (0..30u8).prop_map_into())
        .prop_map(|(numbers, target)| subset_sum::SubsetSum { numbers, target });
    check::<subset_sum::SubsetSumToPartition>(sources);
}

fn check<R>(sources: impl Strategy<Value = R::From>)
where
    R: Reduction<From: Exhaustive + Debug, To: Exhaustive>,
    Certificate<R::From>: PartialEq,
    Certificate<R::To>: PartialEq,
{
    let config = Config {
        cases: 300,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let solvable = Cell::new(0);
    let outcome = TestRunner::new(config).run(&sources, |source| {
        let reduction = R::new(&source).unwrap();
        let (before, after) = (source.certificates(), reduction.target().certificates());
        prop_assert_eq!(before.is_empty(), after.is_empty());
        for certificate in &before {
            prop_assert!(after.contains(&reduction.forward(certificate)));
        }
        for certificate in &after {
            prop_assert!(before.contains(&reduction.back(certificate)));
        }
        solvable.set(solvable.get() + u32::from(!before.is_empty()));
        Ok(())
    });
    outcome.unwrap();
    assert!((30..270).contains(&solvable.get()), "both answers must be tried: {solvable:?}");
}

fn colourings() -> impl Strategy<Value = Colouring> {
    let pairs: Vec<[u32; 2]> =
        (0..4).flat_map(|high| (0..high).map(move |low| [low, high])).collect();
    let edges = proptest::sample::subsequence([pairs, vec![[2, 2]]].concat(), 0..=7);
    (edges, 1..=5u32).prop_map(|(edges, colours)| Colouring {
        graph: Graph { vertices: 4, edges, names: Vec::new() },
        colours,
    })
}

fn formulas() -> impl Strategy<Value = Formula> {
    any::<u64>().prop_map(random::unruly_formula).prop_filter("small enough to search", |formula| {
        formula.clauses.iter().map(|clause| clause.literals.len().max(1)).sum::<usize>() <= 8
    })
}

fn matrices() -> impl Strategy<Value = Matrix> {
    (0..=4u32, 1.0..2.5, any::<u64>())
        .prop_map(|(blocks, per_row, seed)| random::matrix(blocks, per_row, seed))
}

fn triples() -> impl Strategy<Value = Triples> {
    (1..=3u32).prop_flat_map(|size| {
        let triple = (0..size, 0..size, 0..size).prop_map(|(row, column, layer)| Triple {
            row,
            column,
            layer,
        });
        proptest::collection::vec(triple, 0..=11).prop_map(move |triples| Triples { size, triples })
    })
}
