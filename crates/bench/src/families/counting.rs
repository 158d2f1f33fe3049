//! Matchings written as clauses.

use fastrand::Rng;
use oit_core::families::Range;
use oit_core::{Clause, Formula, Literal, random};

use super::builder::Builder;

/// How "at most one pigeon in this hole" is written.
#[derive(Clone, Copy)]
pub enum Encoding {
    Pairs,
    /// Sinz's sequential counter.
    Ladder,
    /// One `atmost(1; …)` clause.
    Gadget,
}

/// One pigeon more than there are holes.
pub fn pigeons(count: usize, encoding: Encoding) -> Formula {
    let mut builder = Builder::default();
    let seats: Vec<Vec<Literal>> = (0..count).map(|_| builder.word(count - 1)).collect();
    for pigeon in &seats {
        builder.any(pigeon);
    }
    for hole in 0..count - 1 {
        let literals: Vec<Literal> = seats.iter().map(|pigeon| pigeon[hole]).collect();
        match encoding {
            Encoding::Pairs => builder.at_most_one(&literals),
            Encoding::Ladder => {
                let rungs = builder.word(count);
                for place in 1..count {
                    builder.any(&[!literals[place - 1], rungs[place]]);
                    builder.any(&[!rungs[place - 1], rungs[place]]);
                    builder.any(&[!rungs[place], !literals[place]]);
                }
            }
            Encoding::Gadget => {
                let kind = Range { least: 0, most: 1 }.into();
                builder.formula.clauses.push(Clause { kind, literals });
            }
        }
    }
    builder.formula
}

/// Dominoes on a board that lacks two opposite corners.
pub fn chessboard(side: usize) -> Formula {
    let mut builder = Builder::default();
    let last = side * side - 1;
    let mut squares = vec![Vec::new(); last];
    for square in 1..last {
        let right = (square % side + 1 < side).then_some(square + 1);
        for other in right.into_iter().chain([square + side]).filter(|&other| other < last) {
            let domino = builder.fresh();
            squares[square].push(domino);
            squares[other].push(domino);
        }
    }
    for dominoes in &squares[1..] {
        builder.any(dominoes);
        builder.at_most_one(dominoes);
    }
    builder.formula
}

/// Each pigeon may use five random holes. There are three holes to spare, but other clauses close
/// four of eight, so that the shortage shows only during the search.
pub fn closing_holes(count: usize, seed: u64) -> Formula {
    let (mut builder, mut rng) = (Builder::default(), Rng::with_seed(seed));
    let mut holes = vec![Vec::new(); count + 3];
    let mut order: Vec<usize> = (0..holes.len()).collect();
    for _ in 0..count {
        random::shuffle(&mut order, &mut rng);
        let seats = builder.word(5);
        builder.any(&seats);
        for (&hole, seat) in order.iter().zip(seats) {
            holes[hole].push(seat);
        }
    }
    for seats in &holes {
        builder.at_most_one(seats);
    }
    for pair in holes.chunks(2).take(4) {
        let switches = builder.word(3);
        builder.parity(&switches, true);
        let differ = builder.xor(switches[0], switches[1]);
        for (seats, is_open) in pair.iter().zip([differ, switches[2]]) {
            for &seat in seats {
                builder.any(&[!seat, is_open]);
            }
        }
    }
    builder.formula
}

/// A Latin square with three fifths of its cells blanked, to be completed.
pub fn latin_square(order: usize, seed: u64) -> Formula {
    let (mut builder, mut rng) = (Builder::default(), Rng::with_seed(seed));
    let mut square: Vec<Vec<usize>> =
        (0..order).map(|row| (0..order).map(|column| (row + column) % order).collect()).collect();
    for _ in 0..order * order {
        let [upper, lower, column] = [(); 3].map(|()| rng.u32(..order as u32) as usize);
        swap_cycle(&mut square, upper, lower, column);
        square = (0..order).map(|column| square.iter().map(|row| row[column]).collect()).collect();
    }
    // A cell, a row with a symbol, and a column with a symbol are each filled once.
    let lines = |row: usize, column: usize, symbol: usize| {
        [
            row * order + column,
            (order + row) * order + symbol,
            (2 * order + column) * order + symbol,
        ]
    };
    let cells = (0..order * order).map(|cell| (cell / order, cell % order));
    let mut is_filled = vec![false; 3 * order * order];
    for (row, column) in cells.clone().filter(|_| rng.u32(..5) >= 3) {
        for line in lines(row, column, square[row][column]) {
            is_filled[line] = true;
        }
    }
    let mut options = vec![Vec::new(); is_filled.len()];
    for (row, column) in cells {
        for lines in (0..order).map(|symbol| lines(row, column, symbol)) {
            if lines.iter().all(|&line| !is_filled[line]) {
                let option = builder.fresh();
                for line in lines {
                    options[line].push(option);
                }
            }
        }
    }
    for literals in options.iter().filter(|literals| !literals.is_empty()) {
        builder.any(literals);
        builder.at_most_one(literals);
    }
    builder.formula
}

/// Exchanges two rows' symbols in `column`, and in as many more as keep the square Latin.
fn swap_cycle(square: &mut [Vec<usize>], upper: usize, lower: usize, mut column: usize) {
    loop {
        let symbol = square[lower][column];
        square[lower][column] = std::mem::replace(&mut square[upper][column], symbol);
        let is_twin = |&other: &usize| other != column && square[upper][other] == symbol;
        let Some(twin) = (0..square.len()).find(is_twin) else { return };
        column = twin;
    }
}
