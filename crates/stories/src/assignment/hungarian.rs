//! The Hungarian method, from the events that the solver itself emits.

use std::rc::Rc;

use oit_core::weights::Amount;
use oit_core::words::listed;
use oit_core::{Cell, Weights};
use oit_figures::{Ink, Mark};
use oit_frame::{Frame, Story, panel};
use oit_narration::augmenting_paths;
use oit_narration::names::place;
use oit_solve::weighted::{Event, Hungarian};

use super::table::{about_dummies, label, padded_grid, total};
use super::wording::Wording;

type Method<'a> = Hungarian<'a, Amount>;

/// The method's state at one step.
struct Snapshot {
    caption: String,
    picks: Vec<Cell>,
    prices: [Vec<Amount>; 2],
    searched: Vec<u32>,
    reached: Option<Cell>,
}

pub fn story(weights: &Rc<Weights>) -> Story {
    let mut method = Method::new(weights);
    let opening = format!(
        "{}Each row and column has a price, at first 0. A cell is tight when its weight equals its \
         two prices. Only tight cells may be picked.",
        about_dummies(weights, "0s")
    );
    let mut steps = vec![Snapshot::of(&method, opening, None)];
    let mut chapters = Vec::new();
    let mut is_solved = true;
    for row in 0..weights.size {
        chapters.push((steps.len(), format!("Row {}", row + 1)));
        is_solved = method.augment(row, &mut |method, event| {
            let reached = if let Event::Reached { cell, .. } = event { Some(cell) } else { None };
            steps.push(Snapshot::of(method, caption(weights, method, row, event), reached));
        });
        if !is_solved {
            break;
        }
    }
    if is_solved {
        let Wording { costs, cheaper, less, .. } = Wording::of(weights);
        let sum = total(weights, &method.picks().collect::<Vec<_>>());
        let proof = format!(
            "The prices add up to {sum}, and no cell is {cheaper} than its two prices. So no \
             assignment {costs} {less} than {sum}, and this one {costs} just that."
        );
        chapters.push((steps.len(), "Certificate".into()));
        steps.push(Snapshot::of(&method, proof, None));
    }
    let weights = weights.clone();
    Story::new(steps.len(), move |step| steps[step].frame(&weights)).with_bookmarks(chapters)
}

/// What has just happened in the search for a column for `row`.
fn caption(weights: &Weights, method: &Method, row: u32, event: Event) -> String {
    let rows = listed(method.searched_rows().map(|row| row + 1));
    let is_alone = method.searched_rows().count() == 1;
    let (cell, rise) = match event {
        Event::Reached { cell, rise } => (cell, rise),
        Event::Matched => {
            return format!("Shift the picks along the tight path. Row {} is matched.", row + 1);
        }
        Event::Stuck if is_alone => {
            return format!("Row {rows} has no allowed column, so there is no assignment.");
        }
        Event::Stuck => {
            return format!("Rows {rows} have too few allowed columns, so there is no assignment.");
        }
    };
    let (Wording { up, down, .. }, place) = (Wording::of(weights), place(cell));
    let moved = if rise == 0 {
        format!("Cell {place} is tight already.")
    } else if is_alone {
        format!("Row {rows} takes the price {}, which makes {place} tight.", weights.spell(rise))
    } else {
        let step = weights.spell(weights.signed(rise));
        format!(
            "Rows {rows} go {up} by {step} and their picked columns {down}, which makes {place} tight."
        )
    };
    match method.picks().find(|pick| pick.column == cell.column) {
        Some(holder) => {
            format!("{moved} Row {} holds its column, and joins the search.", holder.row + 1)
        }
        None => format!("{moved} Its column is free."),
    }
}

impl Snapshot {
    fn of(method: &Method, caption: String, reached: Option<Cell>) -> Self {
        Self {
            caption,
            picks: method.picks().collect(),
            prices: method.prices(),
            searched: method.searched_rows().collect(),
            reached,
        }
    }

    fn frame(&self, weights: &Weights) -> Frame {
        let [rows, columns] = &self.prices;
        let has_price = |row: u32| {
            self.searched.contains(&row) || self.picks.iter().any(|pick| pick.row == row)
        };
        let is_tight = |cell: Cell| {
            has_price(cell.row)
                && weights.get(cell)
                    == Some(rows[cell.row as usize] + columns[cell.column as usize])
        };
        let mut table = padded_grid(weights, &self.picks);
        for (cell, entry) in table.entries_mut() {
            if is_tight(cell) {
                entry.ink = Ink::Truth;
            } else if has_price(cell.row) {
                entry.mark = Mark::Dim;
            }
        }
        table.tallies = [rows, columns]
            .map(|prices| prices.iter().map(|&price| label(weights, price)).collect());
        for &row in &self.searched {
            table.shade_row(row, Ink::Focus.tint(0.2));
        }
        if let Some(cell) = self.reached {
            table.shade(cell, Ink::Focus.tint(0.7));
        }
        let graph = augmenting_paths::bipartite(weights.size, |cell| {
            if self.picks.contains(&cell) {
                return Some(Ink::Chosen.line(3.0));
            }
            let width = if self.reached == Some(cell) { 3.0 } else { 1.2 };
            is_tight(cell).then(|| Ink::Truth.line(width).dashed(true))
        });
        Frame::new(&self.caption, [panel("Weights and prices", table), panel("Tight cells", graph)])
            .fact(
                format!("{} of the picks", Wording::of(weights).cost),
                total(weights, &self.picks),
            )
            .fact("sum of the prices", weights.spell(rows.iter().chain(columns).sum()))
    }
}
