//! Learn: the levels in which the reader invents the reduction. Their words are in
//! `www/prose/learn/`, and cells here count from 1, as the boards do.

mod cases;
mod gadget;
mod layers;
mod obey;
mod play;
mod puzzle;
mod quiz;
mod refute;
mod wire;

use std::rc::Rc;

use gadget::MakeGadget;
use layers::Layers;
use obey::Obey;
use oit_frame::prose::learn as prose;
use oit_frame::{Registry, Topic};
use play::Play;
pub use puzzle::{Attempt, Case, Fault, Finding, Level, Puzzle, PuzzleView, Table, Tool};
use quiz::Quiz;
use refute::Refute;
use wire::Wire;

/// A level from its slug, its tab's name, its prose and its puzzle.
macro_rules! level {
    ($slug:literal, $title:literal, $prose:ident, $puzzle:expr) => {
        Topic {
            slug: $slug,
            title: $title,
            prose: prose::$prose::ALL,
            controls: &[],
            body: Level {
                goal: prose::$prose::GOAL,
                hints: &[prose::$prose::HINT, prose::$prose::PLAIN_HINT],
                found: prose::$prose::FOUND,
                puzzle: || Rc::new($puzzle),
            },
        }
    };
}

pub const LEVELS: Registry<Level> = Registry::new(
    "learn.level",
    "Level",
    &[
        level!("play", "Pick", play, Play::new(2, FIRST)),
        level!("second-try", "Retry", second_try, Play::new(3, SECOND_TRY)),
        level!("no-solution", "Refute", no_solution, Refute::new(HOPELESS)),
        level!("agree", "Agree", agree, AGREE),
        level!("differ", "Differ", differ, DIFFER),
        level!("either", "Either", either, EITHER),
        level!("ring", "Ring", ring, RING),
        level!("overlay", "Overlay", overlay, Play::overlaid(AGREE.model, EITHER.model)),
        level!("halves", "Halves", halves, Wire::one_copy()),
        level!("corner", "Corner", corner, Wire::one_clause()),
        level!("two-blocks", "Two blocks", two_blocks, Wire::one_ring(EITHER.model)),
        level!("gadget", "Gadget", gadget, MakeGadget::plain()),
        level!("negate", "Negate", negate, MakeGadget::negated()),
        level!("assemble", "Assemble", assemble, Wire::whole_formula()),
        level!("read", "Read", read, Quiz::read_back()),
        level!("layers", "Layers", layers, Layers::new()),
        level!("direction", "Which way", direction, Quiz::direction()),
    ],
);

/// The name under which a level's answer and progress are kept.
pub fn name(level: &Topic<Level>) -> String {
    format!("learn.{}", level.slug)
}

/// `www/rule/board.svg` shows this while the program loads.
const FIRST: &[[u32; 2]] = &[[1, 4], [2, 3], [2, 4], [3, 1], [4, 2]];
const SECOND_TRY: &[[u32; 2]] = &[[1, 4], [2, 3], [2, 6], [3, 2], [3, 6], [4, 5], [5, 1], [6, 4]];
const HOPELESS: &[[u32; 2]] = &[[1, 3], [2, 4], [3, 2], [4, 1]];

const AGREE: Obey = Obey {
    blocks: 2,
    is_wanted: |values| values[0] == values[1],
    model: &[[1, 3], [3, 1], [2, 4], [4, 2]],
    lure: None,
};
const DIFFER: Obey = Obey {
    blocks: 2,
    is_wanted: |values| values[0] != values[1],
    model: &[[1, 4], [4, 1], [2, 3], [3, 2]],
    lure: None,
};
const EITHER: Obey = Obey {
    blocks: 2,
    is_wanted: |values| values[0] || values[1],
    model: &[[2, 4], [4, 2], [2, 3], [3, 2], [1, 4], [4, 1]],
    lure: None,
};
const RING: Obey = Obey {
    blocks: 3,
    is_wanted: |values| values[0] == values[1] && values[1] == values[2],
    model: &[[1, 3], [3, 5], [5, 1], [2, 4], [4, 6], [6, 2]],
    lure: Some((
        "Try “agree” on a, b and on b, c",
        &[[1, 3], [3, 1], [2, 4], [4, 2], [3, 5], [5, 3], [4, 6], [6, 4]],
    )),
};
