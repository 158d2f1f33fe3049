//! One-in-Four collapses to plain assignment, and One-in-Two does not (paper, §5).

use oit_core::weights::Shape;
use oit_core::words::listed;
use oit_core::{Cell, Matching, Variant, Weights};
use oit_figures::grid::Grid;
use oit_figures::network::{Chip, Form, Link, Network, Node};
use oit_figures::{Ink, Mark, point};
use oit_frame::{Frame, Story, panel};
use oit_solve::weighted::flow::Flow;
use oit_solve::weighted::solve;

use super::table::{grid, label, picks, total};
use super::wording::Wording;

pub fn story(weights: &Weights) -> Story {
    let Wording { cost, cheapest, minimum, minima, .. } = Wording::of(weights);
    let (free, collapsed) = (weights.with_free_blocks(), weights.block_minima());
    let large =
        |chosen: &[Cell]| panel("One-in-Four", in_blocks(&free, Variant::OneInFour, chosen));
    let small = |table| panel(format!("Block {minima}"), table);
    let plain = |chosen: &[Cell]| grid(&collapsed, Variant::Assignment, chosen);
    let mut arriving = plain(&[]);
    for (block, entry) in arriving.entries_mut() {
        let from = weights.cheapest_in(block);
        entry.from = from.map(|cell| (point(cell.column, cell.row) + point(0.5, 0.5)) * 0.5);
    }
    let mut collapse = vec![
        Frame::new(
            "Any one of a diagonal block’s four cells may be used, and counts as 0. So each block \
             sends out one row and takes in one column, whichever it likes.",
            [panel("One-in-Four", grid(&free, Variant::OneInFour, &[]))],
        ),
        Frame::new(
            format!("Then only the {cheapest} cell of each other block can matter."),
            [large(&[])],
        ),
        Frame::new(
            format!(
                "Shrink each block to its {minimum}, and forbid the diagonal. This is plain assignment."
            ),
            [large(&[]), small(arriving)],
        ),
    ];
    let Some(best) = solve(weights, Variant::OneInFour, &mut |_| true).best else {
        let caption = "The small table has no assignment, so One-in-Four has no solution.";
        collapse.push(Frame::new(caption, [large(&[]), small(plain(&[]))]));
        return Story::of(collapse);
    };
    let outside = best.matching.cells().filter(|cell| !cell.in_block());
    let blocks: Vec<Cell> = outside.map(block_of).collect();
    collapse.push(Frame::new(
        format!(
            "Solve the small table, at {cost} {}. In each diagonal block, one cell is left to \
             complete it.",
            weights.spell(best.cost)
        ),
        [large(&picks(&best.matching)), small(plain(&blocks))],
    ));
    Story::joined(vec![
        ("Collapse", Story::of(collapse)),
        ("As a flow", as_flow(weights)),
        ("Why not One-in-Two", as_one_in_two(weights, &best.matching)),
    ])
}

fn block_of(cell: Cell) -> Cell {
    Cell::new(cell.row / 2, cell.column / 2)
}

/// The table with every block outlined, and all but the cheapest cell of each dimmed.
fn in_blocks(weights: &Weights, variant: Variant, chosen: &[Cell]) -> Grid {
    let mut table = grid(weights, variant, chosen);
    for (cell, entry) in table.entries_mut() {
        if !cell.in_block() && weights.cheapest_in(block_of(cell)) != Some(cell) {
            entry.mark = Mark::Dim;
        }
    }
    for block in Shape::square(weights.size / 2).cells() {
        table.box_block(block.row, block.column, Ink::Faint.line(1.0));
    }
    table
}

/// One-in-Four's solution under the rules of One-in-Two.
fn as_one_in_two(weights: &Weights, best: &Matching) -> Story {
    let Wording { cost, minima, .. } = Wording::of(weights);
    let (inside, outside): (Vec<Cell>, Vec<Cell>) = best.cells().partition(|cell| cell.in_block());
    let dots: Vec<Cell> = inside.into_iter().filter(|cell| !cell.is_star()).collect();
    let mut table = in_blocks(&weights.with_free_stars(), Variant::OneInTwo, &picks(best));
    for &dot in &dots {
        table.shade(dot, Ink::Conflict.tint(0.3));
    }
    let caption = if dots.is_empty() {
        format!(
            "On this table the {minima} happen to leave a star in every block, so they solve \
             One-in-Two too. That is luck: try another table."
        )
    } else {
        format!(
            "In One-in-Two the row that a block sends out fixes the column that it takes in. \
             These {minima} would need a dot in block {}.",
            listed(dots.iter().map(|dot| dot.row / 2 + 1))
        )
    };
    let frame = Frame::new(caption, [panel("One-in-Two", table)]);
    Story::of(vec![frame.fact(format!("{cost} of the {minima}"), total(weights, &outside))])
}

fn as_flow(weights: &Weights) -> Story {
    let mut flow = Flow::new(weights);
    let mut frames = vec![Frame::new(
        "The same problem as a network: source, row blocks, rows, columns, column blocks, sink. \
         Each arc carries at most one unit.",
        [panel("Flow", network(weights, &flow, &[]))],
    )];
    while let Some(path) = flow.send() {
        let is_direct = path.iter().all(|&arc| flow.arcs[arc].used);
        let caption = format!(
            "Send unit {} by the {} way{}. The total is {}.",
            frames.len(),
            Wording::of(weights).cheapest,
            if is_direct { "" } else { ", turning earlier flow aside" },
            weights.spell(flow.cost())
        );
        frames.push(Frame::new(caption, [panel("Flow", network(weights, &flow, &path))]));
    }
    Story::of(frames)
}

/// The flow, with the arcs of the last `path` in bold.
fn network(weights: &Weights, flow: &Flow, path: &[usize]) -> Network {
    let height = 46.0 * f64::from(weights.size);
    let mut nodes = Vec::new();
    for (rank, x) in [0, 70, 145, 345, 420, 490].into_iter().enumerate() {
        let count = (flow.ranks[rank + 1] - flow.ranks[rank]) as u32;
        for index in 0..count {
            let (form, name) = match rank {
                0 => (Form::Circle, "s".into()),
                1 | 4 => (Form::Square, format!("B{}", index + 1)),
                2 | 3 => (Form::Circle, (index + 1).to_string()),
                _ => (Form::Circle, "t".into()),
            };
            let y = height * (f64::from(index) + 0.5) / f64::from(count);
            nodes.push(Node::new(point(x, y), form, name, Ink::Muted));
        }
    }
    let links = flow.arcs.iter().enumerate().map(|(index, arc)| {
        let pen = match (arc.used, path.contains(&index)) {
            (true, is_fresh) => Ink::Chosen.line(if is_fresh { 3.2 } else { 1.8 }),
            (false, true) => Ink::Conflict.line(1.8).dashed(true),
            (false, false) => Ink::Faint.line(1.0),
        };
        let is_cell = (flow.ranks[2]..flow.ranks[3]).contains(&arc.ends[0]);
        let chip = (arc.used && is_cell).then(|| Chip {
            text: label(weights, arc.cost),
            ink: Ink::Chosen,
            solid: false,
        });
        Link { directed: arc.used, chip, ..Link::new(arc.ends[0], arc.ends[1], pen) }
    });
    let costs = Wording::of(weights).costs;
    let description = format!("A flow network. The flow {costs} {}.", weights.spell(flow.cost()));
    Network { nodes, links: links.collect(), description, ..Network::default() }
}
