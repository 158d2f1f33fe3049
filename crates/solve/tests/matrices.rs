//! The solvers against brute force, with every answer put to the checker.

use std::cell::Cell;
use std::ops::RangeInclusive;

use oit_core::families::Range;
use oit_core::reductions::MatrixToTriples;
use oit_core::refutation::{Fact, Refutation, Step};
use oit_core::{
    ClauseKind, Formula, FormulaToMatrix, Matrix, Reduction, Triple, Triples, brute, random,
};
use oit_solve::{NO_LIMIT, Outcome, Solver, clash, count, cover, gadget};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};

/// Runs a property that says whether its case was a "yes". A fifth of the cases must fall each way,
/// or one answer would go untested.
fn check_both_ways<S: Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value) -> bool) {
    let config = ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    };
    let yeses = Cell::new(0);
    let run = TestRunner::new(config).run(&strategy, |case| {
        yeses.set(yeses.get() + u32::from(property(case)));
        Ok(())
    });
    run.unwrap();
    assert!((cases / 5..=cases - cases / 5).contains(&yeses.get()), "{yeses:?} of {cases}");
}

fn matrices(
    blocks: RangeInclusive<u32>,
    per_row: RangeInclusive<f64>,
) -> impl Strategy<Value = Matrix> {
    (blocks, per_row, any::<u64>())
        .prop_map(|(blocks, per_row, seed)| random::matrix(blocks, per_row, seed))
}

/// With three literals to a clause.
fn formulas(kind: ClauseKind, variables: u32, clauses: u32) -> impl Strategy<Value = Formula> {
    any::<u64>().prop_map(move |seed| random::formula(&kind, 3, variables, clauses, seed))
}

fn matrix_of(formula: &Formula) -> Matrix {
    FormulaToMatrix::new(formula).unwrap().matrix
}

fn is_satisfiable(formula: &Formula) -> bool {
    brute::models(formula).next().is_some()
}

/// Whether the matrix is solvable, once the evidence has been checked.
fn verdict(matrix: &Matrix) -> bool {
    match Solver::new(matrix, NO_LIMIT).solve() {
        Outcome::Yes(matching) => oit_check::matching(matrix, &matching).map(|()| true).unwrap(),
        Outcome::No(proof) => oit_check::matrix_refutation(matrix, &proof).map(|()| false).unwrap(),
        Outcome::Stopped => panic!("nothing stops the search"),
    }
}

fn refutation(matrix: &Matrix) -> Option<Refutation> {
    match Solver::new(matrix, NO_LIMIT).solve() {
        Outcome::No(refutation) => Some(refutation),
        _ => None,
    }
}

#[test]
fn small_matrices_sparse_and_dense() {
    check_both_ways(1500, matrices(0..=6, 0.0..=5.0), |matrix| {
        let matchings = brute::matchings(&matrix).len() as u64;
        assert_eq!(verdict(&matrix), matchings > 0);
        let counts = count(&matrix, NO_LIMIT);
        assert_eq!((counts.matchings, counts.complete), (matchings, true));
        matchings > 0
    });
}

#[test]
fn matrices_too_tangled_to_compile() {
    check_both_ways(400, matrices(12..=61, 3.1..=3.3), |matrix| verdict(&matrix));
}

#[test]
fn formulas_in_any_block_order() {
    let unruly = any::<u64>().prop_map(random::unruly_formula);
    check_both_ways(600, (unruly, any::<u64>()), |(formula, order)| {
        let (matrix, satisfiable) = (matrix_of(&formula), is_satisfiable(&formula));
        assert_eq!(verdict(&matrix), satisfiable);
        assert_eq!(verdict(&random::shuffled(&matrix, order)), satisfiable);
        satisfiable
    });
}

