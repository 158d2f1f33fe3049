//! Four ways to look at a solution of One-in-Two Assignment.

use std::rc::Rc;

use oit_core::matrix::kept_index;
use oit_core::reductions::MatrixToTriples;
use oit_core::words::{counted, listed};
use oit_core::{Cell, Matching, Matrix, Triple, Variant, Weights};
use oit_figures::network::{Form, Link, Network, Node};
use oit_figures::rails::{Provenance, Rails};
use oit_figures::{Ink, Mark, Marks, Point};

use super::{grid, picks, total};
use crate::{Shot, Story, panel};

fn tuple<T: ToString>(items: impl Iterator<Item = T>) -> String {
    let items: Vec<String> = items.map(|it| it.to_string()).collect();
    format!(
        "({}{})",
        items[..items.len().min(12)].join(", "),
        if items.len() > 12 { ", …" } else { "" }
    )
}

/// A solution is a choice of stars σ, and a permutation π of the minor that they leave.
pub fn reading(given: &Weights, weights: &Weights, best: &Matching, title: &str) -> Story {
    let (values, all, blocks) = (best.block_values(), picks(best), weights.size / 2);
    let kept = |block: u32| kept_index(block, values[block as usize]);
    let stars: Vec<Cell> = all.iter().copied().filter(|it| it.is_star()).collect();
    let table = |chosen: &[Cell], dims: bool| {
        let mut table = grid(weights, Variant::OneInTwo, chosen);
        for (at, entry) in
            (0..).zip(&mut table.entries).filter(|it| dims && it.1.mark == Mark::Plain)
        {
            let is_left =
                [at / weights.size, at % weights.size].iter().all(|&it| kept(it / 2) == it);
            entry.mark = if is_left { Mark::Plain } else { Mark::Dim };
        }
        panel("One-in-Two", table)
    };
    let minor = |solved: bool| {
        let left = Weights::from_fn(blocks, weights.decimals, |it| {
            weights.get(Cell::new(kept(it.row), kept(it.column))).filter(|_| !it.is_star())
        });
        let chosen: Vec<Cell> = (0..blocks)
            .filter(|_| solved)
            .map(|it| Cell::new(it, best.0[kept(it) as usize] / 2))
            .collect();
        let mut minor = grid(&left, Variant::Assignment, &chosen);
        minor.labels = [(); 2].map(|()| (0..blocks).map(|it| (kept(it) + 1).to_string()).collect());
        panel("Minor", minor)
    };
    let (sigma, pi) = (
        tuple(values.iter().map(|&it| if it { "T" } else { "F" })),
        tuple((0..blocks).map(|it| best.0[kept(it) as usize] / 2 + 1)),
    );
    let solution = vec![
        Shot::new(format!("{title} costs {}.", total(weights, &all)), [table(&all, false)]),
        Shot::new(
            format!(
                "Its stars are σ = {sigma}. They use up half the rows and columns, and leave a \
                 {blocks} × {blocks} minor."
            ),
            [table(&stars, true), minor(false)],
        ),
        Shot::new(
            format!(
                "On the minor it is a plain assignment, π = {pi}. Finding π is easy. Finding σ, \
                 among 2^{blocks}, is the hard part."
            ),
            [table(&all, true), minor(true)],
        ),
    ];

    // An infinite star cannot be subtracted. It stays, and forces its partner.
    let shift = |row: u32| given.get(Cell::star(row)).unwrap_or(0);
    let shifted =
        Weights::from_fn(given.size, given.decimals, |it| Some(given.get(it)? - shift(it.row)));
    let mut before = grid(given, Variant::OneInTwo, &all);
    before.tallies[0] =
        (0..given.size).map(|row| given.spell(-shift(row)).replace('-', "−")).collect();
    let constant = given.spell((0..given.size).map(shift).sum());
    let freeing = vec![
        Shot::new(
            format!(
                "Suppose that the stars have weights. These picks then cost {}. Subtract each \
                 row’s star from the whole row.",
                total(given, &all)
            ),
            [panel("With the diagonal", before)],
        ),
        Shot::new(
            format!(
                "The stars are free, and these picks cost {}. Every solution has one pick a row, \
                 so all have dropped by {constant}, and the best is the same.",
                total(&shifted, &all)
            ),
            [panel("Diagonal made free", grid(&shifted, Variant::OneInTwo, &all))],
        ),
    ];
    Story::joined(vec![
        ("Stars and minor", Story::of(solution)),
        ("A free diagonal", Story::of(freeing)),
    ])
}

/// `weights` has `delta` on its diagonal already.
pub fn either(weights: &Weights, delta: i64, best: &Matching, title: &str) -> Story {
    let mut table = grid(weights, Variant::OneOrTwo, &picks(best));
    let doubled: Vec<u32> = (0..weights.size / 2)
        .filter(|it| best.block_value(*it) && best.contains(Cell::star(2 * it + 1)))
        .collect();
    doubled.iter().for_each(|&block| table.box_block(block, block, Ink::Focus.tint(0.4)));
    let cost = weights.cost(best).unwrap_or(0);
    let net = weights.spell(cost.saturating_sub(delta.saturating_mul((weights.size / 2).into())));
    let verdict = match doubled.len() {
        0 => format!("It uses one star in every block, so it solves One-in-Two, at cost {net}."),
        count => format!(
            "It uses both stars in {}. Raise Δ to make the second too dear.",
            counted(count, "block")
        ),
    };
    let shot = Shot::new(
        format!("{title} costs {}. {verdict}", weights.spell(cost)),
        [panel("One-or-Two", table)],
    );
    Story::of(vec![shot.fact("Δ", weights.spell(delta)).fact("cost − nΔ", net)])
}

