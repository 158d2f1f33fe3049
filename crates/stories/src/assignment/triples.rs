//! The reduction to 3D matching carries each weight along (paper, §3).

use std::rc::Rc;

use oit_core::reductions::MatrixToTriples;
use oit_core::{Cell, Matching, Matrix, Triple, Triples, Variant, Weights};
use oit_figures::rails::Rails;
use oit_figures::{Mark, Marks};
use oit_frame::{Frame, Story, panel};

use super::table::{grid, picks, total, tuple};
use super::wording::Wording;

pub fn story(weights: &Weights, best: &Matching) -> Story {
    let cost = Wording::of(weights).cost;
    let (triples, all) = (Rc::new(allowed_triples(weights)), picks(best));
    let frame = |caption: String, in_table: &[Cell], in_rails: &[Cell]| {
        let table = grid(weights, Variant::OneInTwo, in_table);
        Frame::new(
            caption,
            [panel("Table", table), panel("Weighted triples", rails(&triples, in_rails))],
        )
        .fact(format!("{cost} in the table"), total(weights, in_table))
        .fact("weight of the triples", total(weights, in_rails))
    };
    let count = triples.triples.len();
    let opening =
        format!("Each allowed cell becomes a triple with the same weight: {count} in all.");
    let mut there = vec![frame(opening, &all, &[])];
    for (row, &cell) in all.iter().enumerate() {
        let triple =
            tuple(Triple::of_cell(cell, weights.size / 2).coordinates().map(|index| index + 1));
        let caption = format!(
            "Row {}’s pick becomes the triple {triple}, of weight {}.",
            row + 1,
            weights.spell_cell(cell)
        );
        there.push(frame(caption, &all, &all[..=row]));
    }
    let is_chosen = |&index: &u32| best.contains(triples.triples[index as usize].cell());
    let cover: Vec<u32> = (0..count as u32).filter(is_chosen).collect();
    let closing = format!(
        "Dropping the layers gives back the picks, at the same {cost}. So the two optima are equal."
    );
    let back = vec![
        frame("Now start from the cover.".into(), &[], &all),
        frame(closing, &picks(&triples.matching_of(&cover)), &all),
    ];
    Story::joined(vec![("There", Story::of(there)), ("Back", Story::of(back))])
}

fn allowed_triples(weights: &Weights) -> Triples {
    let is_allowed = |cell: Cell| weights.get(cell).is_some();
    let ones = weights.shape.cells().filter(|&cell| !cell.in_block() && is_allowed(cell));
    let mut triples = MatrixToTriples::of(&Matrix::new(weights.size, ones.collect())).into_target();
    triples.triples.retain(|triple| is_allowed(triple.cell()));
    triples
}

fn rails(triples: &Rc<Triples>, chosen: &[Cell]) -> Rails {
    let other = if chosen.is_empty() { Mark::Plain } else { Mark::Dim };
    let mark = |triple: &Triple| if chosen.contains(&triple.cell()) { Mark::Chosen } else { other };
    let marks = Marks { cells: triples.triples.iter().map(mark).collect(), ..Marks::default() };
    Rails::new(triples, None, &Rc::new(marks)).in_blocks()
}
