//! From the matrix to 3D matching: first on a 4 × 4, and then on the reader's formula.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::{Cell, brute};
use oit_figures::cube::Cube;
use oit_figures::diagrams::{BlockTriples, LayerCards, Stack, Subject};
use oit_figures::matrix::MatrixFigure;
use oit_figures::rails::{Provenance, Rails};
use oit_figures::{Board, Ink, Marks};
use oit_frame::prose::proof::to_3d_matching as prose;
use oit_frame::{Frame, Panel, Topic, panel};
use oit_narration::small_boards::{AGREE, two_blocks};
use oit_narration::stars::{circled, only};

use super::chapter::{Chapter, Part, Unsuitable};
use super::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "to-3d-matching",
    title: "To 3D matching",
    prose: prose::ALL,
    controls: &[],
    body: Chapter::new(parts, prose::TRY),
};

/// Past this, the cube has too many layers to draw.
const MOST_EDGES_IN_CUBE: u32 = 18;

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let small = Small(two_blocks(AGREE));
    let mut parts = vec![
        Part::new(prose::STARS, small.stars()),
        Part::new(prose::ONES, small.ones()),
        Part::new(prose::BOTH_WAYS, [both_ways(stage)]),
    ];
    if stage.repeats() && stage.reduction().count_edges() <= MOST_EDGES_IN_CUBE {
        parts.push(Part::new(prose::CUBE, [whole_cube(stage)]));
    }
    Ok(parts)
}

/// The 4 × 4 matrix on which the layers are shown.
struct Small(Rc<Board>);

impl Small {
    fn subject(&self, marks: Marks) -> Subject {
        Subject::new(&self.0, &Rc::new(marks))
    }

    fn layers(&self, marks: &Marks) -> Panel {
        panel("Cube", Stack::new(self.subject(marks.clone())))
    }

    fn matrix(&self, marks: Marks) -> Panel {
        panel("Matrix", MatrixFigure::new(&self.0, &Rc::new(marks)))
    }

    fn triples(&self, marks: &Marks) -> Panel {
        panel(
            "The triples of block 1",
            BlockTriples { subject: self.subject(marks.clone()), block: 0 },
        )
    }

    fn stars(&self) -> [Frame; 2] {
        let matrix = self.0.matrix();
        let stars = only(matrix, Marks::default(), Cell::is_star).since(&only(
            matrix,
            Marks::default(),
            |_| false,
        ));
        let both = Marks {
            bands: vec![(Group::Block(0), Ink::Conflict)],
            ..circled(matrix, [Cell::star(0), Cell::star(1)])
        };
        [
            Frame::new("Each star keeps its row and column, and moves to its block’s layer.", [self.layers(&stars), self.matrix(Marks::default())]),
            Frame::new(
                "Picking both stars would use layer 1 twice, and picking no star would leave it unused. So exactly one is picked.",
                [self.triples(&both), self.layers(&both)],
            ),
        ]
        .map(Frame::evenly)
    }

    fn ones(&self) -> [Frame; 2] {
        let matrix = self.0.matrix();
        let all = only(matrix, Marks::default(), |_| true).since(&only(
            matrix,
            Marks::default(),
            Cell::is_star,
        ));
        let solved = circled(matrix, brute::matchings(matrix)[0].cells()).since(&Marks::default());
        [
            Frame::new("The 1s in the rows of block 1 go to layer 3, and those of block 2 to layer 4.", [self.layers(&all), self.matrix(Marks::default())]),
            Frame::new(
                "In a matching, one row of each block takes a star and the other a 1. So every layer is used once.",
                [self.triples(&solved), self.layers(&solved)],
            ),
        ]
        .map(Frame::evenly)
    }
}

fn solution(stage: &Stage) -> Option<Marks> {
    Some(Marks::of_matching(&stage.reduction().matrix, &stage.matching()?))
}

fn both_ways(stage: &Stage) -> Frame {
    let (caption, marks) = match solution(stage) {
        Some(marks) => (
            "Your formula, with a card for each layer. Its matching takes one triple from each. Forget the layers, and a cover is a matching.",
            marks,
        ),
        None => (
            "Your formula, with a card for each layer. Its matrix has no matching, so these triples have no cover.",
            Marks::default(),
        ),
    };
    let cards = LayerCards::new(&stage.triples, Some(&stage.board), &Rc::new(marks.clone()));
    Frame::new(caption, [panel("3D matching", cards), stage.matrix(&marks)]).evenly()
}

fn whole_cube(stage: &Stage) -> Frame {
    let marks = solution(stage).unwrap_or_default();
    let origin = Provenance::Cells(stage.board.clone());
    let content = Rails {
        triples: stage.triples.clone(),
        marks: Rc::new(marks.clone()),
        origin,
        legend: None,
    };
    Frame::new(
        "All the triples of your formula. Their shadow on the floor is the matrix.",
        [panel("Cube", Cube { content, layer: None, flat: false }), stage.matrix(&marks)],
    )
}