#[test]
fn local_search_and_clause_learning_agree() {
    let shortcuts = Cell::new(0);
    check_both_ways(40, (formulas(ClauseKind::SAT, 90, 386), any::<u64>()), |(formula, order)| {
        let matrix = random::shuffled(&matrix_of(&formula), order);
        let mut alone = Solver::new(&matrix, NO_LIMIT).learning_alone();
        let solvable = matches!(alone.solve(), Outcome::Yes(_));
        assert_eq!(verdict(&matrix), solvable);
        let mut both = Solver::new(&matrix, NO_LIMIT);
        both.solve();
        shortcuts
            .set(shortcuts.get() + u32::from(both.conflicts() == 16 && alone.conflicts() > 16));
        solvable
    });
    assert!(shortcuts.get() >= 5, "local search answered first only {shortcuts:?} times");
}

#[test]
fn looking_ahead_agrees_with_clause_learning_and_spares_it_most_conflicts() {
    let (with, without) = (Cell::new(0), Cell::new(0));
    check_both_ways(
        24,
        (formulas(ClauseKind::SAT, 120, 480), any::<u64>()),
        |(mut formula, seed)| {
            formula.clauses.extend(random::formula(&ClauseKind::SAT, 2, 120, 5, seed).clauses);
            formula.clauses.extend(random::formula(&ClauseKind::SAT, 1, 120, 1, !seed).clauses);
            let matrix = matrix_of(&formula);
            let mut alone = Solver::new(&matrix, NO_LIMIT).learning_alone();
            let solvable = matches!(alone.solve(), Outcome::Yes(_));
            assert_eq!(verdict(&matrix), solvable);
            if !solvable {
                let mut both = Solver::new(&matrix, NO_LIMIT);
                both.solve();
                with.set(with.get() + both.conflicts());
                without.set(without.get() + alone.conflicts());
            }
            solvable
        },
    );
    assert!(4 * with.get() < without.get(), "{with:?} against {without:?}");
}

#[test]
fn wide_ranges_beside_small_gadgets() {
    check_both_ways(
        40,
        (formulas(ClauseKind::SAT, 13, 40), any::<u64>()),
        |(mut formula, seed)| {
            let range = Range { least: 6, most: 6 }.into();
            formula.clauses.extend(random::formula(&range, 12, 13, 2, seed).clauses);
            let solvable = verdict(&matrix_of(&formula));
            assert_eq!(solvable, is_satisfiable(&formula));
            solvable
        },
    );
}

#[test]
fn no_proof_survives_a_change_that_makes_the_matrix_solvable() {
    check_both_ways(
        200,
        (matrices(5..=5, 2.0..=2.0), matrices(5..=5, 4.0..=4.0)),
        |(matrix, extras)| {
            let Some(proof) = refutation(&matrix) else { return false };
            let changes = extras.ones().map(|extra| matrix.toggled(extra));
            let solvable: Vec<Matrix> =
                changes.filter(|changed| !brute::matchings(changed).is_empty()).collect();
            for changed in &solvable {
                assert!(oit_check::matrix_refutation(changed, &proof).is_err());
            }
            !solvable.is_empty()
        },
    );
}

#[test]
fn a_tampered_proof_is_rejected() {
    let matrix = matrix_of(&random::formula(&ClauseKind::SAT, 3, 30, 170, 1));
    let proof = refutation(&matrix).unwrap();
    let rejection = |tamper: &dyn Fn(&mut Vec<Step>)| {
        let mut proof = proof.clone();
        tamper(&mut proof.steps);
        oit_check::matrix_refutation(&matrix, &proof).unwrap_err().to_string()
    };
    let hall = proof.steps.iter().position(|step| matches!(step, Step::Hall { .. })).unwrap();
    assert!(rejection(&|steps| steps.truncate(hall + 1)).contains("no contradiction"));
    assert!(rejection(&|steps| steps.insert(hall, Step::Learn(vec![]))).contains("not follow"));
    assert!(rejection(&|steps| steps[0] = Step::Merge { row: u32::MAX }).starts_with("Step 1 "));
    assert!(rejection(&|steps| steps[0] = Step::Learn(vec![Fact(u32::MAX)])).contains("not have"));
    let weaken = |steps: &mut Vec<Step>| {
        if let Step::Hall { clause, .. } = &mut steps[hall] {
            clause.pop();
        }
    };
    assert!(rejection(&weaken).contains("enough partners"));
}

