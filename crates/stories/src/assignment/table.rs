//! The table of weights as every section draws it.

use oit_core::weights::{Amount, Shape};
use oit_core::words::counted;
use oit_core::{Cell, Matching, Variant, Weights};
use oit_figures::grid::{Entry, Grid};
use oit_figures::{Ink, Mark};

/// The table with `picks` circled, in the notation of `variant`.
pub fn grid(weights: &Weights, variant: Variant, picks: &[Cell]) -> Grid {
    let mut grid = Grid::of_shape(weights.shape, |cell| entry(weights, variant, picks, cell));
    if variant.has_blocks() {
        for block in 0..weights.size / 2 {
            grid.box_block(block, block, Ink::Muted.line(1.2));
        }
    }
    grid
}

/// A plain table, with the dummy rows or columns that make it square.
pub fn padded_grid(weights: &Weights, picks: &[Cell]) -> Grid {
    let mut grid = Grid::new(weights.size, |cell| entry(weights, Variant::Assignment, picks, cell));
    let Shape { rows, columns } = weights.shape;
    for row in rows..weights.size {
        grid.shade_row(row, Ink::Faint.tint(0.25));
    }
    for column in columns..weights.size {
        grid.shade_column(column, Ink::Faint.tint(0.25));
    }
    grid
}

/// A sentence about the dummies, with a space after it. It is empty for a square table.
pub fn about_dummies(weights: &Weights, filling: &str) -> String {
    let Shape { rows, columns } = weights.shape;
    if rows == columns {
        return String::new();
    }
    let (dummy, real) = if rows < columns { ("row", "column") } else { ("column", "row") };
    let added = counted(rows.abs_diff(columns), &format!("dummy {dummy}"));
    format!(
        "The table is made square with {added} of {filling}. A {real} that gets a dummy stays unassigned. "
    )
}

/// The sum of some cells.
pub fn total(weights: &Weights, picks: &[Cell]) -> String {
    let cost: Option<Amount> = picks.iter().map(|&cell| weights.get(cell)).sum();
    cost.map_or_else(|| infinity(weights).into(), |cost| weights.spell(cost))
}

/// An amount for a figure: short, and with a true minus sign.
pub fn label(weights: &Weights, cost: Amount) -> String {
    weights.spell_briefly(cost).replace('-', "−")
}

pub fn picks(matching: &Matching) -> Vec<Cell> {
    matching.cells().collect()
}

/// Writes "(1, 2, 3)", cut short if it is long.
pub fn tuple<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    const LONGEST: usize = 12;
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    if items.len() > LONGEST {
        items.splice(LONGEST.., ["…".into()]);
    }
    format!("({})", items.join(", "))
}

/// Whether `variant` rules this cell out by its place.
pub fn is_dot(variant: Variant, cell: Cell) -> bool {
    matches!(variant, Variant::OneInTwo | Variant::OneOrTwo) && cell.in_block() && !cell.is_star()
}

fn entry(weights: &Weights, variant: Variant, picks: &[Cell], cell: Cell) -> Entry {
    let text = match weights.get(cell) {
        _ if is_dot(variant, cell) => "·".into(),
        Some(0) if variant.has_blocks() && cell.in_block() => "*".into(),
        Some(cost) => label(weights, cost),
        None => infinity(weights).into(),
    };
    Entry::new(text, Ink::Text, if picks.contains(&cell) { Mark::Chosen } else { Mark::Plain })
}

/// The weight of a forbidden cell.
fn infinity(weights: &Weights) -> &'static str {
    if weights.signed(1) > 0 { "∞" } else { "−∞" }
}
