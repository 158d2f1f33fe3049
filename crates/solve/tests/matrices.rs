//! The solvers against brute force, with every answer put to the checker.

use fastrand::Rng;
use oit_core::refutation::{Fact, Refutation, Step};
use oit_core::{ClauseKind, FormulaToMatrix, Matrix, Reduction, Triple, Triples, brute, random};
use oit_solve::{NO_LIMIT, Outcome, Solver, clash, count, cover, gadget};

/// Whether the matrix is solvable, once the evidence has been checked.
fn verdict(matrix: &Matrix) -> bool {
    match Solver::new(matrix, NO_LIMIT).solve() {
        Outcome::Yes(matching) => oit_check::matching(matrix, &matching).map(|()| true),
        Outcome::No(proof) => oit_check::matrix_refutation(matrix, &proof).map(|()| false),
        Outcome::Stopped => panic!("nothing stops the search"),
    }
    .unwrap_or_else(|rejection| panic!("{rejection}: {matrix:?}"))
}

fn refutation(matrix: &Matrix) -> Option<Refutation> {
    match Solver::new(matrix, NO_LIMIT).solve() {
        Outcome::No(refutation) => Some(refutation),
        _ => None,
    }
}

#[test]
fn small_matrices_sparse_and_dense() {
    let mut solvable = 0;
    for seed in 0..1500 {
        let matrix = random::matrix(seed as u32 % 7, (seed % 11) as f64 / 2.0, seed);
        let matchings = brute::matchings(&matrix);
        assert_eq!(verdict(&matrix), !matchings.is_empty(), "seed {seed}");
        let counts = count(&matrix, NO_LIMIT);
        assert_eq!((counts.matchings, counts.complete), (matchings.len() as u64, true));
        solvable += usize::from(!matchings.is_empty());
    }
    assert!((400..1100).contains(&solvable), "{solvable}");
}

#[test]
fn matrices_too_tangled_to_compile() {
    let verdicts = (0..400).map(|seed| verdict(&random::matrix(12 + seed as u32 % 50, 3.2, seed)));
    assert!((80..320).contains(&verdicts.filter(|&solvable| solvable).count()));
}

#[test]
fn formulas_in_any_block_order() {
    for seed in 0..600 {
        let reduction = FormulaToMatrix::new(&random::unruly_formula(seed)).unwrap();
        let satisfiable = brute::models(&reduction.formula).next().is_some();
        assert_eq!(verdict(&reduction.matrix), satisfiable, "seed {seed}");
        assert_eq!(verdict(&random::shuffled(&reduction.matrix, seed)), satisfiable);
    }
}

#[test]
fn local_search_and_clause_learning_agree() {
    let (mut shortcuts, mut refuted) = (0, 0);
    for seed in 0..40 {
        let formula = random::formula(&ClauseKind::SAT, 3, 90, 380, seed);
        let matrix = random::shuffled(&FormulaToMatrix::new(&formula).unwrap().matrix, seed);
        let mut alone = Solver::new(&matrix, NO_LIMIT).learning_alone();
        let solvable = matches!(alone.solve(), Outcome::Yes(_));
        assert_eq!(verdict(&matrix), solvable, "seed {seed}");
        let mut both = Solver::new(&matrix, NO_LIMIT);
        both.solve();
        shortcuts += usize::from(both.conflicts() == 16 && alone.conflicts() > 16);
        refuted += usize::from(!solvable);
    }
    assert!(shortcuts >= 5 && refuted >= 5, "{shortcuts} {refuted}");
}

#[test]
fn wide_ranges_beside_small_gadgets() {
    let mut verdicts = [0, 0];
    for seed in 0..40 {
        let mut formula = random::formula(&ClauseKind::SAT, 3, 13, 38, seed);
        let range = oit_core::families::Range { least: 6, most: 6 }.into();
        formula.clauses.extend(random::formula(&range, 12, 13, 2, seed).clauses);
        let satisfiable = brute::models(&formula).next().is_some();
        assert_eq!(verdict(&FormulaToMatrix::new(&formula).unwrap().matrix), satisfiable);
        verdicts[usize::from(satisfiable)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count >= 5), "{verdicts:?}");
}

