//! The matrix laid out: two blocks for each edge, a ring for each variable, a gadget for each clause.

use std::ops::Range;
use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::{Cell, brute};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Ink, Mark, Marks, Target};
use oit_frame::prose::proof::blocks as prose;
use oit_frame::{Frame, Topic, panel};
use oit_narration::construction::{self, Schedule};
use oit_narration::names::edge_name;
use oit_narration::small_boards::{AGREE, EITHER, two_blocks};
use oit_narration::stars::{circled, only};

use super::chapter::{Chapter, Part, Unsuitable};
use super::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "blocks",
    title: "Blocks",
    prose: prose::ALL,
    controls: &[],
    body: Chapter::new(parts, prose::TRY),
};

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let reduction = stage.reduction();
    let matrix = &reduction.matrix;
    let is_lower = |cell: Cell| cell.row >= matrix.blocks();
    let stars = only(matrix, Marks::default(), Cell::is_star);
    let rings = only(matrix, Marks::default(), |cell| cell.is_star() || is_lower(cell));
    let whole = only(matrix, Marks::default(), |_| true);
    let frame = |caption: String, marks: Marks| {
        Frame::new(caption, [stage.matrix(&marks), stage.graph(&marks, true)])
    };

    let schedule = Schedule::of(reduction);
    let one_by_one = |steps: Range<usize>, at_once: Frame| {
        let markings =
            steps.filter(|_| stage.repeats()).map(|step| construction::marking(reduction, step));
        let frames: Vec<Frame> =
            markings.map(|marking| frame(marking.caption, (*marking.marks).clone())).collect();
        if frames.is_empty() { vec![at_once] } else { frames }
    };
    let pair = format!(
        "So each edge gets two blocks, an upper and a lower. These are for {}.",
        edge_name(reduction, 0)
    );
    let mut two = vec![overlay()];
    two.extend(one_by_one(
        1..schedule.rings,
        frame(pair, Marks { spotlight: Some(Target::Edge(0)), ..stars.clone() }),
    ));
    let ring_caption =
        "The rings go in the lower left, one for each variable. They make the copies agree.";
    let gadget_caption =
        "The gadgets go in the upper right, one for each clause. They test the copies.";
    Ok(vec![
        Part::new(prose::BLOCKS, [spare_lines()]),
        Part::new(prose::TWO, two),
        Part::new(
            prose::RINGS,
            one_by_one(
                schedule.rings..schedule.gadgets,
                frame(ring_caption.into(), rings.clone().since(&stars)),
            ),
        ),
        Part::new(
            prose::GADGETS,
            one_by_one(
                schedule.gadgets..schedule.end,
                frame(gadget_caption.into(), whole.since(&rings)),
            ),
        ),
    ])
}

fn small(title: &str, board: &Rc<Board>, marks: Marks) -> oit_frame::Panel {
    panel(title, MatrixFigure::new(board, &Rc::new(marks)))
}

fn spare_lines() -> Frame {
    let board = two_blocks(AGREE);
    let marks = Marks {
        bands: vec![(Group::Row(1), Ink::Focus), (Group::Column(1), Ink::Focus)],
        ..circled(
            board.matrix(),
            brute::matchings(board.matrix())
                .iter()
                .find(|matching| matching.block_value(0))
                .into_iter()
                .flat_map(|matching| matching.cells()),
        )
    };
    Frame::new(
        "The first block is true. Its spare row and column find 1s only if the second is true too: these 1s make them agree.",
        [small("Two blocks that agree", &board, marks)],
    )
}

/// The natural attempt: both jobs on the same blocks.
fn overlay() -> Frame {
    let (agree, both) = (two_blocks(AGREE), two_blocks(&[AGREE, EITHER].concat()));
    let matchings = brute::matchings(both.matrix());
    let cheat =
        matchings.iter().find(|matching| matching.block_value(0) != matching.block_value(1));
    let mut marks = circled(both.matrix(), cheat.into_iter().flat_map(|matching| matching.cells()));
    for (mark, cell) in marks.cells.iter_mut().zip(both.matrix().cells()) {
        if !cell.is_star() && agree.matrix().index_of(cell).is_some() {
            *mark = Mark::Dim;
        }
    }
    Frame::new(
        "Add a clause’s 1s to the same blocks, and they can disagree: the spare rows now skip the grey 1s. More 1s only ever allow more.",
        [small("Two jobs on the same blocks", &both, marks)],
    )
}