pub fn in_three_dimensions(weights: &Weights, best: &Matching) -> Story {
    let size = weights.size;
    let cells = (0..size * size).map(|at| Cell::new(at / size, at % size));
    let allowed = Matrix::new(
        size,
        cells.filter(|&it| !it.in_block() && weights.get(it).is_some()).collect(),
    );
    let mut triples = MatrixToTriples::of(&allowed).into_target();
    triples.triples.retain(|it| weights.get(it.cell()).is_some());
    let (triples, all) = (Rc::new(triples), picks(best));
    let shot = |caption: String, in_table: &[Cell], in_rails: &[Cell]| {
        let mark = |it: &Triple| {
            if in_rails.contains(&it.cell()) {
                Mark::Chosen
            } else if in_rails.is_empty() {
                Mark::Plain
            } else {
                Mark::Dim
            }
        };
        let marks = Rc::new(Marks {
            cells: triples.triples.iter().map(mark).collect(),
            ..Marks::default()
        });
        let rails = Rails {
            legend: None,
            triples: triples.clone(),
            marks,
            origin: Provenance::Inks(Vec::new()),
        };
        Shot::new(
            caption,
            [
                panel("Table", grid(weights, Variant::OneInTwo, in_table)),
                panel("Weighted triples", rails),
            ],
        )
        .fact("cost in the table", total(weights, in_table))
        .fact("weight of the triples", total(weights, in_rails))
    };
    let mut there = vec![shot(
        format!(
            "Each allowed cell becomes a triple with the same weight: {} in all.",
            triples.triples.len()
        ),
        &all,
        &[],
    )];
    there.extend(all.iter().enumerate().map(|(at, &cell)| {
        let triple = tuple(Triple::of_cell(cell, size / 2).coordinates().iter().map(|it| it + 1));
        shot(
            format!(
                "Row {}’s pick becomes the triple {triple}, of weight {}.",
                at + 1,
                weights.spell_cell(cell)
            ),
            &all,
            &all[..=at],
        )
    }));
    let cover: Vec<u32> = (0..)
        .zip(&triples.triples)
        .filter(|it| best.contains(it.1.cell()))
        .map(|it| it.0)
        .collect();
    let back = vec![
        shot("Now start from the cover.".into(), &[], &all),
        shot(
            "Dropping the layers gives back the picks, at the same cost. So the two optima are \
             equal."
                .into(),
            &picks(&triples.matching_of(&cover)),
            &all,
        ),
    ];
    Story::joined(vec![("There", Story::of(there)), ("Back", Story::of(back))])
}

/// With each block's rows swapped, a permutation is a set of round trips.
pub fn salesman(weights: &Weights, best: &Matching) -> Story {
    let size = weights.size;
    let shot = |caption: String, matching: &Matching, swapped: bool| {
        let mut table = grid(weights, Variant::OneInTwo, &picks(matching));
        if !swapped {
            return Shot::new(caption, [panel("Table", table)]);
        }
        let moved = |at: u32| ((at / size) ^ 1) * size + at % size;
        let from = |at: u32| {
            oit_figures::point(f64::from(at % size) + 0.5, f64::from((at / size) ^ 1) + 0.5)
        };
        table.entries = (0..size * size)
            .map(|at| oit_figures::grid::Entry {
                from: Some(from(at)),
                ..table.entries[moved(at) as usize].clone()
            })
            .collect();
        Shot::new(caption, [panel("Rows swapped", table), panel("Round trips", trips(matching))])
    };
    let next = |city: u32| best.0[city as usize ^ 1];
    let cycle = |start: u32| {
        std::iter::successors(Some(start), move |&it| Some(next(it)).filter(|&it| it != start))
    };
    let lengths: Vec<usize> = (0..size)
        .filter(|&it| cycle(it).all(|other| other >= it))
        .map(|it| cycle(it).count())
        .collect();
    Story::of(vec![
        shot("Start from the best One-in-Two solution.".into(), best, false),
        shot(
            format!(
                "Swap each block’s rows, and read a pick at (i, j) as a trip from city i to city \
                 j. The picks make {} through {} cities.",
                counted(lengths.len(), "round trip"),
                listed(&lengths)
            ),
            best,
            true,
        ),
        shot(
            "Both stars of a block would be a round trip between two cities. One-in-Two joins \
             each pair one way only, which forbids these short trips. The salesman forbids every \
             trip that misses a city."
                .into(),
            &Matching((0..size).collect()),
            true,
        ),
    ])
}

fn trips(matching: &Matching) -> Network {
    let size = matching.0.len() as u32;
    let city = |it: u32| {
        let turn = (f64::from(it / 2) + if it.is_multiple_of(2) { -0.2 } else { 0.2 })
            / f64::from(size / 2);
        Node::new(
            Point::on_circle(turn) * (50.0 + 12.0 * f64::from(size)),
            Form::Circle,
            it + 1,
            Ink::Muted,
        )
    };
    let trip = |cell: Cell| {
        let is_forbidden = cell.is_star() && matching.contains(Cell::star(cell.row ^ 1));
        let pen = if is_forbidden {
            Ink::Conflict
        } else if cell.is_star() {
            Ink::Text
        } else {
            Ink::Chosen
        }
        .line(2.0)
        .dashed(is_forbidden);
        Link {
            directed: true,
            bend: -12.0,
            ..Link::new(cell.row as usize ^ 1, cell.column as usize, pen)
        }
    };
    let description = format!(
        "Trips: {}.",
        listed(matching.cells().map(|it| format!("{} to {}", (it.row ^ 1) + 1, it.column + 1)))
    );
    Network {
        nodes: (0..size).map(city).collect(),
        links: matching.cells().map(trip).collect(),
        description,
        ..Network::default()
    }
}
