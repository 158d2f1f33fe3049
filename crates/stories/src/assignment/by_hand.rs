//! The reader picks cells, and is told the total and which rules are broken.

use std::cmp::Ordering;

use oit_core::weights::{Amount, Shape};
use oit_core::words::{capitalised, listed};
use oit_core::{Cell, Variant, Weights};
use oit_figures::Ink;
use oit_figures::grid::Grid;
use oit_formats::Document;
use oit_frame::setting::Text;
use oit_frame::{Frame, Story, panel};
use oit_narration::names::place;
use oit_solve::weighted::Standing;

use super::table::{grid, is_dot, total};
use super::wording::Wording;

/// The settings that hold the picks, as in "1,2 2,1", and the bound as it was typed.
pub const PICKS: Text = Text::new("assignment.picks", "");
pub const BOUND: Text = Text::new("assignment.bound", "");

/// `weights` is the table as `variant` is asked of it.
pub fn story(
    weights: &Weights,
    variant: Variant,
    standing: Option<&Standing>,
    document: &Document,
) -> Story {
    let Wording { cost, at_most, .. } = Wording::of(weights);
    let mut picks = hand_picks(document);
    picks.retain(|&cell| weights.shape.contains(cell));
    let mut table = Grid { interactive: true, ..grid(weights, variant, &picks) };
    let broken = mark_broken_rules(&mut table, weights, variant, &picks);
    let caption = if broken.is_empty() {
        progress(weights, &picks, standing)
    } else {
        format!("{}.", capitalised(&listed(broken)))
    };
    let mut frame = Frame::new(caption, [panel(variant.name(), table)])
        .fact(format!("your {cost}"), total(weights, &picks));
    if let Some(typed) = Some(BOUND.get(document)).filter(|typed| !typed.trim().is_empty()) {
        let bound = oit_formats::readers::weights::bound(typed, weights);
        let verdict = bound.map_or("that is not a number", |bound| can_meet(bound, standing));
        frame = frame.fact(format!("{cost} {at_most} {typed}?"), verdict);
    }
    Story::of(vec![frame])
}

/// Some may lie outside the table, if it has shrunk since.
pub fn hand_picks(document: &Document) -> Vec<Cell> {
    let index = |text: &str| text.parse::<u32>().ok()?.checked_sub(1);
    let cell = |pair: &str| {
        let (row, column) = pair.split_once(',')?;
        Some(Cell::new(index(row)?, index(column)?))
    };
    PICKS.get(document).split(' ').filter_map(cell).collect()
}

pub fn toggle_pick(document: &mut Document, cell: Cell) {
    let mut picks = hand_picks(document);
    if picks.contains(&cell) {
        picks.retain(|&pick| pick != cell);
    } else {
        picks.push(cell);
    }
    let spelt: Vec<String> =
        picks.iter().map(|pick| format!("{},{}", pick.row + 1, pick.column + 1)).collect();
    PICKS.set(document, spelt.join(" "));
}

/// Shows each broken rule in the table, and returns a clause about each.
fn mark_broken_rules(
    table: &mut Grid,
    weights: &Weights,
    variant: Variant,
    picks: &[Cell],
) -> Vec<String> {
    let mut broken = Vec::new();
    for line in 0..weights.size {
        if picks.iter().filter(|pick| pick.row == line).count() > 1 {
            broken.push(format!("row {} has more than one pick", line + 1));
            table.shade_row(line, Ink::Conflict.tint(0.16));
        }
        if picks.iter().filter(|pick| pick.column == line).count() > 1 {
            broken.push(format!("column {} has more than one pick", line + 1));
            table.shade_column(line, Ink::Conflict.tint(0.16));
        }
    }
    for &pick in picks {
        if is_dot(variant, pick) || weights.get(pick).is_none() {
            broken.push(format!("cell {} is forbidden", place(pick)));
            table.shade(pick, Ink::Conflict.tint(0.3));
        }
    }
    for block in (0..weights.size / 2).filter(|_| variant.has_blocks()) {
        let in_rows = picks.iter().filter(|pick| pick.row / 2 == block);
        let used = match in_rows.clone().filter(|pick| pick.in_block()).count() {
            0 if in_rows.count() >= 2 => "none",
            2.. if variant != Variant::OneOrTwo => "more than one",
            _ => continue,
        };
        broken.push(format!("block {} uses {used} of its cells", block + 1));
        table.box_block(block, block, Ink::Conflict.line(2.5));
    }
    broken
}

/// The caption for picks that break no rule.
fn progress(weights: &Weights, picks: &[Cell], standing: Option<&Standing>) -> String {
    let Shape { rows, columns } = weights.shape;
    let left = rows.min(columns) as usize - picks.len();
    if left > 0 {
        let task = match rows.cmp(&columns) {
            Ordering::Equal => "one in each row and column",
            Ordering::Less => "one in each row, and at most one in a column",
            Ordering::Greater => "one in each column, and at most one in a row",
        };
        return format!("Click cells to pick {task}. {left} to go.");
    }
    let cheaper = Wording::of(weights).cheaper;
    let cost: Option<Amount> = picks.iter().map(|&cell| weights.get(cell)).sum();
    match standing.filter(|standing| standing.finished).and_then(|standing| standing.bound) {
        None => "That is a solution.".into(),
        optimum if optimum == cost => format!("That is a solution, and none is {cheaper}."),
        Some(_) => format!("That is a solution, but a {cheaper} one exists."),
    }
}

fn can_meet(bound: Amount, standing: Option<&Standing>) -> &'static str {
    match standing {
        Some(Standing { best: Some(best), .. }) if best.cost <= bound => "yes, it can be met",
        Some(standing) if standing.finished || standing.bound > Some(bound) => {
            "no, it cannot be met"
        }
        _ => "not known yet",
    }
}
