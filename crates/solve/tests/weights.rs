use fastrand::Rng;
use oit_core::{Matching, Problem, Weights, random};
use oit_solve::weighted::solve;

fn optimum(weights: &Weights, problem: Problem) -> Option<i64> {
    let standing = solve(weights, problem, &mut |_| true);
    assert!(standing.finished);
    let (matching, cost) = standing.best?;
    assert_eq!(oit_check::weighted(weights, problem, &matching), Ok(cost));
    if let Some(prices) = &standing.prices {
        let priced =
            if problem == Problem::OneInFour { weights.block_minima() } else { weights.clone() };
        oit_check::prices(&priced, prices, cost).unwrap();
        assert!(oit_check::prices(&priced, prices, cost - 1).is_err());
    }
    Some(cost)
}

/// The cost of every permutation that the checker accepts.
fn costs(weights: &Weights, problem: Problem) -> Vec<i64> {
    let mut permutations = vec![vec![]];
    for next in 0..weights.size {
        let insertions = |shorter: Vec<u32>| {
            (0..=shorter.len()).map(move |at| [&shorter[..at], &[next], &shorter[at..]].concat())
        };
        permutations = permutations.into_iter().flat_map(insertions).collect();
    }
    permutations
        .into_iter()
        .filter_map(|it| oit_check::weighted(weights, problem, &Matching(it)).ok())
        .collect()
}

#[test]
fn the_worked_example() {
    let cells = "372411161782332563428625551634498143".bytes().map(|digit| i64::from(digit - b'0'));
    let weights = Weights { size: 6, cells: cells.collect(), decimals: 0 };
    let free = weights.freed(false);
    assert_eq!(Problem::ALL.map(|it| optimum(&free, it).unwrap()), [0, 5, 0, 4]);
    assert_eq!(
        [Problem::Assignment, Problem::OneInTwo].map(|it| optimum(&weights, it)),
        [Some(9), Some(13)]
    );
    let witness = |columns: [u32; 6]| Matching(columns.map(|it| it - 1).to_vec());
    assert_eq!(
        oit_check::weighted(&weights, Problem::Assignment, &witness([3, 1, 2, 5, 6, 4])),
        Ok(13)
    );
    assert_eq!(oit_check::weighted(&free, Problem::OneInTwo, &witness([3, 2, 6, 4, 5, 1])), Ok(9));
    let count = |all: Vec<i64>, cost| (all.len(), all.iter().filter(|&&it| it == cost).count());
    assert_eq!(count(costs(&free, Problem::OneInTwo), 5), (16, 2));
    assert_eq!(count(costs(&weights, Problem::Assignment), 9), (720, 2));
}

#[test]
fn ties_negatives_and_forbidden_cells_against_brute_force() {
    let mut infeasible = 0;
    for seed in 0..700 {
        let mut rng = Rng::with_seed(seed);
        let size = if seed % 70 == 0 { 8 } else { 2 * rng.u32(0..=3) };
        let (spread, gaps) = ([2, 9, 999_999_999_999_999][rng.usize(..3)], rng.f64() * 0.6);
        let weights =
            Weights::from_fn(size, 0, |_| (rng.f64() > gaps).then(|| rng.i64(-spread..=spread)));
        for problem in Problem::ALL {
            let least = costs(&weights, problem).into_iter().min();
            assert_eq!(optimum(&weights, problem), least, "seed {seed}, {problem:?}");
            infeasible += usize::from(least.is_none());
        }
    }
    assert!(infeasible > 200);
}

#[test]
fn deep_trees_against_every_choice_of_stars() {
    for seed in 0..40 {
        let weights = random::weights(20, 1 + seed as u32 % 4, seed);
        let weights = if seed % 2 == 0 { weights.freed(false) } else { weights };
        let with_stars = |stars: u32| {
            let is_kept = |index: u32| stars >> (index / 2) & 1 == index % 2;
            let usable = |cell: oit_core::Cell| {
                if cell.in_block() {
                    cell.is_star() && !is_kept(cell.row)
                } else {
                    is_kept(cell.row) && is_kept(cell.column)
                }
            };
            oit_solve::weighted::assignment(&Weights::from_fn(20, 0, |it| {
                weights.get(it).filter(|_| usable(it))
            }))
            .bound
        };
        assert_eq!(optimum(&weights, Problem::OneInTwo), (0..1024).filter_map(with_stars).min());
    }
}

#[test]
fn stopping_keeps_the_best_so_far_and_a_true_bound() {
    let weights = random::weights(70, 6, 3).freed(false);
    let stopped = solve(&weights, Problem::OneInTwo, &mut |standing| standing.nodes < 3);
    let least = optimum(&weights, Problem::OneInTwo).unwrap();
    assert!(
        !stopped.finished && stopped.bound.unwrap() <= least && least <= stopped.best.unwrap().1
    );
}
