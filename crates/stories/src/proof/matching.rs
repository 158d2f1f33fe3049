//! The theorem, and the problem that it is about.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::{Cell, Lists, brute};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Ink, Marks, Target};
use oit_formats::Document;
use oit_frame::prose::Section;
use oit_frame::prose::proof::matching as prose;
use oit_frame::setting::Setting;
use oit_frame::{Frame, Story, Topic, panel};
use oit_narration::augmenting_paths;
use oit_narration::small_boards::{AGREE, two_blocks};
use oit_narration::stars::circled;

use super::chapter::{Chapter, Part, Unsuitable};
use super::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "matching",
    title: "Matching",
    prose: prose::ALL,
    controls: &[],
    body: Chapter { respond, ..Chapter::new(parts, prose::TRY) },
};

/// The plain table, a bit for each cell from the lowest up.
pub const TABLE: Setting<u32> = Setting::new("proof.table");
const SIZE: u32 = 5;

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let plain = Marks::default();
    let plan = Frame::new(
        "This formula will become this matrix. First, the rules of the game.",
        [stage.matrix(&plain), stage.graph(&plain, false)],
    );
    let paths = augmenting_paths(&stage.document);
    let paths = if stage.repeats() { paths } else { Story::of(vec![paths.frame(paths.length)]) };

    let board = two_blocks(AGREE);
    let shown = |caption: &str, marks: Marks| {
        Frame::new(caption, [panel("Matrix", MatrixFigure::new(&board, &Rc::new(marks)))])
    };
    let all_stars = Marks {
        bands: (0..2).map(|block| (Group::Block(block), Ink::Conflict)).collect(),
        ..circled(board.matrix(), (0..4).map(Cell::star))
    };
    let solution = circled(board.matrix(), brute::matchings(board.matrix())[0].cells());
    Ok(vec![
        Part::new(prose::THEOREM, [plan]),
        Part::of_story(prose::PLAIN, paths),
        Part::new(
            prose::RULE,
            [shown(
                "Picking every star fills each row and column, but each block may use only one.",
                all_stars,
            )],
        ),
        Part::new(
            prose::NP,
            [shown(
                "A solution: one pick in each row and column, and one star in each block.",
                solution.since(&plain),
            )],
        ),
    ])
}

fn table(document: &Document) -> u32 {
    TABLE.get(document).unwrap_or(0b01001_10100_00001_00110_00011)
}

pub(super) fn augmenting_paths(document: &Document) -> Story {
    let table = table(document);
    let ones = (0..SIZE * SIZE).filter(move |place| table >> place & 1 == 1);
    augmenting_paths::story(
        &Lists::grouping(SIZE as usize, ones.map(|place| (place / SIZE, place % SIZE))),
        true,
    )
}

fn respond(_: &Stage, document: &mut Document, target: Target) -> Option<Section> {
    if let Target::Entry(cell) = target {
        let toggled = table(document) ^ 1 << (SIZE * cell.row + cell.column);
        TABLE.set(document, toggled);
    }
    None
}
