//! Chapter 8: from the matrix to 3D matching, and a solution there and back.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::limits::counted;
use oit_core::{Triple, brute};
use oit_figures::cube::Cube;
use oit_figures::{Ink, Mark, Marks};

use super::{Misfit, Stage, misfit};
use crate::{Shot, Story, panel};

const MOST_EDGES: u32 = 18;

pub fn story(stage: &Stage) -> Result<Story, Misfit> {
    let reduction = stage.reduction();
    if reduction.count_edges() > MOST_EDGES {
        return Err(misfit(format!(
            "Past {MOST_EDGES} edges, the cube has too many layers to draw."
        )));
    }
    let blocks = reduction.matrix.blocks();
    let layers = |first: u32| {
        let stage = stage.clone();
        Story::new(blocks as usize, move |step| layer(&stage, first + step as u32))
    };
    let carried = match brute::models(&reduction.formula)
        .next()
        .and_then(|it| reduction.matching(&it).ok())
    {
        None => vec![shot(
            stage,
            "This matrix has no matching, so these triples have no cover: any cover would cast a \
             matching as its shadow.",
            Marks::default(),
            Marks::default(),
            None,
        )],
        Some(matching) => {
            let solved = Marks::of_matching(&reduction.matrix, &matching);
            let (plain, arriving) = (Marks::default(), solved.clone().since(&Marks::default()));
            vec![
                shot(
                    stage,
                    "Start with a matching of the matrix.",
                    solved.clone(),
                    plain.clone(),
                    None,
                ),
                shot(
                    stage,
                    "Lift each pick to its triple. Every row, column and layer is used once: each \
                     slice has one circle.",
                    solved.clone(),
                    arriving.clone(),
                    None,
                ),
                shot(stage, "Now start from a cover of the cube.", plain, solved.clone(), None),
                shot(
                    stage,
                    "Forget the layers. The shadow is a permutation, and the lower layers have \
                     allowed it one star a block.",
                    arriving,
                    solved,
                    None,
                ),
            ]
        }
    };
    Ok(Story::joined(vec![
        ("Stars", layers(0)),
        ("Ones", layers(blocks)),
        ("There and back", Story::of(carried)),
    ]))
}

fn layer(stage: &Stage, layer: u32) -> Shot {
    let matrix = stage.model.matrix();
    let (blocks, block) = (matrix.blocks(), layer % matrix.blocks());
    let up_to = |end: u32| {
        Marks::of_cells(matrix, |cell| {
            if Triple::of_cell(cell, blocks).layer < end { Mark::Plain } else { Mark::Hidden }
        })
    };
    let in_cube = up_to(layer + 1).since(&up_to(layer));
    let (caption, bands) = match layer < blocks {
        true => (
            format!(
                "Layer {} holds the two stars of block {0}. It must be used once, so exactly one \
                 of them is.",
                layer + 1
            ),
            vec![Group::Block(block)],
        ),
        false => (
            format!(
                "Layer {} holds the {} in rows {} and {}.",
                layer + 1,
                counted(in_cube.fresh.len(), "one"),
                2 * block + 1,
                2 * block + 2
            ),
            vec![Group::Row(2 * block), Group::Row(2 * block + 1)],
        ),
    };
    let in_matrix =
        Marks { bands: bands.into_iter().map(|it| (it, Ink::Focus)).collect(), ..Marks::default() };
    shot(stage, &caption, in_matrix, in_cube, Some(layer))
}

fn shot(
    stage: &Stage,
    caption: &str,
    in_matrix: Marks,
    in_cube: Marks,
    layer: Option<u32>,
) -> Shot {
    let in_cube = Rc::new(in_cube);
    let cube = |flat| Cube { content: stage.model.rails(&in_cube), layer, flat };
    Shot::new(
        caption,
        [panel("Cube", cube(false)), stage.matrix(&in_matrix.into()), panel("Slices", cube(true))],
    )
}
