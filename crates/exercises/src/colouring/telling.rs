//! A verdict on a colouring gadget, in words and on a formula's graph.

use oit_core::design::colouring::{ColouringGadget, OR, colour_of};
use oit_core::design::{Direction, SEARCHED, Verdict};
use oit_core::reductions::textbook::FormulaToColouring;
use oit_core::{Formula, bits, brute};
use oit_figures::textbook::colouring::whole;
use oit_frame::{Frame, panel};
use oit_narration::names::{plain_text, values_text};

use super::Bench;

/// The verdict's word, and its reason.
pub fn summary(gadget: &ColouringGadget, verdict: &Verdict) -> (&'static str, String) {
    match verdict {
        Verdict::Proved => (
            "Proved",
            "It can be coloured just when a literal is T, so it is right for every formula.".into(),
        ),
        Verdict::Refuted(counterexample) => {
            let formula = plain_text(&counterexample.formula());
            let reason = match counterexample.fails {
                Direction::YesToNo => format!(
                    "Yes goes to no: {formula} is satisfiable, but its graph cannot be coloured."
                ),
                Direction::NoToYes => format!(
                    "No goes to yes: {formula} is unsatisfiable, but its graph can be coloured."
                ),
            };
            ("Refuted", reason + " No smaller formula goes wrong.")
        }
        Verdict::Unproved => (
            "Unproved",
            format!(
                "{} Yet there is no counterexample of up to {SEARCHED} literals, though there may be a larger one.",
                fault(gadget, OR).map(|(_, reason)| reason).unwrap_or_default()
            ),
        ),
    }
}

/// The first case in which the gadget departs from `table`: the literals' colours, and what happens.
pub fn fault(gadget: &ColouringGadget, table: u8) -> Option<(Vec<u32>, String)> {
    let differences = gadget.table() ^ table;
    let row = differences.checked_ilog2()?;
    let inputs: Vec<u32> = bits::bits_of(row.into(), 3).into_iter().map(colour_of).collect();
    let wish = if table >> row & 1 == 1 { "allowed" } else { "refused" };
    let reason = format!("{} This case should be {wish}.", Bench::CLAUSE.outcome(gadget, &inputs));
    Some((inputs, reason))
}

/// The graph that the gadget gives a small formula: coloured if it can be, and otherwise stuck on
/// one of the formula's solutions. Also whether that is the right answer.
pub fn counterexample_frame(gadget: &ColouringGadget, formula: &Formula) -> (Frame, bool) {
    let reduction =
        FormulaToColouring::with_gadget(formula, gadget.clone()).expect("the formula is small");
    let is_coloured = |values: &Vec<bool>| !reduction.attempt(values).contains(&None);
    let colourable = bits::assignments(formula.names.len()).find(is_coloured);
    let (model, text) = (brute::models(formula).next(), plain_text(formula));
    let caption = match (&model, &colourable) {
        (Some(_), Some(_)) => {
            format!("{text} is satisfiable, and its graph can be coloured, as it should.")
        }
        (None, None) => {
            format!("{text} is unsatisfiable, and its graph rightly cannot be coloured.")
        }
        (None, Some(_)) => format!("{text} is unsatisfiable, yet its graph can be coloured."),
        (Some(model), None) => format!(
            "{} satisfies {text}, yet a gadget gets stuck. So does one under any other colours.",
            values_text(formula, model)
        ),
    };
    let is_right = model.is_some() == colourable.is_some();
    let colours = colourable.or(model).map(|values| reduction.attempt(&values)).unwrap_or_default();
    (
        Frame::new(caption, [panel("Graph", whole(&reduction, formula.clauses.len(), &colours))]),
        is_right,
    )
}
