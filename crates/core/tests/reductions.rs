//! Every reduction against brute force: yes stays yes, no stays no, and certificates survive both ways.

use std::cell::Cell;
use std::fmt::Debug;

use oit_core::brute::Exhaustive;
use oit_core::colouring::{Colouring, Graph};
use oit_core::reductions::{textbook, *};
use oit_core::{
    Certificate, Clause, ClauseKind, Formula, Literal, Matrix, Reduction, Triple, Triples, Var,
    random,
};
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

#[test]
fn formula_to_plain_clauses() {
    check::<textbook::FormulaToPlain>(formulas_of_every_family());
}

#[test]
fn formula_to_independent_set() {
    check::<textbook::FormulaToIndependentSet>(formulas());
}

#[test]
fn formula_to_vertex_cover() {
    check::<textbook::FormulaToVertexCover>(formulas());
}

#[test]
fn formula_to_clique() {
    check::<textbook::FormulaToClique>(formulas());
}

#[test]
fn formula_to_colouring() {
    let literal =
        (0..2u32, any::<bool>()).prop_map(|(var, negated)| Literal { var: Var(var), negated });
    let lengths = proptest::sample::select(vec![0, 1, 1, 1, 2, 3, 4]);
    let clause =
        lengths.prop_flat_map(move |length| proptest::collection::vec(literal.clone(), length));
    let sources = proptest::collection::vec(clause.prop_map(Clause::sat), 0..=2)
        .prop_map(|clauses| Formula { names: vec!["a".into(), "b".into()], clauses })
        .prop_filter("few enough colourings to list", |formula| {
            formula.clauses.iter().map(|clause| clause.literals.len()).sum::<usize>() <= 4
        });
    check::<textbook::FormulaToColouring>(sources);
}

/// One clause of any family, long enough to need helpers, and units that fix its variables.
fn formulas_of_every_family() -> impl Strategy<Value = Formula> {
    let forms: Vec<usize> = (0..ClauseKind::forms().count()).collect();
    let formula = |(form, arity, signs): (usize, usize, u64)| {
        let (kind, arity) = ClauseKind::sample(ClauseKind::forms().nth(form)?, arity)?;
        let mut formula = random::formula(&kind, arity as u32, arity as u32, 1, signs);
        formula
            .clauses
            .extend(random::formula(&ClauseKind::SAT, 1, arity as u32, 3, !signs).clauses);
        let variables = textbook::FormulaToPlain::new(&formula).unwrap().target().names.len();
        (variables <= 13).then_some(formula)
    };
    (proptest::sample::select(forms), 2..=5usize, any::<u64>())
        .prop_filter_map("small enough to search", formula)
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
