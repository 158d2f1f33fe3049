//! The Hungarian method, from the events that the solver itself emits.

use std::rc::Rc;

use oit_core::words::listed;
use oit_core::{Cell, Variant, Weights};
use oit_figures::{Ink, Mark};
use oit_solve::weighted::{Event, Hungarian};

use super::{grid, total};
use crate::explain::place;
use crate::{Shot, Story, panel, paths};

struct Frame {
    caption: String,
    picks: Vec<Cell>,
    prices: [Vec<i64>; 2],
    searched: Vec<u32>,
    reached: Option<Cell>,
}

pub fn story(weights: &Rc<Weights>) -> Story {
    let frame = |method: &Hungarian, caption: String, reached| Frame {
        caption,
        picks: method.picks().collect(),
        prices: method.prices(),
        searched: method.searched_rows().collect(),
        reached,
    };
    let mut method = Hungarian::new(weights);
    let mut frames = vec![frame(
        &method,
        "Each row and column has a price, at first 0. A cell is tight when its weight equals its \
         two prices. Only tight cells may be picked."
            .into(),
        None,
    )];
    let mut chapters = Vec::new();
    let solved = (0..weights.size).all(|row| {
        chapters.push((frames.len(), format!("Row {}", row + 1)));
        method.augment(row, &mut |method, event| {
            let rows = listed(method.searched_rows().map(|it| it + 1));
            frames.push(match event {
                Event::Reached { cell, rise } => {
                    let moved = match (rise, method.searched_rows().count()) {
                        (0, _) => format!("Cell {} is tight already.", place(cell)),
                        (_, 1) => format!(
                            "Row {rows} takes the price {}, which makes {} tight.",
                            weights.spell(rise),
                            place(cell)
                        ),
                        _ => format!(
                            "Rows {rows} go up by {} and their picked columns down, which makes \
                             {} tight.",
                            weights.spell(rise),
                            place(cell)
                        ),
                    };
                    let holder = method.picks().find(|it| it.column == cell.column);
                    let next = holder.map_or("Its column is free.".into(), |it| {
                        format!("Row {} holds its column, and joins the search.", it.row + 1)
                    });
                    frame(method, format!("{moved} {next}"), Some(cell))
                }
                Event::Matched => frame(
                    method,
                    format!("Shift the picks along the tight path. Row {} is matched.", row + 1),
                    None,
                ),
                Event::Stuck => frame(
                    method,
                    format!("Rows {rows} have too few allowed columns, so there is no assignment."),
                    None,
                ),
            });
        })
    });
    if solved {
        let cost = total(weights, &method.picks().collect::<Vec<_>>());
        chapters.push((frames.len(), "Certificate".into()));
        frames.push(frame(
            &method,
            format!(
                "The prices add up to {cost}, and no cell is cheaper than its two prices. So no \
                 assignment costs less than {cost}, and this one costs just that."
            ),
            None,
        ));
    }
    let weights = weights.clone();
    Story::new(frames.len(), move |step| shot(&weights, &frames[step])).with_chapters(chapters)
}

fn shot(weights: &Weights, frame: &Frame) -> Shot {
    let [rows, columns] = &frame.prices;
    let has_price =
        |row: u32| frame.searched.contains(&row) || frame.picks.iter().any(|it| it.row == row);
    let is_tight = |cell: Cell| {
        has_price(cell.row)
            && weights.get(cell) == Some(rows[cell.row as usize] + columns[cell.column as usize])
    };
    let mut table = grid(weights, Variant::Assignment, &frame.picks);
    for (at, entry) in (0..).zip(&mut table.entries) {
        let cell = Cell::new(at / weights.size, at % weights.size);
        entry.ink = if is_tight(cell) { Ink::Truth } else { Ink::Text };
        entry.mark = if is_tight(cell) || !has_price(cell.row) { entry.mark } else { Mark::Dim };
    }
    table.tallies = [rows, columns]
        .map(|prices| prices.iter().map(|&it| weights.spell(it).replace('-', "−")).collect());
    frame.searched.iter().for_each(|&row| table.shade_row(row, Ink::Focus.tint(0.2)));
    frame.reached.into_iter().for_each(|cell| table.shade(cell, Ink::Focus.tint(0.7)));
    let graph = paths::bipartite(weights.size, |cell| match frame.picks.contains(&cell) {
        true => Some(Ink::Chosen.line(3.0)),
        false => is_tight(cell).then(|| {
            Ink::Truth.line(if frame.reached == Some(cell) { 3.0 } else { 1.2 }).dashed(true)
        }),
    });
    Shot::new(&frame.caption, [panel("Weights and prices", table), panel("Tight cells", graph)])
        .fact("cost of the picks", total(weights, &frame.picks))
        .fact("sum of the prices", weights.spell(rows.iter().chain(columns).sum()))
}
