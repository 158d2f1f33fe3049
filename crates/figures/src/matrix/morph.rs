//! Across an edit, the cells that survive slide to their new places and the rest fly in.

use std::rc::Rc;

use oit_core::{Cell, Origin};

use crate::geometry::centre;
use crate::{Board, Correspondence, Point, Target};

pub struct Morph {
    pub before: Rc<Board>,
    pub correspondence: Correspondence,
}

impl Morph {
    /// The edge that the edit added or turned over, from which the new cells come.
    pub fn cause(&self, after: &Board) -> Option<Target> {
        let (old, new) = (self.before.reduction()?, after.reduction()?);
        let changed = |&edge: &u32| {
            self.correspondence.edges[edge as usize]
                .is_none_or(|old_edge| old.is_negated(old_edge) != new.is_negated(edge))
        };
        (0..new.count_edges()).find(changed).map(Target::Edge)
    }

    /// Where `cell` was, scaled to the new matrix.
    pub(super) fn former_place(&self, after: &Board, cell: Cell) -> Option<Point> {
        let (old, new) = (self.before.reduction()?, after.reduction()?);
        let in_gadget = matches!(new.origin(cell), Origin::Gadget { .. });
        let former = |index: u32| {
            let edge = new.edge_at(index);
            let old_edge = self.correspondence.edges[edge as usize]?;
            let swapped = in_gadget && old.is_negated(old_edge) != new.is_negated(edge);
            Some(
                index / new.matrix.blocks() * old.matrix.blocks()
                    + 2 * old_edge
                    + ((index % 2) ^ u32::from(swapped)),
            )
        };
        let was = Cell::new(former(cell.row)?, former(cell.column)?);
        old.matrix.index_of(was)?;
        Some(centre(was) * (f64::from(new.count_edges()) / f64::from(old.count_edges())))
    }
}
