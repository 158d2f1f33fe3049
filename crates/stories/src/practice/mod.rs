//! Seeded exercises that check themselves. An answer is a set of things clicked on the figure.
//!
//! Links name an exercise by its kind, level and seed, so what those draw must never change.

mod gadgets;
mod matchings;
mod reductions;

use std::rc::Rc;

use oit_core::Cell;
use oit_figures::Target;
use oit_formats::Document;

use crate::{Control, Panel, Shot, Story};

pub const KINDS: [&str; 7] = [
    "Find the matching",
    "Next implication",
    "Missing gadget",
    "Read the assignment",
    "Carry it to 3DM",
    "Find the error",
    "Design a gadget",
];
pub const KIND: Control = Control::choice("practice.kind", "Exercise", &KINDS);
pub const LEVEL: Control = Control::choice("practice.level", "Level", &["Easy", "Medium", "Hard"]);
pub const SEED: Control = Control::count("practice.seed", "Set", [0, 999_999], 1);

pub trait Exercise {
    /// What the seed drew, as plain text that no change of wording or of pictures alters.
    fn drawn(&self) -> String;

    fn prompt(&self) -> String;

    fn hint(&self) -> String;

    /// The answer after a click on `target`. Most clicks go in or out of it.
    fn click(&self, answer: &[Target], target: Target) -> Vec<Target>;

    /// With `judged`, a wrong answer's counterexample is drawn in.
    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel>;

    /// Praise, or what exactly is wrong.
    fn judge(&self, answer: &[Target]) -> Result<String, String>;

    /// One right answer, click by click, with the reason for each. A remark has no click.
    fn model(&self) -> Vec<(Option<Target>, String)>;
}

/// `level` is 0, 1 or 2.
pub fn exercise(kind: u32, level: u32, seed: u32) -> Rc<dyn Exercise> {
    let (level, seed) = (level as usize, u64::from(seed) << 32 | u64::from(3 * kind + level) << 24);
    match kind {
        0 => Rc::new(matchings::FindMatching::new(level, seed)),
        1 => Rc::new(matchings::NextImplication::new(level, seed)),
        2 => Rc::new(gadgets::BuildGadget::for_clause(level, seed)),
        3 => Rc::new(reductions::ReadAssignment::new(level, seed)),
        4 => Rc::new(matchings::CarryToTriples::new(level, seed)),
        5 => Rc::new(reductions::FindError::new(level, seed)),
        _ => Rc::new(gadgets::BuildGadget::for_table(level, seed)),
    }
}

/// [`Exercise::drawn`] for the exercise that a document names.
pub fn drawn(document: &Document) -> String {
    exercise(KIND.whole(document), LEVEL.whole(document), SEED.whole(document)).drawn()
}

fn spell_cells(name: &str, cells: impl IntoIterator<Item = Cell>) -> String {
    let places: Vec<String> =
        cells.into_iter().map(|cell| format!(" {},{}", cell.row + 1, cell.column + 1)).collect();
    format!("{name}:{}", places.concat())
}

pub fn model_story(exercise: &Rc<dyn Exercise>) -> Story {
    let (exercise, steps) = (exercise.clone(), exercise.model());
    Story::new(steps.len(), move |step| {
        let answer: Vec<Target> = steps[..=step].iter().filter_map(|it| it.0).collect();
        Shot::new(&steps[step].1, exercise.panels(&answer, false))
    })
}

fn toggled(answer: &[Target], target: Target, counts: bool) -> Vec<Target> {
    let others = answer.iter().copied().filter(|&it| it != target);
    others.chain((counts && !answer.contains(&target)).then_some(target)).collect()
}

/// The first draw from `seed` on that makes a good exercise.
fn first_good<T>(seed: u64, draw: impl FnMut(u64) -> Option<T>) -> T {
    (seed..).find_map(draw).expect("the seeds do not run out")
}