#[test]
fn a_clash_is_a_minimal_unsatisfiable_set_of_clauses() {
    let either = prop_oneof![formulas(ClauseKind::SAT, 6, 33), formulas(ClauseKind::NAE, 6, 15)];
    check_both_ways(100, either, |formula| {
        let reduction = FormulaToMatrix::new(&formula).unwrap();
        let Some(proof) = refutation(&reduction.matrix) else { return true };
        let found = clash(&reduction.matrix, &proof, NO_LIMIT).unwrap();
        let clauses = reduction.clauses_on(&found.rows, &found.columns);
        let satisfiable_without = |left_out: Option<u32>| {
            let kept = clauses.iter().filter(|&&clause| Some(clause) != left_out);
            let clauses = kept.map(|&clause| reduction.clause(clause).clone()).collect();
            is_satisfiable(&Formula { clauses, ..formula.clone() })
        };
        assert!(!satisfiable_without(None));
        assert!(clauses.iter().all(|&clause| satisfiable_without(Some(clause))));
        false
    });
}

#[test]
fn exact_cover_agrees_with_brute_force() {
    let instances = (1..=5u32).prop_flat_map(|size| {
        let triple = || {
            (0..size, 0..size, 0..size).prop_map(|(row, column, layer)| Triple {
                row,
                column,
                layer,
            })
        };
        // With so many triples on an element, pairs are forbidden only as the search meets them.
        let triples =
            prop_oneof![49 => vec(triple(), 0..=4 * size as usize), 1 => vec(triple(), 1500)];
        triples.prop_map(move |triples| Triples { size, triples })
    });
    check_both_ways(500, instances, |instance| match cover(&instance, NO_LIMIT) {
        Outcome::Yes(chosen) => oit_check::cover(&instance, &chosen).map(|()| true).unwrap(),
        Outcome::No(proof) => {
            oit_check::triples_refutation(&instance, &proof).unwrap();
            assert!(brute::covers(&instance).is_empty());
            false
        }
        Outcome::Stopped => panic!("nothing stops the search"),
    });
}

/// A watch that says stop at its fiftieth call, and fails if it is asked again.
fn impatient() -> impl Fn(u64) -> bool {
    let polls = Cell::new(0);
    move |_| {
        polls.set(polls.get() + 1);
        assert!(polls.get() <= 50, "the search went on after it was told to stop");
        polls.get() < 50
    }
}

#[test]
fn a_watch_stops_each_kind_of_search() {
    let compiled = matrix_of(&random::formula(&ClauseKind::SAT, 3, 400, 1760, 1));
    assert_eq!(Solver::new(&compiled, &impatient()).solve(), Outcome::Stopped);
    assert!(!count(&compiled, &impatient()).complete);

    let tangled = random::matrix(1000, 4.5, 2);
    assert_eq!(Solver::new(&tangled, &impatient()).solve(), Outcome::Stopped);

    let triples = MatrixToTriples::of(&compiled).into_target();
    assert_eq!(cover(&triples, &impatient()), Outcome::Stopped);
}

#[test]
fn the_gadget_search_proves_the_minimum_or_says_that_it_stopped() {
    let mut sizes = Vec::new();
    assert!(gadget::search(3, 150, NO_LIMIT, &mut |gadget| {
        assert_eq!(gadget.truth_table(), 150);
        sizes.push(gadget.ones().len());
    }));
    assert_eq!(sizes.last(), Some(&11));
    assert!(!gadget::search(5, 0x9669_6996, &|conflicts| conflicts < 50, &mut |_| {}));
}
