//! Plain matching by augmenting paths, on the table and on its bipartite graph together.

use oit_core::bipartite::Matcher;
use oit_core::words::{counted, listed};
use oit_core::{Cell, Lists};
use oit_figures::grid::{Entry, Grid};
use oit_figures::network::{Form, Link, Network, Node};
use oit_figures::{Ink, Mark, Pen, point};
use oit_frame::{Frame, Story, panel};

/// Rows on the left and columns on the right. `pen` says which cells are links, and how they look.
pub fn bipartite(size: u32, pen: impl Fn(Cell) -> Option<Pen>) -> Network {
    let reach = 60.0 + 8.0 * f64::from(size);
    let side = |x: f64, form| {
        (0..size).map(move |index| Node::new(point(x, 46 * index), form, index + 1, Ink::Muted))
    };
    let cells = (0..size * size).map(|at| Cell::new(at / size, at % size));
    let link =
        |cell: Cell| Some(Link::new(cell.row as usize, (size + cell.column) as usize, pen(cell)?));
    Network {
        nodes: side(-reach, Form::Circle).chain(side(reach, Form::Square)).collect(),
        links: cells.filter_map(link).collect(),
        description: format!(
            "{} on the left, joined to as many columns on the right.",
            counted(size, "row")
        ),
        ..Network::default()
    }
}

/// One frame to set out, and one for each row.
pub fn story(rows: &Lists, interactive: bool) -> Story {
    let size = rows.count();
    let frame = |caption: String, picks: &[Cell], path: &[Cell], short: &[u32]| {
        let is_one = |cell: Cell| rows.get(cell.row).contains(&cell.column);
        let mark = |cell| if picks.contains(&cell) { Mark::Chosen } else { Mark::Plain };
        let mut grid = Grid {
            interactive,
            ..Grid::new(size, |cell| Entry::bit(is_one(cell), Ink::Text, mark(cell)))
        };
        for &cell in path {
            grid.shade(cell, Ink::Focus.tint(0.5));
        }
        for &row in short {
            grid.shade_row(row, Ink::Conflict.tint(0.18));
        }
        grid.arrows =
            path.windows(2).map(|pair| [Cell::new(pair[1].row, pair[0].column), pair[1]]).collect();
        let mut graph =
            bipartite(size, |cell| match (picks.contains(&cell), short.contains(&cell.row)) {
                (true, _) => Some(Ink::Chosen.line(if path.contains(&cell) { 4.5 } else { 3.0 })),
                (false, true) => is_one(cell).then(|| Ink::Conflict.line(1.6)),
                (false, false) => is_one(cell).then(|| Ink::Muted.line(1.0)),
            });
        for &row in short {
            graph.nodes[row as usize].ink = Ink::Conflict;
        }
        Frame::new(caption, [panel("Table", grid), panel("Rows and columns", graph)])
    };
    let mut frames = vec![frame(
        "Each 1 joins a row to a column. We want one pick in every row and every column.".into(),
        &[],
        &[],
        &[],
    )];
    let mut matcher = Matcher::new(rows);
    for row in 0..size {
        let outcome = matcher.augment(row);
        let picks: Vec<Cell> = matcher.picks().collect();
        frames.push(match outcome {
            Ok(path) => {
                let moves = path[1..].iter().map(|cell| {
                    format!("row {} moves to column {}", cell.row + 1, cell.column + 1)
                });
                let rest = if path.len() == 1 {
                    "which is free".into()
                } else {
                    format!("and to make room {}", listed(moves))
                };
                let end =
                    if picks.len() == size as usize { " The matching is perfect." } else { "" };
                frame(
                    format!("Row {} takes column {}, {rest}.{end}", row + 1, path[0].column + 1),
                    &picks,
                    &path,
                    &[],
                )
            }
            Err(shortage) => {
                let lack = match shortage.columns.len() {
                    0 => format!("Row {} has no 1", row + 1),
                    count => format!(
                        "Rows {} have only {} between them",
                        listed(shortage.rows.iter().map(|row| row + 1)),
                        counted(count, "column")
                    ),
                };
                frame(
                    format!("{lack}, so there is no perfect matching."),
                    &picks,
                    &[],
                    &shortage.rows,
                )
            }
        });
    }
    Story::of(frames)
}
