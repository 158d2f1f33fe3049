//! From the matrix to 3D matching: first on a 4 × 4, and then on the reader's formula.

use std::rc::Rc;

use oit_core::reductions::MatrixToTriples;
use oit_core::{Cell, brute};
use oit_figures::cube::Cube;
use oit_figures::diagrams::{Stack, Subject};
use oit_figures::matrix::MatrixFigure;
use oit_figures::rails::Rails;
use oit_figures::{Board, Marks};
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

    fn rails(&self, marks: &Marks) -> Panel {
        let triples = MatrixToTriples::of(self.0.matrix()).triples;
        panel("3D matching", Rails::new(&triples, Some(&self.0), &Rc::new(marks.clone())))
    }

    fn stars(&self) -> [Frame; 2] {
        let matrix = self.0.matrix();
        let nothing = only(matrix, Marks::default(), |_| false);
        let stars = only(matrix, Marks::default(), Cell::is_star).since(&nothing);
        let both = only(matrix, circled(matrix, [Cell::star(0), Cell::star(1)]), Cell::is_star);
        [
Frame::new(
"In this small matrix, each star becomes a path: from its block’s layer, through its row, to its column.",
[self.rails(&stars), self.matrix(Marks::default())]),
Frame::new(
"Picking both stars would use their layer twice, and picking no star would leave it unused. So exactly one is picked.",
[self.rails(&both), self.layers(&both)]),
].map(Frame::evenly)
    }

    fn ones(&self) -> [Frame; 2] {
        let matrix = self.0.matrix();
        let stars = only(matrix, Marks::default(), Cell::is_star);
        let all = only(matrix, Marks::default(), |_| true).since(&stars);
        let solved = Marks::of_matching(matrix, &brute::matchings(matrix)[0]).since(&all);
        [
Frame::new(
"Each 1 becomes a path too. It starts from the second layer of its row’s block.",
[self.rails(&all), self.matrix(Marks::default())]),
Frame::new(
"A block is a switch: one row takes a star, and the other a 1. So a matching meets every dot once.",
[self.rails(&solved), self.layers(&solved)]),
].map(Frame::evenly)
    }
}

fn both_ways(stage: &Stage) -> Frame {
    let caption = match stage.solution() {
        Some(_) => {
            "Your formula. Its matching meets every dot once. Forget the layers, and a cover is a matching."
        }
        None => {
            "Your formula. Its matrix has no matching, so no choice of paths meets every dot once."
        }
    };
    let marks = stage.solution().unwrap_or_default();
    Frame::new(caption, [stage.rails(&marks), stage.matrix(&marks)]).evenly()
}

fn whole_cube(stage: &Stage) -> Frame {
    let marks = stage.solution().unwrap_or_default();
    let content = Rails::new(&stage.triples, Some(&stage.board), &Rc::new(marks.clone()));
    Frame::new(
        "All the triples of your formula. Their shadow on the floor is the matrix.",
        [panel("The whole cube", Cube { content, layer: None, flat: false }), stage.matrix(&marks)],
    )
}
