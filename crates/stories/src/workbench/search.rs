//! A small search on the timeline, beside the naive method of trying every choice of stars.

use std::rc::Rc;

use oit_core::Matrix;
use oit_core::chain::{Cause, Chain, Pick};
use oit_core::words::counted;
use oit_figures::{Board, Marks};
use oit_frame::{Fact, Story};
use oit_narration::Marking;
use oit_narration::chain::Implications;

use crate::workbench::naive::Attempt;

pub const MOST_BLOCKS: u32 = 120;
const MOST_ONES: usize = 2_000;
const MOST_TURNS: usize = 1_200;

#[derive(Clone, Copy, PartialEq)]
enum Event {
    Decide,
    BackUp,
    Propagate,
    Conflict,
    Solved,
    Exhausted,
    GivenUp,
}

/// Where the search stands after an event.
#[derive(Clone)]
struct Turn {
    event: Event,
    picks: Vec<Pick>,
    decisions: usize,
    implications: usize,
    conflicts: usize,
}

pub fn fits(matrix: &Matrix) -> bool {
    matrix.blocks() <= MOST_BLOCKS && matrix.count_ones() <= MOST_ONES
}

/// `None` if the matrix is too large to watch.
pub fn story(board: &Rc<Board>) -> Option<Story<Marking>> {
    if !fits(board.matrix()) {
        return None;
    }
    let turns = search(board.matrix(), board.reduction().is_some());
    let (board, last) = (board.clone(), turns.len() - 1);
    let story = Story::new(turns.len(), move |step| marking(&board, &turns[step], step));
    Some(story.with_bookmarks([(0, "Search"), (last, "Outcome")]))
}

/// Depth first, choosing before barring, on the first open star and then on the first open 1.
fn search(matrix: &Matrix, has_rings: bool) -> Vec<Turn> {
    let mut turns = Vec::new();
    let mut now = Turn {
        event: Event::Decide,
        picks: Vec::new(),
        decisions: 0,
        implications: 0,
        conflicts: 0,
    };
    while matches!(now.event, Event::Decide | Event::BackUp) {
        let chain = Chain::new(matrix, has_rings, &now.picks);
        if !now.picks.is_empty() {
            now.implications += chain.steps.len() - last_pick_at(&chain) - 1;
            turns.push(Turn { event: Event::Propagate, ..now.clone() });
        }
        let open = (0..matrix.count_cells()).find(|&index| chain.mark(index, usize::MAX).is_none());
        now.event = if turns.len() > MOST_TURNS {
            Event::GivenUp
        } else if chain.conflict.is_some() {
            now.conflicts += 1;
            turns.push(Turn { event: Event::Conflict, ..now.clone() });
            back_up(&mut now.picks)
        } else if let Some(index) = open {
            now.decisions += 1;
            now.picks.push(Pick { cell: matrix.cell_at(index), chosen: true });
            Event::Decide
        } else {
            Event::Solved
        };
        turns.push(now.clone());
    }
    turns
}

/// Takes the other side of the last decision that has one left.
fn back_up(picks: &mut Vec<Pick>) -> Event {
    while picks.pop_if(|pick| !pick.chosen).is_some() {}
    let Some(last) = picks.last_mut() else { return Event::Exhausted };
    last.chosen = false;
    Event::BackUp
}

fn last_pick_at(chain: &Chain) -> usize {
    chain.steps.iter().rposition(|step| matches!(step.cause, Cause::Pick(_))).unwrap_or(0)
}

fn marking(board: &Rc<Board>, turn: &Turn, step: usize) -> Marking {
    let implications = Implications::new(board, &turn.picks);
    let chain = &implications.chain;
    let (picked, all) = (last_pick_at(chain), chain.steps.len());
    let pick = || implications.pick_name(turn.picks.len() - 1);
    let up_to = |before: usize, after: usize, caption: String| {
        let action = chain.steps[before..after].iter().map(|step| step.cell).collect();
        let marks =
            Marks { action, ..implications.marks(after).since(&implications.marks(before)) };
        Marking { caption, marks: Rc::new(marks), ..Marking::default() }
    };
    let mut marking = match turn.event {
        Event::Decide => up_to(picked, picked + 1, format!("Decide: {}.", pick())),
        Event::BackUp => up_to(
            picked,
            picked + 1,
            format!("Back up to the last open decision, and take its other side: {}.", pick()),
        ),
        Event::Propagate => up_to(
            picked + 1,
            all,
            format!(
                "Propagate: the three rules settle {}.",
                counted(all - picked - 1, "more cell")
            ),
        ),
        Event::Conflict => {
            let fault = chain.conflict.as_ref().map(|conflict| implications.fault(conflict));
            let caption = format!("Conflict: {}.", fault.unwrap_or_default());
            Marking { caption, marks: implications.marking(all).marks, ..Marking::default() }
        }
        Event::Solved => up_to(all, all, "Solved: every row and column has its pick.".into()),
        Event::Exhausted => {
            up_to(0, 0, "Both sides of every decision have failed, so there is no matching.".into())
        }
        Event::GivenUp => up_to(
            all,
            all,
            "This search is too long to watch any further. Solve learns from its conflicts, and \
             will finish."
                .into(),
        ),
    };
    // The naive method makes one try a turn. It takes the choices in the search's order, so it
    // would end at the search's solution, or after all 2ⁿ choices.
    let matrix = board.matrix();
    let naive = match (turn.event, chain.matching(matrix)) {
        (Event::Solved, Some(matching)) => Attempt::of(matrix, matching.block_values()),
        (Event::Exhausted, _) => Attempt::of(matrix, vec![false; matrix.blocks() as usize]),
        _ => Attempt::after(matrix, step as u128 + 1),
    };
    let work = [
        counted(turn.decisions, "decision"),
        counted(turn.implications, "implication"),
        counted(turn.conflicts, "conflict"),
    ];
    marking.facts = vec![Fact::new("Search", work.join(", ")), Fact::new("Naive", naive.work())];
    Marking { rival: Some(naive.figure(board)), ..marking }
}
