//! Every section of the Assignment page, on tables of any shape and for either goal.

use std::rc::Rc;

use oit_core::weights::{Goal, Shape};
use oit_core::{Variant, Weights};
use oit_figures::{View, point, svg};
use oit_formats::{Document, read_weights};
use oit_frame::{Fact, Frame};
use oit_solve::weighted::flow::Flow;
use oit_solve::weighted::solve;
use oit_stories::assignment::{self, BOUND, MAXIMIZE, PICKS, SECTIONS};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// All that a section shows, once the solvers have finished.
fn frames(weights: &Weights, section: &str, document: &Document) -> Vec<Frame> {
    let mut document = document.clone();
    SECTIONS.set(&mut document, SECTIONS.find(section).unwrap());
    let weights = Rc::new(weights.clone().with_goal(assignment::goal(&document)));
    let answers = Variant::ALL.map(|variant| {
        let posed = assignment::posed(&weights, variant, &document);
        variant.refusal(&posed).is_none().then(|| solve(&posed, variant, &mut |_| true))
    });
    let story = assignment::story(&weights, &answers, &document);
    (0..story.length).map(|step| story.frame(step)).collect()
}

fn last_frame(table: &str, section: &str, settings: &[(&str, &str)]) -> Frame {
    let mut document = Document::default();
    for (key, value) in settings {
        document.set(key, value);
    }
    frames(&read_weights(table, &mut Vec::new()).unwrap(), section, &document).pop().unwrap()
}

fn tables() -> impl Strategy<Value = Weights> {
    let square = (1..=6u32).prop_map(Shape::square);
    let any = (1..=6u32, 1..=6u32).prop_map(|(rows, columns)| Shape { rows, columns });
    let weight = prop_oneof![9 => -20..20i128, 1 => Just(10i128.pow(33))];
    let cells = prop::collection::vec(prop::option::weighted(0.75, weight), 36);
    (prop_oneof![square, any], cells).prop_map(|(shape, cells)| {
        Weights::new(shape, 1, |cell| cells[(6 * cell.row + cell.column) as usize])
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 80,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn every_section_copes_with_any_table(weights in tables(), maximize: bool, delta in 0..2u8) {
        let mut document = Document::default();
        MAXIMIZE.set(&mut document, maximize);
        document.set("assignment.delta", delta);
        PICKS.set(&mut document, "1,1 2,3 6,6");
        for frame in SECTIONS.options.iter().flat_map(|section| frames(&weights, section.slug, &document)) {
            prop_assert!(frame.caption.ends_with('.'));
            prop_assert!(!maximize || !frame.caption.contains("cost") && !frame.caption.contains("cheap"));
            for panel in &frame.panels {
                let view = View::snug(&*panel.drawing, point(400, 400));
                prop_assert!(!svg::write(&*panel.drawing, &view).contains("NaN"));
            }
        }
    }

    #[test]
    fn the_flow_costs_as_much_as_one_in_four(weights in tables()) {
        for goal in [Goal::Minimize, Goal::Maximize] {
            let weights = weights.clone().with_goal(goal);
            if Variant::OneInFour.refusal(&weights).is_none() {
                let mut flow = Flow::new(&weights);
                let units = std::iter::from_fn(|| flow.send()).count() as u32;
                let optimum = solve(&weights, Variant::OneInFour, &mut |_| true).bound;
                prop_assert_eq!((2 * units == weights.size).then(|| flow.cost()), optimum);
            }
        }
    }
}

#[test]
fn picking_by_hand_leaves_the_spare_rows_unassigned() {
    let caption = |picks| last_frame("6 2\n3 8\n1 5", "by-hand", &[(PICKS.key, picks)]).caption;
    assert_eq!(
        caption("1,2 1,3"),
        "Click cells to pick one in each column, and at most one in a row. 1 to go."
    );
    assert_eq!(caption("1,2 2,1"), "That is a solution, but a cheaper one exists.");
    assert_eq!(caption("1,2 3,1"), "That is a solution, and none is cheaper.");
    assert_eq!(caption("1,2 2,1 3,1"), "Column 1 has more than one pick.");
}

#[test]
fn a_bound_on_a_profit_is_a_floor() {
    let verdict = |bound| {
        let settings = [("assignment.maximize", "1"), (BOUND.key, bound)];
        last_frame("6 2\n3 8\n1 5", "by-hand", &settings).facts.pop().unwrap()
    };
    assert_eq!(verdict("14"), Fact::new("profit at least 14?", "yes, it can be met"));
    assert_eq!(verdict("14.01").value, "no, it cannot be met");
}

#[test]
fn the_prices_prove_a_maximum_too() {
    let proof =
        last_frame("7 3 9 5\n4 8 2 6", "hungarian", &[("assignment.maximize", "1")]).caption;
    assert!(proof.contains("no assignment earns more than 17"), "{proof}");
}

#[test]
fn a_section_with_blocks_says_why_it_refuses_a_rectangle() {
    assert!(last_frame("7 3 9 5\n4 8 2 6", "salesman", &[]).caption.contains("not square"));
}
