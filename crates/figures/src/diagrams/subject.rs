//! A matrix at one moment, and what every diagram asks about its cells.

use std::rc::Rc;

use oit_core::Cell;
use oit_core::chain::Group;
use oit_core::matrix::kept_index;

use crate::{Board, Ink, Mark, Marks, Pen, Point, Scene, Target, View};

#[derive(Clone)]
pub struct Subject {
    pub board: Rc<Board>,
    pub marks: Rc<Marks>,
}

impl Subject {
    pub fn new(board: &Rc<Board>, marks: &Rc<Marks>) -> Self {
        Self { board: board.clone(), marks: marks.clone() }
    }

    /// The mark of a star or a 1. Any other cell is hidden.
    pub(crate) fn mark(&self, cell: Cell) -> Mark {
        self.board.matrix().index_of(cell).map_or(Mark::Hidden, |index| self.marks.get(index))
    }

    /// How far the cell's mark has been drawn in.
    pub(crate) fn progress(&self, view: &View, cell: Cell) -> f64 {
        let index = self.board.matrix().index_of(cell);
        if index.is_some_and(|index| self.marks.is_fresh(index)) { view.progress } else { 1.0 }
    }

    /// Whether the reader is pointing at the cell, or at something that owns it.
    pub(crate) fn is_lit(&self, view: &View, cell: Cell) -> bool {
        view.focus.is_some_and(|focus| self.board.lights(focus, Target::Cell(cell)))
    }

    /// Whether a chosen star has taken the row and the column with this index.
    pub(crate) fn is_struck(&self, index: u32) -> bool {
        self.mark(Cell::star(index)) == Mark::Chosen
    }

    /// Whether a 1 is barred, or has lost its row or its column to a star.
    pub(crate) fn is_out(&self, one: Cell) -> bool {
        self.mark(one) == Mark::Barred || self.is_struck(one.row) || self.is_struck(one.column)
    }

    /// The ink of a band that blames the block, or one of its rows or columns.
    pub(crate) fn blame(&self, block: u32) -> Option<Ink> {
        let lines = [false, true].map(|value| kept_index(block, value));
        let is_own = |group: Group| match group {
            Group::Row(line) | Group::Column(line) => lines.contains(&line),
            Group::Block(other) => other == block,
        };
        let mut bands = self.marks.bands.iter();
        bands.find(|&&(group, ink)| ink != Ink::Focus && is_own(group)).map(|&(_, ink)| ink)
    }

    /// The block's variable, or its number if the matrix came from no formula.
    pub(crate) fn block_name(&self, block: u32) -> String {
        match self.board.reduction() {
            Some(reduction) => reduction
                .var_of(reduction.edge_at(2 * block))
                .map_or("∅".into(), |var| reduction.formula.name(var).into()),
            None => format!("block {}", block + 1),
        }
    }

    /// Draws a 1 as a line between two blocks.
    pub(crate) fn paint_link(&self, scene: &mut Scene, view: &View, one: Cell, path: Vec<Point>) {
        if self.is_lit(view, one) {
            scene.path(path.clone(), Ink::Focus.line(chosen_width(view) + 7.0).faded(0.8));
        }
        if let Some(pen) = self.link_pen(view, one) {
            scene.path(path, pen);
        }
    }

    /// Thick for a 1 that is chosen, and dashed for one that is out.
    pub(crate) fn link_pen(&self, view: &View, one: Cell) -> Option<Pen> {
        Some(match self.mark(one) {
            Mark::Hidden => return None,
            Mark::Chosen => {
                Ink::Chosen.line(1.0 + (chosen_width(view) - 1.0) * self.progress(view, one))
            }
            _ if self.is_out(one) => Ink::Muted.line(1.1 * view.scale).dashed(true).faded(0.5),
            _ => self.board.ink(one).line(2.0 * view.scale),
        })
    }
}

fn chosen_width(view: &View) -> f64 {
    (0.13 * view.camera.zoom).clamp(3.0, 9.0 * view.scale)
}
