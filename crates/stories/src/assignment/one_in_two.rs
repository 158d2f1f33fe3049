//! A solution of One-in-Two is a choice of stars σ, and a permutation π of the minor that they leave.

use oit_core::matrix::kept_index;
use oit_core::weights::Shape;
use oit_core::words::truth_letter;
use oit_core::{Cell, Matching, Variant, Weights};
use oit_figures::Mark;
use oit_frame::{Frame, Story, panel};

use super::table::{grid, label, picks, total, tuple};
use super::wording::Wording;

/// `best` solves `posed`, which is `given` with its stars perhaps made free.
pub fn story(given: &Weights, posed: &Weights, best: &Matching, title: &str) -> Story {
    Story::joined(vec![
        ("Stars and minor", stars_and_minor(posed, best, title)),
        ("A free diagonal", free_diagonal(given, best)),
    ])
}

fn stars_and_minor(weights: &Weights, best: &Matching, title: &str) -> Story {
    let (values, all, blocks) = (best.block_values(), picks(best), weights.size / 2);
    let kept = |block: u32| kept_index(block, values[block as usize]);
    let stars: Vec<Cell> = best.cells().filter(|cell| cell.is_star()).collect();
    let in_minor: Vec<Cell> =
        (0..blocks).map(|block| Cell::new(block, best.0[kept(block) as usize] / 2)).collect();
    let dimmed = |chosen: &[Cell]| {
        let mut table = grid(weights, Variant::OneInTwo, chosen);
        for (cell, entry) in table.entries_mut() {
            let is_left = kept(cell.row / 2) == cell.row && kept(cell.column / 2) == cell.column;
            if !is_left && entry.mark == Mark::Plain {
                entry.mark = Mark::Dim;
            }
        }
        panel("One-in-Two", table)
    };
    let minor = weights.derive(Shape::square(blocks), |cell| {
        weights.get(Cell::new(kept(cell.row), kept(cell.column))).filter(|_| !cell.is_star())
    });
    let minor = |chosen: &[Cell]| {
        let mut table = grid(&minor, Variant::Assignment, chosen);
        table.labels.fill((0..blocks).map(|block| (kept(block) + 1).to_string()).collect());
        panel("Minor", table)
    };
    let sigma = tuple(values.iter().map(|&value| truth_letter(value)));
    let pi = tuple(in_minor.iter().map(|pick| pick.column + 1));
    Story::of(vec![
        Frame::new(
            format!("{title} {} {}.", Wording::of(weights).costs, total(weights, &all)),
            [panel("One-in-Two", grid(weights, Variant::OneInTwo, &all))],
        ),
        Frame::new(
            format!(
                "Its stars are σ = {sigma}. They use up half the rows and columns, and leave a \
                 {blocks} × {blocks} minor."
            ),
            [dimmed(&stars), minor(&[])],
        ),
        Frame::new(
            format!(
                "On the minor it is a plain assignment, π = {pi}. Finding π is easy. Finding σ, \
                 among 2^{blocks}, is the hard part."
            ),
            [dimmed(&all), minor(&in_minor)],
        ),
    ])
}

fn free_diagonal(given: &Weights, best: &Matching) -> Story {
    let (all, costs) = (picks(best), Wording::of(given).costs);
    // An infinite star cannot be subtracted. It stays, and forces its partner.
    let shift = |row: u32| given.get(Cell::star(row)).unwrap_or(0);
    let shifted = given.derive(given.shape, |cell| Some(given.get(cell)? - shift(cell.row)));
    let mut before = grid(given, Variant::OneInTwo, &all);
    before.tallies[0] = (0..given.size).map(|row| label(given, -shift(row))).collect();
    let constant = given.spell((0..given.size).map(shift).sum());
    Story::of(vec![
        Frame::new(
            format!(
                "Suppose that the stars have weights. This solution then {costs} {}. Subtract each \
                 row’s star from the whole row.",
                total(given, &all)
            ),
            [panel("With the diagonal", before)],
        ),
        Frame::new(
            format!(
                "The stars are free, and it {costs} {}. Every solution has one pick a row, so all \
                 have dropped by {constant}, and the best is the same.",
                total(&shifted, &all)
            ),
            [panel("Diagonal made free", grid(&shifted, Variant::OneInTwo, &all))],
        ),
    ])
}
