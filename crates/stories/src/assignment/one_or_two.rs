//! One-or-Two becomes One-in-Two once a second star is too dear (paper, §1.3).

use oit_core::weights::{Amount, Goal};
use oit_core::words::counted;
use oit_core::{Cell, Matching, Variant, Weights};
use oit_figures::Ink;
use oit_frame::{Frame, Story, panel};

use super::table::{grid, picks};
use super::wording::Wording;

/// `weights` has `delta` on its diagonal already.
pub fn story(weights: &Weights, delta: Amount, best: &Matching, title: &str) -> Story {
    let Wording { cost, costs, .. } = Wording::of(weights);
    let blocks = weights.size / 2;
    let has_both =
        |&block: &u32| best.block_value(block) && best.contains(Cell::star(2 * block + 1));
    let doubled: Vec<u32> = (0..blocks).filter(has_both).collect();
    let mut table = grid(weights, Variant::OneOrTwo, &picks(best));
    for &block in &doubled {
        table.box_block(block, block, Ink::Focus.tint(0.4));
    }
    let gross = weights.cost(best).unwrap_or(0);
    let net = weights.spell(gross - delta * Amount::from(blocks));
    let verdict = match doubled.len() {
        0 => format!("It uses one star in every block, so it solves One-in-Two, at {cost} {net}."),
        count => format!(
            "It uses both stars in {}. Raise Δ to make the second too dear.",
            counted(count, "block")
        ),
    };
    let frame = Frame::new(
        format!("{title} {costs} {}. {verdict}", weights.spell(gross)),
        [panel("One-or-Two", table)],
    );
    let without_delta =
        if weights.goal == Goal::Minimize { "cost − nΔ" } else { "profit + nΔ" };
    Story::of(vec![frame.fact("Δ", weights.spell(weights.signed(delta))).fact(without_delta, net)])
}
