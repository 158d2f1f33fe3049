//! The adiabatic algorithm against reference energies and the errata, and the ensembles against theory.

use oit_core::{Cell, Matching, Matrix, Weights, brute, random};
use oit_experiments::adiabatic::{Controls, Exact, Hamiltonian, Paths, evolve, state_of};
use oit_experiments::{Task, mean_and_error};
use proptest::array::uniform4;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn example(controls: Controls) -> Hamiltonian {
    Hamiltonian::of_weights(
        &Weights::from_fn(4, 0, |cell| {
            let rows = [[3, 7, 2, 4], [1, 6, 1, 7], [3, 3, 2, 5], [4, 2, 8, 6]];
            Some(rows[cell.row as usize][cell.column as usize])
        }),
        controls,
    )
}

fn full_matrix() -> Matrix {
    random::matrix(2, 2.0, 0)
}

fn series(task: Task, series: usize) -> (f64, f64) {
    let readings =
        task.run().into_iter().filter(|reading| (reading.chart, reading.series) == (0, series));
    mean_and_error(&readings.map(|reading| reading.y).collect::<Vec<_>>())
}

#[test]
fn the_reference_energies() {
    for (at, expected) in [
        (0.0, [[-16.0, 2.0], [-12.944272, 1.0]]),
        (0.2, [[-12.430084, 0.912422], [-10.184559, 0.403187]]),
        (0.3, [[-11.449911, 0.362344], [-10.131815, 0.159800]]),
        (0.5, [[-13.934056, 0.463501], [-13.711181, 0.501656]]),
        (1.0, [[-26.0, 1.0], [-26.0, 1.0]]),
    ] {
        for (periodic, [ground, gap]) in [true, false].into_iter().zip(expected) {
            let found =
                Exact::new(&example(Controls { periodic, ..Controls::default() })).spectrum(at, 2);
            assert!(
                (found.levels[0] - ground).abs() < 1e-6 && (found.gap.unwrap() - gap).abs() < 1e-6,
                "{at}: {found:?}"
            );
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 25,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn the_final_states_are_exactly_the_optimal_matchings(costs in uniform4(uniform4(0..4u8))) {
        let controls = Controls { reward: 100.0, penalty: 400.0, ..Controls::default() };
        let cost = |cell: Cell| Some(costs[cell.row as usize][cell.column as usize].into());
        let weights = Weights::from_fn(4, 0, cost).with_free_stars();
        let mut optima = brute::matchings(&full_matrix());
        let least = optima.iter().map(|matching| weights.cost(matching)).min().unwrap();
        optima.retain(|matching| weights.cost(matching) == least);
        let states = Exact::new(&Hamiltonian::of_weights(&weights, controls)).final_states();
        prop_assert_eq!(states.len(), optima.len());
        prop_assert!(states.iter().all(|places| optima.contains(&Matching(places[..4].to_vec()))));
    }
}

#[test]
fn the_printed_signs_end_in_no_matching() {
    for c in [0.25, 0.5, 0.75, 1.0, 1.5] {
        let printed = example(Controls { c, as_printed: true, ..Controls::default() });
        let only_the_block_sign = example(Controls { c, penalty: -20.0, ..Controls::default() });
        for hamiltonian in [printed, only_the_block_sign] {
            assert!(
                !Exact::new(&hamiltonian)
                    .final_states()
                    .iter()
                    .any(|places| hamiltonian.is_matching(places)),
                "{c}"
            );
        }
    }
}

#[test]
fn the_printed_cells_favour_the_heaviest_matching() {
    // The negative penalty undoes the printed sign of the blocks.
    let printed = example(Controls { as_printed: true, penalty: -40.0, ..Controls::default() });
    let weight = |places: &[u32]| -> f64 {
        (0..4).map(|row| printed.reward(Cell::new(row, places[row as usize]))).sum()
    };
    let heaviest = brute::matchings(&full_matrix())
        .iter()
        .map(|matching| weight(&matching.0))
        .fold(0.0, f64::max);
    let ends = Exact::new(&printed).final_states();
    assert!(!ends.is_empty() && heaviest > 4.0);
    assert!(ends.iter().all(|places| printed.is_matching(places) && weight(places) == heaviest));
}

#[test]
fn the_uniform_state_is_lowest_only_with_negative_periodic_hops() {
    let open = Exact::new(&example(Controls { periodic: false, ..Controls::default() }));
    assert!(open.density(0.0).iter().all(|chance| (chance - 0.25).abs() > 0.1));
    let corrected = example(Controls::default());
    let controls = Controls { as_printed: true, penalty: -20.0, ..Controls::default() };
    let only_the_hops = Hamiltonian { controls, ..corrected.clone() };
    let [right, wrong] = [corrected, only_the_hops]
        .map(|hamiltonian| evolve(&hamiltonian, 4.0)[state_of(&[0, 2, 1, 3])]);
    assert!(wrong < right / 100.0, "{right} {wrong}");
}

#[test]
fn tied_optima_are_not_a_closing_gap() {
    let exact = Exact::new(&Hamiltonian::of_matrix(&full_matrix(), Controls::default()));
    let late = exact.spectrum(0.9, 2);
    assert_eq!(exact.final_states().len(), 4);
    assert!(late.levels[3] - late.levels[0] < 1e-3 && late.gap.unwrap() > 0.5, "{late:?}");
}

#[test]
fn the_density_runs_from_flat_to_the_optimum() {
    let exact = Exact::new(&example(Controls::default()));
    assert!(exact.density(0.0).iter().all(|chance| (chance - 0.25).abs() < 1e-9));
    let late = exact.density(0.9);
    assert!([0, 6, 9, 15].iter().all(|&at| late[at] > 0.99));
}

#[test]
fn evolution_keeps_the_norm_and_slower_is_surer() {
    let hamiltonian = example(Controls { periodic: false, ..Controls::default() });
    let [fast, slow] = [1.0, 8.0].map(|time| evolve(&hamiltonian, time));
    assert!([&fast, &slow].iter().all(|chances| (chances.iter().sum::<f64>() - 1.0).abs() < 1e-10));
    let optimum = state_of(&[0, 2, 1, 3]);
    assert!(slow[optimum] > 5.0 * fast[optimum]);
}

#[test]
fn monte_carlo_agrees_with_the_exact_energy() {
    let hamiltonian = example(Controls::default());
    let mut paths = Paths::new(&hamiltonian, 14.0, 280, 1);
    let mut sample = || {
        paths.sweep(0.2);
        paths.energy(0.2)
    };
    let mut batch = || (0..40).map(|_| sample()).sum::<f64>() / 40.0;
    let batches: Vec<f64> = (0..31).map(|_| batch()).skip(1).collect();
    let (mean, error) = mean_and_error(&batches);
    assert!(error < 0.03 && (mean + 12.430084).abs() < 3.0 * error, "{mean} ± {error}");
}

#[test]
fn plain_assignment_has_the_exact_mean() {
    for blocks in [2, 5, 12] {
        let (mean, error) = series(Task::FixedStars { blocks, draws: 4000, seed: 1 }, 1);
        let exact: f64 = (1..=blocks).map(|term| 1.0 / f64::from(term * term)).sum();
        assert!(error < 0.02 && (mean - exact).abs() < 3.0 * error, "{blocks}: {mean} ± {error}");
    }
}

#[test]
fn a_flip_adds_two_to_the_old_permutation_and_little_to_the_optimum() {
    let [before, kept, after] =
        [0, 1, 2].map(|index| series(Task::Flip { blocks: 40, draws: 300, seed: 1 }, index).0);
    assert!((kept - before - 1.9).abs() < 0.3 && (after - before).abs() < 0.03);
}
