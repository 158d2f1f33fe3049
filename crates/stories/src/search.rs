//! A small search on the timeline, beside the naive method of trying every choice of stars.

use std::rc::Rc;

use oit_core::chain::{Cause, Chain, Pick};
use oit_core::words::counted;
use oit_core::{Cell, Matrix};
use oit_figures::{Board, Marks};

use crate::chain::Telling;
use crate::naive::Attempt;
use crate::{Moment, Story};

pub const MOST_BLOCKS: u32 = 120;
const MOST_EVENTS: usize = 1_200;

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

struct Frame {
    event: Event,
    picks: Vec<Pick>,
    /// Decisions, implications and conflicts so far.
    work: [usize; 3],
}

pub fn fits(matrix: &Matrix) -> bool {
    matrix.blocks() <= MOST_BLOCKS && matrix.count_ones() <= 2_000
}

/// `None` if the matrix is too large to watch.
pub fn story(board: &Rc<Board>) -> Option<Story<Moment>> {
    let matrix = Some(board.matrix()).filter(|it| fits(it))?;
    let frames = search(matrix, board.reduction().is_some());
    let (board, last) = (board.clone(), frames.len() - 1);
    Some(
        Story::new(frames.len(), move |step| moment(&board, &frames[step], step))
            .with_chapters([(0, "Search"), (last, "Outcome")]),
    )
}

/// Depth first, choosing before barring, on the first open star and then on the first open 1.
fn search(matrix: &Matrix, ringed: bool) -> Vec<Frame> {
    let (mut frames, mut picks, mut work) = (Vec::new(), Vec::<Pick>::new(), [0; 3]);
    loop {
        let chain = Chain::new(matrix, ringed, &picks);
        let mut record = |event, picks: &[Pick], work| {
            frames.push(Frame { event, picks: picks.to_vec(), work });
            frames.len()
        };
        let mut count = 0;
        if !picks.is_empty() {
            work[1] += chain.steps.len() - last_pick_at(&chain) - 1;
            count = record(Event::Propagate, &picks, work);
        }
        let open = (0..matrix.count_cells()).find(|&index| chain.mark(index, usize::MAX).is_none());
        let event = match (chain.conflict, open) {
            _ if count > MOST_EVENTS => Event::GivenUp,
            (Some(_), _) => {
                work[2] += 1;
                record(Event::Conflict, &picks, work);
                while picks.pop_if(|pick| !pick.chosen).is_some() {}
                picks
                    .last_mut()
                    .map(|pick| pick.chosen = false)
                    .map_or(Event::Exhausted, |()| Event::BackUp)
            }
            (None, Some(index)) => {
                work[0] += 1;
                picks.push(Pick { cell: matrix.cell_at(index), chosen: true });
                Event::Decide
            }
            (None, None) => Event::Solved,
        };
        record(event, &picks, work);
        if !matches!(event, Event::Decide | Event::BackUp) {
            return frames;
        }
    }
}

fn last_pick_at(chain: &Chain) -> usize {
    chain.steps.iter().rposition(|step| matches!(step.cause, Cause::Pick(_))).unwrap_or(0)
}

fn moment(board: &Rc<Board>, frame: &Frame, step: usize) -> Moment {
    let telling = Telling::new(board, &frame.picks);
    let (picked, all) = (last_pick_at(&telling.chain), telling.chain.steps.len());
    let pick = || telling.pick_name(frame.picks.len() - 1);
    let up_to = |before: usize, after: usize, caption: String| {
        let action: Vec<Cell> =
            telling.chain.steps[before..after].iter().map(|it| it.cell).collect();
        let marks = Marks { action, ..telling.marks(after).since(&telling.marks(before)) };
        Moment { caption, marks: Rc::new(marks), ..Moment::default() }
    };
    let mut moment = match frame.event {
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
            let fault = telling.chain.conflict.as_ref().map(|it| telling.fault(it));
            let caption = format!("Conflict: {}.", fault.unwrap_or_default());
            Moment { caption, marks: telling.moment(all).marks, ..Moment::default() }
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
    let [decisions, implications, conflicts] = frame.work;
    let work = [(decisions, "decision"), (implications, "implication"), (conflicts, "conflict")]
        .map(|(count, noun)| counted(count, noun));
    // The naive method makes one try a frame. It takes the choices in the search's order, so it
    // would end at the search's solution, or after all 2ⁿ choices.
    let matrix = board.matrix();
    let naive = match (frame.event, telling.chain.matching(matrix)) {
        (Event::Solved, Some(matching)) => Attempt::of(matrix, matching.block_values()),
        (Event::Exhausted, _) => Attempt::of(matrix, vec![false; matrix.blocks() as usize]),
        _ => Attempt::after(matrix, step as u128 + 1),
    };
    moment.facts = vec![("Search".into(), work.join(", ")), ("Naive".into(), naive.work())];
    Moment { rival: Some(naive.figure(board)), ..moment }
}
