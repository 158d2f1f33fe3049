//! The generated formulas of the solver's benchmark.

mod arithmetic;
mod builder;
mod counting;
mod parity;
mod untuned;

pub use counting::{Encoding, chessboard, pigeons};
use oit_core::{ClauseKind, Formula, random};

pub struct Case {
    pub name: String,
    pub formula: Formula,
}

pub fn counting() -> Vec<Case> {
    let mut cases = Vec::new();
    for count in [10, 11, 30] {
        cases.push(case(format!("{count} pigeons"), pigeons(count, Encoding::Pairs)));
    }
    cases.push(case("12 pigeons, by ladders".into(), pigeons(12, Encoding::Ladder)));
    cases.push(case("12 pigeons, by atmost".into(), pigeons(12, Encoding::Gadget)));
    for side in [12, 30] {
        cases.push(case(format!("Chessboard of side {side}"), chessboard(side)));
    }
    for count in [20, 30] {
        cases.push(case(
            format!("{count} pigeons, holes closing"),
            counting::closing_holes(count, 1),
        ));
    }
    for order in [20, 26] {
        cases
            .push(case(format!("Latin square of order {order}"), counting::latin_square(order, 1)));
    }
    cases
}

pub fn parity() -> Vec<Case> {
    let mut cases = Vec::new();
    for bits in [30, 40] {
        cases.push(case(format!("{bits} bits in two orders"), parity::two_orders(bits, 1)));
    }
    cases.push(case("One odd degree in 30".into(), parity::odd_degree(30, 1)));
    cases.push(case("250 equations".into(), parity::planted(250, 250, 0, 1)));
    for seed in [1, 2] {
        let formula = parity::planted(300, 200, 450, seed);
        cases.push(case(format!("Equations and clauses, seed {seed}"), formula));
    }
    cases
}

pub fn adders() -> Vec<Case> {
    let mut cases = Vec::new();
    for bits in [32, 64, 128] {
        cases.push(case(format!("Two adders of {bits} bits"), arithmetic::two_adders(bits)));
    }
    for bits in [16, 48] {
        cases.push(case(format!("Associativity at {bits} bits"), arithmetic::associativity(bits)));
    }
    cases
}

pub fn multipliers() -> Vec<Case> {
    let mut cases = Vec::new();
    for (bits, prime) in [(14, 100_000_007), (16, 1_500_000_001), (17, 6_000_000_001)] {
        cases.push(case(format!("Factors of {prime}"), arithmetic::factors(bits, prime)));
    }
    for (bits, product) in [(16, 40_009 * 51_001), (18, 150_001 * 200_003)] {
        cases.push(case(format!("Factors of {product}"), arithmetic::factors(bits, product)));
    }
    for bits in [6, 7] {
        cases.push(case(format!("Commutativity at {bits} bits"), arithmetic::commutativity(bits)));
    }
    for bits in [7, 12] {
        let formula = arithmetic::two_multipliers(bits);
        cases.push(case(format!("Two multipliers of {bits} bits"), formula));
    }
    cases
}

pub fn untuned() -> Vec<Case> {
    let random =
        |arity, variables, clauses| random::formula(&ClauseKind::SAT, arity, variables, clauses, 1);
    let cases = [
        ("3 colours, 400 vertices", untuned::colouring(400, 930, 3, 1)),
        ("5 colours, 80 vertices", untuned::colouring(80, 560, 5, 1)),
        ("Ramsey (3, 4) on 9", untuned::ramsey(9, 3, 4)),
        ("Ramsey (4, 4) on 17", untuned::ramsey(17, 4, 4)),
        ("Schur: 44 in 4 colours", untuned::schur(44, 4)),
        ("Schur: 115 in 5 colours", untuned::schur(115, 5)),
        ("Langford pairs of 9", untuned::langford(9)),
        ("Langford pairs of 10", untuned::langford(10)),
        ("Ordering of 20", untuned::ordering(20)),
        ("Ordering of 30", untuned::ordering(30)),
        ("Random 4-SAT on 80", random(4, 80, 795)),
        ("Random 5-SAT on 45", random(5, 45, 960)),
    ];
    cases.into_iter().map(|(name, formula)| case(name.into(), formula)).collect()
}

fn case(name: String, formula: Formula) -> Case {
    Case { name, formula }
}
