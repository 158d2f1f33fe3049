//! The weighted solvers against brute force, and what they give when they are stopped.

use oit_core::weights::{Amount, Costs, Goal, Shape};
use oit_core::{Cell, Matching, Variant, Weights, random};
use oit_solve::weighted::{Standing, assignment, solve};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn optimum(weights: &Weights, problem: Variant) -> Option<Amount> {
    let standing = solve(weights, problem, &mut |_| true);
    assert!(standing.finished);
    let best = standing.best?;
    assert_eq!(oit_check::weighted(weights, problem, &best.matching), Ok(best.cost));
    if let Some(prices) = &standing.prices {
        let priced =
            if problem == Variant::OneInFour { weights.block_minima() } else { weights.clone() };
        oit_check::prices(&priced, prices, best.cost).unwrap();
        assert!(oit_check::prices(&priced, prices, best.cost - 1).is_err());
    }
    Some(best.cost)
}

/// The cost of every permutation that the checker accepts.
fn costs(weights: &Weights, problem: Variant) -> Vec<Amount> {
    let mut permutations = vec![vec![]];
    for next in 0..weights.size {
        let insertions = |shorter: Vec<u32>| {
            (0..=shorter.len()).map(move |at| [&shorter[..at], &[next], &shorter[at..]].concat())
        };
        permutations = permutations.into_iter().flat_map(insertions).collect();
    }
    let cost = |columns| oit_check::weighted(weights, problem, &Matching(columns)).ok();
    permutations.into_iter().filter_map(cost).collect()
}

/// Says stop at the watch's call with this number, and fails if the search calls again.
fn stopped_at(last_poll: u32, weights: &Weights, problem: Variant) -> Standing {
    let mut polls = 0;
    solve(weights, problem, &mut |standing| {
        assert_is_true(standing, weights, problem);
        polls += 1;
        assert!(polls <= last_poll, "the search went on after it was told to stop");
        polls < last_poll
    })
}

fn assert_is_true(standing: &Standing, weights: &Weights, problem: Variant) {
    if let Some(best) = &standing.best {
        assert_eq!(oit_check::weighted(weights, problem, &best.matching), Ok(best.cost));
        assert!(standing.bound <= Some(best.cost));
    }
}

fn products(size: u32) -> Weights {
    Weights::from_fn(size, 0, |cell| Some(Amount::from((cell.row + 1) * (cell.column + 1))))
}

/// Small tables with ties, negative and huge weights, and forbidden cells.
fn tables(blocks: impl Strategy<Value = u32>) -> impl Strategy<Value = Weights> {
    let spread = prop::sample::select(&[2, 9, Costs::NARROW_LIMIT - 1, Costs::WIDE_LIMIT - 1][..]);
    (blocks, spread, 0.4..0.999).prop_flat_map(|(blocks, spread, allowed)| {
        let size = 2 * blocks;
        let cell = prop::option::weighted(allowed, -spread..=spread);
        prop::collection::vec(cell, (size * size) as usize).prop_map(move |cells| {
            Weights::from_fn(size, 0, |cell| cells[(cell.row * size + cell.column) as usize])
        })
    })
}

/// Small weights beside huge ones of either sign, with some cells forbidden.
fn mixed_scales(shape: Shape) -> impl Strategy<Value = Weights> {
    let huge = prop::sample::select(vec![10i128.pow(16), 10i128.pow(20), 9 * 10i128.pow(33)]);
    let sign = prop::sample::select(&[0, 0, 0, 0, 1, 1, -1][..]);
    let cell = prop::option::weighted(0.9, (sign, -99..100i128));
    let cells = prop::collection::vec(cell, (shape.rows * shape.columns) as usize);
    (huge, cells).prop_map(move |(huge, cells)| {
        let mut cells = cells.into_iter();
        Weights::new(shape, 2, |_| cells.next()?.map(|(sign, small)| sign * huge + small))
    })
}

/// The total of each way to give every row a column, or every column a row if they are fewer.
fn totals(weights: &Weights, row: u32, taken: u32) -> Vec<Amount> {
    let Shape { rows, columns } = weights.shape;
    if row == rows {
        return if taken.count_ones() == rows.min(columns) { vec![0] } else { Vec::new() };
    }
    let mut all = totals(weights, row + 1, taken);
    for column in (0..columns).filter(|column| taken >> column & 1 == 0) {
        if let Some(weight) = weights.get(Cell { row, column }) {
            all.extend(
                totals(weights, row + 1, taken | 1 << column).iter().map(|rest| rest + weight),
            );
        }
    }
    all
}

