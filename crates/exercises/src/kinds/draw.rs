//! The instances that several kinds of exercise start from.

use std::rc::Rc;

use fastrand::Rng;
use oit_core::design::{Counterexample, Design, Edit};
use oit_core::{ClauseKind, FormulaToMatrix, Matching, Reduction, brute, random};
use oit_figures::Board;

use super::exercise::Level;

/// A matrix, and one of its matchings.
pub struct Solved {
    pub board: Rc<Board>,
    pub matching: Matching,
}

/// The first draw from `seed` on that makes a good exercise.
pub fn first_good<T>(seed: u64, draw: impl FnMut(u64) -> Option<T>) -> T {
    (seed..).find_map(draw).expect("the seeds do not run out")
}

/// A matrix with only a few matchings.
pub fn solvable(blocks: u32, seed: u64) -> Solved {
    first_good(seed, |seed| {
        let matrix = random::matrix(blocks, 1.9, seed);
        let matching = Some(brute::matchings(&matrix)).filter(|all| all.len() <= 3)?.pop()?;
        Some(Solved { board: Rc::new(Board::Bare(matrix)), matching })
    })
}

/// A small formula that uses all its variables.
pub fn reduction(level: Level, seed: u64) -> FormulaToMatrix {
    let (arity, variables, clauses) = level.pick([(2, 2, 2), (2, 3, 3), (3, 4, 3)]);
    first_good(seed, |seed| {
        let mut formula = random::formula(&ClauseKind::SAT, arity, variables, clauses, seed);
        formula.names = ('a'..='z').take(variables as usize).map(String::from).collect();
        let neighbours_differ = formula.clauses.windows(2).all(|pair| pair[0] != pair[1]);
        let reduction = FormulaToMatrix::new(&formula).ok()?;
        let uses_all = formula.vars().all(|var| !reduction.ring(var).is_empty());
        (neighbours_differ && uses_all).then_some(reduction)
    })
}

/// For a board that was made from [`reduction`].
pub fn reduced(board: &Board) -> &FormulaToMatrix {
    board.reduction().expect("these exercises start from a formula")
}

/// The paper's design after some edits that do no harm, and then `flaws` more that make it wrong.
pub fn flawed(flaws: usize, seed: u64) -> Flawed {
    let edits: Vec<Edit> = Edit::all().collect();
    let mut rng = Rng::with_seed(seed);
    let mut edited =
        |design: &Design| design.clone().edited(edits[rng.u32(..edits.len() as u32) as usize]);
    let mut sound = Design::paper();
    while sound.count_ones() < Design::paper().count_ones() + HARMLESS_EDITS {
        sound = Some(edited(&sound)).filter(Design::is_proved).unwrap_or(sound);
    }
    loop {
        let design = (0..flaws).fold(sound.clone(), |design, _| edited(&design));
        let mends = design.edits_to(&sound);
        let is_needed = |&mend: &Edit| !sound.clone().edited(mend).is_proved();
        if mends.len() == flaws
            && mends.iter().all(is_needed)
            && let Some(counterexample) = design.counterexample(QUICK_SEARCH)
        {
            return Flawed { design, mends, counterexample };
        }
    }
}

pub struct Flawed {
    pub design: Design,
    /// The edits that make it right again.
    pub mends: Vec<Edit>,
    pub counterexample: Counterexample,
}

/// They hide the flaw from anyone who only compares the tables with the paper's.
const HARMLESS_EDITS: u32 = 3;
/// The size up to which a search takes no time that the reader would notice.
pub const QUICK_SEARCH: usize = 3;