#[test]
fn no_proof_survives_a_change_that_makes_the_matrix_solvable() {
    let mut rejected = 0;
    for seed in 0..200 {
        let matrix = random::matrix(5, 2.0, seed);
        let Some(proof) = refutation(&matrix) else { continue };
        for extra in random::matrix(5, 4.0, seed + 1000).ones() {
            let changed = matrix.toggled(extra);
            if !brute::matchings(&changed).is_empty() {
                assert!(oit_check::matrix_refutation(&changed, &proof).is_err());
                rejected += 1;
            }
        }
    }
    assert!(rejected > 100);
}

#[test]
fn a_tampered_proof_is_rejected() {
    let matrix =
        FormulaToMatrix::new(&random::formula(&ClauseKind::SAT, 3, 30, 170, 1)).unwrap().matrix;
    let proof = refutation(&matrix).unwrap();
    let rejection = |tamper: &dyn Fn(&mut Vec<Step>)| {
        let mut proof = proof.clone();
        tamper(&mut proof.steps);
        oit_check::matrix_refutation(&matrix, &proof).unwrap_err().to_string()
    };
    let hall = proof.steps.iter().position(|it| matches!(it, Step::Hall { .. })).unwrap();
    assert!(rejection(&|steps| steps.truncate(hall + 170)).contains("no contradiction"));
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
    let mut checked = 0;
    for seed in 0..60 {
        let kind = if seed % 2 == 0 { ClauseKind::SAT } else { ClauseKind::NAE };
        let reduction = FormulaToMatrix::new(&random::formula(&kind, 3, 6, 36, seed)).unwrap();
        let Some(proof) = refutation(&reduction.matrix) else { continue };
        let found = clash(&reduction.matrix, &proof, NO_LIMIT).unwrap();
        let clauses = reduction.clauses_on(&found.rows, &found.columns);
        let satisfiable_without = |left_out: Option<u32>| {
            let mut formula = reduction.formula.clone();
            let kept = clauses.iter().filter(|&&clause| Some(clause) != left_out);
            formula.clauses = kept.map(|&clause| reduction.clause(clause).clone()).collect();
            brute::models(&formula).next().is_some()
        };
        assert!(!satisfiable_without(None));
        assert!(clauses.iter().all(|&clause| satisfiable_without(Some(clause))), "seed {seed}");
        checked += 1;
    }
    assert!(checked > 30);
}

#[test]
fn exact_cover_agrees_with_brute_force() {
    let mut verdicts = [0, 0];
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let size = rng.u32(1..=5);
        let count = if seed % 50 == 0 { 1500 } else { rng.u32(0..=4 * size) };
        let mut any = || rng.u32(0..size);
        let triples = (0..count).map(|_| Triple { row: any(), column: any(), layer: any() });
        let instance = Triples { size, triples: triples.collect() };
        match cover(&instance, NO_LIMIT) {
            Outcome::Yes(chosen) => {
                oit_check::cover(&instance, &chosen).unwrap();
                verdicts[1] += 1;
            }
            Outcome::No(proof) => {
                oit_check::triples_refutation(&instance, &proof).unwrap();
                assert_eq!(brute::covers(&instance).len(), 0);
                verdicts[0] += 1;
            }
            Outcome::Stopped => panic!("nothing stops the search"),
        }
    }
    assert!(verdicts.iter().all(|&count| count > 100), "{verdicts:?}");
}

#[test]
fn a_watch_stops_the_search() {
    let formula = random::formula(&ClauseKind::SAT, 3, 400, 1760, 1);
    let matrix = FormulaToMatrix::new(&formula).unwrap().matrix;
    assert_eq!(Solver::new(&matrix, &|conflicts| conflicts < 100).solve(), Outcome::Stopped);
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