fn cases(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

#[test]
fn the_worked_example() {
    let mut cells =
        "372411161782332563428625551634498143".bytes().map(|digit| Amount::from(digit - b'0'));
    let weights = Weights::from_fn(6, 0, |_| cells.next());
    let free = weights.with_free_stars();
    assert_eq!(Variant::ALL.map(|problem| optimum(&free, problem).unwrap()), [0, 5, 0, 4]);
    assert_eq!(optimum(&weights, Variant::Assignment), Some(9));
    assert_eq!(optimum(&weights, Variant::OneInTwo), Some(13));
    let witness = |columns: [u32; 6]| Matching(columns.map(|column| column - 1).to_vec());
    assert_eq!(
        oit_check::weighted(&weights, Variant::Assignment, &witness([3, 1, 2, 5, 6, 4])),
        Ok(13)
    );
    assert_eq!(oit_check::weighted(&free, Variant::OneInTwo, &witness([3, 2, 6, 4, 5, 1])), Ok(9));
    let count =
        |all: Vec<Amount>, least| (all.len(), all.iter().filter(|&&cost| cost == least).count());
    assert_eq!(count(costs(&free, Variant::OneInTwo), 5), (16, 2));
    assert_eq!(count(costs(&weights, Variant::Assignment), 9), (720, 2));
}

proptest! {
    #![proptest_config(cases(700))]

    #[test]
    fn small_tables_agree_with_brute_force(
        weights in tables(prop_oneof![69 => 0..=3u32, 1 => Just(4)]),
    ) {
        for problem in Variant::ALL {
            prop_assert_eq!(optimum(&weights, problem), costs(&weights, problem).into_iter().min());
        }
    }

    #[test]
    fn huge_weights_beside_small_ones_are_exact_for_both_goals(
        weights in (1..=3u32).prop_flat_map(|blocks| mixed_scales(Shape::square(2 * blocks))),
    ) {
        let profits = weights.clone().with_goal(Goal::Maximize);
        for problem in Variant::ALL {
            let all = costs(&weights, problem);
            let largest = optimum(&profits, problem).map(|cost| profits.signed(cost));
            prop_assert_eq!(optimum(&weights, problem), all.iter().copied().min());
            prop_assert_eq!(largest, all.iter().copied().max());
        }
    }

    #[test]
    fn rectangles_agree_with_brute_force(
        weights in (1..=5u32, 1..=5u32).prop_flat_map(|(rows, columns)| mixed_scales(Shape { rows, columns })),
    ) {
        let profits = weights.clone().with_goal(Goal::Maximize);
        let largest = optimum(&profits, Variant::Assignment).map(|cost| profits.signed(cost));
        let all = totals(&weights, 0, 0);
        prop_assert_eq!(optimum(&weights, Variant::Assignment), all.iter().copied().min());
        prop_assert_eq!(largest, all.iter().copied().max());
    }

    #[test]
    fn a_stopped_search_brackets_the_optimum(weights in tables(2..=7u32), poll in 1..60u32) {
        for problem in [Variant::OneInTwo, Variant::OneOrTwo] {
            let stopped = stopped_at(poll, &weights, problem);
            assert_is_true(&stopped, &weights, problem);
            if let Some(least) = optimum(&weights, problem) {
                prop_assert!(stopped.bound <= Some(least));
            }
        }
    }
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn deep_trees_agree_with_every_choice_of_stars(decimals in 1..=4u32, free: bool, seed: u64) {
        let weights = random::weights(20, decimals, seed);
        let weights = if free { weights.with_free_stars() } else { weights };
        let with_stars = |stars: u32| {
            let is_kept = |index: u32| stars >> (index / 2) & 1 == index % 2;
            let usable = |cell: Cell| {
                if cell.in_block() {
                    cell.is_star() && !is_kept(cell.row)
                } else {
                    is_kept(cell.row) && is_kept(cell.column)
                }
            };
            let cost = |cell| weights.get(cell).filter(|_| usable(cell));
            assignment(&Weights::from_fn(20, 0, cost)).bound
        };
        let least = (0..1024).filter_map(with_stars).min();
        prop_assert_eq!(optimum(&weights, Variant::OneInTwo), least);
    }
}

#[test]
fn the_largest_table_stops_early_with_a_matching_and_a_bound() {
    let weights = products(2000);
    for problem in Variant::ALL {
        let stopped = stopped_at(3, &weights, problem);
        assert!(!stopped.finished && stopped.augmentations < 200, "{problem:?}");
        assert!(stopped.best.is_some() && stopped.bound > Some(0), "{problem:?}");
        assert_is_true(&stopped, &weights, problem);
    }
}

#[test]
fn stopped_assignment_brackets_the_optimum_among_forbidden_cells() {
    let full = products(400);
    let is_allowed =
        |cell: Cell| (7 * cell.row + cell.column * cell.column + cell.column / 3) % 5 > 1;
    let weights = Weights::from_fn(400, 0, |cell| full.get(cell).filter(|_| is_allowed(cell)));
    for problem in [Variant::Assignment, Variant::OneInFour] {
        let least = optimum(&weights, problem).unwrap();
        let stopped = stopped_at(2, &weights, problem);
        assert_is_true(&stopped, &weights, problem);
        assert!(!stopped.finished && stopped.bound.unwrap() <= least);
        assert!(least <= stopped.best.unwrap().cost);
    }
}

/// The page ends its worker to stop it, and keeps only what was reported before.
#[test]
fn a_long_search_reports_a_matching_before_it_is_stopped() {
    let weights = products(1000);
    for problem in Variant::ALL {
        assert!(!solve(&weights, problem, &mut |standing| standing.best.is_none()).finished);
    }
}
