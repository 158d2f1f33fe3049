//! The 4 × 4 matrices on which the ideas are first shown.

use std::rc::Rc;

use oit_core::{Cell, Matrix};
use oit_figures::Board;

/// Two blocks that must be equal. Each pair stands for a 1 and its mirror image.
pub const AGREE: &[[u32; 2]] = &[[0, 2], [1, 3]];
/// Two blocks of which one at least must be true.
pub const EITHER: &[[u32; 2]] = &[[1, 3], [1, 2], [0, 3]];

pub fn two_blocks(pairs: &[[u32; 2]]) -> Rc<Board> {
    let ones = pairs
        .iter()
        .flat_map(|&[first, second]| [Cell::new(first, second), Cell::new(second, first)]);
    Rc::new(Board::Bare(Matrix::new(4, ones.collect())))
}
