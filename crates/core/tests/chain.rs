use std::collections::BTreeMap;

use oit_core::chain::{Cause, Chain, Fault, Group, Pick};
use oit_core::{
    Cell, Clause, Formula, FormulaToMatrix, Matching, Matrix, Reduction, Var, brute, random,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Small matrices, from formulas and from none, each with a few picks.
fn cases() -> impl Strategy<Value = (Matrix, bool, Vec<Pick>)> {
    let matrices = (any::<u64>(), any::<bool>()).prop_map(|(seed, ringed)| match ringed {
        true => (FormulaToMatrix::new(&random::unruly_formula(seed)).unwrap().matrix, ringed),
        false => (random::matrix(5, 3.5, seed), ringed),
    });
    let small = matrices.prop_filter("small", |(matrix, _)| (1..=24).contains(&matrix.dimension()));
    (small, vec(any::<(Index, bool)>(), 1..=5)).prop_map(|((matrix, ringed), picks)| {
        let pick = |&(index, chosen): &(Index, bool)| Pick {
            cell: matrix.cell_at(index.index(matrix.count_cells())),
            chosen,
        };
        let picks = picks.iter().map(pick).collect();
        (matrix, ringed, picks)
    })
}

fn for_all_chains(check: impl Fn(Matrix, Vec<Pick>, Chain)) {
    let rng_seed = RngSeed::Fixed(1);
    let config = Config { cases: 1500, rng_seed, failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(config).run(&cases(), |(matrix, ringed, picks)| {
        let chain = Chain::new(&matrix, ringed, &picks);
        check(matrix, picks, chain);
        Ok(())
    });
    outcome.unwrap();
}

fn obeys(matching: &Matching, pick: &Pick) -> bool {
    matching.contains(pick.cell) == pick.chosen
}

#[test]
fn every_step_follows_from_earlier_ones_by_its_rule() {
    for_all_chains(|matrix, picks, chain| {
        let columns = matrix.columns();
        let mut known = BTreeMap::new();
        for step in &chain.steps {
            match step.cause {
                Cause::Pick(at) => {
                    assert_eq!(picks[at], Pick { cell: step.cell, chosen: step.chosen })
                }
                Cause::Rule { group, from } | Cause::Lap { group, from } => {
                    let cells = group.cells(&matrix, &columns);
                    assert!(cells.contains(&step.cell) && cells.contains(&from));
                    assert_eq!(known[&from], !step.chosen);
                    let mut rivals = cells.iter().filter(|&&cell| cell != step.cell);
                    assert!(!step.chosen || rivals.all(|cell| known.get(cell) == Some(&false)));
                }
            }
            let confirms = matches!(step.cause, Cause::Lap { .. });
            assert_eq!(known.insert(step.cell, step.chosen), confirms.then_some(step.chosen));
        }
        match chain.conflict.map(|conflict| conflict.fault) {
            Some(Fault::Starved(group)) => {
                assert!(group.cells(&matrix, &columns).iter().all(|cell| !known[cell]));
            }
            Some(Fault::Crowded(group)) => {
                let cells = group.cells(&matrix, &columns);
                assert!(cells.iter().filter(|cell| known.get(cell) == Some(&true)).count() > 1);
            }
            Some(Fault::Overruled(at)) => assert_ne!(known[&picks[at].cell], picks[at].chosen),
            None => {}
        }
    });
}

#[test]
fn no_step_goes_against_a_matching_that_obeys_the_picks() {
    let [survivors, conflicts] = [0, 0].map(std::cell::Cell::new);
    for_all_chains(|matrix, picks, chain| {
        let matchings = brute::matchings(&matrix);
        for matching in
            matchings.iter().filter(|matching| picks.iter().all(|pick| obeys(matching, pick)))
        {
            assert!(chain.steps.iter().all(|step| matching.contains(step.cell) == step.chosen));
            survivors.set(survivors.get() + 1);
        }
        if let Some(conflict) = &chain.conflict {
            let blamed = |matching: &Matching| {
                conflict.culprits.iter().all(|&at| obeys(matching, &picks[at]))
            };
            assert!(!matchings.iter().any(blamed));
            conflicts.set(conflicts.get() + 1);
        }
        assert!(chain.matching(&matrix).is_none_or(|matching| matchings.contains(&matching)));
    });
    assert!(survivors.get() > 200 && conflicts.get() > 200);
}

#[test]
fn a_ring_reads_as_six_implications_a_lap() {
    let (a, b) = (Var(0).positive(), Var(1).positive());
    let clauses = vec![Clause::sat(vec![a, b]), Clause::sat(vec![b, !a])];
    let reduction =
        FormulaToMatrix::new(&Formula { names: vec!["a".into(), "b".into()], clauses }).unwrap();
    let lap = |e: u32, f: u32| {
        [
            (Cell::new(8 + 2 * f, 2 * e), Group::Column(2 * e)),
            (Cell::star(8 + 2 * f), Group::Row(8 + 2 * f)),
            (Cell::star(9 + 2 * f), Group::Block(4 + f)),
            (Cell::new(9 + 2 * f, 2 * f + 1), Group::Row(9 + 2 * f)),
            (Cell::star(2 * f + 1), Group::Column(2 * f + 1)),
            (Cell::star(2 * f), Group::Block(f)),
        ]
    };
    for value in [true, false] {
        let chain =
            Chain::new(&reduction.matrix, true, &[Pick { cell: Cell::star(0), chosen: value }]);
        for (place, (cell, group)) in [lap(0, 3), lap(3, 0)].concat().into_iter().enumerate() {
            let (step, from) = (chain.steps[place + 1], chain.steps[place].cell);
            assert_eq!((step.cell, step.chosen), (cell, value == (place % 2 == 1)));
            let expected =
                if place == 11 { Cause::Lap { group, from } } else { Cause::Rule { group, from } };
            assert_eq!(step.cause, expected);
        }
    }
}
