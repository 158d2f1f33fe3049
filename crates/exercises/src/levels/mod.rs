//! Learn: the levels in which the reader invents the reduction, and then the textbook's.
//! Their words are in
//! `www/prose/learn/`, and cells here count from 1, as the boards do.

mod cases;
mod gadget;
mod graphs;
mod layers;
mod obey;
mod play;
mod puzzle;
mod quiz;
mod refute;
mod wire;

use std::rc::Rc;

use gadget::MakeGadget;
use graphs::{Choose, Forbid, Paint, Workshop};
use layers::Layers;
use obey::Obey;
use oit_frame::prose::learn::{self as matrices, graphs as textbook};
use oit_frame::{Registry, Topic};
use play::Play;
pub use puzzle::{Attempt, Case, Fault, Finding, Level, Puzzle, PuzzleView, Table, Tool};
use quiz::Quiz;
use refute::Refute;
use wire::Wire;

/// A level from its slug, its tab's name, its prose and its puzzle.
macro_rules! level {
    ($slug:literal, $title:literal, $part:ident::$prose:ident, $puzzle:expr) => {
        Topic {
            slug: $slug,
            title: $title,
            prose: $part::$prose::ALL,
            controls: &[],
            body: Level {
                goal: $part::$prose::GOAL,
                hints: &[$part::$prose::HINT, $part::$prose::PLAIN_HINT],
                found: $part::$prose::FOUND,
                puzzle: || Rc::new($puzzle),
            },
        }
    };
}

pub const LEVELS: Registry<Level> = Registry::new(
    "learn.level",
    "Level",
    &[
        level!("play", "Pick", matrices::play, Play::new(2, FIRST)),
        level!("second-try", "Retry", matrices::second_try, Play::new(3, SECOND_TRY)),
        level!("no-solution", "Refute", matrices::no_solution, Refute::new(HOPELESS)),
        level!("agree", "Agree", matrices::agree, AGREE),
        level!("differ", "Differ", matrices::differ, DIFFER),
        level!("either", "Either", matrices::either, EITHER),
        level!("ring", "Ring", matrices::ring, RING),
        level!("overlay", "Overlay", matrices::overlay, Play::overlaid(AGREE.model, EITHER.model)),
        level!("halves", "Halves", matrices::halves, Wire::one_copy()),
        level!("corner", "Corner", matrices::corner, Wire::one_clause(EITHER.model)),
        level!("two-blocks", "Two blocks", matrices::two_blocks, Wire::one_ring(EITHER.model)),
        level!("gadget", "Gadget", matrices::gadget, MakeGadget::plain()),
        level!("negate", "Negate", matrices::negate, MakeGadget::negated()),
        level!("assemble", "Assemble", matrices::assemble, Wire::whole_formula()),
        level!("read", "Read", matrices::read, Quiz::read_back()),
        level!("layers", "Layers", matrices::layers, Layers::new()),
        level!("direction", "Which way", matrices::direction, Quiz::direction()),
        level!("independent", "Independent", textbook::independent, Choose::independent_set()),
        level!("pick-one", "Pick one", textbook::pick_one, Forbid::one_clause()),
        level!("opposites", "Opposites", textbook::opposites, Forbid::two_clauses()),
        level!("read-picks", "Read the picks", textbook::read_picks, Quiz::read_picks()),
        level!("cover", "Cover and clique", textbook::cover, Choose::vertex_cover()),
        level!("colour", "Colour", textbook::colour, Paint::new()),
        level!("variable", "Variable", textbook::variable, Workshop::variable()),
        level!("or-two", "Or of two", textbook::or_two, Workshop::or_of_two()),
        level!("or-three", "Or of three", textbook::or_three, Workshop::or_of_three()),
        level!("four-vertices", "Challenge", textbook::four_vertices, Workshop::or_with_four()),
    ],
);

/// The puzzle of a colouring gadget for a clause of three, which the studio shows too.
pub fn gadget_workshop() -> impl Puzzle {
    Workshop::for_any_gadget()
}

/// Each part's name, and the slug of its first level.
pub const PARTS: [(&str, &str); 2] = [("Matrices", "play"), ("Graphs", "independent")];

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
