//! Verdicts on designs, against known counts and against brute force on their matrices.

use oit_core::design::{Design, Direction, Edit, Verdict};
use oit_core::{FormulaToMatrix, Reduction, brute, random};
use proptest::prelude::*;

/// How many are proved, refuted and neither. Each counterexample is tried on its matrix.
fn tally(designs: impl Iterator<Item = Design>) -> [usize; 3] {
    let mut tally = [0; 3];
    for design in designs {
        let verdict = design.judge();
        if let Verdict::Refuted(counterexample) = &verdict {
            let layout = FormulaToMatrix::new(&counterexample.formula()).unwrap();
            let is_yes = counterexample.fails == Direction::YesToNo;
            assert_eq!(brute::models(&layout.formula).next().is_some(), is_yes);
            assert_eq!(brute::matchings(&design.matrix(&layout)).is_empty(), is_yes);
        }
        tally[usize::from(verdict != Verdict::Proved)
            + usize::from(verdict == Verdict::Unproved)] += 1;
    }
    tally
}

#[test]
fn the_designs_one_edit_from_the_papers() {
    assert_eq!(tally(Edit::all().map(|edit| Design::paper().edited(edit))), [38, 24, 5]);
}

#[test]
fn every_ring() {
    let design = |bits: u16| {
        let row = |place: u16| (bits >> (2 * place) & 3) as u8;
        Design {
            own: [row(0), row(1)],
            previous: [row(2), row(3)],
            closed: bits >> 8 == 1,
            ..Design::paper()
        }
    };
    assert_eq!(tally((0..512).map(design)), [2, 452, 58]);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_designs_answer_is_its_matrixs(edits in prop::collection::vec(0..67usize, 0..6), seed: u64) {
        let layout = FormulaToMatrix::new(&random::unruly_formula(seed)).unwrap();
        if Design::covers(&layout.formula) && layout.count_edges() <= 5 {
            prop_assert_eq!(&Design::paper().matrix(&layout), &layout.matrix);
            let design = edits.iter().fold(Design::paper(), |design, &edit| design.edited(Edit::all().nth(edit).unwrap()));
            let matchings = brute::matchings(&design.matrix(&layout));
            match design.solve(&layout) {
                Some(values) => prop_assert!(matchings.iter().any(|matching| matching.block_values() == values)),
                None => prop_assert!(matchings.is_empty()),
            }
        }
    }
}
