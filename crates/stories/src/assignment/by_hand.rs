//! The reader picks cells, and is told the cost and which rules are broken.

use oit_core::words::{capitalised, listed};
use oit_core::{Cell, Variant, Weights};
use oit_figures::Ink;
use oit_figures::grid::Grid;
use oit_formats::Document;
use oit_solve::weighted::Standing;

use super::{Answers, RULES, grid, posed, total};
use crate::explain::place;
use crate::{Shot, Story, panel};

const KEY: &str = "assignment.picks";

pub fn hand_picks(document: &Document) -> Vec<Cell> {
    let index = |text: &str| text.parse::<u32>().ok()?.checked_sub(1);
    let cell = |pair: &str| {
        pair.split_once(',').and_then(|(row, column)| Some(Cell::new(index(row)?, index(column)?)))
    };
    document.settings.get(KEY).iter().flat_map(|text| text.split(' ')).filter_map(cell).collect()
}

pub fn toggle_pick(document: &mut Document, cell: Cell) {
    let old = hand_picks(document);
    let new =
        old.iter().copied().filter(|&it| it != cell).chain((!old.contains(&cell)).then_some(cell));
    document.set(
        KEY,
        new.map(|it| format!("{},{}", it.row + 1, it.column + 1)).collect::<Vec<_>>().join(" "),
    );
}

pub fn story(weights: &Weights, answers: &Answers, document: &Document) -> Story {
    let problem = Variant::ALL[RULES.whole(document) as usize];
    let weights = posed(weights, problem, document);
    let mut picks = hand_picks(document);
    picks.retain(|cell| cell.row.max(cell.column) < weights.size);
    let mut table = Grid { interactive: true, ..grid(&weights, problem, &picks) };
    let count = |fits: &dyn Fn(&Cell) -> bool| picks.iter().filter(|cell| fits(cell)).count();
    let mut broken = Vec::new();
    for line in 0..weights.size {
        if count(&|it| it.row == line) > 1 {
            broken.push(format!("row {} has more than one pick", line + 1));
            table.shade_row(line, Ink::Conflict.tint(0.16));
        }
        if count(&|it| it.column == line) > 1 {
            broken.push(format!("column {} has more than one pick", line + 1));
            table.shade_column(line, Ink::Conflict.tint(0.16));
        }
    }
    let is_dot = |cell: Cell| {
        matches!(problem, Variant::OneInTwo | Variant::OneOrTwo)
            && cell.in_block()
            && !cell.is_star()
    };
    for &cell in picks.iter().filter(|&&cell| is_dot(cell) || weights.get(cell).is_none()) {
        broken.push(format!("cell {} is forbidden", place(cell)));
        table.shade(cell, Ink::Conflict.tint(0.3));
    }
    for block in (0..weights.size / 2).filter(|_| problem.has_blocks()) {
        let (inside, all) =
            (count(&|it| it.row / 2 == block && it.in_block()), count(&|it| it.row / 2 == block));
        if inside > 1 && problem != Variant::OneOrTwo || inside == 0 && all >= 2 {
            broken.push(format!(
                "block {} uses {} of its cells",
                block + 1,
                if inside == 0 { "none" } else { "more than one" }
            ));
            table.box_block(block, block, Ink::Conflict.line(2.5));
        }
    }

    let standing = answers[problem as usize].as_ref();
    let optimum = standing.filter(|it| it.finished).and_then(|it| it.bound);
    let cost = picks.iter().map(|&cell| weights.get(cell)).sum::<Option<i64>>();
    let caption = match weights.size as usize - picks.len().min(weights.size as usize) {
        _ if !broken.is_empty() => format!("{}.", capitalised(&listed(broken))),
        0 if cost == optimum => "That is a solution, and none is cheaper.".into(),
        0 => format!(
            "That is a solution{}.",
            if optimum.is_some() { ", but a cheaper one exists" } else { "" }
        ),
        left => format!("Click cells to pick one in each row and column. {left} to go."),
    };
    let mut shot = Shot::new(caption, [panel(problem.name(), table)])
        .fact("your cost", total(&weights, &picks));
    if let Some(typed) =
        document.settings.get("assignment.bound").filter(|it| !it.trim().is_empty())
    {
        let verdict = match (oit_formats::weights::amount(typed, weights.decimals), standing) {
            (None, _) => "that is not a number",
            (Some(bound), Some(Standing { best: Some(best), .. })) if best.cost <= bound => {
                "yes, it can be met"
            }
            (Some(bound), Some(it))
                if it.finished || it.bound.is_some_and(|least| least > bound) =>
            {
                "no, it cannot be met"
            }
            _ => "not known yet",
        };
        shot = shot.fact(format!("cost at most {typed}?"), verdict);
    }
    Story::of(vec![shot])
}
