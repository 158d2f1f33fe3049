//! One-in-Four collapses to plain assignment, and One-in-Two does not (paper, §5).

use oit_core::words::listed;
use oit_core::{Cell, Variant, Weights};
use oit_figures::network::{Chip, Form, Link, Network, Node};
use oit_figures::{Ink, Mark, point};
use oit_solve::weighted::flow::Flow;
use oit_solve::weighted::{Solution, solve};

use super::{grid, picks, total};
use crate::{Shot, Story, panel};

pub fn story(weights: &Weights) -> Story {
    let (free, minima, size) = (weights.freed(true), weights.block_minima(), weights.size);
    let table = |chosen: &[Cell], problem| {
        let mut table = grid(
            &if problem == Variant::OneInFour { free.clone() } else { weights.freed(false) },
            problem,
            chosen,
        );
        for (at, entry) in (0..).zip(&mut table.entries) {
            let cell = Cell::new(at / size, at % size);
            if !cell.in_block()
                && weights.cheapest_in(Cell::new(cell.row / 2, cell.column / 2)) != Some(cell)
            {
                entry.mark = Mark::Dim;
            }
        }
        (0..size * size / 4)
            .for_each(|at| table.box_block(at / (size / 2), at % (size / 2), Ink::Faint.line(1.0)));
        table
    };
    let small = |chosen: &[Cell], slides: bool| {
        let mut small = grid(&minima, Variant::Assignment, chosen);
        for (at, entry) in (0..).zip(&mut small.entries).filter(|_| slides) {
            let from = weights.cheapest_in(Cell::new(at / minima.size, at % minima.size));
            entry.from = from.map(|it| (point(it.column, it.row) + point(0.5, 0.5)) * 0.5);
        }
        panel("Block minima", small)
    };
    let large = |chosen: &[Cell]| panel("One-in-Four", table(chosen, Variant::OneInFour));
    let mut collapse = vec![
        Shot::new(
            "Any one of a diagonal block’s four cells may be used, at no cost. So each block \
             sends out one row and takes in one column, whichever it likes.",
            [panel("One-in-Four", grid(&free, Variant::OneInFour, &[]))],
        ),
        Shot::new("Then only the cheapest cell of each other block can matter.", [large(&[])]),
        Shot::new(
            "Shrink each block to its minimum, and forbid the diagonal. This is plain assignment.",
            [large(&[]), small(&[], true)],
        ),
    ];
    let Some(Solution { matching: best, cost }) =
        solve(weights, Variant::OneInFour, &mut |_| true).best
    else {
        collapse.push(Shot::new(
            "The small table has no assignment, so One-in-Four has no solution.",
            [large(&[]), small(&[], false)],
        ));
        return Story::of(collapse);
    };
    let outside: Vec<Cell> = best.cells().filter(|it| !it.in_block()).collect();
    let blocks: Vec<Cell> = outside.iter().map(|it| Cell::new(it.row / 2, it.column / 2)).collect();
    collapse.push(Shot::new(
        format!(
            "Solve the small table, at cost {}. In each diagonal block, one cell is left to \
             complete it.",
            weights.spell(cost)
        ),
        [large(&picks(&best)), small(&blocks, false)],
    ));

    let dots: Vec<Cell> = best.cells().filter(|it| it.in_block() && !it.is_star()).collect();
    let mut two = table(&picks(&best), Variant::OneInTwo);
    dots.iter().for_each(|&cell| two.shade(cell, Ink::Conflict.tint(0.3)));
    let caption = match dots.len() {
        0 => "On this table the minima happen to leave a star in every block, so they solve \
              One-in-Two too. That is luck: try another table."
            .into(),
        _ => format!(
            "In One-in-Two the row that a block sends out fixes the column that it takes in. \
             These minima would need a dot in block {}.",
            listed(dots.iter().map(|it| it.row / 2 + 1))
        ),
    };
    let fails = Shot::new(caption, [panel("One-in-Two", two)])
        .fact("cost of the minima", total(weights, &outside));
    Story::joined(vec![
        ("Collapse", Story::of(collapse)),
        ("As a flow", Story::of(flow(weights))),
        ("Why not One-in-Two", Story::of(vec![fails])),
    ])
}

fn flow(weights: &Weights) -> Vec<Shot> {
    let mut flow = Flow::new(weights);
    let mut shots = vec![Shot::new(
        "The same problem as a network: source, row blocks, rows, columns, column blocks, sink. \
         Each arc carries at most one unit.",
        [panel("Flow", network(weights, &flow, &[]))],
    )];
    while let Some(path) = flow.send() {
        let turned = if path.iter().all(|&arc| flow.arcs[arc].used) {
            ""
        } else {
            ", turning earlier flow aside"
        };
        let caption = format!(
            "Send unit {} by the cheapest way{turned}. The total is {}.",
            shots.len(),
            weights.spell(flow.cost())
        );
        shots.push(Shot::new(caption, [panel("Flow", network(weights, &flow, &path))]));
    }
    shots
}

fn network(weights: &Weights, flow: &Flow, path: &[usize]) -> Network {
    let height = 46.0 * f64::from(weights.size);
    let rank = |rank: usize| {
        let count = (flow.ranks[rank + 1] - flow.ranks[rank]) as u32;
        (0..count).map(move |it| {
            let at = point(
                [0, 70, 145, 345, 420, 490][rank],
                height * (f64::from(it) + 0.5) / f64::from(count),
            );
            let label = ["s".into(), format!("B{}", it + 1), (it + 1).to_string(), "t".into()];
            Node::new(
                at,
                if rank % 3 == 1 { Form::Square } else { Form::Circle },
                &label[[0, 1, 2, 2, 1, 3][rank]],
                Ink::Muted,
            )
        })
    };
    let links = flow.arcs.iter().enumerate().map(|(index, arc)| {
        let pen = match (arc.used, path.contains(&index)) {
            (true, fresh) => Ink::Chosen.line(if fresh { 3.2 } else { 1.8 }),
            (false, true) => Ink::Conflict.line(1.8).dashed(true),
            (false, false) => Ink::Faint.line(1.0),
        };
        let is_cell = (flow.ranks[2]..flow.ranks[3]).contains(&arc.ends[0]);
        let chip = (arc.used && is_cell).then(|| Chip {
            text: weights.spell(arc.cost),
            ink: Ink::Chosen,
            solid: false,
        });
        Link { directed: arc.used, chip, ..Link::new(arc.ends[0], arc.ends[1], pen) }
    });
    let description = format!("A flow network. The flow costs {}.", weights.spell(flow.cost()));
    Network {
        nodes: (0..6).flat_map(rank).collect(),
        links: links.collect(),
        description,
        ..Network::default()
    }
}
