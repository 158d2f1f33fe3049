//! The Assignment page: one table of weights, and the problems that can be asked of it.

mod by_hand;
mod hungarian;
mod one_in_four;
mod one_in_two;

use std::rc::Rc;

pub use by_hand::{hand_picks, toggle_pick};
use oit_core::{Cell, Lists, Matching, Variant, Weights};
use oit_figures::grid::{Entry, Grid};
use oit_figures::{Ink, Mark};
use oit_formats::Document;
use oit_solve::weighted::Standing;

use crate::{Control, Shot, Story, paths};

pub const SECTION: Control = Control::choice(
    "assignment.section",
    "Section",
    &[
        "By hand",
        "Matching",
        "Hungarian method",
        "One-in-Two",
        "One-or-Two",
        "One-in-Four",
        "3D matching",
        "Salesman",
    ],
);
pub const RULES: Control = Control {
    default: 1.0,
    ..Control::choice(
        "assignment.rules",
        "Rules",
        &["Assignment", "One-in-Two", "One-or-Two", "One-in-Four"],
    )
};
pub const FREE_STARS: Control = Control::switch("assignment.free", "Stars are free", true);
pub const SIZE: Control = Control::count("assignment.size", "Rows", [2, 400], 8);
pub const SEED: Control = Control::seed("assignment.seed");
/// Both are shares of the spread of the weights, so that they suit any table.
pub const DELTA: Control = Control::slider("assignment.delta", "Δ", [0.0, 1.0, 0.01], 0.0);
pub const CHEAP: Control =
    Control::slider("assignment.cheap", "Allowed cells", [0.0, 1.0, 0.01], 0.25);

/// The largest tables that can be drawn, and whose every step can be told.
const MOST_DRAWN: u32 = 120;
const MOST_TOLD: u32 = 16;

/// The answers so far, in the order of [`Variant::ALL`].
pub type Answers = [Option<Standing>; 4];

/// The table as `problem` is asked of it, given the reader's settings.
pub fn posed(weights: &Weights, problem: Variant, document: &Document) -> Weights {
    let starred =
        || if FREE_STARS.is_on(document) { weights.freed(false) } else { weights.clone() };
    match problem {
        Variant::Assignment => weights.clone(),
        Variant::OneInTwo => starred(),
        Variant::OneOrTwo => {
            let (starred, delta) = (starred(), delta(weights, document));
            Weights::from_fn(weights.size, weights.decimals, |it| {
                Some(starred.get(it)? + if it.is_star() { delta } else { 0 })
            })
        }
        Variant::OneInFour => weights.freed(true),
    }
}

fn span(weights: &Weights) -> (i64, i64) {
    let allowed = || weights.cells.iter().copied().filter(|&it| it != Weights::FORBIDDEN);
    (allowed().min().unwrap_or(0), allowed().max().unwrap_or(0))
}

/// At the slider's end, one star too many costs more than any choice of cells can save.
pub fn delta(weights: &Weights, document: &Document) -> i64 {
    let (least, most) = span(weights);
    let enough = ((most.max(0) - least.min(0)) as f64 * f64::from(weights.size) + 1.0).min(1e15);
    (DELTA.value(document).powi(2) * enough).round() as i64
}

/// The dearest weight that the matching section counts as a 1.
pub fn cheap(weights: &Weights, document: &Document) -> i64 {
    let (least, most) = span(weights);
    least + ((most - least) as f64 * CHEAP.value(document)).round() as i64
}

pub fn story(weights: &Rc<Weights>, answers: &Answers, document: &Document) -> Story {
    let note = |text: String| Story::of(vec![Shot::new(text, [])]);
    let section = SECTION.whole(document);
    let most = if matches!(section, 0 | 3 | 4) { MOST_DRAWN } else { MOST_TOLD };
    if weights.size > most {
        return note(format!(
            "This section draws tables of up to {most} rows. The optima are still worked out for \
             yours."
        ));
    } else if weights.size % 2 == 1 && (section > 2 || section == 0 && RULES.whole(document) > 0) {
        return note(format!(
            "This problem needs 2 × 2 blocks, and the table has an odd size, {}. Add or remove a \
             row and a column.",
            weights.size
        ));
    }
    let starred = posed(weights, Variant::OneInTwo, document);
    let solution = |problem: Variant| match &answers[problem as usize] {
        Some(Standing { best: Some(best), finished, .. }) => {
            Ok((best.matching.clone(), if *finished { "The optimum" } else { "The best so far" }))
        }
        Some(Standing { finished: true, .. }) => Err(format!(
            "{} has no solution on this table: too many cells are forbidden.",
            problem.name()
        )),
        _ => Err("There is no solution to show yet.".to_owned()),
    };
    match section {
        0 => by_hand::story(weights, answers, document),
        1 => {
            let (size, limit) = (weights.size, cheap(weights, document));
            let cells = (0..size * size).map(|at| (at / size, at % size));
            paths::story(
                &Lists::grouping(
                    size as usize,
                    cells.filter(|it| {
                        weights.get(Cell::new(it.0, it.1)).is_some_and(|it| it <= limit)
                    }),
                ),
                false,
            )
        }
        2 => hungarian::story(weights),
        3 => solution(Variant::OneInTwo).map_or_else(note, |(best, title)| {
            one_in_two::reading(weights, &starred, &best, title)
        }),
        4 => solution(Variant::OneOrTwo).map_or_else(note, |(best, title)| {
            one_in_two::either(
                &posed(weights, Variant::OneOrTwo, document),
                delta(weights, document),
                &best,
                title,
            )
        }),
        5 => one_in_four::story(weights),
        6 => solution(Variant::OneInTwo)
            .map_or_else(note, |(best, _)| one_in_two::in_three_dimensions(&starred, &best)),
        _ => solution(Variant::OneInTwo)
            .map_or_else(note, |(best, _)| one_in_two::salesman(&starred, &best)),
    }
}

/// The table with `picks` circled, in the notation of `problem`.
fn grid(weights: &Weights, problem: Variant, picks: &[Cell]) -> Grid {
    let mut grid = Grid::new(weights.size, |cell| {
        let text = match problem {
            Variant::OneInTwo | Variant::OneOrTwo if cell.in_block() && !cell.is_star() => {
                "·".into()
            }
            _ if problem.has_blocks() && cell.in_block() && weights.get(cell) == Some(0) => {
                "*".into()
            }
            _ => weights.get(cell).map_or("∞".into(), |it| weights.spell(it).replace('-', "−")),
        };
        Entry::new(text, Ink::Text, if picks.contains(&cell) { Mark::Chosen } else { Mark::Plain })
    });
    (0..weights.size / 2)
        .filter(|_| problem.has_blocks())
        .for_each(|it| grid.box_block(it, it, Ink::Muted.line(1.2)));
    grid
}

fn picks(matching: &Matching) -> Vec<Cell> {
    matching.cells().collect()
}

fn total(weights: &Weights, picks: &[Cell]) -> String {
    picks
        .iter()
        .map(|&cell| weights.get(cell))
        .sum::<Option<i64>>()
        .map_or("∞".into(), |cost| weights.spell(cost))
}
