mod common;

use common::walk;
use oit_core::families::{Adder, Distinct, Range, Table};
use oit_core::rules::Rule;
use oit_core::{Clause, ClauseKind, Family, Reduction, bits, truth_table};
use oit_formats::Document;
use oit_formats::stored::examples;
use oit_instance::Model;
use oit_stories::experiments::STUDIES;
use oit_stories::gadgets::search::Search;
use oit_stories::gadgets::{Bench, family_member};

#[test]
fn the_examples_are_what_their_titles_say() {
    for example in examples::EXAMPLES.iter().filter(|example| example.name != "triples") {
        let model = Model::read(example.text.into(), None).unwrap();
        let answer = oit_solve::Solver::new(model.matrix().unwrap(), oit_solve::NO_LIMIT).solve();
        assert_eq!(
            matches!(answer, oit_solve::Outcome::No(_)),
            example.point.to_lowercase().contains("unsolvable"),
            "{}",
            example.name
        );
        if let ("factor", oit_solve::Outcome::Yes(matching), Some(reduction)) =
            (example.name, answer, model.reduction())
        {
            let values = reduction.back(&matching);
            let bit = |name: String| {
                u32::from(
                    values
                        [reduction.formula.names.iter().position(|other| *other == name).unwrap()],
                )
            };
            assert_eq!(
                ["x", "y"]
                    .map(|factor| (0..3)
                        .map(|place| bit(format!("{factor}{place}")) << place)
                        .sum::<u32>())
                    .iter()
                    .product::<u32>(),
                35
            );
        }
    }
}

#[test]
fn every_family_has_an_argument_for_both_answers() {
    for form in ClauseKind::forms() {
        let clause = family_member(form, 4);
        let story = Bench { values: vec![false; clause.literals.len()], clause }.story();
        assert!(story.length >= 3, "{}", form.name);
        walk(&story);
    }
}

#[test]
fn a_search_says_what_it_has_reached() {
    let gadget = Adder.gadget(5);
    for (search, best, opening) in [
        (Search::Exhausted, Some(&gadget), "Proven minimal: a gadget with 16 ones"),
        (Search::Exhausted, None, "Impossible"),
        (Search::OutOfTime, Some(&gadget), "Found a gadget with 16 ones. Time ran out"),
        (Search::OutOfTime, None, "Out of time"),
        (Search::Stopped, Some(&gadget), "Found a gadget with 16 ones. It may not"),
    ] {
        assert!(search.story(best).frame(0).caption.starts_with(opening), "{opening}");
    }
}

#[test]
fn the_least_gap_is_closed_in_on() {
    let (study, document) = (&STUDIES.find("gap").unwrap().body, Document::default());
    let (mut tasks, mut readings) = ((study.tasks)(&document).unwrap(), Vec::new());
    let least = |readings: &[oit_experiments::Reading]| {
        readings
            .iter()
            .filter(|reading| reading.chart == 1)
            .map(|reading| reading.y)
            .fold(f64::INFINITY, f64::min)
    };
    let mut minima = Vec::new();
    while !tasks.is_empty() && minima.len() < 10 {
        readings.extend(tasks.into_iter().flat_map(|task| task.run()));
        minima.push(least(&readings));
        tasks = (study.follow_up)(&document, &readings);
    }
    assert!(tasks.is_empty() && minima.last().unwrap() + 1e-3 < minima[0], "{minima:?}");
}

#[test]
fn a_simplification_says_the_same() {
    let mut used = [0; 6];
    for number in truth_table::classes(4).into_iter().chain(0..256) {
        let clause = Clause::positive(Table(number as u16), 4);
        for rule in Rule::all_for(&clause) {
            let simpler = rule.simplify(&clause);
            assert!(
                bits::assignments(4).all(|values| clause.holds(&values)
                    == simpler.iter().all(|part| part.holds(&values)))
            );
            used[usize::from(rule.number())] += 1;
        }
    }
    assert!(!used[1..].contains(&0));
}

#[test]
fn counts_of_classes_and_of_plain_clauses() {
    assert_eq!(
        [1, 2, 3, 4, 5, 6].map(truth_table::count_classes),
        [3, 6, 22, 402, 1_228_158, 400_507_806_843_728]
    );
    let clauses = |kind: &dyn Family, arity| kind.plain_size(arity).clauses;
    assert_eq!(
        [clauses(&Range { least: 1, most: 1 }, 5), clauses(&Table(150), 3), clauses(&Distinct, 8)],
        [11.0, 4.0, 16.0]
    );
}
