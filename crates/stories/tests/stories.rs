use std::rc::Rc;

use oit_core::families::{Adder, Distinct, Range, Table};
use oit_core::rules::Rule;
use oit_core::{Clause, ClauseKind, Family, Reduction, bits, random, truth_table};
use oit_figures::{Target, View, point};
use oit_formats::{Document, examples, formula};
use oit_stories::gadgets::hunt::Hunt;
use oit_stories::gadgets::{Bench, family_member};
use oit_stories::{Model, Story, practice, proof};

/// Every frame has a caption, and every figure paints within finite bounds.
fn walk(story: &Story) {
    for shot in (0..story.length).step_by(1 + story.length / 12).map(|step| story.frame(step)) {
        assert!(!shot.caption.is_empty());
        for panel in shot.panels {
            let svg = oit_figures::svg::write(
                &*panel.drawing,
                &View::whole(&*panel.drawing, point(500, 400), 1.0),
            );
            assert!(!svg.contains("NaN") && !svg.contains("inf"), "{}", shot.caption);
        }
    }
}

#[test]
fn every_chapter_suits_any_instance_or_says_why_not() {
    let unruly = (0..40).map(|seed| formula::print(&random::unruly_formula(seed)));
    let mut told = 0;
    for text in examples::EXAMPLES.iter().map(|it| it.text.to_owned()).chain(unruly) {
        let (model, mut document) =
            (Rc::new(Model::read(text.as_str().into(), None).unwrap()), Document::of(&text));
        for chapter in 0..proof::TITLES.len() {
            document.set(proof::CHAPTER.key, chapter);
            match proof::chapter(&model, &document) {
                Ok(story) => told += (walk(&story), 1).1,
                Err(misfit) => assert!(examples::find(misfit.example).is_some()),
            }
        }
    }
    assert!(told > 300);
}

#[test]
fn the_examples_are_what_their_titles_say() {
    for example in examples::EXAMPLES.iter().filter(|it| it.name != "triples") {
        let model = Model::read(example.text.into(), None).unwrap();
        let answer = oit_solve::Solver::new(model.matrix(), oit_solve::NO_LIMIT).solve();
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
                    values[reduction.formula.names.iter().position(|it| *it == name).unwrap()],
                )
            };
            assert_eq!(
                ["x", "y"]
                    .map(|it| (0..3).map(|place| bit(format!("{it}{place}")) << place).sum::<u32>())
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
fn a_hunt_says_what_it_has_reached() {
    let gadget = Adder.gadget(5);
    for (hunt, best, opening) in [
        (Hunt::Exhausted, Some(&gadget), "Proven minimal: a gadget with 16 ones"),
        (Hunt::Exhausted, None, "Impossible"),
        (Hunt::OutOfTime, Some(&gadget), "Found a gadget with 16 ones. Time ran out"),
        (Hunt::OutOfTime, None, "Out of time"),
        (Hunt::Stopped, Some(&gadget), "Found a gadget with 16 ones. It may not"),
    ] {
        assert!(hunt.story(best).frame(0).caption.starts_with(opening), "{opening}");
    }
}

#[test]
fn a_lap_is_numbered_as_the_prose_lists_it() {
    let mut document = Document::of("(a | b) & (!a | b) & (a)");
    document.set(proof::CHAPTER.key, 3);
    let model = Rc::new(Model::read(document.text.clone(), None).unwrap());
    let story = proof::chapter(&model, &document).unwrap();
    for step in 1..story.chapters[1].0 {
        let (caption, number) = (story.frame(step).caption, proof::implication(step).unwrap());
        let rule = ["Column", "Row", "Block", "Row", "Column", ""][number - 1];
        assert!(caption.starts_with(&format!("{number} of 6. {rule}")), "{caption}");
    }
}

#[test]
fn the_least_gap_is_closed_in_on() {
    let (study, document) = (&oit_stories::experiments::STUDIES[5], Document::default());
    let (mut tasks, mut readings) = ((study.tasks)(&document).unwrap(), Vec::new());
    let least = |readings: &[oit_experiments::Reading]| {
        readings.iter().filter(|it| it.chart == 1).map(|it| it.y).fold(f64::INFINITY, f64::min)
    };
    let mut minima = Vec::new();
    while !tasks.is_empty() && minima.len() < 10 {
        readings.extend(tasks.into_iter().flat_map(|it| it.run()));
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
                bits::assignments(4)
                    .all(|it| clause.holds(&it) == simpler.iter().all(|part| part.holds(&it)))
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

#[test]
fn every_exercise_accepts_its_model_and_refuses_less() {
    for (kind, level, seed) in (0..7)
        .flat_map(|kind| (0..3).flat_map(move |level| (0..12).map(move |seed| (kind, level, seed))))
    {
        let exercise = practice::exercise(kind, level, seed);
        let clicks: Vec<Target> = exercise.model().iter().filter_map(|it| it.0).collect();
        let answer = |clicks: &[Target]| {
            clicks.iter().fold(Vec::new(), |answer, &it| exercise.click(&answer, it))
        };
        assert!(exercise.judge(&answer(&clicks)).is_ok(), "{kind} {level} {seed}");
        assert!(exercise.judge(&answer(&clicks[1..])).is_err(), "{kind} {level} {seed}");
    }
}
