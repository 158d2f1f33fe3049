//! The page's controls, and the table that each problem is asked of under them.

use oit_core::weights::{Amount, Costs, Goal};
use oit_core::{Variant, Weights};
use oit_formats::stored::document::{self, Document};
use oit_frame::control::{Choice, Count, Labelled, Slider, Switch, option};
use oit_frame::setting::Text;
use oit_solve::weighted::Standing;

/// The table, which starts as the paper's worked example.
pub const TABLE: Text = Text::new(document::WEIGHTS, document::WORKED_EXAMPLE);
pub const RULES: Choice<Labelled<Variant>> = Choice {
    key: "assignment.rules",
    label: "Rules",
    options: &[
        option("assignment", "Assignment", Variant::Assignment),
        option("one-in-two", "One-in-Two", Variant::OneInTwo),
        option("one-or-two", "One-or-Two", Variant::OneOrTwo),
        option("one-in-four", "One-in-Four", Variant::OneInFour),
    ],
    default: Some("one-in-two"),
};
pub const FREE_STARS: Switch = Switch::new("assignment.free", "Stars are free", true);
pub const MAXIMIZE: Switch = Switch::new(document::MAXIMIZE, "Maximize", false);
pub const SIZE: Count = Count::new("assignment.size", "Rows", 2..=400, 8);
pub const SEED: Count = Count::seed("assignment.seed");
/// Both are shares of the spread of the weights, so that they suit any table.
pub const DELTA: Slider = Slider::new("assignment.delta", "Δ", 0.0..=1.0, 0.01, 0.0);
pub const CHEAP: Slider = Slider::new("assignment.cheap", "Allowed cells", 0.0..=1.0, 0.01, 0.25);

/// The answers so far, in the order of [`Variant::ALL`].
pub type Answers = [Option<Standing>; 4];

pub fn goal(document: &Document) -> Goal {
    if MAXIMIZE.get(document) { Goal::Maximize } else { Goal::Minimize }
}

/// The rules for picking by hand. A rectangle has no blocks, and so no choice of rules.
pub fn rules(weights: &Weights, document: &Document) -> Variant {
    if weights.shape.is_square() { RULES.get(document).value } else { Variant::Assignment }
}

/// The table as `variant` is asked of it.
pub fn posed(weights: &Weights, variant: Variant, document: &Document) -> Weights {
    let starred =
        || if FREE_STARS.get(document) { weights.with_free_stars() } else { weights.clone() };
    match variant {
        Variant::Assignment => weights.clone(),
        Variant::OneInTwo => starred(),
        Variant::OneOrTwo => {
            let (starred, delta) = (starred(), delta(weights, document));
            weights.derive(weights.shape, |cell| {
                Some(starred.get(cell)? + if cell.is_star() { delta } else { 0 })
            })
        }
        Variant::OneInFour => weights.with_free_blocks(),
    }
}

/// What One-or-Two adds to a star's cost. At the slider's end, one star too many costs more than
/// any choice of cells can save.
pub fn delta(weights: &Weights, document: &Document) -> Amount {
    let [least, most] = extremes(weights);
    let enough = (most.max(0) - least.min(0)) * Amount::from(weights.size) + 1;
    share(enough.min(Costs::WIDE_LIMIT), DELTA.get(document).powi(2))
}

/// The highest cost that the matching section counts as a 1.
pub fn cheap(weights: &Weights, document: &Document) -> Amount {
    let [least, most] = extremes(weights);
    least + share(most - least, CHEAP.get(document))
}

fn extremes(weights: &Weights) -> [Amount; 2] {
    [weights.allowed().min(), weights.allowed().max()].map(Option::unwrap_or_default)
}

/// In whole numbers, as a float would miss the ends of a long range.
fn share(whole: Amount, fraction: f64) -> Amount {
    const PARTS: Amount = 10_000;
    let parts = (fraction * PARTS as f64).round() as Amount;
    whole / PARTS * parts + (whole % PARTS * parts + PARTS / 2) / PARTS
}
