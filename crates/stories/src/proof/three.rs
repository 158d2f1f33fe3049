//! Chapter 8: from the matrix to 3D matching, and a solution there and back.

use std::ops::Range;
use std::rc::Rc;

use oit_core::words::counted;
use oit_core::{Triple, brute};
use oit_figures::cube::Cube;
use oit_figures::{Mark, Marks};

use super::{Misfit, Stage, misfit};
use crate::{Shot, Story, panel};

const MOST_EDGES: u32 = 18;
/// The stars' layers are all alike, so after this many the rest come at once.
const SINGLE_STAR_LAYERS: u32 = 3;

pub fn story(stage: &Stage) -> Result<Story, Misfit> {
    let reduction = stage.reduction();
    if reduction.count_edges() > MOST_EDGES {
        return Err(misfit(format!(
            "Past {MOST_EDGES} edges, the cube has too many layers to draw."
        )));
    }
    let blocks = reduction.matrix.blocks();
    let single = SINGLE_STAR_LAYERS.min(blocks);
    let mut stars: Vec<Shot> = (0..single).map(|it| layers(stage, it..it + 1)).collect();
    stars.extend((single < blocks).then(|| layers(stage, single..blocks)));
    let lifted = stage.clone();
    let ones = Story::new(blocks as usize, move |step| {
        layers(&lifted, blocks + step as u32..blocks + step as u32 + 1)
    });
    let carried = match brute::models(&reduction.formula)
        .next()
        .and_then(|it| reduction.try_forward(&it).ok())
    {
        None => vec![beside_the_matrix(
            stage,
            "This matrix has no matching, so these triples have no cover: any cover would cast a \
             matching as its shadow.",
            [Marks::default(), Marks::default()],
        )],
        Some(matching) => {
            let solved = Marks::of_matching(&reduction.matrix, &matching);
            let (plain, arriving) = (Marks::default(), solved.clone().since(&Marks::default()));
            vec![
                beside_the_matrix(
                    stage,
                    "Start with a matching of the matrix.",
                    [plain.clone(), solved.clone()],
                ),
                beside_the_slices(
                    stage,
                    "Lift each pick to its triple. Every row, column and layer is used once: each \
                     slice has one circle.",
                    arriving.clone(),
                    None,
                ),
                beside_the_matrix(
                    stage,
                    "Now start from a cover of the cube.",
                    [solved.clone(), plain],
                ),
                beside_the_matrix(
                    stage,
                    "Forget the layers. The shadow is a permutation, and the lower layers have \
                     allowed it one star a block.",
                    [solved, arriving],
                ),
            ]
        }
    };
    Ok(Story::joined(vec![
        ("Stars", Story::of(stars)),
        ("Ones", ones),
        ("There and back", Story::of(carried)),
    ]))
}

/// The cube as these layers are added to those under them.
fn layers(stage: &Stage, new: Range<u32>) -> Shot {
    let matrix = stage.model.matrix();
    let up_to = |end: u32| {
        let is_built = |cell| Triple::of_cell(cell, matrix.blocks()).layer < end;
        Marks::of_cells(matrix, |cell| if is_built(cell) { Mark::Plain } else { Mark::Hidden })
    };
    let (marks, number) = (up_to(new.end).since(&up_to(new.start)), new.start + 1);
    let caption = match new.start.checked_sub(matrix.blocks()) {
        None if new.len() > 1 => format!(
            "Layers {number} to {} do the same for the other blocks. The shadow on the floor is \
             the matrix’s diagonal.",
            new.end
        ),
        None => format!(
            "Layer {number} holds the two stars of block {number}. It must be used once, so \
             exactly one of them is."
        ),
        Some(block) => format!(
            "Layer {number} holds the {} in rows {} and {}.",
            counted(marks.fresh.len(), "one"),
            2 * block + 1,
            2 * block + 2
        ),
    };
    beside_the_slices(stage, &caption, marks, Some(new.start).filter(|_| new.len() == 1))
}

fn beside_the_slices(stage: &Stage, caption: &str, marks: Marks, layer: Option<u32>) -> Shot {
    let marks = Rc::new(marks);
    let cube = |flat| Cube { content: stage.model.rails(&marks), layer, flat };
    Shot::new(caption, [panel("Cube", cube(false)), panel("Slices", cube(true))])
}

fn beside_the_matrix(stage: &Stage, caption: &str, [in_cube, in_matrix]: [Marks; 2]) -> Shot {
    let cube = Cube { content: stage.model.rails(&in_cube.into()), layer: None, flat: false };
    Shot::new(caption, [panel("Cube", cube), stage.matrix(&in_matrix.into())])
}
